/**
 * Paths as the checker holds them: absolute, with forward slashes, no `.` or `..` part, no trailing slash and an
 * upper-case drive letter (`/repo/a.py`, `C:/repo/a.py`, `//server/share/a.py`). The functions give the same answers on
 * every platform, so Windows paths can be tested anywhere.
 */
import { posix } from "node:path";

const WINDOWS_ROOT = /^(?:[A-Za-z]:(?:[\\/]|$)|\\\\[^\\/]+[\\/][^\\/]+[\\/]?)/;
const ROOT = /^(?:[A-Za-z]:(?:\/|$)|\/\/[^/]+\/[^/]+\/?|\/)/;

function rootOf(path: string): string {
  return ROOT.exec(path)?.[0] ?? "";
}

export function isAbsolutePath(path: string): boolean {
  return path.startsWith("/") || WINDOWS_ROOT.test(path);
}

/** Turns an absolute path from the operating system or a user into the checker's form. */
export function normalizePath(path: string): string {
  const plain = path.replace(/^\\\\\?\\UNC\\/, "\\\\").replace(/^\\\\\?\\/, "");
  const slashed = WINDOWS_ROOT.test(plain) ? plain.replaceAll("\\", "/") : plain;
  const root = rootOf(slashed);
  const rest = posix.normalize(`/${slashed.slice(root.length)}`).replace(/^\/|\/$/g, "");
  return joinPath(root[1] === ":" ? `${root.slice(0, 2).toUpperCase()}/` : root.replace(/(?<=.)\/$/, ""), rest);
}

/** Where `path`, relative or absolute and with either kind of slash, leads from `folder`. */
export function resolvePath(folder: string, path: string): string {
  return normalizePath(isAbsolutePath(path) ? path : joinPath(folder, path.replaceAll("\\", "/")));
}

/** Appends a name, or a relative path that is already in the checker's form. */
export function joinPath(folder: string, name: string): string {
  if (name === "") return folder;
  return folder.endsWith("/") ? folder + name : `${folder}/${name}`;
}

/** The folder that holds a path. A root is its own parent. */
export function parentPath(path: string): string {
  const root = rootOf(path);
  const slash = path.lastIndexOf("/");
  if (slash >= root.length) return path.slice(0, slash);
  return root.startsWith("//") ? root.replace(/\/$/, "") : root;
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** A folder and each folder above it, nearest first. */
export function foldersUpFrom(folder: string): string[] {
  const parent = parentPath(folder);
  return parent === folder ? [folder] : [folder, ...foldersUpFrom(parent)];
}

/** True for the folder itself too. */
export function isInside(folder: string, path: string): boolean {
  if (!path.startsWith(folder)) return false;
  return path.length === folder.length || folder.endsWith("/") || path[folder.length] === "/";
}

/** Empty for the folder itself. A path on another drive stays absolute. */
export function relativePath(folder: string, path: string): string {
  if (isInside(folder, path)) return path.slice(folder.endsWith("/") ? folder.length : folder.length + 1);
  const parent = parentPath(folder);
  if (parent === folder) return path;
  const rest = relativePath(parent, path);
  return isAbsolutePath(rest) ? rest : joinPath("..", rest);
}

export function isNotebookFile(path: string): boolean {
  return path.endsWith(".ipynb");
}

export function isPythonFile(path: string): boolean {
  return path.endsWith(".py") || path.endsWith(".pyi") || isNotebookFile(path);
}
