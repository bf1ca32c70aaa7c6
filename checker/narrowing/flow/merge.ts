import type { Context } from "../../program/context.ts";
import {
  type Chunk,
  type Correlations,
  chunkSize,
  emptyChunk,
  excludedFlow,
  Fact,
  FlowState,
  unreachableFlow,
} from "../../program/flow-state.ts";
import { profile } from "../../program/program.ts";
import { literalsOf } from "../../relations/assign.ts";
import { ClassFlag } from "../../types/classes.ts";
import { isSameType } from "../../types/equality.ts";
import { upperBound, widen } from "../../types/nominal.ts";
import { Kind, Trait, type Type, type TypeVar, type Union } from "../../types/types.ts";
import { membersOf, unionOf } from "../../types/unions.ts";

/** Where more paths than this meet, what they say about variables together is forgotten. */
export const relatedCaseLimit = 8;

/** A variable that is given more constants than this has their class, or each merge would cost more than the last. */
const literalLimit = 64;

/** The state where several paths meet. */
export function mergeFlows(cx: Context, states: readonly FlowState[]): FlowState {
  const live = states.filter((state) => state.isReachable);
  if (live.length === 0) {
    return states.includes(excludedFlow)
      ? excludedFlow
      : (states.findLast((state) => state.emptied) ?? unreachableFlow);
  }
  const first = live[0];
  if (live.every((state) => state === first)) return first;
  const chunks: Chunk[] = [];
  const slots: number[] = [];
  const length = live.reduce((longest, state) => Math.max(longest, state.chunks.length), 0);
  for (let index = 0; index < length; index++) {
    const versions = distinct(live.map((state) => state.chunks[index] ?? emptyChunk));
    chunks.push(versions.length === 1 ? versions[0] : mergeChunks(cx, versions, index * chunkSize, slots));
  }
  const result = new FlowState(chunks, true, live.reduce(sharedCorrelations, first.correlations));
  if (live.length > relatedCaseLimit) return result;
  // The `else` of `if a and b` is itself two paths, which a later test may rule out one by one.
  const paths = live.flatMap((state) => state.paths ?? state);
  const cases = paths.length > relatedCaseLimit ? live : paths;
  const related = cases.length > live.length ? differingSlots(cases) : slots;
  const merged =
    related.length < 2 ? result : result.withCorrelation({ cases, result, slots: related, clock: cx.clock });
  merged.paths = cases;
  return merged;
}

export function differingSlots(states: readonly FlowState[]): number[] {
  const slots = new Set<number>();
  for (const state of states) state.forEachDifference(states[0], (slot) => slots.add(slot));
  return [...slots];
}

function sharedCorrelations(shared: Correlations | null, { correlations }: FlowState): Correlations | null {
  let [left, right] = [shared, correlations];
  while (left !== null && right !== null && left !== right) {
    if (left.length >= right.length) left = left.earlier;
    else right = right.earlier;
  }
  return left === right ? left : null;
}

function distinct<Item>(items: Item[]): Item[] {
  return items.length === 2 ? (items[0] === items[1] ? [items[0]] : items) : [...new Set(items)];
}

function mergeChunks(cx: Context, versions: readonly Chunk[], firstSlot: number, differing: number[]): Chunk {
  const merged = versions[0].slice();
  for (let offset = 0; offset < chunkSize; offset++) {
    let isShared = true;
    for (let index = 1; index < versions.length; index++)
      if (versions[index][offset] !== merged[offset]) isShared = false;
    if (isShared) continue;
    differing.push(firstSlot + offset);
    merged[offset] = mergeFacts(cx, firstSlot + offset, distinct(versions.map((version) => version[offset])));
  }
  return merged;
}

export function mergeFacts(cx: Context, slot: number, candidates: readonly (Fact | undefined)[]): Fact | undefined {
  const facts = candidates.filter((fact) => fact !== undefined);
  const isPartial = facts.length < candidates.length;
  if (facts.length === 0 || (isPartial && !cx.references.at(slot).isLocal)) return undefined;
  const merged = facts.length === 1 ? facts[0] : joinFacts(facts);
  return isPartial ? merged.maybeUnbound() : merged;
}

/** Both outcomes of a test together are the fact that it was made on, and so on up a chain of `elif`. */
function withoutSplits(facts: readonly Fact[]): Fact[] {
  const kept: Fact[] = [];
  for (let fact of facts) {
    for (let last = kept.at(-1); last !== undefined && areOpposite(last, fact); last = kept.at(-1)) {
      fact = kept.pop()?.previous as Fact;
    }
    kept.push(fact);
  }
  return kept;
}

function areOpposite(first: Fact, second: Fact): boolean {
  const isSameTest = first.origin === second.origin && first.previous === second.previous;
  return (
    isSameTest &&
    first.previous?.isMaybeUnbound === false &&
    first.outcome !== null &&
    second.outcome === !first.outcome
  );
}

function joinFacts(candidates: readonly Fact[]): Fact {
  const facts = withoutSplits(candidates);
  if (facts.length === 1) return facts[0];
  const stamp = facts.reduce((earliest, fact) => Math.min(earliest, fact.stamp), facts[0].stamp);
  const isMaybeUnbound = facts.some((fact) => fact.isMaybeUnbound);
  const common = facts.reduce<Fact | null>(commonAncestor, facts[0]);
  const join = () => {
    // What a test made of an Any adds nothing beside an Any from another path.
    const any = facts.find((fact) => fact.type.kind === Kind.Any);
    if (any !== undefined && profile.anyValue === "replaces-inferred") return any.type;
    const hasAny = any !== undefined;
    return joinTypes(facts.map((fact) => (hasAny && fact.root.type.kind === Kind.Any ? fact.root : fact).type));
  };
  let type = facts.some((fact) => fact.isPending) ? join : join();
  // Branches that split a type between them give it back as it was.
  if (common !== null && (facts.includes(common) || (typeof type !== "function" && covers(type, common.type)))) {
    if (isMaybeUnbound || !common.isMaybeUnbound) return isMaybeUnbound ? common.maybeUnbound() : common;
    type = common.type;
  }
  const joined = new Fact(type, stamp, null, common, isMaybeUnbound);
  joined.sources = facts;
  joined.hasExactNumbers = facts.some((fact) => fact.hasExactNumbers);
  joined.isIndirect = facts.some((fact) => fact.isIndirect);
  return joined;
}

function commonAncestor(first: Fact | null, second: Fact): Fact | null {
  let left = first;
  let right: Fact | null = second;
  while (left !== null && right !== null && left !== right) {
    if (left.depth >= right.depth) left = left.previous;
    else right = right.previous;
  }
  return left === right ? left : null;
}

function covers(joined: Type, whole: Type): boolean {
  if (joined === whole) return true;
  if (joined.kind !== Kind.Union) return isSameType(joined, whole);
  return membersOf(whole).every((member) => joined.has(member));
}

/** A number or string that an expression or a test gave, rather than one of a fixed set of values. */
export function isPassingLiteral(member: Type): boolean {
  return member.kind === Kind.Literal && member !== member.regular && literalsOf(member.instance) === null;
}

/** A union in which the parts that narrowing made of a type are that type again. */
export function joinTypes(types: readonly Type[]): Type {
  const joined = unionOf(types);
  if (joined.kind !== Kind.Union) return joined;
  if (joined.members.filter(isPassingLiteral).length > literalLimit) return widen(joined);
  const parts: Type[] = [];
  let seen: Type | null = null;
  let isChanged = false;
  for (const member of joined.members) {
    let part: Type | undefined = member;
    if (member.kind === Kind.TypeVar && member.narrowedBound !== null) part = rejoinVariable(member, joined);
    else if (member.kind === Kind.Instance && member.cls.node === null && member.cls.has(ClassFlag.Intersection)) {
      part = member.cls.header.bases.find((base) => joined.has(base));
    } else if (member.kind === Kind.Literal && member.instance !== seen && member.traits & Trait.Fresh) {
      seen = member.instance;
      if (literalsOf(seen)?.every((literal) => joined.has(literal))) part = seen;
    }
    isChanged ||= (part ?? member) !== member;
    parts.push(part ?? member);
  }
  return isChanged ? unionOf(parts) : joined;
}

function rejoinVariable({ origin }: TypeVar, joined: Union): Type {
  const bounds = joined.members.flatMap((other) =>
    other.kind === Kind.TypeVar && other.origin === origin ? [upperBound(other)] : [],
  );
  const bound = joinTypes(bounds);
  return covers(bound, upperBound(origin)) ? origin : origin.withBound(bound);
}
