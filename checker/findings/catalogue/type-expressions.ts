import { always, fromStrict, type RuleFamily, warnsUntilStrict } from "./rule.ts";

export const typeExpressionRules = {
  "valid-type": {
    summary: "An expression is not valid as a type.",
    levels: always,
    mypy: ["valid-type", "misc", "name-defined", "type-arg", "syntax"],
    pyright: ["reportInvalidTypeForm", "reportGeneralTypeIssues"],
    example: "sizes: [int] = []",
    mend: ["[int]", "list[int]"],
  },
  "type-arguments": {
    summary: "A generic type is given the wrong number or kind of arguments.",
    levels: always,
    mypy: ["type-arg", "valid-type", "type-var", "misc", "index"],
    pyright: ["reportInvalidTypeArguments", "reportInvalidTypeForm", "reportIndexIssue", "reportGeneralTypeIssues"],
    example: "sizes: list[int, str] = []",
    mend: ["int, str", "int | str"],
  },
  "invalid-type-var": {
    summary: "A type variable is declared wrongly, or used where it has no meaning.",
    levels: always,
    mypy: ["misc", "valid-type", "type-var", "arg-type"],
    pyright: ["reportGeneralTypeIssues", "reportInvalidTypeVarUse", "reportInvalidTypeForm"],
    example: `
from typing import TypeVar

T = TypeVar("T", int)`,
    mend: ["int)", "bound=int)"],
  },
  "single-use-type-var": {
    summary: "A type variable appears only once in a signature, so it relates nothing.",
    levels: warnsUntilStrict,
    mypy: ["type-var", "misc"],
    mypyLevel: "off",
    pyright: ["reportInvalidTypeVarUse"],
    example: "def show[T](value: T) -> None: ...",
    mend: ["[T](value: T)", "(value: object)"],
  },
  "invalid-alias": {
    summary: "A type alias is circular, or is declared or used in a way that is not allowed.",
    levels: always,
    mypy: ["misc", "valid-type", "assignment"],
    pyright: ["reportInvalidTypeForm", "reportGeneralTypeIssues"],
    example: "type Sizes = Sizes",
    mend: ["= Sizes", "= list[int]"],
  },
  "valid-newtype": {
    summary: "The base of a `NewType` is not a plain class.",
    levels: always,
    mypy: ["valid-newtype", "misc"],
    pyright: ["reportGeneralTypeIssues", "reportInvalidTypeForm", "reportArgumentType"],
    example: `
from typing import NewType

OrderId = NewType("OrderId", int | str)`,
    mend: ["int | str", "int"],
  },
  "name-match": {
    summary: "The name given to a type differs from the variable that holds it.",
    levels: always,
    mypy: ["name-match", "misc"],
    pyright: ["reportGeneralTypeIssues"],
    example: `
from typing import NewType

OrderId = NewType("Id", int)`,
    mend: ['"Id"', '"OrderId"'],
  },
  variance: {
    summary: "A type variable is used against its declared variance.",
    levels: always,
    mypy: ["misc", "type-var"],
    pyright: ["reportGeneralTypeIssues", "reportInvalidTypeVarUse", "reportInvalidTypeArguments"],
    example: `
from typing import Generic, TypeVar

T = TypeVar("T", covariant=True)

class Box(Generic[T]):
    def put(self, item: T) -> None: ...`,
    mend: ["covariant", "contravariant"],
  },
  final: {
    summary: "Something final is reassigned, overridden or subclassed, or `Final` is misplaced.",
    levels: always,
    mypy: ["misc", "assignment", "valid-type"],
    pyright: [
      "reportGeneralTypeIssues",
      "reportAttributeAccessIssue",
      "reportIncompatibleMethodOverride",
      "reportIncompatibleVariableOverride",
      "reportInvalidTypeForm",
      "reportConstantRedefinition",
    ],
    example: `
from typing import Final

rate: Final = 2
rate = 3`,
    mend: ["rate = 3", "higher_rate = 3"],
  },
  "class-var": {
    summary: "A class variable is set through an instance, or `ClassVar` is misplaced.",
    levels: always,
    mypy: ["misc", "valid-type"],
    pyright: [
      "reportGeneralTypeIssues",
      "reportAttributeAccessIssue",
      "reportInvalidTypeForm",
      "reportIncompatibleVariableOverride",
    ],
    example: `
from typing import ClassVar

class Cart:
    limit: ClassVar[int] = 9

Cart().limit = 3`,
    mend: ["Cart().", "Cart."],
  },
  "stub-mismatch": {
    summary: "A stub differs from the source that it describes.",
    levels: always,
    example: `
# file: prices.py
def total(count, rate=1): ...
# file: prices.pyi
def total(count: int) -> int: ...`,
    mend: ["count: int", "count: int, rate: int = 1"],
  },
  "invalid-stub": {
    summary: "A stub holds a statement that means nothing there.",
    levels: fromStrict,
    pyright: ["reportInvalidStubStatement"],
    example: `
# file: prices.pyi
print("loaded")`,
    mend: ['print("loaded")', "rate: int"],
  },
} satisfies RuleFamily;
