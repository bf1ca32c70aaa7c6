export interface DirectoryEntry {
  readonly name: string;
  /** What the entry is once links are followed. A broken link is left out. */
  readonly isDirectory: boolean;
  readonly isLink: boolean;
}

/**
 * The checker's only way to the outside: the working tree, a git commit or a test's files.
 * Paths are absolute and use forward slashes on every platform (`/repo/a.py`, `C:/repo/a.py`).
 */
export interface FileSystem {
  /** Null if there is no such file. Throws if it exists and cannot be read. */
  readFile(path: string): Uint8Array | null;
  /** Sorted by name. Null if there is no such folder. */
  readDirectory(path: string): readonly DirectoryEntry[] | null;
  /** The path with links resolved, or the path itself if it does not exist. */
  realPath(path: string): string;
}

/** Bad input that stops a run. The message is one sentence with the cause and the remedy. */
export class InputError extends Error {}
