import { always, fromStrict, optIn, type RuleFamily } from "./rule.ts";

export const callRules = {
  "call-arg": {
    summary: "A call has too many or too few arguments, or an unknown keyword.",
    levels: always,
    mypy: ["call-arg", "call-overload", "misc", "arg-type"],
    pyright: ["reportCallIssue", "reportArgumentType", "reportGeneralTypeIssues"],
    example: `
def price(cents: int, unit: str) -> None: ...

price(3)`,
    mend: ["(3)", '(3, "EUR")'],
  },
  "arg-type": {
    summary: "An argument does not fit its parameter's type.",
    levels: always,
    mypy: [
      "arg-type",
      "call-overload",
      "type-var",
      "list-item",
      "dict-item",
      "typeddict-item",
      "return-value",
      "index",
      "misc",
    ],
    pyright: ["reportArgumentType", "reportCallIssue"],
    example: `
def price(cents: int) -> None: ...

price("3")`,
    mend: ['"3"', "3"],
  },
  "call-overload": {
    summary: "No overload accepts the arguments.",
    levels: always,
    mypy: ["call-overload", "arg-type", "call-arg", "type-var", "list-item", "dict-item", "index", "operator", "misc"],
    pyright: ["reportCallIssue", "reportArgumentType"],
    example: 'print(range("1", "5", "2", "0"))',
    mend: ['"1", "5", "2", "0"', "1, 5, 2"],
  },
  "not-callable": {
    summary: "A value that cannot be called is called.",
    levels: always,
    mypy: ["operator", "misc"],
    pyright: ["reportCallIssue", "reportGeneralTypeIssues"],
    example: `
total = 3
print(total())`,
    mend: ["total()", "total"],
  },
  "optional-call": {
    summary: "A value that may be None is called.",
    levels: always,
    mypy: ["misc", "operator"],
    pyright: ["reportOptionalCall"],
    example: `
from collections.abc import Callable

def finish(done: Callable[[], None] | None) -> None:
    done()`,
    mend: ["done()", "if done:\n        done()"],
  },
  "type-var": {
    summary: "A type breaks the bound or the constraints of a type variable.",
    levels: always,
    mypy: ["type-var", "arg-type", "misc", "valid-type"],
    pyright: ["reportInvalidTypeArguments", "reportArgumentType", "reportInvalidTypeForm", "reportGeneralTypeIssues"],
    example: `
class Counter[T: int]: ...

words: Counter[str]`,
    mend: ["[str]", "[bool]"],
  },
  abstract: {
    summary: "An abstract class or a protocol is instantiated.",
    levels: always,
    mypy: ["abstract", "misc"],
    pyright: ["reportAbstractUsage", "reportGeneralTypeIssues"],
    example: `
from abc import ABC, abstractmethod

class Shape(ABC):
    @abstractmethod
    def area(self) -> int: ...

class Dot(Shape): ...

Dot()`,
    mend: ["class Dot(Shape): ...", "class Dot(Shape):\n    def area(self) -> int: return 0"],
  },
  "type-abstract": {
    summary: "An abstract class is given where a class that can be instantiated is expected.",
    levels: optIn,
    mypy: ["type-abstract", "misc"],
    example: `
from collections.abc import Sized

def build(kind: type[Sized]) -> None: ...

build(Sized)`,
    mend: ["build(Sized)", "build(list)"],
  },
  "safe-super": {
    summary: "`super()` calls an abstract method that has no body.",
    levels: always,
    mypy: ["safe-super"],
    pyright: ["reportAbstractUsage", "reportAttributeAccessIssue"],
    example: `
from abc import ABC, abstractmethod

class Shape(ABC):
    @abstractmethod
    def area(self) -> int: ...

class Dot(Shape):
    def area(self) -> int:
        return super().area()`,
    mend: ["super().area()", "0"],
  },
  "invalid-super": {
    summary: "`super()` is used outside a method, or with arguments that do not belong together.",
    levels: always,
    mypy: ["misc", "arg-type", "call-arg"],
    pyright: ["reportGeneralTypeIssues", "reportArgumentType", "reportCallIssue"],
    example: 'print(super(int, "3"))',
    mend: ['"3"', "3"],
  },
  "invalid-isinstance": {
    summary: "`isinstance` or `issubclass` is given a type that cannot be tested at run time.",
    levels: always,
    mypy: ["misc", "arg-type"],
    pyright: ["reportArgumentType", "reportGeneralTypeIssues"],
    example: `
def is_batch(value: object) -> bool:
    return isinstance(value, list[int])`,
    mend: ["list[int]", "list"],
  },
  "func-returns-value": {
    summary: "The result of a function that returns only None is used.",
    levels: optIn,
    mypy: ["func-returns-value"],
    example: `
def save() -> None: ...

result = save()`,
    mend: ["result = save()", "save()"],
  },
  deprecated: {
    summary: "Something marked `@deprecated` is used.",
    levels: fromStrict,
    mypy: ["deprecated"],
    mypyFlag: "enable_error_code",
    pyright: ["reportDeprecated"],
    example: `
from typing_extensions import deprecated

@deprecated("Use total")
def amount() -> None: ...
def total() -> None: ...

amount()`,
    mend: ["\n\namount()", "\n\ntotal()"],
  },
} satisfies RuleFamily;
