import { always, fromStandard, fromStrict, optIn, type RuleFamily } from "./rule.ts";

export const memberRules = {
  "attr-defined": {
    summary: "An object or module has no attribute of that name.",
    levels: always,
    mypy: ["attr-defined", "union-attr", "name-defined", "misc"],
    pyright: ["reportAttributeAccessIssue", "reportFunctionMemberAccess", "reportGeneralTypeIssues"],
    example: 'print("tea".uppercase())',
    mend: ["uppercase", "upper"],
  },
  "union-attr": {
    summary: "Some member of a union lacks the attribute.",
    levels: always,
    mypy: ["union-attr", "attr-defined"],
    pyright: ["reportAttributeAccessIssue", "reportOptionalMemberAccess"],
    example: `
def shout(code: str | int) -> str:
    return code.upper()`,
    mend: ["code.upper", "str(code).upper"],
  },
  "optional-attr": {
    summary: "An attribute is read from a value that may be None; reported as `union-attr`, with a level of its own.",
    levels: always,
    mypy: ["union-attr", "attr-defined"],
    reportedAs: "union-attr",
    pyright: ["reportOptionalMemberAccess", "reportAttributeAccessIssue"],
    example: `
def shout(code: str | None) -> str:
    return code.upper()`,
    mend: ["code.upper()", 'code.upper() if code else ""'],
  },
  "function-attr": {
    summary: "An attribute that functions do not have is read or set on one.",
    levels: fromStandard,
    mypy: ["attr-defined", "union-attr"],
    pyright: ["reportFunctionMemberAccess", "reportAttributeAccessIssue"],
    example: `
def total() -> None: ...

print(total.name)`,
    mend: [".name", ".__name__"],
  },
  "attribute-access": {
    summary: "An attribute exists, but cannot be read, set or deleted in this way.",
    levels: always,
    mypy: ["misc", "assignment", "attr-defined", "arg-type", "call-overload"],
    pyright: ["reportAttributeAccessIssue", "reportGeneralTypeIssues"],
    example: `
class Box[T]:
    content: T

print(Box[int].content)`,
    mend: ["Box[int].", "Box[int]()."],
  },
  "method-assign": {
    summary: "A method is replaced by assignment.",
    levels: optIn,
    mypy: ["method-assign"],
    example: `
class Cart:
    def clear(self) -> None: ...

Cart.clear = lambda self: None`,
    mend: ["Cart.clear = lambda self: None", "class FixedCart(Cart):\n    def clear(self) -> None: ..."],
  },
  "read-only": {
    summary: "A read-only property, or a field of a frozen dataclass or named tuple, is assigned.",
    levels: always,
    mypy: ["misc", "assignment", "attr-defined"],
    pyright: ["reportAttributeAccessIssue", "reportGeneralTypeIssues"],
    example: `
from dataclasses import dataclass

@dataclass(frozen=True)
class Price:
    cents: int

Price(1).cents = 2`,
    mend: ["(frozen=True)", ""],
  },
  slots: {
    summary: "An attribute is missing from `__slots__`, or conflicts with it.",
    levels: always,
    mypy: ["misc", "attr-defined"],
    pyright: ["reportGeneralTypeIssues", "reportAttributeAccessIssue"],
    example: `
class Price:
    __slots__ = ("cents",)

    def __init__(self) -> None:
        self.unit = "EUR"`,
    mend: ['"cents",', '"cents", "unit"'],
  },
  "private-usage": {
    summary: "A name with a leading underscore is used outside its class or module.",
    levels: fromStrict,
    pyright: ["reportPrivateUsage"],
    example: `
class Cart:
    _size = 0

print(Cart()._size)`,
    mend: ["_size = 0\n\nprint(Cart()._size)", "size = 0\n\nprint(Cart().size)"],
  },
  "uninitialized-attribute": {
    summary: "An instance attribute gets no value in the class body or the constructor.",
    levels: optIn,
    pyright: ["reportUninitializedInstanceVariable"],
    example: `
class Cart:
    def clear(self) -> None:
        self.size = 0`,
    mend: ["def clear", "def __init__"],
  },
  "unannotated-attribute": {
    summary: "An attribute of a class that may be subclassed has no annotation.",
    levels: optIn,
    pyright: ["reportUnannotatedClassAttribute"],
    example: `
class Cart:
    size = 0`,
    mend: ["size = 0", "size: int = 0"],
  },
  "unannotated-override": {
    summary: "A subclass gives another type to an attribute that its base does not annotate.",
    levels: optIn,
    pyright: ["reportIncompatibleUnannotatedOverride"],
    example: `
class Item:
    weight = 1

class Gift(Item):
    weight = None`,
    mend: ["None", "0"],
  },
  "implicit-abstract-class": {
    summary: "A class leaves an abstract method unimplemented without saying that it is abstract.",
    levels: optIn,
    pyright: ["reportImplicitAbstractClass"],
    example: `
from abc import ABC, abstractmethod

class Item(ABC):
    @abstractmethod
    def price(self) -> int: ...

class Book(Item): ...`,
    mend: ["Book(Item)", "Book(Item, ABC)"],
  },
  "invalid-abstract-method": {
    summary: "A method is marked abstract in a class that cannot be abstract.",
    levels: optIn,
    pyright: ["reportInvalidAbstractMethod"],
    example: `
import abc

class Item:
    @abc.abstractmethod
    def price(self) -> int: ...`,
    mend: ["class Item", "class Item(abc.ABC)"],
  },
  "empty-abstract-class": {
    summary: "A class that is declared abstract, but has no abstract method, is instantiated.",
    levels: optIn,
    pyright: ["reportEmptyAbstractUsage"],
    example: `
import abc

class Item(abc.ABC): ...

item = Item()`,
    mend: ["Item(abc.ABC)", "Item"],
  },
  "receiver-default": {
    summary: "`self` or `cls` has a default.",
    levels: optIn,
    pyright: ["reportSelfClsDefault"],
    example: `
class Cart:
    def clear(self=None) -> None: ...`,
    mend: ["self=None", "self"],
  },
} satisfies RuleFamily;
