import { existsSync } from "node:fs";
import { isInside, joinPath, parentPath } from "../../checker/index.ts";
import { type GitEntry, SUBMODULE_MODE } from "./blobs.ts";
import { Repository } from "./repository.ts";

export interface IndexEntry extends GitEntry {
  /** A sparse checkout left it out. */
  readonly isSkipped: boolean;
}

const INDEX_ENTRY = /(\S) (\d+) (\w+) \d\t([^\0]+)\0/g;

export function readIndex(repository: Repository): IndexEntry[] {
  const listing = repository.readNow(["ls-files", "-z", "-t", "--stage"]);
  return [...listing.matchAll(INDEX_ENTRY)].map(([, tag, mode, id, name]) => ({
    mode,
    id,
    path: joinPath(repository.root, name),
    isSkipped: tag === "S",
  }));
}

/** The tracked files of a working tree, those of its checked-out submodules included. */
export function listTrackedFiles(repository: Repository): string[] {
  return readIndex(repository).flatMap(({ path, mode, isSkipped }) => {
    if (isSkipped && !existsSync(path)) return [];
    const submodule = mode === SUBMODULE_MODE ? Repository.submoduleAt(path) : null;
    return submodule ? listTrackedFiles(submodule) : path;
  });
}

/** Files and the folders that hold them. They are listed on first use, since most runs have no need to start git. */
export class PathSet {
  private readonly paths = new Set<string>();

  constructor(
    private readonly root: string,
    private list: (() => Iterable<string>) | null,
  ) {}

  has(path: string): boolean {
    if (this.list) this.add(this.list());
    this.list = null;
    return this.paths.has(path);
  }

  add(files: Iterable<string>): void {
    for (const file of files) {
      for (let path = file; isInside(this.root, path) && !this.paths.has(path); path = parentPath(path)) {
        this.paths.add(path);
      }
    }
  }
}

/** Leaves out other repositories, whose names end in a slash, and environments: both are the same on either side. */
export function listUntrackedFiles(repository: Repository): string[] {
  const names = repository.readNow(["ls-files", "-z", "--others", "--exclude-standard"]).split("\0");
  const environments = names.flatMap((name) => /^(.+\/)pyvenv\.cfg$/.exec(name)?.[1] ?? []);
  return names
    .filter((name) => name && !name.endsWith("/") && !environments.some((folder) => name.startsWith(folder)))
    .map((name) => joinPath(repository.root, name));
}
