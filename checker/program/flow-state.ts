/**
 * What is known about each variable and member path at one point of a body. States are immutable and share their
 * unchanged parts, so a branch costs nothing and a merge looks only at what differs.
 */
import type { Span } from "../syntax/tree/tree.ts";
import type { Type } from "../types/types.ts";

export class Fact {
  /** How many narrowings lie between this fact and an assignment. */
  readonly depth: number;
  /** The fact that those narrowings started from. */
  readonly root: Fact;
  /** How the test at `origin` came out. Null if no test made the fact. */
  outcome: boolean | null = null;
  /** The facts that met to give this one, or the one that it replaced. Only a trail reads them. */
  sources: readonly Fact[] | null = null;
  /** A test has told `int` from `float`, so a `float` here is no longer shorthand for both. */
  hasExactNumbers: boolean;
  /** It rests on a related variable or an assertion function, rather than on a test of its own reference alone. */
  isIndirect: boolean;

  constructor(
    /** A function defers the work, for an import or a definition that may never be read. */
    private value: Type | (() => Type),
    /** The clock at the earliest assignment that it may come from; 0 if that is outside the body. */
    readonly stamp: number,
    /** The assignment or test that made it. */
    readonly origin: Span | null,
    /** The fact that a test narrowed to give this one. */
    readonly previous: Fact | null = null,
    readonly isMaybeUnbound = false,
  ) {
    this.depth = previous === null ? 0 : previous.depth + 1;
    this.root = previous?.root ?? this;
    this.hasExactNumbers = previous?.hasExactNumbers ?? false;
    this.isIndirect = previous?.isIndirect ?? false;
  }

  get type(): Type {
    if (typeof this.value === "function") this.value = this.value();
    return this.value;
  }

  get isPending(): boolean {
    return typeof this.value === "function";
  }

  maybeUnbound(): Fact {
    if (this.isMaybeUnbound) return this;
    const fact = new Fact(this.value, 0, this.origin, this.previous, true);
    fact.sources = this.sources;
    return fact;
  }

  narrowed(type: Type | (() => Type), origin: Span | null, outcome: boolean | null): Fact {
    const fact = new Fact(type, this.stamp, origin, this);
    fact.outcome = outcome;
    return fact;
  }

  /** Whether nothing but narrowing leads from the other fact to this one. */
  derivesFrom(other: Fact): boolean {
    let fact: Fact | null = this;
    while (fact !== null && fact.depth > other.depth) fact = fact.previous;
    return fact === other;
  }
}

/** One of `cases` held when the flow was `result`, which relates the slots in which they differ. */
export interface Correlation {
  readonly cases: readonly FlowState[];
  readonly result: FlowState;
  readonly slots: readonly number[];
  /** Assignments after this time take a slot out of the correlation. */
  readonly clock: number;
}

/** The correlations that every path to a point has passed, the latest first. */
export class Correlations {
  readonly length: number;

  constructor(
    readonly latest: Correlation,
    readonly earlier: Correlations | null,
  ) {
    this.length = (earlier?.length ?? 0) + 1;
  }
}

export const chunkBits = 4;
export const chunkSize = 1 << chunkBits;

/** No fact means unbound for the body's own variables, and not narrowed for everything else. */
export type Chunk = readonly (Fact | undefined)[];

export const emptyChunk: Chunk = Array.from({ length: chunkSize }, () => undefined);

export class FlowState {
  /** For the result of a merge, the states that met. */
  paths: readonly FlowState[] | null = null;
  /** For a state that narrowing made unreachable, what would be known if it were reached all the same. */
  despiteTypes: FlowState | null = null;

  constructor(
    readonly chunks: readonly Chunk[],
    readonly isReachable: boolean,
    readonly correlations: Correlations | null = null,
    /** For a state that narrowing made unreachable, the fact that was left with no type. */
    readonly emptied: Fact | null = null,
  ) {}

  get(slot: number): Fact | undefined {
    const index = slot >> chunkBits;
    return index < this.chunks.length ? this.chunks[index][slot & (chunkSize - 1)] : undefined;
  }

  set(slot: number, fact: Fact | undefined): FlowState {
    if (!this.isReachable || this.get(slot) === fact) return this;
    const index = slot >> chunkBits;
    const chunks = this.chunks.slice();
    while (chunks.length <= index) chunks.push(emptyChunk);
    const chunk = chunks[index].slice();
    chunk[slot & (chunkSize - 1)] = fact;
    chunks[index] = chunk;
    return new FlowState(chunks, true, this.correlations);
  }

  withCorrelation(correlation: Correlation): FlowState {
    return this.isReachable ? new FlowState(this.chunks, true, new Correlations(correlation, this.correlations)) : this;
  }

  /** Visits the slots whose facts are different objects in the two states. */
  forEachDifference(other: FlowState, visit: (slot: number) => void): void {
    const length = Math.max(this.chunks.length, other.chunks.length);
    for (let index = 0; index < length; index++) {
      const own = this.chunks[index] ?? emptyChunk;
      const theirs = other.chunks[index] ?? emptyChunk;
      if (own === theirs) continue;
      for (let offset = 0; offset < chunkSize; offset++) {
        if (own[offset] !== theirs[offset]) visit(index * chunkSize + offset);
      }
    }
  }
}

export const startingFlow = new FlowState([], true);
/** After `return`, `raise`, `break`, or a call that never returns. */
export const unreachableFlow = new FlowState([], false);
/** In a branch that the Python version, the platform or a constant rules out. */
export const excludedFlow = new FlowState([], false);

/** In a branch that narrowing rules out, by leaving no type of one fact in a state. */
export function emptiedFlow(state: FlowState, emptied: Fact): FlowState {
  const flow = new FlowState([], false, null, emptied);
  flow.despiteTypes = state;
  return flow;
}

export interface Branches {
  readonly whenTrue: FlowState;
  readonly whenFalse: FlowState;
}
