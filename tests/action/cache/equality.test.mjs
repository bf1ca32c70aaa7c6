// Cached, threaded and plain runs agree while a project, its packages and its settings change.
// NARROWGATE_CACHE_EDITS sets the number of steps.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { watch } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runGate } from "../../../action/gate/gate.ts";
import { randomEdit, seededPicker } from "../../checker/impact/edits.mjs";
import { generateProject } from "../../checker/impact/generated-project.mjs";
import { BUNDLE, check, temporaryFolder, VARIABLES } from "../support/programs.mjs";
import { TestRepository } from "../support/repository.mjs";

const STEPS = Number(process.env.NARROWGATE_CACHE_EDITS ?? 12);
const EDITS_BEFORE_UNDO = 9;
const PACKAGE = ".venv/lib/python3.12/site-packages/rates.py";
const SURROUNDINGS = {
  [PACKAGE]: [undefined, "RATE = 1\n", 'RATE = "high"\n'],
  "narrowgate.toml": [undefined, 'preset = "strict"\n', '[rules]\narg-type = "warning"\n'],
};

function nextVersion(project, files, step, pick) {
  if (step % 4 === 0) {
    const path = pick(Object.keys(SURROUNDINGS));
    const text = pick(SURROUNDINGS[path].filter((other) => other !== files.get(path)));
    const changed = new Map(files);
    if (text === undefined) changed.delete(path);
    else changed.set(path, text);
    return { files: changed, description: `${path}: ${text}` };
  }
  return step % (EDITS_BEFORE_UNDO + 1) === 0 ? { files: project, description: "undo" } : randomEdit(files, pick);
}

async function findingsIn(cwd, cache) {
  const { findings } = await runGate({ cwd, paths: [], failOn: "error", jobs: 1, cache, log() {} }, null);
  return findings.map(({ identify, ...finding }) => finding);
}

/** Kills a run as soon as it starts to write. */
async function killWhileSaving(cwd, folder) {
  const args = [join(BUNDLE, "cli.js"), "check", "--cache-dir", folder];
  const run = spawn(process.execPath, args, { cwd, env: VARIABLES, stdio: "ignore" });
  const watcher = watch(folder, () => run.kill("SIGKILL"));
  await once(run, "exit");
  watcher.close();
}

test("no lever changes a finding", { timeout: STEPS * 20_000 }, async () => {
  const pick = seededPicker(15);
  const project = new Map([
    ...generateProject(pick),
    ["users/rated.py", "from rates import RATE\n\nRATE + 1\n"],
    [".venv/pyvenv.cfg", "version = 3.12.1\n"],
    [".venv/lib/python3.12/site-packages/placeholder.pth", ""],
  ]);
  const repository = TestRepository.of(Object.fromEntries(project));
  const [own, threaded] = [temporaryFolder(), temporaryFolder()];
  const brief = ({ path, line, column, rule, message, suggestion }) =>
    `${path.replace(`${repository.folder}/`, "")}:${line}:${column} ${rule} ${message} ${suggestion ?? null}`;
  let files = project;
  for (let step = 1; step <= STEPS; step++) {
    const { files: edited, description } = nextVersion(project, files, step, pick);
    const touched = [...new Set([...files.keys(), ...edited.keys()])].filter(
      (path) => files.get(path) !== edited.get(path),
    );
    repository.write(Object.fromEntries(touched.map((path) => [path, edited.get(path) ?? null])));
    files = edited;
    if (step % 5 === 0) await killWhileSaving(repository.folder, threaded);

    const plain = await findingsIn(repository.folder);
    expect(await findingsIn(repository.folder, { folder: own, isNamed: true }), description).toEqual(plain);
    const { diagnostics } = await check(repository.folder, "--jobs", "2", "--cache-dir", threaded);
    expect(diagnostics.map(brief).sort(), description).toEqual(plain.map(brief).sort());
  }
});
