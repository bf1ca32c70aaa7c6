import type { BinaryOperator } from "../tree/tree.ts";

export enum Token {
  /** The end of the file, or of the part of it being parsed. */
  End,
  Newline,
  /** Text that is no token; the tokenizer says why. */
  Error,
  Name,
  Number,
  String,

  OpenParen,
  CloseParen,
  OpenBracket,
  CloseBracket,
  OpenBrace,
  CloseBrace,
  Comma,
  Colon,
  Semicolon,
  Dot,
  Ellipsis,
  Arrow,
  Assign,
  /** Any of `+=`, `-=` and the like. */
  AugmentedAssign,
  Walrus,
  Tilde,

  Plus,
  Minus,
  Star,
  Slash,
  DoubleSlash,
  Percent,
  DoubleStar,
  At,
  Ampersand,
  Bar,
  Caret,
  ShiftLeft,
  ShiftRight,

  Equal,
  NotEqual,
  Less,
  LessOrEqual,
  Greater,
  GreaterOrEqual,

  False,
  None,
  True,
  And,
  As,
  Assert,
  Async,
  Await,
  Break,
  Class,
  Continue,
  Def,
  Del,
  Elif,
  Else,
  Except,
  Finally,
  For,
  From,
  Global,
  If,
  Import,
  In,
  Is,
  Lambda,
  Nonlocal,
  Not,
  Or,
  Pass,
  Raise,
  Return,
  Try,
  While,
  With,
  Yield,
}

/** In the order of their tokens, from `Token.False`. */
export const KEYWORDS: readonly string[] = (
  "False None True and as assert async await break class continue def del elif else except finally for from global " +
  "if import in is lambda nonlocal not or pass raise return try while with yield"
).split(" ");

/** In the order of their tokens, from `Token.Plus`. */
const BINARY_OPERATORS: readonly BinaryOperator[] = [
  "+",
  "-",
  "*",
  "/",
  "//",
  "%",
  "**",
  "@",
  "&",
  "|",
  "^",
  "<<",
  ">>",
];

export function binaryOperatorOf(token: Token): BinaryOperator {
  return BINARY_OPERATORS[token - Token.Plus];
}

export function isKeyword(token: Token): boolean {
  return token >= Token.False;
}

export function startsExpression(token: Token): boolean {
  switch (token) {
    case Token.Name:
    case Token.Number:
    case Token.String:
    case Token.OpenParen:
    case Token.OpenBracket:
    case Token.OpenBrace:
    case Token.Ellipsis:
    case Token.Tilde:
    case Token.Plus:
    case Token.Minus:
    case Token.Star:
    case Token.False:
    case Token.None:
    case Token.True:
    case Token.Await:
    case Token.Lambda:
    case Token.Not:
      return true;
    default:
      return false;
  }
}
