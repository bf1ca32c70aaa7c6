/** Overload evaluation, in the steps that the typing specification gives. */

import { remember } from "../files/remember.ts";
import { Problems } from "../findings/problems/index.ts";
import { loosenLiteralString } from "../members/method-binding.ts";
import { Argument, type CallResult, type CallSite, failedCall } from "../program/call.ts";
import type { Context } from "../program/context.ts";
import { Memo } from "../program/memo.ts";
import { profile } from "../program/program.ts";
import { expand, isAssignable, isSubtype, simplifiedUnion } from "../relations/assign.ts";
import { Syntax } from "../syntax/tree/tree.ts";
import { isSameType } from "../types/equality.ts";
import { erasedIfOneClass, isObject, stripLiterals } from "../types/nominal.ts";
import { type Overloaded, type Parameter, type Signature, SignatureFlag } from "../types/signatures.ts";
import { gradualArgument, substitute } from "../types/substitute.ts";
import { anyType, Kind, literalStringType, regularTwin, Trait, type Type, unknownType } from "../types/types.ts";
import { unionOf } from "../types/unions.ts";
import { boolType, strType } from "../types/universe.ts";
import type { Pair } from "./argument-matching.ts";
import { type Matching, matchArguments } from "./argument-matching.ts";
import { argumentType, settledType } from "./arguments.ts";
import { callMatched, tryCall } from "./signature-calls.ts";

/** The argument lists that expanding unions may try for one call, which multiply with each union. */
const expansionLimit = 256;

/** Above this many overloads, those that take a literal first are found through a table. */
const indexThreshold = 24;

const literalIndexes = new Memo<Overloaded, Map<Type | null, number[]>>();

function indexByLiteral({ signatures }: Overloaded): Map<Type | null, number[]> {
  const index = new Map<Type | null, number[]>();
  for (const [position, { parameters }] of signatures.entries()) {
    const key = parameters[0]?.isPositional && parameters[0].type.kind === Kind.Literal ? parameters[0].type : null;
    remember(index, key, () => []).push(position);
  }
  return index;
}

/** Leaves out the overloads whose first parameter is some other literal than the first argument. */
function candidatesFor({ cx, args }: CallSite, callee: Overloaded): readonly Signature[] {
  const { signatures } = callee;
  const [first] = args;
  if (signatures.length <= indexThreshold || first?.node?.kind !== Syntax.String || first.name !== null)
    return signatures;
  const index = literalIndexes.getOrCreate(callee, indexByLiteral);
  const positions = [...(index.get(regularTwin(argumentType(cx, first, null))) ?? []), ...(index.get(null) ?? [])];
  return positions.sort((left, right) => left - right).map((position) => signatures[position]);
}

export function callOverloads(site: CallSite, callee: Overloaded): CallResult {
  const { signatures } = callee;
  const plausible = matchAll(candidatesFor(site, callee), site.args);
  if (plausible.length === 1) return callMatched(site, plausible[0]);
  const first = firstMatch(site, plausible);
  const result = first && (betterMatch(site, plausible, first) ?? first);
  if (result !== null)
    return isFromPlainLiterals(site, result) ? { ...result, type: loosenLiteralString(result.type) } : result;
  const candidates = plausible.map((matching) => matching.signature);
  const budget = { left: expansionLimit };
  const type = candidates.length > 0 ? expandFrom(site, candidates, 0, budget) : null;
  if (type !== null && budget.left < 0) {
    site.cx.report(
      site.node,
      Problems.limitExceeded(
        `the unions among the arguments combine in more than ${expansionLimit} ways, and only some were checked`,
      ),
    );
  }
  if (type !== null) return { type, isValid: true, signature: null };
  reportNoMatch(site, signatures);
  return failedCall;
}

/** A generic overload takes nearly anything, and some checkers look past it for a more useful result. */
function betterMatch(site: CallSite, plausible: readonly Matching[], first: CallResult): CallResult | null {
  const isVague = first.type.kind === Kind.Any || isObject(first.type);
  if (first.signature === null || (first.signature.typeParams.length === 0 && !isVague)) return null;
  if (!profile.splitsUnionsForOverloads && !profile.expectedTypePicksOverload) return null;
  const index = plausible.findIndex(({ signature }) => signature === first.signature);
  const evaluations = site.args.map((argument) => argument.evaluation);
  const better =
    (index > 0 ? matchByMembers(site, plausible, first) : null) ??
    matchExpected(site, plausible.slice(index + 1), first) ??
    matchKeepingGeneric(site, plausible.slice(index + 1), first);
  if (better === null) for (const [at, argument] of site.args.entries()) argument.evaluation = evaluations[at];
  return better;
}

function matchByMembers(site: CallSite, plausible: readonly Matching[], whole: CallResult): CallResult | null {
  if (!profile.splitsUnionsForOverloads) return null;
  const start = site.args.findIndex((argument) => settledType(site.cx, argument).kind === Kind.Union);
  if (start < 0) return null;
  const budget = { left: expansionLimit };
  const signatures = plausible.map(({ signature }) => signature);
  const type = expandFrom(site, signatures, start, budget);
  if (type === null || budget.left < 0 || type.traits & Trait.Unknown) return null;
  if (whole.type.kind !== Kind.Any && isAssignable(whole.type, type)) return null;
  return { type: simplifiedUnion([type]), isValid: true, signature: null };
}

function matchExpected(site: CallSite, later: readonly Matching[], first: CallResult): CallResult | null {
  const { hint } = site;
  if (!profile.expectedTypePicksOverload || hint === null || later.length === 0) return null;
  if (isAssignable(first.type, hint)) return null;
  for (const matching of later) {
    const type = matching.signature.typeParams.length > 0 ? tryCall(site, matching) : null;
    if (type !== null && isAssignable(type, hint)) return { type, isValid: true, signature: matching.signature };
  }
  return null;
}

/** An overload of a decorator that fits a generic function only by fixing its variables gives way to one that keeps them. */
function matchKeepingGeneric(site: CallSite, later: readonly Matching[], first: CallResult): CallResult | null {
  const variableCount = (type: Type | null) => (type?.kind === Kind.Signature ? type.typeParams.length : 0);
  if (
    !profile.expectedTypePicksOverload ||
    site.args.length !== 1 ||
    !first.signature ||
    first.type.kind !== Kind.Signature
  )
    return null;
  const count = variableCount(settledType(site.cx, site.args[0]));
  // A variable that became Any has not been fixed.
  if (variableCount(first.type) >= count || first.type.parameters.some(({ type }) => type === anyType)) return null;
  for (const matching of later) {
    const type = tryCall(site, matching);
    if (type !== null && variableCount(type) >= count) return { type, isValid: true, signature: matching.signature };
  }
  return null;
}

/** A function's overload for LiteralString was chosen only because the arguments were written out. */
function isFromPlainLiterals({ cx, args }: CallSite, { signature }: CallResult): boolean {
  if (signature?.parameters[0]?.type !== literalStringType || signature.has(SignatureFlag.Bound)) return false;
  return args.every((argument) => settledType(cx, argument) !== literalStringType);
}

function matchAll(signatures: readonly Signature[], args: readonly Argument[]): Matching[] {
  const plausible: Matching[] = [];
  for (const signature of signatures) {
    const matching = matchArguments(signature, args);
    if (matching.problem === null) plausible.push(matching);
  }
  return plausible;
}

function firstMatch(site: CallSite, plausible: readonly Matching[]): CallResult | null {
  const { args } = site;
  const isUnbounded = args.some((argument) => argument.stars !== 0);
  const matches: { matching: Matching; type: Type }[] = [];
  let evaluations: Argument["evaluation"][] = [];
  for (const matching of plausible) {
    const type = tryCall(site, matching);
    if (type === null || matches.some((earlier) => isPreempted(site, matching, earlier.matching))) continue;
    const isCertain = isCertainMatch(site, matching);
    if (isCertain && matches.length === 0 && (!isUnbounded || matching.feedsVariadic)) {
      return { type, isValid: true, signature: matching.signature };
    }
    if (matches.length === 0) evaluations = args.map((argument) => argument.evaluation);
    matches.push({ matching, type });
    if (isCertain && !isUnbounded) break;
  }
  if (matches.length === 0) return null;
  for (const [index, argument] of args.entries()) argument.evaluation = evaluations[index];
  const variadic = matches.filter(({ matching }) => matching.feedsVariadic);
  const remaining = variadic.length > 0 ? variadic : matches;
  const certain = isUnbounded ? remaining.findIndex(({ matching }) => isCertainMatch(site, matching)) : -1;
  const types = (certain < 0 ? remaining : remaining.slice(0, certain + 1)).map(({ type }) => type);
  const { signature } = remaining[0].matching;
  if (types.every((type) => isSameType(type, types[0]) || (type.kind === Kind.Guard && types[0].kind === Kind.Guard)))
    return { type: types[0], isValid: true, signature };

  // An overload that returns Any does not contradict the first, which an argument of known class does fit.
  const isOfKnownClasses = args.every((argument) => settledType(site.cx, argument).kind !== Kind.Any);
  if (isOfKnownClasses && types.every((type) => type.kind === Kind.Any || isSameType(type, types[0])))
    return { type: types[0], isValid: true, signature };

  // Whether a string is known to be literal makes no other result of it.
  if (types.every((type) => stripLiterals(type) === strType())) return { type: strType(), isValid: true, signature };
  // Whichever overload was meant, the class is known. Only for an Any that was written does the specification ask for Any.
  const isConstructor = signature.definition?.name === "__init__" || signature.definition?.name === "__new__";
  const isInferable = isConstructor || args.some((argument) => settledType(site.cx, argument).traits & Trait.Unknown);

  return {
    type: (isInferable && erasedIfOneClass(types)) || unknownType,
    isValid: true,
    signature: null,
  };
}

/** All that a parameter may take. Null if that depends on the other arguments. */
function widestFor({ type }: Parameter, { typeParams }: Signature): Type | null {
  if (type.kind === Kind.TypeVar && type.info.constraints().length > 0) return null;
  return substitute(type, (variable) =>
    typeParams.includes(variable) ? gradualArgument(variable, variable.info.bound() ?? anyType) : undefined,
  );
}

function fitsForCertain(cx: Context, { argument, parameter }: Pair, signature: Signature): boolean {
  const given = settledType(cx, argument);
  if ((given.traits & Trait.Any) === 0) return true;
  const wanted = widestFor(parameter, signature);
  return wanted !== null && isSubtype(given, wanted);
}

/** Whether the overload matches whatever each Any among the arguments stands for. */
function isCertainMatch({ cx }: CallSite, { pairs, signature }: Matching): boolean {
  return pairs.every((pair) => fitsForCertain(cx, pair, signature));
}

/** Whether an earlier match takes every value of an Any that this one does, as each mode of `open` takes any path. */
function isPreempted({ cx, args }: CallSite, later: Matching, earlier: Matching): boolean {
  if (args.some(({ stars }) => stars !== 0)) return false;
  return earlier.pairs.every((pair) => {
    if (fitsForCertain(cx, pair, earlier.signature)) return true;
    const rival = later.pairs.find(({ argument }) => argument === pair.argument);
    const [own, other] = [
      widestFor(pair.parameter, earlier.signature),
      rival && widestFor(rival.parameter, later.signature),
    ];
    return !!own && !!other && isSameType(own, other);
  });
}

/** Splits one argument after another into the members of its type, until every combination matches. */
function expandFrom(
  site: CallSite,
  signatures: readonly Signature[],
  start: number,
  budget: { left: number },
): Type | null {
  for (let index = start; index < site.args.length; index++) {
    const argument = site.args[index];
    const parts = expand(argumentType(site.cx, argument, null));
    if (parts === null) continue;
    const results: Type[] = [];
    for (const part of parts) {
      // The members of the first union are tried in any case; only their combinations are rationed.
      if (start > 0 && budget.left-- <= 0) return unknownType;
      const args = site.args.with(index, new Argument(null, argument.span, argument.name, argument.stars, part));
      const narrowed = { ...site, args };
      const type =
        firstMatch(narrowed, matchAll(signatures, args))?.type ??
        expandFrom(narrowed, signatures, part === boolType() ? index : index + 1, budget);
      if (type === null) return null;
      results.push(type);
    }
    return unionOf(results);
  }
  return null;
}

function reportNoMatch({ cx, args, node }: CallSite, signatures: readonly Signature[]): void {
  // Only a check is worth inferring the arguments once more, with nothing expected of them.
  const given = (cx.isChecking ? args : []).map((argument) => ({
    name: argument.name,
    stars: argument.stars,
    type: argumentType(cx, argument, null),
  }));
  cx.report(node, Problems.noOverloadMatches(signatures[0].name, given, signatures));
}
