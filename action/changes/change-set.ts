import { lstatSync, readlinkSync } from "node:fs";
import { type FileSystem, isInside, joinPath, parentPath, resolvePath } from "../../checker/index.ts";
import { blobReader, isNeeded, LINK_MODE, SUBMODULE_MODE } from "../project/blobs.ts";
import type { CommitTree } from "../project/commit-tree.ts";
import type { ChangePolicy } from "../project/options.ts";
import { Repository } from "../project/repository.ts";
import { listUntrackedFiles } from "../project/tracked-files.ts";

/** A path that differs between the base and the working tree. */
export interface ChangedFile {
  readonly path: string;
  /** What the base has there. A link's content is its target. */
  readonly before: { readonly isLink: boolean; read(): Buffer } | null;
}

export interface ChangeSet {
  readonly files: readonly ChangedFile[];
  /** Submodules that differ, of which a commit is not at hand, and whose own changes are therefore not known. */
  readonly opaque: readonly string[];
}

const NO_MODE = "000000";
const RAW_ENTRY = /:(\d+) \d+ (\w+) \w+ \w+\0([^\0]+)\0/g;
const TRACKED_LINK = /(?:^|\0)120000 \w+ \d\t([^\0]+)/g;

/** Git may convert line endings on checkout, and Python reads both forms alike. */
export function isSameText(a: Uint8Array, b: Uint8Array): boolean {
  const text = (bytes: Uint8Array) => Buffer.from(bytes).toString("latin1").replaceAll("\r\n", "\n");
  return Buffer.compare(a, b) === 0 || text(a) === text(b);
}

function linkTarget(path: string): string | null {
  try {
    return lstatSync(path).isSymbolicLink() ? readlinkSync(path) : null;
  } catch {
    return null;
  }
}

/** A changed file is also changed under every name that a link gives it. `links` has the target of each as written. */
function aliasesOf(
  files: readonly ChangedFile[],
  links: readonly (readonly [string, string])[],
  head: FileSystem,
): ChangedFile[] {
  const changed = new Set(files.map((file) => file.path));
  return links.flatMap(([link, written]) => {
    if (changed.has(link)) return [];
    const real = head.realPath(link);
    const target = real === link ? resolvePath(parentPath(link), written) : real;
    if (!written && real === link) return [];
    const behind = files.filter((file) => isInside(target, file.path) && !isInside(target, link));
    return behind.map((file) => ({ path: link + file.path.slice(target.length), before: file.before }));
  });
}

export const LOCAL_CHANGES: ChangePolicy = {
  countsUntracked: true,
  async openSubmodule(path, commit) {
    const submodule = Repository.submoduleAt(path);
    return (await submodule?.resolve(commit)) ? submodule : null;
  },
};

/** Compares the working tree with a commit. */
export async function readChangeSet(
  repository: Repository,
  commit: string,
  disk: FileSystem,
  policy: ChangePolicy,
): Promise<ChangeSet> {
  const [raw, untracked, index] = await Promise.all([
    repository.read([
      "diff-index",
      "--raw",
      "-z",
      "--no-abbrev",
      "--no-renames",
      "--ignore-submodules=none",
      commit,
      "--",
    ]),
    policy.countsUntracked ? listUntrackedFiles(repository) : [],
    repository.read(["ls-files", "-z", "--stage"]),
  ]);
  const absolute = (name: string) => joinPath(repository.root, name);
  const entries = [...raw.matchAll(RAW_ENTRY)].map(([, mode, id, name]) => ({ mode, id, path: absolute(name) }));
  const read = blobReader(repository, commit, entries);

  const files: ChangedFile[] = [];
  const opaque: string[] = [];
  for (const entry of entries) {
    const { mode, id, path } = entry;
    if (mode === SUBMODULE_MODE) {
      const submodule = await policy.openSubmodule(path, id);
      const inner = submodule && (await readChangeSet(submodule, id, disk, policy));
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
  for (const path of untracked) {
    if (!listed.has(path)) files.push({ path, before: null });
  }
  const links = [...index.matchAll(TRACKED_LINK)].map((match) => absolute(match[1]));
  const targets = links.map((link) => [link, linkTarget(link) ?? ""] as const);
  return { files: [...files, ...aliasesOf(files, targets, disk)], opaque };
}

/** Compares two commits. `fileSystem` shows `head`. */
export function compareTrees(base: CommitTree, head: CommitTree, fileSystem: FileSystem): ChangeSet {
  const submodules = new Set([...base.unread.keys(), ...head.unread.keys()]);
  const opaque = [...submodules].filter((path) => base.unread.get(path) !== head.unread.get(path));
  const files = [...new Set([...base.files.keys(), ...head.files.keys()])].flatMap((path) => {
    const [before, after] = [base.files.get(path), head.files.get(path)];
    const isSame = before?.id === after?.id && before?.isLink === after?.isLink;
    // Files that take the place of a submodule are new, whatever it held.
    const isUnknown = !after && opaque.some((folder) => isInside(folder, path));
    return isSame || isUnknown ? [] : { path, before: before ?? null };
  });
  const links = [...head.files].filter(([, file]) => file.isLink);
  const targets = links.map(([path, file]) => [path, file.read().toString()] as const);
  return { files: [...files, ...aliasesOf(files, targets, fileSystem)], opaque };
}
