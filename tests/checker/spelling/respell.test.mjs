// Findings follow from what code means. NARROWGATE_CORPUS names a folder of projects to respell besides our own files.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { readCases } from "../support/markdown.mjs";
import { checkProject, openProject } from "../support/project.mjs";
import { RESPELLINGS, respell } from "./respell.mjs";

const SEED = Number(process.env.NARROWGATE_SEED ?? 1);
const CORPUS = process.env.NARROWGATE_CORPUS;

/** These rules are about how code is written. */
const ABOUT_SPELLING =
  /^(?:unused-(?:import|variable|parameter)|duplicate-import|constant-redefinition|self-cls|implicit-string-concatenation|deprecated-alias)/;

function seeded(seed) {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

function readFolder(folder, suffix) {
  const paths = readdirSync(folder, { recursive: true }).filter((path) => suffix.test(path));
  return Object.fromEntries(
    paths.sort().map((path) => [path.replaceAll("\\", "/"), readFileSync(join(folder, path), "utf8")]),
  );
}

function findingsOf(files) {
  const findings = checkProject(openProject(files, { pythonPlatform: "linux" }));
  const counted = findings.filter(({ rule }) => !ABOUT_SPELLING.test(rule));
  return new Set(counted.map(({ path, line, severity, rule }) => `${path}:${line} ${severity} ${rule}`));
}

function expectSameFindings(files) {
  const random = seeded(SEED);
  const rewrite = (text) =>
    Object.values(RESPELLINGS).reduce((code, respelling) => respell(code, respelling, random), text);
  const isOwnSource = (path) => path.endsWith(".py") && !path.startsWith(".venv");
  const respelt = Object.fromEntries(
    Object.entries(files).map(([path, text]) => [path, isOwnSource(path) ? rewrite(text) : text]),
  );
  const [before, after] = [findingsOf(files), findingsOf(respelt)];
  const onlyIn = (own, other) => [...own].filter((finding) => !other.has(finding));
  expect({ lost: onlyIn(before, after), gained: onlyIn(after, before) }).toEqual({ lost: [], gained: [] });
}

const tests = fileURLToPath(new URL("..", import.meta.url));

test.for(Object.keys(RESPELLINGS))("%s changes the text", (name) => {
  const text = readFileSync(join(tests, "syntax/cpython_tree.py"), "utf8");
  expect(respell(text, RESPELLINGS[name], seeded(SEED))).not.toBe(text);
});

test("the scripts of the tests", () => expectSameFindings(readFolder(tests, /\.py$/)));

describe("the Markdown cases", () => {
  const documents = readFolder(join(tests, "cases"), /^(?:narrowing|inference).*\.md$/);
  test.for(Object.keys(documents))("%s", (name) => {
    for (const { files } of readCases(documents[name])) {
      const texts = Object.entries(files).map(([path, lines]) => [path, lines.map(({ text }) => `${text}\n`).join("")]);
      expectSameFindings(Object.fromEntries(texts));
    }
  });
});

const projects = CORPUS ? readdirSync(CORPUS, { withFileTypes: true }).filter((entry) => entry.isDirectory()) : [];

for (const { name } of projects) {
  test(`corpus: ${name}`, { timeout: 1_200_000 }, () => expectSameFindings(readFolder(join(CORPUS, name), /\.pyi?$/)));
}
