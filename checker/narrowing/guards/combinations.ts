// Tests that stand for several others joined by `and` or `or`:
//
//     None in (low, high)           # low is None or high is None
//     all([user, word])             # user and word
//     (a is None) == (b is None)    # both or neither

import type { Context } from "../../program/context.ts";
import type { Branches, FlowState } from "../../program/flow-state.ts";
import { bindName, ensureReference, type Reference } from "../../program/references.ts";
import { hasPlainArguments, mayBeTest } from "../../syntax/tree/forms.ts";
import { holdsWalrus } from "../../syntax/tree/searches.ts";
import type { CallNode, ComprehensionNode, Expression, NameNode } from "../../syntax/tree/tree.ts";
import { Syntax } from "../../syntax/tree/tree.ts";
import { Known } from "../../types/known.ts";
import { calleeName } from "../../types/signatures.ts";
import { neverType } from "../../types/types.ts";
import { mergeFlows } from "../flow/merge.ts";
import { operandType, Split } from "../flow/split.ts";
import { inferForTruth, isVerdict, splitByInferred } from "./conditions.ts";
import { narrowByOperator } from "./guards.ts";

/** Null for any other test. */
export function splitByCombination(cx: Context, node: Expression): Branches | null {
  if (node.kind === Syntax.Call) return splitByQuantifier(cx, node);
  if (node.kind === Syntax.Binary)
    return node.operator === "^" ? opposite(splitByAgreement(cx, node.left, node.right)) : null;
  if (node.kind !== Syntax.Compare || node.operators.length > 1) return null;
  const [operator] = node.operators;
  const [left, right] = node.operands;
  if (operator === "in" || operator === "not in") {
    const items = isNoneConstant(left) ? listedOperands(right) : null;
    return items && splitByNones(cx, node, items, left, operator === "in" ? ["or", "is"] : ["and", "is not"]);
  }
  const isSame = operator === "==" || operator === "is";
  if (!isSame && operator !== "!=" && operator !== "is not") return null;
  if (left.kind === Syntax.Tuple && right.kind === Syntax.Tuple && (operator === "==" || operator === "!=")) {
    const items =
      left.items.length === right.items.length && right.items.every(isNoneConstant) ? listedOperands(left) : null;
    return items && splitByNones(cx, node, items, right.items[0], isSame ? ["and", "is"] : ["or", "is not"]);
  }
  const agreement = splitByAgreement(cx, left, right);
  return isSame ? agreement : opposite(agreement);
}

function isNoneConstant(node: Expression): boolean {
  return node.kind === Syntax.Constant && node.value === "None";
}

function opposite(branches: Branches | null): Branches | null {
  return branches && { whenTrue: branches.whenFalse, whenFalse: branches.whenTrue };
}

/** The items of a display, if inferring them again changes nothing. */
function listedOperands(node: Expression): readonly Expression[] | null {
  if (node.kind !== Syntax.Tuple && node.kind !== Syntax.List && node.kind !== Syntax.Set) return null;
  const isPlain =
    node.items.length > 0 && node.items.every(({ kind }) => kind !== Syntax.Starred) && !holdsWalrus(node);
  return isPlain ? node.items : null;
}

/** Splits another state than the current one, in which the types that were recorded for the operands may be stale. */
function splitFrom(cx: Context, state: FlowState, split: () => Branches): Branches {
  if (!state.isReachable) return { whenTrue: state, whenFalse: state };
  const { flow, operands } = cx;
  cx.flow = state;
  cx.operands = null;
  const branches = split();
  cx.flow = flow;
  cx.operands = operands;
  return branches;
}

function splitInTurn(
  cx: Context,
  items: readonly Expression[],
  joint: "and" | "or",
  split: (item: Expression) => Branches,
): Branches {
  const exits: FlowState[] = [];
  let rest = cx.flow;
  for (const item of items) {
    const { whenTrue, whenFalse } = splitFrom(cx, rest, () => split(item));
    exits.push(joint === "and" ? whenFalse : whenTrue);
    rest = joint === "and" ? whenTrue : whenFalse;
  }
  // Other checkers do not follow such a test, so code is not written to be dead by it.
  const [exit, end] = [mergeFlows(cx, exits), rest].map((flow) => (flow.isReachable ? flow : cx.flow));
  return joint === "and" ? { whenTrue: end, whenFalse: exit } : { whenTrue: exit, whenFalse: end };
}

function splitByNones(
  cx: Context,
  test: Expression,
  items: readonly Expression[],
  none: Expression,
  [joint, operator]: readonly ["and" | "or", "is" | "is not"],
): Branches {
  return splitInTurn(cx, items, joint, (item) => {
    const split = new Split(cx, test);
    for (const side of split.sides) narrowByOperator(side, item, operator, none);
    return split.branches;
  });
}

function splitByQuantifier(cx: Context, node: CallNode): Branches | null {
  const name = hasPlainArguments(node, 1) ? calleeName(operandType(cx, node.callee)) : "";
  if (name !== Known.All && name !== Known.Any) return null;
  const joint = name === Known.All ? "and" : "or";
  const { value } = node.args[0];
  if (value.kind !== Syntax.Comprehension) {
    const items = listedOperands(value);
    return items && splitInTurn(cx, items, joint, (item) => splitByInferred(cx, item));
  }
  const [{ target, iterable, conditions }] = value.clauses;
  const isSimple =
    value.form !== "dict" && value.clauses.length === 1 && conditions.length === 0 && !holdsWalrus(value);
  const items = isSimple ? listedOperands(iterable) : null;
  if (items === null || target.kind !== Syntax.Name) return null;
  return splitInTurn(cx, items, joint, (item) => splitByElement(cx, value, target, item));
}

/** Tests a comprehension's element with its variable standing for one item, and hands the result back to the item. */
function splitByElement(cx: Context, node: ComprehensionNode, variable: NameNode, item: Expression): Branches {
  const { flow } = cx;
  const type = operandType(cx, item);
  const left = cx.within(cx.scope.child(node), () => {
    bindName(cx, variable, type);
    const { slot } = ensureReference(cx, variable) as Reference;
    const { whenTrue, whenFalse } = cx.silently(() => inferForTruth(cx, node.element));
    return [whenTrue, whenFalse].map((state) => (state.isReachable ? (state.get(slot)?.type ?? type) : neverType));
  });
  cx.flow = flow;
  const split = new Split(cx, node);
  split.filter(item, (_, holds) => left[holds ? 0 : 1]);
  return split.branches;
}

/** Holds where two tests come out alike. Null unless both give a `bool`. */
function splitByAgreement(cx: Context, left: Expression, right: Expression): Branches | null {
  const isTest = (node: Expression) =>
    (mayBeTest(node) || node.kind === Syntax.Call) && isVerdict(operandType(cx, node)) && !holdsWalrus(node);
  if (!isTest(left) || !isTest(right)) return null;
  const first = splitByInferred(cx, left);
  const [ifSo, ifNot] = [first.whenTrue, first.whenFalse].map((state) =>
    splitFrom(cx, state, () => splitByInferred(cx, right)),
  );
  const [whenTrue, whenFalse] = [
    mergeFlows(cx, [ifSo.whenTrue, ifNot.whenFalse]),
    mergeFlows(cx, [ifSo.whenFalse, ifNot.whenTrue]),
  ];
  return whenTrue.isReachable && whenFalse.isReachable ? { whenTrue, whenFalse } : null;
}
