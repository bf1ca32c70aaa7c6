/** Calls that fit their signatures and are suspect all the same. */

import type { Scope } from "../../binding/scopes.ts";
import { matchArguments } from "../../calls/argument-matching.ts";
import { declaredTypes, enclosingFunction, flagsOfDecorator } from "../../declarations/functions.ts";
import { fullNameOf, meaningOf } from "../../declarations/meanings.ts";
import { annotationOf } from "../../declarations/qualifiers.ts";
import { Problems } from "../../findings/problems/index.ts";
import { findMember } from "../../members/members.ts";
import { nodeArgument } from "../../program/call.ts";
import { program } from "../../program/program.ts";
import { type Expression, Syntax } from "../../syntax/tree/tree.ts";
import { ClassFlag, type ClassInfo } from "../../types/classes.ts";
import { Known } from "../../types/known.ts";
import { nominal } from "../../types/nominal.ts";
import { FunctionFlag, type FunctionInfo } from "../../types/signatures.ts";
import { ClassForm, Kind, type Type, unknownType } from "../../types/types.ts";
import { isNone } from "../../types/unions.ts";
import { abstractMembers } from "../uses/abstract-classes.ts";
import { isCallOf, isInUnannotatedFunction, type ModuleView, type PlacedExpression } from "./module-view.ts";

/** The `def` behind a value, unless a decorator may have changed its signature. */
export function plainDefinition(type: Type | null | undefined): FunctionInfo | null {
  const info = type?.kind === Kind.Signature ? type.definition : null;
  return info?.node.decorators.every((node) => flagsOfDecorator(node, info.scope.outer ?? info.scope) !== 0)
    ? info
    : null;
}

const DIRECTIVES = [Known.Cast, Known.RevealType, Known.AssertType];

function mayBeNoneResult({ parent, scope }: PlacedExpression): boolean {
  switch (parent.kind) {
    case Syntax.ExpressionStatement:
    case Syntax.Lambda:
    case Syntax.Conditional:
    case Syntax.Await:
      return true;
    case Syntax.Call:
      return isCallOf(parent, scope, DIRECTIVES);
    case Syntax.Return: {
      const info = enclosingFunction(scope);
      const returns = info && !info.scope.isGenerator ? declaredTypes(info).returns : null;
      return returns === null || returns.kind === Kind.Any || isNone(returns);
    }
    default:
      return false;
  }
}

export function checkNoneResults(view: ModuleView): void {
  for (const placed of view.expressions) {
    const node = placed.node.kind === Syntax.Await ? placed.node.value : placed.node;
    const type = node.kind === Syntax.Call ? view.typeOf(placed.node) : null;
    if (node.kind !== Syntax.Call || type === null || !isNone(type) || mayBeNoneResult(placed)) continue;
    if (node.callee.kind === Syntax.Name && placed.scope.lookUp(node.callee.id)?.declarations[0].isVariable) continue;
    const info = plainDefinition(view.typeOf(node.callee));
    const isJudged = info !== null && (info.node.decorators.length === 0 || node !== placed.node);
    const returns = isJudged ? declaredTypes(info).returns : null;
    if (info && returns && isNone(returns)) view.cx.report(node, Problems.noneResultUsed(info.name));
  }
}

function constructorOf(cls: ClassInfo): FunctionInfo | null {
  const [initializer, allocator] = [findMember(cls, "__init__"), findMember(cls, "__new__")];
  const rank = (owner: ClassInfo | undefined) => (owner ? cls.header.mro.indexOf(owner) : Number.POSITIVE_INFINITY);
  const nearest = rank(allocator?.owner) < rank(initializer?.owner) ? allocator : initializer;
  return plainDefinition(nearest?.onClass?.());
}

/** A method goes by the class of its receiver, and has no name when it is called through `super()`. */
function nameAsCalled(view: ModuleView, callee: Expression, scope: Scope, info: FunctionInfo): string | null {
  if (callee.kind !== Syntax.Attribute || info.owner === null) return info.fullName;
  if (callee.object.kind === Syntax.Call && isCallOf(callee.object, scope, [Known.Super])) return null;
  const receiver = view.typeOf(callee.object) ?? unknownType;
  const cls = nominal(receiver.kind === Kind.ClassObject ? receiver.instance : receiver)?.cls;
  return cls ? `${cls.fullName}.${info.name}` : info.fullName;
}

export function checkUntypedCalls(view: ModuleView): void {
  for (const { node, scope } of view.expressions) {
    if (node.kind !== Syntax.Call) continue;
    const callee = view.typeOf(node.callee);
    // A `type[Shape]` may be a subclass, whose constructor has annotations.
    const isNamedClass = callee?.kind === Kind.ClassObject && callee.form & ClassForm.Exact;
    const cls = isNamedClass && callee.instance.kind === Kind.Instance ? callee.instance.cls : null;
    const info = cls ? constructorOf(cls) : plainDefinition(callee);
    if (!info?.has(FunctionFlag.Unannotated) || isInUnannotatedFunction(scope)) continue;
    const name = cls?.fullName ?? nameAsCalled(view, node.callee, scope, info);
    if (name === null || !program.settings.forImport(name).allowsUntypedCalls)
      view.cx.report(node, Problems.untypedCall(cls?.name ?? info.name));
  }
}

export function checkUntypedNamedTuples({ cx, expressions }: ModuleView): void {
  for (const { node, scope } of expressions) {
    if (node.kind === Syntax.Call && fullNameOf(meaningOf(node.callee, scope)) === Known.PlainNamedTuple)
      cx.report(node.callee, Problems.untypedNamedTuple());
  }
}

function isAbstract(type: Type): boolean {
  return type.kind === Kind.Instance && (type.cls.has(ClassFlag.Protocol) || abstractMembers(type.cls).length > 0);
}

function isAbstractClass(type: Type | null): boolean {
  return type?.kind === Kind.ClassObject && (type.form & ClassForm.Exact) !== 0 && isAbstract(type.instance);
}

function checkConcrete(view: ModuleView, node: Expression, wanted: Type | null): void {
  if (wanted?.kind !== Kind.ClassObject || !isAbstractClass(view.typeOf(node))) return;
  if (wanted.instance.kind === Kind.TypeVar || isAbstract(wanted.instance))
    view.cx.report(node, Problems.abstractClassGiven(wanted));
}

export function checkAbstractClassValues(view: ModuleView): void {
  for (const { node, scope } of view.statements) {
    if (node.kind !== Syntax.AnnotatedAssign || node.target.kind !== Syntax.Name || node.value === null) continue;
    const declaration = isAbstractClass(view.typeOf(node.value)) ? scope.declarationAt(node.target) : null;
    if (declaration !== null) checkConcrete(view, node.value, annotationOf(declaration).type);
  }
  for (const { node } of view.expressions) {
    if (node.kind !== Syntax.Call || !node.args.some(({ value }) => isAbstractClass(view.typeOf(value)))) continue;
    const callee = view.typeOf(node.callee);
    if (callee?.kind !== Kind.Signature || node.args.some(({ stars }) => stars > 0)) continue;
    const args = node.args.map(({ value, name }) => nodeArgument(value, name?.id));
    for (const { argument, parameter } of matchArguments(callee, args).pairs) {
      if (argument.node !== null) checkConcrete(view, argument.node, parameter.type);
    }
  }
}
