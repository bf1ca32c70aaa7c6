/** Places where a type is wholly or partly Unknown. */
import { type Declaration, DeclarationKind, type Scope } from "../../binding/scopes.ts";
import type { Pair } from "../../calls/argument-matching.ts";
import { matchArguments } from "../../calls/argument-matching.ts";
import { asCallable } from "../../calls/constructors.ts";
import { isEmptyContainer } from "../../declarations/first-values.ts";
import { declaredTypes, parameterType } from "../../declarations/functions.ts";
import { declarationType } from "../../declarations/symbols.ts";
import { Problems } from "../../findings/problems/index.ts";
import { findMember } from "../../members/members.ts";
import { nodeArgument } from "../../program/call.ts";
import { program } from "../../program/program.ts";
import { inferredReturnType } from "../../statements/inferred-returns.ts";
import type { AttributeNode } from "../../syntax/tree/tree.ts";
import { type CallNode, type Expression, type LambdaNode, Syntax } from "../../syntax/tree/tree.ts";
import { Known } from "../../types/known.ts";
import { nominal } from "../../types/nominal.ts";
import { FunctionFlag, isCallable, type Parameter, type Signature, signaturesOf } from "../../types/signatures.ts";
import { partsOf } from "../../types/substitute.ts";
import { anyType, emptyElement, Kind, neverType, type Type, unknownType } from "../../types/types.ts";
import { membersOf, someMember } from "../../types/unions.ts";
import { enclosingFunction, isCallOf, type ModuleView, type PlacedExpression } from "./module-view.ts";
import { comesFromGap, holdsUnknown, isToldByDefault, sourceOf } from "./origins.ts";
import { ownParameters } from "./signatures.ts";

function knownPart(type: Type): Type | null {
  return type.kind === Kind.Any ? null : type;
}

/** A function's result is judged where it is called, and a parameter with a default need not be given. */
function showsUnknown(type: Type): boolean {
  if (!holdsUnknown(type)) return false;
  if (type.kind === Kind.Union) return type.members.some(showsUnknown);
  if (!isCallable(type)) return true;
  const isLeftOut = ({ type, hasDefault }: Parameter, { definition }: Signature) =>
    type === unknownType && hasDefault && definition?.scope.module.isStub;
  return signaturesOf(type).some((signature) =>
    signature.parameters.some((parameter) => holdsUnknown(parameter.type) && !isLeftOut(parameter, signature)),
  );
}

/** Whether an argument goes to a parameter that takes Any, to which its type makes no difference. */
function goesToAny(callee: Type, { args }: CallNode, value: Expression): boolean {
  const callable = asCallable(callee);
  if (callable === null) return false;
  const given = args.filter(({ stars }) => stars === 0).map(({ value, name }) => nodeArgument(value, name?.id));
  const isTaken = ({ argument, parameter }: Pair) => argument.node === value && parameter.type === anyType;
  const signatures = membersOf(callable).filter(isCallable).flatMap(signaturesOf);
  return signatures.some((signature) => matchArguments(signature, given).pairs.some(isTaken));
}

/** The type of a value, if some of it is unknown through a gap. An empty display takes whatever type is expected. */
function unknownTypeOf(view: ModuleView, node: Expression, scope: Scope): Type | null {
  const type = view.typeOf(node);
  return holdsUnknown(type) && showsUnknown(type) && !isEmptyContainer(node, scope) && comesFromGap(view, node, scope)
    ? type
    : null;
}

export function checkUnknownSignatures(view: ModuleView): void {
  for (const info of view.functions) {
    if (info.has(FunctionFlag.NoTypeCheck)) continue;
    for (const parameter of ownParameters(info)) {
      const { name } = parameter;
      const type = parameterType(info, parameter);
      if (holdsUnknown(type) && !isToldByDefault(parameter) && name.id !== "_")
        view.cx.report(name, Problems.unknownParameterType(name.id, knownPart(type)));
    }
    const { returns } = declaredTypes(info);
    if (holdsUnknown(returns)) view.cx.report(info.node.name, Problems.unknownReturnType(knownPart(returns)));
  }
  for (const { node, scope } of view.statements) {
    if (node.kind !== Syntax.Return || node.value === null || !unknownTypeOf(view, node.value, scope)) continue;
    const info = enclosingFunction(scope);
    const inferred = info?.node.returns === null ? inferredReturnType(info) : null;
    if (info && holdsUnknown(inferred)) view.cx.report(info.node.name, Problems.unknownReturnType(knownPart(inferred)));
  }
}

/** What began as an empty display suits whichever parameter it is given to. */
function holdsEmptyContainer(type: Type): boolean {
  const isFromEmpty = (part: Type): boolean =>
    part.kind === Kind.Any
      ? part === emptyElement || !holdsUnknown(part)
      : !isCallable(part) && partsOf(part).every(isFromEmpty);
  return (
    isFromEmpty(type) ||
    someMember(type, (member) => member.kind === Kind.Instance && member.args.includes(emptyElement))
  );
}

/** These calls are how code learns a type. */
const TYPE_TESTS = [Known.IsInstance, Known.IsSubclass, Known.IsCallable, Known.Cast, Known.RevealType, Known.Super];

function checkArguments(view: ModuleView, call: CallNode, scope: Scope): void {
  const { callee, args } = call;
  const calleeType = view.typeOf(callee);
  if (calleeType === null || calleeType.kind === Kind.Any) return;
  if (isCallOf(call, scope, TYPE_TESTS)) return;
  for (const { value, stars } of args) {
    const type = stars === 0 ? unknownTypeOf(view, value, scope) : null;
    if (type !== null && !holdsEmptyContainer(type) && !goesToAny(calleeType, call, value))
      view.cx.report(value, Problems.unknownArgumentType(knownPart(type)));
  }
}

/** A lambda that is passed to a generic function may get its types from a call that inference does not see through. */
function checkLambda(view: ModuleView, node: LambdaNode, { parent }: PlacedExpression): void {
  const type = view.typeOf(node);
  const callee = parent.kind === Syntax.Call && parent.callee !== node ? view.typeOf(parent.callee) : null;
  const isPassedPlainly = callee === anyType || (callee?.kind === Kind.Signature && callee.typeParams.length === 0);
  const isStored = parent.kind === Syntax.Assign && parent.targets[0].kind === Syntax.Name;
  if (type?.kind !== Kind.Signature || !(isStored || isPassedPlainly)) return;
  for (const { name, defaultValue } of node.parameters) {
    const given = type.parameters.find((parameter) => parameter.name === name.id)?.type ?? null;
    if (holdsUnknown(given) && defaultValue === null && !name.id.startsWith("_"))
      view.cx.report(name, Problems.unknownLambdaParameterType(name.id, knownPart(given)));
  }
}

function checkVariables(view: ModuleView, scope: Scope): void {
  for (const { declarations, annotated, name } of scope.symbols.values()) {
    for (const declaration of name === "_" ? [] : declarations) {
      if (declaration.kind !== DeclarationKind.Variable || (annotated !== null && annotated !== declaration)) continue;
      const source = sourceOf(declaration);
      const given = source && unknownTypeOf(view, source, declaration.scope);
      if (annotated === null ? given === null : !takesUnknownFromAnnotation(view, declaration)) continue;
      const type = annotated === null && declaration.value !== null ? given : declarationType(declaration);
      if (holdsUnknown(type)) view.cx.report(declaration.name, Problems.unknownVariableType(name, knownPart(type)));
    }
  }
}

function isOfAllowedLibrary(view: ModuleView, { object, name }: AttributeNode): boolean {
  return membersOf(view.typeOf(object) ?? neverType).some((receiver) => {
    const cls = nominal(receiver.kind === Kind.ClassObject ? receiver.instance : receiver)?.cls;
    const module = receiver.kind === Kind.Module ? receiver.module : cls && findMember(cls, name.id)?.owner.module;
    return module !== undefined && program.settings.forImport(module.location.name).allowsUntyped;
  });
}

export function checkUnknownValues(view: ModuleView): void {
  for (const placed of view.expressions) {
    const { node, scope, parent } = placed;
    if (node.kind === Syntax.Call) checkArguments(view, node, scope);
    else if (node.kind === Syntax.Lambda) checkLambda(view, node, placed);
    const isReturned = parent.kind === Syntax.Return;
    const type = isReturned || node.kind === Syntax.Attribute ? unknownTypeOf(view, node, scope) : null;
    if (type === null) continue;
    if (isReturned && !isCallable(type)) view.cx.report(node, Problems.unknownReturnedType(knownPart(type)));
    if (node.kind === Syntax.Attribute && !isOfAllowedLibrary(view, node))
      view.cx.report(node.name, Problems.unknownMemberType(node.name.id, knownPart(type)));
  }
  for (const scope of new Set(view.expressions.map((placed) => placed.scope))) checkVariables(view, scope);
}

/** An annotation counts where it is given a value, unless it is so unknown that the value's own type replaces it. */
function takesUnknownFromAnnotation(view: ModuleView, declaration: Declaration): boolean {
  const value = declaration.value && view.typeOf(declaration.value);
  if (value === null) return false;
  return holdsUnknown(value) || !someMember(declarationType(declaration), ({ kind }) => kind === Kind.Any);
}
