/** Tests whose outcome the types already decide. */

import { Problems } from "../../findings/problems/index.ts";
import { familyOf, hasOwnEquality } from "../../narrowing/filters/equality.ts";
import { lacksTruthMethods } from "../../narrowing/filters/truthiness.ts";
import { mayOverlap } from "../../narrowing/filters/type-parts.ts";
import { elementsOf, listedItems } from "../../narrowing/guards/membership.ts";
import type { Comparison } from "../../program/checks.ts";
import type { Context } from "../../program/context.ts";
import type { Branches } from "../../program/flow-state.ts";
import { excludedFlow } from "../../program/flow-state.ts";
import { type AssertNode, type Expression, Syntax } from "../../syntax/tree/tree.ts";
import { ClassFlag, isFromTyping } from "../../types/classes.ts";
import { Known } from "../../types/known.ts";
import { concrete, isKnownInstance, isObject, nominal, widen } from "../../types/nominal.ts";
import { isCallable } from "../../types/signatures.ts";
import { Kind, type Type } from "../../types/types.ts";
import { isNone, membersOf, unionOf } from "../../types/unions.ts";

/** A value whose truth is tested. `isCondition`: nothing else about it is used. */
export function checkTest(cx: Context, node: Expression, type: Type, isCondition: boolean): void {
  if (type.kind === Kind.Any || type.kind === Kind.Never || cx.specialization !== null) return;
  const all = (test: (member: Type) => boolean) => membersOf(type).every(test);
  if (cx.wants("truthy-function") && (isCondition || type.kind !== Kind.Union) && all(isCallable)) {
    cx.report(node, Problems.functionAlwaysTrue());
  } else if (cx.wants("truthy-iterable") && isKnownInstance(type, Known.Iterable)) {
    cx.report(node, Problems.iterableAlwaysTrue(type));
  } else if (
    cx.wants("truthy-bool") &&
    all((member) => member.kind === Kind.Instance && !isObject(member) && lacksTruthMethods(member.cls))
  ) {
    cx.report(node, Problems.objectAlwaysTrue(type));
  }
}

/** An operand of `and` or `or` before the last, or the condition of a conditional expression. */
export function checkOperandTruth(cx: Context, node: Expression, { whenTrue, whenFalse }: Branches): void {
  if (whenTrue.isReachable === whenFalse.isReachable || !cx.wants("redundant-expr") || cx.specialization !== null)
    return;
  if (whenTrue === excludedFlow || whenFalse === excludedFlow) return;
  cx.report(node, Problems.constantCondition(whenTrue.isReachable));
}

export function checkAssertion(cx: Context, { test }: AssertNode): void {
  if (test.kind === Syntax.Tuple && test.items.some((item) => item.kind !== Syntax.Starred)) {
    cx.report(test, Problems.assertOnTuple());
  }
}

/** One link of a comparison. */
export function checkComparison(cx: Context, { node, operator, left, right, rightNode }: Comparison): void {
  if (cx.specialization !== null) return;
  if (operator === "in" || operator === "not in") {
    if (!cx.wants("unnecessary-contains")) return;
    const listed = listedItems(cx, rightNode, right);
    const elements = listed ? unionOf(listed) : elementsOf(right);
    if (elements === null || mayBeEqual(left, elements, false)) return;
    cx.report(node, Problems.neverContained(left, elements));
  } else if (
    /^(?:is|is not|==|!=)$/.test(operator) &&
    cx.wants("comparison-overlap") &&
    !mayBeEqual(left, right, operator.startsWith("is"))
  ) {
    cx.report(node, Problems.comparisonNeverEqual(left, right));
  }
}

function mayBeEqual(left: Type, right: Type, isIdentity: boolean): boolean {
  // What a variable was last assigned or narrowed to may have changed since, so only declared literals count.
  const isDeclared = widen(left) === left || widen(right) === right;
  const hasLiterals = (type: Type) =>
    widen(type) === type && membersOf(type).some((member) => member.kind === Kind.Literal);
  const keepsLiterals = isDeclared && (hasLiterals(left) || hasLiterals(right));
  const [first, second] = [left, right].map((type) => membersOf(concrete(keepsLiterals ? type : widen(type))));
  // Code that inspects annotations compares classes with special forms, which the stubs do not describe well.
  const isForm = (type: Type) =>
    type.kind === Kind.Form || (type.kind === Kind.Instance && isFromTyping(type.cls) && type.cls.name.startsWith("_"));
  if (first.some(isForm) || second.some(isForm)) return true;
  // A defensive test for None is common, and harmless.
  if (first.length === 0 || second.length === 0 || first.every(isNone) || second.every(isNone)) return true;
  return first.some((one) =>
    second.some((other) => mayOverlap(one, other) || (!isIdentity && mayCompareEqual(one, other))),
  );
}

function mayCompareEqual(first: Type, second: Type): boolean {
  if (isNone(first) || isNone(second)) return false;
  if (hasOwnEquality(first) || hasOwnEquality(second)) return true;
  const [left, right] = [nominal(first)?.cls, nominal(second)?.cls];
  if (left === undefined || right === undefined) return true;
  if (left === right) return first.kind !== Kind.Literal && first.kind !== Kind.ClassObject;
  const family = familyOf(first);
  if (family !== undefined && family === familyOf(second))
    return !(left.has(ClassFlag.Enum) && right.has(ClassFlag.Enum));
  // Sets of different classes compare by their elements, and `Decimal` and the like with numbers.
  const isSet = (type: Type) => nominal(type)?.cls.derivesFromKnown(Known.AbstractSet);
  const isNumeric = (type: Type) =>
    familyOf(type) === "number" ||
    [Known.Decimal, Known.Fraction, Known.Number].some((known) => nominal(type)?.cls.derivesFromKnown(known));
  return Boolean(isSet(first) && isSet(second)) || (isNumeric(first) && isNumeric(second));
}
