import { describe, expect, test } from "vitest";
import { regionOf } from "../../../action/results/columns.ts";
import { parseReport } from "../../../action/results/formats.ts";
import { check, narrowgate } from "../support/programs.mjs";
import { TestRepository } from "../support/repository.mjs";
import outputs from "./recorded/outputs.json";
import { VERSIONS } from "./recorded/versions.mjs";

const FLAGS = ["--results", "head.txt", "--base-results", "base.txt"];

function repositoryWith({ base, head }) {
  return TestRepository.of({ "app.py": VERSIONS.base }).write({
    "app.py": VERSIONS.head,
    "base.txt": base,
    "head.txt": head,
  });
}

describe.concurrent("another checker's output", () => {
  test.for(Object.keys(outputs))("%s", async (command) => {
    const report = await check(repositoryWith(outputs[command]).folder, "--base", "HEAD", ...FLAGS);
    expect(report).toMatchObject({ status: 1, fresh: ["app.py:5"], summary: { known: 1, fixed: 0 } });
    const columns = command === "mypy app.py" ? { column: 1, endColumn: 28 } : { column: 22, endColumn: 27 };
    expect(report.diagnostics[0]).toMatchObject({ ...columns, rule: expect.stringMatching(/arg/i) });
  });

  test("is compared by its messages where there is no base commit", async () => {
    const report = await check(repositoryWith(outputs["ty check --output-format gitlab app.py"]).folder, ...FLAGS);
    expect(report).toMatchObject({ fresh: ["app.py:5"], summary: { known: 1 } });
  });

  test("can be listed in a baseline file", async () => {
    const repository = repositoryWith(outputs["mypy app.py"]).write({ "app.py": VERSIONS.base });
    await narrowgate(repository.folder, "baseline", "--results", "base.txt");
    const report = await check(repository.write({ "app.py": VERSIONS.head }).folder, "--results", "head.txt");
    expect(report.fresh).toEqual(["app.py:5"]);
  });

  test("ends with status 2 when it shows a crash", async () => {
    const { folder } = repositoryWith({ base: "\n", head: "app.py:1: error: INTERNAL ERROR -- Please report\n" });
    const run = await narrowgate(folder, "check", "--fail-on", "never", ...FLAGS);
    expect(run).toMatchObject({ status: 2, stderr: expect.stringContaining("mypy did not finish") });
  });
});

test.for(["\n", "Success: no issues found in 3 source files\n", "All checks passed!\n", "[]", '{"errors":[]}'])(
  "%j is a clean run",
  (text) => expect(parseReport(text).findings).toEqual([]),
);

test.for([
  ["", /empty/],
  ["bash: mypy: command not found\n", /no known format/],
  ['{\n  "version": "1.1", "generalDiagnostics": [{"file": "a.py",', /cut short/],
  ['{"file": "a.py", "line": 1, "col', /cut short/],
  ["a.py:1: error: Bad  [syntax]\nFound 1 error in 1 file (errors prevented further checking)\n", /did not finish/],
  [
    '{"file": "a.py", "line": 1, "column": 7, "message": "Bad", "code": "syntax", "severity": "error"}',
    /did not finish/,
  ],
  ['{"file": "a.py", "line": -1, "message": "Duplicate module", "code": null, "severity": "error"}', /did not finish/],
  ["a.py:1: error: Bad  [misc]\nFound 2 errors in 1 file (checked 1 source file)\n", /count 2 errors but show 1/],
  ['[{"check_name": "io", "description": "io: No such file", "severity": "major"}]', /did not finish/],
  ['{"generalDiagnostics": [], "summary": {"filesAnalyzed": 0}}', /did not finish/],
  ['{"file": "a.py", "line": 1, "message": "No parent module", "code": null, "severity": "error"}', /did not finish/],
  ['a.py:1: error: "break" outside loop\n', /did not finish/],
  ["a.py:1: error: No stubs  [import-untyped]\nb.py:2: error: Unexpected EOF  [syntax]\n", /did not finish/],
  ["WARN No python files found under the given path(s)\n[]", /did not finish/],
  ["WARN No python files found under the given path(s)\nAll checks passed!\n", /did not finish/],
  ['{"errors": []}\n{"errors": []}\n', /more than one run/],
  ['Installing\n{\n  "version": "1.1", "generalDiagnostics": [{"file": "a.py",', /cut short/],
  ['{"errors": [{"name": "bad-return"}]}', /without "description"/],
])("%j gives no verdict", ([text, reason]) => expect(() => parseReport(text)).toThrow(reason));

test.for(Object.keys(outputs).filter((command) => /outputjson|gitlab|pyrefly/.test(command)))(
  "lines around the output of %s are passed over",
  (command) => {
    const { head } = outputs[command];
    const text = `{'x86': False, 'risc': False}\n[notice] Installing\n${head.trimEnd()} INFO 2 errors\nA new version is out.\n`;
    expect(parseReport(text)).toEqual(parseReport(head));
  },
);

test.for([
  ["mypy.ini: note: unused section(s): [mypy-gone.*]\n", 0],
  ['a.py:1: error: Syntax error in type comment "int int"  [syntax]\n', 1],
  ["a.py:1: error: Codes are hidden\nFound 1 error in 1 file (checked 1 source file)\n", 1],
])("%j is a finished run of mypy", ([text, count]) => expect(parseReport(text).findings).toHaveLength(count));

test("mypy's notes join their error, and its older versions count bytes", () => {
  const { findings } = parseReport("app.py:1:25: error: Wrong  [arg-type]\napp.py:1:25: note: A hint\n");
  expect(findings).toMatchObject([{ message: "Wrong\nA hint" }]);
  expect(regionOf(findings[0], "mypy", ['label = "é😀"; total("new")'])).toMatchObject({ column: 22, endColumn: 27 });
});
