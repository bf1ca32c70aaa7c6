import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { loadEntry, saveEntry } from "../../../action/cache/entries.ts";
import { BUNDLE, check, narrowgate, runProgram, temporaryFolder } from "../support/programs.mjs";
import { TestRepository } from "../support/repository.mjs";
import { BREAKING, SHOP } from "../support/shop.mjs";
import { pullRequest, runAction, startGitHub } from "../support/workflow.mjs";

const PROJECT = {
  "price.py": "def total(count: int) -> int:\n    return count\n",
  "cart.py": 'from price import total\n\ntotal("two")\n',
  "other.py": "def size() -> int:\n    return 1\n",
};
const MARK = "From the cache";

const filesIn = (folder, ending) => readdirSync(folder).filter((name) => name.endsWith(ending));

function setUp(files = PROJECT) {
  const [repository, folder] = [TestRepository.of(files), temporaryFolder()];
  const entry = () => join(folder, filesIn(folder, ".findings")[0]);
  return {
    repository,
    folder,
    entry,
    run: (...args) => check(repository.folder, "--cache-dir", folder, ...args),
    plain: (...args) => check(repository.folder, "--no-cache", ...args),
    /** Rewords the stored findings, so that a run shows whether it used them. */
    mark() {
      const { key } = JSON.parse(
        readFileSync(entry(), "utf8")
          .split("\n")[1]
          .replace(/\]\}[^\]]*$/, "]}"),
      );
      const snapshot = loadEntry(folder, key);
      for (const finding of [...snapshot.findings.values()].flat()) finding.message = MARK;
      saveEntry(folder, key, snapshot);
    },
  };
}

const isReused = ({ diagnostics }) => diagnostics.some(({ message }) => message === MARK);

describe.concurrent("the cache", () => {
  test("is used until an edit reaches a file", async () => {
    const { repository, run, plain, mark } = setUp();
    await run();
    mark();
    repository.write({ "notes.md": "", "other.py": "def size() -> int:\n    return 2\n", "__pycache__/other.pyc": "" });
    expect(isReused(await run())).toBe(true);
    expect(isReused(await plain())).toBe(false);
    repository.write({ "price.py": "def total(count: str) -> str:\n    return count\n" });
    expect((await run()).diagnostics).toEqual([]);
  });

  test("keeps the findings of a file that never read a changed signature", async () => {
    const { repository, run, mark } = setUp();
    await run();
    mark();
    repository.write({ "other.py": "def size(unit: str) -> int:\n    return 1\n" });
    expect(isReused(await run())).toBe(true);
  });

  test.for([
    ["an option", {}, ["--python-version", "3.10"]],
    ["new settings", { "narrowgate.toml": 'preset = "basic"\n' }, []],
    ["a directive in an imported file", { "price.py": `# mypy: implicit-optional\n${PROJECT["price.py"]}` }, []],
    [
      "a new environment",
      { ".venv/pyvenv.cfg": "version = 3.12.1\n", ".venv/lib/python3.12/site-packages/a.py": "" },
      [],
    ],
  ])("is not used after %s", async ([, files, args]) => {
    const { repository, run, mark } = setUp();
    await run();
    mark();
    repository.write(files);
    const report = await run(...args);
    expect([report.fresh, isReused(report)]).toEqual([["cart.py:3"], false]);
  });

  test("does not keep a suggestion that a new name outdates", async () => {
    const { repository, run, plain } = setUp({ "price.py": "", "cart.py": "discount()\n" });
    await run();
    repository.write({ "price.py": "def discount() -> None: ...\n" });
    const { diagnostics } = await run();
    expect(diagnostics).toEqual((await plain()).diagnostics);
    expect(diagnostics[0].suggestion).toBe("from price import discount");
  });

  test.for([
    ["is empty", () => ""],
    ["is cut short", (text) => text.slice(0, 200)],
    ["has another message", (text) => text.replace("assignable", "acceptable")],
    ["has other sources", (text) => text.replace("count: int", "count: str")],
    ["is something else", () => '{"findings": []}\n'],
  ])("is passed over where its entry %s", async ([, damage]) => {
    const { repository, run, plain, entry } = setUp();
    await run();
    writeFileSync(entry(), damage(readFileSync(entry(), "utf8")));
    repository.write({ "price.py": "def total(count: str) -> int:\n    return count\n" });
    expect((await run()).diagnostics).toEqual((await plain()).diagnostics);
  });

  test("compiles the program again where the compiled form is damaged", async () => {
    const { run, folder } = setUp();
    await run();
    const path = join(folder, filesIn(folder, ".code")[0]);
    const damaged = readFileSync(path).fill(7, 5000, 50_000);
    writeFileSync(path, damaged);
    expect((await run()).fresh).toEqual(["cart.py:3"]);
    expect(readFileSync(path).equals(damaged)).toBe(false);
  });

  test("does not take another project's entry", async () => {
    const [one, other] = [setUp(), setUp({ ...PROJECT, "cart.py": "" })];
    await Promise.all([one.run(), other.run()]);
    writeFileSync(one.entry(), readFileSync(other.entry()));
    expect((await one.run()).fresh).toEqual(["cart.py:3"]);
  });

  test("serves several runs at once", async () => {
    const { run, folder } = setUp();
    const reports = await Promise.all([run(), run(), run(), run()]);
    expect([...reports, await run()].map(({ fresh }) => fresh)).toEqual(Array(5).fill(["cart.py:3"]));
    expect([filesIn(folder, ".findings").length, filesIn(folder, ".tmp")]).toEqual([1, []]);
  });

  test("drops its oldest entries, and nothing that is not its own", async () => {
    const { run, folder } = setUp();
    const old = Array.from({ length: 250 }, (_, index) => `${String(index).padStart(27, "a")}.findings`);
    for (const name of [...old, "notes.txt"]) {
      writeFileSync(join(folder, name), "");
      utimesSync(join(folder, name), 1000, 1000);
    }
    await run();
    expect(filesIn(folder, ".findings")).toHaveLength(200);
    expect(readdirSync(folder)).toContain("notes.txt");
  });

  test("is never inside the repository, even through a link", async () => {
    const { repository, folder } = setUp();
    mkdirSync(join(repository.folder, "kept"));
    symlinkSync(join(repository.folder, "kept"), join(folder, "link"));
    for (const inside of ["kept/cache", join(folder, "link/cache")]) {
      const { fresh, stderr } = await check(repository.folder, "--cache-dir", inside);
      expect(stderr).toContain("is inside the checked project");
      expect(fresh).toEqual(["cart.py:3"]);
    }
    expect(readdirSync(join(repository.folder, "kept"))).toEqual([]);
  });

  test("costs no verdict where it cannot be written", async () => {
    const { repository, folder } = setUp();
    writeFileSync(join(folder, "file"), "");
    const { status, stderr } = await narrowgate(repository.folder, "check", "--cache-dir", join(folder, "file/cache"));
    expect(status).toBe(1);
    expect(stderr).toContain("the cache was not saved");
  });

  test("lies in the user's cache folder, unless it is turned off", async () => {
    const { repository, folder } = setUp();
    const run = (...args) =>
      runProgram(process.execPath, [join(BUNDLE, "cli.js"), "check", ...args], repository.folder, {
        XDG_CACHE_HOME: folder,
      });
    await run("--no-cache");
    expect(readdirSync(folder)).toEqual([]);
    await run();
    expect(readdirSync(join(folder, "narrowgate"))).not.toEqual([]);
  });

  test("is kept by the action only where the workflow names a folder", async (context) => {
    const [github, folder] = [await startGitHub(context), temporaryFolder()];
    const event = { ...pullRequest(SHOP, BREAKING), variables: { XDG_CACHE_HOME: folder } };
    const { outputs } = await runAction(github, event);
    expect(readdirSync(folder)).toEqual([]);
    for (const _run of ["cold", "warm"]) {
      const { new: fresh, known } = (await runAction(github, event, { "cache-dir": join(folder, "named") })).outputs;
      expect([fresh, known]).toEqual([outputs.new, outputs.known]);
    }
    expect(existsSync(join(folder, "named"))).toBe(true);
  });
});
