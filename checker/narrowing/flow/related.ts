/**
 * Related variables. Where paths meet, each variable gets the union of its types, and the flow keeps the paths as the
 * *cases* of a correlation. A later test that rules some cases out narrows every variable to the cases that are left.
 *
 *     if path is None and data is None: raise   # cases: path is a str; path is None and data is bytes
 *     if path is None: len(data)                # only the second is left
 *
 * A stored condition and an unpacked union of tuples are correlations too.
 */
import type { Context } from "../../program/context.ts";
import type { Branches } from "../../program/flow-state.ts";
import { type Correlation, Fact, type FlowState } from "../../program/flow-state.ts";
import { findReference, type Reference, readFact } from "../../program/references.ts";
import type { Expression, NameNode } from "../../syntax/tree/tree.ts";
import { Kind, type Type } from "../../types/types.ts";
import { mapUnion } from "../../types/unions.ts";
import { narrowByTruth } from "../filters/truthiness.ts";
import { mayOverlap, meetTypes } from "../filters/type-parts.ts";
import { differingSlots, joinTypes, relatedCaseLimit } from "./merge.ts";
import { type Branch, declaresByFirstValue, withFact } from "./split.ts";

/** A long function passes thousands of correlations, and each test would search them all. */
const searchBudget = 64;
/** Following one costs as much as a merge. */
const followBudget = 4;
/** So does each variable in it. */
const slotLimit = 48;
/** Comparing unions is quadratic. */
const unionSizeLimit = 32;

/** Whether a slot may have been assigned on the way from an earlier state. */
export function isRebound(cx: Context, slot: number, flow: FlowState, earlier: FlowState, clock: number): boolean {
  const { isShared, reboundAt, unboundAt } = cx.references.at(slot);
  if (isShared || reboundAt <= clock) return isShared;
  if (unboundAt > clock && flow.get(slot)?.isMaybeUnbound) return true;
  const before = earlier.get(slot);
  return before === undefined || !flow.get(slot)?.derivesFrom(before);
}

/**
 * Narrows what is related to a reference that a branch has just tested. `contradicts` may rule out cases that types
 * alone do not.
 */
export function followCorrelations(
  cx: Context,
  flow: FlowState,
  reference: Reference,
  branch: Branch,
  contradicts?: (state: FlowState, correlation: Correlation) => boolean,
): FlowState {
  if (declaresByFirstValue(cx)) return flow;
  const { slot } = reference;
  let result = flow;
  let link = flow.correlations;
  const followed: FlowState[] = [];
  for (let searched = 0; link !== null && searched < searchBudget && followed.length < followBudget; searched++) {
    const correlation = link.latest;
    link = link.earlier;
    if (correlation.slots.length > slotLimit || !correlation.slots.includes(slot)) continue;
    if (followed.includes(correlation.result) || isRebound(cx, slot, result, correlation.result, correlation.clock))
      continue;
    followed.push(correlation.result);
    const possible = correlation.cases.filter(
      (state) => !(contradicts?.(state, correlation) ?? disagree(state, result, slot)),
    );
    if (possible.length < correlation.cases.length) result = keepCases(cx, result, correlation, possible, branch);
  }
  return result;
}

function disagree(state: FlowState, flow: FlowState, slot: number): boolean {
  const [then, now] = [state.get(slot), flow.get(slot)];
  return isComparable(then) && isComparable(now) && !mayOverlap(then.type, now.type);
}

function isComparable(fact: Fact | undefined): fact is Fact {
  if (fact === undefined || fact.isPending) return false;
  const { type } = fact;
  return type.kind === Kind.Union ? type.members.length <= unionSizeLimit : type.kind !== Kind.Never;
}

function keepCases(
  cx: Context,
  flow: FlowState,
  correlation: Correlation,
  possible: readonly FlowState[],
  branch: Branch,
): FlowState {
  const slots = correlation.slots.filter((slot) => !isRebound(cx, slot, flow, correlation.result, correlation.clock));
  const cases = possible.filter((state) => !slots.some((slot) => disagree(state, flow, slot)));
  for (const slot of slots) {
    readFact(cx, cx.references.at(slot), flow);
    cx.loop?.noteRelated(slot, correlation.clock);
  }
  if (cases.length === 0) return flow;
  let result = flow;
  for (const slot of slots) {
    const fact = refine(
      result.get(slot),
      cases.map((state) => state.get(slot)),
      correlation.result.get(slot),
      branch,
    );
    if (fact === null) continue;
    fact.isIndirect = true;
    result = withFact(cx, result, cx.references.at(slot), fact);
  }
  for (const slot of correlation.slots) {
    // Assigning a variable takes it out of the correlation, but cannot make it unbound.
    const known = result.get(slot);
    const isBound = (state: FlowState) => state.get(slot)?.isMaybeUnbound === false;
    if (known?.isMaybeUnbound && cx.references.at(slot).unboundAt <= correlation.clock && cases.every(isBound)) {
      result = result.set(
        slot,
        known.narrowed(() => known.type, null, null),
      );
    }
  }
  // A later test goes on from the cases that this one left.
  if (cases.length > 1) return result.withCorrelation({ ...correlation, cases });
  // The one path that is left brings back the correlations that held only along it.
  const inner = cases[0].correlations;
  const isOwn = inner !== null && inner.length > (correlation.result.correlations?.length ?? 0);
  return isOwn ? result.withCorrelation(inner.latest) : result;
}

/** Null if the cases add nothing to what is known. */
function refine(
  known: Fact | undefined,
  inCases: readonly (Fact | undefined)[],
  merged: Fact | undefined,
  { origin }: Branch,
): Fact | null {
  const facts = inCases.filter((fact) => fact !== undefined);
  if (facts.length < inCases.length || (known?.isMaybeUnbound && facts.some((fact) => fact.isMaybeUnbound)))
    return null;
  const join = () => joinTypes(facts.map((fact) => fact.type));
  if (known === undefined) return facts.some(isAny) ? null : new Fact(join, 0, origin);
  if (known.isPending || !facts.every(isComparable))
    return known.isMaybeUnbound ? known.narrowed(join, origin, null) : null;
  // What a test made of an Any on one path is no fact about the others.
  if (known.type.kind === Kind.Any && facts.some((fact) => fact.type.kind === Kind.Any) && !known.isMaybeUnbound)
    return null;
  const joined = join();
  // An Any that a later test has narrowed must not get back what the test removed.
  const narrow = (member: Type) => (member.kind === Kind.Any ? member : meetTypes(member, joined));
  const type = known === merged ? joined : mapUnion(known.type, narrow);
  if (type.kind === Kind.Never || (type === known.type && !known.isMaybeUnbound)) return null;
  return known.narrowed(type, origin, null);
}

function relate(cx: Context, cases: readonly FlowState[], clock: number): void {
  const slots = differingSlots(cases);
  if (slots.length > 1) cx.flow = cx.flow.withCorrelation({ cases, result: cx.flow, slots, clock });
}

/** The targets have just been unpacked from a union; each row holds their types for one of its members. */
export function relateUnpacked(cx: Context, targets: readonly Expression[], rows: readonly (readonly Type[])[]): void {
  if (rows.length > relatedCaseLimit) return;
  const references = targets.map((target) => findReference(cx, target));
  const cases = rows.map((row) =>
    references.reduce((flow, reference, index) => {
      const fact = reference && references.lastIndexOf(reference) === index ? cx.flow.get(reference.slot) : undefined;
      if (!reference || !fact || fact.type.kind === Kind.Any) return flow;
      return flow.set(reference.slot, fact.narrowed(meetTypes(fact.type, row[index]), targets[index], null));
    }, cx.flow),
  );
  relate(cx, cases, cx.clock);
}

/** The target has just been assigned the result of a test, which split the flow when the clock was at `clock`. */
export function relateStored(cx: Context, target: NameNode, { whenTrue, whenFalse }: Branches, clock: number): void {
  const reference = findReference(cx, target);
  const fact = reference && cx.flow.get(reference.slot);
  if (!reference || !fact || whenTrue === whenFalse || !whenTrue.isReachable || !whenFalse.isReachable) return;
  const inCase = (flow: FlowState, { holds }: { holds: boolean }) =>
    flow.set(reference.slot, fact.narrowed(narrowByTruth(fact.type, holds), target, holds));
  relate(cx, [inCase(whenTrue, { holds: true }), inCase(whenFalse, { holds: false })], clock);
}

function isAny(fact: Fact): boolean {
  return !fact.isPending && fact.root.type.kind === Kind.Any;
}
