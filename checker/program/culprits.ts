import type { Expression } from "../syntax/tree/tree.ts";

export const culprits = new WeakMap<Expression, Expression>();

/** Where to report a value that does not fit: in a display, at the first item that is at fault. */
export function culpritIn(node: Expression): Expression {
  const item = culprits.get(node);
  return item === undefined ? node : culpritIn(item);
}
