import fc from "fast-check";
import { expect, test } from "vitest";
import { openProject } from "../support/project.mjs";

// Every kind of cycle that inference can meet, spread over modules that import each other.
const files = {
  "graph.py": `
from nodes import Node, depth
from aliases import Tree
class Graph:
    def __init__(self, root: Node | None):
        self.root = root or Node(self)
        self.size = 0
    def grow(self):
        self.size = self.root.weight + 1
        return self.root.parent()
    def tree(self) -> Tree: return [self.size, [depth(self.root)]]
reveal_type(Graph(None).grow())
reveal_type(Graph(None).size)
`,
  "nodes.py": `
import graph
from shapes import Linked
class Node:
    def __init__(self, owner: "graph.Graph"):
        self.owner = owner
        self.weight = owner.size * 0.5
    def parent(self):
        return self.owner.grow() if self.weight else None
    def next(self) -> "Node": return self
def depth(node: Node):
    return height(node) + 1 if node.weight else 0
def height(node: Node):
    return depth(node) if node.weight else "leaf"
linked: Linked[int] = Node(graph.Graph(None))
reveal_type(height)
`,
  "aliases.py": `
from typing import Union
from shapes import Forest
import nodes
Tree = Union[int, list["Tree"], "Forest"]
first = nodes.depth
def leaves(tree: Tree):
    reveal_type(tree)
    reveal_type(first)
    reveal_type(nodes.Node.parent)
`,
  "shapes.py": `
from typing import Protocol
import aliases
import graph
Forest = tuple["aliases.Tree", ...]
class Linked[T](Protocol):
    def next(self) -> "Linked[T]": ...
class Box[T]:
    def __init__(self, item: T): self._item = item
    def other(self): return Crate(self._item)
class Crate[T]:
    def __init__(self, item: T): self.item = item
wide: Box[object] = Box[int](1)
def count(forest: Forest) -> str:
    reveal_type(forest[0])
    return graph.Graph(None).size
`,
};

function findingsOf(order) {
  const workspace = openProject(files);
  return Object.fromEntries(order.map((path) => [path, workspace.checkFile(path)]));
}

const paths = openProject(files).files();
const expected = findingsOf(paths);

test("the project has findings of its own in every file", () => {
  expect(paths.map((path) => expected[path].length > 0)).toEqual([true, true, true, true]);
});

test("a file's findings are the same when it is checked alone", () => {
  for (const path of paths) expect(findingsOf([path])[path]).toEqual(expected[path]);
});

test("a file's findings do not depend on the order of the files", () => {
  for (const order of fc.sample(fc.shuffledSubarray(paths, { minLength: paths.length }), { seed: 3, numRuns: 8 })) {
    expect(findingsOf(order)).toEqual(expected);
  }
});
