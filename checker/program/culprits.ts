import type { Problem } from "../findings/values/problem.ts";
import { withMypyCode } from "../findings/values/problem.ts";
import type { Expression } from "../syntax/tree/tree.ts";
import { Syntax } from "../syntax/tree/tree.ts";

export const culprits = new WeakMap<Expression, Expression>();

/** Where to report a value that does not fit: in a display, at the first item that is at fault. */
export function culpritIn(node: Expression): Expression {
  const item = culprits.get(node);
  return item === undefined ? node : culpritIn(item);
}

const MYPY_CODES: Partial<Record<Syntax, string>> = { [Syntax.List]: "list-item", [Syntax.Dict]: "dict-item" };

/** The problem as it stands at the culprit, where mypy has a code for each kind of display. */
export function atCulprit(node: Expression | null, problem: Problem): Problem {
  const item = node && culprits.get(node);
  if (!node || !item) return problem;
  return culprits.has(item) ? atCulprit(item, problem) : withMypyCode(problem, MYPY_CODES[node.kind]);
}
