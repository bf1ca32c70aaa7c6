import { describe, expect, test } from "vitest";
import { notebookOf } from "../../checker/syntax/notebook-support.mjs";
import { check, narrowgate } from "../support/programs.mjs";
import { TestRepository } from "../support/repository.mjs";

const CELLS = ["%matplotlib inline\nfrom prices import total", 'total(2)\nprint("é", "old".size)'];
const PROJECT = { "prices.py": "def total(count: int) -> int: ...\n", "report.ipynb": notebookOf(CELLS) };
const RERUN = {
  "report.ipynb": notebookOf([
    { cell_type: "markdown", source: "# Report" },
    { source: CELLS[0], outputs: [{ output_type: "stream", text: ["one\n", "two\n"] }] },
    "n = 1",
    CELLS[1],
  ]),
};

describe.concurrent("the gate on a notebook", () => {
  test("gives places in the file and in the cell, and shows the code", async () => {
    const { folder } = TestRepository.of(PROJECT);
    const [finding] = (await check(folder)).diagnostics;
    expect(finding).toMatchObject({ path: "report.ipynb", cell: 2, cellLine: 2 });
    const line = PROJECT["report.ipynb"].split("\n")[finding.line - 1];
    expect(line.slice(finding.column - 1, finding.endColumn - 1)).toBe("size");
    const { stdout } = await narrowgate(folder, "check");
    expect(stdout).toContain("(cell 2, line 2)");
    expect(stdout).toMatch(/\| print\("é", "old"\.size\)\n +\| {18}\^{4}\n/);
  });

  test("keeps a finding known when outputs and other cells change", async () => {
    const repository = TestRepository.of(PROJECT);
    await narrowgate(repository.folder, "baseline", "--baseline", "known.jsonl");
    repository.write(RERUN);
    const known = { status: 0, diagnostics: [{ status: "known", cell: 4 }] };
    expect(await check(repository.folder, "--base", "HEAD")).toMatchObject(known);
    expect(await check(repository.folder, "--baseline", "known.jsonl")).toMatchObject(known);
  });

  test("blocks a new fault in a cell, and places a fixed one at the base", async () => {
    const { folder } = TestRepository.of(PROJECT).write({ "report.ipynb": notebookOf([CELLS[0], "", "total('')"]) });
    expect(await check(folder, "--base", "HEAD")).toMatchObject({
      status: 1,
      diagnostics: [{ status: "new", cell: 3, cellLine: 1 }],
      fixed: [{ cell: 2, cellLine: 2 }],
    });
  });

  test("sees a change in a module that it imports", async () => {
    const { folder } = TestRepository.of(PROJECT).write({ "prices.py": "def total(count: str) -> int: ...\n" });
    const { diagnostics } = await check(folder, "--base", "HEAD");
    expect(diagnostics).toMatchObject([{ status: "new", rule: "arg-type", cell: 2 }, { status: "known" }]);
    expect(diagnostics[0].related.at(-1)).toMatchObject({ path: "prices.py", line: 1 });
  });
});
