import { fromStrict, optIn, type RuleFamily } from "./rule.ts";

export const annotationRules = {
  "type-arg": {
    summary: "A generic type is written without its arguments.",
    levels: fromStrict,
    mypy: ["type-arg"],
    mypyFlag: "disallow_any_generics",
    pyright: ["reportMissingTypeArgument"],
    example: "sizes: list = []",
    mend: ["list", "list[int]"],
  },
  "no-untyped-def": {
    summary: "A function lacks some or all of its annotations.",
    levels: optIn,
    mypy: ["no-untyped-def"],
    mypyFlag: "disallow_untyped_defs",
    example: `
def double(size):
    return size * 2`,
    mend: ["(size):", "(size: int) -> int:"],
  },
  "missing-parameter-type": {
    summary: "A parameter has no annotation.",
    levels: fromStrict,
    mypy: ["no-untyped-def"],
    mypyLevel: "off",
    pyright: ["reportMissingParameterType"],
    example: "def show(size) -> None: ...",
    mend: ["size", "size: int"],
  },
  "no-untyped-call": {
    summary: "Annotated code calls a function that has no annotations.",
    levels: optIn,
    mypy: ["no-untyped-call"],
    mypyFlag: "disallow_untyped_calls",
    example: `
def save(): ...

def finish() -> None:
    save()`,
    mend: ["save():", "save() -> None:"],
  },
  "no-any-return": {
    summary: "A function with a declared type returns Any.",
    levels: optIn,
    mypy: ["no-any-return"],
    mypyFlag: "warn_return_any",
    example: `
import json

def size(text: str) -> int:
    return json.loads(text)`,
    mend: ["json.loads(text)", "int(json.loads(text))"],
  },
  "no-any-unimported": {
    summary: "An annotation is Any because an import could not be followed.",
    levels: optIn,
    mypy: ["no-any-unimported"],
    mypyFlag: "disallow_any_unimported",
    example: `
from barcodes import Code  # type: ignore

def show(code: Code) -> None: ...`,
    mend: ["code: Code", "code: object"],
  },
  "untyped-decorator": {
    summary: "A decorator without types hides the signature of a function.",
    levels: fromStrict,
    mypy: ["untyped-decorator", "misc"],
    mypyFlag: "disallow_untyped_decorators",
    pyright: ["reportUntypedFunctionDecorator"],
    example: `
def logged(function): return function.wrapper

@logged
def save() -> None: ...`,
    mend: ["(function): return function.wrapper", "[F](function: F) -> F: return function"],
  },
  "untyped-class-decorator": {
    summary: "A decorator of unknown type is applied to a class.",
    levels: fromStrict,
    pyright: ["reportUntypedClassDecorator"],
    example: `
from collections.abc import Callable

def define(register) -> None:
    @register
    class Cart: ...`,
    mend: ["(register)", "(register: Callable[[type], type])"],
  },
  "untyped-base-class": {
    summary: "A base class is of unknown type.",
    levels: fromStrict,
    mypy: ["misc", "no-any-unimported"],
    mypyFlag: "disallow_subclassing_any",
    pyright: ["reportUntypedBaseClass"],
    example: `
from barcodes import Code  # type: ignore

class Isbn(Code): ...`,
    mend: ["Isbn(Code)", "Isbn(str)"],
  },
  "untyped-namedtuple": {
    summary: "`namedtuple` makes fields without types.",
    levels: fromStrict,
    pyright: ["reportUntypedNamedTuple"],
    example: `
import collections, typing

Item = collections.namedtuple("Item", ["name"])`,
    mend: ['collections.namedtuple("Item", ["name"])', 'typing.NamedTuple("Item", [("name", str)])'],
  },
  "explicit-any": {
    summary: "`Any` is written in a type.",
    levels: optIn,
    mypy: ["explicit-any", "misc"],
    mypyFlag: "disallow_any_explicit",
    pyright: ["reportExplicitAny"],
    example: `
from typing import Any

def show(value: Any) -> None: ...`,
    mend: ["value: Any", "value: object"],
  },
  "any-expression": {
    summary: "An expression has the type Any.",
    levels: optIn,
    mypy: ["misc"],
    mypyFlag: "disallow_any_expr",
    pyright: ["reportAny"],
    example: `
import json

print(json.loads("3"))`,
    mend: ["json.loads", "int"],
  },
  "any-decorated": {
    summary: "A function's type holds Any once it is decorated.",
    levels: optIn,
    mypy: ["misc"],
    mypyFlag: "disallow_any_decorated",
    example: `
from typing import Any

def logged(function: object) -> Any: return function

@logged
def save() -> None: ...`,
    mend: ["(function: object) -> Any", "[F](function: F) -> F"],
  },
  "unknown-parameter-type": {
    summary: "The type of a parameter or of a return value is wholly or partly unknown.",
    levels: fromStrict,
    pyright: ["reportUnknownParameterType"],
    example: "def show(sizes: list) -> None: ...",
    mend: ["list", "list[int]"],
  },
  "unknown-argument-type": {
    summary: "The type of an argument is wholly or partly unknown.",
    levels: fromStrict,
    pyright: ["reportUnknownArgumentType"],
    example: `
def show(size) -> None:
    print(hex(size))`,
    mend: ["show(size)", "show(size: int)"],
  },
  "unknown-lambda-type": {
    summary: "The type of a lambda's parameter or result is unknown.",
    levels: fromStrict,
    pyright: ["reportUnknownLambdaType"],
    example: "double = lambda size: size * 2",
    mend: ["double = lambda size:", "def double(size: int) -> int: return"],
  },
  "unknown-variable-type": {
    summary: "The type of a variable is wholly or partly unknown.",
    levels: fromStrict,
    pyright: ["reportUnknownVariableType"],
    example: `
def show(size) -> None:
    doubled = size * 2
    print(doubled)`,
    mend: ["show(size)", "show(size: int)"],
  },
  "unknown-member-type": {
    summary: "The type of an attribute is wholly or partly unknown.",
    levels: fromStrict,
    pyright: ["reportUnknownMemberType"],
    example: `
def show(name) -> None:
    name.upper()`,
    mend: ["(name)", "(name: str)"],
  },
  "incomplete-stub": {
    summary: "A stub has a module-level `__getattr__`, which hides missing names.",
    levels: fromStrict,
    pyright: ["reportIncompleteStub"],
    example: `
# file: prices.pyi
def __getattr__(name: str) -> object: ...`,
    mend: ["__getattr__", "look_up"],
  },
} satisfies RuleFamily;
