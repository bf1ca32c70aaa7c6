import { readFileSync, symlinkSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { BUNDLE, check, narrowgate, ROOT, runProgram, temporaryFolder } from "../support/programs.mjs";
import { TestRepository } from "../support/repository.mjs";
import { BREAKING, HARMLESS, SHOP } from "../support/shop.mjs";

const gate = (before, change, ...args) =>
  check(TestRepository.of(before).write(change).folder, "--base", "HEAD", ...args);

describe.concurrent("check --base", () => {
  test("blames the declaration that broke an untouched file, since the merge base", async () => {
    const repository = TestRepository.of(SHOP);
    repository.git("branch", "feature");
    repository.commit({ "shop/old.py": "" });
    repository.git("checkout", "--quiet", "feature");
    repository.commit(BREAKING);
    const report = await check(repository.folder, "--base", "main");
    expect(report).toMatchObject({ status: 1, fresh: ["shop/cart.py:5"], summary: { filesChecked: 2, filesTotal: 4 } });
    expect(report.diagnostics[0].related.at(-1)).toMatchObject({ path: "shop/price.py", line: 1, column: 5 });
  });

  test("checks one file for an edit inside a body, and leaves the index alone", async () => {
    const repository = TestRepository.of(SHOP).write(HARMLESS);
    utimesSync(join(repository.folder, "shop/old.py"), 1, 1);
    const index = repository.read(".git/index");
    expect(await check(repository.folder, "--base", "HEAD")).toMatchObject({ status: 0, summary: { filesChecked: 1 } });
    expect(repository.read(".git/index")).toBe(index);
  });

  test("passes a change that touches no Python file", async () => {
    expect(await gate(SHOP, { "README.md": "Hello" })).toMatchObject({ status: 0, summary: { filesChecked: 0 } });
  });

  test("ignore_missing_imports does not excuse a module that the change removes", async () => {
    const before = {
      "mypy.ini": "[mypy]\nignore_missing_imports = True\n",
      "tools.py": "",
      "shop/__init__.py": "",
      "shop/price.py": "rate = 1\n",
      "shop/cart.py": "import absent, shop.price_list\nimport tools\ndef f() -> None:\n    from .price import rate\n",
      "shop/old.py": "import tools  # type: ignore\n",
    };
    const report = await gate(before, { "tools.py": null, "shop/price.py": null });
    expect(report).toMatchObject({ status: 1, fresh: ["shop/cart.py:2", "shop/cart.py:4"] });
  });

  test("counts what was fixed in an untouched file", async () => {
    expect((await gate({ ...SHOP, ...BREAKING }, SHOP)).fixed).toMatchObject([{ path: "shop/cart.py", line: 5 }]);
  });

  test.for([
    ["a deleted module", { "shop/price.py": null }, "shop/cart.py:1"],
    ["an added stub", { "shop/price.pyi": "def total(count: int) -> str: ...\n" }, "shop/cart.py:5"],
  ])("sees %s", async ([, change, place]) => {
    expect(await gate(SHOP, change)).toMatchObject({ status: 1, fresh: [place] });
  });

  test("fails an import of a deleted top-level module, even with no environment", async () => {
    const report = await gate({ "tools.py": "x = 1\n", "app.py": "import tools\n" }, { "tools.py": null });
    expect(report).toMatchObject({ status: 1, fresh: ["app.py:1"] });
  });

  test("sees a changed import layout, and does not block a stricter rule", async () => {
    const settings = (folder) => `extra-paths = ["${folder}"]\n`;
    const before = {
      "a/lib.py": "x = 1\n",
      "b/lib.py": "x = ''\n",
      "app.py": "import os\nfrom lib import x\ny: int = x\n",
    };
    const change = { "narrowgate.toml": `${settings("b")}[rules]\nunused-import = "error"\n` };
    const report = await gate({ ...before, "narrowgate.toml": settings("a") }, change);
    expect(report.fresh).toEqual(["app.py:3"]);
    expect(report.diagnostics.at(-1).related.at(-1).path).toBe("narrowgate.toml");
  });

  test("sees a change to a file that a package's settings extend", async () => {
    const before = {
      "api/narrowgate.toml": 'extends = "../common.toml"\n',
      "api/app.py": "import tomllib\n",
      "common.toml": 'python-version = "3.12"\n',
    };
    expect((await gate(before, { "common.toml": 'python-version = "3.10"\n' })).fresh).toEqual(["api/app.py:1"]);
  });

  test("reads the base's files through an editable install", async () => {
    const repository = TestRepository.of({
      ".gitignore": ".venv\n",
      "lib/code/pricing.py": SHOP["shop/price.py"],
      "app.py": "from pricing import total\nx: int = total(1)\n",
    });
    repository.write({
      ".venv/pyvenv.cfg": "version = 3.12.1\n",
      ".venv/lib/python3.12/site-packages/pricing.pth": `${repository.folder}/lib/code\n`,
      "lib/code/pricing.py": BREAKING["shop/price.py"],
    });
    expect((await check(repository.folder, "--base", "HEAD")).fresh).toEqual(["app.py:2"]);
  });

  test.skipIf(process.platform === "win32")("follows a change through a link inside the repository", async () => {
    const repository = TestRepository.of({ ...SHOP, "app.py": "from alias import total\nx: int = total(1)\n" });
    symlinkSync("shop/price.py", join(repository.folder, "alias.py"));
    repository.commit();
    expect((await check(repository.write(BREAKING).folder, "--base", "HEAD")).fresh).toEqual([
      "app.py:2",
      "shop/cart.py:5",
    ]);
  });

  test("says how a change makes the check see less", async () => {
    const kept = "a: int = ''  # type: ignore\n";
    const repository = TestRepository.of({ ...SHOP, "shop/quiet.py": kept, "legacy/a.py": "" }).write({
      "narrowgate.toml": 'exclude = ["legacy"]\n[rules]\narg-type = "off"\n',
      "shop/quiet.py": `b: int = ''  # narrowgate: ignore[assignment]\n\n${kept}`,
    });
    await narrowgate(repository.folder, "baseline");
    const { status, stdout } = await narrowgate(repository.folder, "check", "--base", "HEAD");
    expect(status).toBe(0);
    expect(stdout.match(/(?<=^review: ).*/gm)).toEqual([
      "Adds 1 ignore comment: shop/quiet.py:1",
      "Adds 1 finding to the baseline file: narrowgate-baseline.jsonl",
      "Excludes 1 file from the check: legacy/a.py",
      'Relaxes the rule "arg-type" from error to off in 5 files',
    ]);
  });

  test("equals --all on random edits", async () => {
    const args = [join(ROOT, "tests/checker/impact/compare-runs.mjs"), join(ROOT, "examples/shop"), "--edits", "3"];
    const run = await runProgram(process.execPath, [...args, "--cli", join(BUNDLE, "cli.js")], ROOT);
    expect(run.stdout).toContain("0 of 3 changes differ");
  });
});

describe.concurrent("the baseline file", () => {
  const FILE = "narrowgate-baseline.jsonl";

  test("is stable, survives rewording, and is pruned without taking in new findings", async () => {
    const repository = TestRepository.of({ ...SHOP, "shop/older.py": "def f() -> str:\n    return 1\n" });
    await narrowgate(repository.folder, "baseline");
    const written = repository.read(FILE);
    const records = written.trim().split("\n").map(JSON.parse);
    expect(records).toMatchObject([{ version: 1 }, { path: "shop/old.py" }, { scope: "f", rule: "return-value" }]);
    await narrowgate(repository.write({ "shop/old.py": `\n\n${SHOP["shop/old.py"]}` }).folder, "baseline");
    expect(repository.read(FILE)).toBe(written);

    const reworded = records.map((it) => (it.about ? { ...it, message: "Other words", about: it.about.slice(1) } : it));
    repository.write({ [FILE]: reworded.map((it) => `${JSON.stringify(it)}\r\n`).join(""), "shop/older.py": "" });
    expect(await check(repository.folder)).toMatchObject({ status: 0, summary: { known: 1, fixed: 1 } });
    await narrowgate(repository.write(BREAKING).folder, "baseline", "--prune");
    expect(repository.read(FILE).match(/shop\/\w+\.py/g)).toEqual(["shop/old.py"]);
  });

  test.for([
    ["", "does not start with"],
    ['{"version":2}\n', "upgrade Narrowgate"],
    ['{"version":1}\n<<<<<<< HEAD\n', "merge conflict at line 2"],
    ['{"version":1}\n{"path":', "not valid JSON at line 2"],
    ['{"version":1}\n{"path":"a.py"}', "incomplete finding at line 2"],
  ])("%j is refused", async ([text, reason]) => {
    const run = await narrowgate(TestRepository.of({ ...SHOP, [FILE]: text }).folder, "check", "--fail-on", "never");
    expect(run).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(reason) });
  });
});

describe.concurrent("the command line", () => {
  test.for([
    [["check", "--bass", "main"], "--bass"],
    [["check", "--format", "xml"], "use text, json"],
    [["check", "--jobs", "0"], "--jobs"],
    [["check", "--base", "nowhere"], '"nowhere" was not found'],
    [["check", "--base=--output=x"], "is not a git ref"],
    [["check", "--baseline", "absent.jsonl"], "does not exist"],
    [["check", "--output", "shop"], "it is a folder"],
    [["baseline", "--prune"], "no baseline file"],
    [["explain", "arg-typ"], "arg-type"],
    [["chek"], "use check"],
  ])("%j ends with status 2 and one sentence", async ([args, reason]) => {
    const { status, stdout, stderr } = await narrowgate(TestRepository.of(SHOP).folder, ...args);
    expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
    expect(stderr.replace(/^Settings.*\n/, "").split("\n")).toEqual([expect.stringContaining(reason), ""]);
  });

  test("a folder without Python files is no pass", async () => {
    expect(await narrowgate(temporaryFolder(), "check")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("No Python"),
    });
  });

  test("--fail-on decides which findings fail, and --output takes the report", async () => {
    const { folder } = TestRepository.of(SHOP);
    const flags = ["check", "--rule", "assignment=warning", "--format", "github", "--output", "out/report.txt"];
    expect(await narrowgate(folder, ...flags)).toMatchObject({ status: 0, stdout: "" });
    expect((await narrowgate(folder, ...flags, "--fail-on", "warning")).status).toBe(1);
    expect(readFileSync(join(folder, "out/report.txt"), "utf8")).toMatch(/^::warning .*file=shop\/old\.py,line=1,/);
  });

  test("rules and explain show the catalogue", async () => {
    expect((await narrowgate(ROOT, "rules")).stdout).toMatch(/^ {2}arg-type +error /m);
    expect((await narrowgate(ROOT, "explain", "arg-type")).stdout).toMatch(
      /Example:[\s\S]+Fix:[\s\S]+reportArgumentType/,
    );
  });
});
