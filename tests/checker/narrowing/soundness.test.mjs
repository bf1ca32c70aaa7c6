// Every value that CPython sees must belong to the type that we reveal there. For a longer search:
//   NARROWGATE_SOUNDNESS_SEEDS=5000 npx vitest run tests/checker/narrowing/soundness
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { checkProject, openProject } from "../support/project.mjs";
import { generateFunction, preamble } from "./generate.mjs";

const python = process.env.NARROWGATE_PYTHON ?? "python3";
const hasPython = spawnSync(python, ["-c", "import sys; sys.exit(sys.version_info < (3, 10))"]).status === 0;
const seedCount = Number(process.env.NARROWGATE_SOUNDNESS_SEEDS ?? 100);
const batchSize = 100;

function observe(functions, alter = (type) => type) {
  const source = [preamble, ...functions.map((generated) => generated.source)].join("\n\n");
  const findings = checkProject(openProject({ "main.py": source }));
  const withRule = (...rules) => findings.filter(({ rule }) => rules.includes(rule));
  expect(withRule("internal-error", "syntax")).toEqual([]);
  const job = {
    source,
    calls: functions.map(({ name, inputs }) => [name, inputs]),
    revealed: Object.fromEntries(
      withRule("reveal-type").map(({ line, message }) => [line, alter(/"(.*)"/.exec(message)[1])]),
    ),
    unbound: withRule("possibly-undefined", "used-before-def").map(({ line }) => line),
  };
  const script = fileURLToPath(new URL("observe.py", import.meta.url));
  const run = spawnSync(python, [script], { input: JSON.stringify(job), encoding: "utf8" });
  expect(run.stderr).toBe("");
  const { observed, violations } = JSON.parse(run.stdout);
  const lines = source.split("\n");
  const explain = ([line, problem]) => {
    const start = lines.findLastIndex((text, index) => index < Number(line) && text.startsWith("def "));
    return `${lines.slice(start, Number(line)).join("\n")}  # ${problem}`;
  };
  return { observed, violations: Object.entries(violations).map(explain) };
}

const functionsFrom = (first, count) => Array.from({ length: count }, (_, index) => generateFunction(first + index));

describe.skipIf(!hasPython)("narrowing against CPython", { timeout: 60_000 }, () => {
  for (let first = 0; first < seedCount; first += batchSize) {
    test(`seeds from ${first}`, () => {
      const { observed, violations } = observe(functionsFrom(first, batchSize));
      expect(violations.sort((left, right) => left.length - right.length)[0]).toBeUndefined();
      expect(observed).toBeGreaterThan(5 * batchSize);
    });
  }

  test("a type that leaves None out is noticed", () => {
    const { violations } = observe(functionsFrom(0, 10), (type) => type.replace(" | None", ""));
    expect(violations[0]).toContain("None is not");
  });
});
