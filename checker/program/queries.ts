/**
 * Declarations are evaluated on demand and can depend on each other:
 *
 *     self.a = self.b or 0
 *     self.b = self.a
 *
 * Cycles are found as in Tarjan's algorithm. Inside one, every member sees a placeholder for every other, finished or
 * not, so the results do not depend on where the cycle was entered.
 */

import { cycles, Progress, type Query, type QueryTable } from "./memo.ts";
import { RelationState, swapRelationState } from "./relation-state.ts";

const unfinished: Query<unknown>[] = [];
let running: Query<unknown> | null = null;

export function resolveQuery<Key, Value>(table: QueryTable<Key, Value>, key: Key): Value {
  let query = table.get(key);
  if (query === undefined) {
    query = { key, cycle: null, progress: Progress.New, value: undefined, index: 0, lowest: 0 };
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
  const reads = cycles.reads;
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
  const cycle = unfinished.length > query.index + 1 ? unfinished.slice(query.index).map((member) => member.key) : null;
  while (unfinished.length > query.index) {
    const member = unfinished.pop() as Query<unknown>;
    member.progress = Progress.Done;
    member.cycle = cycle;
  }
  cycles.reads = reads;
}
