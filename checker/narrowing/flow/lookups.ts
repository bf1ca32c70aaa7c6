// A *lookup* is a call of a mapping's `get`. Where it cannot have given its default, the entry is there:
//
//     if options.get("limit") is not None:
//         options["limit"]  # not None

import { callSpecialMethod } from "../../calls/calls.ts";
import { argumentsAs } from "../../calls/iteration.ts";
import { findMember } from "../../members/members.ts";
import type { Context } from "../../program/context.ts";
import {
  ensureReference,
  findReference,
  forgetEntries,
  isVariableKey,
  keyOf,
  narrowedType,
  type Reference,
} from "../../program/references.ts";
import { isTypedDict, itemForKey, typedDictExtraItems } from "../../program/typed-dict-shapes.ts";
import { hasPlainArguments } from "../../syntax/tree/forms.ts";
import type { CallNode, Expression, SubscriptNode } from "../../syntax/tree/tree.ts";
import { Syntax } from "../../syntax/tree/tree.ts";
import { Known } from "../../types/known.ts";
import { concrete, isObject, nominal, stringValue } from "../../types/nominal.ts";
import type { Type } from "../../types/types.ts";
import { Kind, neverType } from "../../types/types.ts";
import { filterUnion, isNone, membersOf, readEach, someMember, union, unionOf } from "../../types/unions.ts";
import { noneType } from "../../types/universe.ts";
import { narrowByTruth } from "../filters/truthiness.ts";
import { mayOverlap, narrowMembers } from "../filters/type-parts.ts";
import { Branch, declaresByFirstValue, isPath, operandType, withFact } from "./split.ts";

export interface Lookup {
  readonly entry: SubscriptNode;
  readonly fallback: Expression | null;
  /** In `a.get("b", {}).get("c")`, the first lookup. Its default has no entries, so it succeeded if this one did. */
  readonly outer: Lookup | null;
}

export function entryNode(object: Expression, index: Expression): SubscriptNode {
  return { kind: Syntax.Subscript, object, index, start: object.start, end: index.end };
}

/** Judges by form alone. */
export function lookupOf(node: Expression): Lookup | null {
  return methodWithKey(node, "get");
}

function methodWithKey(node: Expression, method: string): Lookup | null {
  if (node.kind !== Syntax.Call || node.callee.kind !== Syntax.Attribute || node.callee.name.id !== method) return null;
  if (!hasPlainArguments(node, 1) && !hasPlainArguments(node, 2)) return null;
  const outer = method === "get" ? lookupOf(node.callee.object) : null;
  if (outer !== null && !isEmptyDisplay(outer.fallback)) return null;
  const entry = entryNode(outer?.entry ?? node.callee.object, node.args[0].value);
  return isPath(entry) ? { entry, fallback: node.args[1]?.value ?? null, outer } : null;
}

function isEmptyDisplay(node: Expression | null): boolean {
  if (node?.kind === Syntax.Dict) return node.entries.length === 0;
  return (node?.kind === Syntax.List || node?.kind === Syntax.Tuple) && node.items.length === 0;
}

/** Whether `get`, `in` and a subscript are known to agree with each other. */
function isPlainMapping(type: Type): boolean {
  const cls = nominal(type)?.cls;
  if (cls === undefined || !cls.derivesFromKnown(Known.Mapping) || findMember(cls, "__missing__") !== null)
    return false;
  return ["get", "__getitem__", "__contains__"].every(
    (name) => findMember(cls, name)?.owner.module.location.origin === "stdlib",
  );
}

/** What an entry holds if it is there. Null if the container is no plain mapping, or says nothing of it. */
function declaredEntry(branch: Branch, entry: SubscriptNode): Type | null {
  const keys = membersOf(branch.typeOf(entry.index)).map(stringValue);
  const container = concrete(branch.typeOf(entry.object));
  const type = readEach(container, (member) => {
    if (member.kind === Kind.Any && container.kind === Kind.Union) return member;
    if (isTypedDict(member))
      return unionOf(keys.map((key) => (key === null ? null : itemForKey(member, key)?.type) ?? neverType));
    // A subclass may give more than its base promises, as `ConfigParser` does.
    const key = isPlainMapping(member) ? argumentsAs(member, Known.Mapping)?.[0] : undefined;
    const value = key && callSpecialMethod(member, "__getitem__", [key]);
    return !value || value.kind === Kind.Any ? null : value;
  });
  return type?.kind === Kind.Never ? null : type;
}

/** Records that an entry is there, and perhaps more about its value. */
export function proveEntry(branch: Branch, entry: SubscriptNode, narrowed: Type | null = null): void {
  const declared = branch.flow.isReachable && isPath(entry) ? declaredEntry(branch, entry) : null;
  if (declared === null) return;
  const reference = ensureReference(branch.cx, entry) as Reference;
  if (narrowed === null && branch.flow.get(reference.slot) !== undefined) return;
  const before = branch.factFor(reference, declared);
  // The outcome is left out, since the test as a whole is not about this entry's path.
  const fact = before.narrowed(narrowed ?? before.type, branch.origin, null);
  fact.isIndirect = true;
  reference.lastNarrowed[Number(branch.holds)] = fact;
  branch.flow = withFact(branch.cx, branch.flow, reference, fact);
}

function proveLookup(branch: Branch, { entry, outer }: Lookup, narrowed: Type | null): void {
  if (outer !== null) proveLookup(branch, outer, null);
  proveEntry(branch, entry, narrowed);
}

function fallbackOf(branch: Branch, { fallback }: Lookup): Type {
  return fallback === null ? noneType() : branch.typeOf(fallback);
}

/**
 * What a lookup gives for each of several TypedDicts. As with `in`, one that does not list the key is taken to lack it
 * if another lists it. Null for any other container.
 */
function resultsByMember(branch: Branch, lookup: Lookup): Map<Type, Type> | null {
  const members = membersOf(concrete(branch.typeOf(lookup.entry.object)));
  const key = members.length > 1 ? stringValue(branch.typeOf(lookup.entry.index)) : null;
  if (key === null || lookup.outer !== null || !members.every(isTypedDict)) return null;
  const items = members.map((member) => itemForKey(member, key));
  if (items.every((item) => item === null)) return null;
  const results = items.map((item) =>
    item?.isRequired ? item.type : union(item?.type ?? neverType, fallbackOf(branch, lookup)),
  );
  return new Map(members.map((member, index) => [member, results[index]]));
}

/** The type of a lookup for the purpose of a test. */
export function testedLookup(branch: Branch, lookup: Lookup, inferred: Type): Type {
  const results = someMember(inferred, (member) => member.kind === Kind.Any || isObject(member))
    ? resultsByMember(branch, lookup)
    : null;
  return results === null ? inferred : unionOf([...results.values()]);
}

/** A test has left `narrowed` of a lookup's type. */
export function narrowByLookup(branch: Branch, lookup: Lookup, narrowed: Type): void {
  if (narrowed.kind === Kind.Never || declaresByFirstValue(branch.cx)) return;
  const { object } = lookup.entry;
  const results = resultsByMember(branch, lookup);
  if (results !== null) {
    branch.narrowIndirectly(object, (whole) => {
      const kept = narrowMembers(whole, (member) =>
        mayOverlap(results.get(member) ?? narrowed, narrowed) ? member : null,
      );
      return kept.kind === Kind.Never ? whole : kept;
    });
  }
  const fallback = fallbackOf(branch, lookup);
  // An Any that is left once None has been ruled out stands for the entry.
  const left = isNone(fallback) ? filterUnion(narrowed, ({ kind }) => kind !== Kind.Any) : narrowed;
  if (!mayOverlap(left, fallback)) proveLookup(branch, lookup, narrowed);
}

/** No type says "not empty", so a default such as `""` or `[]` is ruled out here. */
export function narrowByTrueLookup(branch: Branch, lookup: Lookup): void {
  if (lookup.fallback === null) return;
  const isFalse =
    isEmptyDisplay(lookup.fallback) || narrowByTruth(fallbackOf(branch, lookup), true).kind === Kind.Never;
  const held = isFalse ? (narrowedType(branch.cx, lookup.entry) ?? declaredEntry(branch, lookup.entry)) : null;
  const narrowed = held && narrowByTruth(held, true);
  if (narrowed && narrowed.kind !== Kind.Never) proveLookup(branch, lookup, narrowed);
}

/** The type of the entry that a lookup is known to find. */
export function foundEntry(cx: Context, node: CallNode): Type | null {
  const entry = lookupOf(node)?.entry;
  const known = entry && narrowedType(cx, entry);
  if (!entry || !known) return null;
  return membersOf(concrete(operandType(cx, entry.object))).every(
    (member) => isTypedDict(member) || isPlainMapping(member),
  )
    ? known
    : null;
}

/** The default of a lookup whose key a closed TypedDict cannot have. */
export function fallbackForAbsent(cx: Context, node: CallNode): Type | null {
  const lookup = lookupOf(node);
  const key = lookup && stringValue(operandType(cx, lookup.entry.index));
  if (lookup === null || key === null) return null;
  const lacksKey = (member: Type) =>
    isTypedDict(member) && typedDictExtraItems(member) !== null && itemForKey(member, key) === null;
  if (!membersOf(operandType(cx, lookup.entry.object)).every(lacksKey)) return null;
  return lookup.fallback === null ? noneType() : operandType(cx, lookup.fallback);
}

const readingMethods = new Set([
  "get",
  "keys",
  "values",
  "items",
  "index",
  "count",
  "copy",
  "setdefault",
  "append",
  "extend",
]);

/** What a call of a container's own method does to what is known of its entries. */
export function afterContainerCall(cx: Context, node: CallNode): void {
  const { callee } = node;
  if (callee.kind !== Syntax.Attribute) return;
  const method = callee.name.id;
  const added = methodWithKey(node, "setdefault");
  if (added !== null) {
    const branch = Branch.holding(cx, node);
    proveEntry(branch, added.entry);
    cx.flow = branch.flow;
  }
  if (readingMethods.has(method) || !findReference(cx, callee.object)?.children) return;
  const popped = methodWithKey(node, "pop");
  const poppedKey = popped && keyOf(cx, popped.entry);
  const removesAny = method === "clear" || method === "popitem";
  forgetEntries(cx, callee.object, node, (key) => removesAny || isVariableKey(key) || key === poppedKey);
}

/** Whether a call may change which entries its receiver is known to have. */
export function changesEntries({ callee }: CallNode): boolean {
  return callee.kind === Syntax.Attribute && ["setdefault", "pop", "popitem", "clear"].includes(callee.name.id);
}
