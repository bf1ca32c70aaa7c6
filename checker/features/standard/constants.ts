/**
 * The value of an enum's member is fixed when the class is made, even where it is calculated:
 *
 *     READ = 1
 *     WRITE = READ << 1    # Literal[2]
 */

import { DeclarationKind, type Scope } from "../../binding/scopes.ts";
import { type Expression, Syntax } from "../../syntax/tree/tree.ts";
import { intLiteral, strLiteral } from "../../types/construct.ts";
import type { Literal } from "../../types/types.ts";

/** Names may refer to each other in a circle, and each operator doubles the work. */
const depthLimit = 8;

const operations: Readonly<Record<string, (left: number, right: number) => number>> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "<<": (left, right) => (right < 0 ? Number.NaN : left * 2 ** right),
  "|": (left, right) => Number(BigInt(left) | BigInt(right)),
};

/** Null unless the expression is made of whole numbers, strings, and names that are assigned such a value once. */
export function constantOf(node: Expression, scope: Scope): Literal | null {
  const value = calculate(node, scope, 0);
  if (value === null) return null;
  return (typeof value === "string" ? strLiteral(value) : intLiteral(value)).fresh;
}

function calculate(node: Expression, scope: Scope, depth: number): string | number | null {
  if (depth > depthLimit) return null;
  switch (node.kind) {
    case Syntax.String:
      return node.isBytes ? null : node.value;
    case Syntax.Number:
      return node.form === "int" && typeof node.value === "number" ? node.value : null;
    case Syntax.Name: {
      const [only, ...others] = scope.lookUp(node.id)?.declarations ?? [];
      const isConstant = only?.kind === DeclarationKind.Variable && only.annotation === null && others.length === 0;
      return isConstant && only.value !== null ? calculate(only.value, only.scope, depth + 1) : null;
    }
    case Syntax.Binary: {
      const [left, right] = [node.left, node.right].map((side) => calculate(side, scope, depth + 1));
      if (typeof left !== "number" || typeof right !== "number") return null;
      const result = operations[node.operator]?.(left, right);
      return Number.isSafeInteger(result) ? result : null;
    }
    default:
      return null;
  }
}
