import { expect, test } from "vitest";
import { work } from "../../../checker/types/work.ts";
import { checkProject, openProject } from "../support/project.mjs";
import { shapes } from "./shapes.mjs";

function measure(source) {
  const before = work.steps;
  const findings = checkProject(openProject({ "main.py": `${source}\n` }));
  return { steps: work.steps - before, errors: findings.filter(({ severity }) => severity === "error") };
}

test.each(Object.entries(shapes))("%s: twice the size is at most about thrice the work", (_name, [size, generate]) => {
  const [small, large] = [measure(generate(size)), measure(generate(2 * size))];
  expect([...small.errors, ...large.errors].map(({ line, message }) => `${line}: ${message}`)).toEqual([]);
  expect(small.steps).toBeGreaterThan(0);
  expect(large.steps).toBeLessThanOrEqual(3.2 * small.steps);
});
