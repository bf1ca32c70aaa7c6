/** This file imports nothing, so that a cache can be created at the top of any module in an import cycle. */

export type ProgramStore = Map<unknown, unknown>[];

/** Counts reads of declarations in an open cycle. A result that saw one is provisional and must not be kept. */
export const cycles = { reads: 0 };

const caches: Memo<unknown, unknown>[] = [];

/** A table of which each program has its own copy. */
export class Memo<Key, Value> {
  table = new Map<Key, Value>();

  constructor() {
    caches.push(this);
  }

  get(key: Key): Value | undefined {
    return this.table.get(key);
  }

  set(key: Key, value: Value): void {
    this.table.set(key, value);
  }

  /** For objects that have an identity: the first one made stays. */
  getOrCreate(key: Key, create: (key: Key) => Value): Value {
    let value = this.table.get(key);
    if (value === undefined) {
      const created = create(key);
      value = this.table.get(key) ?? created;
      this.table.set(key, value);
    }
    return value;
  }

  /** For results, which are kept unless they are provisional. */
  getOrCompute(key: Key, compute: (key: Key) => Value): Value {
    let value = this.table.get(key);
    if (value === undefined) {
      const reads = cycles.reads;
      value = compute(key);
      if (cycles.reads === reads) this.table.set(key, value);
    }
    return value;
  }
}

export function enterCaches(store: ProgramStore): void {
  caches.forEach((cache, index) => {
    store[index] ??= new Map();
    cache.table = store[index];
  });
}

export enum Progress {
  New,
  Running,
  /** Computed, but part of a cycle that is still open. */
  Waiting,
  Done,
}

/** The keys of several queries that depend on each other. */
export type Cycle = readonly unknown[];

export interface Query<Value> {
  readonly key: unknown;
  cycle: Cycle | null;
  progress: Progress;
  value: Value | undefined;
  /** Its place on the stack of unfinished queries, and the lowest place that it reaches. */
  index: number;
  lowest: number;
}

/** Results that may depend on themselves. `resolveQuery` computes them. */
export class QueryTable<Key, Value> extends Memo<Key, Query<Value>> {
  constructor(
    readonly compute: (key: Key) => Value,
    /** What the other members of its cycle see. */
    readonly inCycle: (key: Key) => Value,
  ) {
    super();
  }
}
