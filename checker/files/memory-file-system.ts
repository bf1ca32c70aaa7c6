import type { DirectoryEntry, FileSystem } from "./file-system.ts";
import { baseName, foldersUpFrom, joinPath, parentPath } from "./paths.ts";

/** Files held in memory, by absolute path. Folders exist where they hold a file. There are no links. */
export function createMemoryFileSystem(files: Readonly<Record<string, string | Uint8Array>>): FileSystem {
  const contents = new Map(Object.entries(files));
  const folders = new Map<string, Set<string>>();
  for (const file of contents.keys()) {
    for (const path of foldersUpFrom(file).slice(0, -1)) {
      const parent = parentPath(path);
      folders.set(parent, (folders.get(parent) ?? new Set<string>()).add(baseName(path)));
    }
  }
  return {
    readFile(path) {
      const content = contents.get(path) ?? null;
      return typeof content === "string" ? new TextEncoder().encode(content) : content;
    },
    readDirectory(path): DirectoryEntry[] | null {
      const names = folders.get(path);
      if (!names) return null;
      return [...names].sort().map((name) => ({ name, isDirectory: folders.has(joinPath(path, name)), isLink: false }));
    },
    realPath: (path) => path,
  };
}
