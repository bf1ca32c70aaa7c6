import type { Count } from "../values/phrases.ts";
import { notAssignable } from "../values/phrases.ts";
import { kind } from "../values/problem.ts";
import type { ShownType } from "../values/wording.ts";
import { apart, whereTheyDiffer, words } from "../values/wording.ts";

/** Problems with a value that is assigned, returned, yielded or raised. */
export const valueProblems = {
  stringUnpacked: kind("unpacking", () => words`A string is unpacked into its characters`, { mypy: "str-unpack" }),
  setterRefusesValue: kind(
    "assignment",
    (name: string, value: ShownType) => words`The setter of "${name}" cannot be called with ${value}`,
  ),
  itemMismatch: kind(
    "assignment",
    (given: ShownType, wanted: ShownType, receiver: ShownType) =>
      words`${given} is not assignable to an item of ${apart(receiver)}, which is ${wanted}${whereTheyDiffer(given, wanted)}`,
  ),
  fieldDefaultMismatch: kind(
    "assignment",
    (given: ShownType, wanted: ShownType) =>
      words`The default ${given} is not assignable to ${wanted}${whereTheyDiffer(given, wanted)}`,
  ),
  enumValueMismatch: kind(
    "assignment",
    (given: ShownType, wanted: ShownType) =>
      words`${given} is not assignable to "_value_", which is ${wanted}${whereTheyDiffer(given, wanted)}`,
  ),
  parameterDefaultMismatch: kind(
    "assignment",
    (given: ShownType, wanted: ShownType, name: string) =>
      words`The default ${given} is not assignable to parameter "${name}", which is ${wanted}${whereTheyDiffer(given, wanted)}`,
  ),
  classReassigned: kind("assignment", (name: string) => words`"${name}" is a class, and cannot be assigned to`, {
    mypy: "misc",
  }),
  variableMismatch: kind("assignment", (given: ShownType, wanted: ShownType, name: string) =>
    notAssignable(given, words`"${name}"`, wanted),
  ),
  attributeMismatch: kind(
    "assignment",
    (given: ShownType, wanted: ShownType, name: string) => notAssignable(given, words`attribute "${name}"`, wanted),
    { pyright: "reportAttributeAccessIssue" },
  ),
  noReturnCanEnd: kind("return", () => words`This function is declared never to return, but can reach its end`),
  endsWithoutReturn: kind("return", (wanted: ShownType) => words`The function can end without returning ${wanted}`),
  returnFromNoReturn: kind("return-value", () => words`This function is declared never to return`),
  returnValueMissing: kind("return-value", (wanted: ShownType) => words`A return value of type ${wanted} is expected`),
  returnMismatch: kind(
    "return-value",
    (given: ShownType, wanted: ShownType) =>
      words`Returns ${given}, but the declared return type is ${wanted}${whereTheyDiffer(given, wanted)}`,
  ),
  emptyBody: kind(
    "empty-body",
    (wanted: ShownType) => words`The body is empty, but the function must return ${wanted}`,
  ),
  yieldMismatch: kind(
    "invalid-yield",
    (given: ShownType, wanted: ShownType) =>
      words`Yields ${given}, but the generator yields ${wanted}${whereTheyDiffer(given, wanted)}`,
  ),
  sendMismatch: kind(
    "invalid-yield",
    (given: ShownType, wanted: ShownType) =>
      words`The generator is sent ${given}, but the inner one takes ${wanted}${whereTheyDiffer(given, wanted)}`,
  ),
  raisedNonException: kind(
    "invalid-exception",
    (member: ShownType) => words`${member} does not derive from "BaseException"`,
  ),
  caughtNonException: kind("invalid-exception", (member: ShownType) => words`${member} is not an exception class`),
  exceptStarOfGroup: kind("invalid-exception", () => words`"except*" cannot catch an exception group`),
  doubleStarItemNotMapping: kind(
    "unpacking",
    (type: ShownType) => words`The value after "**" must be a mapping, not ${type}`,
  ),
  unpackedCountDiffers: kind(
    "unpacking",
    (wanted: Count, value: ShownType) =>
      words`Expected ${wanted.isMinimum ? "at least " : ""}${wanted.count} values to unpack, but the value is ${value}`,
  ),
  assertedTypeDiffers: kind(
    "assert-type",
    (given: ShownType, wanted: ShownType) => words`The type is ${given}, not ${wanted}`,
  ),
  revealedLocal: kind("reveal-type", (name: string, type: ShownType) => words`Revealed type of "${name}" is ${type}`),
  revealedType: kind("reveal-type", (type: ShownType) => words`Revealed type is ${type}`),
};
