// Each edit changes the findings of `use.py`, in a way that shows only in what names resolve to.
import { expect, test } from "vitest";
import { compareVersions } from "./in-memory.mjs";

const COMPAT = `from abc import abstractmethod as required
from enum import member as case
from sys import exit as stop
from typing import ClassVar as Shared, Final as Fixed, Protocol as Shape, TypeAlias as Alias, TypeVar
from builtins import hasattr as has
Contract = Shape
T = TypeVar("T", infer_variance=True)
`;

const counter = (annotation) =>
  `class Box:\n    size: ${annotation}\n    def __init__(self) -> None:\n        self.size = «1»\n`;
const SIZE = "reveal_type(Box().size)";
const WIDENS = "def widen(box: Box[int]) -> Box[object]:\n    return box";
const PEEK = "    def peek(self) -> T: raise ValueError\n";
const SIZED = "class Box:\n    def girth(self) -> «int»: ...\n";
const box = (member) => `class Box:\n    ${member}\n`;

/** Each is the library, with the edited part in «», what replaces that part, and the user. */
const CASES = {
  "variance inferred for an imported type variable": [
    `from typing import Generic\nclass Box(Generic[T]):\n${PEEK}«»`,
    "    def stash(self, item: T) -> None: pass\n",
    WIDENS,
  ],
  "variance that an attribute decides": [
    `class Box[T]:\n${PEEK}    def __init__(self, item: T) -> None:\n        self.«_»item = item\n`,
    "",
    WIDENS,
  ],
  "a mangled attribute": [
    box("def __init__(self) -> None:\n        self.__hits = «0»"),
    "''",
    "reveal_type(Box()._Box__hits)",
  ],
  "a mangled method": [box("def __hit(self) -> «int»: ..."), "str", "reveal_type(Box()._Box__hit())"],
  "an attribute under a renamed Final": [counter("Fixed"), "''", SIZE],
  "an attribute under a quoted Final": [counter("'Fixed'"), "''", SIZE],
  "an attribute under an annotated Final": [
    `from typing import Annotated\n${counter("Annotated[Fixed, 0]")}`,
    "''",
    SIZE,
  ],
  "a renamed ClassVar of a dataclass": [
    `from dataclasses import dataclass as d\n@d\n${box("size: «Shared»[int]")}`,
    "list",
    "Box()",
  ],
  "a renamed TypeAlias": ["Box: Alias = «int»\n", "str", "size: Box = 1"],
  "a member of a renamed Protocol": [
    `${SIZED}class Wide(Shape):\n    def girth(self) -> int: ...\n`,
    "str",
    "wide: Wide = Box()",
  ],
  "a member of a protocol through an assigned alias": [
    `${SIZED}class Wide(Contract):\n    if True:\n        def girth(self) -> int: ...\n`,
    "str",
    "wide: Wide = Box()",
  ],
  "a renamed abstractmethod": [
    "from abc import ABC\nclass Box(ABC):\n    «»\n    def girth(self) -> int: return 1\n",
    "@required",
    "Box()",
  ],
  "a member that a renamed hasattr names": [
    `from typing import final\n@final\n${box("«girth» = 1")}`,
    "other",
    "def f(box: Box | int) -> None:\n    if has(box, 'girth'):\n        reveal_type(box)",
  ],
  "a member in an f-string": [SIZED, "str", 'f"{ {"#": 1}["#"] + Box().girth() }"'],
  "a member in a type comment": [box("class «Lid»: ..."), "Top", "lid = None  # type: Box.Lid | None"],
  "a name in another Unicode form": ["def ﬁt() -> «int»: ...\n", "str", "reveal_type(ﬁt())"],
  "a builtin that a local import hides": [
    "def make():\n    from compat import (\n        stop as print,\n    )\n    if input():\n        «print()»\n        return None\n    return 1\n",
    "pass",
    "reveal_type(make())",
  ],
  "the other branch of a script's test": [
    "size: int | None = int(input()) or None\nif __name__ == '__main__':\n    raise SystemExit\nelse:\n    «assert size»\nlength = size\n",
    "pass",
    "reveal_type(length)",
  ],
  "the test of a predicate": [
    "def is_set(size: int | None) -> bool:\n    return size is «not» None\n",
    "",
    "def f(size: int | None) -> None:\n    if is_set(size):\n        reveal_type(size)",
  ],
  "a wrapper that stops passing its arguments on": [
    "def logged(f):\n    def wrapper(*args):\n        f(«»*args)\n    return wrapper\n@logged\ndef run(): ...\n",
    "1, ",
    "run(1)",
  ],
  "a later test of a parameter with a default": [
    "class Box:\n    def __init__(self, name=None):\n        self.name = name\n        name.upper()\n        «pass»\n",
    "name is None",
    "reveal_type(Box().name)",
  ],
  "an override that starts to ask what it was given": [
    "class Base:\n    def put(self, name: str) -> None: ...\nclass Box(Base):\n    def put(self, name):\n        «pass»\n        return None\n",
    "name is None",
    "Box().put(None)",
  ],
  "a method that stops returning": [
    "class Log:\n    def fail(self):\n        «pass»\nclass Box:\n    def __init__(self, log: Log, size: int | None) -> None:\n        if size is None:\n            log.fail()\n        self.size = size\n",
    "raise ValueError",
    "reveal_type(Box(Log(), 1).size)",
  ],
  "a renamed exit": [
    "size = int(input()) or None\nif size is None:\n    «stop»()\nlength = size\n",
    "print",
    "reveal_type(length)",
  ],
};

test.for(Object.entries(CASES))("%s", ([, [library, replacement, user]]) => {
  const version = (edited) =>
    new Map([
      ["compat.py", COMPAT],
      ["lib.py", `from compat import *\n${library.replace(/«(.*)»/, edited)}`],
      ["use.py", `from lib import *\n${user}\n`],
    ]);
  const comparison = compareVersions(version("$1"), version(replacement));
  expect(comparison.differs("use.py")).toBe(true);
  expect(comparison.missed()).toEqual([]);
});
