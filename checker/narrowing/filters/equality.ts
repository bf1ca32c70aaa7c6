/** `is` and `==`. */

import { findMember } from "../../members/members.ts";
import { profile } from "../../program/program.ts";
import { isAssignable, isSubtype, literalsOf } from "../../relations/assign.ts";
import { ClassFlag, isFromTyping } from "../../types/classes.ts";
import { isSameType } from "../../types/equality.ts";
import { Known } from "../../types/known.ts";
import { concrete, isObject, nominal, stringValue, widen } from "../../types/nominal.ts";
import { isCallable } from "../../types/signatures.ts";
import { ClassForm, type ClassObject, Kind, type Literal, regularTwin, type Type } from "../../types/types.ts";
import { isNone, mapUnion, membersOf, someMember } from "../../types/unions.ts";
import { freshen, isSingleValue, mayOverlap, meetTypes, narrowMembers, narrowValues } from "./type-parts.ts";

/** Values of these classes are equal only to values of the same family. */
const families = new Map<Known | null, string>([
  [Known.Bool, "number"],
  [Known.Int, "number"],
  [Known.Float, "number"],
  [Known.Complex, "number"],
  [Known.Str, "text"],
  [Known.Bytes, "bytes"],
  [Known.ByteArray, "bytes"],
]);

const CONTAINERS = new Set<Known | null>([Known.List, Known.Dict, Known.Set, Known.FrozenSet, Known.Tuple]);

/** What is left of a type where its value is, or is not, the same as a value of the other type. */
export function narrowByEquality(type: Type, other: Type, holds: boolean, isIdentity: boolean): Type {
  const values = literalsOf(other);
  const value = values?.length === 1 ? values[0] : other;
  if (isSingleValue(value)) {
    if (!holds) return withoutValue(type, value);
    if (isIdentity && type.kind === Kind.Union && type.has(value) && isNone(value)) return value;
    return narrowMembers(type, (member) =>
      isIdentity && member.kind === Kind.Any ? freshen(value) : equalPart(member, value, isIdentity),
    );
  }
  if (value.kind === Kind.ClassObject && value.form & ClassForm.Exact) {
    return narrowMembers(type, (member) => narrowByClassIdentity(member, value, holds, isIdentity));
  }
  if (!holds) return type;
  const options = membersOf(concrete(value));
  if (options.length === 0 || options.some((option) => option.kind === Kind.Any || isObject(option))) return type;
  if (options.every(isSingleValue)) return amongValues(type, value, { isIdentity });
  const narrowed = narrowMembers(type, (member) => {
    if (member.kind === Kind.Any) return member;
    if (isIdentity) return meetTypes(member, value);
    if (profile.equalityNarrowsTuples && member.kind === Kind.Tuple && isSubtype(value, member)) return widen(value);
    return isNone(member) && !mayOverlap(member, value) ? null : member;
  });
  // Two unrelated classes may yet have a subclass in common.
  return narrowed.kind === Kind.Never && !(isIdentity && areDistinct(type, value)) ? type : narrowed;
}

function areDistinct(first: Type, second: Type): boolean {
  const isPlain = (type: Type) =>
    type.kind === Kind.Instance &&
    !type.cls.has(ClassFlag.Protocol) &&
    !(isFromTyping(type.cls) && type.cls.name.startsWith("_"));
  return profile.unrelatedClassesAreDistinct && isPlain(first) && isPlain(second);
}

/** The part of a type that is of the same type as an equal value. Equal values may differ in class, so it is a guess. */
export function likeOperand(type: Type, operand: Type): Type {
  const other = widen(operand);
  const isVague = (member: Type) =>
    member.kind === Kind.Any || member.kind === Kind.TypeVar || (!isNone(member) && hasOwnEquality(member));
  if (!profile.equalityNarrowsToOperand || someMember(other, isVague) || someMember(type, isVague)) return type;
  const narrowed = narrowMembers(type, (member) =>
    mapUnion(other, (option) => {
      if (isAssignable(member, option) || isCollection(member)) return member;
      const family = familyOf(member);
      if (family === "number" && family === familyOf(option))
        return option.kind === Kind.Literal && option.instance === member ? option : member;
      if (isSubtype(option, member)) return option;
      const mayBeEqual =
        family === undefined ? !isCallable(member) && mayOverlap(member, option) : family === familyOf(option);
      return mayBeEqual ? member : null;
    }),
  );
  return narrowed.kind === Kind.Never || (narrowed.kind === Kind.Union && isSameType(narrowed, type)) ? type : narrowed;
}

/** Sets and mappings are equal to those of other classes. */
function isCollection(type: Type): boolean {
  return [Known.AbstractSet, Known.Mapping].some((known) => nominal(type)?.cls.derivesFromKnown(known));
}

/** The part of a type that may equal one of some single values. */
export function amongValues(type: Type, values: Type, { isIdentity }: { isIdentity: boolean }): Type {
  return narrowMembers(type, (member) => mapUnion(values, (value) => equalPart(member, value, isIdentity)));
}

export function withoutValue(type: Type, value: Type): Type {
  const regular = regularTwin(value);
  const whole = value.kind === Kind.Literal ? value.instance : null;
  return narrowMembers(type, (member) => {
    if (member === whole) return narrowValues(member, (option) => option !== regular);
    return regularTwin(member) === regular ? null : member;
  });
}

function equalPart(member: Type, value: Type, isIdentity: boolean): Type | null {
  if (member.kind === Kind.Any || regularTwin(member) === regularTwin(value)) return member;
  if (value.kind === Kind.Literal) {
    if (member.kind === Kind.Literal && member.instance === value.instance) return null;
    // For mypy, a plain `int` or `str` stays what it is.
    const staysWide = hasOwnEquality(member) || (!profile.equalityNarrowsToLiteral && literalsOf(member) === null);
    if (member.kind === Kind.LiteralString && profile.equalityNarrowsToLiteral && stringValue(value) !== null)
      return value.fresh;
    if (member === value.instance) return isIdentity || !staysWide ? value.fresh : member;
    const isPlainMember = isObject(member) && value.instance.cls.has(ClassFlag.Enum) && familyOf(value) === undefined;
    if (!isIdentity && !isPlainMember) return mayEqualLiteral(member, value) ? member : null;
  }
  if (mayOverlap(member, value) && isAssignable(value, member)) return freshen(value);
  if (member.kind === Kind.Instance && member.cls.has(ClassFlag.NewType) && isAssignable(member, value)) return member;
  return nominal(member)?.cls.has(ClassFlag.UnknownBase) && !isNone(value) ? member : null;
}

/** Whether a class outside the standard library decides what its instances are equal to. */
export function hasOwnEquality(type: Type): boolean {
  const cls = nominal(type)?.cls;
  if (cls === undefined || cls.has(ClassFlag.UnknownBase)) return true;
  const method = findMember(cls, "__eq__");
  return method !== null && method.symbol !== null && method.owner.module.location.origin !== "stdlib";
}

/** An enum belongs to the family of the class that it mixes in. */
export function familyOf(type: Type): string | undefined {
  for (const cls of nominal(type)?.cls.header.mro ?? []) {
    const family = families.get(cls.known);
    if (family !== undefined) return family;
  }
  return undefined;
}

/** `member` is not of the literal's own class. */
function mayEqualLiteral(member: Type, literal: Literal): boolean {
  if (hasOwnEquality(member) || hasOwnEquality(literal)) return !isNone(member);
  if (CONTAINERS.has(nominal(member)?.cls.known ?? null)) return false;
  const family = familyOf(member);
  const isEnum = (type: Type) => nominal(type)?.cls.has(ClassFlag.Enum);
  if (family === undefined)
    return !isSingleValue(member) && !isEnum(member) && (!isEnum(literal) || mayOverlap(member, literal));
  if (family !== familyOf(literal)) return false;
  if (member.kind !== Kind.Literal || isEnum(member) || isEnum(literal)) return true;
  return Number(member.value) === Number(literal.value);
}

function narrowByClassIdentity(member: Type, value: ClassObject, holds: boolean, isIdentity: boolean): Type | null {
  const cls = nominal(value.instance)?.cls;
  if (cls === undefined) return member;
  if (member.kind === Kind.Any) return holds && isIdentity && profile.subclassTestNarrowsAny ? value : member;
  if (member.kind !== Kind.ClassObject) {
    if (!holds) return member;
    if (!isIdentity) return isNone(member) ? null : member;
    return mayOverlap(member, value) ? value : member.kind === Kind.Form ? member : null;
  }
  const own = member.instance.kind === Kind.TypeVar ? undefined : nominal(member.instance)?.cls;
  if (own === undefined) return holds && member.instance.kind === Kind.Any ? value : member;
  if (own === cls) return holds || !(cls.has(ClassFlag.Final) || member.form & ClassForm.Exact) ? member : null;
  if (!holds || own.has(ClassFlag.Protocol) || cls.has(ClassFlag.UnknownBase)) return member;
  return cls.derivesFrom(own) ? value : null;
}
