/** Expression statements whose value goes to waste. */

import { Problems } from "../../findings/problems/index.ts";
import { findMember } from "../../members/members.ts";
import type { Context } from "../../program/context.ts";
import { profile } from "../../program/program.ts";
import { isName } from "../../syntax/tree/searches.ts";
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
  if (isCoroutine(type) && (node.kind === Syntax.Call || profile.reportsEveryDroppedCoroutine))
    cx.report(node, Problems.coroutineDropped());
  if (!cx.wants("unused-call-result") || (node.kind === Syntax.Await ? node.value : node).kind !== Syntax.Call) return;
  const isValue = (member: Type) => !isNone(member) && member.kind !== Kind.Any && member.kind !== Kind.Never;
  if (membersOf(type).some(isValue)) cx.report(node, Problems.resultDropped(type));
}

export function checkDroppedResults({ cx, check }: ModuleView): void {
  for (const [{ value }, type] of new Map(check.statementTypes)) {
    if (!isDirective(value)) checkDropped(cx, value, type);
  }
}

/** A task group, whether of asyncio or of anyio, awaits what it starts. */
function isStartedInGroup(view: ModuleView, node: Expression): boolean {
  const callee = node.kind === Syntax.Call ? view.typeOf(node.callee) : null;
  return callee?.kind === Kind.Signature && callee.definition?.owner?.name === "TaskGroup";
}

export function checkDroppedAwaitables(view: ModuleView): void {
  for (const [{ value }, type] of new Map(view.check.statementTypes)) {
    if (type.kind !== Kind.Instance || isCoroutine(type) || findMember(type.cls, "__await__") === null) continue;
    if (!isDirective(value) && !isStartedInGroup(view, value)) view.cx.report(value, Problems.awaitableDropped(type));
  }
}

function isDirective(node: Expression): boolean {
  return node.kind === Syntax.Call && (isName(node.callee, "reveal_type") || isName(node.callee, "assert_type"));
}
