/** The forms of the `typing` module that are neither classes nor aliases. */

import { type Scope, ScopeKind } from "../binding/scopes.ts";
import { Problems } from "../findings/problems/index.ts";
import type { Context } from "../program/context.ts";
import { profile } from "../program/program.ts";
import { evaluator, features } from "../program/wiring.ts";
import { asParameterList } from "../relations/callables.ts";
import { isEllipsis, subscriptItems } from "../syntax/tree/forms.ts";
import { type Expression, type SubscriptNode, Syntax } from "../syntax/tree/tree.ts";
import { ClassFlag, ClassInfo } from "../types/classes.ts";
import { boolLiteral, classObjectOf, formOf, guardOf, intLiteral, literalOf, strLiteral } from "../types/construct.ts";
import { FunctionFlag, gradualCallable, Signature, SignatureFlag } from "../types/signatures.ts";
import { anyType, Kind, literalStringType, neverType, type Type, unknownType } from "../types/types.ts";
import { isNone, membersOf, unalias, union, unionOf } from "../types/unions.ts";
import { boolType, bytesType, noneType, strType } from "../types/universe.ts";
import { Alias } from "./aliases.ts";
import { evaluateType, reportInvalidType, resolveHead } from "./annotations.ts";
import { classOfScope } from "./class-headers.ts";
import { functionInfo } from "./functions.ts";
import { deferredMeaningOf, type SpecialForm } from "./meanings.ts";
import { Place } from "./place.ts";
import { namesSelf } from "./receivers.ts";
import { evaluateParameterList } from "./type-arguments.ts";

export function evaluateBareForm(cx: Context, node: Expression, form: SpecialForm, place: number): Type {
  switch (form) {
    case "Any":
      if (cx.wants("explicit-any")) cx.report(node, Problems.explicitAny());
      return anyType;
    case "Never":
    case "NoReturn":
      return neverType;
    case "LiteralString":
      return profile.literalStringIsStr ? strType() : literalStringType;
    case "Self":
      return evaluateSelf(cx, node, place);
    case "Callable":
      if (cx.wants("type-arg") && !(place & Place.Bare)) {
        cx.report(node, Problems.callableLacksArguments());
      }
      return gradualCallable(unknownType);
    case "TypeForm":
      return formOf(anyType, null);
    case "Annotated":
    case "Literal":
    case "Optional":
    case "Union":
    case "TypeGuard":
    case "TypeIs":
      return reportInvalidType(cx, node, Problems.formLacksArguments(form));
    default:
      return reportMisplaced(cx, node, form);
  }
}

export function reportMisplaced(cx: Context, node: Expression, form: string): Type {
  if (form === "Final") return reportInvalidType(cx, node, Problems.finalMisplaced());
  return reportInvalidType(
    cx,
    node,
    form === "ClassVar" ? Problems.classVariableMisplaced() : Problems.formMisplaced(form),
  );
}

export function evaluateSpecialForm(cx: Context, node: SubscriptNode, form: SpecialForm, outer: number): Type {
  const items = subscriptItems(node.index);
  const place = outer & Place.Inherited;
  const single = (): Type =>
    items.length === 1
      ? evaluateType(cx, items[0], place)
      : reportInvalidType(cx, node, Problems.formTakesOneArgument(form));
  switch (form) {
    case "Union":
      return unionOf(items.map((item) => evaluateType(cx, item, place)));
    case "Optional":
      return union(single(), noneType());
    case "Literal":
      if (items.length === 0 || (node.index.kind === Syntax.Tuple && node.index.isParenthesized)) {
        return reportInvalidType(cx, node.index, Problems.tupleInLiteral());
      }
      return unionOf(items.map((item) => evaluateLiteral(cx, item, place)));
    case "Annotated":
      if (items.length < 2) reportInvalidType(cx, node, Problems.annotatedArity());
      checkAnnotatedMetadata(cx, items, place);
      return items.length === 0 ? unknownType : evaluateType(cx, items[0], outer);
    case "Callable":
      return evaluateCallable(cx, node, items, place);
    case "TypeGuard":
    case "TypeIs": {
      const reported = cx.diagnostics.length;
      const guarded = single();
      if (profile.guardedTypeMayHoldAny)
        cx.diagnostics.push(...cx.diagnostics.splice(reported).filter(({ rule }) => rule !== "explicit-any"));
      return outer & (Place.Return | Place.AliasValue) ? guardOf(guarded, form === "TypeIs") : boolType();
    }
    case "TypeForm":
      return formOf(single(), null);
    case "Any":
    case "Never":
    case "NoReturn":
    case "LiteralString":
    case "Self":
      return reportInvalidType(cx, node, Problems.formTakesNoArguments(form));
    case "Final":
    case "ClassVar":
    case "Required":
    case "NotRequired":
    case "ReadOnly":
    case "InitVar":
      reportMisplaced(cx, node, form);
      return items.length === 1 ? single() : unknownType;
    default:
      return reportMisplaced(cx, node, form);
  }
}

/** The metadata are ordinary expressions. */
export function checkAnnotatedMetadata(cx: Context, items: readonly Expression[], place: number): void {
  if (!cx.isChecking) return;
  const suspended = place & Place.Deferred ? cx.walked.splice(0) : [];
  for (const item of items.slice(1)) evaluator.infer(cx, item);
  cx.walked.push(...suspended);
}

function evaluateCallable(cx: Context, node: SubscriptNode, items: readonly Expression[], place: number): Type {
  if (items.length !== 2) {
    reportInvalidType(cx, node, Problems.callableArity());
    return gradualCallable(unknownType);
  }
  if (profile.ellipsisIsExplicitAny && cx.wants("explicit-any") && isEllipsis(items[0]))
    cx.report(items[0], Problems.explicitAny());
  const list = asParameterList(evaluateParameterList(cx, items[0], place));
  const returns = evaluateType(cx, items[1], place | Place.Return);
  return new Signature(list.parameters, returns, [], list.paramSpec, list.flags & ~SignatureFlag.ParameterList);
}

export function evaluateClassObject(cx: Context, node: SubscriptNode, place: number): Type {
  const items = subscriptItems(node.index);
  if (items.length !== 1) {
    cx.report(node, Problems.typeOfClassArity());
    return classObjectOf(unknownType);
  }
  const instance = evaluateType(cx, items[0], place);
  if (instance.kind === Kind.Signature) return reportInvalidType(cx, items[0], Problems.classOfCallable());
  return classObjectOf(instance.kind === Kind.AliasRef ? unalias(instance) : instance);
}

function evaluateLiteral(cx: Context, node: Expression, place: number): Type {
  switch (node.kind) {
    case Syntax.String:
      return node.isBytes ? literalOf(bytesType(), node.value) : strLiteral(node.value);
    case Syntax.Number:
      if (node.form === "int") return intLiteral(node.value);
      break;
    case Syntax.Constant:
      if (node.value !== "...") return node.value === "None" ? noneType() : boolLiteral(node.value === "True");
      break;
    case Syntax.Unary: {
      const { operand, operator } = node;
      if (operand.kind !== Syntax.Number || operand.form !== "int" || (operator !== "-" && operator !== "+")) break;
      return intLiteral(operator === "-" && operand.value !== 0 ? -operand.value : operand.value);
    }
    case Syntax.Call:
      return reportInvalidType(cx, node, Problems.callInLiteral());
    case Syntax.Name:
    case Syntax.Attribute:
    case Syntax.Subscript: {
      const type = evaluateNamedLiteral(cx, node, place);
      if (type !== null) return type;
    }
  }
  return reportInvalidType(cx, node, Problems.invalidLiteral());
}

function evaluateNamedLiteral(cx: Context, node: Expression, place: number): Type | null {
  if (node.kind === Syntax.Attribute) {
    const owner = deferredMeaningOf(node.object, cx.scope);
    const member = owner instanceof ClassInfo ? features.instanceNamed(owner, node.name.id) : null;
    if (member !== null) return member;
    // A class may give an enum's member a second name.
    const named =
      owner instanceof ClassInfo && !owner.has(ClassFlag.Enum)
        ? evaluator.findMember(owner, node.name.id)?.type
        : undefined;
    if (named?.kind === Kind.Literal && named.instance.cls.has(ClassFlag.Enum)) return named.regular;
  }
  const head = resolveHead(cx, node.kind === Syntax.Subscript ? node.object : node, place);
  if (head === "unknown") return unknownType;
  if (head !== "Literal" && head !== "Union" && !(head instanceof Alias)) return null;
  const type = evaluateType(cx, node, place);
  const isLiteral = (member: Type) => member.kind === Kind.Literal || member === unknownType || isNone(member);
  return type.kind === Kind.AliasRef || membersOf(type).every(isLiteral) ? type : null;
}

function evaluateSelf(cx: Context, node: Expression, place: number): Type {
  const classScope = cx.scope.enclosing(ScopeKind.Class);
  if (classScope === null) return reportInvalidType(cx, node, Problems.selfOutsideClass());
  const cls = classOfScope(classScope);
  if (!cx.isChecking) return cls.selfType;
  if (place & Place.AliasValue && cx.scope.enclosing(ScopeKind.Function) === null) {
    return reportInvalidType(cx, node, Problems.selfInAlias());
  }
  if (cls.has(ClassFlag.Metaclass)) return reportInvalidType(cx, node, Problems.selfInMetaclass());
  const problem = receiverProblem(classScope, node);
  return problem === null ? cls.selfType : reportInvalidType(cx, node, Problems.selfWithoutReceiver(problem));
}

/** Why the method around a node has no receiver that `Self` could stand for. */
function receiverProblem(classScope: Scope, node: Expression): string | null {
  for (const symbol of classScope.symbols.values()) {
    for (const { statement } of symbol.declarations) {
      if (statement?.kind !== Syntax.Function || node.start < statement.start || node.end > statement.end) continue;
      if (statement.name.id === "__new__") return null;
      if (functionInfo(statement, classScope).has(FunctionFlag.Static)) return "in a static method";
      const annotation = statement.parameters[0]?.annotation;
      if (!annotation) return null;
      return namesSelf(annotation, classScope) ? null : "where the first parameter has another type";
    }
  }
  return null;
}
