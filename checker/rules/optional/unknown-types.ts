/** Places where a type is wholly or partly Unknown. */
import { type Declaration, DeclarationKind, type Scope } from "../../binding/scopes.ts";
import { itemTypeOf, mappingTypes } from "../../calls/iteration.ts";
import { isEmptyContainer } from "../../declarations/first-values.ts";
import { declaredTypes, enclosingFunction, parameterType } from "../../declarations/functions.ts";
import { declarationType } from "../../declarations/symbols.ts";
import { Problems } from "../../findings/problems/index.ts";
import { findMember } from "../../members/members.ts";
import { profile, program } from "../../program/program.ts";
import { inferredReturnType } from "../../statements/inferred-returns.ts";
import type { AttributeNode } from "../../syntax/tree/tree.ts";
import { type CallNode, type Expression, type LambdaNode, type Statement, Syntax } from "../../syntax/tree/tree.ts";
import { Known } from "../../types/known.ts";
import { nominal } from "../../types/nominal.ts";
import { FunctionFlag, isCallable, type Parameter, type Signature, signaturesOf } from "../../types/signatures.ts";
import { partsOf } from "../../types/substitute.ts";
import { anyType, emptyElement, Kind, neverType, type Type, unknownType } from "../../types/types.ts";
import { membersOf, someMember } from "../../types/unions.ts";
import { plainDefinition } from "./calls.ts";
import { isLeftToPlace, lambdaParameterType, typesTaking } from "./lambda-expectations.ts";
import { isCallOf, type ModuleView, type PlacedExpression } from "./module-view.ts";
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
  const isLeftOut = ({ type, hasDefault, name }: Parameter, { definition }: Signature) =>
    type === unknownType &&
    hasDefault &&
    (definition?.scope.module.isStub ||
      definition?.node.parameters.some((own) => own.name.id === name && isToldByDefault(own)));
  const lacksResult = ({ definition }: Signature) => definition?.scope.module.isStub && !definition.node.returns;
  return signaturesOf(type).some(
    (signature) =>
      (lacksResult(signature) && signature.returnType === unknownType) ||
      signature.parameters.some((parameter) => holdsUnknown(parameter.type) && !isLeftOut(parameter, signature)),
  );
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
    const whole = unknownTypeOf(view, value, scope);
    if (whole === null || holdsEmptyContainer(whole)) continue;
    const type = stars === 0 ? whole : stars === 1 ? itemTypeOf(whole) : (mappingTypes(whole)?.value ?? null);
    const wanted = typesTaking(calleeType, call, value);
    // To a parameter that takes Any, the argument's type makes no difference.
    // Nor does a gap that the parameter has too.
    const isShared = whole.kind !== Kind.Any && wanted.some((own) => own.kind !== Kind.Any && holdsUnknown(own));
    const matters =
      stars === 0
        ? !wanted.includes(anyType) && !isShared
        : wanted.length > 0 && wanted.every(({ kind }) => kind !== Kind.Any);
    if (holdsUnknown(type) && matters) view.cx.report(value, Problems.unknownArgumentType(knownPart(type)));
  }
}

function checkLambda(view: ModuleView, node: LambdaNode, placed: PlacedExpression): void {
  for (const parameter of node.parameters) {
    const { name } = parameter;
    const given = lambdaParameterType(view, node, parameter);
    if (holdsUnknown(given) && isLeftToPlace(view, placed, parameter))
      view.cx.report(name, Problems.unknownLambdaParameterType(name.id, knownPart(given)));
  }
}

function checkVariable(view: ModuleView, declaration: Declaration): void {
  const { symbol, value, scope, name } = declaration;
  // A declared Any is not narrowed to what it is given.
  if (symbol.annotated !== null && declarationType(symbol.annotated) === anyType) return;
  const source = sourceOf(declaration);
  const given = source && unknownTypeOf(view, source, scope);
  const isFromAnnotation =
    symbol.annotated === declaration &&
    takesUnknownFromAnnotation(view, declaration) &&
    holdsUnknown(declarationType(declaration));
  if (!isFromAnnotation && (given === null || (symbol.annotated !== null && holdsEmptyContainer(given)))) return;
  const type = isFromAnnotation || value === null ? declarationType(declaration) : given;
  if (holdsUnknown(type)) view.cx.report(name, Problems.unknownVariableType(name.id, knownPart(type)));
}

/** An imported function is a variable of the importing module. */
function checkImportedFunction(view: ModuleView, declaration: Declaration): void {
  const type = declarationType(declaration);
  const location = plainDefinition(type)?.scope.module.location;
  if (location === undefined || location.origin === "stdlib" || !showsUnknown(type)) return;
  if (!program.settings.forImport(location.name).allowsUntyped)
    view.cx.report(declaration.name, Problems.unknownVariableType(declaration.name.id, type));
}

function checkVariables(view: ModuleView, scope: Scope, reached: ReadonlySet<Statement | null>): void {
  for (const { declarations } of scope.symbols.values()) {
    for (const declaration of declarations) {
      if (declaration.kind === DeclarationKind.Variable) checkVariable(view, declaration);
      else if (declaration.kind === DeclarationKind.Import && reached.has(declaration.statement))
        checkImportedFunction(view, declaration);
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
  const reached = new Set(view.statements.map(({ node }) => node));
  for (const scope of new Set([...view.statements, ...view.expressions].map((placed) => placed.scope)))
    checkVariables(view, scope, reached);
}

/** An annotation counts where it is given a value, unless it is so unknown that the value's own type replaces it. */
function takesUnknownFromAnnotation(view: ModuleView, declaration: Declaration): boolean {
  const value = declaration.value && view.typeOf(declaration.value);
  if (value === null || declaration.value === null) return false;
  const isReplaced = profile.emptyValueReplacesUnknown && declarationType(declaration).kind === Kind.Any;
  if (isReplaced && isEmptyContainer(declaration.value, declaration.scope)) return false;
  // A field without a default has no value.
  const isBareField =
    declaration.value.kind === Syntax.Call &&
    isCallOf(declaration.value, declaration.scope, [Known.FieldSpecifier]) &&
    !declaration.value.args.some(({ name }) => name?.id.startsWith("default"));
  if (isBareField) return false;
  return holdsUnknown(value) || !someMember(declarationType(declaration), ({ kind }) => kind === Kind.Any);
}
