/** `return` statements, and the return types that are inferred from them. */

import { infer } from "../expressions/expressions.ts";
import { Problems } from "../findings/problems/index.ts";
import { explainValue } from "../narrowing/flow/trail.ts";
import type { Context } from "../program/context.ts";
import { atCulprit, culpritIn } from "../program/culprits.ts";
import { unreachableFlow } from "../program/flow-state.ts";
import { profile } from "../program/program.ts";
import { isAssignable } from "../relations/assign.ts";
import type { ReturnNode } from "../syntax/tree/tree.ts";
import { isNotImplemented } from "../types/nominal.ts";
import { Kind, type Type, unknownType } from "../types/types.ts";
import { isNone, mapUnion } from "../types/unions.ts";
import { boolType, noneType } from "../types/universe.ts";

export function walkReturn(cx: Context, node: ReturnNode): void {
  const { body } = cx;
  const { value } = node;
  if (cx.slice === null || cx.slice.target === null) {
    const declared = body?.returnType ?? null;
    const wanted = declared && mapUnion(declared, (member) => (member.kind === Kind.Guard ? boolType() : member));
    const type =
      value === null
        ? noneType()
        : mapUnion(infer(cx, value, wanted), (member) => (isNotImplemented(member) ? unknownType : member));
    body?.returned.set(node, type);
    if (wanted !== null && cx.isChecking)
      checkReturned(cx, node, type, declared?.kind === Kind.Never ? declared : wanted);
  }
  cx.flow = unreachableFlow;
}

/** Whether a function of this result may end, or `return`, without a value. */
export function mayReturnNothing(wanted: Type): boolean {
  if (!profile.noneMustBeReturned) return isAssignable(noneType(), wanted);
  return isNone(wanted) || wanted.kind === Kind.Any;
}

function checkReturned(cx: Context, node: ReturnNode, type: Type, wanted: Type): void {
  if (wanted.kind === Kind.Never) {
    if (type.kind !== Kind.Never) cx.report(node, Problems.returnFromNoReturn());
  } else if (node.value === null) {
    if (!mayReturnNothing(wanted)) cx.report(node, Problems.returnValueMissing(wanted));
  } else if (!isAssignable(type, wanted)) {
    explainValue(
      cx,
      cx.report(culpritIn(cx, node.value), atCulprit(cx, node.value, Problems.returnMismatch(type, wanted))),
      node.value,
      (member) => !isAssignable(member, wanted),
    );
  }
}
