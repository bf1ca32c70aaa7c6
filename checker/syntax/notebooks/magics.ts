/**
 * Turns the lines of an IPython cell into as many lines of Python. What is Python already keeps its column:
 *
 *     %time total = add(1)    becomes    pass; total = add(1)
 */

import { tokenize } from "../tokens/token-stream.ts";

export interface PythonCell {
  readonly lines: readonly string[];
  /** It runs code that we cannot see, as `%run` does, and so may define any name. */
  readonly definesUnknownNames: boolean;
}

/** Its type is Any. */
const MAGIC_RESULT = "get_ipython()";
const CELL_MAGICS_OF_PYTHON = /^%%(?:time|timeit|capture|prun|debug|px|memit)(?:\s|$)/;
const CAPTURED_NAME =
  /(?:^%%capture(?:\s+--\S+)*\s+|\s--(?:out|err|proc)[\s=]+|^%%bigquery\s+)([A-Za-z_]\w*)|(\w+)\s*<</g;
const OPAQUE_MAGIC = /^\s*%{1,2}(?:run|load|loadpy|pylab|cython|store\s+-r)(?:\s|$)/;
const ESCAPE = /^(?:[%!?,;/]|[\p{L}\p{N}_.*[\]]+\?{1,2}\s*$)/u;
const ASSIGNED_MAGIC = /^([\p{L}\p{N}_.,*\s()[\]]+(?:\[["'][^"']*["']\]\s*)?=\s*)(?:!|%[A-Za-z%])/u;
const TIMED_STATEMENT = /^%time\s+(?!\s|-|[%!]|(?:for|while|if|with|try|def|class|async)\b|$)/;
/** A cell of one line may leave out the `%`. */
const AUTOMAGIC =
  /^(?:(?:pip|conda|mamba|uv|cd|ls|cat|cp|mv|rm|mkdir|env|run|matplotlib|load_ext|autoreload|time|timeit)\s+(?!(?:in|is|if|and|or|not)\b)(?:[\w~"'$]|[-./]\S)|(?:ls|pwd|who|whos)\s*$)/;

/** Follows brackets and strings from line to line, since only the start of a statement can be a magic. */
class StatementTracker {
  private depth = 0;
  private openQuote = "";
  private isContinued = false;

  get isAtStart(): boolean {
    return this.depth <= 0 && this.openQuote === "" && !this.isContinued;
  }

  read(line: string): void {
    // A string that the last line left open is opened again.
    const code = this.openQuote + line;
    this.openQuote = "";
    this.isContinued = false;
    for (const { kind, text, start } of tokenize(code)) {
      if (kind === "newline") continue;
      const quote = kind === "symbol" ? /^\w{0,2}("""|''')/.exec(code.slice(start, start + 5))?.[1] : undefined;
      if (quote !== undefined) {
        this.openQuote = quote;
        return;
      }
      if (text === "(" || text === "[" || text === "{") this.depth++;
      else if (text === ")" || text === "]" || text === "}") this.depth--;
    }
    // A backslash in a comment continues nothing, and a comment would swallow what is added after it.
    this.isContinued =
      code.endsWith("\\") && tokenize(`${code.slice(0, -1)} _`).some(({ start }) => start === code.length);
  }
}

/** Null for a line that is Python already. */
function translateMagic(line: string): { code: string; holdsPython: boolean } | null {
  const statement = line.trimStart();
  const indent = line.slice(0, line.length - statement.length);
  const target = ASSIGNED_MAGIC.exec(statement)?.[1] ?? "";
  const timer = TIMED_STATEMENT.exec(statement.slice(target.length))?.[0];
  if (timer) {
    const filler = (target ? "" : "pass;").padEnd(timer.length);
    return { code: indent + statement.replace(timer, filler), holdsPython: true };
  }
  if (target) return { code: indent + target + MAGIC_RESULT, holdsPython: false };
  return ESCAPE.test(statement) ? { code: `${indent}pass`, holdsPython: false } : null;
}

function translateLines(lines: readonly string[]): string[] {
  const tracker = new StatementTracker();
  let isInCommand = false;
  return lines.map((line) => {
    const continuation = isInCommand ? { code: "", holdsPython: false } : null;
    const magic = continuation ?? (tracker.isAtStart ? translateMagic(line) : null);
    const isCommand = magic !== null && !magic.holdsPython;
    isInCommand = isCommand && line.endsWith("\\");
    if (!isCommand) tracker.read(magic?.code ?? line);
    return magic?.code ?? line;
  });
}

/** What stands for the line of a cell magic: an assignment to the names in which it stores its results. */
function translateHeader(line: string): string {
  const targets = [...line.matchAll(CAPTURED_NAME)].map((match) => `${match[1] ?? match[2]} = `);
  return targets.length > 0 ? targets.join("") + MAGIC_RESULT : "";
}

function translate(lines: readonly string[]): string[] {
  const first = lines.findIndex((line) => !/^\s*(?:#|$)/.test(line));
  const opening = lines[first]?.trimStart() ?? "";
  const [before, body] = [lines.slice(0, first), lines.slice(first + 1)];
  if (opening.startsWith("%%")) {
    const rest = CELL_MAGICS_OF_PYTHON.test(opening) ? translate(body) : body.map(() => "");
    return [...before, translateHeader(opening), ...rest];
  }
  if (AUTOMAGIC.test(opening) && body.every((line) => line.trim() === "")) return [...before, "pass", ...body];
  return translateLines(lines);
}

export function translateCell(lines: readonly string[]): PythonCell {
  return { lines: translate(lines), definesUnknownNames: lines.some((line) => OPAQUE_MAGIC.test(line)) };
}
