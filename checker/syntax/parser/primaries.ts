/** Atoms, displays and comprehensions, and the attributes, calls and subscripts that follow them. */

import { Token } from "../tokens/tokens.ts";
import {
  type ArgumentNode,
  type ComprehensionClause,
  type ComprehensionNode,
  type ConstantNode,
  type DictEntry,
  type Expression,
  type NameNode,
  Syntax,
} from "../tree/tree.ts";
import { type Cursor, fitted, none } from "./cursor.ts";
import {
  Precedence,
  parseExpression,
  parseNamed,
  parseOperators,
  parseStarredOrNamed,
  parseYield,
  tuple,
} from "./expressions.ts";
import { parseNumber, parseStrings } from "./literals.ts";
import { parseLoopTarget } from "./targets.ts";

const UNPACKING = "Unpacking in a comprehension";

export function parsePrimary(cursor: Cursor): Expression {
  const start = cursor.start;
  let node = cursor.token === Token.Name ? cursor.expectName() : parseAtom(cursor);
  for (let links = 1; ; links++) {
    const token = cursor.token;
    if (token === Token.Dot) {
      cursor.next();
      const name = cursor.expectName();
      node = { kind: Syntax.Attribute, start, end: name.end, object: node, name };
    } else if (token === Token.OpenParen) {
      const args = parseArguments(cursor);
      node = { kind: Syntax.Call, start, end: cursor.previousEnd, callee: node, args };
    } else if (token === Token.OpenBracket) {
      const index = parseIndex(cursor);
      node = { kind: Syntax.Subscript, start, end: cursor.previousEnd, object: node, index };
    } else return node;
    cursor.countLink(links);
  }
}

export function parseAtom(cursor: Cursor): Expression {
  switch (cursor.token) {
    case Token.String:
      return parseStrings(cursor);
    case Token.Number:
      return parseNumber(cursor);
    case Token.None:
      return parseConstant(cursor, "None");
    case Token.Ellipsis:
      return parseConstant(cursor, "...");
    case Token.True:
      return parseConstant(cursor, "True");
    case Token.False:
      return parseConstant(cursor, "False");
    case Token.OpenParen:
      return parseParenthesized(cursor);
    case Token.OpenBracket:
      return parseList(cursor);
    case Token.OpenBrace:
      return parseDictOrSet(cursor);
    default:
      return cursor.failExpecting("an expression");
  }
}

function parseConstant(cursor: Cursor, value: ConstantNode["value"]): Expression {
  cursor.next();
  return { kind: Syntax.Constant, start: cursor.previousEnd - value.length, end: cursor.previousEnd, value };
}

function parseParenthesized(cursor: Cursor): Expression {
  const start = cursor.start;
  cursor.next();
  if (cursor.accept(Token.CloseParen)) return tuple(start, cursor.previousEnd, none(), true);
  const isYield = cursor.token === Token.Yield;
  const first = isYield ? parseYield(cursor) : parseStarredOrNamed(cursor);
  if (isYield || cursor.token === Token.CloseParen) {
    if (first.kind === Syntax.Starred) cursor.report('"*" needs a tuple here; add a comma', first);
    cursor.expect(Token.CloseParen, '")"');
    return first;
  }
  if (atComprehension(cursor)) return parseComprehension(cursor, start, "generator", null, first);
  const items = parseItems(cursor, first, Token.CloseParen, '"," or ")"');
  return tuple(start, cursor.previousEnd, items, true);
}

function parseList(cursor: Cursor): Expression {
  const start = cursor.start;
  cursor.next();
  let items: readonly Expression[] = none();
  if (!cursor.accept(Token.CloseBracket)) {
    const first = parseStarredOrNamed(cursor);
    if (atComprehension(cursor)) return parseComprehension(cursor, start, "list", null, first);
    items = parseItems(cursor, first, Token.CloseBracket, '"," or "]"');
  }
  return { kind: Syntax.List, start, end: cursor.previousEnd, items: fitted(items) };
}

function parseItems(cursor: Cursor, first: Expression, closer: Token, expected: string): Expression[] {
  const items = [first];
  while (cursor.accept(Token.Comma) && cursor.token !== closer) items.push(parseStarredOrNamed(cursor));
  cursor.expect(closer, expected);
  return items;
}

function parseDictOrSet(cursor: Cursor): Expression {
  const start = cursor.start;
  cursor.next();
  const entries: DictEntry[] = [];
  if (cursor.token === Token.DoubleStar) {
    const entry = parseDictEntry(cursor);
    if (atComprehension(cursor)) {
      cursor.requireVersion(315, UNPACKING, entry.value);
      return parseComprehension(cursor, start, "dict", null, entry.value);
    }
    entries.push(entry);
  } else if (cursor.token !== Token.CloseBrace) {
    const first = parseStarredOrNamed(cursor);
    if (atComprehension(cursor)) return parseComprehension(cursor, start, "set", null, first);
    if (first.kind === Syntax.Starred || !cursor.accept(Token.Colon)) {
      const items = parseItems(cursor, first, Token.CloseBrace, '"," or "}"');
      return { kind: Syntax.Set, start, end: cursor.previousEnd, items: fitted(items) };
    }
    const value = parseExpression(cursor);
    if (atComprehension(cursor)) return parseComprehension(cursor, start, "dict", first, value);
    entries.push({ key: first, value });
  }
  while (cursor.accept(Token.Comma) && !cursor.at(Token.CloseBrace)) entries.push(parseDictEntry(cursor));
  cursor.expect(Token.CloseBrace, '"," or "}"');
  return { kind: Syntax.Dict, start, end: cursor.previousEnd, entries: fitted(entries) };
}

function parseDictEntry(cursor: Cursor): DictEntry {
  if (cursor.accept(Token.DoubleStar)) return { key: null, value: parseOperators(cursor, Precedence.BitOr) };
  const key = parseExpression(cursor);
  cursor.expect(Token.Colon, '":" after the key');
  return { key, value: parseExpression(cursor) };
}

function atComprehension(cursor: Cursor): boolean {
  return cursor.token === Token.For || cursor.token === Token.Async;
}

/** Takes the closing bracket too. */
function parseComprehension(
  cursor: Cursor,
  start: number,
  form: ComprehensionNode["form"],
  key: Expression | null,
  element: Expression,
): Expression {
  if (element.kind === Syntax.Starred) cursor.requireVersion(315, UNPACKING, element);
  const clauses: ComprehensionClause[] = [];
  while (atComprehension(cursor)) cursor.countLink(clauses.push(parseClause(cursor)));
  if (form === "generator") cursor.expect(Token.CloseParen, '")" to end the generator expression');
  else if (form === "list") cursor.expect(Token.CloseBracket, '"]"');
  else cursor.expect(Token.CloseBrace, '"}"');
  return { kind: Syntax.Comprehension, start, end: cursor.previousEnd, form, key, element, clauses: fitted(clauses) };
}

function parseClause(cursor: Cursor): ComprehensionClause {
  const start = cursor.start;
  const isAsync = cursor.accept(Token.Async);
  cursor.expect(Token.For, '"for"');
  const target = parseLoopTarget(cursor);
  const iterable = parseOperators(cursor, Precedence.Or);
  const conditions: Expression[] = [];
  while (cursor.accept(Token.If)) conditions.push(parseOperators(cursor, Precedence.Or));
  return { start, end: cursor.previousEnd, target, iterable, conditions: fitted(conditions), isAsync };
}

/** From the opening parenthesis to the closing one. */
export function parseArguments(cursor: Cursor): readonly ArgumentNode[] {
  const open = cursor.start;
  cursor.next();
  if (cursor.accept(Token.CloseParen)) return none();
  const first = parseArgument(cursor);
  if (cursor.accept(Token.CloseParen)) return [first];
  if (atComprehension(cursor) && !first.name && first.stars < 2) {
    const { start, end, value } = first;
    const element: Expression = first.stars === 1 ? { kind: Syntax.Starred, start, end, value } : value;
    const generator = parseComprehension(cursor, open, "generator", null, element);
    return [argument(open, generator.end, null, 0, generator)];
  }
  const args = [first];
  let hasKeyword = first.name !== null;
  let hasMapping = first.stars === 2;
  while (cursor.accept(Token.Comma) && cursor.token !== Token.CloseParen) {
    const arg = parseArgument(cursor);
    if (arg.name) hasKeyword = true;
    else if (arg.stars === 2) hasMapping = true;
    else if (hasMapping) cursor.report('A positional argument cannot follow "**"', arg);
    else if (hasKeyword && arg.stars === 0)
      cursor.report("A positional argument cannot follow a keyword argument", arg);
    args.push(arg);
  }
  if (atComprehension(cursor)) cursor.fail("A generator expression needs its own parentheses here", cursor);
  cursor.expect(Token.CloseParen, '"," or ")"');
  return fitted(args);
}

export function parseStars(cursor: Cursor): 0 | 1 | 2 {
  if (cursor.accept(Token.Star)) return 1;
  return cursor.accept(Token.DoubleStar) ? 2 : 0;
}

function parseArgument(cursor: Cursor): ArgumentNode {
  const start = cursor.start;
  const stars = parseStars(cursor);
  const first = stars === 0 ? parseNamed(cursor) : parseExpression(cursor);
  if (cursor.token !== Token.Assign) return argument(start, cursor.previousEnd, null, stars, first);
  if (first.kind !== Syntax.Name || first.start !== start) cursor.fail("A keyword argument needs a plain name", first);
  cursor.next();
  const value = parseExpression(cursor);
  return argument(start, cursor.previousEnd, first, 0, value);
}

function argument(
  start: number,
  end: number,
  name: NameNode | null,
  stars: 0 | 1 | 2,
  value: Expression,
): ArgumentNode {
  return { start, end, name, stars, value };
}

function parseIndex(cursor: Cursor): Expression {
  cursor.next();
  const start = cursor.start;
  let index = parseIndexItem(cursor);
  if (cursor.token === Token.Comma || index.kind === Syntax.Starred) {
    const items = [index];
    while (cursor.accept(Token.Comma) && !cursor.at(Token.CloseBracket)) items.push(parseIndexItem(cursor));
    index = tuple(start, cursor.previousEnd, items, false);
  }
  cursor.expect(Token.CloseBracket, '"," or "]"');
  return index;
}

function parseIndexItem(cursor: Cursor): Expression {
  const start = cursor.start;
  if (cursor.accept(Token.Star)) {
    const value = parseExpression(cursor);
    const starred: Expression = { kind: Syntax.Starred, start, end: cursor.previousEnd, value };
    cursor.requireVersion(311, '"*" in a subscript', starred);
    return starred;
  }
  let lower: Expression | null = null;
  if (!cursor.at(Token.Colon)) {
    lower = parseNamed(cursor);
    if (cursor.token !== Token.Colon) return lower;
  }
  cursor.next();
  const upper = parseSliceBound(cursor);
  const step = cursor.accept(Token.Colon) ? parseSliceBound(cursor) : null;
  return { kind: Syntax.Slice, start, end: cursor.previousEnd, lower, upper, step };
}

function parseSliceBound(cursor: Cursor): Expression | null {
  const token = cursor.token;
  return token === Token.Colon || token === Token.Comma || token === Token.CloseBracket
    ? null
    : parseExpression(cursor);
}
