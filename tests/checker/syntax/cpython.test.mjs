// Compares trees, positions and verdicts with CPython's. For a long run, name an interpreter and folders:
//   NARROWGATE_PYTHON=python3.13 NARROWGATE_PARSE_FOLDERS=/usr/lib/python3.13 npx vitest run tests/checker/syntax/cpython

import { spawn, spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";
import { expect, test } from "vitest";
import { decodeSource } from "../../../checker/syntax/text/decode.ts";
import { LineIndex } from "../../../checker/syntax/text/lines.ts";
import { Syntax } from "../../../checker/syntax/tree/tree.ts";
import { findCompileErrors } from "../../../checker/syntax/validity/validity.ts";
import { parseFully } from "./outline.mjs";

const python = process.env.NARROWGATE_PYTHON ?? "python3";
const probe = "import sys, sysconfig; assert sys.version_info >= (3, 9); print(sysconfig.get_path('stdlib'))";
const stdlib = spawnSync(python, ["-I", "-c", probe], { encoding: "utf8" }).stdout?.trim();
const folders = process.env.NARROWGATE_PARSE_FOLDERS?.split(delimiter);

/** The checker reports these itself. */
const LEFT_TO_CHECKER = /outside (?:of )?(?:an )?async|'await' outside function/;

/** The first place where our tree lacks something that CPython's has. */
function firstDifference(ours, theirs, at) {
  const differs = (detail) => ({ at, detail });
  if (typeof theirs === "string" && ours?.kind === Syntax.Name) return ours.id === theirs ? null : differs(theirs);
  if (typeof theirs !== "object" || theirs === null || ours === null || ours === undefined) {
    return ours === theirs ? null : differs(`${ours} is not ${JSON.stringify(theirs)}`.slice(0, 200));
  }
  if (Array.isArray(theirs) && ours.length !== theirs.length) return differs("lengths differ");
  for (const [key, expected] of Object.entries(theirs)) {
    let found = null;
    if (key === "kind") found = Syntax[ours.kind] === expected ? null : differs(`expected ${expected}`);
    else if (key === "digits") {
      const isSame = ours.form === "int" ? BigInt(ours.value) === BigInt(expected) : ours.value === Number(expected);
      found = isSame ? null : differs(`expected ${expected}`);
    } else if (key !== "returns" || !ours.hasTypeComment)
      found = firstDifference(ours[key], expected, ours.start ?? at);
    if (found) return { at: found.at, detail: found.isNamed ? found.detail : `${key}: ${found.detail}`, isNamed: true };
  }
  return null;
}

function compare(path, theirs, version) {
  const { text, problem } = decodeSource(readFileSync(path));
  const parsed = parseFully(text);
  const problems = parsed.problems.filter(({ validFrom }) => validFrom === null || validFrom > version);
  const error = problem ?? problems[0] ?? findCompileErrors(parsed)[0];
  if (theirs.error) return error || LEFT_TO_CHECKER.test(theirs.error) ? null : `${path}: missed ${theirs.error}`;
  const found = error ? { at: error.start ?? 0, detail: error.message } : firstDifference(parsed, theirs, 0);
  return found && `${path}:${new LineIndex(text).position(found.at).line}: ${found.detail}`;
}

test.skipIf(!stdlib)("trees and verdicts equal CPython's", { timeout: folders ? 0 : undefined }, async () => {
  const paths = (folders ?? ["json", "importlib"].map((name) => join(stdlib, name)))
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)))
    .filter((path) => /\.pyi?$/.test(path));
  if (!folders) paths.push(join(__dirname, "sample.py"));
  const child = spawn(python, ["-I", join(__dirname, "cpython_tree.py")], { stdio: ["pipe", "pipe", "inherit"] });
  child.stdin.end(paths.map((path) => `${path}\n`).join(""));

  const differences = [];
  let version = 0;
  for await (const line of createInterface(child.stdout)) {
    if (version === 0) version = Number(line);
    else differences.push(compare(paths[differences.length], JSON.parse(line), version));
  }
  expect(differences.filter(Boolean)).toEqual([]);
  expect(differences.length).toBe(paths.length);
});
