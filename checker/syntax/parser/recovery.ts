/**
 * A syntax error abandons its logical line and nothing more. What the line would have bound is bound to an invalid
 * expression, so that the one error does not come back as undefined names.
 */

import { endOfLine } from "../text/characters.ts";
import { MAX_ERRORS_IN_SCOPE, TOO_MANY_ERRORS } from "../text/limits.ts";
import { skipBrokenLine } from "../tokens/skipping.ts";
import { Token } from "../tokens/tokens.ts";
import { type InvalidNode, type NameNode, type Span, type Statement, Syntax } from "../tree/tree.ts";
import { Cursor, ParseFailure } from "./cursor.ts";

const BLOCK_HEADER = /(?:if|elif|while|for|with|except|def|class|async|match|case)\b/y;

export function invalid(start: number, end: number): InvalidNode {
  return { kind: Syntax.Invalid, start, end };
}

/**
 * Reports a failure and moves to the line break that ends the broken line. Returns a node for the text from `start`.
 * `nesting` is the cursor's from before the failed attempt.
 */
export function recover(cursor: Cursor, failure: unknown, start: number, nesting: number): InvalidNode {
  if (!(failure instanceof ParseFailure)) throw failure;
  const { text, lineStart, source } = cursor;
  BLOCK_HEADER.lastIndex = lineStart;
  const line = skipBrokenLine(text, lineStart, cursor.limit, cursor.indent, BLOCK_HEADER.test(text));
  let end = Math.max(line.end, start);

  // Past an unclosed bracket the parser has misread lines that it is about to read again.
  while (source.problems.length > cursor.problemsBefore && source.problems[source.problems.length - 1].start >= end) {
    if (source.problems.pop()?.validFrom === null) cursor.brokenLine = -1;
  }
  const ranPastLine = failure.start >= end || text[failure.start] === ":";
  if (++cursor.errorCount > MAX_ERRORS_IN_SCOPE) {
    cursor.report(TOO_MANY_ERRORS, { start: lineStart, end: endOfLine(text, lineStart) });
    end = cursor.limit;
  } else if (line.unclosedAt >= 0 && ranPastLine) {
    cursor.report(`"${text[line.unclosedAt]}" was never closed`, { start: line.unclosedAt, end: line.unclosedAt + 1 });
  } else cursor.report(failure, failure);

  cursor.nesting = nesting;
  cursor.seek(end, 0);
  while (!cursor.at(Token.Newline) && !cursor.at(Token.End)) cursor.seek(cursor.end, 0);
  return invalid(start, cursor.previousEnd);
}

/** Parses a part of a line; on an error, gives an invalid node for the rest of the line. */
export function tolerating<Result>(cursor: Cursor, parse: (cursor: Cursor) => Result): Result | InvalidNode {
  const { start, nesting } = cursor;
  try {
    return parse(cursor);
  } catch (failure) {
    return recover(cursor, failure, start, nesting);
  }
}

/** Stands in for a statement that did not parse. */
export function placeholderFor(cursor: Cursor, value: InvalidNode): Statement {
  const { start, end } = value;
  const targets = namesBoundIn(cursor, value);
  if (targets.length === 0) return { kind: Syntax.ExpressionStatement, start, end, value };
  return { kind: Syntax.Assign, start, end, targets, value, typeComment: null };
}

/** Guesses from the tokens alone. */
export function namesBoundIn(cursor: Cursor, span: Span): NameNode[] {
  const scan = Cursor.within({ text: cursor.text, problems: [], comments: [] }, span.start, span.end);
  const bound: NameNode[] = [];
  let previous = Token.Newline;
  let isInTargetList = false;
  while (!scan.at(Token.End)) {
    if (scan.atSoftKeyword("type") && previous === Token.Newline && scan.peek() === Token.Name) {
      scan.next();
      previous = Token.Class;
    }
    const token = scan.token;
    if (token === Token.Name) {
      const isOutsideBrackets = scan.depth === 1;
      const name = scan.expectName();
      const isIntroduced = previous === Token.Def || previous === Token.Class || previous === Token.As;
      const isAssigned =
        scan.at(Token.Walrus) ||
        (isOutsideBrackets && scan.at(Token.Assign) && previous !== Token.Colon) ||
        (previous === Token.Newline && scan.at(Token.Colon));
      if (previous !== Token.Dot && (isIntroduced || isAssigned || isInTargetList)) bound.push(name);
    } else {
      if (token === Token.Import || (token === Token.For && scan.depth === 1)) isInTargetList = true;
      else if (token === Token.In) isInTargetList = false;
      scan.seek(scan.end, Math.max(scan.depth, 1));
    }
    previous = token;
  }
  return bound;
}
