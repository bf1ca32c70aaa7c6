import type { Presence } from "../values/phrases.ts";
import { counted, theValue } from "../values/phrases.ts";
import { kind } from "../values/problem.ts";
import type { ShownType } from "../values/wording.ts";
import { apart, words } from "../values/wording.ts";

const WITHOUT_ITEM_METHOD: Readonly<Record<string, string>> = {
  __getitem__: "cannot be indexed",
  __setitem__: "does not support item assignment",
  __delitem__: "does not support item deletion",
};

/** Problems with an operation that a value does not support. */
export const operationProblems = {
  unsupportedOperands: kind(
    "operator",
    (name: string, first: ShownType, second: ShownType) =>
      words`Operator "${name}" is not supported between ${first} and ${second}`,
  ),
  unsupportedOperand: kind(
    "operator",
    (operator: string, operand: ShownType) => words`Operator "${operator}" is not supported for ${operand}`,
  ),
  noneAsRightOperand: kind(
    "operator",
    (value: string | null, operator: string) =>
      words`${theValue(value)} may be None, which does not support "${operator}" here`,
  ),
  noneAsUnaryOperand: kind(
    "optional-operand",
    (operator: string) => words`Operator "${operator}" is not supported for "None"`,
  ),
  noneAsContainer: kind(
    "optional-operand",
    (operator: string, item: ShownType) => words`Operator "${operator}" is not supported between ${item} and "None"`,
  ),
  noneAsLeftOperand: kind(
    "optional-operand",
    (value: string | null, operator: string) =>
      words`${theValue(value)} may be None, which does not support "${operator}" here`,
  ),
  invalidIndex: kind(
    "index",
    (index: ShownType, receiver: ShownType) => words`${apart(index)} is not a valid index for ${apart(receiver)}`,
    { pyright: "reportArgumentType" },
  ),
  indexOutOfRange: kind(
    "index",
    (position: number, tuple: ShownType) => words`Index ${position} is out of range for ${tuple}`,
    { mypy: "misc", pyright: "reportGeneralTypeIssues" },
  ),
  itemAccessUnsupported: kind(
    "index",
    (receiver: ShownType, method: string) => words`A value of type ${receiver} ${WITHOUT_ITEM_METHOD[method]}`,
  ),
  noneIndexed: kind(
    "optional-subscript",
    (name: string | null, presence: Presence) => words`${theValue(name)} ${presence} None, which cannot be indexed`,
  ),
  notIterable: kind(
    "not-iterable",
    (member: ShownType, what: "an asynchronous iterable" | "iterable") =>
      words`A value of type ${member} is not ${what}`,
  ),
  noneIterated: kind(
    "optional-iterable",
    (name: string | null, presence: Presence, what: "an asynchronous iterable" | "iterable") =>
      words`${theValue(name)} ${presence} None, which is not ${what}`,
  ),
  truthUnsupported: kind(
    "operator",
    (type: ShownType) => words`A value of type ${type} has no truth value, as its "__bool__" does not return "bool"`,
    { pyright: "reportGeneralTypeIssues" },
  ),
  notAwaitable: kind("not-awaitable", (member: ShownType) => words`A value of type ${member} cannot be awaited`),
  outsideAsyncFunction: kind(
    "await-not-async",
    (what: string) => words`"${what}" is allowed only inside an "async def"`,
  ),
  notContextManager: kind(
    "context-manager",
    (member: ShownType, method: string) => words`${member} is not a context manager, as it has no suitable "${method}"`,
  ),
  noneAsContextManager: kind(
    "optional-context-manager",
    (name: string | null, presence: Presence) =>
      words`${theValue(name)} ${presence} None, which is not a context manager`,
  ),
  unhashable: kind("unhashable", (type: ShownType) => words`A value of type ${type} is not hashable`),
  conversionNeedsNumber: kind(
    "str-format",
    (letter: string, type: ShownType) => words`"%${letter}" needs a number, not ${type}`,
  ),
  conversionNeedsBytes: kind(
    "str-format",
    (letter: string, type: ShownType) => words`In bytes, "%${letter}" needs bytes, not ${type}`,
  ),
  presentationUnfit: kind(
    "str-format",
    (letter: string, type: ShownType) => words`A value of type ${type} cannot be formatted with ":${letter}"`,
  ),
  formatKeyMissing: kind("str-format", (missing: string) => words`The format string needs the key "${missing}"`),
  formatValueCount: kind(
    "str-format",
    (wanted: number, given: number) => words`The format string takes ${counted(wanted, "value")}, not ${given}`,
  ),
  unknownConversion: kind("str-format", (unknown: string) => words`"${unknown}" is not a conversion`),
  unpairedBrace: kind("str-format", () => words`The format string has a brace without a partner`),
  formatFieldLacksArgument: kind("str-format", (key: string) => words`No argument is given for the field "{${key}}"`),
  formatArgumentUnused: kind("str-format", (unused: string) => words`The format string has no field "{${unused}}"`),
  bytesFormatted: kind(
    "str-bytes-safe",
    () => words`Formatting "bytes" gives "b'...'"; decode it, or ask for its repr`,
  ),
};
