// Builds dist/, or the folder given with --out. The bytes do not depend on the machine or the current folder.
// --readable keeps names and layout, for profiles and stack traces.

import { createHash } from "node:crypto";
import { copyFileSync, existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { build } from "esbuild";
import { licenceNotices } from "./licences.mjs";
import { packTypeshed } from "./pack-typeshed.mjs";

const root = join(dirname(fileURLToPath(import.meta.url)), "..");
const typeshed = join(root, "node_modules/pyright/dist/typeshed-fallback");
const { values: options } = parseArgs({ options: { out: { type: "string" }, readable: { type: "boolean" } } });
const out = resolve(options.out ?? join(root, "dist"));

/** Each launcher starts the program beside it on a thread with a large stack. */
const PROGRAMS = [
  { name: "cli", source: "action/cli.ts", launcher: "action/launch/launch-cli.ts" },
  { name: "main", source: "action/main.ts", launcher: "action/launch/launch-action.ts" },
];

/** Packages of large tables, each kept in a file of its own that most runs never load. */
const TABLES = { encodings: "iconv-lite", "character-names": "unicode-name", yaml: "yaml" };

const separateTables = {
  name: "separate-tables",
  setup(bundler) {
    for (const [file, name] of Object.entries(TABLES)) {
      bundler.onResolve({ filter: new RegExp(`^${name}$`) }, ({ kind }) =>
        kind === "entry-point" ? undefined : { path: `./${file}.js`, external: true },
      );
    }
  },
};

async function bundleCode() {
  const entryPoints = {
    ...TABLES,
    "check-program": "action/launch/check-program.ts",
    thread: "action/launch/launch-thread.ts",
  };
  for (const { name, source, launcher } of PROGRAMS) {
    if (existsSync(join(root, source))) Object.assign(entryPoints, { [name]: launcher, [`${name}-program`]: source });
  }
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints,
    outdir: out,
    bundle: true,
    platform: "node",
    format: "cjs",
    target: "node20",
    mainFields: ["module", "main"],
    preserveSymlinks: true,
    legalComments: "none",
    // Reading the program is a fifth of a small run.
    minify: !options.readable,
    lineLimit: options.readable ? 0 : 400,
    metafile: true,
    logLevel: "warning",
    plugins: [separateTables],
  });
  return metafile;
}

function refuseGitHubInCommandLine(metafile) {
  const program = Object.values(metafile.outputs).find((output) => output.entryPoint === "action/cli.ts");
  const library = Object.keys(program?.inputs ?? {}).find((input) =>
    /node_modules\/@(?:actions|octokit)\//.test(input),
  );
  if (library) throw new Error(`The command line must not load the GitHub libraries, but it includes ${library}`);
}

function typeshedNotice() {
  const commit = readFileSync(join(typeshed, "commit.txt"), "utf8").trim();
  const licence = readFileSync(join(typeshed, "LICENSE"), "utf8");
  return `typeshed ${commit}, with comments and docstrings removed\n\n${licence}`;
}

/** The path of the pack, which is made again only when typeshed's package or the packer has changed. */
function cachedTypeshedPack() {
  const hash = createHash("sha256");
  for (const input of ["node_modules/pyright/package.json", "scripts/pack-typeshed.mjs"]) {
    hash.update(readFileSync(join(root, input)));
  }
  const path = join(root, "node_modules/.cache/narrowgate", `typeshed-${hash.digest("hex").slice(0, 16)}.pack`);
  if (!existsSync(path)) {
    mkdirSync(dirname(path), { recursive: true });
    // Tests build side by side, and none may see half a pack.
    writeFileSync(`${path}.${process.pid}`, packTypeshed(typeshed));
    renameSync(`${path}.${process.pid}`, path);
  }
  return path;
}

/** Cached findings are of one build. */
function buildId() {
  const hash = createHash("sha256");
  for (const file of ["check-program.js", "typeshed.pack"]) hash.update(readFileSync(join(out, file)));
  return `${hash.digest("hex")}\n`;
}

const metafile = await bundleCode();
refuseGitHubInCommandLine(metafile);
writeFileSync(join(out, "licenses.txt"), licenceNotices(root, metafile, [typeshedNotice()]));
copyFileSync(cachedTypeshedPack(), join(out, "typeshed.pack"));
writeFileSync(join(out, "build-id"), buildId());
