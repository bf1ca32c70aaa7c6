/** Functions and classes. Their indented bodies are skipped, and parsed when first read. */

import { Token } from "../tokens/tokens.ts";
import { onBodyRead } from "../tree/body-reads.ts";
import { type Expression, type Statement, type Suite, Syntax, type TypeParameterNode } from "../tree/tree.ts";
import { enterBlock, expectColon, missingBlock, parseBlock, parseLines, parseStatement, skipLines } from "./blocks.ts";
import { Cursor, fitted, none, type Source } from "./cursor.ts";
import { parseExpression, parseNamed } from "./expressions.ts";
import { parseFunctionParameters, parseTypeParameters } from "./parameters.ts";
import { parseArguments } from "./primaries.ts";
import { placeholderFor, recover, tolerating } from "./recovery.ts";
import { applySignatureComment, parseSignatureComment } from "./type-comments.ts";

/** All that decides how a skipped body parses, so that the order in which bodies are read cannot matter. */
interface SkippedBody {
  readonly source: Source;
  readonly marginStart: number;
  readonly limit: number;
  readonly outerIndent: number;
  readonly nesting: number;
  readonly isInClass: boolean;
}

class LazySuite implements Suite {
  #statements: readonly Statement[];
  #skipped: SkippedBody | null;

  constructor(
    readonly start: number,
    readonly end: number,
    statements: readonly Statement[],
    skipped: SkippedBody | null,
  ) {
    this.#statements = statements;
    this.#skipped = skipped;
  }

  get statements(): readonly Statement[] {
    onBodyRead?.(this);
    if (this.#skipped) {
      this.#statements = parseSkipped(this.#skipped);
      this.#skipped = null;
    }
    return this.#statements;
  }
}

function parseSkipped(body: SkippedBody): readonly Statement[] {
  const cursor = new Cursor(body.source, body.limit);
  cursor.nesting = body.nesting;
  cursor.isInClass = body.isInClass;
  cursor.end = body.marginStart;
  cursor.next();
  return parseLines(cursor, body.outerIndent, parseStatement);
}

/** A definition whose header is broken becomes an assignment of an unknown value to its name. */
export function parseDefinition(cursor: Cursor): Statement {
  const decorators = cursor.token === Token.At ? parseDecorators(cursor) : none();
  const { start, nesting, indent, token } = cursor;
  if (token !== Token.Def && token !== Token.Class && token !== Token.Async) {
    const value = decorators[decorators.length - 1];
    if (value.kind !== Syntax.Invalid) cursor.report("Expected a function or class after the decorator", value);
    return { kind: Syntax.ExpressionStatement, start: value.start, end: value.end, value };
  }
  try {
    return token === Token.Class ? parseClass(cursor, decorators) : parseFunction(cursor, decorators);
  } catch (failure) {
    const placeholder = placeholderFor(cursor, recover(cursor, failure, start, nesting));
    cursor.next();
    if (cursor.indent > indent) skipLines(cursor, indent);
    return placeholder;
  }
}

function parseDecorators(cursor: Cursor): readonly Expression[] {
  const indent = cursor.indent;
  const decorators: Expression[] = [];
  while (cursor.accept(Token.At)) {
    decorators.push(tolerating(cursor, parseDecorator));
    cursor.next();
    if (cursor.indent !== indent && cursor.token !== Token.End) {
      cursor.report("A decorator and what it decorates must have the same indentation", cursor);
    }
  }
  return fitted(decorators);
}

function parseDecorator(cursor: Cursor): Expression {
  const decorator = parseNamed(cursor);
  if (cursor.token !== Token.Newline) cursor.failExpecting("the end of the line");
  return decorator;
}

function parseOwnTypeParameters(cursor: Cursor): readonly TypeParameterNode[] {
  const start = cursor.start;
  const parameters = parseTypeParameters(cursor);
  if (parameters.length > 0) cursor.requireVersion(312, "A type parameter list", { start, end: cursor.previousEnd });
  return parameters;
}

function parseFunction(cursor: Cursor, decorators: readonly Expression[]): Statement {
  const start = cursor.start;
  const isAsync = cursor.accept(Token.Async);
  cursor.expect(Token.Def, '"def", "for" or "with"');
  const name = cursor.expectName();
  const typeParameters = parseOwnTypeParameters(cursor);
  const parameters = parseFunctionParameters(cursor);
  let returns = cursor.accept(Token.Arrow) ? parseExpression(cursor) : null;
  expectColon(cursor);

  const headerEnd = cursor.previousEnd;
  const body = parseSuite(cursor, false);
  const comment =
    cursor.signatureCommentAt > headerEnd ? parseSignatureComment(cursor.text, cursor.signatureCommentAt) : null;
  if (comment) {
    applySignatureComment(cursor, comment, parameters);
    returns ??= comment.returns;
  }
  return {
    kind: Syntax.Function,
    start,
    end: body.end,
    name,
    decorators,
    typeParameters,
    parameters,
    returns,
    body,
    isAsync,
    hasTypeComment: comment !== null,
  };
}

function parseClass(cursor: Cursor, decorators: readonly Expression[]): Statement {
  const start = cursor.start;
  cursor.next();
  const name = cursor.expectName();
  const typeParameters = parseOwnTypeParameters(cursor);
  const args = cursor.token === Token.OpenParen ? parseArguments(cursor) : none();
  expectColon(cursor);
  const body = parseSuite(cursor, true);
  return { kind: Syntax.Class, start, end: body.end, name, decorators, typeParameters, args, body };
}

function parseSuite(cursor: Cursor, isInClass: boolean): Suite {
  const { source, nesting, indent: outerIndent } = cursor;
  if (cursor.token !== Token.Newline) return parsedSuite(cursor, parseBlock(cursor));
  if (!enterBlock(cursor)) return parsedSuite(cursor, missingBlock(cursor));
  cursor.signatureCommentAt = cursor.typeCommentAt;
  const start = cursor.lineStart;
  const marginStart = start - cursor.indentLength;
  const limit = skipLines(cursor, outerIndent);
  return new LazySuite(start, cursor.previousEnd, none(), {
    source,
    marginStart,
    limit,
    outerIndent,
    nesting,
    isInClass,
  });
}

function parsedSuite(cursor: Cursor, statements: readonly Statement[]): Suite {
  return new LazySuite(statements[0].start, cursor.previousEnd, statements, null);
}
