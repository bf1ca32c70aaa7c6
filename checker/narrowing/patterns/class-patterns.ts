/** Class patterns, such as `Point(x, y=0)`. */

import { meaningOf } from "../../declarations/meanings.ts";
import { Problems } from "../../findings/problems/index.ts";
import { Untestable } from "../../findings/problems/narrowing.ts";
import { readMember } from "../../members/attributes.ts";
import { findMember } from "../../members/members.ts";
import { type ClassPattern, type Pattern, Syntax } from "../../syntax/tree/tree.ts";
import { ClassFlag, ClassInfo } from "../../types/classes.ts";
import { classObjectOf } from "../../types/construct.ts";
import { Known } from "../../types/known.ts";
import { asTuple, nominal, stringValue } from "../../types/nominal.ts";
import { gradualCallable, isCallable } from "../../types/signatures.ts";
import { ClassForm, Kind, neverType, type Type, unknownType } from "../../types/types.ts";
import { anyInstanceOf, narrowToInstances } from "../filters/instances.ts";
import { classTestProblem } from "../filters/testable-classes.ts";
import { narrowMembers } from "../filters/type-parts.ts";
import { matchMembers, noMatch } from "./container-patterns.ts";
import type { Match, Matcher } from "./patterns.ts";

/** A single positional pattern matches the whole of an instance of these classes. */
const selfMatching = new Set<Known | null>([
  Known.Bool,
  Known.ByteArray,
  Known.Bytes,
  Known.Dict,
  Known.Float,
  Known.FrozenSet,
  Known.Int,
  Known.List,
  Known.Set,
  Known.Str,
  Known.Tuple,
]);

/** A pattern inside the parentheses. It matches an attribute, the instance itself, or something unknown. */
interface Argument {
  readonly pattern: Pattern;
  readonly part: { readonly attribute: string } | "whole" | "unknown";
}

export function matchClass(matcher: Matcher, pattern: ClassPattern, type: Type): Match {
  const wanted = instanceNamedBy(matcher, pattern);
  const value = matcher.valueOf(pattern.className);
  const isCertain =
    value.kind !== Kind.ClassObject ||
    (value.form & ClassForm.Exact) !== 0 ||
    meaningOf(pattern.className, matcher.cx.scope) instanceof ClassInfo;
  const sought = [{ type: wanted, isCertain }];
  const instances = narrowToInstances(type, sought, true);
  const outside = narrowToInstances(type, sought, false);
  const args = argumentsOf(matcher, pattern, wanted);
  if (args.length === 0) return { matched: instances, rest: outside };
  const { matched, rest } = matchMembers(matcher, instances, (member) => matchArguments(matcher, args, member));
  if (rest.kind === Kind.Never) return { matched, rest: outside };
  // A member that lies wholly in the class leaves only what its arguments do.
  const left = narrowMembers(type, (member) => {
    if (narrowToInstances(member, sought, false).kind !== Kind.Never) return member;
    const mark = matcher.captures.length;
    const match = matchArguments(matcher, args, member);
    matcher.captures.length = mark;
    return match.rest;
  });
  return { matched, rest: left };
}

function matchArguments(matcher: Matcher, args: readonly Argument[], member: Type): Match {
  let takesAll = true;
  for (const { pattern, part } of args) {
    if (part === "whole") return matcher.match(pattern, member);
    const type = part === "unknown" ? null : readMember(member, part.attribute);
    const { matched, rest } = matcher.match(pattern, type ?? unknownType);
    if (matched.kind === Kind.Never) return noMatch(member);
    takesAll &&= type !== null && rest.kind === Kind.Never;
  }
  return { matched: member, rest: takesAll ? neverType : member };
}

function instanceNamedBy(matcher: Matcher, { className }: ClassPattern): Type {
  const value = matcher.valueOf(className);
  if (value.kind === Kind.Form && isCallable(value.denoted)) return gradualCallable(unknownType);
  const cls = value.kind === Kind.ClassObject ? nominal(value.instance)?.cls : undefined;
  const isClass =
    value.kind === Kind.ClassObject ||
    value.kind === Kind.Any ||
    nominal(value)?.cls.has(ClassFlag.Metaclass | ClassFlag.UnknownBase);
  const problem = isClass ? classTestProblem(value, { isSubclassTest: false }) : Untestable.notClass(value);
  if (problem !== null) matcher.reportOnce(className, Problems.untestableInPattern(problem));
  return cls === undefined || cls.has(ClassFlag.TypedDict) ? unknownType : anyInstanceOf(cls);
}

/** The attributes that positional patterns stand for. Null if they cannot be read. */
function matchArgs(cls: ClassInfo): readonly (string | null)[] | null {
  const member = findMember(cls, "__match_args__");
  if (member === null) return cls.has(ClassFlag.UnknownBase) ? null : [];
  const value = member.declaration?.value;
  if (value?.kind === Syntax.Tuple && value.items.every((item) => item.kind === Syntax.String))
    return value.items.map((item) => item.value);
  const tuple = asTuple(readMember(classObjectOf(anyInstanceOf(cls)), "__match_args__") ?? unknownType);
  return tuple === null || tuple.variadic >= 0 ? null : tuple.items.map(stringValue);
}

function argumentsOf(matcher: Matcher, { positional, keywords }: ClassPattern, wanted: Type): Argument[] {
  const cls = positional.length > 0 ? nominal(wanted)?.cls : undefined;
  const matchesItself =
    cls !== undefined &&
    findMember(cls, "__match_args__") === null &&
    cls.header.mro.some(({ known }) => selfMatching.has(known));
  const names = matchesItself ? [null] : cls ? matchArgs(cls) : null;

  if (cls && names !== null && positional.length > names.length) {
    matcher.reportOnce(positional[names.length], Problems.tooManyPositionalPatterns(cls.name, names.length));
  }
  const args = positional.map((pattern, index): Argument => {
    const attribute = names?.[index];
    return {
      pattern,
      part: attribute
        ? { attribute }
        : matchesItself && positional.length + keywords.length === 1
          ? "whole"
          : "unknown",
    };
  });
  for (const { name, pattern } of keywords) {
    if (names?.slice(0, positional.length).includes(name.id))
      matcher.reportOnce(name, Problems.attributeMatchedTwice(name.id));
    args.push({ pattern, part: { attribute: name.id } });
  }
  return args;
}

/** The pattern for each attribute. Null unless every value of the type is of the pattern's class. */
export function fieldPatterns(matcher: Matcher, pattern: ClassPattern, type: Type): Map<string, Pattern> | null {
  if (matchClass(matcher, { ...pattern, positional: [], keywords: [] }, type).rest.kind !== Kind.Never) return null;
  const fields = new Map<string, Pattern>();
  for (const { part, pattern: inner } of argumentsOf(matcher, pattern, instanceNamedBy(matcher, pattern))) {
    if (typeof part === "string") return null;
    fields.set(part.attribute, inner);
  }
  return fields;
}
