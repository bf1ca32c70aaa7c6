import {
  baseName,
  type DirectoryEntry,
  type FileSystem,
  isInside,
  joinPath,
  parentPath,
  relativePath,
  resolvePath,
} from "../../checker/index.ts";
import type { StoredFile } from "./commit-tree.ts";

/** Files that git holds, and nothing else: a link that leads anywhere else is broken. */
export class TreeFileSystem implements FileSystem {
  private readonly folders = new Map<string, Set<string>>();
  private readonly listings = new Map<string, readonly DirectoryEntry[]>();

  constructor(
    private readonly root: string,
    private readonly files: ReadonlyMap<string, StoredFile>,
  ) {
    this.folders.set(root, new Set());
    for (const file of files.keys()) {
      for (let path = file; path !== root; path = parentPath(path)) {
        const folder = parentPath(path);
        const names = this.folders.get(folder);
        this.folders.set(folder, (names ?? new Set<string>()).add(baseName(path)));
        if (names) break;
      }
    }
  }

  readFile(path: string): Uint8Array | null {
    return this.files.get(this.follow(path) ?? "")?.read() ?? null;
  }

  readDirectory(path: string): readonly DirectoryEntry[] | null {
    const folder = this.follow(path) ?? "";
    const names = this.folders.get(folder);
    if (!names) return null;
    const listing = this.listings.get(folder) ?? [...names].sort().flatMap((name) => this.describe(folder, name) ?? []);
    this.listings.set(folder, listing);
    return listing;
  }

  realPath(path: string): string {
    return this.follow(path) ?? path;
  }

  private describe(folder: string, name: string): DirectoryEntry | null {
    const path = joinPath(folder, name);
    const real = this.follow(path);
    return real === null ? null : { name, isDirectory: this.folders.has(real), isLink: real !== path };
  }

  /** The file or folder that a path leads to, or null. */
  private follow(path: string, depth = 0): string | null {
    if (this.folders.has(path) || this.files.get(path)?.isLink === false) return path;
    if (!isInside(this.root, path) || depth === MAX_LINK_DEPTH) return null;
    let reached = this.root;
    for (const name of relativePath(this.root, path).split("/")) {
      const folder = reached;
      reached = joinPath(folder, name);
      const file = this.files.get(reached);
      if (file?.isLink)
        return this.follow(resolvePath(folder, file.read().toString()) + path.slice(reached.length), depth + 1);
      if (!this.folders.has(reached)) return null;
    }
    return null;
  }
}

/** The entries of `first`, and those of `second` with other names. */
export function mergeListings(first: readonly DirectoryEntry[], second: readonly DirectoryEntry[]): DirectoryEntry[] {
  const names = new Set(first.map(({ name }) => name));
  return [...first, ...second.filter(({ name }) => !names.has(name))].sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** The system's own limit on links that lead to links is 40. */
export const MAX_LINK_DEPTH = 40;
