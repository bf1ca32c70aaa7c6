import { characterNamed } from "../text/character-names.ts";
import { Char, isDigit } from "../text/characters.ts";
import { type Field, fieldsOfString, Prefix, quoteLengthAt } from "../tokens/string-extent.ts";
import { Token } from "../tokens/tokens.ts";
import { type Expression, type FormattedStringNode, type NumberNode, type StringNode, Syntax } from "../tree/tree.ts";
import { Cursor, fitted, none } from "./cursor.ts";
import { parseValue } from "./expressions.ts";

/** Any nine digits make a small integer. */
const SHORT_INTEGER_LENGTH = 9;
const MAX_CODE_POINT = 0x10ffff;
const TEXT_ESCAPE = /\\(?:[0-7]{1,3}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|N\{[^}]+\}|.)/gs;
const BYTES_ESCAPE = /\\(?:[0-7]{1,3}|x[\da-fA-F]{2}|[^uUN])/g;
const NON_ASCII = /[\u0080-\uffff]/;
const CONVERSION = /![rsa]\s*[:}]/y;
const SIMPLE_ESCAPES: ReadonlyMap<string, string> = new Map([
  ["\n", ""],
  ["\\", "\\"],
  ["'", "'"],
  ['"', '"'],
  ["a", "\x07"],
  ["b", "\b"],
  ["f", "\f"],
  ["n", "\n"],
  ["r", "\r"],
  ["t", "\t"],
  ["v", "\v"],
]);

export function parseNumber(cursor: Cursor): NumberNode {
  const { text, start, end } = cursor;
  let value = 0;
  let offset = start;
  if (end - start === 1 || (end - start <= SHORT_INTEGER_LENGTH && text.charCodeAt(start) !== Char.Zero)) {
    while (offset < end && isDigit(text.charCodeAt(offset))) value = value * 10 + text.charCodeAt(offset++) - Char.Zero;
  }
  const node = offset === end ? numberNode(start, end, "int", value) : readLongNumber(cursor);
  cursor.next();
  return node;
}

function numberNode(start: number, end: number, form: NumberNode["form"], value: number | bigint): NumberNode {
  return { kind: Syntax.Number, start, end, form, value };
}

function readLongNumber(cursor: Cursor): NumberNode {
  const { start, end } = cursor;
  const digits = cursor.text.slice(start, end).replaceAll("_", "").toLowerCase();
  if (digits.endsWith("j")) return numberNode(start, end, "complex", Number(digits.slice(0, -1)));
  if (!digits.startsWith("0x") && /[.e]/.test(digits)) return numberNode(start, end, "float", Number(digits));
  if (/^0+[1-9]/.test(digits)) cursor.report('An integer cannot start with 0; write "0o" for octal', cursor);
  const value = Number(digits);
  return numberNode(start, end, "int", Number.isSafeInteger(value) ? value : BigInt(digits));
}

/** One or more adjacent literals. */
export function parseStrings(cursor: Cursor): StringNode | FormattedStringNode {
  const start = cursor.start;
  const family = cursor.prefix & (Prefix.Bytes | Prefix.Template);
  let value = "";
  let values: Expression[] | null = null;
  let converted: Expression[] | null = null;
  do {
    const otherFamily = (cursor.prefix & (Prefix.Bytes | Prefix.Template)) ^ family;
    if (otherFamily) {
      cursor.report(`Cannot join ${otherFamily & Prefix.Bytes ? "bytes" : "a t-string"} with other strings`, cursor);
    }
    if (cursor.prefix & Prefix.Interpolated) {
      values ??= [];
      converted ??= [];
      readFields(cursor, values, converted);
    } else value += readContent(cursor);
    cursor.next();
  } while (cursor.token === Token.String);

  const end = cursor.previousEnd;
  if (!values) return { kind: Syntax.String, start, end, value, isBytes: family === Prefix.Bytes };
  const isTemplate = family === Prefix.Template;
  if (isTemplate) cursor.requireVersion(314, "A t-string", { start, end });
  return {
    kind: Syntax.FormattedString,
    start,
    end,
    values: fitted(values),
    converted: fitted(converted ?? none()),
    isTemplate,
  };
}

function readContent(cursor: Cursor): string {
  const { text, quoteAt, prefix } = cursor;
  const quoteLength = quoteLengthAt(text, quoteAt);
  let content = text.slice(quoteAt + quoteLength, cursor.end - quoteLength);
  if (prefix & Prefix.Bytes && NON_ASCII.test(content)) cursor.report("Bytes can only hold ASCII characters", cursor);
  const hasBackslash = content.includes("\\");
  if ((quoteLength === 3 || hasBackslash) && content.includes("\r")) content = content.replace(/\r\n?/g, "\n");
  if (!hasBackslash || prefix & Prefix.Raw) return content;
  return content.replace(prefix & Prefix.Bytes ? BYTES_ESCAPE : TEXT_ESCAPE, (written) =>
    resolveEscape(cursor, written),
  );
}

function resolveEscape(cursor: Cursor, written: string): string {
  const letter = written[1];
  const simple = SIMPLE_ESCAPES.get(letter);
  if (simple !== undefined) return simple;
  if (letter >= "0" && letter <= "7") {
    const code = Number.parseInt(written.slice(1), 8);
    return String.fromCharCode(cursor.prefix & Prefix.Bytes ? code & 0xff : code);
  }
  if (!"xuUN".includes(letter)) return written;
  if (letter === "N" && written.length > 2) {
    const name = written.slice("\\N{".length, -1);
    const character = characterNamed(name);
    if (character === null) cursor.report(`No Unicode character is named "${name}"`, cursor);
    return character ?? written;
  }
  const code = Number.parseInt(written.slice(2), 16);
  if (code <= MAX_CODE_POINT) return String.fromCodePoint(code);
  cursor.report(`Invalid "\\${letter}" escape; double the backslash or use a raw string`, cursor);
  return written;
}

function readFields(cursor: Cursor, values: Expression[], converted: Expression[]): void {
  const fields = fieldsOfString(cursor.text, cursor.quoteAt, cursor.prefix);
  if (!fields) cursor.fail('Braces in this string do not pair up; write "{{" or "}}" for a plain brace', cursor);
  let newerFeature: string | null = null;
  for (const field of fields) {
    values.push(parseField(cursor, field, converted));
    newerFeature ??= featureOfPython312(cursor, field);
  }
  if (newerFeature && cursor.prefix & Prefix.Formatted) {
    cursor.requireVersion(312, `${newerFeature} inside the braces of an f-string`, cursor);
  }
}

function parseField(outer: Cursor, field: Field, converted: Expression[]): Expression {
  const cursor = Cursor.within(outer.source, field.start, field.end);
  cursor.nesting = outer.nesting;
  cursor.chainLinks = outer.chainLinks;
  const value = parseValue(cursor);
  outer.chainLinks = cursor.chainLinks;
  if (cursor.accept(Token.Assign) || cursor.text.charCodeAt(field.end) === Char.Exclamation) converted.push(value);
  cursor.expect(Token.End, '"}"');
  CONVERSION.lastIndex = field.end;
  if (cursor.text.charCodeAt(field.end) === Char.Exclamation && !CONVERSION.test(cursor.text)) {
    outer.report('Expected "!r", "!s" or "!a"', { start: field.end, end: field.end + 1 });
  }
  return value;
}

function featureOfPython312(cursor: Cursor, field: Field): string | null {
  const { text, quoteAt } = cursor;
  const quote = text.slice(quoteAt, quoteAt + quoteLengthAt(text, quoteAt));
  const code = text.slice(field.start, field.end);
  if (code.includes(quote)) return "Reusing the outer quote";
  if (code.includes("\\")) return "A backslash";
  if (field.hasComment) return "A comment";
  return quote.length === 1 && /[\r\n]/.test(code) ? "A line break" : null;
}
