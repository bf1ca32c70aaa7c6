/** The cache's folder. Each entry is one file: a line with a checksum, an index, and the sources that it names. */

import { readdirSync, readFileSync, rmSync, statSync, utimesSync } from "node:fs";
import { type Finding, joinPath } from "../../checker/index.ts";
import { writeAtomically } from "../project/files.ts";
import { digestOf, type Reads } from "../project/recording.ts";

/** What an earlier run found, and all that this rests on. */
export interface Snapshot {
  /** The files that the project had to check. */
  readonly files: readonly string[];
  readonly reads: Reads;
  /** The content of each of the project's own modules that was read. `reads` has the digest to verify it by. */
  readonly sources: ReadonlyMap<string, Uint8Array>;
  readonly findings: ReadonlyMap<string, readonly Finding[]>;
}

interface Index {
  readonly key: string;
  readonly files: readonly string[];
  readonly reads: readonly [string, string][];
  readonly sourceLengths: readonly [string, number][];
  readonly findings: readonly [string, readonly Finding[]][];
}

const MAX_BYTES = 512 * 2 ** 20;
const MAX_ENTRIES = 200;
/** An entry, or what a run that was killed left of one. Nothing else in the folder is touched. */
const OWN_FILE = /^[\w-]{27}\.findings(?:\.\d+\.tmp)?$/;

function pathOf(folder: string, key: string): string {
  return joinPath(folder, `${digestOf(key)}.findings`);
}

function decode(bytes: Buffer, key: string): Snapshot | null {
  const indexStart = bytes.indexOf("\n") + 1;
  const [checksum, length] = bytes.toString("latin1", 0, Math.min(indexStart, 100)).trim().split(" ");
  let offset = indexStart + Number(length);
  const text = bytes.subarray(indexStart, offset);
  if (digestOf(text) !== checksum) return null;
  const index: Index = JSON.parse(text.toString());
  if (index.key !== key) return null;
  const sources = new Map<string, Uint8Array>();
  for (const [path, size] of index.sourceLengths) {
    sources.set(path, bytes.subarray(offset, offset + size));
    offset += size;
  }
  return { files: index.files, reads: new Map(index.reads), sources, findings: new Map(index.findings) };
}

/** Null for an entry that is absent, damaged or made for another key. */
export function loadEntry(folder: string, key: string): Snapshot | null {
  try {
    return decode(readFileSync(pathOf(folder, key)), key);
  } catch {
    return null;
  }
}

/** Keeps an entry that is still right from being the next to go. */
export function touchEntry(folder: string, key: string): void {
  try {
    utimesSync(pathOf(folder, key), new Date(), new Date());
  } catch {
    // A cache that can only be read is still of use.
  }
}

/** Removes what was used longest ago. Another run may be doing the same. */
function prune(folder: string): void {
  const entries = readdirSync(folder).flatMap((name) => {
    const path = joinPath(folder, name);
    const stats = OWN_FILE.test(name) ? statSync(path, { throwIfNoEntry: false }) : undefined;
    return stats?.isFile() ? { path, size: stats.size, usedAt: stats.mtimeMs } : [];
  });
  let total = 0;
  for (const [rank, { path, size }] of entries.sort((a, b) => b.usedAt - a.usedAt).entries()) {
    total += size;
    if (total > MAX_BYTES || rank >= MAX_ENTRIES) rmSync(path, { force: true });
  }
}

export function saveEntry(folder: string, key: string, { files, reads, sources, findings }: Snapshot): void {
  const sourceLengths = [...sources].map(([path, bytes]): [string, number] => [path, bytes.length]);
  const index: Index = { key, files, reads: [...reads], sourceLengths, findings: [...findings] };
  const text = Buffer.from(JSON.stringify(index));
  const header = Buffer.from(`${digestOf(text)} ${text.length}\n`);
  writeAtomically(pathOf(folder, key), Buffer.concat([header, text, ...sources.values()]));
  prune(folder);
}
