/** The forward walk over a body's statements. */

import { DeclarationKind } from "../binding/scopes.ts";
import { isJudgedAsField } from "../features/dataclasses/checks.ts";
import { callsNoReturn, neverReturns } from "../narrowing/assertions.ts";
import { checkInheritedCasts, isCastOntoItself } from "../narrowing/casts.ts";
import { inferCondition, inferTest, isVerdict, splitByInferred } from "../narrowing/conditions.ts";
import { type FlowState, unreachableFlow } from "../narrowing/flow-state.ts";
import { mergeFlows } from "../narrowing/merge.ts";
import { walkMatch } from "../narrowing/patterns.ts";
import { assignReference, referenceOf } from "../narrowing/references.ts";
import { mayBeTest, relateStored } from "../narrowing/related.ts";
import { type Branches, impliedElse } from "../narrowing/split.ts";
import { reportUnreachable } from "../narrowing/unreachable.ts";
import { checkGuardDefinition } from "../narrowing/user-guards.ts";
import { isAssignable } from "../relations/assign.ts";
import { checkAliasDefinition, checkVariableDefinition } from "../rules/definitions/index.ts";
import { checkAssertion } from "../rules/needless-tests.ts";
import {
  type AnnotatedAssignNode,
  type AssignNode,
  type Expression,
  type IfNode,
  type Statement,
  Syntax,
  type TypeAliasNode,
} from "../syntax/tree.ts";
import { Kind, type Type, unknownType } from "../types/types.ts";
import { Alias } from "./aliases.ts";
import { assignTarget, bindName, expectedType } from "./assignments.ts";
import { deleteAttribute } from "./attribute-access.ts";
import { classOf } from "./class-headers.ts";
import type { Context } from "./context.ts";
import { walkClass, walkFunction } from "./definitions.ts";
import { follows } from "./dialect.ts";
import { walkRaise, walkTry, walkWith } from "./exceptions.ts";
import { infer, inferStep } from "./expressions.ts";
import { functionInfo } from "./functions.ts";
import { walkImport, walkImportFrom } from "./import-statements.ts";
import { walkFor, walkWhile } from "./loops.ts";
import { meaningOfDeclaration } from "./meanings.ts";
import { inferAugmented } from "./operators.ts";
import { Qualifier } from "./qualifier-flags.ts";
import { evaluateAnnotation, variablePlace } from "./qualifiers.ts";
import { walkReturn } from "./returns.ts";
import { deleteSubscript } from "./subscripts.ts";
import { declarationType } from "./symbols.ts";

export function walkBlock(cx: Context, statements: readonly Statement[]): void {
  for (let index = 0; index < statements.length; index++) {
    const statement = statements[index];
    if (!cx.flow.isReachable) {
      if (cx.check === null) return;
      cx.check.skipped.push({ start: statement.start, end: statements[statements.length - 1].end });
      reportUnreachable(cx, statements.slice(index));
      return;
    }
    if (cx.slice !== null && statement.start > cx.slice.horizon) return;
    if (cx.raised !== null && cx.raised.at(-1) !== cx.flow && mayRaise(statement)) cx.raised.push(cx.flow);
    cx.memo = null;
    if (cx.slice === null || cx.slice.includes(statement)) walkStatement(cx, statement);
    else if (index === statements.length - 1 && neverReturns(cx, statement)) cx.flow = unreachableFlow;
  }
}

function mayRaise(node: Statement): boolean {
  if (node.kind !== Syntax.Assign) return node.kind !== Syntax.Try;
  return node.value.kind !== Syntax.Constant || node.targets.some((target) => target.kind !== Syntax.Name);
}

export function walkStatement(cx: Context, node: Statement): void {
  switch (node.kind) {
    case Syntax.ExpressionStatement: {
      cx.statementCall = node.value;
      if (node.value.kind === Syntax.String) return;
      const type = inferStep(cx, node.value);
      cx.check?.statementTypes.push([node, type]);
      return;
    }
    case Syntax.Assign:
      walkAssign(cx, node);
      return;
    case Syntax.AnnotatedAssign:
      walkAnnotatedAssign(cx, node);
      return;
    case Syntax.AugmentedAssign:
      assignTarget(cx, node.target, inferAugmented(cx, node, expectedType(cx, node.target)), null);
      return;
    case Syntax.TypeAlias:
      walkTypeAlias(cx, node);
      return;
    case Syntax.Return:
      walkReturn(cx, node);
      return;
    case Syntax.Raise:
      walkRaise(cx, node);
      return;
    case Syntax.Assert: {
      if (cx.isChecking) checkAssertion(cx, node);
      const { whenTrue, whenFalse } = inferCondition(cx, node.test);
      cx.flow = whenFalse;
      if (node.message !== null && whenFalse.isReachable && cx.isChecking) infer(cx, node.message);
      cx.flow = whenTrue;
      return;
    }
    case Syntax.Delete:
      for (const target of node.targets) deleteTarget(cx, target);
      return;
    case Syntax.Break:
    case Syntax.Continue:
      (node.kind === Syntax.Break ? cx.loop?.breaks : cx.loop?.continues)?.push(cx.flow);
      cx.flow = unreachableFlow;
      return;
    case Syntax.Import:
      walkImport(cx, node);
      return;
    case Syntax.ImportFrom:
      walkImportFrom(cx, node);
      return;
    case Syntax.If:
      walkIf(cx, node);
      return;
    case Syntax.While:
      walkWhile(cx, node);
      return;
    case Syntax.For:
      walkFor(cx, node);
      return;
    case Syntax.Try:
      walkTry(cx, node);
      return;
    case Syntax.With:
      walkWith(cx, node);
      return;
    case Syntax.Match:
      walkMatch(cx, node);
      return;
    case Syntax.Function:
      walkFunction(cx, node);
      if (cx.isChecking && node.returns !== null) checkGuardDefinition(cx, functionInfo(node, cx.scope));
      return;
    case Syntax.Class:
      walkClass(cx, node);
      if (cx.wants("invalid-cast")) checkInheritedCasts(cx, classOf(node, cx.scope), node);
      return;
  }
}

function walkIf(cx: Context, node: IfNode): void {
  const entry = cx.flow;
  const ends: FlowState[] = [];
  for (const { test, body } of node.branches) {
    const { whenTrue, whenFalse } = cx.flow.isReachable
      ? inferCondition(cx, test)
      : { whenTrue: cx.flow, whenFalse: cx.flow };
    cx.flow = whenTrue;
    walkBlock(cx, body);
    ends.push(cx.flow);
    cx.flow = whenFalse;
  }
  walkBlock(cx, node.elseBody);
  ends.push(node.elseBody.length === 0 ? impliedElse(cx, entry, cx.flow) : cx.flow);
  cx.flow = mergeFlows(cx, ends);
}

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

function walkAssign(cx: Context, node: AssignNode): void {
  const { targets, value, typeComment } = node;
  const [first] = targets;
  if (typeComment !== null && cx.isChecking) checkTypeComment(cx, first, typeComment);
  const isPlain = first.kind !== Syntax.Name && (value.kind === Syntax.Name || value.kind === Syntax.Attribute);
  const hint =
    takesHint(value) && !isPlain ? (targets.map((target) => expectedType(cx, target)).find(Boolean) ?? null) : null;
  const { type, test } = inferAssigned(cx, first, value, hint);
  const { clock } = cx;
  const isUnchecked = first.kind === Syntax.Name && isJudgedAsField(cx, node);
  for (const target of targets) {
    if (isUnchecked && target.kind === Syntax.Name) bindName(cx, target, unknownType);
    else if (target.kind === Syntax.Name && cx.settings.allowRedefinition && isCastOntoItself(cx, target, value))
      bindName(cx, target, type);
    else assignTarget(cx, target, type, value);
  }
  if (test !== null && first.kind === Syntax.Name) relateStored(cx, first, test, clock);
  if (cx.isChecking) checkVariableDefinition(cx, node, null);
  if (type.kind === Kind.Never && value.kind === Syntax.Call && callsNoReturn(cx, value)) cx.flow = unreachableFlow;
}

function checkTypeComment(cx: Context, target: Expression, comment: Expression): void {
  if ((target.kind !== Syntax.Tuple && target.kind !== Syntax.List) || comment.kind !== Syntax.Tuple) {
    evaluateAnnotation(cx, comment.kind === Syntax.Starred ? comment.value : comment, variablePlace(cx, true));
  } else if (target.items.length !== comment.items.length) {
    cx.report("valid-type", comment, "The type comment must give one type for each target");
  } else for (const [index, item] of target.items.entries()) checkTypeComment(cx, item, comment.items[index]);
}

function walkAnnotatedAssign(cx: Context, node: AnnotatedAssignNode): void {
  const { target, value } = node;
  const annotation = evaluateAnnotation(cx, node.annotation, variablePlace(cx, false));
  const declaration = target.kind === Syntax.Name ? cx.scope.declarationAt(target) : null;
  if (annotation.qualifiers & Qualifier.TypeAlias && declaration !== null && value !== null) {
    const alias = meaningOfDeclaration(declaration);
    if (cx.isChecking && alias instanceof Alias) checkAliasDefinition(cx, node, alias);
    else if (cx.isChecking) infer(cx, value);
    bindName(cx, declaration.name, () => declarationType(declaration));
  } else if (value !== null) {
    const { type, test } = inferAssigned(cx, target, value, annotation.type);
    const { clock } = cx;
    const given = annotation.type !== null && keepsAnnotation(type, annotation.type) ? annotation.type : type;
    if (declaration !== null && isJudgedAsField(cx, node)) bindName(cx, declaration.name, unknownType);
    else assignTarget(cx, target, given, value);
    if (test !== null && target.kind === Syntax.Name) relateStored(cx, target, test, clock);
  } else if (target.kind === Syntax.Attribute && cx.isChecking) infer(cx, target.object);
  if (cx.isChecking) checkVariableDefinition(cx, node, annotation);
}

/** A value of unknown type says nothing against the annotation beside it. For mypy, a first value narrows only a union. */
function keepsAnnotation(value: Type, declared: Type): boolean {
  if (value.kind === Kind.Any) return true;
  const narrows = declared.kind === Kind.Union && declared.members.every((member) => member.kind !== Kind.Literal);
  return follows("mypy") && !narrows && isAssignable(value, declared);
}

function walkTypeAlias(cx: Context, node: TypeAliasNode): void {
  const declaration = cx.scope.declarationAt(node.name);
  if (declaration?.kind !== DeclarationKind.Alias) return;
  const alias = meaningOfDeclaration(declaration);
  if (cx.isChecking && alias instanceof Alias) checkAliasDefinition(cx, node, alias);
  bindName(cx, node.name, () => declarationType(declaration));
}

function deleteTarget(cx: Context, target: Expression): void {
  if (target.kind === Syntax.Tuple || target.kind === Syntax.List) {
    for (const item of target.items) deleteTarget(cx, item);
    return;
  }
  if (target.kind === Syntax.Attribute) deleteAttribute(cx, target);
  else if (target.kind === Syntax.Subscript) deleteSubscript(cx, target);
  else infer(cx, target);
  const reference = referenceOf(cx, target, false);
  if (reference) assignReference(cx, reference, null, target);
}
