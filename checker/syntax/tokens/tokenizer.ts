import {
  afterEscape,
  Char,
  charAt,
  endOfLine,
  isDigit,
  isLineBreak,
  isNameChar,
  nextTabStop,
} from "../text/characters.ts";
import type { Span } from "../tree/tree.ts";
import { extendHash, intern, internRange, names, tokenOfName } from "./name-table.ts";
import {
  endOfString,
  endOfUnterminatedString,
  MALFORMED,
  Prefix,
  prefixBefore,
  quoteLengthAt,
} from "./string-extent.ts";
import { Token } from "./tokens.ts";

const NUMBER =
  /0x(?:_?[\da-f])+|0o(?:_?[0-7])+|0b(?:_?[01])+|(?:\d(?:_?\d)*(?:\.(?:\d(?:_?\d)*)?)?|\.\d(?:_?\d)*)(?:e[-+]?\d(?:_?\d)*)?j?/iy;
/** Python lets these keywords touch a number: `1if a else 2`. */
const KEYWORD_AFTER_NUMBER = /and|else|for|i[fns]|not|or/y;
const TYPE_COMMENT = /#[ \t]*type:(?![ \t]*ignore\b)/y;

/** Built when first needed, because Unicode classes are slow to compile. */
let unicodeName: RegExp | undefined;

/**
 * Holds one token at a time, in its own fields. There are no tokens for indentation: the first token of each logical
 * line sets `indent`, which the parser compares.
 */
export class Tokenizer {
  token = Token.Newline;
  start = 0;
  end = 0;
  /** The end of the token before this one, line breaks aside. */
  previousEnd = 0;
  /** The text of a name or keyword. */
  name = "";
  prefix = Prefix.None;
  quoteAt = 0;
  /** The operator within an augmented assignment. */
  operator = Token.Plus;
  /** Why the token is `Token.Error`. */
  error = "";
  /** Open brackets, within which line breaks are only spaces. */
  depth = 0;
  /** The offset of the logical line's first token. */
  lineStart = 0;
  /** The logical line's indentation in columns, or -1 at the end. */
  indent = 0;
  /** The same in characters. Python refuses indentation that means something else by this measure. */
  indentLength = 0;
  /** The offset after `# type:` in the first such comment since the previous token, if it is past `previousEnd`. */
  typeCommentAt = -1;

  constructor(
    readonly text: string,
    public limit: number,
    private readonly comments: Span[],
  ) {}

  /** Reads the token at `offset`, in the middle of a logical line. */
  seek(offset: number, depth: number): void {
    this.token = Token.Error;
    this.end = offset;
    this.depth = depth;
    this.next();
  }

  next(): void {
    let offset = this.end;
    if (this.token === Token.Newline) offset = this.startLine(offset);
    else if (this.token !== Token.End) this.previousEnd = offset;
    const text = this.text;
    const limit = this.limit;
    while (offset < limit) {
      const char = text.charCodeAt(offset);
      if (char === Char.Space || char === Char.Tab || char === Char.FormFeed) offset++;
      else if (char === Char.LineFeed || char === Char.CarriageReturn) {
        if (this.depth === 0) break;
        offset++;
      } else if (char === Char.Hash) offset = this.readComment(offset);
      else if (char === Char.Backslash && isLineBreak(charAt(text, offset + 1))) offset = afterEscape(text, offset);
      else {
        this.start = offset;
        this.end = offset + 1;
        const isLetter = (char >= Char.LowerA && char <= Char.LowerZ) || (char >= Char.UpperA && char <= Char.UpperZ);
        this.token = isLetter || char === Char.Underscore ? this.readWord(offset) : this.readSymbol(char);
        return;
      }
    }
    this.start = this.end = Math.min(offset, limit);
    this.token = this.depth === 0 && this.indent >= 0 ? Token.Newline : Token.End;
  }

  /** Passes blank lines and comments, and measures the indentation of the next line that holds code. */
  private startLine(from: number): number {
    const text = this.text;
    const limit = this.limit;
    let offset = from;
    let marginStart = from;
    let column = 0;
    while (offset < limit) {
      const char = text.charCodeAt(offset);
      if (char === Char.Space) column++;
      else if (char === Char.LineFeed || char === Char.CarriageReturn || char === Char.FormFeed) {
        column = 0;
        marginStart = offset + 1;
      } else if (char === Char.Tab) column = nextTabStop(column);
      else if (char === Char.Hash) offset = this.readComment(offset) - 1;
      else break;
      offset++;
    }
    this.lineStart = offset;
    this.indent = offset < limit ? column : -1;
    this.indentLength = offset - marginStart;
    return offset;
  }

  private readComment(start: number): number {
    const end = Math.min(endOfLine(this.text, start), this.limit);
    this.comments.push({ start, end });
    TYPE_COMMENT.lastIndex = start;
    if (this.typeCommentAt <= this.previousEnd && TYPE_COMMENT.test(this.text)) {
      this.typeCommentAt = TYPE_COMMENT.lastIndex;
    }
    return end;
  }

  private readWord(start: number): Token {
    const text = this.text;
    const limit = this.limit;
    let offset = start;
    let hash = 0;
    let char = 0;
    for (; offset < limit; offset++) {
      char = text.charCodeAt(offset);
      const isWordChar =
        (char >= Char.LowerA && char <= Char.LowerZ) ||
        char === Char.Underscore ||
        (char >= Char.UpperA && char <= Char.UpperZ) ||
        (char >= Char.Zero && char <= Char.Nine);
      if (!isWordChar) break;
      hash = extendHash(hash, char);
    }
    if (char >= Char.FirstNonAscii) return this.readUnicodeName();
    if (char === Char.DoubleQuote || char === Char.SingleQuote) {
      const prefix = prefixBefore(text, offset);
      if (prefix !== Prefix.None) return this.readString(offset, prefix);
    }
    const index = internRange(text, start, offset, hash);
    this.end = offset;
    this.name = names[index];
    return tokenOfName(index);
  }

  private readUnicodeName(): Token {
    // biome-ignore lint/complexity/useRegexLiterals: a literal is compiled when the file is loaded
    unicodeName ??= new RegExp("[\\p{XID_Start}_]\\p{XID_Continue}*", "uy");
    unicodeName.lastIndex = this.start;
    const match = unicodeName.exec(this.text);
    if (!match) return this.refuseCharacter();
    this.end = unicodeName.lastIndex;
    this.name = names[intern(match[0].normalize("NFKC"))];
    return Token.Name;
  }

  private readString(quoteAt: number, prefix: Prefix): Token {
    const end = endOfString(this.text, quoteAt, prefix);
    if (end === MALFORMED || end > this.limit) {
      this.end = Math.min(endOfUnterminatedString(this.text, quoteAt), this.limit);
      const isTriple = quoteLengthAt(this.text, quoteAt) === 3;
      return this.refuse(isTriple ? "Unterminated triple-quoted string" : "Unterminated string");
    }
    this.end = end;
    this.prefix = prefix;
    this.quoteAt = quoteAt;
    return Token.String;
  }

  private readNumber(): Token {
    const text = this.text;
    let end = this.start;
    while (isDigit(charAt(text, end))) end++;
    if (charAt(text, end) === Char.Dot || isNameChar(charAt(text, end))) {
      NUMBER.lastIndex = this.start;
      NUMBER.test(text);
      end = KEYWORD_AFTER_NUMBER.lastIndex = NUMBER.lastIndex;
      if (isNameChar(charAt(text, end)) && !KEYWORD_AFTER_NUMBER.test(text)) {
        while (isNameChar(charAt(text, end))) end++;
        this.end = end;
        return this.refuse("Invalid number");
      }
    }
    this.end = end;
    return Token.Number;
  }

  private readSymbol(char: number): Token {
    switch (char) {
      case Char.OpenParen:
        this.depth++;
        return Token.OpenParen;
      case Char.CloseParen:
        return this.close(Token.CloseParen);
      case Char.Comma:
        return Token.Comma;
      case Char.Dot:
        return this.readDot();
      case Char.Colon:
        return this.take(Char.Equal) ? Token.Walrus : Token.Colon;
      case Char.Equal:
        return this.take(Char.Equal) ? Token.Equal : Token.Assign;
      case Char.OpenBracket:
        this.depth++;
        return Token.OpenBracket;
      case Char.CloseBracket:
        return this.close(Token.CloseBracket);
      case Char.DoubleQuote:
      case Char.SingleQuote:
        return this.readString(this.start, Prefix.None);
      case Char.Minus:
        return this.take(Char.Greater) ? Token.Arrow : this.orAugmented(Token.Minus);
      case Char.Bar:
        return this.orAugmented(Token.Bar);
      case Char.OpenBrace:
        this.depth++;
        return Token.OpenBrace;
      case Char.CloseBrace:
        return this.close(Token.CloseBrace);
      case Char.Star:
        return this.orAugmented(this.take(Char.Star) ? Token.DoubleStar : Token.Star);
      case Char.Slash:
        return this.orAugmented(this.take(Char.Slash) ? Token.DoubleSlash : Token.Slash);
      case Char.Plus:
        return this.orAugmented(Token.Plus);
      case Char.At:
        return this.orAugmented(Token.At);
      case Char.Percent:
        return this.orAugmented(Token.Percent);
      case Char.Ampersand:
        return this.orAugmented(Token.Ampersand);
      case Char.Caret:
        return this.orAugmented(Token.Caret);
      case Char.Less:
        if (this.take(Char.Less)) return this.orAugmented(Token.ShiftLeft);
        return this.take(Char.Equal) ? Token.LessOrEqual : Token.Less;
      case Char.Greater:
        if (this.take(Char.Greater)) return this.orAugmented(Token.ShiftRight);
        return this.take(Char.Equal) ? Token.GreaterOrEqual : Token.Greater;
      case Char.Exclamation:
        return this.take(Char.Equal) ? Token.NotEqual : this.refuseCharacter();
      case Char.Tilde:
        return Token.Tilde;
      case Char.Semicolon:
        return Token.Semicolon;
      case Char.Backslash:
        return this.refuse("A backslash that continues a line must be the last character on it");
      default:
        if (isDigit(char)) return this.readNumber();
        return char >= Char.FirstNonAscii ? this.readUnicodeName() : this.refuseCharacter();
    }
  }

  private readDot(): Token {
    const following = charAt(this.text, this.end);
    if (isDigit(following)) return this.readNumber();
    if (following !== Char.Dot || charAt(this.text, this.end + 1) !== Char.Dot) return Token.Dot;
    this.end += 2;
    return Token.Ellipsis;
  }

  private close(token: Token): Token {
    if (this.depth === 0) return this.refuse(`Unmatched "${this.text[this.start]}"`);
    this.depth--;
    return token;
  }

  private take(char: Char): boolean {
    if (this.end >= this.limit || this.text.charCodeAt(this.end) !== char) return false;
    this.end++;
    return true;
  }

  private orAugmented(operator: Token): Token {
    if (!this.take(Char.Equal)) return operator;
    this.operator = operator;
    return Token.AugmentedAssign;
  }

  private refuseCharacter(): Token {
    const code = this.text.codePointAt(this.start) ?? 0;
    const character = String.fromCodePoint(code);
    const shown = /[\p{C}\p{Z}]/u.test(character) ? "" : `"${character}" `;
    this.end = this.start + character.length;
    return this.refuse(`Invalid character ${shown}(U+${code.toString(16).toUpperCase().padStart(4, "0")})`);
  }

  private refuse(reason: string): Token {
    this.error = reason;
    return Token.Error;
  }
}
