import { always, fromStandard, optIn, type RuleFamily } from "./rule.ts";

export const valueRules = {
  assignment: {
    summary: "A value does not fit the declared type of its target.",
    levels: always,
    mypy: [
      "assignment",
      "list-item",
      "dict-item",
      "arg-type",
      "typeddict-item",
      "method-assign",
      "return-value",
      "misc",
    ],
    pyright: ["reportAssignmentType", "reportAttributeAccessIssue", "reportArgumentType", "reportGeneralTypeIssues"],
    example: 'total: int = "3"',
    mend: ['"3"', "3"],
  },
  return: {
    summary: "A function can end without returning the value that it declares.",
    levels: always,
    mypy: ["return", "return-value", "empty-body", "misc"],
    pyright: ["reportReturnType", "reportGeneralTypeIssues"],
    example: `
def sign(value: int) -> int:
    if value > 0:
        return 1`,
    mend: ["return 1", "return 1\n    return 0"],
  },
  "return-value": {
    summary: "A returned value does not fit the declared return type.",
    levels: always,
    mypy: ["return-value", "list-item", "dict-item", "arg-type", "typeddict-item", "misc"],
    pyright: ["reportReturnType", "reportGeneralTypeIssues"],
    example: `
def total() -> int:
    return "3"`,
    mend: ['"3"', "3"],
  },
  "empty-body": {
    summary: "A function that must return a value has only `...` or `pass` for a body.",
    levels: optIn,
    mypy: ["empty-body", "return"],
    example: "def total() -> int: ...",
    mend: ["...", "return 0"],
  },
  "invalid-yield": {
    summary: "A yielded value, or a generator as a whole, does not fit the declared return type.",
    levels: always,
    mypy: ["misc", "return-value"],
    pyright: ["reportReturnType", "reportInvalidTypeForm", "reportGeneralTypeIssues"],
    example: `
from collections.abc import Iterator

def sizes() -> Iterator[int]:
    yield "3"`,
    mend: ['"3"', "3"],
  },
  operator: {
    summary: "An operator does not support its operands.",
    levels: always,
    mypy: ["operator", "arg-type", "call-overload", "assignment", "misc"],
    pyright: ["reportOperatorIssue"],
    example: 'print("total: " + 3)',
    mend: ["+ 3", "+ str(3)"],
  },
  "optional-operand": {
    summary: "An operand may be None.",
    levels: always,
    mypy: ["operator", "union-attr"],
    pyright: ["reportOptionalOperand", "reportOperatorIssue"],
    example: `
def double(size: int | None) -> int:
    return size * 2`,
    mend: ["size * 2", "(size or 0) * 2"],
  },
  index: {
    summary: "A value cannot be subscripted, or not with this index.",
    levels: always,
    mypy: ["index", "call-overload", "assignment", "arg-type", "attr-defined", "union-attr", "misc"],
    pyright: ["reportIndexIssue", "reportArgumentType", "reportCallIssue", "reportGeneralTypeIssues"],
    example: `
point = (1, 2)
print(point[2])`,
    mend: ["[2]", "[1]"],
  },
  "optional-subscript": {
    summary: "A value that may be None is subscripted.",
    levels: always,
    mypy: ["index", "union-attr"],
    pyright: ["reportOptionalSubscript"],
    example: `
def first(sizes: list[int] | None) -> int:
    return sizes[0]`,
    mend: ["sizes[0]", "sizes[0] if sizes else 0"],
  },
  "not-iterable": {
    summary: "A value that is not iterable is looped over or unpacked.",
    levels: always,
    mypy: ["attr-defined", "union-attr", "arg-type", "misc"],
    pyright: ["reportGeneralTypeIssues", "reportAttributeAccessIssue"],
    example: `
for index in 3:
    print(index)`,
    mend: ["3", "range(3)"],
  },
  "optional-iterable": {
    summary: "A value that may be None is looped over or unpacked.",
    levels: always,
    mypy: ["union-attr", "attr-defined", "arg-type", "misc"],
    pyright: ["reportOptionalIterable", "reportGeneralTypeIssues"],
    example: `
def show(sizes: list[int] | None) -> None:
    for size in sizes:
        print(size)`,
    mend: ["in sizes", "in sizes or []"],
  },
  "not-awaitable": {
    summary: "A value that is not awaitable is awaited.",
    levels: always,
    mypy: ["misc", "union-attr", "attr-defined"],
    pyright: ["reportGeneralTypeIssues"],
    example: `
async def size() -> int:
    return await len("abc")`,
    mend: ["await len", "len"],
  },
  "context-manager": {
    summary: "The subject of `with` is not a context manager.",
    levels: always,
    mypy: ["attr-defined", "union-attr", "misc"],
    pyright: ["reportGeneralTypeIssues", "reportAttributeAccessIssue"],
    example: `
with "prices.txt" as file:
    print(file)`,
    mend: ['"prices.txt"', 'open("prices.txt")'],
  },
  "optional-context-manager": {
    summary: "The subject of `with` may be None.",
    levels: always,
    mypy: ["union-attr", "attr-defined"],
    pyright: ["reportOptionalContextManager"],
    example: `
from typing import TextIO

def close(file: TextIO | None) -> None:
    with file:
        pass`,
    mend: ["TextIO | None", "TextIO"],
  },
  unpacking: {
    summary: "The number of values differs from the number of targets, or a value cannot be unpacked.",
    levels: always,
    mypy: ["misc", "str-unpack", "assignment", "arg-type", "dict-item"],
    pyright: ["reportAssignmentType", "reportGeneralTypeIssues"],
    example: "width, height = (1, 2, 3)",
    mend: [", 3", ""],
  },
  unhashable: {
    summary: "A set element or dictionary key is not hashable.",
    levels: always,
    mypy: ["misc", "arg-type", "dict-item"],
    mypyLevel: "off",
    pyright: ["reportUnhashable"],
    example: "corners = {[0, 0]}",
    mend: ["[0, 0]", "(0, 0)"],
  },
  "invalid-exception": {
    summary: "Something that is not an exception is raised or caught.",
    levels: always,
    mypy: ["misc", "call-arg"],
    pyright: ["reportGeneralTypeIssues"],
    example: 'raise "out of stock"',
    mend: ['"out of stock"', 'ValueError("out of stock")'],
  },
  "invalid-pattern": {
    summary: "A class pattern does not fit its class.",
    levels: always,
    mypy: ["misc", "attr-defined"],
    pyright: ["reportGeneralTypeIssues", "reportAttributeAccessIssue"],
    example: `
class Point:
    x = 0

def show(point: Point) -> None:
    match point:
        case Point(x):
            print(x)`,
    mend: ["Point(x)", "Point(x=x)"],
  },
  "await-not-async": {
    summary: "`await`, `async for` or `async with` stands outside an async function.",
    levels: always,
    mypy: ["await-not-async", "top-level-await", "syntax", "misc"],
    pyright: ["reportGeneralTypeIssues"],
    example: `
import asyncio

def pause() -> None:
    await asyncio.sleep(1)`,
    mend: ["def", "async def"],
  },
  "var-annotated": {
    summary: "The element type of an empty container cannot be inferred.",
    levels: optIn,
    mypy: ["var-annotated"],
    example: "sizes = []",
    mend: ["sizes", "sizes: list[int]"],
  },
  "str-format": {
    summary: "A format string does not match its arguments.",
    levels: fromStandard,
    mypy: ["str-format", "misc"],
    example: 'print("%s costs %d" % ("tea",))',
    mend: ['"tea",', '"tea", 3'],
  },
  "typeddict-item": {
    summary: "A TypedDict item is missing, unknown or of the wrong type.",
    levels: always,
    mypy: ["typeddict-item", "typeddict-unknown-key", "assignment", "arg-type", "misc"],
    pyright: [
      "reportGeneralTypeIssues",
      "reportAssignmentType",
      "reportArgumentType",
      "reportTypedDictNotRequiredAccess",
    ],
    example: `
from typing import TypedDict

class Item(TypedDict):
    name: str

def restock(item: Item) -> None:
    print(item["size"])`,
    mend: ['"size"', '"name"'],
  },
  "typeddict-unknown-key": {
    summary: "A key that a TypedDict does not have is written.",
    levels: always,
    mypy: ["typeddict-unknown-key"],
    pyright: ["reportGeneralTypeIssues", "reportAssignmentType", "reportArgumentType"],
    example: `
from typing import TypedDict

class Item(TypedDict):
    name: str

def rename(item: Item) -> None:
    item["title"] = "tea"`,
    mend: ['"title"', '"name"'],
  },
  "typeddict-readonly-mutated": {
    summary: "A read-only TypedDict item is changed.",
    levels: always,
    mypy: ["typeddict-readonly-mutated", "typeddict-item", "misc"],
    pyright: ["reportTypedDictNotRequiredAccess", "reportGeneralTypeIssues"],
    example: `
from typing_extensions import ReadOnly, TypedDict

class Item(TypedDict):
    name: ReadOnly[str]

def rename(item: Item) -> None:
    item["name"] = "tea"`,
    mend: ["ReadOnly[str]", "str"],
  },
  "typeddict-not-required": {
    summary: "A TypedDict key that may be absent is read without a check.",
    levels: always,
    pyright: ["reportTypedDictNotRequiredAccess"],
    example: `
from typing import TypedDict

class Item(TypedDict, total=False):
    name: str

def show(item: Item) -> None:
    print(item["name"])`,
    mend: ['["name"]', '.get("name")'],
  },
  "literal-required": {
    summary: "A TypedDict key is not a string literal.",
    levels: always,
    mypy: ["literal-required", "misc"],
    pyright: ["reportGeneralTypeIssues"],
    example: `
from typing import TypedDict

class Item(TypedDict):
    name: str

def build(key: str) -> Item:
    return {key: "tea"}`,
    mend: ["{key:", '{"name":'],
  },
} satisfies RuleFamily;
