import { always, fromStandard, fromStrict, optIn, type RuleFamily } from "./rule.ts";

export const definitionRules = {
  "invalid-base": {
    summary: "A base is not a class, or the bases cannot be put in a consistent order.",
    levels: always,
    mypy: ["misc", "valid-type", "name-defined"],
    pyright: ["reportGeneralTypeIssues", "reportInvalidTypeForm", "reportArgumentType"],
    example: `
class Item: ...
class Book(Item): ...
class Novel(Item, Book): ...`,
    mend: ["Item, Book", "Book"],
  },
  metaclass: {
    summary: "A metaclass is invalid, or conflicts with that of a base.",
    levels: always,
    mypy: ["metaclass", "misc"],
    pyright: ["reportGeneralTypeIssues"],
    example: `
class Tracked(type): ...
class Cached(type): ...
class Item(metaclass=Tracked): ...
class Book(Item, metaclass=Cached): ...`,
    mend: ["Cached(type)", "Cached(Tracked)"],
  },
  "invalid-protocol": {
    summary: "A protocol is defined in a way that is not allowed.",
    levels: always,
    mypy: ["misc"],
    pyright: ["reportGeneralTypeIssues", "reportInvalidTypeVarUse"],
    example: `
from typing import Protocol

class Item: ...
class Priced(Item, Protocol): ...`,
    mend: ["Item, Protocol", "Protocol"],
  },
  "invalid-dataclass": {
    summary: "A dataclass has fields or options that conflict.",
    levels: always,
    mypy: ["misc", "override", "literal-required", "call-overload"],
    pyright: ["reportGeneralTypeIssues", "reportIncompatibleVariableOverride", "reportIncompatibleMethodOverride"],
    example: `
from dataclasses import dataclass

@dataclass
class Item:
    size: int = 1
    name: str`,
    mend: ["name: str", 'name: str = ""'],
  },
  "invalid-typeddict": {
    summary: "A TypedDict is defined in a way that is not allowed.",
    levels: always,
    mypy: ["misc", "typeddict-item", "valid-type", "call-arg"],
    pyright: [
      "reportGeneralTypeIssues",
      "reportIncompatibleVariableOverride",
      "reportInvalidTypeForm",
      "reportArgumentType",
    ],
    example: `
from typing import TypedDict

class Item(TypedDict):
    name: str
    def show(self) -> None: ...`,
    mend: ["    def show(self)", "\ndef show(item: Item)"],
  },
  "invalid-namedtuple": {
    summary: "A named tuple is defined in a way that is not allowed.",
    levels: always,
    mypy: ["misc", "valid-type", "assignment"],
    pyright: ["reportGeneralTypeIssues", "reportIncompatibleVariableOverride"],
    example: `
from typing import NamedTuple

class Item(NamedTuple):
    _name: str`,
    mend: ["_name", "name"],
  },
  "invalid-enum": {
    summary: "An enum is defined in a way that is not allowed.",
    levels: always,
    mypy: ["misc", "assignment"],
    pyright: ["reportGeneralTypeIssues", "reportAssignmentType", "reportAttributeAccessIssue"],
    example: `
from enum import Enum

class Size(Enum):
    SMALL: int = 1`,
    mend: [": int", ""],
  },
  "invalid-signature": {
    summary: "A function's parameters or return type break a rule of the language or of typing.",
    levels: always,
    mypy: ["misc", "valid-type", "syntax", "return-value"],
    pyright: ["reportGeneralTypeIssues", "reportInvalidTypeForm"],
    example: `
class Cart:
    def __init__(self) -> int:
        raise NotImplementedError`,
    mend: ["-> int", "-> None"],
  },
  "self-parameter": {
    summary: "A method has no fitting `self` or `cls` parameter.",
    levels: always,
    mypy: ["misc"],
    pyright: ["reportSelfClsParameterName", "reportGeneralTypeIssues"],
    example: `
class Cart:
    def clear() -> None: ...`,
    mend: ["clear()", "clear(self)"],
  },
  override: {
    summary: "A method cannot stand in for the one that it overrides.",
    levels: fromStandard,
    mypy: ["override", "assignment", "misc"],
    pyright: ["reportIncompatibleMethodOverride", "reportIncompatibleVariableOverride"],
    example: `
class Item:
    def price(self) -> int: return 0

class Book(Item):
    def price(self) -> str: return "0"`,
    mend: ['str: return "0"', "int: return 1"],
  },
  "variable-override": {
    summary: "A variable cannot stand in for the attribute that it overrides.",
    levels: fromStandard,
    mypy: ["assignment", "override", "mutable-override", "misc"],
    pyright: ["reportIncompatibleVariableOverride", "reportIncompatibleMethodOverride", "reportAssignmentType"],
    example: `
class Item:
    code: int

class Book(Item):
    code: str`,
    mend: ["code: str", "isbn: str"],
  },
  "invalid-override-decorator": {
    summary: "A method marked `@override` overrides nothing.",
    levels: always,
    mypy: ["misc"],
    pyright: ["reportGeneralTypeIssues"],
    example: `
from typing import override

class Item:
    @override
    def __text__(self) -> str: return "item"`,
    mend: ["__text__", "__str__"],
  },
  "inconsistent-constructor": {
    summary: "`__new__` and `__init__` take different arguments.",
    levels: fromStrict,
    pyright: ["reportInconsistentConstructor"],
    example: `
class Item:
    def __new__(cls, name: str): return super().__new__(cls)
    def __init__(self) -> None: ...`,
    mend: ["(self)", "(self, name: str)"],
  },
  "no-overload-impl": {
    summary: "Overloads have no implementation.",
    levels: always,
    mypy: ["no-overload-impl"],
    pyright: ["reportNoOverloadImplementation"],
    example: `
from typing import overload

@overload
def double(value: int) -> int: ...
@overload
def double(value: str) -> str: ...`,
    mend: ["-> str: ...", "-> str: ...\ndef double(value: int | str) -> int | str: return value * 2"],
  },
  "invalid-overload": {
    summary: "Overloads disagree with one another or with their implementation.",
    levels: always,
    mypy: ["misc", "no-overload-impl", "no-redef"],
    pyright: ["reportInconsistentOverload", "reportGeneralTypeIssues"],
    example: `
from typing import overload

@overload
def double(value: int) -> int: ...
@overload
def double(value: str) -> str: ...
def double(value: int) -> int: return value * 2`,
    mend: ["int) -> int: return", "int | str) -> int | str: return"],
  },
  "overload-overlap": {
    summary: "Two overloads accept the same arguments and return incompatible types.",
    levels: fromStandard,
    mypy: ["overload-overlap"],
    pyright: ["reportOverlappingOverload"],
    example: `
from typing import overload

@overload
def parse(value: int) -> int: ...
@overload
def parse(value: object) -> str: ...
def parse(value: object) -> int | str: return 0`,
    mend: ["object) -> str", "str) -> str"],
  },
  "overload-cannot-match": {
    summary: "An overload is never chosen, because an earlier one accepts all that it does.",
    levels: fromStandard,
    mypy: ["overload-cannot-match"],
    pyright: ["reportOverlappingOverload"],
    example: `
from typing import overload

@overload
def parse(value: object) -> str: ...
@overload
def parse(value: int) -> str: ...
def parse(value: object) -> str: return ""`,
    mend: ["object) -> str: ...", "bytes) -> str: ..."],
  },
  "property-type-mismatch": {
    summary: "A property's setter takes a type that its getter does not return.",
    levels: optIn,
    pyright: ["reportPropertyTypeMismatch"],
    example: `
class Item:
    @property
    def size(self) -> int: return 0
    @size.setter
    def size(self, value: str) -> None: ...`,
    mend: ["value: str", "value: int"],
  },
  "exit-return": {
    summary: "`__exit__` always returns False, but its type says that it may swallow exceptions.",
    levels: optIn,
    mypy: ["exit-return"],
    example: `
class Lock:
    def __exit__(self, *details: object) -> bool:
        return False`,
    mend: ["bool:\n        return False", "None:\n        pass"],
  },
} satisfies RuleFamily;
