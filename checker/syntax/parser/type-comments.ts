/** Types written in comments and strings. A comment that does not parse is prose, and no error. */

import { endOfLine } from "../text/characters.ts";
import { Token } from "../tokens/tokens.ts";
import { type Expression, type Span, Syntax } from "../tree/tree.ts";
import { Cursor, ParseFailure } from "./cursor.ts";
import { parseExpression, parseExpressionList } from "./expressions.ts";
import type { ParameterDraft } from "./parameters.ts";
import { parseStars } from "./primaries.ts";

export interface SignatureComment extends Span {
  /** Null for `(...)`, which leaves the parameters to their own comments. */
  readonly parameterTypes: readonly Expression[] | null;
  readonly returns: Expression;
}

/** Null unless `parse` takes all the text between the offsets and finds no error. */
export function parseFragment<Result>(
  text: string,
  start: number,
  end: number,
  parse: (cursor: Cursor) => Result,
): Result | null {
  const cursor = Cursor.within({ text, problems: [], comments: [] }, start, end);
  try {
    const result = parse(cursor);
    return cursor.token === Token.End && cursor.brokenLine < 0 ? result : null;
  } catch (failure) {
    if (failure instanceof ParseFailure) return null;
    throw failure;
  }
}

/** The type in a comment on the same line as the previous token. */
export function trailingTypeComment(cursor: Cursor): Expression | null {
  const { text, typeCommentAt, previousEnd } = cursor;
  if (typeCommentAt <= previousEnd) return null;
  const lineEnd = endOfLine(text, previousEnd);
  return typeCommentAt > lineEnd ? null : parseFragment(text, typeCommentAt, lineEnd, parseExpressionList);
}

/** The signature in the comment at `offset`, which the tokenizer gave as `typeCommentAt`. */
export function parseSignatureComment(text: string, offset: number): SignatureComment | null {
  return parseFragment(text, offset, endOfLine(text, offset), parseSignature);
}

function parseSignature(cursor: Cursor): SignatureComment {
  const start = cursor.start;
  const types: Expression[] = [];
  cursor.expect(Token.OpenParen, '"("');
  while (cursor.token !== Token.CloseParen) {
    parseStars(cursor);
    types.push(parseExpression(cursor));
    if (!cursor.accept(Token.Comma)) break;
  }
  cursor.expect(Token.CloseParen, '")"');
  cursor.expect(Token.Arrow, '"->"');
  const returns = parseExpression(cursor);
  const isElided = types.length === 1 && types[0].kind === Syntax.Constant && types[0].value === "...";
  return { start, end: cursor.previousEnd, parameterTypes: isElided ? null : types, returns };
}

/** Annotates the parameters that have no annotation yet. A method's comment may leave out `self`. */
export function applySignatureComment(
  cursor: Cursor,
  comment: SignatureComment,
  parameters: readonly ParameterDraft[],
): void {
  const types = comment.parameterTypes;
  if (!types) return;
  const skipped = parameters.length - types.length;
  if (skipped === 0 || (skipped === 1 && cursor.isInClass)) {
    for (const [index, type] of types.entries()) parameters[index + skipped].annotation ??= type;
    return;
  }
  const message = `The type comment has too ${skipped > 0 ? "few" : "many"} parameter types for this function`;
  cursor.source.problems.push({ start: comment.start, end: comment.end, message, isLimit: false, validFrom: null });
}
