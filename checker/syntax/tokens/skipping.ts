/** Passes over code without parsing it: bodies that may never be needed, and lines with a syntax error. */

import { afterEscape, Char, endOfLine, nextTabStop } from "../text/characters.ts";
import { endOfString, endOfUnterminatedString, MALFORMED, prefixBefore } from "./string-extent.ts";

export interface Extent {
  /** The end of the last token. */
  readonly end: number;
  /** The end of that token's line. */
  readonly lineEnd: number;
}

/** No line inside brackets starts with one of these, so a bracket that is open there was never closed. */
const STATEMENT_KEYWORD =
  /(?:def|class|return|import|while|try|except|finally|with|raise|pass|break|continue|del|assert|elif)[\s:]/y;

function startsWithStatementKeyword(text: string, offset: number): boolean {
  STATEMENT_KEYWORD.lastIndex = offset;
  return STATEMENT_KEYWORD.test(text);
}

function isCloser(char: number): boolean {
  return char === Char.CloseParen || char === Char.CloseBracket || char === Char.CloseBrace;
}

function skipString(text: string, quoteAt: number): number {
  const end = endOfString(text, quoteAt, prefixBefore(text, quoteAt));
  return end === MALFORMED ? endOfUnterminatedString(text, quoteAt) : end;
}

/** The extent of the block that starts at `start`: all lines indented further than `outerIndent`. */
export function skipBlock(text: string, start: number, limit: number, outerIndent: number): Extent {
  let end = start;
  let depth = 0;
  /** The block's end if an open bracket turns out never to close. */
  let endByIndentation = -1;
  let offset = start;
  scan: while (offset < limit) {
    let char = text.charCodeAt(offset);
    if (char > Char.CloseBracket && char < Char.OpenBrace) {
      end = ++offset;
      continue;
    }
    switch (char) {
      case Char.Space:
      case Char.Tab:
      case Char.FormFeed:
        offset++;
        break;
      case Char.LineFeed:
      case Char.CarriageReturn: {
        let column = 0;
        for (; offset < limit; offset++) {
          char = text.charCodeAt(offset);
          if (char === Char.Space) column++;
          else if (char === Char.LineFeed || char === Char.CarriageReturn || char === Char.FormFeed) column = 0;
          else if (char === Char.Tab) column = nextTabStop(column);
          else break;
        }
        if (column > outerIndent || char === Char.Hash) break;
        if (depth === 0) break scan;
        if (endByIndentation < 0 && !isCloser(char)) endByIndentation = end;
        if (startsWithStatementKeyword(text, offset)) break scan;
        break;
      }
      case Char.OpenParen:
      case Char.OpenBracket:
      case Char.OpenBrace:
        depth++;
        end = ++offset;
        break;
      case Char.CloseParen:
      case Char.CloseBracket:
      case Char.CloseBrace:
        if (depth > 0 && --depth === 0) endByIndentation = -1;
        end = ++offset;
        break;
      case Char.DoubleQuote:
      case Char.SingleQuote:
        end = offset = skipString(text, offset);
        break;
      case Char.Hash:
        offset = endOfLine(text, offset);
        break;
      case Char.Backslash:
        offset = afterEscape(text, offset);
        break;
      default:
        end = ++offset;
    }
  }
  end = Math.min(endByIndentation < 0 ? end : endByIndentation, limit);
  return { end, lineEnd: Math.min(endOfLine(text, end), limit) };
}

export interface BrokenLine {
  readonly end: number;
  /** The offset of a bracket that is never closed, or -1. */
  readonly unclosedAt: number;
}

/**
 * The extent of the logical line at `start`. With an unclosed bracket, indentation decides instead: the line ends
 * before the first that is indented no further, or, for the header of a block, after the first that ends in a colon.
 */
export function skipBrokenLine(
  text: string,
  start: number,
  limit: number,
  indent: number,
  isHeader: boolean,
): BrokenLine {
  const openers: number[] = [];
  let guess: BrokenLine | null = null;
  let end = start;
  let column = 0;
  let isInMargin = false;
  for (let offset = start; offset < limit; ) {
    const char = text.charCodeAt(offset);
    if (char === Char.LineFeed || char === Char.CarriageReturn) {
      if (openers.length === 0) break;
      isInMargin = true;
      column = 0;
      offset++;
    } else if (char === Char.Space || char === Char.Tab || char === Char.FormFeed) {
      column = char === Char.Tab ? nextTabStop(column) : column + 1;
      offset++;
    } else if (char === Char.Hash) offset = endOfLine(text, offset);
    else if (char === Char.Backslash) end = offset = afterEscape(text, offset);
    else {
      if (isInMargin) {
        const isStatement = startsWithStatementKeyword(text, offset);
        const followsHeader = isHeader && text.charCodeAt(end - 1) === Char.Colon;
        if (isStatement || followsHeader || (column <= indent && !isCloser(char))) {
          guess ??= { end, unclosedAt: openers[openers.length - 1] };
        }
        if (isStatement) break;
        isInMargin = false;
      }
      if (char === Char.OpenParen || char === Char.OpenBracket || char === Char.OpenBrace) openers.push(offset);
      else if (isCloser(char)) openers.pop();
      end = offset = char === Char.DoubleQuote || char === Char.SingleQuote ? skipString(text, offset) : offset + 1;
    }
  }
  if (openers.length > 0 && guess) return guess;
  return { end: Math.min(end, limit), unclosedAt: openers.at(-1) ?? -1 };
}
