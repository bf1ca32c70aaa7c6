/** Reads a Python environment from its folders. Nothing in it is ever run. */
import { isFile, isFolder, namesIn, readPlainText } from "../files/file-queries.ts";
import type { FileSystem } from "../files/file-system.ts";
import { baseName, joinPath, parentPath, resolvePath } from "../files/paths.ts";
import { type InstalledPackages, readSiteFolders, userSiteFolders, type Variables } from "./site-folders.ts";

export interface Environment extends InstalledPackages {
  readonly folder: string;
  /** 3.12 is 312. */
  readonly pythonVersion: number | null;
}

export function isEnvironmentFolder(fileSystem: FileSystem, folder: string): boolean {
  return fileSystem.readDirectory(folder)?.some(({ name }) => name === "pyvenv.cfg" || name === "conda-meta") ?? false;
}

function versionsIn(texts: readonly (string | undefined)[], pattern: RegExp): number[] {
  return texts.flatMap((text) => pattern.exec(text ?? "")?.[1] ?? []).map((minor) => 300 + Number(minor));
}

function readVenvSettings(fileSystem: FileSystem, folder: string): Map<string, string> {
  const text = readPlainText(fileSystem, joinPath(folder, "pyvenv.cfg")) ?? "";
  return new Map([...text.matchAll(/^\s*([\w-]+)\s*=[ \t]*(.*?)\s*$/gm)].map(([, key, value]) => [key, value]));
}

/** The folder of the installation that holds an interpreter, or that holds the folder of one. */
function prefixAbove(folder: string): string {
  return /^(?:bin|scripts)$/i.test(baseName(folder)) ? parentPath(folder) : folder;
}

/** For an installation that does not state its version: its library folders, conda's records, or a Windows DLL. */
function installedVersion(fileSystem: FileSystem, prefix: string): number | null {
  const versions = [
    versionsIn(namesIn(fileSystem, joinPath(prefix, "conda-meta")), /^python-3\.(\d+)\./),
    versionsIn(namesIn(fileSystem, joinPath(prefix, "lib")), /^(?:python|pypy)3\.(\d+)t?$/),
    versionsIn(namesIn(fileSystem, prefix), /^python3(\d+)t?\.dll$/i),
  ].find((found) => found.length > 0);
  return versions ? Math.max(...versions) : null;
}

function packageFolders(fileSystem: FileSystem, prefix: string, version: number | null): string[] {
  const dotted = version === null ? "3" : `3.${version % 100}`;
  const candidates = [
    `local/lib/python${dotted}/dist-packages`,
    `local/lib/python${dotted}/site-packages`,
    `lib/python${dotted}/site-packages`,
    `lib/python${dotted}t/site-packages`,
    `lib64/python${dotted}/site-packages`,
    `lib/pypy${dotted}/site-packages`,
    "lib/python3/dist-packages",
    "Lib/site-packages",
  ];
  const folders = candidates.map((path) => joinPath(prefix, path)).filter((path) => isFolder(fileSystem, path));
  // `lib64` is often a link to `lib`.
  const targets = folders.map((path) => fileSystem.realPath(path));
  return folders.filter((_, index) => targets.indexOf(targets[index]) === index);
}

/** Reads the environment at a folder, or that of an interpreter. Null if there is none. */
export function readEnvironment(fileSystem: FileSystem, variables: Variables, path: string): Environment | null {
  if (isFolder(fileSystem, path)) return readPrefix(fileSystem, variables, prefixAbove(path), null);
  // A venv's interpreter is a link that may lead nowhere, so it is enough that the venv is there.
  const prefix = prefixAbove(parentPath(path));
  const isInVenv = /^(?:python|pypy)/i.test(baseName(path)) && isEnvironmentFolder(fileSystem, prefix);
  if (isInVenv) return readPrefix(fileSystem, variables, prefix, null);
  if (!isFile(fileSystem, path)) return null;
  const interpreter = fileSystem.realPath(path);
  const [version] = versionsIn([baseName(interpreter)], /3\.(\d+)/);
  return readPrefix(fileSystem, variables, prefixAbove(parentPath(interpreter)), version ?? null);
}

function readPrefix(
  fileSystem: FileSystem,
  variables: Variables,
  folder: string,
  knownVersion: number | null,
): Environment | null {
  const venv = readVenvSettings(fileSystem, folder);
  const [statedVersion] = versionsIn([venv.get("version"), venv.get("version_info")], /^3\.(\d+)/);
  const pythonVersion = statedVersion ?? knownVersion ?? installedVersion(fileSystem, folder);
  const folders = packageFolders(fileSystem, folder, pythonVersion);
  if (folders.length === 0 && !isEnvironmentFolder(fileSystem, folder)) return null;
  const home = venv.get("home");
  const seesSystem = venv.get("include-system-site-packages")?.toLowerCase() === "true";
  const user = pythonVersion === null ? [] : userSiteFolders(fileSystem, variables, pythonVersion);
  if (!isFile(fileSystem, joinPath(folder, "pyvenv.cfg"))) folders.unshift(...user);
  if (home && seesSystem) {
    folders.push(...user, ...packageFolders(fileSystem, prefixAbove(resolvePath(folder, home)), pythonVersion));
  }
  return { folder, pythonVersion, ...readSiteFolders(fileSystem, folders) };
}
