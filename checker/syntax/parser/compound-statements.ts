/** Statements with blocks, other than definitions. A broken header becomes an invalid node, and its block is kept. */

import { startsExpression, Token } from "../tokens/tokens.ts";
import {
  type ExceptHandler,
  type Expression,
  type IfBranch,
  type MatchCase,
  type NameNode,
  type Pattern,
  type Statement,
  Syntax,
  type WithItem,
} from "../tree/tree.ts";
import { enterBlock, expectColon, parseBlock, parseKeywordBlock, parseLines } from "./blocks.ts";
import { type Cursor, fitted, none } from "./cursor.ts";
import {
  parseBareTuple,
  parseExpression,
  parseExpressionList,
  parseNamed,
  parseStarredOrNamed,
  tuple,
} from "./expressions.ts";
import { parseCasePattern } from "./patterns.ts";
import { namesBoundIn, placeholderFor, recover, tolerating } from "./recovery.ts";
import { parseAlias } from "./simple-statements.ts";
import { asTarget, parseLoopTarget, parseTargetItem } from "./targets.ts";

function atClause(cursor: Cursor, keyword: Token, indent: number): boolean {
  return cursor.token === keyword && cursor.indent === indent;
}

function parseOptionalClause(cursor: Cursor, keyword: Token, indent: number): readonly Statement[] {
  return atClause(cursor, keyword, indent) ? parseKeywordBlock(cursor) : none();
}

function parseTest(cursor: Cursor): Expression {
  const test = parseNamed(cursor);
  if (cursor.token === Token.Assign) cursor.fail('Expected ":", found "="; compare with "=="', cursor);
  expectColon(cursor);
  return test;
}

function parseBranch(cursor: Cursor): IfBranch {
  cursor.next();
  return { test: tolerating(cursor, parseTest), body: parseBlock(cursor) };
}

export function parseIf(cursor: Cursor): Statement {
  const { start, indent } = cursor;
  const branches = [parseBranch(cursor)];
  while (atClause(cursor, Token.Elif, indent)) branches.push(parseBranch(cursor));
  const elseBody = parseOptionalClause(cursor, Token.Else, indent);
  return { kind: Syntax.If, start, end: cursor.previousEnd, branches, elseBody };
}

/** Clauses with no statement to continue are kept as branches that may or may not run. */
export function parseStrayClause(cursor: Cursor, previous: Statement | undefined): Statement {
  const { start, indent } = cursor;
  const message = `"${cursor.name}" does not continue any statement`;
  const followsError = previous !== undefined && cursor.brokenLine >= previous.start;
  const branches: IfBranch[] = [];
  do {
    if (branches.length > 0 || followsError) cursor.brokenLine = cursor.lineStart;
    const test = tolerating(cursor, () => cursor.fail(message, cursor));
    branches.push({ test, body: [placeholderFor(cursor, test), ...parseBlock(cursor)] });
  } while (cursor.token >= Token.Elif && cursor.token <= Token.Finally && cursor.indent === indent);
  return { kind: Syntax.If, start, end: cursor.previousEnd, branches, elseBody: none() };
}

export function parseWhile(cursor: Cursor): Statement {
  const { start, indent } = cursor;
  const { test, body } = parseBranch(cursor);
  const elseBody = parseOptionalClause(cursor, Token.Else, indent);
  return { kind: Syntax.While, start, end: cursor.previousEnd, test, body, elseBody };
}

export function parseFor(cursor: Cursor): Statement {
  const { start, indent, nesting } = cursor;
  const isAsync = cursor.accept(Token.Async);
  cursor.next();
  let target: Expression;
  let iterable: Expression;
  try {
    target = parseLoopTarget(cursor);
    iterable = parseExpressionList(cursor);
    if (iterable.kind === Syntax.Starred) cursor.fail('"*" needs a tuple or list here', iterable);
    expectColon(cursor);
  } catch (failure) {
    iterable = recover(cursor, failure, start, nesting);
    target = tuple(start, iterable.end, namesBoundIn(cursor, iterable), false);
  }
  const body = parseBlock(cursor);
  const elseBody = parseOptionalClause(cursor, Token.Else, indent);
  return { kind: Syntax.For, start, end: cursor.previousEnd, target, iterable, body, elseBody, isAsync };
}

export function parseTry(cursor: Cursor): Statement {
  const { start, indent } = cursor;
  const body = parseKeywordBlock(cursor);
  const isGroup = atClause(cursor, Token.Except, indent) && cursor.peek() === Token.Star;
  if (isGroup) cursor.requireVersion(311, '"except*"', cursor);
  const handlers: ExceptHandler[] = [];
  while (atClause(cursor, Token.Except, indent)) {
    const previous = handlers.at(-1);
    if (previous?.type === null) {
      cursor.report('A bare "except" must be the last', {
        start: previous.start,
        end: previous.start + "except".length,
      });
    }
    handlers.push(parseHandler(cursor, isGroup));
  }
  if (handlers.length === 0 && !atClause(cursor, Token.Finally, indent) && cursor.brokenLine < start) {
    cursor.report(
      'Expected "except" or "finally"',
      cursor.token === Token.End ? { start, end: start + "try".length } : cursor,
    );
  }
  const elseBody = parseOptionalClause(cursor, Token.Else, indent);
  const finallyBody = parseOptionalClause(cursor, Token.Finally, indent);
  const end = cursor.previousEnd;
  return { kind: Syntax.Try, start, end, body, handlers: fitted(handlers), elseBody, finallyBody, isGroup };
}

function parseHandler(cursor: Cursor, isGroup: boolean): ExceptHandler {
  const { start, end: keywordEnd, nesting } = cursor;
  cursor.next();
  if (cursor.accept(Token.Star) !== isGroup) {
    cursor.report('One "try" cannot have both "except" and "except*"', { start, end: keywordEnd });
  }
  let type: Expression | null = null;
  let name: NameNode | null = null;
  try {
    if (isGroup || startsExpression(cursor.token)) {
      type = parseBareTuple(cursor, parseExpression);
      name = parseAlias(cursor);
    }
    if (type?.kind === Syntax.Tuple && !type.isParenthesized) {
      if (name) cursor.report('Several exception types need parentheses before "as"', type);
      else cursor.requireVersion(314, "Listing exception types without parentheses", type);
    }
    expectColon(cursor);
  } catch (failure) {
    type = recover(cursor, failure, start, nesting);
    name = namesBoundIn(cursor, type).at(-1) ?? null;
  }
  const body = parseBlock(cursor);
  return { start, end: cursor.previousEnd, type, name, body };
}

export function parseWith(cursor: Cursor): Statement {
  const { start, nesting } = cursor;
  const isAsync = cursor.accept(Token.Async);
  cursor.next();
  let items: readonly WithItem[];
  try {
    items = (cursor.token === Token.OpenParen && cursor.attempt(0, parseParenthesizedItems)) || parseWithItems(cursor);
    expectColon(cursor);
  } catch (failure) {
    const manager = recover(cursor, failure, start, nesting);
    items = [{ manager, target: tuple(start, manager.end, namesBoundIn(cursor, manager), false) }];
  }
  const body = parseBlock(cursor);
  return { kind: Syntax.With, start, end: cursor.previousEnd, items, body, isAsync };
}

function parseParenthesizedItems(cursor: Cursor): readonly WithItem[] | null {
  cursor.next();
  const items = parseWithItems(cursor);
  return cursor.accept(Token.CloseParen) && cursor.token === Token.Colon ? items : null;
}

function parseWithItems(cursor: Cursor): readonly WithItem[] {
  const items: WithItem[] = [];
  do {
    const manager = parseExpression(cursor);
    const target = cursor.accept(Token.As) ? asTarget(cursor, parseTargetItem(cursor), "assign to") : null;
    items.push({ manager, target });
  } while (cursor.accept(Token.Comma) && cursor.token !== Token.CloseParen);
  return fitted(items);
}

/** Null where `match` is only a name. */
export function parseMatch(cursor: Cursor): Statement | null {
  const { start, end, indent } = cursor;
  const subject = cursor.attempt(0, parseSubject);
  if (!subject) return null;
  cursor.requireVersion(310, 'A "match" statement', { start, end });
  const cases = enterBlock(cursor) ? parseLines(cursor, indent, parseCase) : none();
  return { kind: Syntax.Match, start, end: cursor.previousEnd, subject, cases };
}

function parseSubject(cursor: Cursor): Expression | null {
  cursor.next();
  if (!startsExpression(cursor.token)) return null;
  const subject = parseBareTuple(cursor, parseStarredOrNamed);
  return subject.kind !== Syntax.Starred && cursor.accept(Token.Colon) && cursor.at(Token.Newline) ? subject : null;
}

function parseCase(cursor: Cursor, cases: MatchCase[]): void {
  const { start, nesting } = cursor;
  let pattern: Pattern;
  let guard: Expression | null = null;
  try {
    if (!cursor.atSoftKeyword("case")) cursor.failExpecting('"case"');
    cursor.next();
    pattern = parseCasePattern(cursor);
    if (cursor.accept(Token.If)) guard = parseNamed(cursor);
    expectColon(cursor);
  } catch (failure) {
    const value = recover(cursor, failure, start, nesting);
    pattern = { kind: Syntax.ValuePattern, start, end: value.end, value };
    guard = null;
  }
  const body = parseBlock(cursor);
  cases.push({ start, end: cursor.previousEnd, pattern, guard, body });
}
