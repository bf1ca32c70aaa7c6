import type { Problem } from "../findings/values/problem.ts";
import { withMypyCode } from "../findings/values/problem.ts";
import type { Expression } from "../syntax/tree/tree.ts";
import { Syntax } from "../syntax/tree/tree.ts";
import type { Context } from "./context.ts";

/** Where to report a value that does not fit: in a display, at the first item that is at fault. */
export function culpritIn(cx: Context, node: Expression): Expression {
  const item = cx.culprits?.get(node);
  return item === undefined ? node : culpritIn(cx, item);
}

const MYPY_CODES: Partial<Record<Syntax, string>> = { [Syntax.List]: "list-item", [Syntax.Dict]: "dict-item" };

/** The problem as it stands at the culprit, where mypy has a code for each kind of display. */
export function atCulprit(cx: Context, node: Expression | null, problem: Problem): Problem {
  const item = node && cx.culprits?.get(node);
  if (!node || !item) return problem;
  return cx.culprits?.has(item) ? atCulprit(cx, item, problem) : withMypyCode(problem, MYPY_CODES[node.kind]);
}
