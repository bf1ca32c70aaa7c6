import type { Region, SourceToken } from "../../checker/index.ts";
import { normalize, piecesOf } from "./code-text.ts";

const DEFINITION = /^(?:def|class)$/;

interface LogicalLine {
  readonly tokens: SourceToken[];
  line: number;
  /** The definitions around it, and the one that it opens. */
  scope: readonly string[];
}

/** A function or class, and the first line of its header. */
export interface Definition {
  readonly scope: readonly string[];
  readonly line: number;
}

/** A logical line without its formatting, and the line on which it starts. */
export interface Code {
  readonly code: string;
  readonly line: number;
}

/** A file's logical lines and definitions. It needs no parse, so it works on broken files and any checker's positions. */
export class CodeMap {
  readonly definitions: Definition[] = [];
  private readonly statements: LogicalLine[] = [];
  private readonly lineStarts = [0];
  private readonly text: string;
  private byScope: Map<string, LogicalLine[]> | undefined;
  private readonly codeByScope = new Map<string, readonly Code[]>();

  constructor(readonly lines: readonly string[]) {
    this.text = lines.join("\n");
    for (const line of lines) this.lineStarts.push(this.lineStarts[this.lineStarts.length - 1] + line.length + 1);
    this.readStatements();
    this.readScopes();
  }

  /** The region's own tokens, its statement's tokens, and the definitions around it. */
  describe(region: Region): Code & { at: string; scope: readonly string[] } {
    const start = this.offsetOf(region.line, region.column);
    const end = Math.max(start + 1, this.offsetOf(region.endLine, region.endColumn));
    const statement = this.statementAt(start);
    const tokens = statement?.tokens ?? [];
    const inside = tokens.filter((token) => token.end > start && token.start < end);
    const { scope = [], line = region.line } = statement ?? {};
    return { at: normalize(inside), code: normalize(tokens), line, scope };
  }

  /** The statements directly inside the definitions of a dotted name, or for "" inside none. */
  codeIn(scope: string): readonly Code[] {
    this.byScope ??= this.groupByScope();
    const found =
      this.codeByScope.get(scope) ??
      (this.byScope.get(scope) ?? []).map(({ tokens, line }) => ({ code: normalize(tokens), line }));
    this.codeByScope.set(scope, found);
    return found;
  }

  /** The tokens of each of those statements. */
  tokensIn(scope: string): string[][] {
    this.byScope ??= this.groupByScope();
    return (this.byScope.get(scope) ?? []).map(({ tokens }) => tokens.map(({ text }) => text));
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

  private groupByScope(): Map<string, LogicalLine[]> {
    const groups = new Map<string, LogicalLine[]>();
    for (const statement of this.statements) {
      const scope = statement.scope.join(".");
      const group = groups.get(scope);
      if (group) group.push(statement);
      else groups.set(scope, [statement]);
    }
    return groups;
  }

  private readStatements(): void {
    let tokens: SourceToken[] = [];
    const finish = () => {
      if (tokens.length) this.statements.push({ tokens, line: 0, scope: [] });
      tokens = [];
    };
    for (const token of piecesOf(this.text)) {
      if (token.kind === "newline" || token.text === ";") finish();
      else tokens.push(token);
    }
    finish();
  }

  private readScopes(): void {
    const open = [{ indent: -1, scope: [] as readonly string[] }];
    let line = 0;
    for (const statement of this.statements) {
      const { tokens } = statement;
      while (this.lineStarts[line + 1] <= tokens[0].start) line++;
      statement.line = line + 1;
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
