/**
 * What is known about each variable and member path at one point of a body. States are immutable and share their
 * unchanged parts, so a branch costs nothing and a merge looks only at what differs.
 */
import type { Span } from "../syntax/tree.ts";
import type { Type } from "../types/types.ts";

export class Fact {
  /** How many narrowings lie between this fact and an assignment. */
  readonly depth: number;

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
  }

  get type(): Type {
    if (typeof this.value === "function") this.value = this.value();
    return this.value;
  }

  get isPending(): boolean {
    return typeof this.value === "function";
  }

  maybeUnbound(): Fact {
    return this.isMaybeUnbound ? this : new Fact(this.value, 0, this.origin, this.previous, true);
  }
}

export const chunkBits = 4;
export const chunkSize = 1 << chunkBits;

/** No fact means unbound for the body's own variables, and not narrowed for everything else. */
export type Chunk = readonly (Fact | undefined)[];

export const emptyChunk: Chunk = Array.from({ length: chunkSize }, () => undefined);

export class FlowState {
  constructor(
    readonly chunks: readonly Chunk[],
    readonly isReachable: boolean,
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
    return new FlowState(chunks, true);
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
/** After `return`, `raise`, `break`, a call that never returns, or a test that nothing passes. */
export const unreachableFlow = new FlowState([], false);
/** In a branch that the Python version, the platform or a constant rules out. */
export const excludedFlow = new FlowState([], false);
