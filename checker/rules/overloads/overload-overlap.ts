/**
 * An overload is *shadowed* when an earlier one accepts all its calls. Two overloads *overlap* unsafely when a value
 * picks one or the other depending on how precisely its type is known, and the results differ:
 *
 *     def parse(value: int) -> int       # an int held in a variable of type object
 *     def parse(value: object) -> str    # is said to give a str
 */

import { declaredTypes } from "../../declarations/functions.ts";
import { Problems } from "../../findings/problems/index.ts";
import type { Context } from "../../program/context.ts";
import { profile } from "../../program/program.ts";
import { isAssignable, isSubtype } from "../../relations/assign.ts";
import { Solver } from "../../relations/solver.ts";
import { type NameNode, ParameterKind } from "../../syntax/tree/tree.ts";
import { isSameType } from "../../types/equality.ts";
import { Known } from "../../types/known.ts";
import { concrete, isKnownInstance, isObject, nominal } from "../../types/nominal.ts";
import { type FunctionInfo, type Parameter, type Signature, SignatureFlag } from "../../types/signatures.ts";
import { eraseTypeVars } from "../../types/substitute.ts";
import { anyType, Kind, Trait, type Type } from "../../types/types.ts";
import { isNone, membersOf } from "../../types/unions.ts";

export interface Variant {
  /** Its place among the overloads, from 1. */
  readonly number: number;
  readonly name: NameNode;
  readonly signature: Signature;
}

/** Every pair is compared, which takes quadratic time. */
const variantLimit = 500;

export function checkOverlaps(cx: Context, info: FunctionInfo, variants: readonly Variant[]): void {
  if (!cx.wants("overload-overlap") && !cx.wants("overload-cannot-match")) return;
  if (variants.length > variantLimit) {
    cx.report(
      info.node.name,
      Problems.limitExceeded(`more than ${variantLimit} overloads are not compared with each other`),
    );
    return;
  }
  // A descriptor's overloads on `None` and on `object` overlap by design.
  const wantsOverlaps = cx.wants("overload-overlap") && info.name !== "__get__";
  for (const [index, later] of variants.entries()) {
    const earlier = variants.slice(0, index);
    const shadow = earlier.find(({ signature }) => shadows(signature, later.signature));
    if (shadow !== undefined) {
      cx.report(later.name, Problems.overloadNeverChosen(later.number, shadow.number));
      continue;
    }
    for (const { number, name, signature } of wantsOverlaps ? earlier : []) {
      if (!overlapsUnsafely(signature, later.signature)) continue;
      cx.report(
        name,
        Problems.overloadsOverlap(number, later.number, signature.returnType, later.signature.returnType),
      );
    }
  }
}

function shadows(earlier: Signature, later: Signature): boolean {
  const unlisted = earlier.parameters.slice(later.parameters.length);
  if (profile.shorterOverloadIsReachable && unlisted.some(({ hasDefault }) => hasDefault)) return false;
  const inputs = (signature: Signature) =>
    signature.with({ returns: anyType, flags: signature.flags & ~SignatureFlag.Gradual });
  // An annotation that cannot be resolved may mean something narrow.
  const declared = earlier.definition === null ? [] : declaredTypes(earlier.definition).parameters;
  const hasUnknown = declared.some((parameter) => parameter !== null && parameter.type.traits & Trait.Unknown);
  if (hasUnknown || !isAssignable(inputs(earlier), inputs(later))) return false;
  // What the later one takes through `**kwargs` may reach a keyword that only the earlier one names.
  const rest = later.layout.varKeyword;
  const named =
    rest === null
      ? []
      : earlier.parameters.filter(({ name }) => earlier.layout.byKeyword(name) && !later.layout.byKeyword(name));
  if (rest !== null && !named.every(({ type }) => covers(type, rest.type))) return false;
  return later.parameters.every((parameter, index) =>
    covers(counterpart(earlier, parameter, index)?.type, parameter.type),
  );
}

function counterpart({ layout }: Signature, { kind, name, isPositional }: Parameter, index: number): Parameter | null {
  if (isPositional) return layout.positional[index] ?? layout.varPositional;
  if (kind === ParameterKind.VarPositional) return layout.varPositional;
  return (kind === ParameterKind.KeywordOnly && layout.byKeyword(name)) || layout.varKeyword;
}

/** An overload for Any, or for one class of callable objects, documents a case even where another would take it. */
function covers(earlier: Type | undefined, later: Type): boolean {
  if (earlier === undefined || earlier.kind === Kind.Any) return earlier !== undefined;
  const isVaguer = (later.traits & Trait.Any) !== 0 && (earlier.traits & Trait.Any) === 0;
  if (later.kind === Kind.Any || isVaguer || (earlier.kind === Kind.Signature && later.kind === Kind.Instance))
    return false;
  return isSameType(earlier, later) || isSubtype(later, eraseTypeVars(earlier));
}

/** An int passes for a float, but at run time an implementation can tell them apart. */
function isPromoted(source: Type, target: Type): boolean {
  const isWider = (member: Type) => isKnownInstance(member, Known.Float) || isKnownInstance(member, Known.Complex);
  const fitting = membersOf(target).filter((member) => isAssignable(source, member));
  const derives = (member: Type) => member.kind === Kind.Instance && nominal(source)?.cls.derivesFrom(member.cls);
  return fitting.length > 0 && fitting.every((member) => isWider(member) && !derives(member));
}

type Pair = readonly [Parameter, Parameter];

function overlapsUnsafely(earlier: Signature, generic: Signature): boolean {
  if (typeof earlier.returns === "function" || typeof generic.returns === "function") return false;
  if (earlier.paramSpec !== null || generic.paramSpec !== null) return false;
  if (earlier.has(SignatureFlag.Gradual) && generic.has(SignatureFlag.Gradual)) return false;
  // An overload that returns Never is there to refuse the calls that the earlier ones leave.
  if (generic.returns.kind === Kind.Never && profile.overlap === "by-class") return false;
  if (isAssignable(eraseTypeVars(boundOrSelf(earlier.returns)), eraseTypeVars(generic.returns))) return false;
  const most = Math.max(earlier.layout.positional.length, generic.layout.positional.length) + 1;
  for (let count = 0; count <= most; count++) {
    const solver = new Solver([]);
    const pairs = sharedCall(earlier, solver.adopt(generic), count);
    if (pairs === null) continue;
    if (!pairs.every(([first, second]) => sharesValue(first, second, solver))) return false;
    // Where the earlier one takes all that the later one does, the later one is never chosen for this call.
    return !pairs.every(([first, second]) => isAssignable(second.type, eraseTypeVars(boundOrSelf(first.type))));
  }
  return false;
}

function boundOrSelf(type: Type): Type {
  return (type.kind === Kind.TypeVar && type.info.bound()) || type;
}

/** The parameters that meet in the smallest call with so many positional arguments that both accept. */
function sharedCall(first: Signature, second: Signature, count: number): Pair[] | null {
  const pairs: Pair[] = [];
  const layouts = [first.layout, second.layout];
  for (let index = 0; index < count; index++) {
    const [one, other] = layouts.map(({ positional, varPositional }) => positional[index] ?? varPositional);
    if (!one || !other) return null;
    pairs.push([one, other]);
  }
  const unfilled = layouts.flatMap(({ positional, keywordOnly }) => [...positional.slice(count), ...keywordOnly]);
  for (const { name, kind, hasDefault } of unfilled) {
    if (hasDefault) continue;
    const [one, other] = layouts.map((layout) => layout.byKeyword(name) ?? layout.varKeyword);
    if (kind === ParameterKind.PositionalOnly || !one || !other) return null;
    const isFilled = (layout: (typeof layouts)[number], parameter: Parameter) =>
      layout.positional.slice(0, count).includes(parameter);
    if (isFilled(layouts[0], one) || isFilled(layouts[1], other)) return null;
    pairs.push([one, other]);
  }
  return pairs;
}

function sharesValue(first: Parameter, second: Parameter, solver: Solver): boolean {
  if (first.isUnpacked || second.isUnpacked) return false;
  if (first.type === second.type) return true;
  if (second.type.kind === Kind.Any || (second.type.kind === Kind.TypeVar && second.type.info.constraints().length > 0))
    return false;
  return membersOf(concrete(first.type)).some((member) => {
    // Taking None apart from everything else is too useful to forbid.
    if (member.kind === Kind.Any || (isNone(member) && isObject(concrete(second.type)))) return false;
    const isGenericSubclass =
      member.kind === Kind.Instance &&
      member.traits & second.type.traits & Trait.TypeVars &&
      member.cls !== nominal(second.type)?.cls;
    return !isGenericSubclass && !isPromoted(member, second.type) && isSubtype(member, second.type, solver);
  });
}
