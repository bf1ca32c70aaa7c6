/**
 * A line that is still being typed does not parse. A *draft* is the module with that line finished in the simplest way:
 *
 *     print(order.        # is read as print(order._x)
 *
 * It is a module of its own, so the workspace never sees it. Offsets before the cursor stay as they are.
 */

import { SourceModule } from "../binding/scopes.ts";
import { parseModule } from "../syntax/parser/parser.ts";
import { tokenize } from "../syntax/tokens/token-stream.ts";
import { forEachBlock } from "../syntax/tree/children.ts";
import type { ParsedModule, Statement } from "../syntax/tree/tree.ts";
import { Syntax } from "../syntax/tree/tree.ts";
import type { Place } from "./places.ts";
import { placesWhere } from "./places.ts";

const PLACEHOLDER = "_x";
const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };
/** What an import, a key and a conditional expression may still lack. */
const ENDINGS = ["", ` import ${PLACEHOLDER}`, `: ${PLACEHOLDER}`, ` else ${PLACEHOLDER}`];

/** The start of the last statement that begins before an offset. */
function statementStart(block: readonly Statement[], offset: number): number {
  const statement = block.findLast(({ start }) => start < offset);
  if (!statement) return 0;
  let { start } = statement;
  const descend = (inner: readonly Statement[]) => {
    start = Math.max(start, statementStart(inner, offset));
  };
  if (statement.kind === Syntax.Function || statement.kind === Syntax.Class) descend(statement.body.statements);
  else forEachBlock(statement, descend);
  return start;
}

interface OpenParts {
  /** The quote that ends the plain string that the cursor is in. */
  readonly quote: string;
  /** What closes the brackets, and any formatted string, from the inside out. */
  readonly closers: string;
  readonly isInComment: boolean;
}

export function openPartsAt({ text, statements }: ParsedModule, offset: number): OpenParts {
  const code = text.slice(statementStart(statements, offset), offset);
  const tokens = tokenize(code).filter((token) => token.kind !== "newline" || /[\r\n]/.test(code.slice(token.start)));
  let open: string[] = [];
  for (const { kind, text: symbol, start } of tokens) {
    if (kind === "newline") open = [];
    else if (kind !== "symbol") continue;
    else if (symbol in CLOSERS) open.unshift(CLOSERS[symbol]);
    else if (symbol === open[0]) open.shift();
    else if (symbol === '"' || symbol === "'") {
      const isFormatted = /\b(?:r?[ft]|[ft]r)$/i.test(code.slice(Math.max(start - 3, 0), start));
      if (!isFormatted) return { quote: symbol, closers: open.join(""), isInComment: false };
      open.unshift(symbol);
    }
  }
  const rest = code.slice(tokens.at(-1)?.end ?? 0);
  return { quote: "", closers: open.join(""), isInComment: /#[^\r\n]*$/.test(rest) };
}

/** From the least change to the most. */
function* finishedTexts(parsed: ParsedModule, offset: number): Generator<string> {
  const { text } = parsed;
  const { quote, closers } = openPartsAt(parsed, offset);
  const before = text.slice(0, offset);
  const [, word, rest] = /^(\p{ID_Continue}*)([^\r\n]*)/u.exec(text.slice(offset, offset + 1000)) ?? ["", "", ""];
  const after = text.slice(offset + word.length + rest.length);
  const isAfterOperand = /[\p{ID_Continue})\]}"']$/u.test(before.slice(-2));
  // A word that is still being typed may happen to be a keyword.
  const fillers = quote ? ["", quote] : isAfterOperand ? ["", PLACEHOLDER] : [PLACEHOLDER, ""];
  for (const kept of [rest, rest + closers, closers]) {
    for (const ending of ENDINGS) {
      for (const filler of fillers) yield before + word + filler + ending + kept + after;
    }
  }
}

/** The first result that a search gives, in the module as it is or else in a draft of it. */
export function searchDrafts<Result>(
  module: SourceModule,
  offset: number,
  search: (touched: readonly Place[]) => Result | undefined,
): Result | undefined {
  const searchIn = (candidate: SourceModule) =>
    search(placesWhere(candidate, ({ start, end }) => start <= offset && offset <= end));
  const { location, settings, pythonVersion, platform, profile, parsed } = module;
  const tried = new Set([parsed.text]);
  let found = searchIn(module);
  if (found !== undefined) return found;
  for (const text of finishedTexts(parsed, offset)) {
    if (tried.has(text)) continue;
    tried.add(text);
    found = searchIn(new SourceModule(location, parseModule(text), settings, pythonVersion, platform, profile));
    if (found !== undefined) break;
  }
  return found;
}

/** A broken line leaves an invalid node, beside guesses at the names that it binds. */
export function isBroken(touched: readonly Place[]): boolean {
  return touched.some(({ node }) => node.kind === Syntax.Invalid && node.end > node.start);
}
