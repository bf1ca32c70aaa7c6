import { expect, test } from "vitest";
import { readCases, runCase } from "./markdown.mjs";

const block = (info, ...lines) => [`\`\`\`${info}`, ...lines, "```"].join("\n");
const finding = (line, severity, rule, message) => ({ path: "main.py", line, severity, rule, message });
const run = (lines, findings) => runCase(readCases(`# A\n${block("python", ...lines)}`)[0], () => findings);

test("settings reach the sections below them, and blocks of one name are joined", () => {
  const document = ["# Doc", block("toml", "a"), "## One", block("python", "# x"), block("python", "y"), "## Two"];
  const cases = readCases([...document, "Known bug: why.", block("pyi lib.pyi")].join("\n"));
  expect(cases.map(({ title, files, isKnownBug }) => [title, Object.keys(files), isKnownBug])).toEqual([
    ["One", ["narrowgate.toml", "main.py"], false],
    ["Two", ["narrowgate.toml", "lib.pyi"], true],
  ]);
  expect(cases[0].files["main.py"].map(({ text }) => text)).toEqual(["# x", "y"]);
});

test("each marker claims one finding", () => {
  const findings = [finding(1, "error", "index", 'no "a"'), finding(1, "error", "index", "b")];
  expect(run(['x  # error: index  # error: index "no "a""'], findings)).toEqual([]);
  expect(run(["x  # error: index"], findings)).toEqual(["line 3: unexpected error[index] b"]);
  expect(run(["x  # warning: index"], [])).toEqual(["line 3: missing # warning: index"]);
});

test("a revealed type must match exactly, and may be stated on the line above", () => {
  const findings = [finding(2, "note", "reveal-type", 'Revealed type is "int | None"')];
  expect(run(["# revealed: int | None", "x"], findings)).toEqual([]);
  expect(run(["", "x  # revealed: int"], findings)).toEqual([
    "line 4: missing # revealed: int",
    'line 4: Revealed type is "int | None"',
  ]);
});
