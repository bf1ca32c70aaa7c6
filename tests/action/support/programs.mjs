import { execFile, execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll } from "vitest";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));

const scratch = realpathSync(mkdtempSync(join(tmpdir(), "narrowgate-test-")));
export const BUNDLE = join(scratch, "dist");

beforeAll(() => {
  execFileSync(process.execPath, [join(ROOT, "scripts/bundle.mjs"), "--out", BUNDLE]);
});
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

export function temporaryFolder() {
  return mkdtempSync(join(scratch, "case-"));
}

/** Nothing of the machine's own environment, such as a runner's variables or a user's git settings, reaches a run. */
export const VARIABLES = {
  PATH: process.env.PATH,
  SystemRoot: process.env.SystemRoot,
  HOME: scratch,
  GIT_CONFIG_NOSYSTEM: "1",
  GIT_AUTHOR_NAME: "Test",
  GIT_AUTHOR_EMAIL: "test@example.com",
  GIT_COMMITTER_NAME: "Test",
  GIT_COMMITTER_EMAIL: "test@example.com",
};

export function runProgram(program, args, cwd, variables = {}) {
  return new Promise((resolve) => {
    execFile(program, args, { cwd, env: { ...VARIABLES, ...variables }, maxBuffer: 2 ** 28 }, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    );
  });
}

export function narrowgate(cwd, ...args) {
  return runProgram(process.execPath, [join(BUNDLE, "cli.js"), ...args], cwd);
}

/** The JSON report of `check`, with `fresh` listing each new finding as `path:line`. */
export async function check(cwd, ...args) {
  const { status, stdout, stderr } = await narrowgate(cwd, "check", "--format", "json", ...args);
  if (!stdout) throw new Error(stderr);
  const report = JSON.parse(stdout);
  const fresh = report.diagnostics.filter((it) => it.status === "new").map((it) => `${it.path}:${it.line}`);
  return { ...report, status, stderr, fresh };
}

/** The Node that runners use. It is installed on first use; where that is not possible, this one stands in. */
export function runnerNode() {
  if (process.versions.node.startsWith("24.")) return process.execPath;
  const folder = join(ROOT, "tests/action/runtime");
  const modules = join(folder, "node_modules");
  if (!existsSync(modules)) spawnSync("npm ci", { cwd: folder, shell: true, timeout: 90_000 });
  const name = existsSync(modules) && readdirSync(modules).find((entry) => entry.startsWith("node-"));
  if (name) return join(modules, name, "bin/node");
  console.warn(`Node 24 could not be installed, so the action is tested on ${process.version}.`);
  return process.execPath;
}
