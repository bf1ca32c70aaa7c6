import type { Scope } from "../binding/scopes.ts";
import type { Expression } from "../syntax/tree/tree.ts";
import type { Type } from "../types/types.ts";
import type { Context } from "./context.ts";
import type { FlowState } from "./flow-state.ts";

/** The state of the walk when it came to an expression or to dead code. */
export interface Moment {
  readonly cx: Context;
  readonly flow: FlowState;
  readonly scope: Scope;
}

/** What a walk met at each expression, kept for an editor's questions. */
export class WalkTrace {
  readonly moments = new Map<Expression, Moment>();
  readonly hints = new Map<Expression, Type>();

  constructor(readonly types: Map<Expression, Type>) {}

  arriveAt(cx: Context, node: Expression, hint: Type | null): void {
    this.moments.set(node, { cx, flow: cx.flow, scope: cx.scope });
    if (hint !== null) this.hints.set(node, hint);
  }
}
