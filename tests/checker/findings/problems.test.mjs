import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { Problems } from "../../../checker/findings/problems/index.ts";
import { checkProject, openProject } from "../support/project.mjs";

const check = (source, settings = {}) => checkProject(openProject({ "main.py": source, ...settings }));
const kindsIn = (source, settings) => check(source, settings).map(({ kind }) => kind);

test("no two families name a kind alike", async () => {
  const folder = new URL("../../../checker/findings/problems/", import.meta.url);
  const files = readdirSync(folder).filter((name) => name !== "index.ts");
  const modules = await Promise.all(files.map((name) => import(new URL(name, folder).href)));
  const families = modules.flatMap(Object.entries).filter(([name]) => name.endsWith("Problems"));
  expect(families.flatMap(([, kinds]) => Object.keys(kinds)).sort()).toEqual(Object.keys(Problems).sort());
});

test("a finding's subjects are whole, whatever they hold, and leave out the explanation", () => {
  const [finding] = check("sizes: list[int] = 'a \"b\" maybe line 3'\n");
  expect(finding).toMatchObject({
    kind: "variableMismatch",
    subjects: ["Literal['a \"b\" maybe line 3']", "sizes", "list[int]"],
  });
});

const INDEXES = "a = (1,)[1]\nb = [1]['a']\n";

test.for([
  ["index", ["indexOutOfRange"]],
  ["misc", ["invalidIndex"]],
])("disabling mypy's code %s leaves a kind with another code of its own alone", ([code, kinds]) => {
  expect(kindsIn(INDEXES, { "mypy.ini": `[mypy]\ndisable_error_code = ${code}\n` })).toEqual(kinds);
});

test("an ignore comment may name a kind's own pyright rule, in place of its rule's first", () => {
  const ignoring = (rule) => kindsIn(`a = (1,)[1]  # pyright: ignore[${rule}]\n`, { "pyrightconfig.json": "{}" });
  expect(ignoring("reportGeneralTypeIssues")).toEqual([]);
  expect(ignoring("reportIndexIssue")).toEqual(["indexOutOfRange"]);
});

test("a kind follows its own pyright rule, and our name for its rule", () => {
  const source = "class A:\n    x: int\nA().x = 'a'\ny: int = 'a'\n";
  const without = (rule) => kindsIn(source, { "pyrightconfig.json": `{"${rule}": false}` });
  expect(without("reportAssignmentType")).toEqual(["attributeMismatch"]);
  expect(without("reportAttributeAccessIssue")).toEqual(["variableMismatch"]);
  expect(kindsIn(source, { "narrowgate.toml": '[rules]\nassignment = "off"\n' })).toEqual([]);
});

test("more overloads than can be compared are reported", () => {
  const overloads = Array.from({ length: 501 }, (_, index) => `@overload\ndef f(x: Literal[${index}]) -> int: ...\n`);
  const source = `from typing import Literal, overload\n${overloads.join("")}def f(x: int) -> int: return x\n`;
  expect(kindsIn(source)).toEqual(["limitExceeded"]);
});
