import { mergeFlows } from "../narrowing/flow/merge.ts";
import type { Context } from "../program/context.ts";
import type { FlowState } from "../program/flow-state.ts";

/** The alternatives of an `if` or a `match`. A call in one cannot have changed what the next one tests. */
export class Arms {
  private readonly ends: FlowState[] = [];
  private lastCallEnd = 0;

  constructor(private readonly cx: Context) {}

  walk(entry: FlowState, walkBody: () => void): void {
    const { cx } = this;
    const { lastCallEnd } = cx;
    cx.flow = entry;
    walkBody();
    this.ends.push(cx.flow);
    if (cx.flow.isReachable) this.lastCallEnd = cx.lastCallEnd;
    cx.lastCallEnd = lastCallEnd;
  }

  /** The present flow is the last alternative. */
  join(): void {
    const { cx } = this;
    cx.lastCallEnd = cx.flow.isReachable ? Math.max(cx.lastCallEnd, this.lastCallEnd) : this.lastCallEnd;
    cx.flow = mergeFlows(cx, [...this.ends, cx.flow]);
  }
}
