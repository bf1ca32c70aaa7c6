/** A stub's parameters against those of its source. */

import type { Scope } from "../../binding/scopes.ts";
import { declaredTypes } from "../../declarations/functions.ts";
import { Problems } from "../../findings/problems/index.ts";
import type { Problem } from "../../findings/values/problem.ts";
import { isDunder } from "../../members/members.ts";
import { Context } from "../../program/context.ts";
import { evaluator } from "../../program/wiring.ts";
import { isAssignable } from "../../relations/assign.ts";
import { isEllipsis } from "../../syntax/tree/forms.ts";
import type { Expression, Span } from "../../syntax/tree/tree.ts";
import { ParameterKind } from "../../syntax/tree/tree.ts";
import type { FunctionInfo } from "../../types/signatures.ts";
import { eraseTypeVars } from "../../types/substitute.ts";
import type { Type } from "../../types/types.ts";
import { Kind } from "../../types/types.ts";
import { ownParameters } from "../optional/signatures.ts";
import { isSimpleLiteral } from "./definitions.ts";

/** A parameter of a `def`, or of a constructor that a class's fields make. */
export interface Formal {
  readonly name: string;
  readonly kind: ParameterKind;
  readonly hasDefault: boolean;
  /** The type of a default that is a literal. */
  readonly literal: Type | null;
  readonly declared: Type | null;
  readonly place: Span;
}

export interface Pairing {
  readonly name: string;
  readonly place: Span;
  /** Python passes a special method's arguments by position, so names do not matter. */
  readonly isCalledByPosition: boolean;
  /** An overload describes some of the calls, and may leave out or require what is optional. */
  readonly isOverload: boolean;
}

const KIND_NAMES: Readonly<Record<ParameterKind, string>> = {
  [ParameterKind.PositionalOnly]: "positional-only",
  [ParameterKind.Standard]: "positional or keyword",
  [ParameterKind.VarPositional]: "variadic",
  [ParameterKind.KeywordOnly]: "keyword-only",
  [ParameterKind.VarKeyword]: "variadic",
};

/** The type of a literal other than an ellipsis. */
export function literalTypeOf(node: Expression | null, scope: Scope): Type | null {
  if (!node || !isSimpleLiteral(node) || isEllipsis(node)) return null;
  const type = evaluator.infer(new Context(scope), node);
  return type.kind === Kind.Literal ? type.regular : type;
}

export function formalsOf(info: FunctionInfo): Formal[] {
  const { parameters } = info.node;
  return ownParameters(info).map((node) => {
    const { name, parameterKind, defaultValue } = node;
    const isHistorical = parameterKind === ParameterKind.Standard && name.id.startsWith("__") && !isDunder(name.id);
    return {
      name: name.id,
      kind: isHistorical ? ParameterKind.PositionalOnly : parameterKind,
      hasDefault: defaultValue !== null,
      literal: literalTypeOf(defaultValue, info.scope.header),
      declared: declaredTypes(info).parameters[parameters.indexOf(node)]?.type ?? null,
      place: name,
    };
  });
}

function isPositional({ kind }: Formal): boolean {
  return kind === ParameterKind.PositionalOnly || kind === ParameterKind.Standard;
}

function isVariadic({ kind }: Formal): boolean {
  return kind === ParameterKind.VarPositional || kind === ParameterKind.VarKeyword;
}

function takes(formals: readonly Formal[], kind: ParameterKind): boolean {
  return formals.some((formal) => formal.kind === kind);
}

/** The source's parameter for each of the stub's that has one. */
function pairUp(
  stub: readonly Formal[],
  source: readonly Formal[],
  { isCalledByPosition }: Pairing,
): Map<Formal, Formal> {
  const pairs = new Map<Formal, Formal>();
  const positional = source.filter(isPositional);
  const isNamedIn = (formals: readonly Formal[], { name }: Formal) => formals.some((other) => other.name === name);
  for (const [index, formal] of stub.entries()) {
    const namesake = source.find((other) => !isVariadic(other) && other.name === formal.name);
    const inPlace = isPositional(formal) ? positional[index] : undefined;
    const goesByPlace = isCalledByPosition || formal.kind === ParameterKind.PositionalOnly;
    const isRenamed = inPlace && !namesake && !isNamedIn(stub, inPlace);
    const twin = isVariadic(formal)
      ? source.find(({ kind }) => kind === formal.kind)
      : ((goesByPlace || isRenamed) && inPlace) || namesake;
    if (twin) pairs.set(formal, twin);
  }
  return pairs;
}

function defaultProblem(own: Formal, twin: Formal, { name, isOverload }: Pairing): Problem | null {
  if (own.hasDefault !== twin.hasDefault && (own.hasDefault || !isOverload)) {
    const [inStub, inSource] = [own, twin].map(({ hasDefault }) => (hasDefault ? "optional" : "required"));
    return Problems.parameterDiffersFromSource(name, own.name, inStub, inSource);
  }
  if (!twin.literal || !own.hasDefault || isOverload) return null;
  const isDescribed = own.literal
    ? own.literal === twin.literal
    : twin.declared !== null || !own.declared || isAssignable(twin.literal, eraseTypeVars(own.declared));
  return isDescribed ? null : Problems.defaultDiffersFromSource(name, own.name, twin.literal);
}

function pairProblem(own: Formal, twin: Formal, isInPlace: boolean, pairing: Pairing): Problem | null {
  const { name, isCalledByPosition, isOverload } = pairing;
  if (isVariadic(own)) return null;
  const ignoresName = isCalledByPosition || own.kind === ParameterKind.PositionalOnly;
  if (own.name !== twin.name && !ignoresName) return Problems.parameterNamedOtherwise(name, own.name, twin.name);
  const isExcused =
    (isCalledByPosition && isPositional(own) && isPositional(twin)) ||
    (isOverload && twin.kind === ParameterKind.Standard);
  if (own.kind !== twin.kind && !isExcused) {
    return Problems.parameterDiffersFromSource(name, own.name, KIND_NAMES[own.kind], KIND_NAMES[twin.kind]);
  }
  if (isPositional(own) && !isInPlace)
    return Problems.parameterDiffersFromSource(name, own.name, "at one position", "at another");
  return defaultProblem(own, twin, pairing);
}

/** A source that takes any arguments may be described by whichever it reads from them. */
function isAbsorbed(formal: Formal, source: readonly Formal[]): boolean {
  if (isVariadic(formal)) return false;
  return takes(source, isPositional(formal) ? ParameterKind.VarPositional : ParameterKind.VarKeyword);
}

/** Reports the first difference alone, since the others mostly follow from it. */
export function compareParameters(
  cx: Context,
  stub: readonly Formal[],
  source: readonly Formal[],
  pairing: Pairing,
): void {
  const { name, place, isOverload } = pairing;
  const pairs = pairUp(stub, source, pairing);
  const extra = stub.filter((formal) => !pairs.has(formal));
  const stray = extra.find((formal) => !isAbsorbed(formal, source));
  if (stray) return void cx.report(stray.place, Problems.parameterOnOneSide(name, stray.name, "stub"));

  const paired = new Set(pairs.values());
  const isSpeltOut = ({ kind }: Formal) =>
    extra.some(
      (formal) => kind === ParameterKind.VarKeyword || (kind === ParameterKind.VarPositional && isPositional(formal)),
    );
  const mayBeLeftOut = (formal: Formal) =>
    isSpeltOut(formal) ||
    (isOverload && isVariadic(formal)) ||
    (formal.hasDefault && (isOverload || formal.name.startsWith("_")));
  const missing = source.find((formal) => !paired.has(formal) && !mayBeLeftOut(formal));
  if (missing) return void cx.report(place, Problems.parameterOnOneSide(name, missing.name, "source"));

  for (const [own, twin] of pairs) {
    const problem = pairProblem(own, twin, stub.indexOf(own) === source.indexOf(twin), pairing);
    if (problem) return void cx.report(own.place, problem);
  }
}
