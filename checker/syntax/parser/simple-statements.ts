/** Statements that hold no block. */

import { binaryOperatorOf, startsExpression, Token } from "../tokens/tokens.ts";
import {
  type Expression,
  type ImportedModule,
  type ImportedName,
  type ImportFromNode,
  type ImportNode,
  type KeywordStatement,
  type NameNode,
  type ScopeStatement,
  type Statement,
  Syntax,
} from "../tree/tree.ts";
import { type Cursor, fitted } from "./cursor.ts";
import { parseExpression, parseExpressionList, parseValue } from "./expressions.ts";
import { parseTypeParameters } from "./parameters.ts";
import { placeholderFor, recover, tolerating } from "./recovery.ts";
import { asSingleTarget, asTarget } from "./targets.ts";
import { trailingTypeComment } from "./type-comments.ts";

/** Adds the statements of one logical line, and stops at its line break. */
export function parseSimpleLine(cursor: Cursor, statements: Statement[]): void {
  const nesting = cursor.nesting;
  do {
    const start = cursor.start;
    try {
      const statement = parseSimpleStatement(cursor);
      expectStatementEnd(cursor);
      statements.push(statement);
    } catch (failure) {
      statements.push(placeholderFor(cursor, recover(cursor, failure, start, nesting)));
    }
  } while (cursor.accept(Token.Semicolon) && cursor.token !== Token.Newline);
}

function expectStatementEnd(cursor: Cursor): void {
  if (!cursor.atStatementEnd()) cursor.failExpecting("the end of the statement");
}

function parseSimpleStatement(cursor: Cursor): Statement {
  switch (cursor.token) {
    case Token.Name:
      if (cursor.name === "type" && cursor.peek() === Token.Name) return parseTypeAlias(cursor);
      if (cursor.name === "lazy" && [Token.Import, Token.From].includes(cursor.peek())) return parseLazyImport(cursor);
      return parseAssignmentOrExpression(cursor);
    case Token.Return:
      return parseReturn(cursor);
    case Token.From:
      return parseImportFrom(cursor);
    case Token.Import:
      return parseImport(cursor);
    case Token.Raise:
      return parseRaise(cursor);
    case Token.Assert:
      return parseAssert(cursor);
    case Token.Pass:
      return parseKeyword(cursor, Syntax.Pass);
    case Token.Break:
      return parseKeyword(cursor, Syntax.Break);
    case Token.Continue:
      return parseKeyword(cursor, Syntax.Continue);
    case Token.Del:
      return parseDelete(cursor);
    case Token.Global:
      return parseScopeStatement(cursor, Syntax.Global);
    case Token.Nonlocal:
      return parseScopeStatement(cursor, Syntax.Nonlocal);
    default:
      return parseAssignmentOrExpression(cursor);
  }
}

function parseAssignmentOrExpression(cursor: Cursor): Statement {
  const start = cursor.start;
  const first = parseValue(cursor);
  if (cursor.token === Token.Assign) return parseAssignment(cursor, start, first);
  if (cursor.accept(Token.Colon)) {
    const annotation = parseExpression(cursor);
    const target = asSingleTarget(cursor, first, "annotate");
    const value = cursor.accept(Token.Assign) ? tolerating(cursor, parseLastValue) : null;
    return { kind: Syntax.AnnotatedAssign, start, end: cursor.previousEnd, target, annotation, value };
  }
  if (cursor.token === Token.AugmentedAssign) {
    const operator = binaryOperatorOf(cursor.operator);
    const target = asSingleTarget(cursor, first, "update");
    cursor.next();
    const value = parseLastValue(cursor);
    return { kind: Syntax.AugmentedAssign, start, end: cursor.previousEnd, target, operator, value };
  }
  if (first.kind === Syntax.Name && (first.id === "print" || first.id === "exec") && startsExpression(cursor.token)) {
    cursor.fail(`"${first.id}" is a function in Python 3; call it with parentheses`, first);
  }
  return { kind: Syntax.ExpressionStatement, start, end: cursor.previousEnd, value: withoutStar(cursor, first) };
}

function withoutStar(cursor: Cursor, value: Expression): Expression {
  if (value.kind === Syntax.Starred) cursor.fail('"*" needs a tuple or list here', value);
  return value;
}

function parseLastValue(cursor: Cursor): Expression {
  const value = parseValue(cursor);
  expectStatementEnd(cursor);
  return withoutStar(cursor, value);
}

function parseTargetOrLastValue(cursor: Cursor): Expression {
  const value = parseValue(cursor);
  if (cursor.token === Token.Assign) return value;
  expectStatementEnd(cursor);
  return withoutStar(cursor, value);
}

function parseAssignment(cursor: Cursor, start: number, first: Expression): Statement {
  const targets = [asTarget(cursor, first, "assign to")];
  cursor.next();
  let value = tolerating(cursor, parseTargetOrLastValue);
  while (cursor.accept(Token.Assign)) {
    targets.push(asTarget(cursor, value, "assign to"));
    value = tolerating(cursor, parseTargetOrLastValue);
  }
  const typeComment = trailingTypeComment(cursor);
  return { kind: Syntax.Assign, start, end: cursor.previousEnd, targets, value, typeComment };
}

function parseTypeAlias(cursor: Cursor): Statement {
  const keyword = cursor.expectName();
  const name = cursor.expectName();
  const typeParameters = parseTypeParameters(cursor);
  cursor.expect(Token.Assign, '"="');
  const value = parseExpression(cursor);
  cursor.requireVersion(312, 'A "type" statement', keyword);
  return { kind: Syntax.TypeAlias, start: keyword.start, end: cursor.previousEnd, name, typeParameters, value };
}

function parseReturn(cursor: Cursor): Statement {
  const start = cursor.start;
  cursor.next();
  const value = cursor.atStatementEnd() ? null : tolerating(cursor, parseReturnedValue);
  return { kind: Syntax.Return, start, end: cursor.previousEnd, value };
}

function parseReturnedValue(cursor: Cursor): Expression {
  const value = parseExpressionList(cursor);
  expectStatementEnd(cursor);
  return withoutStar(cursor, value);
}

function parseRaise(cursor: Cursor): Statement {
  const { start, nesting } = cursor;
  cursor.next();
  let exception: Expression | null = null;
  let cause: Expression | null = null;
  try {
    if (!cursor.atStatementEnd()) exception = parseExpression(cursor);
    if (cursor.accept(Token.From)) cause = parseExpression(cursor);
    expectStatementEnd(cursor);
  } catch (failure) {
    exception = recover(cursor, failure, start, nesting);
    cause = null;
  }
  return { kind: Syntax.Raise, start, end: cursor.previousEnd, exception, cause };
}

function parseAssert(cursor: Cursor): Statement {
  const start = cursor.start;
  cursor.next();
  const test = parseExpression(cursor);
  const message = cursor.accept(Token.Comma) ? parseExpression(cursor) : null;
  return { kind: Syntax.Assert, start, end: cursor.previousEnd, test, message };
}

function parseKeyword(cursor: Cursor, kind: KeywordStatement["kind"]): Statement {
  const { start, end } = cursor;
  cursor.next();
  return { kind, start, end };
}

function parseDelete(cursor: Cursor): Statement {
  const start = cursor.start;
  cursor.next();
  const targets: Expression[] = [];
  do targets.push(asTarget(cursor, parseExpression(cursor), "delete"));
  while (cursor.accept(Token.Comma) && !cursor.atStatementEnd());
  return { kind: Syntax.Delete, start, end: cursor.previousEnd, targets: fitted(targets) };
}

function parseScopeStatement(cursor: Cursor, kind: ScopeStatement["kind"]): Statement {
  const start = cursor.start;
  cursor.next();
  const names = parseNames(cursor, Token.Comma);
  return { kind, start, end: cursor.previousEnd, names };
}

function parseNames(cursor: Cursor, separator: Token): readonly NameNode[] {
  const names = [cursor.expectName()];
  while (cursor.accept(separator)) names.push(cursor.expectName());
  return fitted(names);
}

export function parseAlias(cursor: Cursor): NameNode | null {
  return cursor.accept(Token.As) ? cursor.expectName() : null;
}

function parseLazyImport(cursor: Cursor): Statement {
  const keyword = cursor.expectName();
  const node = cursor.token === Token.Import ? parseImport(cursor) : parseImportFrom(cursor);
  cursor.requireVersion(315, "A lazy import", keyword);
  return { ...node, start: keyword.start, isLazy: true };
}

function parseImport(cursor: Cursor): ImportNode {
  const start = cursor.start;
  cursor.next();
  const modules: ImportedModule[] = [];
  do {
    const parts = parseNames(cursor, Token.Dot);
    const alias = parseAlias(cursor);
    modules.push({ start: parts[0].start, end: cursor.previousEnd, parts, alias });
  } while (cursor.accept(Token.Comma));
  return { kind: Syntax.Import, start, end: cursor.previousEnd, modules: fitted(modules), isLazy: false };
}

function parseImportFrom(cursor: Cursor): ImportFromNode {
  const start = cursor.start;
  cursor.next();
  const moduleStart = cursor.start;
  let level = 0;
  for (; cursor.at(Token.Dot) || cursor.at(Token.Ellipsis); cursor.next()) level += cursor.end - cursor.start;
  const parts = level > 0 && cursor.token === Token.Import ? [] : parseNames(cursor, Token.Dot);
  const moduleSpan = { start: moduleStart, end: cursor.previousEnd };
  cursor.expect(Token.Import, '"import"');
  const isStar = cursor.accept(Token.Star);
  const names = isStar ? [] : parseImportedNames(cursor);
  return {
    kind: Syntax.ImportFrom,
    start,
    end: cursor.previousEnd,
    level,
    parts,
    moduleSpan,
    names,
    isStar,
    isLazy: false,
  };
}

function parseImportedNames(cursor: Cursor): readonly ImportedName[] {
  const isParenthesized = cursor.accept(Token.OpenParen);
  const names: ImportedName[] = [];
  do {
    const name = cursor.expectName();
    const alias = parseAlias(cursor);
    names.push({ start: name.start, end: cursor.previousEnd, name, alias });
  } while (cursor.accept(Token.Comma) && !(isParenthesized && cursor.token === Token.CloseParen));
  if (isParenthesized) cursor.expect(Token.CloseParen, '"," or ")"');
  return fitted(names);
}
