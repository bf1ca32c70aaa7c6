/** Finds where string literals end. The tokenizer and the scan that skips bodies share this, so they always agree. */

import { afterEscape, Char, charAt, endOfLine, isLineBreak, isNameChar } from "../text/characters.ts";

export enum Prefix {
  None = 0,
  Raw = 1,
  Bytes = 2,
  Formatted = 4,
  Template = 8,
  Unicode = 16,
  Interpolated = Formatted | Template,
}

/** The expression of a replacement field: it starts after `{` and ends at `!`, `:` or `}`. */
export interface Field {
  readonly start: number;
  readonly end: number;
  /** It holds a comment, which Python allows from 3.12. */
  readonly hasComment: boolean;
}

export const MALFORMED = -1;

/** CPython's own limit for strings inside replacement fields. */
const MAX_FIELD_NESTING = 150;
const NEXT_DEFINITION = /[\r\n]+[ \t]*(?:(?:async )?def \w+\(|class \w+[(:]|@\w)/g;
const ASCII_LOWER_CASE_BIT = 0x20;

function prefixOfLetter(char: number): Prefix {
  switch (char | ASCII_LOWER_CASE_BIT) {
    case Char.LowerR:
      return Prefix.Raw;
    case Char.LowerB:
      return Prefix.Bytes;
    case Char.LowerF:
      return Prefix.Formatted;
    case Char.LowerT:
      return Prefix.Template;
    case Char.LowerU:
      return Prefix.Unicode;
    default:
      return Prefix.None;
  }
}

/** The prefix of the literal whose opening quote is at `quoteAt`. The end of a longer word (`if"a"`) is none. */
export function prefixBefore(text: string, quoteAt: number): Prefix {
  if (!isNameCharAt(text, quoteAt - 1)) return Prefix.None;
  const last = prefixOfLetter(text.charCodeAt(quoteAt - 1));
  if (!isNameCharAt(text, quoteAt - 2)) return last;
  if (isNameCharAt(text, quoteAt - 3)) return Prefix.None;
  const both = last | prefixOfLetter(text.charCodeAt(quoteAt - 2));
  return both & Prefix.Raw && both & (Prefix.Bytes | Prefix.Interpolated) ? both : Prefix.None;
}

function isNameCharAt(text: string, offset: number): boolean {
  return offset >= 0 && isNameChar(text.charCodeAt(offset));
}

export function quoteLengthAt(text: string, quoteAt: number): 1 | 3 {
  const quote = text.charCodeAt(quoteAt);
  return charAt(text, quoteAt + 1) === quote && charAt(text, quoteAt + 2) === quote ? 3 : 1;
}

/** The offset after the closing quote, or `MALFORMED` if there is none. */
export function endOfString(text: string, quoteAt: number, prefix: Prefix): number {
  if (prefix & Prefix.Interpolated) {
    const end = new InterpolationScanner(text, null).scanString(quoteAt, prefix, 0);
    if (end !== MALFORMED) return end;
  }
  return endOfPlainString(text, quoteAt);
}

/** Where to go on after a literal with no closing quote: the next line, or for triple quotes the next definition. */
export function endOfUnterminatedString(text: string, quoteAt: number): number {
  if (quoteLengthAt(text, quoteAt) === 1) return endOfLine(text, quoteAt);
  NEXT_DEFINITION.lastIndex = quoteAt;
  return NEXT_DEFINITION.exec(text)?.index ?? text.length;
}

/** The fields of an f-string or t-string in source order, or null if its braces do not pair up. */
export function fieldsOfString(text: string, quoteAt: number, prefix: Prefix): Field[] | null {
  const fields: Field[] = [];
  return new InterpolationScanner(text, fields).scanString(quoteAt, prefix, 0) === MALFORMED ? null : fields;
}

function endOfPlainString(text: string, quoteAt: number): number {
  const quote = text.charCodeAt(quoteAt);
  if (quoteLengthAt(text, quoteAt) === 3) return endOfTripleQuoted(text, quoteAt + 3, quote);
  for (let offset = quoteAt + 1; offset < text.length; ) {
    const char = text.charCodeAt(offset);
    if (char === quote) return offset + 1;
    if (char === Char.LineFeed || char === Char.CarriageReturn) break;
    offset = char === Char.Backslash ? afterEscape(text, offset) : offset + 1;
  }
  return MALFORMED;
}

function endOfTripleQuoted(text: string, contentStart: number, quote: number): number {
  const closer = quote === Char.DoubleQuote ? '"""' : "'''";
  for (let at = text.indexOf(closer, contentStart); at >= 0; at = text.indexOf(closer, at + 1)) {
    let backslashes = 0;
    while (text.charCodeAt(at - backslashes - 1) === Char.Backslash) backslashes++;
    if (backslashes % 2 === 0) return at + 3;
  }
  return MALFORMED;
}

/** Each method returns the offset after what it scanned, or `MALFORMED`. Only the outermost string's fields are kept. */
class InterpolationScanner {
  constructor(
    private readonly text: string,
    private readonly fields: Field[] | null,
  ) {}

  scanString(quoteAt: number, prefix: Prefix, nesting: number): number {
    return this.scanText(quoteAt + quoteLengthAt(this.text, quoteAt), quoteAt, prefix, nesting, false);
  }

  /** Literal text up to the closing quote, or a format specification up to its closing brace. */
  private scanText(start: number, quoteAt: number, prefix: Prefix, nesting: number, isSpecification: boolean): number {
    const text = this.text;
    const quote = text.charCodeAt(quoteAt);
    const quoteLength = quoteLengthAt(text, quoteAt);
    let offset = start;
    while (offset !== MALFORMED && offset < text.length) {
      const char = text.charCodeAt(offset);
      if (char === quote && (quoteLength === 1 || quoteLengthAt(text, offset) === 3)) {
        return isSpecification ? MALFORMED : offset + quoteLength;
      }
      if (char === Char.Backslash) offset = this.scanEscape(offset, prefix);
      else if (char === Char.OpenBrace || char === Char.CloseBrace) {
        if (!isSpecification && charAt(text, offset + 1) === char) offset += 2;
        else if (char === Char.OpenBrace) offset = this.scanField(offset + 1, quoteAt, prefix, nesting + 1);
        else return isSpecification ? offset + 1 : MALFORMED;
      } else if (quoteLength === 1 && !isSpecification && isLineBreak(char)) break;
      else offset++;
    }
    return MALFORMED;
  }

  private scanEscape(offset: number, prefix: Prefix): number {
    const text = this.text;
    const next = charAt(text, offset + 1);
    if (next === Char.OpenBrace || next === Char.CloseBrace) return offset + 1;
    if (next !== Char.UpperN || prefix & Prefix.Raw || charAt(text, offset + 2) !== Char.OpenBrace) {
      return afterEscape(text, offset);
    }
    const close = text.indexOf("}", offset);
    return close < 0 ? MALFORMED : close + 1;
  }

  private scanField(start: number, quoteAt: number, prefix: Prefix, nesting: number): number {
    if (nesting > MAX_FIELD_NESTING) return MALFORMED;
    const text = this.text;
    let depth = 0;
    let hasComment = false;
    let offset = start;
    while (offset !== MALFORMED && offset < text.length) {
      const char = text.charCodeAt(offset);
      const isConversion = char === Char.Exclamation && charAt(text, offset + 1) !== Char.Equal;
      if (depth === 0 && (char === Char.CloseBrace || char === Char.Colon || isConversion)) {
        this.fields?.push({ start, end: offset, hasComment });
        return this.scanText(offset, quoteAt, prefix, nesting, true);
      }
      if (char === Char.SingleQuote || char === Char.DoubleQuote) offset = this.scanInnerString(offset, nesting);
      else if (char === Char.Hash) {
        hasComment = true;
        offset = endOfLine(text, offset);
      } else {
        if (char === Char.OpenParen || char === Char.OpenBracket || char === Char.OpenBrace) depth++;
        else if (char === Char.CloseParen || char === Char.CloseBracket || char === Char.CloseBrace) depth--;
        if (depth < 0) break;
        offset++;
      }
    }
    return MALFORMED;
  }

  private scanInnerString(quoteAt: number, nesting: number): number {
    const prefix = prefixBefore(this.text, quoteAt);
    if (!(prefix & Prefix.Interpolated)) return endOfPlainString(this.text, quoteAt);
    return new InterpolationScanner(this.text, null).scanString(quoteAt, prefix, nesting);
  }
}
