/** The `session.run(...)` calls of a noxfile. */

import type { SourceToken } from "../../checker/index.ts";
import { joinPath, tokenize } from "../../checker/index.ts";
import type { Documents } from "./documents.ts";
import type { Invocation } from "./invocation.ts";
import { invocationsInWords, requirementFilesIn } from "./invocation.ts";

const OPENING = /^[([{]$/;
const CLOSING = /^[)\]}]$/;

/** The tokens from `start` to the end of the statement, or of the brackets around them, split at commas. */
function itemsFrom(tokens: readonly SourceToken[], start: number): SourceToken[][] {
  const items: SourceToken[][] = [[]];
  let depth = 0;
  for (const token of tokens.slice(start)) {
    depth += Number(OPENING.test(token.text)) - Number(CLOSING.test(token.text));
    if (depth < 0 || token.kind === "newline") break;
    if (token.text === "," && depth === 0) items.push([]);
    else items[items.length - 1].push(token);
  }
  return items.filter((item) => item.length > 0);
}

/** The strings that an expression comes to, given the latest assignment to each name. What is not known stays a variable. */
function wordsOf(item: readonly SourceToken[], values: ReadonlyMap<string, string[]>): string[] {
  const text = item.map((token) => token.text).join("");
  if (item[1]?.text === "=") return [];
  const isComputed = item.some((token, index) => token.text === "." && item[index + 1]?.text !== "posargs");
  if (isComputed) return [`$${text.replace(/\W+/g, "_")}`];
  return item.flatMap(({ kind, text: written }, index) => {
    if (kind === "string") return written.replace(/^\w*("""|'''|"|')([\s\S]*)\1$/, "$2");
    const isOfPosargs = written === "posargs" || item[index + 2]?.text === "posargs";
    return kind !== "word" || isOfPosargs || written === "or" ? [] : (values.get(written) ?? `$${written}`);
  });
}

export function noxInvocations(documents: Documents): Invocation[] {
  const { folder } = documents;
  const file = joinPath(folder, "noxfile.py");
  const tokens = tokenize(documents.text(file));
  const values = new Map<string, string[]>();
  const wordsFrom = (start: number) => itemsFrom(tokens, start).flatMap((item) => wordsOf(item, values));
  let installed: string[] = [];
  return tokens.flatMap(({ kind, text }, index) => {
    const [previous, next] = [tokens[index - 1], tokens[index + 1]];
    const isCall = previous?.text === "." && next?.text === "(";
    const startsStatement = !previous || previous.kind === "newline";
    if (text === "def") installed = [];
    else if (kind === "word" && startsStatement && next?.text === "=") values.set(text, wordsFrom(index + 2));
    else if (isCall && text === "install") installed.push(...wordsFrom(index + 2));
    if (!isCall || text !== "run") return [];
    const packages = installed.filter((name) => /^types-|-stubs\b/.test(name));
    const needs = { packages, requirements: requirementFilesIn(installed.join(" ")) };
    return invocationsInWords(wordsFrom(index + 2), { file, folder, needs });
  });
}
