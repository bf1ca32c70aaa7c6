// Calls that end the flow, judged by the callee alone so that no argument is inferred.

import { asCallable } from "../../calls/constructors.ts";
import { awaitedTypeOf } from "../../calls/iteration.ts";
import { mayBeInferredNever } from "../../declarations/never-returning.ts";
import type { Context } from "../../program/context.ts";
import { evaluator } from "../../program/wiring.ts";
import type { CallNode, Expression } from "../../syntax/tree/tree.ts";
import { Syntax } from "../../syntax/tree/tree.ts";
import { isCallable, type Signature, signaturesOf } from "../../types/signatures.ts";
import type { Type } from "../../types/types.ts";
import { Kind, unknownType } from "../../types/types.ts";
import { membersOf, someMember } from "../../types/unions.ts";

/** What a call may go to. Null stands for something without a signature. */
function calleesOf(cx: Context, { callee }: CallNode): (Signature | null)[] {
  const { flow } = cx;
  const type = cx.silently(() => evaluator.infer(cx, callee));
  cx.flow = flow;
  return membersOf(type).flatMap((member): readonly (Signature | null)[] => {
    const callable = asCallable(member);
    return callable !== null && isCallable(callable) ? signaturesOf(callable) : [null];
  });
}

/** A return type is inferred only where it could turn out to be Never. */
function resultOf(signature: Signature | null): Type {
  if (signature === null) return unknownType;
  const { returns, definition } = signature;
  const isWorthInferring = typeof returns !== "function" || definition === null || mayBeInferredNever(definition);
  return isWorthInferring ? signature.returnType : unknownType;
}

export function callsNoReturn(cx: Context, node: Expression): boolean {
  const callees = node.kind === Syntax.Call ? calleesOf(cx, node) : [];
  return callees.length > 0 && callees.every((callee) => resultOf(callee).kind === Kind.Never);
}

/** Whether inferring an expression as a statement may end the flow, on any of its paths. */
export function mayStop(cx: Context, node: Expression): boolean {
  switch (node.kind) {
    case Syntax.Call:
      return calleesOf(cx, node).some((callee) => resultOf(callee).kind === Kind.Never);
    case Syntax.Await: {
      const callees = node.value.kind === Syntax.Call ? calleesOf(cx, node.value) : [];
      return callees.some((callee) =>
        someMember(resultOf(callee), (result) => awaitedTypeOf(result)?.kind === Kind.Never),
      );
    }
    case Syntax.Logical:
      return mayStop(cx, node.operands[node.operands.length - 1]);
    case Syntax.Conditional:
      return mayStop(cx, node.whenTrue) || mayStop(cx, node.whenFalse);
    default:
      return false;
  }
}
