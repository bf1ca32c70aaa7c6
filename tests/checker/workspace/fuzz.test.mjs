// Checks seeded mutations of the Markdown cases. CHECKER_FUZZ_RUNS sets how many, and CHECKER_FUZZ_SEED which.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { openProject, ROOT } from "../support/project.mjs";

const RUNS = Number(process.env.CHECKER_FUZZ_RUNS ?? 400);
const BATCH = 200;
let state = Number(process.env.CHECKER_FUZZ_SEED ?? 1);

function pick(items) {
  state = (state * 48_271) % 2_147_483_647;
  return items[state % items.length];
}

const folder = fileURLToPath(new URL("../cases", import.meta.url));
const sources = readdirSync(folder, { recursive: true })
  .filter((name) => name.endsWith(".md"))
  .sort()
  .flatMap((name) => [...readFileSync(join(folder, name), "utf8").matchAll(/^```python\n(.*?)^```/gms)])
  .map((match) => match[1].replace(/ *#.*/g, ""));

/** Most mutations keep the syntax valid, so that they reach the type checker. */
function mutate(source) {
  const words = [...source.matchAll(/\b(?!def|class|if|else|for|in|return|import|from)\w+/g)];
  const lines = source.split("\n");
  if (words.length === 0) return source;
  const { 0: word, index } = pick(words);
  const other = pick(words)[0];
  const replace = (text) => source.slice(0, index) + text + source.slice(index + word.length);
  const line = pick([...lines.keys()]);
  return pick([
    () => replace(other),
    () => replace(other),
    () =>
      replace(pick([`${word}[${other}]`, `${word}(${other})`, `${word}()`, `${word}.${other}`, `${word} | ${other}`])),
    () => replace(pick([`*${word}`, `"${word}"`, `(${word},)`, `[${word}]`, "()", "...", "None", `lambda: ${word}`])),
    () => lines.toSpliced(line, 1).join("\n"),
    () => lines.toSpliced(line, 0, pick(lines)).join("\n"),
  ])();
}

test("no mutation crashes the checker", { timeout: 60_000 + RUNS * 100 }, () => {
  let findingCount = 0;
  const crashes = [];
  for (let done = 0; done < RUNS; done += BATCH) {
    const mutants = Array.from({ length: BATCH }, () => mutate(mutate(mutate(pick(sources)))));
    const workspace = openProject(Object.fromEntries(mutants.map((text, index) => [`m${index}.py`, text])));
    for (const [index, text] of mutants.entries()) {
      const findings = workspace.checkFile(`${ROOT}/m${index}.py`);
      findingCount += findings.length;
      const crash = findings.find(({ rule }) => rule === "internal-error");
      if (crash) crashes.push(`${crash.message}\nat line ${crash.line} of:\n${text}`);
    }
  }
  expect(crashes).toEqual([]);
  expect(findingCount).toBeGreaterThan(RUNS);
});
