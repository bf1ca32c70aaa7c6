/** `await`, `yield` and `yield from`. */

import { type Scope, ScopeKind } from "../binding/scopes.ts";
import { argumentsAs, awaitedTypeOf, iteratedType } from "../calls/iteration.ts";
import { isNotebookFile } from "../files/paths.ts";
import { Problems } from "../findings/problems/index.ts";
import type { Body, Context } from "../program/context.ts";
import { profile } from "../program/program.ts";
import { isAssignable } from "../relations/assign.ts";
import { type AwaitNode, type Span, Syntax, type YieldNode } from "../syntax/tree/tree.ts";
import { ClassFlag } from "../types/classes.ts";
import { Known } from "../types/known.ts";
import { nominal, upcast } from "../types/nominal.ts";
import { anyType, Kind, type Type, unknownType } from "../types/types.ts";
import { mapUnion, membersOf, unionOf } from "../types/unions.ts";
import { noneType, stdClass, stdInstance } from "../types/universe.ts";
import { infer } from "./expressions.ts";

/** Reports `await`, `async for` and `async with` where they cannot run. */
export function checkAsyncContext(cx: Context, node: Span, what: string): void {
  for (let scope: Scope | null = cx.scope; scope !== null; scope = scope.parent) {
    const definition = scope.node;
    if (definition?.kind === Syntax.Comprehension && definition.form === "generator") return;
    if (scope.kind === ScopeKind.Comprehension) continue;
    if (definition?.kind === Syntax.Function && definition.isAsync) return;
    if (scope.kind === ScopeKind.Module && isNotebookFile(cx.module.location.path)) return;
    break;
  }
  cx.report(node, Problems.outsideAsyncFunction(what));
}

export function awaitedType(cx: Context, type: Type, node: Span): Type {
  const refused: Type[] = [];
  const awaited = mapUnion(type, (member) => {
    const result = awaitedTypeOf(member);
    if (result === null) refused.push(member);
    return result ?? unknownType;
  });
  if (refused.length === 0) return awaited;
  cx.report(node, Problems.notAwaitable(unionOf(refused)));
  return profile.failedAwaitIsUnknown ? unknownType : awaited;
}

export function inferAwait(cx: Context, node: AwaitNode, hint: Type | null): Type {
  checkAsyncContext(cx, node, "await");
  return awaitedType(cx, infer(cx, node.value, hint && stdInstance(Known.Awaitable, hint)), node.value);
}

/** Reads what a generator may yield, be sent and return from its declared type. */
export function declareGenerator(body: Body, declared: Type): void {
  const { isAsync } = body.info.node;
  const parts: (readonly Type[])[] = [];
  for (const member of membersOf(declared)) {
    const instance = nominal(member);
    const as = (name: Known) => (instance && upcast(instance, stdClass(name))?.args) ?? null;
    const full = as(isAsync ? Known.AsyncGenerator : Known.Generator);
    const iterable = isAsync ? Known.AsyncIterable : Known.Iterable;
    const items =
      full ?? as(iterable) ?? (instance?.cls.has(ClassFlag.Protocol) ? argumentsAs(member, iterable) : null);
    if (items !== null)
      parts.push([items[0], full?.[1] ?? noneType(), full?.[2] ?? (isAsync || full ? noneType() : anyType)]);
  }
  if (parts.length === 0) return;
  [body.yieldType, body.sendType, body.returnType] = [0, 1, 2].map((index) =>
    unionOf(parts.map((part) => part[index])),
  );
}

export function inferYield(cx: Context, node: YieldNode): Type {
  const body = cx.scope.kind === ScopeKind.Lambda ? null : cx.body;
  const wanted = body?.yieldType ?? null;
  const hintUses = cx.hintUses;
  const hint = node.isFrom && wanted !== null ? stdInstance(Known.Iterable, wanted) : wanted;
  const value = node.value === null ? noneType() : infer(cx, node.value, hint);
  cx.hintUses = hintUses;
  const yielded = node.isFrom && node.value !== null ? delegatedItems(cx, value, node) : value;
  body?.yielded.set(node, yielded);
  if (wanted !== null && !isAssignable(yielded, wanted)) {
    cx.report(node.value ?? node, Problems.yieldMismatch(yielded, wanted));
  }
  if (!node.isFrom) return body?.sendType ?? unknownType;
  return mapUnion(value, (member) => {
    if (member.kind === Kind.Any) return member;
    const instance = nominal(member);
    const args = instance && upcast(instance, stdClass(Known.Generator))?.args;
    if (args && body?.sendType && !isAssignable(body.sendType, args[1])) {
      cx.report(node.value ?? node, Problems.sendMismatch(body.sendType, args[1]));
    }
    return args ? args[2] : (awaitedTypeOf(member) ?? unknownType);
  });
}

function delegatedItems(cx: Context, value: Type, node: YieldNode): Type {
  // A generator that `types.coroutine` has marked may delegate to a coroutine.
  const isCoroutine =
    cx.body !== null &&
    cx.body.info.node.decorators.length > 0 &&
    value.kind === Kind.Instance &&
    awaitedTypeOf(value) !== null;
  return isCoroutine ? unknownType : iteratedType(cx, value, node.value ?? node);
}
