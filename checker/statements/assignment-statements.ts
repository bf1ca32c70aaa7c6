import { DeclarationKind } from "../binding/scopes.ts";
import { Alias } from "../declarations/aliases.ts";
import { meaningOfDeclaration } from "../declarations/meanings.ts";
import { annotationOf, evaluateAnnotation, variablePlace } from "../declarations/qualifiers.ts";
import { declarationType } from "../declarations/symbols.ts";
import { assignTarget, expectedType } from "../expressions/assignments.ts";
import { deleteAttribute } from "../expressions/attribute-access.ts";
import { isCastOntoItself } from "../expressions/casts.ts";
import { infer } from "../expressions/expressions.ts";
import { deleteSubscript } from "../expressions/subscripts.ts";
import { Problems } from "../findings/problems/index.ts";
import { mergeFlows } from "../narrowing/flow/merge.ts";
import { relateStored } from "../narrowing/flow/related.ts";
import { callsNoReturn } from "../narrowing/flow/stopping-calls.ts";
import { inferTest, isVerdict, splitByInferred } from "../narrowing/guards/conditions.ts";
import { Qualifier } from "../program/annotation.ts";
import type { Context } from "../program/context.ts";
import type { Branches } from "../program/flow-state.ts";
import { unreachableFlow } from "../program/flow-state.ts";
import { profile } from "../program/program.ts";
import { assignReference, bindName, findReference } from "../program/references.ts";
import { checks, features } from "../program/wiring.ts";
import { isAssignable } from "../relations/assign.ts";
import { mayBeTest } from "../syntax/tree/forms.ts";
import type { AnnotatedAssignNode, AssignNode, Expression, TypeAliasNode } from "../syntax/tree/tree.ts";
import { Syntax } from "../syntax/tree/tree.ts";
import type { Type } from "../types/types.ts";
import { Kind, unknownType } from "../types/types.ts";
import { someMember, withoutNone } from "../types/unions.ts";

/** Whether the value's type could depend on what is expected of it. */
function takesHint({ kind }: Expression): boolean {
  return (
    kind !== Syntax.Number && kind !== Syntax.Constant && kind !== Syntax.Compare && kind !== Syntax.FormattedString
  );
}

/** The type of an assigned value and, where it is a condition that a variable stores, what it says about the flow. */
function inferAssigned(
  cx: Context,
  target: Expression,
  value: Expression,
  hint: Type | null,
): { type: Type; test: Branches | null } {
  cx.statementCall = value;
  if (target.kind !== Syntax.Name || cx.module.isStub) return { type: infer(cx, value, hint), test: null };
  const isTest =
    mayBeTest(value) && !(value.kind === Syntax.Logical && value.operator === "or" && !value.operands.some(mayBeTest));
  const inferred = isTest ? inferTest(cx, value, hint, false) : null;
  if (inferred !== null) {
    cx.flow = mergeFlows(cx, [inferred.whenTrue, inferred.whenFalse]);
    return { type: inferred.type, test: inferred };
  }
  const type = infer(cx, value, hint);
  const mayNarrow =
    isVerdict(type) && (value.kind === Syntax.Call || value.kind === Syntax.Logical || value.kind === Syntax.Name);
  return { type, test: mayNarrow ? splitByInferred(cx, value, type) : null };
}

export function walkAssign(cx: Context, node: AssignNode): void {
  const { targets, value, typeComment } = node;
  const [first] = targets;
  if (typeComment !== null && cx.isChecking) checkTypeComment(cx, first, typeComment);
  const isPlain = first.kind !== Syntax.Name && (value.kind === Syntax.Name || value.kind === Syntax.Attribute);
  const hint =
    takesHint(value) && !isPlain ? (targets.map((target) => expectedType(cx, target)).find(Boolean) ?? null) : null;
  const { type, test } = inferAssigned(cx, first, value, hint);
  const { clock } = cx;
  const isUnchecked = first.kind === Syntax.Name && features.judgesAssignment(cx, node);
  for (const target of targets) {
    if (isUnchecked && target.kind === Syntax.Name) bindName(cx, target, unknownType);
    else if (target.kind === Syntax.Name && cx.settings.allowRedefinition && isCastOntoItself(cx, target, value))
      bindName(cx, target, type);
    else assignTarget(cx, target, type, value);
  }
  if (test !== null && first.kind === Syntax.Name) relateStored(cx, first, test, clock);
  if (cx.isChecking) checks.variableDefined(cx, node, null);
  if (type.kind === Kind.Never && value.kind === Syntax.Call && callsNoReturn(cx, value)) cx.flow = unreachableFlow;
}

function checkTypeComment(cx: Context, target: Expression, comment: Expression): void {
  if ((target.kind !== Syntax.Tuple && target.kind !== Syntax.List) || comment.kind !== Syntax.Tuple) {
    evaluateAnnotation(
      cx,
      comment.kind === Syntax.Starred ? comment.value : comment,
      variablePlace(cx, { isComment: true }),
    );
  } else if (target.items.length !== comment.items.length) {
    cx.report(comment, Problems.typeCommentCount());
  } else for (const [index, item] of target.items.entries()) checkTypeComment(cx, item, comment.items[index]);
}

export function walkAnnotatedAssign(cx: Context, node: AnnotatedAssignNode): void {
  const { target, value } = node;
  const annotation = evaluateAnnotation(cx, node.annotation, variablePlace(cx, { isComment: false }));
  const declaration = target.kind === Syntax.Name ? cx.scope.declarationAt(target) : null;
  if (annotation.qualifiers & Qualifier.TypeAlias && declaration !== null && value !== null) {
    if (cx.isChecking && meaningOfDeclaration(declaration) instanceof Alias) checks.aliasDefined(cx, node, declaration);
    else if (cx.isChecking) infer(cx, value);
    bindName(cx, declaration.name, () => declarationType(declaration));
  } else if (value !== null) {
    // Each evaluation of a generic `Callable` has variables of its own, and the value must fit those of the declaration.
    const isGeneric =
      declaration !== null &&
      annotation.type !== null &&
      someMember(annotation.type, (member) => member.kind === Kind.Signature && member.typeParams.length > 0);
    const { type, test } = inferAssigned(
      cx,
      target,
      value,
      isGeneric ? annotationOf(declaration).type : annotation.type,
    );
    const { clock } = cx;
    const given =
      annotation.type !== null && keepsAnnotation(cx, target, type, annotation.type) ? annotation.type : type;
    if (declaration !== null && features.judgesAssignment(cx, node)) bindName(cx, declaration.name, unknownType);
    else assignTarget(cx, target, given, value);
    if (test !== null && target.kind === Syntax.Name) relateStored(cx, target, test, clock);
  } else if (target.kind === Syntax.Attribute && cx.isChecking) infer(cx, target.object);
  if (cx.isChecking) checks.variableDefined(cx, node, annotation);
}

/** A value of unknown type says nothing against the annotation beside it.  */
function keepsAnnotation(cx: Context, target: Expression, value: Type, declared: Type): boolean {
  if (value.kind === Kind.Any) return true;
  if (withoutNone(value).kind === Kind.Any && isAssignable(value, declared)) return true;
  if (target.kind !== Syntax.Name) return false;
  return profile.annotationOutweighsFirstValue && !cx.settings.allowRedefinition && isAssignable(value, declared);
}

export function walkTypeAlias(cx: Context, node: TypeAliasNode): void {
  const declaration = cx.scope.declarationAt(node.name);
  if (declaration?.kind !== DeclarationKind.Alias) return;
  if (cx.isChecking) checks.aliasDefined(cx, node, declaration);
  bindName(cx, node.name, () => declarationType(declaration));
}

export function deleteTarget(cx: Context, target: Expression): void {
  if (target.kind === Syntax.Tuple || target.kind === Syntax.List) {
    for (const item of target.items) deleteTarget(cx, item);
    return;
  }
  if (target.kind === Syntax.Attribute) deleteAttribute(cx, target);
  else if (target.kind === Syntax.Subscript) deleteSubscript(cx, target);
  else infer(cx, target);
  const reference = findReference(cx, target);
  if (reference) assignReference(cx, reference, null, target);
}
