/** Tokens for code that reads Python without parsing it. Any text has them, a fragment or a broken file too. */

import type { Span } from "../tree/tree.ts";
import { Tokenizer } from "./tokenizer.ts";
import { isKeyword, Token } from "./tokens.ts";

export interface SourceToken extends Span {
  /** A `word` is a name or keyword, and a `newline` ends a logical line. */
  readonly kind: "word" | "number" | "string" | "symbol" | "newline";
  readonly text: string;
}

function kindOf(token: Token): SourceToken["kind"] {
  if (token === Token.Name || isKeyword(token)) return "word";
  if (token === Token.Number) return "number";
  if (token === Token.String) return "string";
  return token === Token.Newline ? "newline" : "symbol";
}

/** Comments are left out. Of text that is no token, such as an unclosed string, the first character is a symbol. */
export function tokenize(text: string): SourceToken[] {
  const tokens: SourceToken[] = [];
  const tokenizer = new Tokenizer(text, text.length, []);
  for (tokenizer.next(); tokenizer.token !== Token.End; tokenizer.next()) {
    const { token, start } = tokenizer;
    if (token === Token.Error) tokenizer.end = start + String.fromCodePoint(text.codePointAt(start) ?? 0).length;
    // A definition cannot stand inside brackets, so it ends a statement whose bracket was never closed.
    if (tokenizer.depth > 0 && (token === Token.Def || token === Token.Class)) {
      tokenizer.depth = 0;
      tokens.push({ kind: "newline", text: "", start, end: start });
    }
    tokens.push({ kind: kindOf(token), text: text.slice(start, tokenizer.end), start, end: tokenizer.end });
  }
  return tokens;
}
