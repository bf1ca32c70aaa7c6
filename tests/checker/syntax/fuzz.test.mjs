// For a long run: NARROWGATE_FUZZ_RUNS=200000 npx vitest run tests/checker/syntax/fuzz

import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { errorsIn, forEachSpan, parseFully, plain } from "./outline.mjs";

const runs = Number(process.env.NARROWGATE_FUZZ_RUNS ?? 200);
const sample = readFileSync(join(__dirname, "sample.py"), "utf8");
const INSERTIONS = [
  ..."()[]{}'\"\\#:;,.*=@!\n\r\t\f\0é€",
  ...[
    "",
    "'''",
    '"""',
    "f'{",
    "\\\n",
    "\n    ",
    "\ud83d",
    "0x",
    "# type: (",
    "lambda ",
    "def ",
    "class ",
    "else",
    "async ",
  ],
];

const edit = fc.record({
  at: fc.noBias(fc.nat(sample.length)),
  removed: fc.constantFrom(0, 0, 1, 3, 20, 5000),
  inserted: fc.constantFrom(...INSERTIONS),
});

function checkMutation(edits) {
  let text = sample;
  for (const { at, removed, inserted } of edits) text = text.slice(0, at) + inserted + text.slice(at + removed);
  const parsed = parseFully(text);
  const errors = errorsIn(text);
  const tree = plain(parsed.statements);
  const checkSpan = ({ start, end }) => {
    if (!(start >= 0 && start <= end && end <= text.length)) throw new Error(`Bad span ${start}-${end}`);
  };
  forEachSpan([tree, errors, parsed.comments], checkSpan);
  if (errors.length > 0) return;
  forEachSpan(tree, (node) => {
    if (node.kind === "Invalid") throw new Error(`An invalid node at ${node.start} has no error`);
    // The scan that skips a body and the parser that reads it must agree on where it ends.
    if (node.statements) expect(text.slice(node.statements.at(-1).end, node.end)).toMatch(/^[\s\\;]*$/);
  });
}

test("mutated files parse to a sound tree", { timeout: Math.max(60_000, runs * 20) }, () => {
  expect(errorsIn(sample)).toEqual([]);
  fc.assert(fc.property(fc.array(edit, { minLength: 1, maxLength: 4 }), checkMutation), { seed: 1, numRuns: runs });
});
