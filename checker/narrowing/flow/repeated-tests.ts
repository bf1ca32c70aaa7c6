/**
 * A test such as `count > 0` changes no type, but comes out the same way until its variables change. Its outcome is
 * kept with their facts, so that a second test can tell which path the first one took.
 */

import { fullNameOf, meaningOf } from "../../declarations/meanings.ts";
import type { Context } from "../../program/context.ts";
import type { Correlation, Fact, FlowState } from "../../program/flow-state.ts";
import { ensureReference, type Reference } from "../../program/references.ts";
import { forEachBlock, forEachExpression } from "../../syntax/tree/children.ts";
import { areSameExpressions, isSameExpression, someExpression } from "../../syntax/tree/searches.ts";
import type { CallNode } from "../../syntax/tree/tree.ts";
import { type CompareOperator, type Expression, type Span, type Statement, Syntax } from "../../syntax/tree/tree.ts";
import { ClassFlag } from "../../types/classes.ts";
import { Known } from "../../types/known.ts";
import { concrete, nominal } from "../../types/nominal.ts";
import { Kind, type Type } from "../../types/types.ts";
import { membersOf } from "../../types/unions.ts";
import { followCorrelations, isRebound } from "./related.ts";
import { isPath, operandType, type Split } from "./split.ts";

/** How many narrowings back an earlier outcome is looked for. A long chain of `elif` would make it quadratic. */
const historyLimit = 8;

const opposites: Partial<Record<CompareOperator, CompareOperator>> = { "!=": "==", "is not": "is", "not in": "in" };
const pureFunctions = new Set<string>([Known.Len, Known.IsInstance, Known.IsSubclass, Known.IsCallable]);
const immutableClasses = new Set<Known | null>([
  Known.Bool,
  Known.Int,
  Known.Float,
  Known.Complex,
  Known.Str,
  Known.Bytes,
  Known.Tuple,
  Known.FrozenSet,
  Known.None,
]);

export function noteOutcome({ cx, sides }: Split, test: Expression): void {
  const subjects: Expression[] = [];
  if (!collectSubjects(cx, test, subjects) || subjects.length === 0) return;
  const references = subjects.map((subject) => ensureReference(cx, subject) as Reference);
  // Testing a variable that is unbound does not bind it.
  if (references.some(({ isLocal, slot }) => isLocal && cx.flow.get(slot) === undefined)) return;
  for (const side of sides) {
    if (!side.flow.isReachable) continue;
    for (const [index, reference] of references.entries()) {
      const type = side.typeOf(subjects[index]);
      const fact = side.factFor(reference, type);
      if (fact.origin !== test || fact.outcome === null)
        side.flow = side.flow.set(reference.slot, fact.narrowed(type, test, side.holds));
    }
    if (side.flow.correlations === null) continue;
    const contradicts = (state: FlowState, correlation: Correlation) =>
      references.every(({ slot }, index) => {
        const earlier = oppositeOutcome(state.get(slot), test, side.holds);
        if (earlier === null || isRebound(cx, slot, side.flow, correlation.result, correlation.clock)) return false;
        return !mayHaveChanged(cx, subjects[index], earlier, test, correlation);
      });
    side.flow = followCorrelations(cx, side.flow, references[0], side, contradicts);
  }
}

/** Gathers the references that decide a test. False if anything else may. */
function collectSubjects(cx: Context, node: Expression, subjects: Expression[]): boolean {
  switch (node.kind) {
    case Syntax.Number:
    case Syntax.String:
    case Syntax.Constant:
      return true;
    case Syntax.Compare:
      return node.operands.every((operand) => collectSubjects(cx, operand, subjects));
    case Syntax.Tuple:
      return node.items.every((item) => collectSubjects(cx, item, subjects));
    case Syntax.Unary:
      return collectSubjects(cx, node.operand, subjects);
    case Syntax.Binary:
      return collectSubjects(cx, node.left, subjects) && collectSubjects(cx, node.right, subjects);
    case Syntax.Call:
      return (
        pureFunctions.has(calledName(cx, node)) && node.args.every(({ value }) => collectSubjects(cx, value, subjects))
      );
    default:
      if (node.kind === Syntax.Walrus || !isPath(node)) return false;
      if (subjects.length === 0 || startsAtVariable(cx, node)) subjects.push(node);
      return true;
  }
}

function rootOf(node: Expression): Expression {
  return node.kind === Syntax.Attribute || node.kind === Syntax.Subscript ? rootOf(node.object) : node;
}

function startsAtVariable(cx: Context, node: Expression): boolean {
  const root = rootOf(node);
  const declarations = root.kind === Syntax.Name ? cx.scope.lookUp(root.id)?.declarations : undefined;
  return declarations?.some((declaration) => declaration.isVariable) ?? false;
}

/** A test's text and outcome, with `a != b` read as the opposite of `a == b`. */
function calledName(cx: Context, { callee }: CallNode): string {
  return fullNameOf(meaningOf(callee, cx.scope));
}

/** Whether two tests always agree or always differ, as `a != b` and `a == b` do. Null if neither is known. */
function agreementOf(first: Expression, second: Expression): "same" | "opposite" | null {
  if (isSameExpression(first, second)) return "same";
  if (first.kind !== Syntax.Compare || second.kind !== Syntax.Compare || first.operators.length > 1) return null;
  const [one, other] = [first.operators[0], second.operators[0]];
  const areOpposite = opposites[one] === other || opposites[other] === one;
  return areOpposite && areSameExpressions(first.operands, second.operands) ? "opposite" : null;
}

/** The earlier test that came out the other way. */
function oppositeOutcome(latest: Fact | undefined, test: Expression, holds: boolean): Span | null {
  let fact = latest ?? null;
  for (let step = 0; fact !== null && step < historyLimit; step++, fact = fact.previous) {
    if (fact.outcome === null || fact.origin === null) continue;
    const agreement = agreementOf(test, fact.origin as Expression);
    if (agreement === null) continue;
    const implied = agreement === "same" ? fact.outcome : !fact.outcome;
    return implied === holds ? null : fact.origin;
  }
  return null;
}

function isImmutable(type: Type): boolean {
  return membersOf(concrete(type)).every((member) => {
    const cls = nominal(member)?.cls;
    return cls !== undefined && (immutableClasses.has(cls.known) || cls.has(ClassFlag.Enum));
  });
}

/** Whether the object itself may have been changed between two tests, as a list is by `append`. */
function mayHaveChanged(
  cx: Context,
  subject: Expression,
  earlier: Span,
  test: Expression,
  correlation: Correlation,
): boolean {
  const isAboutIdentity =
    test.kind === Syntax.Compare
      ? test.operators.every((operator) => operator.startsWith("is"))
      : test.kind === Syntax.Call && calledName(cx, test) !== Known.Len;
  if (isAboutIdentity || isImmutable(operandType(cx, subject))) return false;

  // A loop that began since brings what follows the second test round before it.
  const end = cx.loop !== null && correlation.clock <= cx.loop.startClock ? Number.POSITIVE_INFINITY : test.start;
  return mayMutate(cx, subject, { start: earlier.end, end });
}

/** Whether a stretch of code calls a method of a path, passes it to a function, or assigns into it. */
export function mayMutate(cx: Context, path: Expression, within: Span): boolean {
  // A value of unknown type that is only passed on is most likely a flag.
  const countsArguments = operandType(cx, path).kind !== Kind.Any;
  const isThePath = (node: Expression) =>
    node.start >= within.start && node.start < within.end && isSameExpression(node, path);
  const changesIt = (node: Expression): boolean => {
    if (node.kind !== Syntax.Call) return false;
    if (node.callee.kind === Syntax.Attribute && isThePath(node.callee.object)) return true;
    if (!countsArguments || !node.args.some(({ value }) => isThePath(value))) return false;
    const name = calledName(cx, node);
    return name !== Known.Print && !pureFunctions.has(name);
  };
  const assignsInto = (statement: Statement): boolean => {
    const targets = "targets" in statement ? statement.targets : "target" in statement ? [statement.target] : [];
    return targets.some((target) => "object" in target && isThePath(target.object));
  };
  const searchBlock = (block: readonly Statement[]): boolean =>
    block.some((statement) => {
      if (statement.end < within.start || statement.start > within.end) return false;
      let isFound = assignsInto(statement);
      forEachExpression(statement, (node) => {
        isFound ||= someExpression(node, changesIt);
      });
      forEachBlock(statement, (inner) => {
        isFound ||= searchBlock(inner);
      });
      return isFound;
    });
  return searchBlock((cx.walked[0] ?? cx.scope).statements);
}
