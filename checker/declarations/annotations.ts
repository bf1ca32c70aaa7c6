/** Type expressions: from the syntax of an annotation to the type that it denotes. */

import { Declaration, DeclarationKind, ScopeKind, SourceModule } from "../binding/scopes.ts";
import { Problems } from "../findings/problems/index.ts";
import type { Problem } from "../findings/values/problem.ts";
import { Qualifier } from "../program/annotation.ts";
import { Context } from "../program/context.ts";
import { Memo } from "../program/memo.ts";
import { profile } from "../program/program.ts";
import { checks, evaluator, features } from "../program/wiring.ts";
import { subscriptItems } from "../syntax/tree/forms.ts";
import {
  type AttributeNode,
  type Expression,
  type NameNode,
  type Statement,
  type SubscriptNode,
  Syntax,
} from "../syntax/tree/tree.ts";
import { ClassFlag, ClassInfo } from "../types/classes.ts";
import { classObjectOf } from "../types/construct.ts";
import { Known } from "../types/known.ts";
import { defaultInstance, isKnownInstance, normalInstance } from "../types/nominal.ts";
import { substitute, withDefaults } from "../types/substitute.ts";
import { anyClassArgument, anyType, Kind, type Type, TypeVar, unknownType } from "../types/types.ts";
import { membersOf, someMember, unionOf } from "../types/unions.ts";
import { noneType } from "../types/universe.ts";
import { Alias } from "./aliases.ts";
import { importsByName } from "./imports.ts";
import { deferredMeaningOf, type Meaning, meaningOf, unquote } from "./meanings.ts";
import { Place } from "./place.ts";
import { evaluateBareForm, evaluateClassObject, evaluateSpecialForm } from "./special-forms.ts";
import { declarationType, hasQualifier } from "./symbols.ts";
import { evaluateTupleItems, evaluateTypeArguments } from "./type-arguments.ts";
import { binderOf } from "./type-variables.ts";
import { checkBound, reportUndefined } from "./unbound-names.ts";

export function reportInvalidType(cx: Context, node: Expression, problem: Problem): Type {
  cx.report(node, problem);
  return unknownType;
}

const futureAnnotations = new Memo<SourceModule, boolean>();

/** `Place.Deferred` where the module's annotations are not evaluated as they are met. */
export function annotationTiming(module: SourceModule): number {
  if (module.isStub || module.pythonVersion >= 314) return Place.Deferred;
  const isDeferred = futureAnnotations.getOrCreate(module, () => {
    const isFuture = (node: Statement) =>
      node.kind === Syntax.ImportFrom &&
      node.parts[0]?.id === "__future__" &&
      node.names.some(({ name }) => name.id === "annotations");
    return module.scope.bound().imports?.some(isFuture) ?? false;
  });
  return isDeferred ? Place.Deferred : 0;
}

export function evaluateType(cx: Context, node: Expression, place = 0): Type {
  const type = evaluate(cx, node, place);
  return cx.specialization === null ? type : substitute(type, cx.specialization);
}

/** The type that an expression denotes, or null if it is not a valid type expression. */
export function tryEvaluateType(cx: Context, node: Expression): Type | null {
  const fresh = new Context(cx.scope);
  const { result, diagnostics } = fresh.attempt(() => evaluateType(fresh, node, Place.Deferred));
  return diagnostics.length === 0 ? result : null;
}

const descriptions: Partial<Record<Syntax, string>> = {
  [Syntax.Number]: "A number",
  [Syntax.FormattedString]: "An f-string",
  [Syntax.Call]: "A call",
  [Syntax.Tuple]: "A tuple of types",
  [Syntax.List]: "A list",
  [Syntax.Dict]: "A dictionary",
  [Syntax.Starred]: "An unpacked type",
};

function evaluate(cx: Context, node: Expression, place: number): Type {
  switch (node.kind) {
    case Syntax.Name:
    case Syntax.Attribute:
      return evaluateName(cx, node, place);
    case Syntax.Subscript:
      return evaluateSubscript(cx, node, place);
    case Syntax.Invalid:
      return unknownType;
    case Syntax.Constant:
      if (node.value === "None") return noneType();
      return reportInvalidType(cx, node, Problems.constantInType(node.value));
    case Syntax.String: {
      const inner = unquote(node, cx.scope);
      if (inner === null) return reportInvalidType(cx, node, Problems.stringHoldsNoType());
      return evaluate(cx, inner, place | Place.Deferred);
    }
    case Syntax.Binary:
      if (node.operator === "|") return evaluateUnion(cx, node, place & Place.Inherited);
  }
  const subject = descriptions[node.kind] ?? "This expression";
  return reportInvalidType(cx, node, Problems.expressionInType(subject));
}

function evaluateUnion(cx: Context, node: Expression, place: number): Type {
  const operands: Expression[] = [];
  let left = node;
  for (; left.kind === Syntax.Binary && left.operator === "|"; left = left.left) operands.push(left.right);
  operands.push(left);
  operands.reverse();
  if (cx.isChecking && (place & Place.Deferred) === 0 && !cx.module.isStub) {
    // A subscripted form or a type variable accepts a string on the other side; a plain class does not.
    const isLenient = (operand: Expression) =>
      operand.kind === Syntax.Subscript || meaningOf(operand, cx.scope) instanceof TypeVar;
    const quoted = operands.find((operand) => operand.kind === Syntax.String);
    if (quoted && !operands.some(isLenient)) {
      reportInvalidType(cx, quoted, Problems.quotedUnionOperand());
    }
  }
  return unionOf(operands.map((operand) => evaluate(cx, operand, place)));
}

/** Resolves the head of a type expression, and reports it if it is undefined. */
export function resolveHead(cx: Context, node: Expression, place: number): Meaning {
  const meaning = meaningOf(node, cx.scope, (place & Place.Deferred) !== 0);
  if (node.kind === Syntax.Name) {
    if (meaning === null && node.id === "__builtins__") return "unknown";
    if (meaning === null) reportUndefined(cx, node);
    else if (cx.isChecking && (place & Place.Deferred) === 0) checkBound(cx, node);
  } else if (node.kind !== Syntax.Attribute) {
    if (node.kind !== Syntax.Invalid) reportInvalidType(cx, node, Problems.expressionTakesNoArguments());
  } else if (meaning === null) {
    // The rest only explains the failure, and may need the very signature that this annotation is part of.
    if (!cx.isChecking) return "unknown";
    const owner = resolveHead(cx, node.object, place);
    if (owner instanceof SourceModule) {
      if (importsByName(cx.scope, `${owner.location.name}.${node.name.id}`)) return "unknown";
      cx.report(node.name, Problems.moduleLacksAttribute(owner.location.name, node.name.id));
    } else if (
      owner instanceof Declaration &&
      owner.kind === DeclarationKind.Function &&
      owner.statement?.kind === Syntax.Function &&
      owner.statement.decorators.length === 0
    ) {
      reportInvalidType(cx, node, Problems.functionAttributeAsType(owner.name.id));
    } else if (owner !== "unknown" && cx.silently(() => evaluator.infer(cx, node)).kind !== Kind.Any) {
      reportInvalidType(cx, node, Problems.variableAsType(node.name.id));
    } else if (owner instanceof ClassInfo) evaluator.infer(cx, node);
  } else if (node.object.kind === Syntax.Name && cx.isChecking && (place & Place.Deferred) === 0) {
    checkBound(cx, node.object);
  }
  if (meaning instanceof ClassInfo && cx.isChecking) checks.classNamed(cx, node, meaning);
  return meaning ?? "unknown";
}

function evaluateName(cx: Context, node: NameNode | AttributeNode, place: number): Type {
  if (node.kind === Syntax.Attribute && (node.name.id === "args" || node.name.id === "kwargs")) {
    const owner = deferredMeaningOf(node.object, cx.scope);
    if (owner instanceof TypeVar && owner.isParamSpec) {
      if (place & Place.VariadicParameter) return owner.withComponent(node.name.id);
      const parameter = node.name.id === "args" ? "*args" : "**kwargs";
      return reportInvalidType(
        cx,
        node,
        Problems.paramSpecComponentMisplaced(owner.info.name, node.name.id, parameter),
      );
    }
  }
  const meaning = resolveHead(cx, node, place);
  if (meaning instanceof ClassInfo) {
    if (meaning.known === Known.Type) return classObjectOf(anyClassArgument);
    if (cx.isChecking) checkArgumentsGiven(cx, node, meaning, place);
    return defaultInstance(meaning);
  }
  if (meaning instanceof Alias) {
    if (cx.isChecking) checkArgumentsGiven(cx, node, meaning, place);
    return meaning.apply(withDefaults(meaning.typeParams, []));
  }
  if (meaning instanceof TypeVar) {
    const { name } = meaning.info;
    if (meaning.isVariadic) return reportInvalidType(cx, node, Problems.variadicNotUnpacked(name));
    if (meaning.isParamSpec) return reportInvalidType(cx, node, Problems.paramSpecMisplaced(name));
    return useVariable(cx, node, meaning, place) ? meaning : unknownType;
  }
  if (typeof meaning === "string" && meaning !== "unknown") return evaluateBareForm(cx, node, meaning, place);
  return (place & Place.AliasValue ? classHeldBy(meaning) : null) ?? evaluateNonType(cx, node, meaning);
}

/** After `Model: type[Base]`, `Models = list[Model]` is an ordinary expression that makes a `list[Base]`. */
function classHeldBy(meaning: Meaning): Type | null {
  if (!profile.classVariableMaySpellAlias || !(meaning instanceof Declaration) || !meaning.annotation) return null;
  const held = membersOf(declarationType(meaning));
  const instances = held.flatMap((member) => (member.kind === Kind.ClassObject ? [member.instance] : []));
  return instances.length === held.length ? unionOf(instances) : null;
}

function checkArgumentsGiven(cx: Context, node: Expression, generic: ClassInfo | Alias, place: number): void {
  if (generic.typeParams.length === 0 || place & Place.Bare || !cx.wants("type-arg")) return;
  if (generic.typeParams.every((parameter) => parameter.info.defaultType() !== null)) return;
  cx.report(node, Problems.genericLacksArguments(generic.name));
}

/** Whether a type variable has a meaning here. */
export function useVariable(cx: Context, node: Expression, variable: TypeVar, place: number): boolean {
  if (place & Place.FreeVariables || variable.info.isBracketed || binderOf(variable, cx.scope) !== null) return true;
  cx.report(node, Problems.typeVariableUnbound(variable.info.name));
  return false;
}

function evaluateNonType(cx: Context, node: Expression, meaning: Meaning): Type {
  if (meaning instanceof SourceModule) return reportInvalidType(cx, node, Problems.moduleAsType());
  if (!(meaning instanceof Declaration)) return unknownType;
  if (!cx.isChecking && meaning.symbol.declarations.length > 1) return unknownType;
  const name = meaning.name.id;
  if (meaning.kind === DeclarationKind.Function) return reportInvalidType(cx, node, Problems.functionAsType(name));
  const { annotation, scope } = meaning;
  const isCircular = annotation !== null && scope.module === cx.module && annotation.start <= node.start;
  if (isCircular && node.end <= annotation.end) return reportInvalidType(cx, node, Problems.circularType(name));
  // A variable that may hold anything may hold a type.
  const isComputed =
    meaning.annotation === null && meaning.value?.kind === Syntax.Call && scope.kind === ScopeKind.Module;
  const isOpaque = (type: Type) =>
    (type.kind === Kind.Any && !(isComputed && (type === anyType || !mayMakeType(meaning)))) ||
    isKnownInstance(type, Known.SpecialForm) ||
    (type.kind === Kind.ClassObject && type.instance.kind === Kind.Any && scope.kind !== ScopeKind.Function);
  const { value } = meaning;
  const isCalculated =
    value?.kind === Syntax.Binary && [value.left, value.right].some(({ kind }) => kind === Syntax.Call);
  if (
    !isCalculated &&
    meaning.symbol.declarations.some((declaration) => someMember(declarationType(declaration), isOpaque))
  ) {
    // A generated stub writes `Alias: Incomplete` for what it could not spell.
    return cx.module.isStub && declarationType(meaning) === anyType ? anyType : unknownType;
  }
  return reportInvalidType(cx, node, Problems.variableAsType(name));
}

/** A function that could not be imported may be one like `NewType`. */
function mayMakeType({ value, scope }: Declaration): boolean {
  if (!profile.unknownResultMayBeType || value?.kind !== Syntax.Call) return false;
  const callee = meaningOf(value.callee, scope);
  return (
    callee === "unknown" || (callee instanceof Declaration ? callee.isVariable : value.callee.kind !== Syntax.Name)
  );
}

function evaluateSubscript(cx: Context, node: SubscriptNode, place: number): Type {
  const head = resolveHead(cx, node.object, place);
  const special = features.subscriptedType(cx, node, head, place & Place.Inherited);
  if (special !== null) return special;
  if (typeof head === "string" && head !== "unknown") return evaluateSpecialForm(cx, node, head, place);
  const inner = place & Place.Inherited;
  if (head instanceof ClassInfo) {
    if (cx.isChecking && head.typeParams.length > 0) checkNotExplicitAlias(cx, node.object, head);
    return specializeClass(cx, node, head, inner);
  }
  if (head instanceof Alias) return head.apply(evaluateTypeArguments(cx, node, head.name, head.typeParams, inner));
  if (head instanceof TypeVar) {
    return reportInvalidType(cx, node, Problems.typeVariableSubscripted(head.info.name));
  }
  return evaluateNonType(cx, node.object, head);
}

/** `Items: TypeAlias = list` means `list[Any]`, whereas `Items = list` is another name for the class. */
function checkNotExplicitAlias(cx: Context, node: Expression, cls: ClassInfo): void {
  const symbol = node.kind === Syntax.Name && node.id !== cls.name ? cx.scope.lookUp(node.id) : null;
  if (symbol !== null && hasQualifier(symbol, Qualifier.TypeAlias) && !profile.explicitAliasOfClassIsGeneric) {
    cx.report(node, Problems.aliasNotGeneric(symbol.name));
  }
}

export function specializeClass(cx: Context, node: SubscriptNode, cls: ClassInfo, place: number): Type {
  if (cls.known === Known.Tuple) return evaluateTupleItems(cx, subscriptItems(node.index), place);
  if (cls.known === Known.Type) return evaluateClassObject(cx, node, place);
  if (cls.typeParams.length > 0) {
    return normalInstance(cls, evaluateTypeArguments(cx, node, cls.name, cls.typeParams, place));
  }
  if (cx.isChecking && !mayBeGeneric(cls)) {
    cx.report(node, Problems.classNotGeneric(cls.name));
  }
  return defaultInstance(cls);
}

function mayBeGeneric(cls: ClassInfo): boolean {
  return cls.has(ClassFlag.UnknownBase) || (cls.scope?.symbols.has("__class_getitem__") ?? false);
}
