/** `return` statements, and the return types that are inferred from them. */

import { infer } from "../expressions/expressions.ts";
import { explainValue } from "../narrowing/flow/trail.ts";
import type { Context } from "../program/context.ts";
import { culpritIn } from "../program/culprits.ts";
import { unreachableFlow } from "../program/flow-state.ts";
import { isAssignable } from "../relations/assign.ts";
import { mismatch } from "../relations/explain.ts";
import type { ReturnNode } from "../syntax/tree/tree.ts";
import { isNotImplemented } from "../types/nominal.ts";
import { quoted } from "../types/print.ts";
import { Kind, type Type, unknownType } from "../types/types.ts";
import { mapUnion } from "../types/unions.ts";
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

function checkReturned(cx: Context, node: ReturnNode, type: Type, wanted: Type): void {
  if (wanted.kind === Kind.Never) {
    if (type.kind !== Kind.Never) cx.report("return-value", node, "This function is declared never to return");
  } else if (!isAssignable(type, wanted)) {
    if (node.value === null)
      return void cx.report("return-value", node, `A return value of type ${quoted(wanted)} is expected`);
    const message = mismatch(
      type,
      wanted,
      (source, target) => `Returns ${source}, but the declared return type is ${target}`,
    );
    explainValue(
      cx,
      cx.report("return-value", culpritIn(node.value), message),
      node.value,
      (member) => !isAssignable(member, wanted),
    );
  }
}
