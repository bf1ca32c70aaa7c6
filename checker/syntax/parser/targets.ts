/** Targets are parsed as expressions and then checked. One that is refused becomes an invalid node. */

import { Token } from "../tokens/tokens.ts";
import { type Expression, Syntax } from "../tree/tree.ts";
import type { Cursor } from "./cursor.ts";
import { Precedence, parseBareTuple, parseOperators, parseStarred } from "./expressions.ts";
import { invalid } from "./recovery.ts";

/** The target of a `for`, with the `in` after it. */
export function parseLoopTarget(cursor: Cursor): Expression {
  const target = parseBareTuple(cursor, parseTargetItem);
  cursor.expect(Token.In, '"in"');
  return asTarget(cursor, target, "assign to");
}

export function parseTargetItem(cursor: Cursor): Expression {
  return cursor.token === Token.Star ? parseStarred(cursor) : parseOperators(cursor, Precedence.BitOr);
}

export function asTarget(cursor: Cursor, node: Expression, action: "assign to" | "delete"): Expression {
  return isSingleTarget(node) || checkUnpacking(cursor, node, action) ? node : invalid(node.start, node.end);
}

/** The target of an annotation or an augmented assignment, neither of which can unpack. */
export function asSingleTarget(cursor: Cursor, node: Expression, action: "annotate" | "update"): Expression {
  if (isSingleTarget(node)) return node;
  cursor.report(`Cannot ${action} ${describe(node)}`, node);
  return invalid(node.start, node.end);
}

function isSingleTarget(node: Expression): boolean {
  return node.kind === Syntax.Name || node.kind === Syntax.Attribute || node.kind === Syntax.Subscript;
}

function checkUnpacking(cursor: Cursor, node: Expression, action: "assign to" | "delete"): boolean {
  if (node.kind !== Syntax.Tuple && node.kind !== Syntax.List) {
    cursor.report(`Cannot ${action} ${describe(node)}`, node);
    return false;
  }
  let hasStar = false;
  for (let item of node.items) {
    if (item.kind === Syntax.Starred && action === "assign to") {
      if (hasStar) cursor.report('Only one target can have "*"', item);
      hasStar = true;
      item = item.value;
    }
    if (!isSingleTarget(item) && !checkUnpacking(cursor, item, action)) return false;
  }
  return true;
}

function describe(node: Expression): string {
  switch (node.kind) {
    case Syntax.Constant:
      return `"${node.value}"`;
    case Syntax.Number:
    case Syntax.String:
    case Syntax.FormattedString:
    case Syntax.Dict:
    case Syntax.Set:
      return "a literal";
    case Syntax.Call:
      return "a call";
    case Syntax.Tuple:
    case Syntax.List:
      return "several targets at once";
    case Syntax.Starred:
      return "a lone starred target";
    default:
      return "an expression";
  }
}
