/** Values and annotations that are Any. */

import {
  type Declaration,
  DeclarationKind,
  NameSymbol,
  type Scope,
  ScopeKind,
  SourceModule,
} from "../../binding/scopes.ts";
import { baseExpressions } from "../../declarations/class-headers.ts";
import { declaredTypes, enclosingFunction } from "../../declarations/functions.ts";
import { type Export, findModuleAttribute, importTarget } from "../../declarations/imports.ts";
import { deferredMeaningOf, fullNameOf, meaningOf, unquote } from "../../declarations/meanings.ts";
import { declarationType } from "../../declarations/symbols.ts";
import { Problems } from "../../findings/problems/index.ts";
import { readMember } from "../../members/attributes.ts";
import { profile } from "../../program/program.ts";
import { forEachChild } from "../../syntax/tree/children.ts";
import { spokenName } from "../../syntax/tree/forms.ts";
import { type Expression, type NameNode, type Statement, Syntax } from "../../syntax/tree/tree.ts";
import { Known } from "../../types/known.ts";
import { isObject, nominal } from "../../types/nominal.ts";
import { isCallable, signaturesOf } from "../../types/signatures.ts";
import { collectTypeVars } from "../../types/substitute.ts";
import { anyType, Kind, type Type } from "../../types/types.ts";
import { someMember } from "../../types/unions.ts";
import { lambdaParameterType } from "./lambda-expectations.ts";
import { isCallOf, type ModuleView, type PlacedExpression } from "./module-view.ts";
import { comesFromGap, holdsUnknown } from "./origins.ts";

/** For mypy a variable keeps the type of its first declaration, whatever Any is assigned to it later. */
function isDeclaredAny(view: ModuleView, node: Expression, scope: Scope): boolean {
  const base = node.kind === Syntax.Call ? node.callee : "object" in node ? node.object : null;
  if (base !== null && view.typeOf(base)?.kind === Kind.Any) return isDeclaredAny(view, base, scope);
  if (node.kind === Syntax.Binary || node.kind === Syntax.Compare) {
    const sides = node.kind === Syntax.Binary ? [node.left, node.right] : node.operands;
    const anys = sides.filter((side) => view.typeOf(side)?.kind === Kind.Any);
    return anys.length === 0 || anys.some((side) => isDeclaredAny(view, side, scope));
  }
  if (node.kind === Syntax.Attribute) {
    const receiver = view.typeOf(node.object);
    return receiver === null || (readMember(receiver, node.name.id) ?? receiver).kind === Kind.Any;
  }
  const symbol = node.kind === Syntax.Name ? scope.lookUp(node.id) : null;
  if (symbol === null) return true;
  const first = symbol.annotated ?? symbol.declarations[0];
  const assigned = first.annotation === null && first.value !== null ? view.typeOf(first.value) : null;
  return (assigned ?? declarationType(first)).kind === Kind.Any;
}

/** Whether a value is an Any that was written, or one that stands for a missing annotation or import. */
export function isAnyValue(view: ModuleView, node: Expression, scope: Scope): boolean {
  const type = view.typeOf(node);
  if (type?.kind !== Kind.Any || fullNameOf(meaningOf(node, scope)) === Known.NotImplemented) return false;
  if (node.kind === Syntax.Conditional)
    return [node.whenTrue, node.whenFalse].every((part) => isAnyValue(view, part, scope));
  if (node.kind === Syntax.Logical) return node.operands.every((part) => isAnyValue(view, part, scope));
  return isDeclaredAny(view, node, scope) && (!holdsUnknown(type) || comesFromGap(view, node, scope));
}

function acceptsAny(type: Type): boolean {
  return isObject(type) || someMember(type, (member) => member.kind === Kind.Any);
}

/** mypy solves an awaited or generic result from what is expected of it, before it looks at an Any among the arguments. */
function takesExpectedType(view: ModuleView, node: Expression, expected: Type): boolean {
  const call = node.kind === Syntax.Await ? node.value : node;
  const callee = call.kind === Syntax.Call ? view.typeOf(call.callee) : null;
  if (callee === null || !isCallable(callee) || (call === node && !nominal(expected)?.args.length)) return false;
  return signaturesOf(callee).every(({ returnType, typeParams }) =>
    collectTypeVars(returnType).some((variable) => typeParams.includes(variable)),
  );
}

export function checkAnyReturns(view: ModuleView): void {
  for (const { node, scope } of view.statements) {
    if (node.kind !== Syntax.Return || node.value === null || !isAnyValue(view, node.value, scope)) continue;
    const info = enclosingFunction(scope);
    const returns = info && !info.scope.isGenerator ? declaredTypes(info).returns : null;
    if (returns === null || acceptsAny(returns) || takesExpectedType(view, node.value, returns)) continue;
    view.cx.report(node.value, Problems.anyReturned(returns));
  }
}

function isGivenAType({ parent, scope }: PlacedExpression): boolean {
  if (parent.kind === Syntax.Call) return fullNameOf(meaningOf(parent.callee, scope)) === Known.Cast;
  return parent.kind === Syntax.AnnotatedAssign && profile.unknownValues === "plain-any";
}

/** basedpyright minds an Any where it is stored, passed, returned or read from an object, and not where it is tested. */
function isHandedOn({ node, parent, scope }: PlacedExpression): boolean {
  if (node.kind === Syntax.Attribute || parent.kind === Syntax.Return) return true;
  if (parent.kind === Syntax.Call) return parent.callee !== node && !isCallOf(parent, scope, [Known.IsInstance]);
  return node.kind === Syntax.Name && declarationAt(node, scope)?.annotation === null;
}

function declarationAt(node: NameNode, scope: Scope): Declaration | undefined {
  return scope.lookUp(node.id)?.declarations.find(({ name }) => name === node);
}

/** A variable of another type keeps it, but has been given an Any all the same. In a class, it may describe a field. */
function storesAny(view: ModuleView, { node, scope }: PlacedExpression): boolean {
  const value = node.kind === Syntax.Name && scope.kind !== ScopeKind.Class ? declarationAt(node, scope)?.value : null;
  return !!value && view.typeOf(value) === anyType;
}

export function checkAnyExpressions(view: ModuleView): void {
  const isPlainAny = profile.unknownValues === "plain-any";
  for (const placed of view.expressions) {
    const { node, scope, parent } = placed;
    if (!isPlainAny && storesAny(view, placed)) {
      view.cx.report(node, Problems.anyExpression());
      continue;
    }
    const type = view.typeOf(node);
    for (const parameter of node.kind === Syntax.Lambda && !isPlainAny ? node.parameters : []) {
      if (lambdaParameterType(view, node, parameter) === anyType)
        view.cx.report(parameter.name, Problems.anyExpression());
    }
    if (type?.kind !== Kind.Any || parent.kind === Syntax.ExpressionStatement || isGivenAType(placed)) continue;
    // Only mypy has no separate rules for an Any that nobody wrote.
    if (isPlainAny ? isAnyValue(view, node, scope) : !holdsUnknown(type) && isHandedOn(placed)) {
      view.cx.report(node.kind === Syntax.Attribute ? node.name : node, Problems.anyExpression());
    }
  }
  for (const info of isPlainAny ? [] : view.functions) {
    const { parameters, returns } = declaredTypes(info);
    const names = info.node.parameters
      .filter((_, index) => parameters[index]?.type === anyType)
      .map(({ name }) => name);
    for (const name of returns === anyType ? [info.node.name, ...names] : names)
      view.cx.report(name, Problems.anyExpression());
  }
}

function typeExpressionsOf(node: Statement): (Expression | null)[] {
  if (node.kind === Syntax.Function) return [...node.parameters.map(({ annotation }) => annotation), node.returns];
  if (node.kind === Syntax.Class) return baseExpressions(node);
  return node.kind === Syntax.AnnotatedAssign ? [node.annotation] : [];
}

/** What a name or dotted name leads to through imports alone. */
function exportOf(node: Expression, scope: Scope): Export | null {
  let found: Export | null = node.kind === Syntax.Name ? scope.lookUp(node.id) : null;
  if (node.kind === Syntax.Attribute) {
    const owner = exportOf(node.object, scope);
    found =
      owner instanceof SourceModule ? findModuleAttribute(owner, node.name.id) : owner === "unknown" ? owner : null;
  }
  for (const passed = new Set<NameSymbol>(); found instanceof NameSymbol && !passed.has(found); ) {
    passed.add(found);
    const [first] = found.declarations;
    if (first.kind === DeclarationKind.Import || first.kind === DeclarationKind.Module) found = importTarget(first);
  }
  return found;
}

function findUnimported(written: Expression, scope: Scope): Expression | null {
  const node = unquote(written, scope) ?? written;
  if (node.kind === Syntax.Name || node.kind === Syntax.Attribute)
    return exportOf(node, scope) === "unknown" ? node : null;
  const head = node.kind === Syntax.Subscript ? deferredMeaningOf(node.object, scope) : null;
  const isGuard = (head === "TypeGuard" || head === "TypeIs") && profile.guardedTypeMayHoldAny;
  if (head === "Literal" || isGuard || node.kind === Syntax.Call) return null;
  let found: Expression | null = null;
  forEachChild(node, (child) => {
    found ??= findUnimported(child, scope);
  });
  return found;
}

function dottedNameOf(node: Expression): string {
  return node.kind === Syntax.Attribute ? `${dottedNameOf(node.object)}.${node.name.id}` : (spokenName(node) ?? "");
}

export function checkUnimportedTypes({ cx, statements }: ModuleView): void {
  for (const { node, scope } of statements) {
    for (const annotation of typeExpressionsOf(node)) {
      const found = annotation && findUnimported(annotation, scope);
      if (!found) continue;

      cx.report(found, Problems.anyFromUnfollowedImport(dottedNameOf(found)));
    }
  }
}
