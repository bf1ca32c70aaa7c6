/**
 * Declarations are evaluated on demand and can depend on each other:
 *
 *     self.a = self.b or 0
 *     self.b = self.a
 *
 * Cycles are found as in Tarjan's algorithm. Inside one, every member sees a placeholder for every other, finished or
 * not, so the results do not depend on where the cycle was entered.
 */

import { cycles, Memo } from "./memo.ts";
import { markReads, recorder, type Table } from "./reads.ts";
import { RelationState, swapRelationState } from "./relation-state.ts";

enum Progress {
  New,
  Running,
  /** Computed, but part of a cycle that is still open. */
  Waiting,
  Done,
}

/** The keys of several queries that depend on each other. */
export type Cycle = readonly unknown[];

interface Query<Value> {
  readonly table: Table<unknown, unknown>;
  readonly key: unknown;
  cycle: Cycle | null;
  progress: Progress;
  value: Value | undefined;
  /** Its place on the stack of unfinished queries, and the lowest place that it reaches. */
  index: number;
  lowest: number;
}

/** A memo of results that may depend on themselves. `resolveQuery` computes them. */
export class QueryTable<Key, Value> extends Memo<Key, Query<Value>> {
  constructor(
    readonly compute: (key: Key) => Value,
    /** What the other members of its cycle see. */
    readonly inCycle: (key: Key) => Value,
  ) {
    super();
  }
}

const unfinished: Query<unknown>[] = [];
let running: Query<unknown> | null = null;

export function resolveQuery<Key, Value>(table: QueryTable<Key, Value>, key: Key): Value {
  let query = table.get(key);
  if (query === undefined) {
    query = { table: table.contents, key, cycle: null, progress: Progress.New, value: undefined, index: 0, lowest: 0 };
    table.set(key, query);
  }
  if (query.progress === Progress.New) run(query, table, key);
  if (query.progress === Progress.Done) return query.value as Value;
  if (running !== null) running.lowest = Math.min(running.lowest, query.lowest);
  cycles.reads++;
  return table.inCycle(key);
}

function run<Key, Value>(query: Query<Value>, table: QueryTable<Key, Value>, key: Key): void {
  const caller = running;
  const mark = markReads();
  const cyclicReads = cycles.reads;
  const callerState = swapRelationState(new RelationState(0));
  query.progress = Progress.Running;
  query.index = unfinished.length;
  query.lowest = query.index;
  unfinished.push(query);
  running = query;
  try {
    query.value = table.compute(key);
  } catch (error) {
    // A later reader must meet the same failure, not a placeholder.
    for (const abandoned of unfinished.splice(query.index)) abandoned.progress = Progress.New;
    throw error;
  } finally {
    running = caller;
    swapRelationState(callerState);
  }
  query.progress = Progress.Waiting;
  if (query.lowest < query.index) return;
  finishFrom(query.index, mark);
  cycles.reads = cyclicReads;
}

/** The members of a cycle share what any of them read, and so are forgotten together. */
function finishFrom(index: number, mark: number): void {
  const cycle = unfinished.length > index + 1 ? unfinished.slice(index).map((member) => member.key) : null;
  while (unfinished.length > index) {
    const member = unfinished.pop() as Query<unknown>;
    member.progress = Progress.Done;
    member.cycle = cycle;
    if (recorder !== null) member.table.set(member.key, member, mark);
  }
}
