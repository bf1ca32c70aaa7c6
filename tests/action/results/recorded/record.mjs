// Records the output of the real checkers, which must be on PATH, for results.test.mjs:
//   pip install mypy basedpyright ty pyrefly && node tests/action/results/recorded/record.mjs

import { spawnSync } from "node:child_process";
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { VERSIONS } from "./versions.mjs";

const COMMANDS = [
  "mypy app.py",
  "mypy --output json app.py",
  "mypy --pretty --show-column-numbers --show-error-end app.py",
  "basedpyright --outputjson --level error app.py",
  "ty check --output-format gitlab app.py",
  "ty check --output-format concise app.py",
  "pyrefly check --output-format json app.py",
];

const outputs = Object.fromEntries(COMMANDS.map((command) => [command, {}]));
for (const [side, source] of Object.entries(VERSIONS)) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "narrowgate-record-")));
  writeFileSync(join(folder, "app.py"), source);
  writeFileSync(join(folder, "pyrefly.toml"), "");
  for (const command of COMMANDS) {
    const { stdout } = spawnSync(command, { cwd: folder, shell: true, encoding: "utf8" });
    outputs[command][side] = stdout.replaceAll(folder, `/checkouts/${side}`);
  }
  rmSync(folder, { recursive: true });
}
writeFileSync(fileURLToPath(new URL("outputs.json", import.meta.url)), `${JSON.stringify(outputs, null, 2)}\n`);
