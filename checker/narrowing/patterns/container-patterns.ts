/** Sequence and mapping patterns. */

import { argumentsAs } from "../../calls/iteration.ts";
import { isTypedDict, itemForKey } from "../../program/typed-dict-shapes.ts";
import { packOf, tupleAtLength, unrollTuple } from "../../relations/tuples.ts";
import { type MappingPattern, type SequencePattern, Syntax } from "../../syntax/tree/tree.ts";
import { ClassFlag } from "../../types/classes.ts";
import { areIdentical, tupleOf } from "../../types/construct.ts";
import { Known } from "../../types/known.ts";
import { asTuple, isObject, nominal, stringValue, stripLiterals } from "../../types/nominal.ts";
import { emptyElement, Kind, neverType, type Tuple, type Type, unknownType } from "../../types/types.ts";
import { unionOf } from "../../types/unions.ts";
import { objectType, stdClass, stdInstance, strType } from "../../types/universe.ts";
import { familyOf } from "../filters/equality.ts";
import { withArgumentsFrom } from "../filters/instances.ts";
import { intersect } from "../filters/intersections.ts";
import { narrowMembers } from "../filters/type-parts.ts";
import { isSealed } from "../guards/membership.ts";
import type { Match, Matcher } from "./patterns.ts";

/** What a pattern leaves of a tuple is spelt out as a union of tuples only while the subject stays this small. */
const remainderLimit = 64;

/** Splits each member of a union. */
export function matchMembers(matcher: Matcher, type: Type, split: (member: Type) => Match): Match {
  const rests = new Map<Type, Type>();
  const matched = narrowMembers(type, (member) => {
    const match = matcher.attempt(() => split(member));
    rests.set(member, match.matched.kind === Kind.Never ? member : match.rest);
    return match.matched;
  });
  return { matched, rest: narrowMembers(type, (member) => rests.get(member) ?? member) };
}

export function noMatch(rest: Type): Match {
  return { matched: neverType, rest };
}

/** What a value is known to be once it turns out to be a `Sequence` or a `Mapping`. Null if it cannot be one. */
function asContainer(member: Type, fullName: Known, isAlone: boolean): Type | null {
  const container = stdClass(fullName);
  const cls = nominal(member)?.cls;
  if (cls === undefined || cls.has(ClassFlag.UnknownBase) || cls.derivesFrom(container)) return member;
  const open = stdInstance(
    fullName,
    ...container.typeParams.map(() => (isObject(member) && fullName === Known.Sequence ? member : unknownType)),
  );
  if (container.derivesFrom(cls)) return withArgumentsFrom(open, member);
  return isAlone && familyOf(member) === undefined ? intersect(member, open) : null;
}

export function matchSequence(matcher: Matcher, pattern: SequencePattern, type: Type): Match {
  const { items } = pattern;
  const star = items.findIndex((item) => item.kind === Syntax.StarPattern);
  const isSmall = type.kind !== Kind.Union || type.members.length <= remainderLimit;
  return matchMembers(matcher, type, (member) => {
    const family = familyOf(member);
    const sequence = family === undefined ? asContainer(member, Known.Sequence, member === type) : null;
    if (sequence === null) return noMatch(member);
    const tuple = asTuple(sequence);
    if (tuple !== null) return matchTuple(matcher, pattern, star, member, tuple, isSmall);
    const element = sequence.kind === Kind.Any ? sequence : (argumentsAs(sequence, Known.Sequence)?.[0] ?? unknownType);
    const parts = matchItems(
      matcher,
      pattern,
      items.map(() => element),
    );
    if (parts === null) return noMatch(member);
    const takesAll = star === 0 && items.length === 1 && sequence === member && member.kind !== Kind.Any;
    return { matched: sequence, rest: takesAll ? neverType : member };
  });
}

/** Null if some item cannot match. For the starred pattern, `types` has the type of one element. */
function matchItems(matcher: Matcher, { items }: SequencePattern, types: readonly Type[]): Match[] | null {
  const parts = items.map((item, index) => {
    if (item.kind === Syntax.StarPattern)
      matcher.capture(item.name, stdInstance(Known.List, stripLiterals(types[index])));
    return matcher.match(item, types[index]);
  });
  return parts.some(({ matched }) => matched.kind === Kind.Never) ? null : parts;
}

function matchTuple(
  matcher: Matcher,
  pattern: SequencePattern,
  star: number,
  member: Type,
  given: Tuple,
  isSmall: boolean,
): Match {
  const count = pattern.items.length;
  const after = count - star - 1;
  const pack = packOf(given);
  const plain = pack === null ? given : tupleOf(given.items.with(given.variadic, objectType()), given.variadic);
  const tuple = plain.variadic < 0 ? plain : star < 0 ? tupleAtLength(plain, count) : unrollTuple(plain, star, after);
  if (tuple === null || (star < 0 ? tuple.items.length !== count : tuple.items.length < count - 1))
    return noMatch(member);
  const { items } = tuple;
  const middle = star < 0 ? [] : items.slice(star, items.length - after);
  const types =
    star < 0
      ? items
      : [
          ...items.slice(0, star),
          middle.length > 0 ? unionOf(middle) : emptyElement,
          ...items.slice(items.length - after),
        ];
  const parts = matchItems(matcher, pattern, types);
  if (parts === null) return noMatch(member);
  const rebuilt = (row: readonly Type[]): Type => {
    if (
      member.kind !== Kind.Tuple ||
      pack !== null ||
      ((tuple === given || (star >= 0 && given.items.length === 1)) && areIdentical(row, types))
    )
      return member;
    return tupleOf(star < 0 ? row : row.toSpliced(star, 1, ...middle), tuple.variadic);
  };
  const matched = parts.map((part) => part.matched);
  if (items.length !== given.items.length || tuple.variadic !== given.variadic) {
    // A pattern that takes the shortest form of an unbounded tuple whole leaves only longer ones.
    const takesShortest =
      star < 0 && count === given.items.length - 1 && parts.every(({ rest }) => rest.kind === Kind.Never);
    const isSpellable = takesShortest && member.kind === Kind.Tuple && pack === null;
    return { matched: rebuilt(matched), rest: isSpellable ? unrollTuple(given, given.variadic + 1, 0) : member };
  }
  // A tuple is left over if its items match up to one that does not.
  const rows = parts.flatMap(({ rest }, index) =>
    rest.kind === Kind.Never ? [] : [[...matched.slice(0, index), rest, ...types.slice(index + 1)]],
  );
  const isVague = rows.length > 1 && (!isSmall || parts.some(({ rest }, index) => rest === types[index]));
  return { matched: rebuilt(matched), rest: isVague ? member : unionOf(rows.map(rebuilt)) };
}

export function matchMapping(matcher: Matcher, { entries, rest }: MappingPattern, type: Type): Match {
  const keys = entries.map(({ key }) => stringValue(matcher.valueOf(key)));
  return matchMembers(matcher, type, (member) => {
    const mapping = asContainer(member, Known.Mapping, member === type);
    if (mapping === null) return noMatch(member);
    const fallback = mapping.kind === Kind.Any ? mapping : unknownType;
    const [keyType, valueType] = isTypedDict(mapping)
      ? [strType(), objectType()]
      : (argumentsAs(mapping, Known.Mapping) ?? [fallback, fallback]);
    let takesAll = mapping === member && member.kind !== Kind.Any;
    for (const [index, { pattern }] of entries.entries()) {
      const key = keys[index];
      const item = key !== null && isTypedDict(mapping) ? itemForKey(mapping, key) : null;
      // Among several TypedDicts, a key picks those that list it.
      if (item === null && key !== null && (isSealed(mapping) || (isTypedDict(mapping) && member !== type)))
        return noMatch(member);
      const match = matcher.match(pattern, item?.type ?? valueType);
      if (match.matched.kind === Kind.Never) return noMatch(member);
      takesAll &&= item?.isRequired === true && match.rest.kind === Kind.Never;
    }
    matcher.capture(rest, stdInstance(Known.Dict, keyType, valueType));
    return { matched: mapping, rest: takesAll ? neverType : member };
  });
}
