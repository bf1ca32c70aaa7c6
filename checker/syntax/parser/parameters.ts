import { Token } from "../tokens/tokens.ts";
import { type Expression, ParameterKind, type ParameterNode, type Span, type TypeParameterNode } from "../tree/tree.ts";
import { type Cursor, fitted, none } from "./cursor.ts";
import { parseExpression, parseStarred } from "./expressions.ts";
import { parseStars } from "./primaries.ts";
import { trailingTypeComment } from "./type-comments.ts";

/** A later `/` changes a parameter's kind, and a type comment its annotation. */
export interface ParameterDraft extends ParameterNode {
  parameterKind: ParameterKind;
  annotation: Expression | null;
}

export function parseFunctionParameters(cursor: Cursor): readonly ParameterDraft[] {
  cursor.expect(Token.OpenParen, '"("');
  const parameters = parseParameters(cursor, Token.CloseParen);
  cursor.expect(Token.CloseParen, '"," or ")"');
  return parameters;
}

export function parseLambdaParameters(cursor: Cursor): readonly ParameterNode[] {
  const parameters = parseParameters(cursor, Token.Colon);
  cursor.expect(Token.Colon, '"," or ":"');
  return parameters;
}

function parseParameters(cursor: Cursor, closer: Token): readonly ParameterDraft[] {
  const isAnnotated = closer === Token.CloseParen;
  const parameters: ParameterDraft[] = [];
  let kind = ParameterKind.Standard;
  let hasDefault = false;
  let bareStar: Span | null = null;
  while (cursor.token !== closer) {
    const start = cursor.start;
    if (kind === ParameterKind.VarKeyword) cursor.report('Nothing can follow the "**" parameter', cursor);
    if (cursor.token === Token.Slash) {
      markPositionalOnly(cursor, parameters, kind);
      if (cursor.accept(Token.Comma)) continue;
      break;
    }
    const stars = parseStars(cursor);
    if (stars === 1) {
      const star = { start, end: cursor.previousEnd };
      if (kind !== ParameterKind.Standard) cursor.report('"*" can appear only once among parameters', star);
      kind = ParameterKind.KeywordOnly;
      if (cursor.at(closer) || cursor.accept(Token.Comma)) {
        bareStar = star;
        continue;
      }
    } else if (stars === 2) kind = ParameterKind.VarKeyword;
    else bareStar = null;

    const parameter = parseParameter(cursor, start, stars === 1 ? ParameterKind.VarPositional : kind, isAnnotated);
    if (parameter.defaultValue) {
      hasDefault = true;
      if (stars > 0) cursor.report("A starred parameter cannot have a default", parameter.defaultValue);
    } else if (hasDefault && kind === ParameterKind.Standard) {
      cursor.report("A parameter without a default cannot follow one with a default", parameter);
    }
    parameters.push(parameter);
    const hasComma = cursor.accept(Token.Comma);
    if (isAnnotated) parameter.annotation ??= trailingTypeComment(cursor);
    if (!hasComma) break;
  }
  if (bareStar) cursor.report('A named parameter must follow a bare "*"', bareStar);
  return fitted(parameters);
}

function markPositionalOnly(cursor: Cursor, parameters: readonly ParameterDraft[], kind: ParameterKind): void {
  if (kind !== ParameterKind.Standard) cursor.report('"/" must come before "*"', cursor);
  else if (parameters.length === 0) cursor.report('At least one parameter must come before "/"', cursor);
  else if (parameters[0].parameterKind === ParameterKind.PositionalOnly) {
    cursor.report('"/" can appear only once among parameters', cursor);
  } else for (const parameter of parameters) parameter.parameterKind = ParameterKind.PositionalOnly;
  cursor.next();
}

function parseParameter(
  cursor: Cursor,
  start: number,
  parameterKind: ParameterKind,
  isAnnotated: boolean,
): ParameterDraft {
  const name = cursor.expectName();
  let annotation: Expression | null = null;
  if (isAnnotated && cursor.accept(Token.Colon)) {
    if (parameterKind === ParameterKind.VarPositional && cursor.token === Token.Star) {
      annotation = parseStarred(cursor);
      cursor.requireVersion(311, '"*" in an annotation', annotation);
    } else annotation = parseExpression(cursor);
  }
  const defaultValue = cursor.accept(Token.Assign) ? parseExpression(cursor) : null;
  return { start, end: cursor.previousEnd, parameterKind, name, annotation, defaultValue };
}

/** The bracketed list after the name of a function, class or type alias, if there is one. */
export function parseTypeParameters(cursor: Cursor): readonly TypeParameterNode[] {
  if (!cursor.accept(Token.OpenBracket)) return none();
  const parameters: TypeParameterNode[] = [];
  do {
    const parameter = parseTypeParameter(cursor);
    if (!parameter.defaultValue && parameters.at(-1)?.defaultValue) {
      cursor.report("A type parameter without a default cannot follow one with a default", parameter);
    }
    parameters.push(parameter);
  } while (cursor.accept(Token.Comma) && cursor.token !== Token.CloseBracket);
  cursor.expect(Token.CloseBracket, '"," or "]"');
  return fitted(parameters);
}

function parseTypeParameter(cursor: Cursor): TypeParameterNode {
  const start = cursor.start;
  const stars = parseStars(cursor);
  const name = cursor.expectName();
  const bound = cursor.accept(Token.Colon) ? parseExpression(cursor) : null;
  if (bound && stars > 0) cursor.report(`A ${stars === 1 ? "TypeVarTuple" : "ParamSpec"} cannot have a bound`, bound);
  let defaultValue: Expression | null = null;
  if (cursor.accept(Token.Assign)) {
    defaultValue = stars === 1 && cursor.token === Token.Star ? parseStarred(cursor) : parseExpression(cursor);
    cursor.requireVersion(313, "A default for a type parameter", defaultValue);
  }
  return { start, end: cursor.previousEnd, name, stars, bound, defaultValue };
}
