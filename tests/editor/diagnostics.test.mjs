import { spawn } from "node:child_process";
import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { BUNDLE, check, narrowgate, temporaryFolder, VARIABLES } from "../action/support/programs.mjs";
import { TestRepository } from "../action/support/repository.mjs";
import { PULLING } from "./support/client.mjs";
import { eventually, launchServer, summary } from "./support/server.mjs";

const OLD = 'def old() -> int:\n    return "old"\n';
const NEW = 'def new() -> int:\n    return "new"\n';
const RATE = "def rate(count: int) -> int:\n    return count\n";
const FILES = {
  ".gitignore": ".venv\n",
  ".venv/pyvenv.cfg": "version = 3.12.0\n",
  ".venv/lib/python3.12/site-packages/present.py": "",
  "legacy.py": OLD,
  "prices.py": RATE,
  "cart.py": "from prices import rate\nrate(1)\n",
};

describe("on a branch", () => {
  let repository;
  let client;
  beforeAll(async () => {
    repository = TestRepository.of(FILES);
    repository.git("checkout", "--quiet", "-b", "feature");
    client = await launchServer(repository.folder, "--stdio").start();
  });

  async function pushedFor(name, text) {
    await client.edit(name, text);
    return client.pushed(name);
  }

  test("a known finding is a hint and a new one an error, in unsaved text", async () => {
    expect(client.capabilities.diagnosticProvider).toBeUndefined();
    expect(summary(await pushedFor("legacy.py"))).toEqual(["2 hint return-value"]);
    expect(summary(await pushedFor("legacy.py", NEW + OLD))).toEqual(["2 error return-value", "4 hint return-value"]);
  });

  test("a finding stays known when its code moves to another file", async () => {
    await client.edit("legacy.py", "");
    expect(summary(await pushedFor("moved.py", NEW + OLD))).toEqual(["2 error return-value", "4 hint return-value"]);
    await client.close("legacy.py");
    await eventually(client, "moved.py").toEqual(["2 error return-value", "4 error return-value"]);
    await client.close("moved.py");
    await eventually(client, "moved.py").toEqual([]);
  });

  test("an edit elsewhere, in the editor or on disk, breaks an open file", async () => {
    expect(await pushedFor("cart.py")).toEqual([]);
    await client.edit("prices.py", RATE.replace("count: int", "count: str"));
    await eventually(client, "cart.py").toEqual(["2 error arg-type"]);
    await client.close("prices.py");
    await eventually(client, "cart.py").toEqual([]);
    repository.write({ "prices.py": null });
    await eventually(client, "cart.py").toEqual(["1 error import-not-found"]);
    repository.write({ "prices/__init__.py": RATE });
    await eventually(client, "cart.py").toEqual([]);
  });

  test("columns count UTF-16 units, whatever the file's encoding", async () => {
    expect((await pushedFor("text.py", 'x = "😀é" + missing\r\n'))[0].range.start).toEqual({ line: 0, character: 12 });
    expect((await pushedFor("text.py", '# coding: latin-1\nx = "é" + missing\n'))[0].range.start).toEqual({
      line: 1,
      character: 10,
    });
  });

  test("unreachable and deprecated code carry their tags", async () => {
    const text = `from typing_extensions import deprecated
@deprecated("Use another.")
def old() -> None: ...
def f(x: int) -> None:
    old()
    if x is None:
        print(1)
        print(2)
`;
    const found = (await pushedFor("tags.py", text)).filter(({ tags }) => tags);
    expect(found.map(({ range, tags, severity }) => [range.start.line, range.end.line, tags, severity])).toEqual([
      [6, 7, [1], 4],
      [4, 4, [2], 4],
    ]);
    const strict = await pushedFor("tags.py", `${text}# narrowgate: deprecated=error\n`);
    expect(strict.filter(({ tags }) => tags?.[0] === 2).map(({ severity }) => severity)).toEqual([1]);
  });

  test("a buffer without a file is checked", async () => {
    expect(summary(await pushedFor("untitled:Untitled-1", NEW))).toEqual(["2 error return-value"]);
  });

  test("a package that is installed is noticed", async () => {
    expect(summary(await pushedFor("uses.py", "import absent\n"))).toEqual(["1 error import-not-found"]);
    const folder = ".venv/lib/python3.12/site-packages/absent";
    repository.write({ [`${folder}/__init__.py`]: "", [`${folder}/py.typed`]: "" });
    await eventually(client, "uses.py").toEqual([]);
  });

  test("settings are noticed, and broken ones are named until they are mended", async () => {
    await pushedFor("legacy.py", NEW + OLD);
    repository.write({ "narrowgate.toml": "[rules" });
    await client.until(() => client.shown.some((message) => message.includes("narrowgate.toml")));
    repository.write({ "narrowgate.toml": '[rules]\nreturn-value = "warning"\n' });
    await eventually(client, "legacy.py").toEqual(["2 warning return-value", "4 hint return-value"]);
    repository.write({ "narrowgate.toml": 'exclude = ["legacy.py"]\n' });
    await eventually(client, "legacy.py").toEqual([]);
    repository.write({ "narrowgate.toml": null });
    await eventually(client, "legacy.py").toEqual(["2 error return-value", "4 hint return-value"]);
  });

  test("the editor's settings choose the base, or show everything", async () => {
    const configure = (narrowgate) => client.notify("workspace/didChangeConfiguration", { settings: { narrowgate } });
    repository.commit({ "legacy.py": NEW + OLD });
    await configure({ base: "HEAD" });
    await eventually(client, "legacy.py").toEqual(["2 hint return-value", "4 hint return-value"]);
    await configure({ base: "nowhere" });
    await client.until(() => client.shown.some((message) => message.includes('"nowhere" was not found')));
    await configure({});
    await eventually(client, "legacy.py").toEqual(["2 error return-value", "4 hint return-value"]);
    await configure({ showAll: true });
    await eventually(client, "legacy.py").toEqual(["2 error return-value", "4 error return-value"]);
    await configure({});
    await eventually(client, "legacy.py").toEqual(["2 error return-value", "4 hint return-value"]);
  });

  test("the base follows the branches", async () => {
    repository.git("branch", "--force", "main", "feature");
    await eventually(client, "legacy.py").toEqual(["2 hint return-value", "4 hint return-value"]);
    repository.git("checkout", "--quiet", "-b", "earlier", "HEAD~");
    await eventually(client, "legacy.py").toEqual(["2 error return-value", "4 hint return-value"]);
    expect(client.log.filter(({ type }) => type === 1)).toEqual([]);
    expect(await client.stop()).toBe(0);
  });
});

test("a client that pulls gets what `check` gives, and is told when to pull again", async () => {
  const files = new TestRepository().write({ ...FILES, "legacy.py": `${OLD}reveal_type(old)\n` });
  const link = join(temporaryFolder(), "link");
  symlinkSync(files.folder, link);
  const client = await launchServer(link).start({ capabilities: PULLING });
  const { diagnostics } = await check(files.folder);
  expect(
    (await client.pull("legacy.py")).map(({ range, code, message }) => [
      range.start.line + 1,
      range.start.character + 1,
      code,
      message,
    ]),
  ).toEqual(diagnostics.map(({ line, column, rule, message }) => [line, column, rule, message]));
  await client.edit("legacy.py");
  expect(summary(await client.pull("legacy.py"))).toEqual(["2 error return-value", "3 note reveal-type"]);

  await narrowgate(files.folder, "baseline");
  await client.until(() => client.refreshes > 0);
  expect(summary(await client.pull("legacy.py"))[0]).toBe("2 hint return-value");
  expect(client.published.size).toBe(0);
  client.process.stdin.end();
  expect(await client.exited).toBe(1);
});

test("a renamed file keeps its known findings, and settings are asked for where the client offers them", async () => {
  const repository = TestRepository.of(FILES);
  repository.git("branch", "--move", "trunk");
  repository.write({ "legacy.py": null, "renamed.py": OLD });
  const client = launchServer(repository.folder);
  await expect(client.pull("renamed.py")).rejects.toMatchObject({ code: -32002 });
  client.settings.narrowgate = { base: "trunk" };
  await client.start({ capabilities: { workspace: { configuration: true } } });
  await client.edit("renamed.py");
  expect(summary(await client.pushed("renamed.py"))).toEqual(["2 hint return-value"]);
});

test("`check --watch` reports again after each change, and outlasts bad settings", async () => {
  const repository = TestRepository.of(FILES);
  const args = [join(BUNDLE, "cli.js"), "check", "--watch", "--base", "main"];
  const watch = spawn(process.execPath, args, { cwd: repository.folder, env: VARIABLES });
  onTestFinished(() => watch.kill());
  let output = "";
  for (const stream of [watch.stdout, watch.stderr]) {
    stream.on("data", (chunk) => {
      output += chunk;
    });
  }
  const after = async (change, expected) => {
    output = "";
    change();
    await expect.poll(() => output, { timeout: 20_000, interval: 10 }).toMatch(expected);
  };
  await after(() => {}, /Watching for changes/);
  await after(
    () => repository.write({ "prices.py": RATE.replace("count: int", "count: int, more: int") }),
    /call-arg\] cart\.py:2/,
  );
  await after(() => repository.write({ "added.py": NEW }), /added\.py:2/);
  await after(() => repository.write({ "narrowgate.toml": "[rules" }), /narrowgate: .*narrowgate\.toml/);
  await after(() => repository.write({ "narrowgate.toml": null, "deep/er/more.py": NEW }), /deep\/er\/more\.py:2/);
  await after(() => repository.commit(), /No new/);
});

test.for([
  [["check", "--watch", "--base", "nowhere"], /"nowhere" was not found/],
  [["check", "--watch", "--results", "mypy.txt"], /leave out --results/],
  [["server", "src"], /takes no paths/],
])("%s is refused", async ([args, reason]) => {
  expect(await narrowgate(TestRepository.of(FILES).folder, ...args)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(reason),
  });
});

test.for(["cli.js", "check-program.js", "main.js", "main-program.js"])(
  "%s holds neither the server nor the watcher",
  (name) => {
    const code = readFileSync(join(BUNDLE, name), "utf8");
    expect(
      ["textDocument/", "cannot be watched", "no path leads past", "is not a valid Python name"].filter((text) =>
        code.includes(text),
      ),
    ).toEqual([]);
  },
);
