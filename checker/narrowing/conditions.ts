/** What a test tells about the flow where it holds, and where it does not. */
import { staticTruth } from "../binding/static-conditions.ts";
import type { Context } from "../inference/context.ts";
import { infer } from "../inference/expressions.ts";
import { isAssignable } from "../relations/assign.ts";
import { type Expression, Syntax } from "../syntax/tree.ts";
import { Kind, type Type } from "../types/types.ts";
import { filterUnion, isNone, mapUnion, membersOf, unionOf, withoutNone } from "../types/unions.ts";
import { excludedFlow, Fact, type FlowState, unreachableFlow } from "./flow-state.ts";
import { mergeFlows } from "./merge.ts";
import { readFact, referenceOf } from "./references.ts";
import { falsyPart, truthyPart } from "./truthiness.ts";

export interface Branches {
  readonly whenTrue: FlowState;
  readonly whenFalse: FlowState;
}

/** Infers a test, and splits the flow. */
export function inferCondition(cx: Context, node: Expression): Branches {
  if (cx.slice !== null && !cx.slice.evaluates(node) && cx.slice.isTest(node)) {
    return staticBranches(cx, node) ?? { whenTrue: cx.flow, whenFalse: cx.flow };
  }
  if (node.kind === Syntax.Unary && node.operator === "not") {
    const { whenTrue, whenFalse } = inferCondition(cx, node.operand);
    return { whenTrue: whenFalse, whenFalse: whenTrue };
  }
  if (node.kind !== Syntax.Logical) return flowsAfterTest(cx, node, infer(cx, node));
  const isOr = node.operator === "or";
  const exits: FlowState[] = [];
  for (const operand of node.operands) {
    if (!cx.flow.isReachable) break;
    const { whenTrue, whenFalse } = inferCondition(cx, operand);
    exits.push(isOr ? whenTrue : whenFalse);
    cx.flow = isOr ? whenFalse : whenTrue;
  }
  const exit = mergeFlows(cx, exits);
  return isOr ? { whenTrue: exit, whenFalse: cx.flow } : { whenTrue: cx.flow, whenFalse: exit };
}

function staticBranches(cx: Context, node: Expression): Branches | null {
  const truth = staticTruth(node, cx.module);
  return truth === undefined
    ? null
    : { whenTrue: truth ? cx.flow : excludedFlow, whenFalse: truth ? excludedFlow : cx.flow };
}

/** Splits the flow by a test that has just been inferred. */
export function flowsAfterTest(cx: Context, node: Expression, type: Type): Branches {
  const fixed = staticBranches(cx, node);
  if (fixed !== null) return fixed;
  const typeOf = (part: Expression) => cx.silently(() => infer(cx, part));
  if (node.kind === Syntax.Unary && node.operator === "not") return cx.silently(() => inferCondition(cx, node));
  if (node.kind === Syntax.Compare && node.operators.length === 1 && isNone(typeOf(node.operands[1]))) {
    const subject = typeOf(node.operands[0]);
    const none = filterUnion(
      subject,
      (member) => isNone(member) || member.kind === Kind.Any || member.kind === Kind.TypeVar,
    );
    const isPositive = node.operators[0] === "is" || node.operators[0] === "==";
    return split(
      cx,
      node.operands[0],
      subject,
      isPositive ? none : withoutNone(subject),
      isPositive ? withoutNone(subject) : none,
    );
  }
  if (
    node.kind === Syntax.Call &&
    node.callee.kind === Syntax.Name &&
    node.callee.id === "isinstance" &&
    node.args.length === 2
  ) {
    const [subject, classes] = node.args.map((argument) => typeOf(argument.value));
    const listed = classes.kind === Kind.Tuple ? classes.items : [classes];
    const wanted = unionOf(
      listed.map((item) =>
        item.kind === Kind.ClassObject ? item.instance : item.kind === Kind.Form ? item.denoted : item,
      ),
    );
    const inside = (member: Type) => member.kind !== Kind.Any && isAssignable(member, wanted);
    const positive = mapUnion(subject, (member) =>
      inside(member) ? member : filterUnion(wanted, (item) => isAssignable(item, member)),
    );
    return split(
      cx,
      node.args[0].value,
      subject,
      positive,
      filterUnion(subject, (member) => !inside(member)),
    );
  }
  return split(cx, node, type, truthyPart(type), falsyPart(type));
}

function split(cx: Context, node: Expression, type: Type, positive: Type, negative: Type): Branches {
  const reference = referenceOf(cx, node, true);
  if (reference === undefined) return { whenTrue: cx.flow, whenFalse: cx.flow };
  const previous = readFact(cx, reference) ?? new Fact(type, 0, null);
  const narrow = (narrowed: Type) =>
    membersOf(narrowed).length === 0
      ? unreachableFlow
      : cx.flow.set(reference.slot, narrowed === type ? previous : new Fact(narrowed, previous.stamp, node, previous));
  return { whenTrue: narrow(positive), whenFalse: narrow(negative) };
}
