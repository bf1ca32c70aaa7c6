/** What a test tells about the flow where it holds, and where it does not. */

import { staticTruth } from "../../binding/static-conditions.ts";
import type { Context } from "../../program/context.ts";
import type { Branches } from "../../program/flow-state.ts";
import { excludedFlow, type FlowState, unreachableFlow } from "../../program/flow-state.ts";
import { profile } from "../../program/program.ts";
import { isTypedDict } from "../../program/typed-dict-shapes.ts";
import { checks, evaluator } from "../../program/wiring.ts";
import { booleanOf, isDisplay } from "../../syntax/tree/forms.ts";
import { isName, someExpression } from "../../syntax/tree/searches.ts";
import type { NameNode } from "../../syntax/tree/tree.ts";
import { type Expression, type LogicalNode, Syntax } from "../../syntax/tree/tree.ts";
import { Known } from "../../types/known.ts";
import { isKnownInstance } from "../../types/nominal.ts";
import { Kind, type Type, unsolvedType } from "../../types/types.ts";
import { someMember, unionOf } from "../../types/unions.ts";
import { boolType, stdInstance } from "../../types/universe.ts";
import { narrowByTruth } from "../filters/truthiness.ts";
import { mergeFlows } from "../flow/merge.ts";
import { checkRuledOut } from "../flow/ruled-out.ts";
import { operandType } from "../flow/split.ts";
import { splitByCombination } from "./combinations.ts";
import { argumentOfBuiltin, splitByGuard } from "./guards.ts";

export interface Test extends Branches {
  readonly type: Type;
  /** Of `and` or `or`, the last operand's type: all that can make the first true, or the second false. */
  readonly lastType?: Type;
}

/** Infers a test, and splits the flow. */
export function inferCondition(cx: Context, node: Expression): Branches {
  if (cx.slice !== null && !cx.slice.evaluates(node) && cx.slice.isTest(node)) {
    return staticBranches(cx, node) ?? { whenTrue: cx.flow, whenFalse: cx.flow };
  }
  return inferForTruth(cx, node);
}

/** Infers a test of which nothing but the truth is used. */
export function inferForTruth(cx: Context, node: Expression): Test {
  return inferTest(cx, node, null, true);
}

/** `isCondition`: nothing but the truth of the value is used. */
export function inferTest(cx: Context, node: Expression, hint: Type | null, isCondition: boolean): Test {
  if (node.kind === Syntax.Logical) return inferOperands(cx, node, hint, isCondition, true);
  if (node.kind === Syntax.Unary && node.operator === "not") {
    const { whenTrue, whenFalse } = inferForTruth(cx, node.operand);
    return { type: boolType(), whenTrue: whenFalse, whenFalse: whenTrue };
  }
  const outer = cx.operands;
  cx.operands = new Map();
  const type = evaluator.infer(cx, node, hint);
  const fixed = staticBranches(cx, node);
  if (fixed === null && cx.isChecking) checks.truthTested(cx, node, type, isCondition);
  const { whenTrue, whenFalse } = fixed ?? splitByInferred(cx, node, type);
  cx.operands = outer;
  return { type, whenTrue, whenFalse };
}

/** Splits the flow by an expression that has been inferred already. */
export function splitByInferred(cx: Context, node: Expression, type = operandType(cx, node)): Branches {
  if (node.kind === Syntax.Logical || (node.kind === Syntax.Unary && node.operator === "not")) {
    const { flow } = cx;
    const test = cx.silently(() => inferForTruth(cx, node));
    cx.flow = flow;
    return test;
  }
  if (node.kind === Syntax.Walrus) return splitByWalrus(cx, node.target, node.value, type);
  const converted = argumentOfBuiltin(cx, node, "bool");
  if (converted !== null) return splitByInferred(cx, converted);
  const polarity = comparedWithBool(cx, node);
  if (polarity === null) return splitByCombination(cx, node) ?? splitByGuard(cx, node, type);
  const { whenTrue, whenFalse } = splitByInferred(cx, polarity.test);
  return polarity.isSame ? { whenTrue, whenFalse } : { whenTrue: whenFalse, whenFalse: whenTrue };
}

/** `is_text(x) is False` and the like. */
function comparedWithBool(cx: Context, node: Expression): { test: Expression; isSame: boolean } | null {
  if (node.kind !== Syntax.Compare || node.operators.length > 1) return null;
  const [test, constant] = node.operands;
  const [operator] = node.operators;
  const value = booleanOf(constant);
  if (test.kind !== Syntax.Call || value === undefined || !isVerdict(operandType(cx, test))) return null;
  if (operator === "is" || operator === "==") return { test, isSame: value };
  return operator === "is not" || operator === "!=" ? { test, isSame: !value } : null;
}

export function isVerdict(type: Type): boolean {
  return type.kind === Kind.Guard || isKnownInstance(type, Known.Bool);
}

/** Both the value and the target are tested, unless the value speaks of what the target used to be. */
function splitByWalrus(cx: Context, target: NameNode, value: Expression, type: Type): Branches {
  const { flow } = cx;
  if (someExpression(value, (part) => isName(part, target.id))) return splitByGuard(cx, target, type);
  const byValue = splitByInferred(cx, value, type);
  const [whenTrue, whenFalse] = (["whenTrue", "whenFalse"] as const).map((side) => {
    cx.flow = byValue[side];
    return cx.flow.isReachable ? splitByGuard(cx, target, type)[side] : cx.flow;
  });
  cx.flow = flow;
  return { whenTrue, whenFalse };
}

function staticBranches(cx: Context, node: Expression): Branches | null {
  const truth = staticTruth(node, cx.scope);
  if (truth === undefined) return null;
  const isPlainConstant = node.kind === Syntax.Constant || node.kind === Syntax.Number;
  const dead = isPlainConstant && profile.constantTestsLeaveDeadCode ? unreachableFlow : excludedFlow;
  return { whenTrue: truth ? cx.flow : dead, whenFalse: truth ? dead : cx.flow };
}

/** `and` or `or`, for its value. */
export function inferLogical(cx: Context, node: LogicalNode, hint: Type | null): Type {
  const { type, whenTrue, whenFalse } = inferOperands(cx, node, hint, false, false);
  cx.flow = mergeFlows(cx, [whenTrue, whenFalse]);
  return type;
}

function inferOperands(
  cx: Context,
  node: LogicalNode,
  hint: Type | null,
  isCondition: boolean,
  splitsLast: boolean,
): Test {
  const { operands } = node;
  const isOr = node.operator === "or";
  const types: Type[] = [];
  const exits: FlowState[] = [];
  let operandHint = hint;
  let isDecided = false;
  for (let index = 0; index < operands.length; index++) {
    const operand = operands[index];
    if (!cx.flow.isReachable) {
      checkRuledOut(cx, () => evaluator.infer(cx, operand));
      break;
    }
    const isLast = index === operands.length - 1;
    if (isLast && !splitsLast) {
      const type = evaluator.inferStep(cx, operand, operandHint);
      if (!isDecided) types.push(type);
      break;
    }
    const test = inferTest(cx, operand, isOr || isLast ? operandHint : null, isCondition);
    if (!isLast && cx.isChecking) checks.operandTested(cx, operand, test, node.operator);
    exits.push(isOr ? test.whenTrue : test.whenFalse);
    cx.flow = isOr ? test.whenFalse : test.whenTrue;
    if (isCondition || isDecided) continue;
    const isOpposite = operand.kind === Syntax.Logical && operand.operator !== node.operator;
    const kept = isLast ? test.type : narrowByTruth((isOpposite && test.lastType) || test.type, isOr);
    types.push(kept);
    isDecided = test.type.kind !== Kind.Never && narrowByTruth(test.type, !isOr).kind === Kind.Never;
    // In `items or []`, the display is of the same kind as what it replaces.
    if (isOr && !isLast && operandHint === null && kept.kind !== Kind.Never && isDisplay(operands[index + 1]))
      operandHint = someMember(kept, isTypedDict)
        ? unionOf([kept, stdInstance(Known.Dict, unsolvedType, unsolvedType)])
        : kept;
  }
  const type = isCondition ? boolType() : unionOf(types);
  const exit = mergeFlows(cx, exits);
  const lastType = types.length === operands.length ? types.at(-1) : undefined;
  return isOr
    ? { type, lastType, whenTrue: exit, whenFalse: cx.flow }
    : { type, lastType, whenTrue: cx.flow, whenFalse: exit };
}
