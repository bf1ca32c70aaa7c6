import { chmodSync, existsSync, mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { InputError, parentPath } from "../../checker/index.ts";

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "it does not exist",
  EISDIR: "it is a folder",
  ENOTDIR: "part of its path is not a folder",
  EEXIST: "part of its path is not a folder",
  EACCES: "permission is denied",
  ENOSPC: "the disk is full",
};

function reasonFor(error: unknown): string {
  const code = (error as NodeJS.ErrnoException).code ?? "";
  return REASONS[code] ?? (code || String(error));
}

/** PowerShell's redirection writes UTF-16, and some editors add a byte-order mark. */
export function decodeNamedFile(bytes: Uint8Array): string {
  return new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? "utf-16le" : "utf-8").decode(bytes);
}

/** A text file that the user named. */
export function readNamedFile(path: string, role: string): string {
  try {
    return decodeNamedFile(readFileSync(path));
  } catch (error) {
    throw new InputError(`Cannot read the ${role} ${path} because ${reasonFor(error)}; check the path.`);
  }
}

/** Leaves either the old file or the whole new one. A link at `path` is replaced, never written through. */
export function writeAtomically(path: string, text: string | Uint8Array): void {
  const temporary = `${path}.${process.pid}.tmp`;
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    // A device or pipe, such as /dev/null, must not be replaced.
    if (existing && !existing.isFile()) {
      writeFileSync(path, text);
      return;
    }
    mkdirSync(parentPath(path), { recursive: true });
    writeFileSync(temporary, text, { flag: "wx" });
    if (existing) chmodSync(temporary, existing.mode);
    renameSync(temporary, path);
  } catch (error) {
    if (existsSync(temporary)) rmSync(temporary);
    throw new InputError(`Cannot write ${path} because ${reasonFor(error)}; choose another path.`);
  }
}
