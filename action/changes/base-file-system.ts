import {
  baseName,
  type DirectoryEntry,
  type FileSystem,
  isInside,
  joinPath,
  parentPath,
  resolvePath,
} from "../../checker/index.ts";
import { MAX_LINK_DEPTH } from "../project/tree-file-system.ts";
import type { ChangedFile } from "./change-set.ts";

/**
 * The base commit, as the working tree with the change undone. Only changed files are read from git, and files that
 * git ignores, such as generated modules, are on both sides.
 */
export class BaseFileSystem implements FileSystem {
  private readonly changes: ReadonlyMap<string, ChangedFile>;
  /** For each folder, the names of its entries that are or that hold changed files. */
  private readonly touched = new Map<string, Set<string>>();
  private readonly links: readonly ChangedFile[];
  private readonly listings = new Map<string, readonly DirectoryEntry[] | null>();

  constructor(
    private readonly head: FileSystem,
    private readonly root: string,
    files: readonly ChangedFile[],
  ) {
    this.changes = new Map(files.map((file) => [file.path, file]));
    this.links = files.filter((file) => file.before?.isLink);
    for (const file of files) {
      for (let path = file.path; path !== root; path = parentPath(path)) {
        const folder = parentPath(path);
        this.touched.set(folder, (this.touched.get(folder) ?? new Set<string>()).add(baseName(path)));
      }
    }
  }

  readFile(path: string): Uint8Array | null {
    const real = this.followChangedLinks(path);
    if (real === null) return null;
    const change = this.changes.get(real);
    if (change) return change.before?.read() ?? null;
    return this.isBehindNewLink(real) ? null : this.head.readFile(real);
  }

  readDirectory(path: string): readonly DirectoryEntry[] | null {
    const real = this.followChangedLinks(path);
    if (real === null) return null;
    const names = this.touched.get(real);
    if (!names) return this.changes.has(real) || this.isBehindNewLink(real) ? null : this.head.readDirectory(real);
    let listing = this.listings.get(real);
    if (listing === undefined) {
      // A link that leads back to this folder must not start over.
      this.listings.set(real, []);
      const kept = (this.head.readDirectory(real) ?? []).filter((entry) => !names.has(entry.name));
      const entries = [...kept, ...[...names].flatMap((name) => this.describe(joinPath(real, name)) ?? [])];
      // Git has no empty folders, and one that holds only compiled files would pass for a namespace package.
      const exists = real === this.root || entries.some((entry) => entry.name !== "__pycache__");
      listing = exists ? entries.sort((a, b) => (a.name < b.name ? -1 : 1)) : null;
      this.listings.set(real, listing);
    }
    return listing;
  }

  realPath(path: string): string {
    const real = this.followChangedLinks(path) ?? path;
    return this.changes.has(real)
      ? joinPath(this.head.realPath(parentPath(real)), baseName(real))
      : this.head.realPath(real);
  }

  private describe(path: string): DirectoryEntry | null {
    const before = this.changes.get(path)?.before;
    const isLink = before?.isLink ?? false;
    const isDirectory = (!before || isLink) && this.readDirectory(path) !== null;
    const exists = isDirectory || (isLink ? this.readFile(path) !== null : Boolean(before));
    return exists ? { name: baseName(path), isDirectory, isLink } : null;
  }

  /** Git lists a new link to a folder, and not the files behind it. */
  private isBehindNewLink(path: string): boolean {
    for (let folder = parentPath(path); folder.length > this.root.length; folder = parentPath(folder)) {
      if (this.changes.has(folder)) return true;
    }
    return false;
  }

  /** Null where a link of the base leaves the repository or never ends. */
  private followChangedLinks(start: string): string | null {
    let path = start;
    for (let depth = 0; depth < MAX_LINK_DEPTH; depth++) {
      const link = this.links.find((file) => isInside(file.path, path));
      if (!link?.before) return path;
      path = resolvePath(parentPath(link.path), link.before.read().toString()) + path.slice(link.path.length);
      if (!isInside(this.root, path)) return null;
    }
    return null;
  }
}
