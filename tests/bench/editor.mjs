// Times the language server beside pyright's and ty's, and checks that it stays lean and right. It needs Python, pip
// and git. `npm run bench -- --work editor` runs it with its defaults.
//
//   node tests/bench/editor.mjs [--only django] [--tools narrowgate,ty] [--modes pull,push] [--picks 20] [--edits 1000]
//                               [--list FILE] [--cache DIR]

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { Client, positionAt } from "../editor/support/client.mjs";
import { pickFunctions } from "./edits.mjs";
import { median } from "./measure.mjs";
import { CLI, install, readProjects } from "./setup.mjs";

const { values: options } = parseArgs({
  options: {
    only: { type: "string", default: "django,sqlalchemy" },
    tools: { type: "string", default: "narrowgate,pyright,ty" },
    modes: { type: "string", default: "pull,push" },
    picks: { type: "string", default: "20" },
    edits: { type: "string", default: "1000" },

    list: { type: "string", default: "../shared/corpus.txt" },
    cache: { type: "string", default: join(tmpdir(), "narrowgate-bench") },
  },
});

const ROUNDS = 3;
const OPEN_FILES = 10;
const ERROR = 1;
const environment = join(options.cache, "env");
const python = join(environment, "bin/python");
const SERVERS = {
  narrowgate: [process.execPath, CLI, "server"],
  pyright: [
    process.execPath,
    fileURLToPath(new URL("../../node_modules/pyright/langserver.index.js", import.meta.url)),
    "--stdio",
  ],
  ty: [join(options.cache, "peers/bin/ty"), "server"],
};

function startServer(name, root, mode) {
  const client = new Client(SERVERS[name], root, { ...process.env, VIRTUAL_ENV: environment });
  client.settings.python = { pythonPath: python };
  const diagnostic = mode === "pull" ? { dynamicRegistration: true } : undefined;
  const textDocument = { diagnostic, publishDiagnostics: { versionSupport: true } };
  return client.start({ capabilities: { textDocument, workspace: { configuration: true } } });
}

/** The method's text with a line added at the start of its body, and the position of that line's end. */
function withLine({ text, body, indent }, line) {
  const edited = `${text.slice(0, body)}${indent}${line}\n${text.slice(body)}`;
  return { text: edited, end: positionAt(edited, body + indent.length + line.length) };
}

async function timed(samples, run) {
  const start = performance.now();
  await run();
  samples.push(performance.now() - start);
}

/** Each edit is another text, and counts only once its error has been reported. */
async function plantError(client, mode, pick, number) {
  const { text, end } = withLine(pick, `planted_${number}: int = "text"; print(self)`);
  const hasError = (diagnostics) => diagnostics.some((it) => it.range.start.line === end.line && it.severity === ERROR);
  void client.edit(pick.name, text);
  assert(
    hasError(await (mode === "pull" ? client.pull(pick.name) : client.pushed(pick.name))),
    `No error in ${pick.name}`,
  );
  return { line: end.line, character: end.character - 2 };
}

async function hover(client, pick, position) {
  assert(await client.ask("hover", pick.name, { position }), `No hover in ${pick.name}`);
}

/** Timed from the keystroke, as a user feels it. */
async function complete(client, pick) {
  const { text, end } = withLine(pick, "self.");
  void client.edit(pick.name, text);
  const list = await client.ask("completion", pick.name, { position: end });
  assert((list.items ?? list).length > 0, `No completion in ${pick.name}`);
}

/** The servers take turns at each method, in both orders, so that slow spells and leftover work fall on all alike. */
async function compare(folder, root, picks, mode) {
  const runs = [];
  for (const name of options.tools.split(",")) {
    runs.push({ name, client: await startServer(name, root, mode), diagnostics: [], hover: [], completion: [] });
  }
  for (const [index, pick] of picks.entries()) {
    for (const { client, ...run } of index % 2 === 0 ? runs : runs.toReversed()) {
      await plantError(client, mode, pick, 0);
      for (let round = 1; round <= ROUNDS; round++) {
        let position;
        await timed(run.diagnostics, async () => {
          position = await plantError(client, mode, pick, round);
        });
        await timed(run.hover, () => hover(client, pick, position));
        await timed(run.completion, () => complete(client, pick));
        await (mode === "pull" ? client.pull(pick.name) : client.pushed(pick.name));
      }
      await client.close(pick.name);
      client.published.delete(pick.name);
    }
  }
  for (const { client } of runs) await client.stop();
  for (const measure of ["diagnostics", "hover", "completion"]) {
    console.log(
      `${folder}, ${mode}, ${measure}: ${runs.map((run) => `${run.name} ${median(run[measure]).toFixed(2)} ms`).join("; ")}`,
    );
  }
}

function residentMegabytes({ process: { pid } }) {
  return Math.round(Number(execFileSync("ps", ["-o", "rss=", "-p", String(pid)], { encoding: "utf8" })) / 1024);
}

async function assertSameAsCheck(client, root, names) {
  for (const name of names) writeFileSync(join(root, name), client.textOf(name));
  const args = [CLI, "check", "--base", "main", "--all", "--format", "json", "--python", python, ...names];
  const { diagnostics } = JSON.parse(
    spawnSync(process.execPath, [...args, "--no-cache"], { cwd: root, maxBuffer: 1 << 30 }).stdout,
  );
  for (const name of names) {
    // What is only faded or struck out is no finding, and has no status.
    const shown = (await client.pull(name)).filter(({ data }) => data);
    assert.deepEqual(
      shown.map(({ range: { start }, code, message, data }) => [
        start.line + 1,
        start.character + 1,
        code,
        message,
        data.status,
      ]),
      diagnostics.filter(({ path }) => path === name).map((it) => [it.line, it.column, it.rule, it.message, it.status]),
    );
  }
  return diagnostics.length;
}

async function endure(folder, root, picks) {
  const open = [...new Map(picks.map((pick) => [pick.name, pick])).values()].slice(0, OPEN_FILES);
  const client = await startServer("narrowgate", root, "pull");
  const sizes = [];
  for (let edit = 1; edit <= Number(options.edits); edit++) {
    const pick = open[edit % open.length];
    if (edit % 7 === 0) await complete(client, pick);
    await hover(client, pick, await plantError(client, "pull", pick, edit));
    if (edit % 100 === 0) sizes.push(residentMegabytes(client));
  }
  const count = await assertSameAsCheck(
    client,
    root,
    open.map(({ name }) => name),
  );
  await client.stop();
  console.log(
    `${folder}, resident after each 100 edits: ${sizes.join(", ")} MB; ${count} diagnostics equal those of check`,
  );
}

install(options.cache, readProjects(options.list));
for (const folder of options.only.split(",")) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "narrowgate-editor-")));
  try {
    cpSync(join(options.cache, "projects", folder, folder), join(root, folder), { recursive: true });
    const git = (...args) =>
      execFileSync("git", ["-c", "user.name=bench", "-c", "user.email=bench@localhost", "-c", "gc.auto=0", ...args], {
        cwd: root,
      });
    git("init", "--quiet", "--initial-branch", "main");
    git("add", "--all");
    git("commit", "--quiet", "--message", "Base");
    const isMethod = ({ text, parenthesis }) => text.startsWith("(self", text.lastIndexOf("(", parenthesis));
    const methods = pickFunctions(root, folder, 3 * Number(options.picks))
      .filter(isMethod)
      .slice(0, Number(options.picks));
    const picks = methods.map((pick) => ({ ...pick, name: relative(root, pick.path) }));
    for (const mode of options.modes.split(",").filter(Boolean)) await compare(folder, root, picks, mode);
    if (Number(options.edits) > 0) await endure(folder, root, picks);
  } finally {
    rmSync(root, { recursive: true });
  }
}
