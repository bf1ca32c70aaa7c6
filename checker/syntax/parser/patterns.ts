import { binaryOperatorOf, Token } from "../tokens/tokens.ts";
import { type Expression, type NameNode, type Pattern, Syntax } from "../tree/tree.ts";
import { type Cursor, fitted } from "./cursor.ts";
import { binary } from "./expressions.ts";
import { parseNumber } from "./literals.ts";
import { parseAtom } from "./primaries.ts";

/** The pattern of a `case`, where a sequence needs no brackets. */
export function parseCasePattern(cursor: Cursor): Pattern {
  const start = cursor.start;
  const first = parseSequenceItem(cursor);
  if (cursor.token !== Token.Comma) return withoutStar(cursor, first);
  const items = [first];
  while (cursor.accept(Token.Comma) && !cursor.at(Token.Colon) && !cursor.at(Token.If)) {
    items.push(parseSequenceItem(cursor));
  }
  return sequence(cursor, start, items);
}

function withoutStar(cursor: Cursor, pattern: Pattern): Pattern {
  if (pattern.kind === Syntax.StarPattern) cursor.fail("A starred pattern must be inside a sequence", pattern);
  return pattern;
}

function sequence(cursor: Cursor, start: number, items: readonly Pattern[]): Pattern {
  const stars = items.filter((item) => item.kind === Syntax.StarPattern);
  if (stars.length > 1) cursor.report('Only one item of a sequence pattern can have "*"', stars[1]);
  return { kind: Syntax.SequencePattern, start, end: cursor.previousEnd, items: fitted(items) };
}

function parseSequenceItem(cursor: Cursor): Pattern {
  const start = cursor.start;
  if (!cursor.accept(Token.Star)) return parsePattern(cursor);
  const name = cursor.expectName();
  return { kind: Syntax.StarPattern, start, end: name.end, name: name.id === "_" ? null : name };
}

function parsePattern(cursor: Cursor): Pattern {
  const start = cursor.start;
  cursor.descend();
  let pattern = parseClosedPattern(cursor);
  if (cursor.token === Token.Bar) {
    const alternatives = [pattern];
    while (cursor.accept(Token.Bar)) alternatives.push(parseClosedPattern(cursor));
    pattern = { kind: Syntax.OrPattern, start, end: cursor.previousEnd, alternatives: fitted(alternatives) };
  }
  cursor.nesting--;
  if (!cursor.accept(Token.As)) return pattern;
  const name = parseCaptureName(cursor);
  return { kind: Syntax.CapturePattern, start, end: name.end, pattern, name };
}

function parseCaptureName(cursor: Cursor): NameNode {
  const name = cursor.expectName();
  if (name.id === "_") cursor.report('"_" cannot capture a value here', name);
  return name;
}

function parseClosedPattern(cursor: Cursor): Pattern {
  const start = cursor.start;
  if (cursor.token === Token.OpenParen) return parseBracketed(cursor, Token.CloseParen, '"," or ")"');
  if (cursor.token === Token.OpenBracket) return parseBracketed(cursor, Token.CloseBracket, '"," or "]"');
  if (cursor.token === Token.OpenBrace) return parseMapping(cursor);
  const isName = cursor.token === Token.Name;
  const value = parsePatternValue(cursor);
  if (isName && cursor.at(Token.OpenParen)) return parseClassPattern(cursor, value);
  if (value.kind !== Syntax.Name) return { kind: Syntax.ValuePattern, start, end: value.end, value };
  return { kind: Syntax.CapturePattern, start, end: value.end, pattern: null, name: value.id === "_" ? null : value };
}

/** A literal, or a name with or without dots. */
function parsePatternValue(cursor: Cursor): Expression {
  switch (cursor.token) {
    case Token.Name:
      return parseDottedName(cursor);
    case Token.Number:
    case Token.Minus:
    case Token.Plus:
      return parseNumberValue(cursor);
    case Token.String:
    case Token.None:
    case Token.True:
    case Token.False: {
      const value = parseAtom(cursor);
      if (value.kind === Syntax.FormattedString) cursor.report("A pattern cannot be a formatted string", value);
      return value;
    }
    default:
      return cursor.failExpecting("a pattern");
  }
}

function parseDottedName(cursor: Cursor): Expression {
  let node: Expression = cursor.expectName();
  for (let links = 1; cursor.accept(Token.Dot); links++) {
    cursor.countLink(links);
    const name = cursor.expectName();
    node = { kind: Syntax.Attribute, start: node.start, end: name.end, object: node, name };
  }
  return node;
}

function parseNumberValue(cursor: Cursor): Expression {
  const start = cursor.start;
  const isNegative = cursor.accept(Token.Minus);
  if (!isNegative && cursor.accept(Token.Plus)) {
    cursor.requireVersion(315, 'A leading "+" in a pattern', { start, end: cursor.previousEnd });
  }
  if (!cursor.at(Token.Number)) cursor.failExpecting("a number");
  const operand = parseNumber(cursor);
  const real: Expression = isNegative
    ? { kind: Syntax.Unary, start, end: operand.end, operator: "-", operand }
    : operand;
  const sign = cursor.token;
  if (!cursor.accept(Token.Plus) && !cursor.accept(Token.Minus)) return real;
  if (!cursor.at(Token.Number)) cursor.failExpecting("an imaginary number");
  const imaginary = parseNumber(cursor);
  const sum = binary(start, imaginary.end, binaryOperatorOf(sign), real, imaginary);
  if (operand.form === "complex" || imaginary.form !== "complex") {
    cursor.report("A sum in a pattern must be a real number and an imaginary one", sum);
  }
  return sum;
}

function parseBracketed(cursor: Cursor, closer: Token, expected: string): Pattern {
  const start = cursor.start;
  cursor.next();
  const items: Pattern[] = [];
  let hasComma = true;
  while (hasComma && cursor.token !== closer) {
    items.push(parseSequenceItem(cursor));
    hasComma = cursor.accept(Token.Comma);
  }
  cursor.expect(closer, expected);
  const isGroup = closer === Token.CloseParen && items.length === 1 && !hasComma;
  return isGroup ? withoutStar(cursor, items[0]) : sequence(cursor, start, items);
}

function parseMapping(cursor: Cursor): Pattern {
  const start = cursor.start;
  cursor.next();
  const entries: { key: Expression; pattern: Pattern }[] = [];
  let rest: NameNode | null = null;
  while (!rest && cursor.token !== Token.CloseBrace) {
    if (cursor.accept(Token.DoubleStar)) rest = parseCaptureName(cursor);
    else {
      const key = parsePatternValue(cursor);
      if (key.kind === Syntax.Name) cursor.report("A key in a pattern must be a literal or a dotted name", key);
      cursor.expect(Token.Colon, '":" after the key');
      entries.push({ key, pattern: parsePattern(cursor) });
    }
    if (!cursor.accept(Token.Comma)) break;
  }
  cursor.expect(Token.CloseBrace, '"}"');
  return { kind: Syntax.MappingPattern, start, end: cursor.previousEnd, entries: fitted(entries), rest };
}

function parseClassPattern(cursor: Cursor, className: Expression): Pattern {
  cursor.next();
  const positional: Pattern[] = [];
  const keywords: { name: NameNode; pattern: Pattern }[] = [];
  while (cursor.token !== Token.CloseParen) {
    if (cursor.token === Token.Name && cursor.peek() === Token.Assign) {
      const name = cursor.expectName();
      cursor.next();
      keywords.push({ name, pattern: parsePattern(cursor) });
    } else {
      const pattern = parsePattern(cursor);
      if (keywords.length > 0) cursor.report("A positional pattern cannot follow a keyword pattern", pattern);
      positional.push(pattern);
    }
    if (!cursor.accept(Token.Comma)) break;
  }
  cursor.expect(Token.CloseParen, '"," or ")"');
  return {
    kind: Syntax.ClassPattern,
    start: className.start,
    end: cursor.previousEnd,
    className,
    positional: fitted(positional),
    keywords: fitted(keywords),
  };
}
