import type { Context } from "../inference/context.ts";
import type { ReturnNode } from "../syntax/tree.ts";
import type { Guard } from "../types/types.ts";
import type { FlowState } from "./flow-state.ts";

/** `before` is the flow before the returned value was inferred. */
export function checkGuardReturn(_cx: Context, _node: ReturnNode, _guard: Guard, _before: FlowState): void {}
