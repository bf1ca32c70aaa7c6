import { findEntry } from "./file-queries.ts";
import type { DirectoryEntry, FileSystem } from "./file-system.ts";
import { baseName, foldersUpFrom, parentPath } from "./paths.ts";
import { remember } from "./remember.ts";

/** A file system with some files replaced, added or removed, as an editor's unsaved text does. */
export class OverlayFileSystem implements FileSystem {
  private readonly files = new Map<string, Uint8Array | null>();
  /** For each folder, the entries that differ. Null is an entry that is gone. */
  private readonly entries = new Map<string, Map<string, DirectoryEntry | null>>();

  constructor(private readonly beneath: FileSystem) {}

  /** Null removes the file. */
  set(path: string, content: Uint8Array | null): void {
    this.files.set(path, content);
    if (content === null) {
      this.entriesOf(parentPath(path)).set(baseName(path), null);
      return;
    }
    for (const part of foldersUpFrom(path).slice(0, -1)) {
      if (findEntry(this, part)) break;
      const name = baseName(part);
      this.entriesOf(parentPath(part)).set(name, { name, isDirectory: part !== path, isLink: false });
    }
  }

  readFile(path: string): Uint8Array | null {
    const content = this.files.get(path);
    return content === undefined ? this.beneath.readFile(path) : content;
  }

  readDirectory(path: string): readonly DirectoryEntry[] | null {
    const listed = this.beneath.readDirectory(path);
    const changed = this.entries.get(path);
    if (changed === undefined) return listed;
    const kept = listed?.filter(({ name }) => !changed.has(name)) ?? [];
    return [...kept, ...[...changed.values()].filter((entry) => entry !== null)].sort((a, b) =>
      a.name < b.name ? -1 : 1,
    );
  }

  realPath(path: string): string {
    return this.beneath.realPath(path);
  }

  private entriesOf(folder: string): Map<string, DirectoryEntry | null> {
    return remember(this.entries, folder, () => new Map());
  }
}
