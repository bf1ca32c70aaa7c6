/** The declaration of a type variable, by a call or in brackets. */

import { DeclarationKind, type Scope } from "../../binding/scopes.ts";
import { binderOf, bracketedVariables, DeclaredTypeVar } from "../../declarations/type-variables.ts";
import type { Context } from "../../program/context.ts";
import { isAssignable, isEquivalent } from "../../relations/assign.ts";
import { type Expression, type Span, Syntax, type TypeParameterNode } from "../../syntax/tree/tree.ts";
import { concrete } from "../../types/nominal.ts";
import { quoted } from "../../types/print.ts";
import { collectTypeVars, eraseTypeVars } from "../../types/substitute.ts";
import { anyType, Kind, type Type, type TypeVar, VariableKind } from "../../types/types.ts";

/** `scope` is the one that holds the parameters. */
export function checkTypeParameters(cx: Context, nodes: readonly TypeParameterNode[], scope: Scope): void {
  if (nodes.length === 0) return;
  const variables = bracketedVariables(nodes, scope);
  for (const [index, { name, bound }] of nodes.entries()) {
    if (isTakenOutside(name.id, scope)) {
      cx.report("invalid-type-var", name, `Type parameter "${name.id}" is already bound by an enclosing definition`);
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
  cx.report("invalid-type-var", node, "A constrained type variable needs at least two types");
}

export function reportTraditionalVariable(cx: Context, place: Span, { info }: TypeVar): void {
  cx.report("invalid-type-var", place, `"${info.name}" must be declared among the definition's type parameters`);
}

/** Whether a variable comes from a `TypeVar(...)` call and nothing around a scope binds it. */
export function isFreeTraditional(variable: TypeVar, scope: Scope): boolean {
  return !variable.info.isBracketed && binderOf(variable, scope) === null;
}

/** Checks the bound, the constraints and the default. */
export function checkTypeVariable(cx: Context, info: DeclaredTypeVar): void {
  const { boundNode, constraintNodes, defaultNode, name } = info;
  if (boundNode !== null && constraintNodes.length > 0) {
    cx.report("invalid-type-var", boundNode, "A type variable cannot have both a bound and constraints");
  } else if (constraintNodes.length === 1) reportTooFewConstraints(cx, constraintNodes[0]);
  for (const [index, limit] of info.evaluateLimits(cx).entries()) {
    if (collectTypeVars(limit).every((variable) => variable.info.selfOf !== null)) continue;
    cx.report(
      "invalid-type-var",
      boundNode ?? constraintNodes[index],
      `The ${boundNode ? "bound" : "constraints"} of "${name}" cannot be generic`,
    );
  }
  const fallback = info.evaluateDefault(cx);
  if (fallback === null || defaultNode === null || info.variableKind !== VariableKind.Plain) return;
  if (fitsLimits(fallback, info)) return;
  const limit = boundNode ? "within its bound" : "one of its constraints";
  cx.report("invalid-type-var", defaultNode, `The default of "${name}" is ${quoted(fallback)}, which is not ${limit}`);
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
    const report = (problem: string) => cx.report("invalid-type-var", placeOf(index), `"${name}" ${problem}`);
    const fallback = parameter.info.defaultType();
    if (fallback === null) {
      if (defaulted !== null) report(`has no default, but follows "${defaulted.info.name}", which has one`);
      continue;
    }
    defaulted = parameter;
    if (variableKind === VariableKind.Plain && parameters[index - 1]?.isVariadic) {
      report("has a default, so it cannot follow a TypeVarTuple");
    }
    const isEarlier = (variable: TypeVar) => parameters.slice(0, index).includes(variable);
    const isOuter = (variable: TypeVar) => isBracketed && variable.info.isBracketed && !parameters.includes(variable);
    const stray = collectTypeVars(fallback).find(
      (variable) => !isEarlier(variable) && !isOuter(variable) && !variable.info.selfOf,
    );
    if (stray) report(`has a default that uses "${stray.info.name}", which is not an earlier type parameter`);
  }
}
