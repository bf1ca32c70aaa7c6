/** Tests whose outcome the types already decide. */

import { Problems } from "../../findings/problems/index.ts";
import { readSpecialMethod } from "../../members/attributes.ts";
import { lacksTruthMethods } from "../../narrowing/filters/truthiness.ts";
import type { Context } from "../../program/context.ts";
import type { Branches } from "../../program/flow-state.ts";
import { profile } from "../../program/program.ts";
import { findReference } from "../../program/references.ts";
import { isAssignable } from "../../relations/assign.ts";
import { statementAt } from "../../syntax/tree/enclosing.ts";
import type { Span } from "../../syntax/tree/tree.ts";
import { type AssertNode, type Expression, Syntax } from "../../syntax/tree/tree.ts";
import { Known } from "../../types/known.ts";
import { concrete, isKnownInstance, isObject } from "../../types/nominal.ts";
import { isCallable } from "../../types/signatures.ts";
import { Kind, type Type } from "../../types/types.ts";
import { membersOf } from "../../types/unions.ts";
import { boolType } from "../../types/universe.ts";
import { isExcused } from "./unreachable.ts";

function refusesTruthTest(type: Type): boolean {
  if (type.kind !== Kind.Instance) return false;
  const method = type.cls.module.location.origin === "stdlib" ? null : readSpecialMethod(type, "__bool__");
  const returns = method?.kind === Kind.Signature && typeof method.returns !== "function" ? method.returns : null;
  return returns !== null && (returns.kind === Kind.Never || !isAssignable(returns, boolType()));
}

/** A value whose truth is tested. `isCondition`: nothing else about it is used. */
export function checkTest(cx: Context, node: Expression, type: Type, isCondition: boolean): void {
  if (type.kind === Kind.Any || type.kind === Kind.Never || cx.specialization !== null) return;
  const refusing =
    isCondition && profile.checksTruthMethod ? membersOf(type).map(concrete).find(refusesTruthTest) : undefined;
  if (refusing) cx.report(node, Problems.truthUnsupported(refusing));
  if (!cx.wants("truthy-function") && !cx.wants("truthy-iterable") && !cx.wants("truthy-bool")) return;
  const all = (test: (member: Type) => boolean) => membersOf(type).every(test);
  if (cx.wants("truthy-function") && (isCondition || type.kind !== Kind.Union) && all(isCallable)) {
    cx.report(node, Problems.functionAlwaysTrue());
  } else if (isKnownInstance(type, Known.Iterable)) {
    if (cx.wants("truthy-iterable")) cx.report(node, Problems.iterableAlwaysTrue(type));
  } else if (
    cx.wants("truthy-bool") &&
    all((member) => member.kind === Kind.Instance && !isObject(member) && lacksTruthMethods(member.cls)) &&
    !isKnownIndirectly(cx, node)
  ) {
    cx.report(node, Problems.objectAlwaysTrue(type));
  }
}

/** The team's own checker still needs a test that only a related variable settles. */
function isKnownIndirectly(cx: Context, node: Expression): boolean {
  const reference = profile.reportsIndirectlyDeadCode ? undefined : findReference(cx, node);
  return reference !== undefined && cx.flow.get(reference.slot)?.isIndirect === true;
}

/** An operand of `and` or `or` before the last, or the condition of a conditional expression. */
export function checkOperandTruth(
  cx: Context,
  node: Expression,
  branches: Branches,
  operator: "and" | "or" | "if",
): void {
  const { whenTrue, whenFalse } = branches;
  if (whenTrue.isReachable === whenFalse.isReachable || cx.specialization !== null) return;
  if (isExcused(whenTrue) || isExcused(whenFalse)) return;
  const decidesAlone = operator !== "if" && whenTrue.isReachable === (operator === "or");
  if (decidesAlone && profile.constantTestsLeaveDeadCode) cx.report(node, Problems.operandNeverEvaluated(operator));
  else cx.report(node, Problems.constantCondition(whenTrue.isReachable));
}

/** An assertion states what is expected to hold, so it is no fault that the types agree. */
export function isAsserted(cx: Context, node: Span): boolean {
  return statementAt(cx.module.parsed.statements, node.start)?.kind === Syntax.Assert;
}

export function checkAssertion(cx: Context, { test }: AssertNode): void {
  if (test.kind === Syntax.Tuple && test.items.some((item) => item.kind !== Syntax.Starred)) {
    cx.report(test, Problems.assertOnTuple());
  }
}
