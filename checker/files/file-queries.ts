import type { DirectoryEntry, FileSystem } from "./file-system.ts";
import { baseName, joinPath, parentPath } from "./paths.ts";

export function findEntry(fileSystem: FileSystem, path: string): DirectoryEntry | undefined {
  const name = baseName(path);
  return fileSystem.readDirectory(parentPath(path))?.find((entry) => entry.name === name);
}

export function isFile(fileSystem: FileSystem, path: string): boolean {
  return findEntry(fileSystem, path)?.isDirectory === false;
}

export function isFolder(fileSystem: FileSystem, path: string): boolean {
  return fileSystem.readDirectory(path) !== null;
}

export function namesIn(fileSystem: FileSystem, folder: string): string[] {
  return fileSystem.readDirectory(folder)?.map(({ name }) => name) ?? [];
}

export function isPackageFolder(fileSystem: FileSystem, folder: string): boolean {
  return ["__init__.py", "__init__.pyi"].some((name) => isFile(fileSystem, joinPath(folder, name)));
}

function decodeText(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

/** Reads a text file that is not Python, as any editor may have saved it. Lines end in a line feed. */
export function readPlainText(fileSystem: FileSystem, path: string): string | null {
  const bytes = fileSystem.readFile(path);
  return bytes && decodeText(bytes).replace(/\r\n?/g, "\n");
}
