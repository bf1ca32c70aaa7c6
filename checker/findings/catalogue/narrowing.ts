import { always, fromStrict, optIn, type RuleFamily, warns, warnsUntilStrict } from "./rule.ts";

export const narrowingRules = {
  "invalid-type-guard": {
    summary: "A type guard has no parameter to narrow.",
    levels: always,
    mypy: ["misc", "valid-type"],
    pyright: ["reportGeneralTypeIssues", "reportInvalidTypeForm"],
    example: `
from typing import TypeGuard

def is_text() -> TypeGuard[str]:
    raise NotImplementedError`,
    mend: ["is_text()", "is_text(value: object)"],
  },
  "narrowed-type-not-subtype": {
    summary: "The type in `TypeIs` is not a subtype of the parameter's.",
    levels: always,
    mypy: ["narrowed-type-not-subtype"],
    pyright: ["reportGeneralTypeIssues"],
    example: `
from typing_extensions import TypeIs

def is_text(value: int) -> TypeIs[str]:
    return isinstance(value, str)`,
    mend: ["value: int", "value: object"],
  },
  "unsound-type-guard": {
    summary: "The body of a type guard does not establish the type that it promises.",
    levels: warns,
    mypyLevel: "warning",
    example: `
from typing_extensions import TypeIs

def is_text(value: str | int) -> TypeIs[str]:
    return isinstance(value, int)`,
    mend: ["value, int", "value, str"],
  },
  "invalid-cast": {
    summary: "A cast is between types that share no value.",
    levels: optIn,
    pyright: ["reportInvalidCast"],
    example: `
from typing import cast

def label(size: int) -> str:
    return cast(str, size)`,
    mend: ["cast(str, size)", "str(size)"],
  },
  "redundant-cast": {
    summary: "A value is cast to the type that it already has.",
    levels: fromStrict,
    mypy: ["redundant-cast"],
    mypyFlag: "warn_redundant_casts",
    pyright: ["reportUnnecessaryCast"],
    example: `
from typing import cast

def double(size: int) -> int:
    return cast(int, size) * 2`,
    mend: ["cast(int, size)", "size"],
  },
  unreachable: {
    summary: "Code can never run.",
    levels: optIn,
    mypy: ["unreachable"],
    mypyFlag: "warn_unreachable",
    pyright: ["reportUnreachable"],
    example: `
def show(size: int) -> None:
    if size is None:
        print("unknown")`,
    mend: ["size: int", "size: int | None"],
  },
  "unreachable-except": {
    summary: "An `except` clause never runs, because an earlier one catches its exceptions.",
    levels: always,
    pyright: ["reportUnusedExcept"],
    example: `
try:
    print(int("3"))
except Exception:
    pass
except ValueError:
    pass`,
    mend: ["Exception", "OSError"],
  },
  "exhaustive-match": {
    summary: "A `match` statement leaves some values unhandled.",
    levels: fromStrict,
    mypy: ["exhaustive-match"],
    mypyFlag: "enable_error_code",
    pyright: ["reportMatchNotExhaustive"],
    example: `
def show(size: int | str) -> None:
    match size:
        case int():
            print(size)`,
    mend: ["int():", "int() | str():"],
  },
  "comparison-overlap": {
    summary: "A comparison is between types that share no value.",
    levels: fromStrict,
    mypy: ["comparison-overlap"],
    mypyFlag: "strict_equality",
    pyright: ["reportUnnecessaryComparison"],
    example: `
def is_small(size: int) -> bool:
    return size == "1"`,
    mend: ['"1"', "1"],
  },
  "unnecessary-contains": {
    summary: "An `in` test looks for a value that the container cannot hold.",
    levels: fromStrict,
    mypy: ["comparison-overlap"],
    mypyFlag: "strict_equality",
    pyright: ["reportUnnecessaryContains"],
    example: `
def is_small(size: int) -> bool:
    return size in ("1", "2")`,
    mend: ['"1", "2"', "1, 2"],
  },
  "unnecessary-isinstance": {
    summary: "An `isinstance` or `issubclass` test always gives the same answer.",
    levels: fromStrict,
    pyright: ["reportUnnecessaryIsInstance"],
    example: `
def is_number(size: int) -> bool:
    return isinstance(size, int)`,
    mend: ["size: int", "size: object"],
  },
  "redundant-expr": {
    summary: "An operand of `and` or `or`, or a condition in an expression, always has the same truth.",
    levels: optIn,
    mypy: ["redundant-expr"],
    mypyFlag: "enable_error_code",
    example: `
def is_large(size: int) -> bool:
    return isinstance(size, int) and size > 9`,
    mend: ["isinstance(size, int) and size", "size"],
  },
  "truthy-bool": {
    summary: "An object with neither `__bool__` nor `__len__` is used as a condition.",
    levels: optIn,
    mypy: ["truthy-bool"],
    mypyFlag: "enable_error_code",
    example: `
class Cart: ...

def show(cart: Cart) -> None:
    if cart:
        print(cart)`,
    mend: ["cart: Cart", "cart: Cart | None"],
  },
  "truthy-function": {
    summary: "A function is used as a condition without being called.",
    levels: fromStrict,
    mypy: ["truthy-function"],
    pyright: ["reportUnnecessaryComparison"],
    example: `
def is_open() -> bool: return True

if is_open:
    print("open")`,
    mend: ["if is_open", "if is_open()"],
  },
  "truthy-iterable": {
    summary: "An `Iterable` is used as a condition, though an empty generator is true.",
    levels: optIn,
    mypy: ["truthy-iterable"],
    mypyFlag: "enable_error_code",
    example: `
from collections.abc import Iterable

def show(sizes: Iterable[int]) -> None:
    if sizes:
        print(*sizes)`,
    mend: ["Iterable[int]", "list[int]"],
  },
  "assert-always-true": {
    summary: "An assertion tests a non-empty tuple, so it cannot fail.",
    levels: warnsUntilStrict,
    pyright: ["reportAssertAlwaysTrue"],
    example: `
def check(size: int) -> None:
    assert (size > 0, "too small")`,
    mend: ['(size > 0, "too small")', 'size > 0, "too small"'],
  },
} satisfies RuleFamily;
