export enum Char {
  Tab = 9,
  LineFeed = 10,
  FormFeed = 12,
  CarriageReturn = 13,
  Space = 32,
  Exclamation = 33,
  DoubleQuote = 34,
  Hash = 35,
  Percent = 37,
  Ampersand = 38,
  SingleQuote = 39,
  OpenParen = 40,
  CloseParen = 41,
  Star = 42,
  Plus = 43,
  Comma = 44,
  Minus = 45,
  Dot = 46,
  Slash = 47,
  Zero = 48,
  Nine = 57,
  Colon = 58,
  Semicolon = 59,
  Less = 60,
  Equal = 61,
  Greater = 62,
  At = 64,
  UpperA = 65,
  UpperN = 78,
  UpperZ = 90,
  OpenBracket = 91,
  Backslash = 92,
  CloseBracket = 93,
  Caret = 94,
  Underscore = 95,
  LowerA = 97,
  LowerB = 98,
  LowerF = 102,
  LowerR = 114,
  LowerT = 116,
  LowerU = 117,
  LowerZ = 122,
  OpenBrace = 123,
  Bar = 124,
  CloseBrace = 125,
  Tilde = 126,
  FirstNonAscii = 128,
}

const TAB_STOP = 8;

/** 0 past the end. Reading out of bounds even once makes V8 compile a slower `charCodeAt`. */
export function charAt(text: string, offset: number): number {
  return offset < text.length ? text.charCodeAt(offset) : 0;
}

export function isDigit(char: number): boolean {
  return char >= Char.Zero && char <= Char.Nine;
}

/** Counts every non-ASCII character; the tokenizer looks closer at those. */
export function isNameChar(char: number): boolean {
  return (
    (char >= Char.LowerA && char <= Char.LowerZ) ||
    (char >= Char.UpperA && char <= Char.UpperZ) ||
    char === Char.Underscore ||
    isDigit(char) ||
    char >= Char.FirstNonAscii
  );
}

export function isLineBreak(char: number): boolean {
  return char === Char.LineFeed || char === Char.CarriageReturn;
}

const REST_OF_LINE = /[^\r\n]*/y;

/** The offset of the next line break, or the end of the text. */
export function endOfLine(text: string, offset: number): number {
  REST_OF_LINE.lastIndex = offset;
  return REST_OF_LINE.test(text) ? REST_OF_LINE.lastIndex : text.length;
}

/** The offset after the backslash at `offset` and what it escapes, which may be a two-character line break. */
export function afterEscape(text: string, offset: number): number {
  const isCrLf = charAt(text, offset + 1) === Char.CarriageReturn && charAt(text, offset + 2) === Char.LineFeed;
  return Math.min(offset + (isCrLf ? 3 : 2), text.length);
}

export function nextTabStop(column: number): number {
  return column + TAB_STOP - (column % TAB_STOP);
}
