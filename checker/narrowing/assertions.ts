import type { Context } from "../inference/context.ts";
import { infer } from "../inference/expressions.ts";
import type { CallResult, CallSite } from "../inference/signature-calls.ts";
import { type CallNode, type Statement, Syntax } from "../syntax/tree.ts";
import { Kind, type Type } from "../types/types.ts";

/** Narrows the arguments of a call that would not have returned unless they were of some type. */
export function afterCall(_site: CallSite, _node: CallNode, _callee: Type, _result: CallResult): void {}

/** For a statement that a slice skips: whether it calls a function that never returns. */
export function neverReturns(cx: Context, statement: Statement): boolean {
  const call = statement.kind === Syntax.ExpressionStatement ? statement.value : null;
  if (call?.kind !== Syntax.Call) return false;
  const root = call.callee.kind === Syntax.Attribute ? call.callee.object : call.callee;
  if (root.kind !== Syntax.Name) return false;
  const callee = infer(cx, call.callee);
  if (callee.kind !== Kind.Signature) return false;
  const isOpen =
    typeof callee.returns === "function" && callee.definition?.node.body.statements.at(-1)?.kind !== Syntax.Raise;
  return !isOpen && callee.returnType.kind === Kind.Never;
}
