import { always, fromStandard, fromStrict, optIn, type RuleFamily, warnsUntilStrict } from "./rule.ts";

export const habitRules = {
  "unused-ignore": {
    summary: "An ignore comment silences nothing.",
    levels: optIn,
    mypy: ["unused-ignore"],
    mypyFlag: "warn_unused_ignores",
    pyright: ["reportUnnecessaryTypeIgnoreComment"],
    example: 'total = len("abc")  # narrowgate: ignore[arg-type]',
    mend: ["  # narrowgate: ignore[arg-type]", ""],
  },
  "ignore-without-code": {
    summary: "An ignore comment does not say which rule it silences.",
    levels: optIn,
    mypy: ["ignore-without-code"],
    mypyFlag: "enable_error_code",
    pyright: ["reportIgnoreCommentWithoutRule"],
    example: 'total: int = "3"  # type: ignore',
    mend: ["ignore", "ignore[assignment]"],
  },
  "unused-import": {
    summary: "An imported name is never used.",
    levels: fromStrict,
    pyright: ["reportUnusedImport"],
    example: `
import os, sys

print(sys.argv)`,
    mend: ["os, sys", "sys"],
  },
  "unused-variable": {
    summary: "A local variable is never read.",
    levels: fromStrict,
    pyright: ["reportUnusedVariable"],
    example: `
def show(name: str) -> None:
    title = name.title()
    print(name)`,
    mend: ["print(name)", "print(title)"],
  },
  "unused-function": {
    summary: "A private function is never used.",
    levels: fromStrict,
    pyright: ["reportUnusedFunction"],
    example: "def _save() -> None: ...",
    mend: ["_save", "save"],
  },
  "unused-class": {
    summary: "A private class is never used.",
    levels: fromStrict,
    pyright: ["reportUnusedClass"],
    example: "class _Cart: ...",
    mend: ["_Cart", "Cart"],
  },
  "unused-parameter": {
    summary: "A parameter is never read.",
    levels: optIn,
    pyright: ["reportUnusedParameter"],
    example: `
def show(name: str, size: int) -> None:
    print(name)`,
    mend: ["print(name)", "print(name, size)"],
  },
  "unused-expression": {
    summary: "An expression without effect stands as a statement.",
    levels: warnsUntilStrict,
    pyright: ["reportUnusedExpression"],
    example: `
def check(size: int) -> None:
    size == 3`,
    mend: ["size == 3", "assert size == 3"],
  },
  "unused-call-result": {
    summary: "The result of a call is dropped.",
    levels: optIn,
    pyright: ["reportUnusedCallResult"],
    example: '"tea".upper()',
    mend: ['"tea".upper()', 'name = "tea".upper()'],
  },
  "unused-coroutine": {
    summary: "A coroutine is made and never awaited.",
    levels: always,
    mypy: ["unused-coroutine", "unused-awaitable"],
    pyright: ["reportUnusedCoroutine"],
    example: `
import asyncio

async def pause() -> None:
    asyncio.sleep(1)`,
    mend: ["asyncio.sleep", "await asyncio.sleep"],
  },
  "unused-awaitable": {
    summary: "An awaitable is dropped.",
    levels: optIn,
    mypy: ["unused-awaitable"],
    mypyFlag: "enable_error_code",
    example: `
import asyncio

async def pause() -> None:
    asyncio.create_task(asyncio.sleep(1))`,
    mend: ["asyncio.create_task", "await asyncio.create_task"],
  },
  "explicit-override": {
    summary: "A method overrides another without `@override`.",
    levels: optIn,
    mypy: ["explicit-override"],
    mypyFlag: "enable_error_code",
    pyright: ["reportImplicitOverride"],
    example: `
from typing import override

class Item:
    def show(self) -> None: ...

class Book(Item):
    def show(self) -> None: ...`,
    mend: ["Book(Item):", "Book(Item):\n    @override"],
  },
  "mutable-override": {
    summary: "A subclass narrows the type of an attribute that can be assigned.",
    levels: fromStandard,
    mypy: ["mutable-override"],
    mypyFlag: "enable_error_code",
    example: `
class Item:
    weight: float

class Book(Item):
    weight: int`,
    mend: ["weight: int", "weight: float"],
  },
  "redundant-self": {
    summary: "`self` is annotated with `Self`, which is already its type.",
    levels: optIn,
    mypy: ["redundant-self"],
    mypyFlag: "enable_error_code",
    example: `
from typing import Self

class Cart:
    def copy(self: Self) -> Self: return self`,
    mend: ["self: Self", "self"],
  },
  "unimported-reveal": {
    summary: "`reveal_type` is used without an import, so the code would fail when run.",
    levels: optIn,
    mypy: ["unimported-reveal"],
    mypyFlag: "enable_error_code",
    example: "reveal_type(3)",
    mend: ["reveal_type(3)", "from typing import reveal_type\n\nreveal_type(3)"],
  },
  "missing-super-call": {
    summary: "A constructor or a similar method does not call the one that it overrides.",
    levels: optIn,
    pyright: ["reportMissingSuperCall"],
    example: `
class Item:
    def __init__(self) -> None:
        self.size = 0

class Book(Item):
    def __init__(self) -> None:
        self.pages = 0`,
    mend: ["self.pages", "super().__init__()\n        self.pages"],
  },
  "unsafe-multiple-inheritance": {
    summary: "Several bases have constructors, and nothing ensures that each is called.",
    levels: optIn,
    pyright: ["reportUnsafeMultipleInheritance"],
    example: `
class Item:
    def __init__(self) -> None: ...

class Taxed:
    def __init__(self) -> None: ...

class Book(Item, Taxed): ...`,
    mend: ["Item, Taxed", "Item"],
  },
  "constant-redefinition": {
    summary: "A name in capitals is assigned a second time.",
    levels: fromStrict,
    pyright: ["reportConstantRedefinition"],
    example: `
RATE = 2
RATE = 3`,
    mend: ["RATE = 3", "HIGHER_RATE = 3"],
  },
  "call-in-default": {
    summary: "A default value is a call or a mutable display, which is evaluated only once.",
    levels: optIn,
    pyright: ["reportCallInDefaultInitializer"],
    example: `
import time

def log(at: float = time.time()) -> None: ...`,
    mend: ["float = time.time()", "float | None = None"],
  },
  "implicit-string-concatenation": {
    summary: "Two string literals stand side by side, perhaps for want of a comma.",
    levels: optIn,
    pyright: ["reportImplicitStringConcatenation"],
    example: 'names = ["tea" "coffee"]',
    mend: ['"tea"', '"tea",'],
  },
  "invalid-escape": {
    summary: "A string holds a backslash that starts no escape sequence.",
    levels: warnsUntilStrict,
    pyright: ["reportInvalidStringEscapeSequence"],
    example: 'digits = "\\d+"',
    mend: ['= "', '= r"'],
  },
  "type-comment": {
    summary: "A type is given in a comment instead of an annotation.",
    levels: fromStrict,
    pyright: ["reportTypeCommentUsage"],
    example: "total = 3  # type: int",
    mend: [" = 3  # type: int", ": int = 3"],
  },
  "str-bytes-safe": {
    summary: "Bytes are formatted into a string, which gives `b'...'`.",
    levels: optIn,
    mypy: ["str-bytes-safe"],
    example: `
def greet(name: bytes) -> str:
    return f"Hello, {name}"`,
    mend: ["{name}", "{name.decode()}"],
  },
  "deprecated-alias": {
    summary: "An alias from `typing` is used where the target version has a plainer spelling.",
    levels: optIn,
    pyright: ["reportDeprecated"],
    example: `
import typing

sizes: typing.List[int] = []`,
    mend: ["typing.List", "list"],
  },
} satisfies RuleFamily;
