// Builds the VS Code extension around dist/, or the bundle given with --server, into the file given with --out.

import { execFileSync, execSync } from "node:child_process";
import { copyFileSync, cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { build } from "esbuild";
import { licenceNotices } from "./licences.mjs";

const root = join(dirname(fileURLToPath(import.meta.url)), "..");
const source = join(root, "editor/vscode");
const readManifest = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
const { version } = readManifest(root);
const { values: options } = parseArgs({
  options: {
    server: { type: "string", default: join(root, "dist") },
    out: { type: "string", default: join(root, `release/narrowgate-${version}.vsix`) },
  },
});

/** The action's programs are of no use in an editor. */
const NOT_FOR_EDITORS = ["main.js", "main-program.js"];

if (!existsSync(join(source, "node_modules"))) execSync("npm ci --ignore-scripts", { cwd: source, stdio: "inherit" });
execSync("npx --no -- tsc --project editor/vscode", { cwd: root, stdio: "inherit" });

const staging = mkdtempSync(join(tmpdir(), "narrowgate-extension-"));
try {
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: [join(source, "extension.ts")],
    outdir: staging,
    bundle: true,
    platform: "node",
    target: "node20",
    external: ["vscode"],
    minify: true,
    metafile: true,
  });
  writeFileSync(join(staging, "licenses.txt"), licenceNotices(root, metafile));
  const filter = (path) => !NOT_FOR_EDITORS.includes(basename(path));
  cpSync(options.server, join(staging, "server"), { recursive: true, filter });
  copyFileSync(join(source, "README.md"), join(staging, "README.md"));
  copyFileSync(join(root, "LICENSE"), join(staging, "LICENSE"));
  const manifest = { ...readManifest(source), version, devDependencies: undefined };
  writeFileSync(join(staging, "package.json"), JSON.stringify(manifest, null, 2));
  writeFileSync(join(staging, ".vscodeignore"), ".vscodeignore\n");

  const out = resolve(options.out);
  mkdirSync(dirname(out), { recursive: true });
  const vsce = join(source, "node_modules/@vscode/vsce/vsce");
  const flags = ["--no-dependencies", "--allow-missing-repository", "--out", out];
  execFileSync(process.execPath, [vsce, "package", ...flags], { cwd: staging, stdio: "inherit" });
} finally {
  rmSync(staging, { recursive: true });
}
