import type { ForNode, WhileNode } from "../syntax/tree/tree.ts";
import type { Fact, FlowState } from "./flow-state.ts";

export class Loop {
  readonly breaks: FlowState[] = [];
  readonly continues: FlowState[] = [];
  /** The slots whose value on entry was read. */
  readonly exposed = new Set<number>();
  /** The slots that took part in a correlation from before the loop. */
  related: Set<number> | null = null;

  constructor(
    readonly outer: Loop | null,
    readonly startClock: number,
  ) {}

  noteRead(slot: number, stamp: number): void {
    for (let loop: Loop | null = this; loop !== null && stamp <= loop.startClock; loop = loop.outer)
      loop.exposed.add(slot);
  }

  noteRelated(slot: number, clock: number): void {
    for (let loop: Loop | null = this; loop !== null && clock <= loop.startClock; loop = loop.outer) {
      loop.related ??= new Set();
      loop.related.add(slot);
    }
  }
}

/** What each inner loop's variables came to last time, so that nested loops do not multiply their rounds. */
export type LoopHistory = Map<ForNode | WhileNode, Map<number, Fact | undefined>>;
