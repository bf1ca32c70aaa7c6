// Questions about the shape of code, which no spacing, bracket or comment changes.

import { forEachBlock, forEachChild, forEachExpression } from "./children.ts";
import type { Expression, ParsedModule, Span, Statement } from "./tree.ts";
import { Syntax } from "./tree.ts";

export function someExpression(node: Expression, test: (part: Expression) => boolean): boolean {
  let isFound = test(node);
  forEachChild(node, (child) => {
    isFound ||= someExpression(child, test);
  });
  return isFound;
}

/** Searches a block and those inside it, but not the bodies of functions and classes. */
export function someStatement(block: readonly Statement[], test: (statement: Statement) => boolean): boolean {
  return block.some((statement) => {
    let isFound = test(statement);
    forEachBlock(statement, (inner) => {
      isFound ||= someStatement(inner, test);
    });
    return isFound;
  });
}

export function someExpressionIn(block: readonly Statement[], test: (part: Expression) => boolean): boolean {
  return someStatement(block, (statement) => {
    let isFound = false;
    forEachExpression(statement, (node) => {
      isFound ||= someExpression(node, test);
    });
    return isFound;
  });
}

export function isName(node: Expression, id: string): boolean {
  return node.kind === Syntax.Name && node.id === id;
}

export function holdsWalrus(node: Expression): boolean {
  return someExpression(node, ({ kind }) => kind === Syntax.Walrus);
}

/** Whether two expressions have the same tree. Those with a scope or an effect of their own never do. */
export function isSameExpression(first: Expression, second: Expression): boolean {
  if (first.kind !== second.kind) return false;
  const label = labelOf(first);
  return label !== null && label === labelOf(second) && areSameExpressions(childrenOf(first), childrenOf(second));
}

export function areSameExpressions(first: readonly Expression[], second: readonly Expression[]): boolean {
  return first.length === second.length && first.every((node, index) => isSameExpression(node, second[index]));
}

function childrenOf(node: Expression): Expression[] {
  const children: Expression[] = [];
  forEachChild(node, (child) => children.push(child));
  return children;
}

/** What tells a node from others of its kind that have the same children. */
function labelOf(node: Expression): string | null {
  switch (node.kind) {
    case Syntax.Name:
      return node.id;
    case Syntax.Attribute:
      return node.name.id;
    case Syntax.Number:
      return `${node.form} ${node.value}`;
    case Syntax.String:
      return `${node.isBytes} ${node.value}`;
    case Syntax.Constant:
      return node.value;
    case Syntax.Unary:
    case Syntax.Binary:
    case Syntax.Logical:
      return node.operator;
    case Syntax.Compare:
      return node.operators.join();
    case Syntax.Call:
      return node.args.map(({ name, stars }) => name?.id ?? stars).join();
    case Syntax.Subscript:
    case Syntax.Tuple:
      return "";
    default:
      return null;
  }
}

/**
 * False only if a stretch of code cannot hold a token that has just one spelling. It spares a walk or a parse, and the
 * tree still has the last word.
 */
export function mayHoldToken(
  { text }: ParsedModule,
  span: Span,
  token: ":=" | "yield" | "global" | "nonlocal",
): boolean {
  return text.slice(span.start, span.end).includes(token);
}
