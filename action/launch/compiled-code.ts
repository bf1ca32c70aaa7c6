/** Compiling the program is a quarter of a short run, so the command line keeps V8's result beside the findings. */

import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { Script } from "node:vm";

export interface Program {
  main(): Promise<void>;
}

export const EXIT_FAILURE_TO_RUN = 2;
const CHECKSUM_LENGTH = 20;
/** One for each build, release of Node and way of running that is in use. */
const MAX_KEPT = 8;
const OWN_FILE = /^[0-9a-f]{40}\.code(?:\.\d+\.tmp)?$/;

function checksumOf(content: string | Uint8Array): Buffer {
  const { createHash }: typeof import("node:crypto") = require("node:crypto");
  return createHash("sha1").update(content).digest();
}

/** What is kept here is run, so no repository, and nothing under the working directory, may supply it. */
function isOutOfReach(folder: string): boolean {
  if (!existsSync(folder)) return dirname(folder) !== folder && isOutOfReach(dirname(folder));
  const cwd = realpathSync.native(".");
  for (let place = realpathSync.native(folder); ; place = dirname(place)) {
    if (place === cwd || existsSync(join(place, ".git"))) return false;
    if (dirname(place) === place) return true;
  }
}

/** V8 does not notice that its data is damaged. */
function readCode(path: string): Buffer | undefined {
  try {
    const stored = readFileSync(path);
    const code = stored.subarray(CHECKSUM_LENGTH);
    return checksumOf(code).equals(stored.subarray(0, CHECKSUM_LENGTH)) ? code : undefined;
  } catch {
    return undefined;
  }
}

function saveCode(path: string, code: Buffer): void {
  const [folder, temporary] = [dirname(path), `${path}.${process.pid}.tmp`];
  try {
    mkdirSync(folder, { recursive: true });
    writeFileSync(temporary, Buffer.concat([checksumOf(code), code]), { flag: "wx" });
    renameSync(temporary, path);
    const kept = readdirSync(folder).flatMap((name) => (OWN_FILE.test(name) ? join(folder, name) : []));
    const newestFirst = kept.sort((a, b) => statSync(b).mtimeMs - statSync(a).mtimeMs);
    for (const old of newestFirst.slice(MAX_KEPT)) rmSync(old, { force: true });
  } catch {
    // The next run compiles again. The cache of findings says so if the folder cannot be written.
  }
}

/** Runs a program that lies beside this file. `variant` tells apart the settings of V8 under which it runs. */
export async function runCompiled(file: string, cacheFolder: string | undefined, variant: string): Promise<void> {
  const filename = join(__dirname, file);
  if (cacheFolder === undefined || !isOutOfReach(cacheFolder)) return (require(filename) as Program).main();
  const key = [readFileSync(join(__dirname, "build-id")), file, process.version, process.arch, variant].join();
  const path = join(cacheFolder, `${checksumOf(key).toString("hex")}.code`);
  const cachedData = readCode(path);
  const source = `(function (exports, require, module, __filename, __dirname) {${readFileSync(filename, "utf8")}\n})`;
  const script = new Script(source, { filename, cachedData });
  const loaded = { exports: {} as Program };
  script.runInThisContext()(loaded.exports, require, loaded, filename, __dirname);
  await loaded.exports.main();
  // Only now does it hold the functions that a check calls.
  const hasChecked = process.exitCode !== EXIT_FAILURE_TO_RUN;
  if (hasChecked && (cachedData === undefined || script.cachedDataRejected)) saveCode(path, script.createCachedData());
}
