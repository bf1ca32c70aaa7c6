import { IDENTIFIER, STRING } from "../../checker/impact/index.ts";
import type { Region } from "../../checker/index.ts";

const TOKEN = new RegExp(String.raw`[rRbBuUfFtT]{0,2}(?:${STRING})|#.*|\\\n|\n|${IDENTIFIER}|\d[\w.]*|\S`, "g");
const DEFINITION = /^(?:def|class)$/;
const WORD_CHARACTER = /[\w"\u0080-\uffff]/;

interface Token {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

interface LogicalLine {
  readonly tokens: Token[];
  /** The definitions around it, and the one that it opens. */
  scope: readonly string[];
}

/** A function or class, and the first line of its header. */
export interface Definition {
  readonly scope: readonly string[];
  readonly line: number;
}

export function tokensOf(text: string): Token[] {
  return Array.from(text.matchAll(TOKEN), ({ 0: token, index }) => ({
    text: token,
    start: index,
    end: index + token.length,
  }));
}

/** The form of a token that no formatter changes. */
function canonical(token: string): string {
  if (/^\d/.test(token)) return token.toLowerCase();
  const string = /^(\w{0,2})("""|'''|"|')([\s\S]*)\2$/.exec(token);
  if (!string) return token;
  const content = string[3].replace(/\\?['"]/g, "'").replace(/\s+/g, " ");
  return `${string[1].toLowerCase().replace("u", "")}"${content}"`;
}

/** Tokens as one line of text, without the brackets and commas that formatters add and remove. */
function normalize(tokens: readonly Token[]): string {
  let text = "";
  let previous = "";
  const isCall: boolean[] = [];
  tokens.forEach(({ text: token }, index) => {
    if (token === "," && /^[)\]}]?$/.test(tokens[index + 1]?.text ?? "")) return;
    if (token === "(") isCall.push(/[\w)\]\u0080-\uffff]$/.test(previous) && !GROUPS_AFTER.test(previous));
    const isGrouping = (token === "(" && !isCall.at(-1)) || (token === ")" && !isCall.pop());
    previous = token;
    if (isGrouping) return;
    const next = canonical(token);
    const last = text.at(-1) ?? "";
    if (last === '"' && next[0] === '"') text = text.slice(0, -1) + next.slice(1);
    else text += (last === "," || (WORD_CHARACTER.test(last) && WORD_CHARACTER.test(next[0])) ? " " : "") + next;
  });
  return text;
}

const GROUPS_AFTER =
  /^(?:and|assert|await|case|del|elif|else|except|for|from|if|import|in|is|not|or|raise|return|while|with|yield)$/;

/** A file's logical lines and definitions. It needs no parse, so it works on broken files and any checker's positions. */
export class CodeMap {
  readonly definitions: Definition[] = [];
  private readonly statements: LogicalLine[] = [];
  private readonly lineStarts = [0];
  private readonly text: string;

  constructor(readonly lines: readonly string[]) {
    this.text = lines.join("\n");
    for (const line of lines) this.lineStarts.push(this.lineStarts[this.lineStarts.length - 1] + line.length + 1);
    this.readStatements();
    this.readScopes();
  }

  /** The region's own tokens, its statement's tokens, and the definitions around it. */
  describe(region: Region): { at: string; code: string; scope: readonly string[] } {
    const start = this.offsetOf(region.line, region.column);
    const end = Math.max(start + 1, this.offsetOf(region.endLine, region.endColumn));
    const statement = this.statementAt(start);
    const tokens = statement?.tokens ?? [];
    const inside = tokens.filter((token) => token.end > start && token.start < end);
    return { at: normalize(inside), code: normalize(tokens), scope: statement?.scope ?? [] };
  }

  /** The source of a region, of its statement, and of its innermost definition as far as that statement. */
  excerpts(region: Region): string[] {
    const start = this.offsetOf(region.line, region.column);
    const statement = this.statementAt(start);
    if (!statement) return [];
    const end = statement.tokens[statement.tokens.length - 1].end;
    const opening = this.statements.find((other) => other.scope === statement.scope) ?? statement;
    return [
      this.text.slice(start, this.offsetOf(region.endLine, region.endColumn)),
      this.text.slice(statement.tokens[0].start, end),
      this.text.slice(opening.tokens[0].start, end),
    ];
  }

  private offsetOf(line: number, column: number): number {
    return (this.lineStarts[line - 1] ?? this.text.length) + column - 1;
  }

  private statementAt(offset: number): LogicalLine | undefined {
    let low = 0;
    let high = this.statements.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.statements[middle].tokens[0].start <= offset) low = middle;
      else high = middle - 1;
    }
    return this.statements[low];
  }

  private readStatements(): void {
    let tokens: Token[] = [];
    let depth = 0;
    const finish = () => {
      if (tokens.length) this.statements.push({ tokens, scope: [] });
      tokens = [];
      depth = 0;
    };
    for (const token of tokensOf(this.text)) {
      const { text } = token;
      if (text[0] === "#" || text === "\\\n") continue;
      if (text === "\n" || text === ";") {
        if (depth <= 0) finish();
        continue;
      }
      // A definition cannot stand inside brackets, so it ends a statement whose bracket was never closed.
      if (depth > 0 && DEFINITION.test(text)) finish();
      if ("([{".includes(text)) depth++;
      else if (")]}".includes(text)) depth--;
      tokens.push(token);
    }
    finish();
  }

  private readScopes(): void {
    const open = [{ indent: -1, scope: [] as readonly string[] }];
    let line = 0;
    for (const statement of this.statements) {
      const { tokens } = statement;
      while (this.lineStarts[line + 1] <= tokens[0].start) line++;
      const indent = tokens[0].start - this.lineStarts[line];
      while (indent <= open[open.length - 1].indent) open.pop();
      const keyword = tokens[0].text === "async" ? 1 : 0;
      if (tokens.length > keyword + 1 && DEFINITION.test(tokens[keyword].text)) {
        const scope = [...open[open.length - 1].scope, tokens[keyword + 1].text];
        open.push({ indent, scope });
        this.definitions.push({ scope, line: line + 1 });
      }
      statement.scope = open[open.length - 1].scope;
    }
  }
}
