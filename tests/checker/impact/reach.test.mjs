import { expect, test } from "vitest";
import { compareVersions } from "./in-memory.mjs";

const LIB = `import sys
from enum import Enum

class Mode(Enum):
    READ = 1

class Box:
    def __init__(self, size: int) -> None:
        doubled = size * 2
        self.bulk = doubled
        sys.stdout.flush()

    def open(self) -> int:
        return 1

    def shut(self) -> int:
        return 2

    def flush(self) -> None:
        sys.stdout.flush()

def annotated(count: int) -> int:
    """Counts."""
    return count + 3

def inferred(count: int):
    total = count + 4
    return total

def require(value: int | None) -> None:
    assert value is not None
`;

const USERS = {
  "calls_annotated.py": "from lib import annotated\nannotated(1)\n",
  "calls_inferred.py": "import lib\ndef relay(): return lib.inferred(1)\n",
  "calls_relay.py": "from calls_inferred import relay as go\ngo()\n",
  "checks.py": "from lib import require\n",
  "matches.py": "from lib import Mode\n",
  "opens.py": "from lib import Box\nBox(1).open()\n",
  "sizes.py": "from lib import Box\nBox(1).bulk\n",
  "subclass.py": "from lib import Box\nclass Crate(Box): ...\n",
  "unrelated.py": "def annotated(): ...\nopen('a').bulk\n",
};

function compare(from, to) {
  expect(LIB).toContain(from);
  const version = (lib) => new Map(Object.entries({ "lib.py": lib, ...USERS }));
  return compareVersions(version(LIB), version(LIB.replace(from, to)));
}

test.for([
  ["an annotated body", "count + 3", "None", []],
  ["a docstring and a comment", '"""Counts."""', '"""Adds."""  # Why', []],
  [
    "a statement that no inferred type depends on",
    "    return total",
    "    spare = len('')\n    print(spare)\n    return total",
    [],
  ],
  [
    "a statement after the last attribute",
    "doubled\n        sys.stdout.flush()",
    "doubled\n        sys.stderr.flush()",
    [],
  ],
  ["a new function", "def require", "def added() -> None: ...\ndef require", []],
  ["a signature", "(count: int) -> int", "(count: str) -> int", ["calls_annotated"]],
  ["a new yield", "return count + 3", "yield count", ["calls_annotated"]],
  ["an inferred return", "count + 4", "None", ["calls_inferred", "calls_relay"]],
  ["an inferred return that keeps its type", "count + 4", "abs(count) * max(1, 2)", []],
  [
    "a signature, which leaves a caller's inferred return alone",
    "inferred(count: int)",
    "inferred(count: int, extra=1)",
    ["calls_inferred"],
  ],
  ["an attribute that keeps its type", "size * 2", "abs(size)", []],
  ["an opening check", "value is not None", "value is None", ["checks"]],
  ["an enum member", "READ = 1", "READ = 1\n    WRITE = 2", ["matches"]],
  ["what feeds an attribute", "size * 2", "None", ["sizes", "subclass"]],
  ["a method", "shut(self) -> int", "shut(self) -> str", ["subclass"]],
  [
    "a method that a protocol names",
    "flush(self) -> None",
    "flush(self, hard: bool) -> None",
    ["opens", "sizes", "subclass"],
  ],
])("a change to %s", ([, from, to, expected]) => {
  const others = compare(from, to).affected.filter((path) => path !== "lib.py");
  expect(others).toEqual(expected.map((name) => `${name}.py`));
});

test("the cause is the changed declaration, however far away", () => {
  const cause = compare("count + 4", "None").impact.causeOf("/repo/calls_relay.py", ["go()"]);
  expect(cause).toMatchObject({ path: "/repo/lib.py", line: 26, description: '"inferred" was changed' });
});

function affectedBy(files, path, from, to) {
  const comparison = compareVersions(
    new Map(Object.entries(files)),
    new Map(Object.entries({ ...files, [path]: files[path].replace(from, to) })),
  );
  expect(comparison.missed()).toEqual([]);
  return comparison.affected;
}

test("an edit that closes a cycle reaches the other members, though its own type stays", () => {
  const files = {
    "a.py": "import b\ndef first(flag: bool):\n    return 1 if flag else 2\n",
    "b.py": "import a\ndef second():\n    return [a.first(True)]\n",
    "c.py": "from b import second\nreveal_type(second())\n",
  };
  expect(affectedBy(files, "a.py", "else 2", "else len(b.second())")).toContain("c.py");
});

test("an inferred type that only names a changed class passes the change on", () => {
  const files = {
    "a.py": "class Box:\n    def __len__(self) -> int: ...\n",
    "b.py": "from a import Box\ndef make():\n    return Box()\ndef size():\n    return len(Box())\n",
    "c.py": "from b import make\nlen(make())\n",
    "d.py": "from b import size\nsize()\n",
  };
  expect(affectedBy(files, "a.py", "__len__", "__hash__")).toEqual(["a.py", "b.py", "c.py"]);
});

test("a class variable reshapes a dataclass, and only a dataclass", () => {
  const files = {
    "a.py":
      "from dataclasses import dataclass\n@dataclass\nclass Row:\n    key: int\nclass Plain(Exception):\n    code: int\n",
    "b.py": "from a import Row\nRow(1)\n",
    "c.py": "from a import Plain\nPlain(1)\n",
  };
  expect(affectedBy(files, "a.py", /: int/g, ": str")).toEqual(["a.py", "b.py"]);
});

test("a subclass is found behind a function that returns its base", () => {
  const files = {
    "a.py": "class Box:\n    def shut(self) -> int: ...\n",
    "b.py": "from a import Box\ndef base():\n    return Box\n",
    "c.py": "from b import base\nclass Crate(base()):\n    def shut(self) -> int: ...\n",
  };
  expect(affectedBy(files, "a.py", "-> int", "-> str")).toContain("c.py");
});

test("a class pattern depends on the members that `__match_args__` lists", () => {
  const files = {
    "a.py": 'class Box:\n    __match_args__ = ("size",)\n    def __init__(self) -> None:\n        self.size = 1\n',
    "b.py": "from a import Box\nmatch Box():\n    case Box(first):\n        reveal_type(first)\n",
  };
  expect(affectedBy(files, "a.py", "= 1", "= None")).toContain("b.py");
});
