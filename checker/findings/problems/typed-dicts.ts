import { notAssignable, quotedNames } from "../values/phrases.ts";
import { kind } from "../values/problem.ts";
import type { ShownType } from "../values/wording.ts";
import { words } from "../values/wording.ts";

const ITEM_CHANGES = {
  type: "change its type",
  invariant: "change its type, as it is not read-only",
  "read-only": "become read-only",
  required: "stop being required",
  "not-required": "become required",
};

/** Problems with defining and using a TypedDict. */
export const typedDictProblems = {
  itemRequiredAndNot: kind("invalid-typeddict", () => words`An item cannot be both "Required" and "NotRequired"`),
  itemFinalOrClassVariable: kind("invalid-typeddict", () => words`An item cannot be "Final" or "ClassVar"`),
  extraItemsQualified: kind(
    "invalid-typeddict",
    () => words`Extra items can be "ReadOnly", and have no other qualifier`,
  ),
  closedWithExtraItems: kind("invalid-typeddict", () => words`"closed" and "extra_items" cannot both be given`),
  typedDictUnknownKeyword: kind("invalid-typeddict", (name: string) => words`A TypedDict takes no keyword "${name}"`),
  typedDictFlagNotBoolean: kind("invalid-typeddict", (name: string) => words`"${name}" must be True or False`),
  typedDictArity: kind("invalid-typeddict", () => words`"TypedDict" takes a string literal and a dictionary of items`),
  itemsNotDisplay: kind("invalid-typeddict", () => words`The items must be a dictionary display`),
  definedKeyNotLiteral: kind("invalid-typeddict", () => words`A key must be a string literal`),
  itemHasValue: kind("invalid-typeddict", () => words`An item of a TypedDict cannot have a value`),
  typedDictHoldsOtherStatement: kind("invalid-typeddict", () => words`A TypedDict can hold only annotated items`),
  typedDictOrdinaryBase: kind(
    "invalid-typeddict",
    () => words`Every base of a TypedDict must be a TypedDict or "Generic"`,
  ),
  inheritedKeyChanged: kind(
    "invalid-typeddict",
    (key: string, base: string, change: keyof typeof ITEM_CHANGES) =>
      words`Key "${key}" of "${base}" cannot ${ITEM_CHANGES[change]}`,
    { pyright: "reportIncompatibleVariableOverride" },
  ),
  keyAddedToClosed: kind(
    "invalid-typeddict",
    (key: string, base: string) => words`"${base}" is closed, so key "${key}" cannot be added`,
  ),
  keyOutsideExtraItems: kind(
    "invalid-typeddict",
    (key: string, base: string) => words`Key "${key}" does not fit the extra items of "${base}"`,
  ),
  typedDictReopened: kind(
    "invalid-typeddict",
    (base: string) => words`"${base}" limits its extra items, so a subclass cannot be open`,
  ),
  extraItemsChanged: kind(
    "invalid-typeddict",
    (base: string) => words`The extra items of "${base}" can be narrowed only, and only if they are read-only`,
  ),
  keyNotString: kind(
    "typeddict-item",
    (className: string, keyType: ShownType) => words`A key of "${className}" must be a string, not ${keyType}`,
  ),
  keyValueMismatch: kind("typeddict-item", (given: ShownType, wanted: ShownType, key: string, className: string) =>
    notAssignable(given, words`key "${key}" of "${className}"`, wanted),
  ),
  unpackedNonTypedDict: kind(
    "typeddict-item",
    (className: string, source: ShownType) =>
      words`Only a TypedDict can be unpacked into "${className}", not ${source}`,
  ),
  unknownKeyRead: kind("typeddict-item", (className: string, key: string) => words`"${className}" has no key "${key}"`),
  keysMissing: kind(
    "typeddict-item",
    (className: string, keys: readonly string[]) =>
      words`Missing key${keys.length > 1 ? "s" : ""} ${quotedNames(keys)} for "${className}"`,
  ),
  requiredKeyDeleted: kind(
    "typeddict-item",
    (key: string, className: string) => words`Key "${key}" of "${className}" is required, and cannot be deleted`,
  ),
  unknownKeyWritten: kind(
    "typeddict-unknown-key",
    (className: string, key: string) => words`"${className}" has no key "${key}"`,
  ),
  keyMayBeMissing: kind(
    "typeddict-not-required",
    (key: string, className: string) => words`Key "${key}" of "${className}" is not required, and may be missing`,
  ),
  readOnlyKey: kind(
    "typeddict-readonly-mutated",
    (key: string, className: string) => words`Key "${key}" of "${className}" is read-only`,
  ),
  keyNotLiteral: kind(
    "literal-required",
    (className: string) => words`A key of "${className}" must be a string literal`,
  ),
};
