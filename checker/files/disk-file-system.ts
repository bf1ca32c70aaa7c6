import { type Dirent, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { type DirectoryEntry, type FileSystem, InputError } from "./file-system.ts";
import { baseName, joinPath, normalizePath, parentPath } from "./paths.ts";
import { remember } from "./remember.ts";

const ABSENT = new Set(["ENOENT", "ENOTDIR", "EISDIR", "ELOOP", "ENAMETOOLONG", "ERR_INVALID_ARG_VALUE"]);

function readIfPresent<Content>(path: string, read: () => Content): Content | null {
  try {
    return read();
  } catch (error) {
    const code = (error as NodeJS.ErrnoException).code ?? "";
    if (ABSENT.has(code)) return null;
    throw new InputError(`Cannot read ${path} (${code}); check its permissions or exclude it.`);
  }
}

/** Null for a broken link, and for a pipe or device, which would block a read. */
function describeEntry(folder: string, entry: Dirent): DirectoryEntry | null {
  const isLink = entry.isSymbolicLink();
  try {
    const target = isLink ? statSync(joinPath(folder, entry.name)) : entry;
    const isDirectory = target.isDirectory();
    return isDirectory || target.isFile() ? { name: entry.name, isDirectory, isLink } : null;
  } catch {
    return null;
  }
}

function resolveLinks(path: string): string {
  const real = readIfPresent(path, () => realpathSync.native(path));
  return real === null ? path : normalizePath(real);
}

/** The machine's files. A folder is listed once, so make a new one to see later changes. */
export function createDiskFileSystem(): FileSystem {
  const listings = new Map<string, readonly DirectoryEntry[] | null>();
  const realFolders = new Map<string, string>();
  return {
    readFile: (path) => readIfPresent(path, () => readFileSync(path)),
    readDirectory(path) {
      let listing = listings.get(path);
      if (listing === undefined) {
        listing =
          readIfPresent(path, () => readdirSync(path, { withFileTypes: true }))
            ?.flatMap((entry) => describeEntry(path, entry) ?? [])
            .sort((a, b) => (a.name < b.name ? -1 : 1)) ?? null;
        listings.set(path, listing);
      }
      return listing;
    },
    realPath(path) {
      // A listing already tells that an entry is no link, and the system would look at every folder above it again.
      const [folder, name] = [parentPath(path), baseName(path)];
      const isPlain = listings.get(folder)?.some((entry) => entry.name === name && !entry.isLink);
      return isPlain
        ? joinPath(
            remember(realFolders, folder, () => resolveLinks(folder)),
            name,
          )
        : resolveLinks(path);
    },
  };
}
