import { endOfLine } from "../syntax/text/characters.ts";
import { Prefix, quoteLengthAt } from "../syntax/tokens/string-extent.ts";
import { Tokenizer } from "../syntax/tokens/tokenizer.ts";
import { Token } from "../syntax/tokens/tokens.ts";
import type { Span } from "../syntax/tree/tree.ts";

/** Code without what cannot change a type: comments, docstrings and line breaks in brackets. Indentation stays. */
export function essence(source: string): string {
  const tokenizer = new Tokenizer(source, source.length, []);
  let code = "";
  let line = "";
  let isDocstring = false;
  let typeCommentAt = -1;
  do {
    tokenizer.next();
    const { token, start, end } = tokenizer;
    if (tokenizer.typeCommentAt !== typeCommentAt) {
      typeCommentAt = tokenizer.typeCommentAt;
      line += ` # type:${source.slice(typeCommentAt, endOfLine(source, typeCommentAt))}\n`;
    }
    if (token === Token.Newline || token === Token.End) {
      if (line && !isDocstring) code += `${line}\n`;
      line = "";
      isDocstring = false;
      continue;
    }
    const opensLine = start === tokenizer.lineStart;
    isDocstring = opensLine && !line && isLongString(tokenizer);
    line += " ".repeat(opensLine ? tokenizer.indent : Number(start > tokenizer.previousEnd)) + source.slice(start, end);
  } while (tokenizer.token !== Token.End);
  return code.trim();
}

function isLongString({ token, prefix, text, quoteAt }: Tokenizer): boolean {
  return token === Token.String && !(prefix & Prefix.Interpolated) && quoteLengthAt(text, quoteAt) === 3;
}

/** The source of a statement, with its indentation and with the type comment that may follow it. */
export function lineSpan(text: string, { start, end }: Span): Span {
  let from = start;
  while (text[from - 1] === " " || text[from - 1] === "\t") from--;
  let next = end;
  while (text[next] === " " || text[next] === "\t") next++;
  return { start: from, end: text[next] === "#" ? endOfLine(text, next) : end };
}

/** The text of a span without the spans inside it, which are in order. */
export function textWithout(text: string, span: Span, holes: readonly Span[]): string {
  let result = "";
  let from = span.start;
  for (const hole of holes) {
    if (hole.start < from || hole.start >= span.end) continue;
    result += text.slice(from, hole.start);
    from = hole.end;
  }
  return result + text.slice(from, span.end);
}
