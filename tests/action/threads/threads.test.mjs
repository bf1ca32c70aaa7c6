import { appendFileSync, cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { generateProject } from "../../bench/generated.mjs";
import { BUNDLE, check, runProgram, temporaryFolder } from "../support/programs.mjs";
import { TestRepository } from "../support/repository.mjs";

const MODULES = 40;

/** A change to one function that every module calls, where each module also has a finding of its own. */
function wideChange() {
  const repository = TestRepository.of({ "price.py": "def total(count: int) -> int:\n    return count\n" });
  generateProject(repository.folder, MODULES * 700);
  for (let index = 0; index < MODULES; index++) {
    const uses = "from price import total\n\ndef old() -> str:\n    return 1\n\ndef use() -> None:\n    total(1)\n";
    appendFileSync(join(repository.folder, `generated/m${index}.py`), uses);
  }
  repository.commit();
  return repository.write({ "price.py": "def total(count: str) -> str:\n    return count\n" });
}

/** Runs a copy of the build in which the other threads start with some code. */
async function withThreadPrelude(prelude, cwd, ...args) {
  const build = temporaryFolder();
  cpSync(BUNDLE, build, { recursive: true });
  writeFileSync(join(build, "thread.js"), `${prelude}\n${readFileSync(join(BUNDLE, "thread.js"), "utf8")}`);
  const command = [join(build, "cli.js"), "check", "--no-cache", "--format", "json", ...args];
  return JSON.parse((await runProgram(process.execPath, command, cwd)).stdout);
}

test("threads share the work of both sides, and one that dies loses nothing", { timeout: 180_000 }, async () => {
  const { folder } = wideChange();
  const { diagnostics, summary } = await check(folder, "--base", "HEAD", "--jobs", "1", "--no-cache");
  expect(summary).toMatchObject({ new: MODULES, known: MODULES, fixed: 0 });

  const log = join(temporaryFolder(), "log");
  const onReply = (code) =>
    `{ const port = require("node:worker_threads").parentPort, post = port.postMessage.bind(port);
       port.postMessage = (reply) => { ${code}; post(reply); }; }`;
  const count = `require("node:fs").appendFileSync(${JSON.stringify(log)}, "x".repeat(reply.results.length))`;
  for (const prelude of [onReply(count), onReply("process.exit(1)"), 'throw new Error("broken");']) {
    expect(await withThreadPrelude(prelude, folder, "--base", "HEAD", "--jobs", "3")).toMatchObject({
      diagnostics,
      summary,
    });
  }
  expect(readFileSync(log, "utf8").length).toBeGreaterThan(0);
});
