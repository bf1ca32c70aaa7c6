/**
 * A loop is walked again only if something that it read on entry is different when it comes round. Most loops assign
 * their variables before reading them, and are walked once.
 */

import { iteratedType } from "../calls/iteration.ts";
import { assignTarget } from "../expressions/assignments.ts";
import { infer } from "../expressions/expressions.ts";
import { checkAsyncContext } from "../expressions/generators.ts";
import { mergeFacts, mergeFlows } from "../narrowing/flow/merge.ts";
import { isRebound } from "../narrowing/flow/related.ts";
import { inferCondition } from "../narrowing/guards/conditions.ts";
import type { Context } from "../program/context.ts";
import { Fact, type FlowState } from "../program/flow-state.ts";
import { Loop } from "../program/loop.ts";
import type { ForNode, WhileNode } from "../syntax/tree/tree.ts";
import { isSameType } from "../types/equality.ts";
import { widen } from "../types/nominal.ts";
import { Kind, type Type, unknownType } from "../types/types.ts";
import { isNonEmpty } from "./non-empty.ts";
import { walkBlock } from "./statements.ts";

/** From this round on literals are widened, and at the last one whatever still changes becomes Unknown. */
const wideningRound = 3;
const lastRound = 6;

export function walkWhile(cx: Context, node: WhileNode): void {
  walkLoop(cx, node, () => {
    const { whenTrue, whenFalse } = inferCondition(cx, node.test);
    cx.flow = whenTrue;
    return whenFalse;
  });
}

export function walkFor(cx: Context, node: ForNode): void {
  if (node.isAsync) checkAsyncContext(cx, { start: node.start, end: node.iterable.end }, "async for");
  const isNeeded = cx.slice === null || cx.slice.evaluates(node);
  const iterable = isNeeded ? infer(cx, node.iterable) : unknownType;
  const item = isNeeded ? iteratedType(cx, iterable, node.iterable, node.isAsync) : unknownType;
  const runsOnce = isNonEmpty(cx, node);
  walkLoop(cx, node, () => {
    const head = cx.flow;
    if (isNeeded) assignTarget(cx, node.target, item.kind === Kind.Never ? unknownType : item, null);
    return runsOnce ? null : head;
  });
}

/** `enter` leaves the flow at the start of the body, and returns the flow that skips it, or null if none does. */
function walkLoop(cx: Context, node: ForNode | WhileNode, enter: () => FlowState | null): void {
  const outer = cx.loop;
  const skippedMark = cx.check?.skipped.length ?? 0;
  if (outer === null) cx.loopHistory = null;
  cx.loopHistory ??= new Map();
  const settled = cx.loopHistory.get(node) ?? new Map<number, Fact | undefined>();
  cx.loopHistory.set(node, settled);
  let head = cx.flow;
  for (const [slot, fact] of settled) head = head.set(slot, mergeFacts(cx, slot, [head.get(slot), fact]));
  for (let round = 1; ; round++) {
    const loop = new Loop(outer, cx.clock++);
    cx.loop = loop;
    cx.flow = head;
    cx.memo = null;
    const trial = cx.attempt(() => {
      const skipping = enter();
      walkBlock(cx, node.body);
      return skipping;
    });
    cx.loop = outer;
    const back = mergeFlows(cx, [cx.flow, ...loop.continues]);
    let next = mergeFlows(cx, [head, back]);
    let isStable = round > lastRound || !breaksCorrelation(cx, loop, head, back, round);
    for (const slot of next.isReachable ? loop.exposed : []) {
      const [before, after] = [head.get(slot), next.get(slot)];
      if (areAlike(before, after) || round > lastRound) continue;
      isStable = false;
      const fact = after && round >= wideningRound ? widened(after, round) : after;
      next = next.set(slot, fact);
      settled.set(slot, fact);
    }
    if (isStable) {
      const exit = cx.keep(trial);
      const catchUp = (flow: FlowState) => withLaterRounds(cx, flow, head, next, loop);
      cx.flow = exit === null ? catchUp(back) : catchUp(exit);
      walkBlock(cx, node.elseBody);
      cx.flow = mergeFlows(cx, [cx.flow, ...loop.breaks.map(catchUp)]);
      return;
    }
    head = next;

    if (cx.check !== null) cx.check.skipped.length = skippedMark;
  }
}

/** Whether the body relied on a correlation between variables, and comes round having rebound or deleted one of them. */
function breaksCorrelation(cx: Context, loop: Loop, head: FlowState, back: FlowState, round: number): boolean {
  if (loop.related === null || !back.isReachable) return false;
  if (round === 1 && cx.unboundAt > loop.startClock) return true;
  return [...loop.related].some((slot) => isRebound(cx, slot, back, head, loop.startClock));
}

function areAlike(first: Fact | undefined, second: Fact | undefined): boolean {
  if (first === second) return true;
  if (first === undefined || second === undefined || first.isMaybeUnbound !== second.isMaybeUnbound) return false;
  return isSameType(first.type, second.type) || first.type.kind === Kind.Any;
}

function widened(fact: Fact, round: number): Fact {
  const type: Type = round >= lastRound ? unknownType : widen(fact.type);
  return new Fact(type, fact.stamp, fact.origin, null, fact.isMaybeUnbound);
}

/** A state that leaves the loop also holds what earlier rounds assigned and this one did not look at. */
function withLaterRounds(cx: Context, flow: FlowState, head: FlowState, next: FlowState, loop: Loop): FlowState {
  if (!flow.isReachable || !next.isReachable) return flow;
  let result = flow;
  head.forEachDifference(next, (slot) => {
    const own = flow.get(slot);
    if (loop.exposed.has(slot) || (own !== undefined && own.stamp > loop.startClock)) return;
    result = result.set(slot, mergeFacts(cx, slot, [own, next.get(slot)]));
  });
  return result;
}
