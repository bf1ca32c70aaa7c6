/** Operators and the expressions built with them. A node's span takes in the parentheses of its operands. */

import { binaryOperatorOf, startsExpression, Token } from "../tokens/tokens.ts";
import { type BinaryOperator, type CompareOperator, type Expression, Syntax, type UnaryNode } from "../tree/tree.ts";
import { type Cursor, fitted } from "./cursor.ts";
import { parseLambdaParameters } from "./parameters.ts";
import { parsePrimary } from "./primaries.ts";

export enum Precedence {
  None,
  Or,
  And,
  Not,
  Compare,
  BitOr,
  BitXor,
  BitAnd,
  Shift,
  Sum,
  Product,
  Sign,
  Power,
}

const INFIX_PRECEDENCE = new Uint8Array(Token.Yield + 1);
INFIX_PRECEDENCE.fill(Precedence.Product, Token.Star, Token.At + 1);
INFIX_PRECEDENCE.fill(Precedence.Compare, Token.Equal, Token.GreaterOrEqual + 1);
INFIX_PRECEDENCE[Token.Or] = Precedence.Or;
INFIX_PRECEDENCE[Token.And] = Precedence.And;
INFIX_PRECEDENCE[Token.In] = INFIX_PRECEDENCE[Token.Is] = INFIX_PRECEDENCE[Token.Not] = Precedence.Compare;
INFIX_PRECEDENCE[Token.Bar] = Precedence.BitOr;
INFIX_PRECEDENCE[Token.Caret] = Precedence.BitXor;
INFIX_PRECEDENCE[Token.Ampersand] = Precedence.BitAnd;
INFIX_PRECEDENCE[Token.ShiftLeft] = INFIX_PRECEDENCE[Token.ShiftRight] = Precedence.Shift;
INFIX_PRECEDENCE[Token.Plus] = INFIX_PRECEDENCE[Token.Minus] = Precedence.Sum;
INFIX_PRECEDENCE[Token.DoubleStar] = Precedence.Power;

/** In the order of their tokens, from `Token.Equal`. */
const COMPARE_SYMBOLS: readonly CompareOperator[] = ["==", "!=", "<", "<=", ">", ">="];

/** What may stand on the right of `=`: a `yield`, or one or more expressions. */
export function parseValue(cursor: Cursor): Expression {
  return cursor.token === Token.Yield ? parseYield(cursor) : parseExpressionList(cursor);
}

export function parseExpressionList(cursor: Cursor): Expression {
  return parseBareTuple(cursor, parseStarredOrExpression);
}

/** One item, or a tuple without parentheses. */
export function parseBareTuple(cursor: Cursor, parseItem: (cursor: Cursor) => Expression): Expression {
  const start = cursor.start;
  const first = parseItem(cursor);
  if (cursor.token !== Token.Comma) return first;
  const items = [first];
  while (cursor.accept(Token.Comma) && startsExpression(cursor.token)) items.push(parseItem(cursor));
  return tuple(start, cursor.previousEnd, items, false);
}

export function tuple(start: number, end: number, items: readonly Expression[], isParenthesized: boolean): Expression {
  return { kind: Syntax.Tuple, start, end, items: fitted(items), isParenthesized };
}

export function parseStarredOrExpression(cursor: Cursor): Expression {
  return cursor.token === Token.Star ? parseStarred(cursor) : parseExpression(cursor);
}

export function parseStarredOrNamed(cursor: Cursor): Expression {
  return cursor.token === Token.Star ? parseStarred(cursor) : parseNamed(cursor);
}

export function parseStarred(cursor: Cursor): Expression {
  const start = cursor.start;
  cursor.next();
  const value = parseOperators(cursor, Precedence.BitOr);
  return { kind: Syntax.Starred, start, end: cursor.previousEnd, value };
}

/** An expression, or `name := expression`. */
export function parseNamed(cursor: Cursor): Expression {
  const start = cursor.start;
  const target = parseExpression(cursor);
  if (cursor.token !== Token.Walrus) return target;
  if (target.kind !== Syntax.Name || target.start !== start) cursor.fail('Only a name can stand before ":="', target);
  cursor.next();
  cursor.descend();
  const value = parseExpression(cursor);
  cursor.nesting--;
  return { kind: Syntax.Walrus, start, end: cursor.previousEnd, target, value };
}

export function parseYield(cursor: Cursor): Expression {
  const start = cursor.start;
  cursor.next();
  const isFrom = cursor.accept(Token.From);
  let value: Expression | null = null;
  if (isFrom) value = parseExpression(cursor);
  else if (startsExpression(cursor.token)) value = parseExpressionList(cursor);
  return { kind: Syntax.Yield, start, end: cursor.previousEnd, value, isFrom };
}

export function parseExpression(cursor: Cursor): Expression {
  if (cursor.token === Token.Lambda) return parseLambda(cursor);
  const start = cursor.start;
  const value = parseOperators(cursor, Precedence.Or);
  return cursor.token === Token.If ? parseConditional(cursor, start, value) : value;
}

function parseLambda(cursor: Cursor): Expression {
  const start = cursor.start;
  cursor.descend();
  cursor.next();
  const parameters = parseLambdaParameters(cursor);
  const body = parseExpression(cursor);
  cursor.nesting--;
  return { kind: Syntax.Lambda, start, end: cursor.previousEnd, parameters, body };
}

/** `a if b else c if d else e` nests to the right; a loop reads it, so that its length needs no stack. */
function parseConditional(cursor: Cursor, firstStart: number, first: Expression): Expression {
  const links: { start: number; whenTrue: Expression; test: Expression }[] = [];
  let start = firstStart;
  let value = first;
  while (cursor.accept(Token.If)) {
    cursor.countLink(links.push({ start, whenTrue: value, test: parseOperators(cursor, Precedence.Or) }));
    cursor.expect(Token.Else, '"else"');
    start = cursor.start;
    value = cursor.token === Token.Lambda ? parseLambda(cursor) : parseOperators(cursor, Precedence.Or);
  }
  const end = cursor.previousEnd;
  for (const { start, test, whenTrue } of links.reverse()) {
    value = { kind: Syntax.Conditional, start, end, test, whenTrue, whenFalse: value };
  }
  return value;
}

/** An expression whose operators bind at least as tightly as `minimum`. */
export function parseOperators(cursor: Cursor, minimum: Precedence): Expression {
  cursor.descend();
  const start = cursor.start;
  let left = cursor.token === Token.Name ? parsePrimary(cursor) : parseOperand(cursor, minimum);
  for (let links = 1; INFIX_PRECEDENCE[cursor.token] >= minimum; links++) {
    const precedence: Precedence = INFIX_PRECEDENCE[cursor.token];
    if (precedence === Precedence.Compare) left = parseComparison(cursor, start, left);
    else if (precedence <= Precedence.And) left = parseLogical(cursor, start, left, precedence);
    else if (precedence === Precedence.Power) left = parsePower(cursor, start, left);
    else {
      const operator = binaryOperatorOf(cursor.token);
      cursor.countLink(links);
      cursor.next();
      const right = parseOperators(cursor, precedence + 1);
      left = binary(start, cursor.previousEnd, operator, left, right);
    }
  }
  cursor.nesting--;
  return left;
}

export function binary(
  start: number,
  end: number,
  operator: BinaryOperator,
  left: Expression,
  right: Expression,
): Expression {
  return { kind: Syntax.Binary, start, end, operator, left, right };
}

function parseOperand(cursor: Cursor, minimum: Precedence): Expression {
  switch (cursor.token) {
    case Token.Not:
      if (minimum > Precedence.Not) cursor.fail('"not" needs parentheses after this operator', cursor);
      return parseUnary(cursor, "not", Precedence.Not);
    case Token.Minus:
      return parseUnary(cursor, "-", Precedence.Sign);
    case Token.Plus:
      return parseUnary(cursor, "+", Precedence.Sign);
    case Token.Tilde:
      return parseUnary(cursor, "~", Precedence.Sign);
    case Token.Await: {
      const start = cursor.start;
      cursor.next();
      const value = parsePrimary(cursor);
      return { kind: Syntax.Await, start, end: cursor.previousEnd, value };
    }
    default:
      return parsePrimary(cursor);
  }
}

function parseUnary(cursor: Cursor, operator: UnaryNode["operator"], precedence: Precedence): Expression {
  const start = cursor.start;
  cursor.next();
  const operand = parseOperators(cursor, precedence);
  return { kind: Syntax.Unary, start, end: cursor.previousEnd, operator, operand };
}

/** Nests to the right, like a conditional. */
function parsePower(cursor: Cursor, firstStart: number, first: Expression): Expression {
  const bases: { start: number; base: Expression }[] = [];
  let start = firstStart;
  let value = first;
  while (cursor.accept(Token.DoubleStar)) {
    cursor.countLink(bases.push({ start, base: value }));
    start = cursor.start;
    value = parseOperand(cursor, Precedence.Sign);
  }
  for (const { start, base } of bases.reverse()) value = binary(start, cursor.previousEnd, "**", base, value);
  return value;
}

function parseLogical(cursor: Cursor, start: number, first: Expression, precedence: Precedence): Expression {
  const token = cursor.token;
  const operator = token === Token.And ? "and" : "or";
  const operands = [first];
  while (cursor.accept(token)) operands.push(parseOperators(cursor, precedence + 1));
  return { kind: Syntax.Logical, start, end: cursor.previousEnd, operator, operands: fitted(operands) };
}

function parseComparison(cursor: Cursor, start: number, first: Expression): Expression {
  const operators = [parseCompareOperator(cursor)];
  const operands = [first, parseOperators(cursor, Precedence.BitOr)];
  while (INFIX_PRECEDENCE[cursor.token] === Precedence.Compare) {
    operators.push(parseCompareOperator(cursor));
    operands.push(parseOperators(cursor, Precedence.BitOr));
  }
  return { kind: Syntax.Compare, start, end: cursor.previousEnd, operators, operands };
}

function parseCompareOperator(cursor: Cursor): CompareOperator {
  const token = cursor.token;
  cursor.next();
  if (token === Token.In) return "in";
  if (token === Token.Is) return cursor.accept(Token.Not) ? "is not" : "is";
  if (token !== Token.Not) return COMPARE_SYMBOLS[token - Token.Equal];
  cursor.expect(Token.In, '"in" after "not"');
  return "not in";
}
