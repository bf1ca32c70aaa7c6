import { expect, test } from "vitest";
import { openWorkspace, writeStubs } from "../../../checker/index.ts";
import { checkProject, fileSystemOf, openProject, ROOT } from "../support/project.mjs";

const OPTIONS = { pythonVersion: "3.12", pythonPlatform: "linux" };

/** The stubs by name. They must also pass a check beside their sources. */
function stubsOf(files, targets = ["."]) {
  const fileSystem = fileSystemOf(files);
  const stubs = writeStubs(openWorkspace(fileSystem, { cwd: ROOT, ...OPTIONS }), fileSystem, ROOT, targets);
  const texts = Object.fromEntries(stubs.map(({ name, text }) => [name, text]));
  const findings = checkProject(openProject({ ...files, ...texts }, OPTIONS)).filter(({ path }) =>
    path.endsWith(".pyi"),
  );
  expect(findings.map(({ message }) => message)).toEqual([]);
  return texts;
}

const stubOf = (text) => stubsOf({ "a.py": text })["a.pyi"];

test("declared types stay as written, and only the needed imports", () => {
  const source = `
import os, typing as t
from decimal import Decimal
def pay(a: "Decimal", /, b: t.List[
    int,  # why
] = [1], *, c=-1, d=os.sep) -> None: ...
def _own(): ...
async def rows() -> t.AsyncIterator[int]:
    yield 1
type Pair[T: int] = tuple[T, T]
`;
  expect(stubOf(source)).toBe(`import typing as t
from decimal import Decimal

def pay(a: "Decimal", /, b: t.List[int] = ..., *, c=-1, d=...) -> None: ...
def rows() -> t.AsyncIterator[int]: ...
type Pair[T: int] = tuple[T, T]
`);
});

test("returns and attributes are inferred where they are certain", () => {
  const source = `
import re
class Shape:
    def __init__(self, size: int):
        self.size = size
        self.cache = None
    def area(self): pass
    def pattern(self): return re.compile("a") if self.size else None
    def again(self): return self
    def echo(self, value): return value
class Square(Shape):
    def area(self): return 1.0
`;
  expect(stubOf(source)).toBe(`from _typeshed import Incomplete
from re import Pattern
from typing import Self

class Shape:
    size: int
    cache: Incomplete | None
    def __init__(self, size: int) -> None: ...
    def area(self): ...
    def pattern(self) -> Pattern[str] | None: ...
    def again(self) -> Self: ...
    def echo(self, value): ...

class Square(Shape):
    def area(self) -> float: ...
`);
});

test("overloads, properties, records, enums, branches and __all__ keep their meaning", () => {
  const source = `
import enum, sys
from dataclasses import dataclass, field
from typing import overload
__all__ = ["Mode"]
__all__ += ["pick"]
class Mode(enum.Enum):
    READ = 1
    WRITE = enum.auto()
@dataclass(frozen=True)
class Row:
    _key: int
    tags: list[str] = field(default_factory=list, kw_only=True)
    @property
    def name(self): return "a"
@overload
def pick(a: int) -> int: ...
@overload
def pick(a: str) -> str: ...
def pick(a): return a
if sys.version_info >= (3, 13):
    def fresh(a: int) -> int: return a
else:
    def fresh(a: str) -> str: return a
if __name__ == "__main__":
    parser = 1
`;
  expect(stubOf(source)).toBe(`import enum
import sys
from dataclasses import dataclass, field
from typing import overload

__all__ = ["Mode", "pick"]

class Mode(enum.Enum):
    READ = 1
    WRITE = ...

@dataclass(frozen=True)
class Row:
    _key: int
    tags: list[str] = field(default_factory=list, kw_only=True)
    @property
    def name(self) -> str: ...

@overload
def pick(a: int) -> int: ...
@overload
def pick(a: str) -> str: ...

if sys.version_info >= (3, 13):
    def fresh(a: int) -> int: ...
else:
    def fresh(a: str) -> str: ...
`);
});

test("a stub keeps the private and imported names that another needs", () => {
  const stubs = stubsOf({
    "shop/__init__.py": "from .cart import add\n",
    "shop/base.py": "from decimal import Decimal\nclass _Item: ...\nclass _Unused: ...\n",
    "shop/cart.py": "from .base import Decimal, _Item\ndef add(item: _Item, price: Decimal) -> None: ...\n",
  });
  expect(stubs["shop/__init__.pyi"]).toBe("from .cart import add as add\n");
  expect(stubs["shop/base.pyi"]).toBe("from decimal import Decimal as Decimal\n\nclass _Item: ...\n");
});

test("an installed module is named as it is imported", () => {
  const files = {
    ".venv/pyvenv.cfg": "version = 3.12.0",
    ".venv/lib/python3.12/site-packages/six.py": "def two(): return 2\n",
  };
  expect(stubsOf(files, ["six"])).toEqual({ "six.pyi": "def two() -> int: ...\n" });
  expect(() => stubsOf(files, ["seven"])).toThrow("neither a path nor an installed module");
});

test("a variable that starts as None is no alias", () => {
  expect(stubOf("handler = None\n")).toBe("from _typeshed import Incomplete\n\nhandler: Incomplete | None\n");
});

test("a source that does not parse is refused", () => {
  expect(() => stubOf("x = 1\ndef (:\n")).toThrow("a.py:2 does not parse");
});
