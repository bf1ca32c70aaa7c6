// Gates a small change in a scratch repository. It needs only Node and git.

import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "narrowgate-demo-"));
const sarif = join(scratch, "narrowgate.sarif");

function git(...args) {
  const author = ["-c", "user.name=Demo", "-c", "user.email=demo@example.com", "-c", "commit.gpgsign=false"];
  execFileSync("git", [...author, "--no-pager", ...args], { cwd: scratch, stdio: "inherit" });
}

function heading(text) {
  console.log(`\n=== ${text} ===\n`);
}

/** The change is meant to fail the gate, so any other outcome fails the demo. */
function gate(stdio, ...flags) {
  const args = [join(root, "dist/cli.js"), "check", "--base", "HEAD", ...flags];
  const { status, stderr } = spawnSync(process.execPath, args, { cwd: scratch, stdio: ["ignore", stdio, "pipe"] });
  if (status === 1) return;
  console.error(`Expected exit status 1, and got ${status}.\n${stderr}`);
  process.exit(1);
}

cpSync(join(root, "examples/shop"), scratch, { recursive: true });
git("init", "--quiet");
git("add", "--all");
git("commit", "--quiet", "--no-verify", "--message", "A shop with one old error");
cpSync(join(root, "examples/change"), scratch, { recursive: true });

heading("The change. It does not touch shop/invoice.py, which already has an error");
git("diff");
heading("narrowgate check --base HEAD");
gate("inherit");
heading("The pull request comment");
gate("inherit", "--format", "markdown");
heading("SARIF");
gate("ignore", "--format", "sarif", "--output", sarif);
console.log(`Written to ${sarif}, in the scratch repository.`);
