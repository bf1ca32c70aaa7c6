import { expect, test } from "vitest";
import { checkProject, openProject } from "../support/project.mjs";

/** The trail of the one finding in a file, as "line: message". */
function trailOf(source) {
  const findings = checkProject(openProject({ "main.py": source.slice(1) }));
  expect(findings).toHaveLength(1);
  return findings[0].related.filter(({ isTrail }) => isTrail).map(({ line, message }) => `${line}: ${message}`);
}

test("a value that was never narrowed has no trail", () => {
  expect(
    trailOf(`
def f(name: str | None) -> None:
    name.upper()`),
  ).toEqual([]);
});

test("an assignment to a prefix ends the narrowing of a path", () => {
  expect(
    trailOf(`
class Order:
    coupon: str | None
def f(order: Order, other: Order) -> None:
    if order.coupon is not None:
        order = other
        order.coupon.upper()`),
  ).toEqual([
    '2: "coupon" is declared as "str | None"',
    '4: narrowed to "str" by this check',
    '5: narrowing ended here, because "order" was reassigned',
  ]);
});

test("each guard that narrowed the value is a step", () => {
  expect(
    trailOf(`
def f(key: int | str | bytes | None) -> None:
    if key is None:
        return
    if isinstance(key, (int, str)):
        key.upper()`),
  ).toEqual([
    '1: "key" is declared as "int | str | bytes | None"',
    '2: narrowed to "int | str | bytes" where this check is false',
    '4: narrowed to "int | str" by this check',
  ]);
});

test("the branch that lets the type in is named", () => {
  expect(
    trailOf(`
def f(retry: bool) -> int:
    if retry:
        size = None
    else:
        size = 1
    return size`),
  ).toEqual(['3: assigned a value of type "None" here; this branch lets "None" through']);
});

test("a check that does not leave protects nothing", () => {
  expect(
    trailOf(`
def f(name: str | None) -> None:
    if name is None:
        print("missing")
    name.upper()`),
  ).toEqual([
    '1: "name" is declared as "str | None"',
    '2: narrowed to "str" where this check is false, but the other outcome leads here too',
  ]);
});

test("a type guard that widens is named", () => {
  expect(
    trailOf(`
from typing import TypeGuard
def is_scalar(value: object) -> TypeGuard[int | str]:
    return isinstance(value, (int, str))
def f(name: str) -> str:
    if is_scalar(name):
        print(name)
    return name`),
  ).toEqual([
    '4: "name" is declared as "str"',
    '5: widened to "int | str" by this type guard; this branch lets "int" through',
  ]);
});

test("a closure loses narrowing to a later assignment", () => {
  expect(
    trailOf(`
def f(name: str | None) -> None:
    assert name is not None
    def shout() -> str:
        return name.upper()
    name = None`),
  ).toEqual([
    '1: "name" is declared as "str | None"',
    '2: narrowed to "str" by this check',
    '5: narrowing does not reach into "shout", because "name" is reassigned here',
  ]);
});

test("unreachable code names the patterns that left nothing", () => {
  expect(
    trailOf(`
# narrowgate: unreachable=error
def f(key: int | str) -> None:
    match key:
        case int():
            pass
        case str():
            pass
        case _:
            print(key)`),
  ).toEqual([
    '2: "key" is declared as "int | str"',
    '4: narrowed to "str" where this pattern does not match',
    '6: this pattern matches every value of type "str"',
  ]);
});

test("a long history keeps the declaration and the latest steps", () => {
  const digits = Array.from({ length: 10 }, (_, digit) => digit);
  const trail = trailOf(`
from typing import Literal
def f(digit: Literal[${digits}] | None) -> None:
${digits.map((digit) => `    assert digit != ${digit}`).join("\n")}
    digit.real`);
  expect(trail.map((step) => Number.parseInt(step, 10))).toEqual([2, 8, 9, 10, 11, 12]);
});

test.for([
  ["a variable key", "if stock[sku] is not None:", "sku = other", "stock[sku]"],
  ["a constant key", "if stock[TEA] is not None:", "stock = {}", "stock[TEA]"],
  ["a lookup's key", "if stock.get(sku) is not None:", "sku = other", "stock[sku]"],
  ["a lookup's container", 'if stock.get("tea"):', "stock = {}", 'stock["tea"]'],
  ["an operand of `in`", "if None not in (low, high):", "low = stock[sku]", "low"],
  ["an operand of `all`", "if all([low, high]):", "high = stock[sku]", "high"],
])("an assignment ends the narrowing through %s", ([, guard, assignment, use]) => {
  const trail = trailOf(`
TEA = "tea"
def f(stock: dict[str, int | None], sku: str, other: str, low: int | None, high: int | None) -> None:
    ${guard}
        ${assignment}
        ${use}.bit_length()`);
  expect(trail).toContainEqual(expect.stringMatching(/^3: narrowed to "int"/));
  expect(trail).toContain(`4: narrowing ended here, because "${assignment.split(" ")[0]}" was reassigned`);
});

test("a method that may replace an entry ends its narrowing", () => {
  expect(
    trailOf(`
def f(cells: list[int | None], index: int) -> None:
    if cells[index] is not None:
        cells.reverse()
        cells[index].bit_length()`),
  ).toEqual(['2: narrowed to "int" by this check', "3: narrowing ended here, because this call may change the entry"]);
});
