/** Code as the baseline file spells it. Committed files hold this form, so it must never change. */
import { type SourceToken, tokenize } from "../../checker/index.ts";

const WORD_CHARACTER = /[\w"\u0080-\uffff]/;
const GROUPS_AFTER =
  /^(?:and|assert|await|case|del|elif|else|except|for|from|if|import|in|is|not|or|raise|return|while|with|yield)$/;

function slice(token: SourceToken, from: number, to: number, kind = token.kind): SourceToken {
  return { kind, text: token.text.slice(from, to), start: token.start + from, end: token.start + to };
}

/** An f-string is read as before Python 3.12: its own quote ends it, even within braces. */
function stringPieces(token: SourceToken): SourceToken[] {
  const quoteAt = token.text.search(/["']/);
  if (quoteAt === 0) return [token];
  const [first, ...rest] = tokenize(token.text.slice(quoteAt))
    .filter(({ kind }) => kind !== "newline")
    .map(({ kind, start, end }) => slice(token, quoteAt + start, quoteAt + end, kind));
  if (first.kind === "string") return [slice(token, 0, first.end - token.start), ...rest];
  return [slice(token, 0, quoteAt, "word"), first, ...rest];
}

/** The checker's tokens, with each character of an operator apart, and with what touches a number as part of it. */
export function piecesOf(text: string): SourceToken[] {
  const pieces: SourceToken[] = [];
  for (const token of tokenize(text)) {
    const last = pieces.at(-1);
    if (last?.kind === "number" && last.end === token.start && (token.kind === "word" || token.text === ".")) {
      pieces[pieces.length - 1] = { ...last, text: last.text + token.text, end: token.end };
    } else if (token.kind === "string") {
      for (const piece of stringPieces(token)) pieces.push(piece);
    } else if (token.kind === "symbol" && token.text.length > 1 && token.text < "\u0080") {
      for (let index = 0; index < token.text.length; index++) pieces.push(slice(token, index, index + 1));
    } else {
      pieces.push(token);
    }
  }
  return pieces;
}

/** The form of a token that no formatter changes. */
function canonical({ kind, text }: SourceToken): string {
  if (kind === "number") return text.toLowerCase();
  const string = kind === "string" && /^(\w{0,2})("""|'''|"|')([\s\S]*)\2$/.exec(text);
  if (!string) return text;
  const content = string[3].replace(/\\?['"]/g, "'").replace(/\s+/g, " ");
  return `${string[1].toLowerCase().replace("u", "")}"${content}"`;
}

/** Tokens as one line of text, without the brackets and commas that formatters add and remove. */
export function normalize(tokens: readonly SourceToken[]): string {
  let text = "";
  let previous = "";
  const isCall: boolean[] = [];
  tokens.forEach((piece, index) => {
    const token = piece.text;
    if (token === "," && /^[)\]}]?$/.test(tokens[index + 1]?.text ?? "")) return;
    if (token === "(") isCall.push(/[\w)\]\u0080-\uffff]$/.test(previous) && !GROUPS_AFTER.test(previous));
    const isGrouping = (token === "(" && !isCall.at(-1)) || (token === ")" && !isCall.pop());
    previous = token;
    if (isGrouping) return;
    const next = canonical(piece);
    const last = text.at(-1) ?? "";
    if (last === '"' && next[0] === '"') text = text.slice(0, -1) + next.slice(1);
    else text += (last === "," || (WORD_CHARACTER.test(last) && WORD_CHARACTER.test(next[0])) ? " " : "") + next;
  });
  return text;
}

/** Whether normalised code holds a part, and not merely a longer name that starts or ends like it. */
export function holdsCode(code: string, part: string): boolean {
  const joins = (index: number) => /^\w\w$/.test(code.substring(index - 1, index + 1));
  for (let at = part ? code.indexOf(part) : -1; at >= 0; at = code.indexOf(part, at + 1)) {
    if (!joins(at) && !joins(at + part.length)) return true;
  }
  return false;
}
