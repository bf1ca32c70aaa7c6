import { lstatSync, readlinkSync, realpathSync } from "node:fs";
import {
  type FileSystem,
  InputError,
  isInside,
  isPythonFile,
  joinPath,
  mayHoldSettings,
  normalizePath,
  parentPath,
  resolvePath,
} from "../../checker/index.ts";
import { Repository } from "./repository.ts";

/** A path that differs between the base and the working tree. */
export interface ChangedFile {
  readonly path: string;
  /** What the base has there. A link's content is its target. */
  readonly before: { readonly isLink: boolean; read(): Buffer } | null;
}

export interface ChangeSet {
  readonly files: readonly ChangedFile[];
  /** Submodules whose base is not at hand, and whose own changes are therefore not known. */
  readonly opaque: readonly string[];
}

const LINK_MODE = "120000";
const SUBMODULE_MODE = "160000";
const NO_MODE = "000000";
const RAW_ENTRY = /:(\d+) \d+ (\w+) \w+ \w+\0([^\0]+)\0/g;
const TRACKED_LINK = /(?:^|\0)120000 \w+ \d\t([^\0]+)/g;

/** Git may convert line endings on checkout, and Python reads both forms alike. */
export function isSameText(a: Uint8Array, b: Uint8Array): boolean {
  const text = (bytes: Uint8Array) => Buffer.from(bytes).toString("latin1").replaceAll("\r\n", "\n");
  return Buffer.compare(a, b) === 0 || text(a) === text(b);
}

/** Reads the files that a run is sure to need in one process, and any other when it is asked for. */
function blobReader(repository: Repository, needed: readonly string[]): (id: string) => Buffer {
  const blobs = new Map(repository.readObjects(needed).map((blob, index) => [needed[index], blob]));
  return (id) => {
    const blob = blobs.get(id) ?? repository.readObjects([id])[0];
    if (!blob) throw new InputError(`The base's object ${id} is missing; fetch the base commit in full.`);
    blobs.set(id, blob);
    return blob;
  };
}

function linkTarget(path: string): string | null {
  try {
    return lstatSync(path).isSymbolicLink() ? readlinkSync(path) : null;
  } catch {
    return null;
  }
}

/** A changed file is also changed under every name that a link gives it. */
function aliasesOf(files: readonly ChangedFile[], links: readonly string[]): ChangedFile[] {
  const changed = new Set(files.map((file) => file.path));
  return links.flatMap((link) => {
    if (changed.has(link)) return [];
    let target: string;
    try {
      target = normalizePath(realpathSync.native(link));
    } catch {
      target = resolvePath(parentPath(link), linkTarget(link) ?? "");
    }
    const behind = files.filter((file) => isInside(target, file.path) && !isInside(target, link));
    return behind.map((file) => ({ path: link + file.path.slice(target.length), before: file.before }));
  });
}

/** Leaves out other repositories, whose names end in a slash, and environments: both are the same on either side. */
function ownUntrackedFiles(names: readonly string[]): string[] {
  const environments = names.flatMap((name) => /^(.+\/)pyvenv\.cfg$/.exec(name)?.[1] ?? []);
  return names.filter((name) => name && !name.endsWith("/") && !environments.some((folder) => name.startsWith(folder)));
}

/** Compares the working tree, untracked files included, with a commit. */
export async function readChangeSet(repository: Repository, commit: string, disk: FileSystem): Promise<ChangeSet> {
  const [raw, untracked, index] = await Promise.all([
    repository.read(["diff-index", "--raw", "-z", "--no-abbrev", "--no-renames", commit, "--"]),
    repository.read(["ls-files", "-z", "--others", "--exclude-standard"]),
    repository.read(["ls-files", "-z", "--stage"]),
  ]);
  const absolute = (name: string) => joinPath(repository.root, name);
  const entries = [...raw.matchAll(RAW_ENTRY)].map(([, mode, id, name]) => ({ mode, id, path: absolute(name) }));
  const isNeeded = ({ mode, path }: (typeof entries)[number]) =>
    mode === LINK_MODE || (mode.startsWith("100") && (isPythonFile(path) || mayHoldSettings(path)));
  const read = blobReader(
    repository,
    entries.filter(isNeeded).map((entry) => entry.id),
  );

  const files: ChangedFile[] = [];
  const opaque: string[] = [];
  for (const entry of entries) {
    const { mode, id, path } = entry;
    if (mode === SUBMODULE_MODE) {
      const submodule = Repository.find(path);
      const inner =
        submodule?.root === path && (await submodule.resolve(id)) && (await readChangeSet(submodule, id, disk));
      if (inner) files.push(...inner.files);
      opaque.push(...(inner ? inner.opaque : [path]));
      continue;
    }
    // Without a refresh of the index, git also lists files that were merely touched.
    if (isNeeded(entry)) {
      const target = linkTarget(path);
      const now = target === null ? disk.readFile(path) : Buffer.from(target);
      if (now && (target !== null) === (mode === LINK_MODE) && isSameText(now, read(id))) continue;
    }
    files.push({ path, before: mode === NO_MODE ? null : { isLink: mode === LINK_MODE, read: () => read(id) } });
  }
  const listed = new Set(entries.map((entry) => entry.path));
  for (const path of ownUntrackedFiles(untracked.split("\0")).map(absolute)) {
    if (!listed.has(path)) files.push({ path, before: null });
  }
  const links = [...index.matchAll(TRACKED_LINK)].map((match) => absolute(match[1]));
  return { files: [...files, ...aliasesOf(files, links)], opaque };
}
