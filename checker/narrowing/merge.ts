import type { Context } from "../inference/context.ts";
import { literalsOf } from "../relations/assign.ts";
import { isSameType } from "../types/equality.ts";
import { Kind, Trait, type Type } from "../types/types.ts";
import { membersOf, unionOf } from "../types/unions.ts";
import { type Chunk, chunkSize, emptyChunk, excludedFlow, Fact, FlowState, unreachableFlow } from "./flow-state.ts";

/** The state where several paths meet. */
export function mergeFlows(cx: Context, states: readonly FlowState[]): FlowState {
  const live = states.filter((state) => state.isReachable);
  if (live.length === 0) return states.includes(excludedFlow) ? excludedFlow : unreachableFlow;
  const first = live[0];
  if (live.every((state) => state === first)) return first;
  const chunks: Chunk[] = [];
  const length = live.reduce((longest, state) => Math.max(longest, state.chunks.length), 0);
  for (let index = 0; index < length; index++) {
    const versions = distinct(live.map((state) => state.chunks[index] ?? emptyChunk));
    chunks.push(versions.length === 1 ? versions[0] : mergeChunks(cx, versions, index * chunkSize));
  }
  return new FlowState(chunks, true);
}

function distinct<Item>(items: Item[]): Item[] {
  return items.length === 2 ? (items[0] === items[1] ? [items[0]] : items) : [...new Set(items)];
}

function mergeChunks(cx: Context, versions: readonly Chunk[], firstSlot: number): Chunk {
  const merged = versions[0].slice();
  for (let offset = 0; offset < chunkSize; offset++) {
    let isShared = true;
    for (let index = 1; index < versions.length; index++)
      if (versions[index][offset] !== merged[offset]) isShared = false;
    if (isShared) continue;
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

function joinFacts(facts: readonly Fact[]): Fact {
  const stamp = facts.reduce((earliest, fact) => Math.min(earliest, fact.stamp), facts[0].stamp);
  const isMaybeUnbound = facts.some((fact) => fact.isMaybeUnbound);
  const join = () => joinTypes(facts.map((fact) => fact.type));
  if (facts.some((fact) => fact.isPending)) return new Fact(join, stamp, null, null, isMaybeUnbound);
  const common = facts.reduce<Fact | null>(commonAncestor, facts[0]);
  const type = join();
  // Branches that split a type between them give it back as it was.
  if (common !== null && covers(type, common.type)) return isMaybeUnbound ? common.maybeUnbound() : common;
  return new Fact(type, stamp, null, common, isMaybeUnbound);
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
  if (joined.kind !== Kind.Union) return isSameType(joined, whole);
  return membersOf(whole).every((member) => joined.has(member));
}

/** A union in which all the members of an enum are the enum again. */
export function joinTypes(types: readonly Type[]): Type {
  const joined = unionOf(types);
  if (joined.kind !== Kind.Union) return joined;
  const wholes: Type[] = [];
  let seen: Type | null = null;
  for (const member of joined.members) {
    if (member.kind === Kind.TypeVar && member.narrowedBound !== null && joined.has(member.origin)) {
      return joinTypes(joined.members.filter((other) => other !== member));
    }
    if (member.kind !== Kind.Literal || member.instance === seen || (member.traits & Trait.Fresh) === 0) continue;
    seen = member.instance;
    if (literalsOf(seen)?.every((literal) => joined.has(literal))) wholes.push(seen);
  }
  return wholes.length === 0 ? joined : unionOf([...wholes, joined]);
}
