// format-1/baseline.jsonl was written by release 0.1.0 over format-1/project.json. Never write it again.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { check, narrowgate } from "../support/programs.mjs";
import { TestRepository } from "../support/repository.mjs";
import project from "./format-1/project.json";

const released = readFileSync(new URL("format-1/baseline.jsonl", import.meta.url), "utf8");
const entriesOf = (text) => text.trim().split("\n").slice(1).map(JSON.parse);

test("a baseline file of format 1 matches, entry for entry", async () => {
  const { folder } = TestRepository.of({ ...project, "narrowgate-baseline.jsonl": released });
  const report = await check(folder);
  expect(report.fixed).toEqual([]);
  expect(report.summary.known).toBe(entriesOf(released).length);
});

test("code is spelled as format 1 spells it", async () => {
  const repository = TestRepository.of(project);
  await narrowgate(repository.folder, "baseline");
  const spellings = (text) => entriesOf(text).map(({ path, scope, code, at }) => [path, scope, code, at].join(" ~ "));
  const written = new Set(spellings(repository.read("narrowgate-baseline.jsonl")));
  expect(spellings(released).filter((spelling) => !written.has(spelling))).toEqual([]);
});
