import type { Diagnostic } from "../finding.ts";
import type { Context } from "../inference/context.ts";
import type { Expression, Statement } from "../syntax/tree.ts";
import type { Type } from "../types/types.ts";

/** Adds the history of a value to a finding about it. `isAtFault` picks the members of its type that are wrong. */
export function explainValue(
  _cx: Context,
  _diagnostic: Diagnostic,
  _node: Expression,
  _isAtFault: (member: Type) => boolean,
): void {}

/** `statements` is the rest of a block that the flow does not reach. */
export function reportUnreachable(_cx: Context, _statements: readonly Statement[]): void {}
