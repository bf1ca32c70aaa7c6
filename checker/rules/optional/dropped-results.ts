/** Expression statements whose value goes to waste. */

import { Problems } from "../../findings/problems/index.ts";
import { findMember } from "../../members/members.ts";
import type { Context } from "../../program/context.ts";
import { profile } from "../../program/program.ts";
import { type Expression, Syntax } from "../../syntax/tree/tree.ts";
import { Known } from "../../types/known.ts";
import { Kind, type Type } from "../../types/types.ts";
import { isNone, membersOf } from "../../types/unions.ts";
import type { ModuleView } from "./module-view.ts";

/** Reading an attribute or an item may run code, and is a common way to test that it raises. */
function hasNoEffect(node: Expression): boolean {
  switch (node.kind) {
    case Syntax.Name:
    case Syntax.Number:
    case Syntax.Unary:
    case Syntax.Binary:
    case Syntax.Logical:
    case Syntax.Compare:
    case Syntax.Tuple:
    case Syntax.List:
    case Syntax.Set:
    case Syntax.Dict:
      return true;
    case Syntax.Constant:
      return node.value !== "...";
    default:
      return false;
  }
}

function isCoroutine(type: Type): boolean {
  return type.kind === Kind.Instance && (type.cls.known === Known.Coroutine || type.cls.known === Known.CoroutineType);
}

function checkDropped(cx: Context, node: Expression, type: Type): void {
  if (hasNoEffect(node)) cx.report(node, Problems.unusedExpression());
  if (isCoroutine(type)) {
    if (node.kind === Syntax.Call || profile.reportsEveryDroppedCoroutine) cx.report(node, Problems.coroutineDropped());
  } else if (cx.wants("unused-awaitable") && type.kind === Kind.Instance && findMember(type.cls, "__await__")) {
    cx.report(node, Problems.awaitableDropped(type));
  }
  if (!cx.wants("unused-call-result") || (node.kind === Syntax.Await ? node.value : node).kind !== Syntax.Call) return;
  const isValue = (member: Type) => !isNone(member) && member.kind !== Kind.Any && member.kind !== Kind.Never;
  if (membersOf(type).some(isValue)) cx.report(node, Problems.resultDropped(type));
}

export function checkDroppedResults({ cx, check }: ModuleView): void {
  for (const [{ value }, type] of new Map(check.statementTypes)) {
    const callee = value.kind === Syntax.Call && value.callee.kind === Syntax.Name ? value.callee.id : null;
    if (callee !== "reveal_type" && callee !== "assert_type") checkDropped(cx, value, type);
  }
}
