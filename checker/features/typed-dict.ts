import type { Context } from "../inference/context.ts";
import type { Solver } from "../relations/solver.ts";
import type { Use } from "../relations/variance.ts";
import type { DictNode, Expression, SubscriptNode } from "../syntax/tree.ts";
import type { ClassInfo } from "../types/classes.ts";
import type { Parameter } from "../types/signatures.ts";
import { type Instance, type Type, unknownType } from "../types/types.ts";

export interface TypedDictItem {
  readonly type: Type;
  readonly isRequired: boolean;
  readonly isReadOnly: boolean;
}

/** The items, inherited ones included, with the instance's type arguments applied. */
export function typedDictItems(_instance: Instance): ReadonlyMap<string, TypedDictItem> {
  return new Map();
}

/** What any other key may hold: Never for a closed TypedDict, and null for an ordinary open one. */
export function typedDictExtraItems(_instance: Instance): TypedDictItem | null {
  return null;
}

/** At least one side is a TypedDict. Undefined leaves the question to the nominal rules. */
export function assignTypedDict(_source: Instance, _target: Instance, _solver: Solver | null): boolean | undefined {
  return undefined;
}

export function explainTypedDict(_source: Instance, _target: Instance): string[] {
  return [];
}

export function typedDictUses(_cls: ClassInfo): [Type, Use][] {
  return [];
}

/** One keyword-only parameter for each item, and `**kwargs` for extra items. */
export function typedDictKeywords(_instance: Instance): Parameter[] {
  return [];
}

/** Null if the display fits none of them, unless `isLastResort`, when it may report why and return one. */
export function inferTypedDictDisplay(
  _cx: Context,
  _node: DictNode,
  expected: readonly Instance[],
  _isLastResort: boolean,
): Type | null {
  return expected[0];
}

export function typedDictItemType(_instance: Instance, _key: Type): Type | null {
  return null;
}

export function readTypedDictItem(_cx: Context, _node: SubscriptNode, _instance: Instance, _key: Type): Type {
  return unknownType;
}

/** Returns the type that the item is narrowed to, or Unknown for none. */
export function writeTypedDictItem(
  _cx: Context,
  _node: SubscriptNode,
  _instance: Instance,
  _key: Type,
  _value: Type,
  _source: Expression | null,
): Type {
  return unknownType;
}

export function deleteTypedDictItem(_cx: Context, _node: SubscriptNode, _instance: Instance, _key: Type): void {}
