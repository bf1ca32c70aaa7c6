/** Indentation. A block is every line indented further than its header, so one stray line never ends it early. */

import { BLOCKS_TOO_DEEP, MAX_BLOCK_NESTING } from "../text/limits.ts";
import { skipBlock } from "../tokens/skipping.ts";
import { Token } from "../tokens/tokens.ts";
import type { Statement } from "../tree/tree.ts";
import {
  parseFor,
  parseIf,
  parseMatch,
  parseStrayClause,
  parseTry,
  parseWhile,
  parseWith,
} from "./compound-statements.ts";
import { type Cursor, fitted } from "./cursor.ts";
import { parseDefinition } from "./definitions.ts";
import { invalid, placeholderFor, tolerating } from "./recovery.ts";
import { parseSimpleLine } from "./simple-statements.ts";

const MIXED_TABS = "Tabs and spaces are mixed inconsistently in the indentation";

/** Parses the lines of a block, starting at its first token. Each call of `parseLine` ends at the start of a line. */
export function parseLines<Item>(
  cursor: Cursor,
  outerIndent: number,
  parseLine: (cursor: Cursor, items: Item[]) => void,
): readonly Item[] {
  const isModule = outerIndent < 0;
  const indent = isModule ? 0 : cursor.indent;
  const indentLength = isModule ? 0 : cursor.indentLength;
  const items: Item[] = [];
  let reportedLength = -1;
  cursor.nesting++;
  while (cursor.indent > outerIndent) {
    if ((cursor.indent !== indent || cursor.indentLength !== indentLength) && cursor.indentLength !== reportedLength) {
      reportedLength = cursor.indentLength;
      if (cursor.indent === indent) cursor.report(MIXED_TABS, cursor);
      else if (cursor.indent > indent) cursor.report("Unexpected indentation", cursor);
      else cursor.report("The indentation matches no enclosing block", cursor);
    }
    cursor.chainLinks = 0;
    parseLine(cursor, items);
  }
  cursor.nesting--;
  return fitted(items);
}

export function parseStatement(cursor: Cursor, statements: Statement[]): void {
  const statement = parseCompound(cursor, statements);
  if (statement) {
    statements.push(statement);
    return;
  }
  const { indent, errorCount } = cursor;
  parseSimpleLine(cursor, statements);
  cursor.next();
  // Indented lines after a broken one were meant as its block or its continuation.
  if (cursor.errorCount > errorCount && cursor.indent > indent) skipLines(cursor, indent);
}

function parseCompound(cursor: Cursor, earlier: readonly Statement[]): Statement | null {
  switch (cursor.token) {
    case Token.Name:
      return cursor.name === "match" ? parseMatch(cursor) : null;
    case Token.Def:
    case Token.Class:
    case Token.At:
      return parseDefinition(cursor);
    case Token.If:
      return parseIf(cursor);
    case Token.For:
      return parseFor(cursor);
    case Token.While:
      return parseWhile(cursor);
    case Token.Try:
      return parseTry(cursor);
    case Token.With:
      return parseWith(cursor);
    case Token.Async: {
      const following = cursor.peek();
      if (following === Token.For) return parseFor(cursor);
      return following === Token.With ? parseWith(cursor) : parseDefinition(cursor);
    }
    case Token.Elif:
    case Token.Else:
    case Token.Except:
    case Token.Finally:
      return parseStrayClause(cursor, earlier.at(-1));
    default:
      return null;
  }
}

/** Takes the colon that ends a header. A missing one at the end of a line is reported without giving up the line. */
export function expectColon(cursor: Cursor): void {
  if (cursor.token === Token.Newline)
    cursor.report('Expected ":"', { start: cursor.previousEnd, end: cursor.previousEnd });
  else cursor.expect(Token.Colon, '":"');
}

/** Moves from the line break after a header to its block. False, after reporting why, if there is none to parse. */
export function enterBlock(cursor: Cursor): boolean {
  const { indent, indentLength, lineStart, previousEnd } = cursor;
  cursor.next();
  if (cursor.indent <= indent) {
    const place = cursor.token === Token.End ? { start: lineStart, end: previousEnd } : cursor;
    if (cursor.brokenLine !== lineStart) cursor.report("Expected an indented block", place);
    return false;
  }
  if (cursor.nesting > MAX_BLOCK_NESTING) {
    cursor.report(BLOCKS_TOO_DEEP, cursor);
    skipLines(cursor, indent);
    return false;
  }
  if (cursor.indentLength <= indentLength && cursor.brokenLine !== lineStart) cursor.report(MIXED_TABS, cursor);
  return true;
}

/** What follows the colon of a header: statements on the same line, or an indented block. Never empty. */
export function parseBlock(cursor: Cursor): readonly Statement[] {
  if (cursor.token !== Token.Newline) {
    const statements: Statement[] = [];
    parseSimpleLine(cursor, statements);
    cursor.next();
    return fitted(statements);
  }
  const indent = cursor.indent;
  return enterBlock(cursor) ? parseLines(cursor, indent, parseStatement) : missingBlock(cursor);
}

/** The block of a clause whose header is only a keyword, such as `else`. */
export function parseKeywordBlock(cursor: Cursor): readonly Statement[] {
  cursor.next();
  tolerating(cursor, expectColon);
  return parseBlock(cursor);
}

export function missingBlock(cursor: Cursor): readonly Statement[] {
  return [placeholderFor(cursor, invalid(cursor.previousEnd, cursor.previousEnd))];
}

/** Passes over a block from its first token, and returns the end of its last line. */
export function skipLines(cursor: Cursor, outerIndent: number): number {
  const { end, lineEnd } = skipBlock(cursor.text, cursor.lineStart, cursor.limit, outerIndent);
  cursor.token = Token.Newline;
  cursor.end = lineEnd;
  cursor.depth = 0;
  cursor.previousEnd = end;
  cursor.next();
  return lineEnd;
}
