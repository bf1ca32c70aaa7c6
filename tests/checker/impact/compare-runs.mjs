// Shows that a gated run of the built command line finds the same new findings as --all. Exits 1 on a difference.
//
//   node tests/checker/impact/compare-runs.mjs PROJECT [--edits N] [--seed N]    random edits, one at a time
//   node tests/checker/impact/compare-runs.mjs OLD_RELEASE NEW_RELEASE           one release as a change to another
//
// --python PATH is passed on, and --cli FILE replaces dist/cli.js. The folders are copied and never changed.

import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { randomEdit, seededPicker } from "./edits.mjs";

const { values: options, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: {
    edits: { type: "string", default: "50" },
    seed: { type: "string", default: "1" },
    python: { type: "string" },
    cli: { type: "string", default: fileURLToPath(new URL("../../../dist/cli.js", import.meta.url)) },
  },
});
if (folders.length < 1 || folders.length > 2) {
  console.error("usage: compare-runs.mjs PROJECT [--edits N] [--seed N] | OLD_RELEASE NEW_RELEASE");
  process.exit(2);
}

/** Latin-1 carries any encoding through unchanged. */
function readProject(folder) {
  const names = readdirSync(folder, { recursive: true }).map((name) => name.replaceAll("\\", "/"));
  const kept = names.filter(
    (name) => /\.(?:pyi?|toml|cfg|ini|typed)$|pyrightconfig/.test(name) && !name.startsWith("."),
  );
  return new Map(kept.sort().map((name) => [name, readFileSync(join(folder, name), "latin1")]));
}

const scratch = mkdtempSync(join(tmpdir(), "narrowgate-runs-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

let onDisk = new Map();
function checkOut(files) {
  for (const path of onDisk.keys()) if (!files.has(path)) rmSync(join(scratch, path));
  for (const [path, text] of files) {
    if (onDisk.get(path) === text) continue;
    mkdirSync(dirname(join(scratch, path)), { recursive: true });
    writeFileSync(join(scratch, path), text, "latin1");
  }
  onDisk = files;
}

function check(...flags) {
  const python = options.python ? ["--python", resolve(options.python)] : [];
  const args = [resolve(options.cli), "check", "--base", "HEAD", "--format", "json", ...python, ...flags];
  const run = spawnSync(process.execPath, args, { cwd: scratch, encoding: "utf8", maxBuffer: 2 ** 30 });
  if (!run.stdout.startsWith("{")) throw new Error(`No report (exit ${run.status}): ${run.stderr}`);
  const { diagnostics, summary } = JSON.parse(run.stdout);
  const fresh = diagnostics.filter((finding) => finding.status === "new" && finding.rule !== "internal-error");
  return { summary, findings: fresh.map((it) => `${it.path}:${it.line}:${it.column} ${it.rule} ${it.message}`) };
}

function* changes(project) {
  if (folders[1]) {
    yield { files: readProject(folders[1]), description: `${folders[0]} to ${folders[1]}` };
    return;
  }
  const pick = seededPicker(Number(options.seed));
  for (let count = 0; count < Number(options.edits); count++) yield randomEdit(project, pick);
}

const project = readProject(folders[0]);
checkOut(project);
const git = (...args) =>
  execFileSync("git", ["-c", "user.name=Test", "-c", "user.email=test@example.com", ...args], { cwd: scratch });
git("init", "--quiet");
git("add", "--all");
git("commit", "--quiet", "--no-gpg-sign", "--message", "Base");

const totals = { changes: 0, differences: 0, findings: 0, checked: 0, files: 0 };
for (const { files, description } of changes(project)) {
  checkOut(files);
  const [gated, full] = [check(), check("--all")];
  const onlyIn = (one, other, label) =>
    one.findings.filter((it) => !other.findings.includes(it)).map((it) => `  ${label}: ${it}`);
  const differences = [...onlyIn(full, gated, "missed"), ...onlyIn(gated, full, "extra")];
  const { filesChecked, filesTotal } = gated.summary;
  const counts = `${full.findings.length} new, ${filesChecked} of ${filesTotal} files`;
  console.log([`${differences.length ? "DIFFERENT" : "same"} (${counts}) ${description}`, ...differences].join("\n"));
  totals.changes++;
  totals.differences += Number(differences.length > 0);
  totals.findings += full.findings.length;
  totals.checked += filesChecked;
  totals.files += filesTotal;
}
const share = Math.round((100 * totals.checked) / totals.files);
console.log(
  `${totals.differences} of ${totals.changes} changes differ; ${totals.findings} new findings; ${share}% of files checked`,
);
process.exitCode = totals.differences ? 1 : 0;
