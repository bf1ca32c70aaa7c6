/** Taking types apart, as every family of guards does. */

import { readMember } from "../../members/attributes.ts";
import { isVariableKey } from "../../program/references.ts";
import { isTypedDict, itemForKey } from "../../program/typed-dict-shapes.ts";
import { isAssignable, literalsOf } from "../../relations/assign.ts";
import { itemAt } from "../../relations/tuples.ts";
import { ClassFlag } from "../../types/classes.ts";
import { internUnion } from "../../types/construct.ts";
import { Known } from "../../types/known.ts";
import { asTuple, concrete, erasedInstance, nominal, upperBound } from "../../types/nominal.ts";
import { Kind, neverType, type Type } from "../../types/types.ts";
import { isNone, mapUnion, membersOf, readEach, unalias, unionOf } from "../../types/unions.ts";

/** What is left of a type where a test holds, or where it does not. */
export type Filter = (type: Type, holds: boolean) => Type;

/** Narrows each member of a union, and a type variable through its bound. Null drops a member. */
export function narrowMembers(type: Type, narrow: (member: Type) => Type | null): Type {
  const plain = unalias(type);
  if (plain.kind === Kind.Never) return plain;
  if (plain.kind === Kind.TypeVar && plain.component === null) {
    const bound = upperBound(plain);
    const narrowed = narrowMembers(bound, narrow);
    if (narrowed === bound || narrowed === unalias(bound) || narrowed.kind === Kind.Any) return plain;
    if (narrowed.kind === Kind.Never || narrowed.kind === Kind.TypeVar) return narrowed;
    return plain.withBound(narrowed);
  }
  if (plain.kind !== Kind.Union) return narrow(plain) ?? neverType;
  const kept: Type[] = [];
  let isSubset = true;
  for (const member of plain.members) {
    const part = member.kind === Kind.TypeVar ? narrowMembers(member, narrow) : narrow(member);
    if (part === null || part === neverType) continue;
    isSubset &&= part === member;
    kept.push(part);
  }
  if (!isSubset || kept.length < 2) return unionOf(kept);
  // A subset needs no simplifying, which keeps a long chain of tests on a large enum cheap.
  return kept.length === plain.members.length ? plain : internUnion(kept);
}

/** Narrows `bool` or an enum value by value, and gives it back whole if every value stays. */
export function narrowValues(member: Type, keep: (value: Type) => boolean): Type | null {
  const values = literalsOf(member);
  if (values === null) return keep(member) ? member : null;
  const kept = values.filter(keep);
  return kept.length === values.length ? member : unionOf(kept.map(freshen));
}

/** A literal that narrowing arrives at widens again when it is stored. */
export function freshen(type: Type): Type {
  return type.kind === Kind.Literal ? type.fresh : type;
}

/** Whether the type has exactly one value. */
export function isSingleValue(type: Type): boolean {
  return type.kind === Kind.Literal || (type.kind === Kind.Instance && type.cls.has(ClassFlag.Singleton));
}

/** The type of an attribute or literal subscript, by its key among references. Null if it is not known. */
export function partByKey(type: Type, key: string): Type | null {
  if (!key.startsWith("[")) return readMember(type, key);
  if (isVariableKey(key) || key.startsWith("[#")) return null;
  return readEach(concrete(type), (member) => {
    if (key.startsWith("['")) return isTypedDict(member) ? (itemForKey(member, key.slice(2))?.type ?? null) : null;
    const tuple = asTuple(member);
    return tuple && itemAt(tuple, Number(key.slice(1)));
  });
}

/** Whether a value may be of both types. As in a union, unrelated classes count as having none in common. */
export function mayOverlap(first: Type, second: Type): boolean {
  if (first === second || (second.kind === Kind.Union && second.has(first))) return true;
  const others = membersOf(concrete(second));
  return membersOf(concrete(first)).some((member) => others.some((other) => membersOverlap(member, other)));
}

function membersOverlap(first: Type, second: Type): boolean {
  if (first === second || first.kind === Kind.Any || second.kind === Kind.Any) return true;
  if (first.kind === Kind.Literal && second.kind === Kind.Literal) return first.regular === second.regular;
  if (first.kind === Kind.ClassObject && second.kind === Kind.ClassObject) {
    return mayOverlap(first.instance, second.instance);
  }
  return mayInclude(first, second) || mayInclude(second, first);
}

function mayInclude(wider: Type, narrower: Type): boolean {
  const [outer, inner] = [nominal(wider), nominal(narrower)];
  if (outer === null || inner === null) return true;
  // Without strict optional checking None is assignable to anything, but it is still no instance of it.
  if (isNone(narrower) && outer.cls.known !== Known.Object && !outer.cls.has(ClassFlag.Protocol)) return false;
  if (wider.kind !== Kind.Instance && wider.kind !== Kind.Tuple && wider.kind !== Kind.Guard) {
    return isAssignable(narrower, wider) || (wider.kind === narrower.kind && wider.kind !== Kind.Literal);
  }
  if (isTypedDict(narrower) && outer.cls.known === Known.Dict) return true;
  if (outer.cls.has(ClassFlag.Protocol) && inner.cls.has(ClassFlag.Protocol)) return true;
  return inner.cls.derivesFrom(outer.cls) || isAssignable(narrower, erasedInstance(outer.cls));
}

/** What is known of a value that has both types, in the terms of the first where they agree. */
export function meetTypes(known: Type, other: Type): Type {
  if (known === other || other.kind === Kind.Any) return known;
  return mapUnion(known, (member) => {
    if (member.kind === Kind.Any) return other;
    return mapUnion(other, (option) => {
      if (option.kind === Kind.Any) return member;
      if (!mayOverlap(member, option)) return null;
      return isAssignable(member, option) || !isAssignable(option, member) ? member : option;
    });
  });
}
