/** The declaration of a type variable, by a call or in brackets. */

import { DeclarationKind, type Scope } from "../../binding/scopes.ts";
import { binderOf, bracketedVariables, DeclaredTypeVar } from "../../declarations/type-variables.ts";
import { Problems } from "../../findings/problems/index.ts";
import type { Context } from "../../program/context.ts";
import { profile } from "../../program/program.ts";
import { isAssignable, isEquivalent } from "../../relations/assign.ts";
import { type Expression, type Span, Syntax, type TypeParameterNode } from "../../syntax/tree/tree.ts";
import { concrete } from "../../types/nominal.ts";
import { collectTypeVars, eraseTypeVars } from "../../types/substitute.ts";
import { anyType, Kind, type Type, type TypeVar, VariableKind } from "../../types/types.ts";

/** `scope` is the one that holds the parameters. */
export function checkTypeParameters(cx: Context, nodes: readonly TypeParameterNode[], scope: Scope): void {
  if (nodes.length === 0) return;
  const variables = bracketedVariables(nodes, scope);
  for (const [index, { name, bound }] of nodes.entries()) {
    if (isTakenOutside(name.id, scope)) {
      cx.report(name, Problems.typeParameterAlreadyBound(name.id));
    }
    if (bound?.kind === Syntax.Tuple && bound.items.length === 0) reportTooFewConstraints(cx, bound);
    const info = variables[index]?.info;
    if (info instanceof DeclaredTypeVar) cx.from(scope, () => checkTypeVariable(cx, info));
  }
  checkParameterOrder(cx, variables, (index) => nodes[index].name);
}

function isTakenOutside(name: string, own: Scope): boolean {
  for (let scope = own.parent; scope !== null; scope = scope.parent) {
    if (scope.symbols.get(name)?.declarations[0].kind === DeclarationKind.TypeParameter) return true;
  }
  return false;
}

function reportTooFewConstraints(cx: Context, node: Expression): void {
  cx.report(node, Problems.tooFewConstraints());
}

export function reportTraditionalVariable(cx: Context, place: Span, { info }: TypeVar): void {
  cx.report(place, Problems.traditionalVariableAmongBracketed(info.name));
}

/** Whether a variable comes from a `TypeVar(...)` call and nothing around a scope binds it. */
export function isFreeTraditional(variable: TypeVar, scope: Scope): boolean {
  return !variable.info.isBracketed && binderOf(variable, scope) === null;
}

/** Checks the bound, the constraints and the default. */
export function checkTypeVariable(cx: Context, info: DeclaredTypeVar): void {
  const { boundNode, constraintNodes, defaultNode, name } = info;
  if (boundNode !== null && constraintNodes.length > 0) {
    cx.report(boundNode, Problems.boundWithConstraints());
  } else if (constraintNodes.length === 1) reportTooFewConstraints(cx, constraintNodes[0]);
  for (const [index, limit] of info.evaluateLimits(cx).entries()) {
    if (collectTypeVars(limit).every((variable) => variable.info.selfOf !== null)) continue;
    if (boundNode !== null && !info.isBracketed && profile.allowsGenericBoundInCall) continue;
    cx.report(boundNode ?? constraintNodes[index], Problems.genericLimit(boundNode ? "bound" : "constraints", name));
  }
  const fallback = info.evaluateDefault(cx);
  if (fallback === null || defaultNode === null || info.variableKind !== VariableKind.Plain) return;
  if (fitsLimits(fallback, info)) return;
  const limit = boundNode ? "within its bound" : "one of its constraints";
  cx.report(defaultNode, Problems.defaultOutsideLimits(name, fallback, limit));
}

function fitsLimits(fallback: Type, info: DeclaredTypeVar): boolean {
  const [bound, constraints] = [info.bound(), info.constraints()];
  if (bound !== null) return isAssignable(eraseTypeVars(concrete(fallback)), bound);
  const own = fallback.kind === Kind.TypeVar ? fallback.info.constraints() : [];
  const isListed = (choice: Type) =>
    constraints.some((constraint) => isEquivalent(choice, constraint)) && choice !== anyType;
  return constraints.length === 0 || (own.length > 0 ? own : [fallback]).every(isListed);
}

/** Arguments are given from the left, so a default can only follow, and refer to, what comes before it. */
export function checkParameterOrder(
  cx: Context,
  parameters: readonly TypeVar[],
  placeOf: (index: number) => Span,
): void {
  let defaulted: TypeVar | null = null;
  for (const [index, parameter] of parameters.entries()) {
    const { name, variableKind, isBracketed } = parameter.info;

    const fallback = parameter.info.defaultType();
    if (fallback === null) {
      if (defaulted !== null) cx.report(placeOf(index), Problems.typeParameterNeedsDefault(name, defaulted.info.name));
      continue;
    }
    defaulted = parameter;
    if (variableKind === VariableKind.Plain && parameters[index - 1]?.isVariadic) {
      cx.report(placeOf(index), Problems.defaultAfterVariadic(name));
    }
    const isEarlier = (variable: TypeVar) => parameters.slice(0, index).includes(variable);
    const isOuter = (variable: TypeVar) => isBracketed && variable.info.isBracketed && !parameters.includes(variable);
    const stray = collectTypeVars(fallback).find(
      (variable) => !isEarlier(variable) && !isOuter(variable) && !variable.info.selfOf,
    );
    if (stray) cx.report(placeOf(index), Problems.defaultUsesLaterParameter(name, stray.info.name));
  }
}
