/** TypedDicts are compared by their items. */

import {
  allItems,
  isTypedDict,
  shapeOf,
  type TypedDictItem,
  typedDictExtraItems,
  typedDictItems,
} from "../program/typed-dict-shapes.ts";
import { ClassFlag } from "../types/classes.ts";
import { Known } from "../types/known.ts";
import { printTypes } from "../types/print.ts";
import { type Instance, Kind, type Type } from "../types/types.ts";
import { unionOf } from "../types/unions.ts";
import { objectType, stdInstance, strType } from "../types/universe.ts";
import { isAssignable, isEquivalent } from "./assign.ts";
import { compareStructurally } from "./protocols.ts";
import type { Solver } from "./solver.ts";

/** An open TypedDict may have any other key, of any type. */
export function extraOrOpen(instance: Instance): TypedDictItem {
  return typedDictExtraItems(instance) ?? { type: objectType(), isRequired: false, isReadOnly: true };
}

export type ItemDifference = "type" | "invariant" | "read-only" | "required" | "not-required";

export function itemDifference(
  given: TypedDictItem,
  wanted: TypedDictItem,
  solver: Solver | null,
): ItemDifference | null {
  if (wanted.isRequired && !given.isRequired) return "required";
  if (wanted.isReadOnly) return isAssignable(given.type, wanted.type, solver) ? null : "type";
  if (given.isReadOnly) return "read-only";
  if (given.isRequired && !wanted.isRequired) return "not-required";
  if (isEquivalent(given.type, wanted.type, solver)) return null;
  return isAssignable(given.type, wanted.type) ? "invariant" : "type";
}

interface Difference {
  /** Null for the extra items. */
  readonly key: string | null;
  readonly kind: ItemDifference;
  readonly given: TypedDictItem;
  readonly wanted: TypedDictItem;
}

function firstDifference(source: Instance, target: Instance, solver: Solver | null): Difference | null {
  const [own, required] = [typedDictItems(source), typedDictItems(target)];
  const [ownExtra, wantedExtra] = [extraOrOpen(source), extraOrOpen(target)];
  const compare = (key: string | null, given: TypedDictItem, wanted: TypedDictItem): Difference | null => {
    const kind = itemDifference(given, wanted, solver);
    return kind && { key, kind, given, wanted };
  };
  for (const [key, wanted] of required) {
    if (shapeOf(target).isPartial && !own.has(key)) continue;
    const difference = compare(key, own.get(key) ?? ownExtra, wanted);
    if (difference !== null) return difference;
  }
  if (typedDictExtraItems(target) === null) return null;
  for (const [key, given] of own) {
    const difference = required.has(key) ? null : compare(key, given, wantedExtra);
    if (difference !== null) return difference;
  }
  return compare(null, ownExtra, wantedExtra);
}

/** The value type of the `dict` that a TypedDict is, when every key can be set and deleted alike. */
export function dictValueType(instance: Instance): Type | null {
  const extra = typedDictExtraItems(instance);
  if (extra === null || extra.type.kind === Kind.Never) return null;
  return allItems(instance)?.every((item) => itemDifference(item, { ...extra, isReadOnly: false }, null) === null)
    ? extra.type
    : null;
}

/** At least one side is a TypedDict. Undefined leaves the question to the nominal rules. */
export function assignTypedDict(source: Instance, target: Instance, solver: Solver | null): boolean | undefined {
  if (!source.cls.has(ClassFlag.TypedDict)) return source.cls.has(ClassFlag.UnknownBase);
  if (target.cls.has(ClassFlag.TypedDict)) {
    const open = solver?.mentionsOwn(target) || solver?.mentionsOwn(source) ? solver : null;
    return compareStructurally(source, target, open, () => firstDifference(source, target, open) === null);
  }
  const items = allItems(source);
  if (items === null) return undefined;
  const value = dictValueType(source);
  const view = stdInstance(
    value ? Known.Dict : Known.Mapping,
    strType(),
    value ?? unionOf(items.map((item) => item.type)),
  );
  return isAssignable(view, target, solver) || undefined;
}

export function explainTypedDict(source: Instance, target: Instance): string[] {
  const difference = isTypedDict(source) ? firstDifference(source, target, null) : null;
  if (difference === null) return [];
  const { key, kind, given, wanted } = difference;
  const subject = key === null ? "extra items" : `key "${key}"`;
  if (key !== null && !typedDictItems(source).has(key)) return [`${subject} is missing`];
  const [first, second] = printTypes(given.type, wanted.type);
  if (kind === "type") return [`${subject}: "${first}" is not assignable to "${second}"`];
  if (kind === "invariant")
    return [`${subject} is writable, so "${first}" must be exactly "${second}"; "ReadOnly" would allow it`];
  return [
    `${subject} must be ${kind === "read-only" ? "writable" : kind === "required" ? "required" : "not required"}`,
  ];
}
