/** Reads a Python environment from its folders. Nothing in it is ever run. */
import { isFile, isFolder, readPlainText } from "../files/file-queries.ts";
import type { FileSystem } from "../files/file-system.ts";
import { baseName, joinPath, parentPath, resolvePath } from "../files/paths.ts";
import type { SearchPaths } from "./location.ts";

export interface Environment extends Pick<SearchPaths, "sitePackages" | "editablePackages"> {
  readonly folder: string;
  /** 3.12 is 312. */
  readonly pythonVersion: number | null;
}

export function isEnvironmentFolder(fileSystem: FileSystem, folder: string): boolean {
  return fileSystem.readDirectory(folder)?.some(({ name }) => name === "pyvenv.cfg" || name === "conda-meta") ?? false;
}

function namesIn(fileSystem: FileSystem, folder: string): string[] {
  return fileSystem.readDirectory(folder)?.map(({ name }) => name) ?? [];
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

const PYTHON_STRING_PAIR = /(['"])([\w.]+)\1\s*[:,]\s*(['"])(.+?)\3/g;

/** The names and paths in the import hook that setuptools, or the `editables` package, writes for an editable install. */
function readImportHook(text: string): [string, string][] {
  const lines = text.match(/^MAPPING\b[^{]*\{[^}]*\}|\.map_module\(.*/gm) ?? [];
  return [...lines.join("\n").matchAll(PYTHON_STRING_PAIR)].map((pair) => [pair[2], pair[4].replaceAll("\\\\", "\\")]);
}

function readEditableInstalls(fileSystem: FileSystem, folders: readonly string[]) {
  const paths: string[] = [];
  const packages = new Map<string, string>();
  for (const folder of folders) {
    const read = (name: string) => readPlainText(fileSystem, joinPath(folder, name)) ?? "";
    for (const name of namesIn(fileSystem, folder)) {
      if (name.endsWith(".pth")) {
        const lines = read(name)
          .split("\n")
          .map((line) => line.trim());
        paths.push(...lines.filter((line) => !/^(?:$|#|import\s)/.test(line)).map((line) => resolvePath(folder, line)));
      } else if (/^(?:__editable__.*_finder|_editable_impl_.*)\.py$/.test(name)) {
        for (const [module, target] of readImportHook(read(name))) {
          const path = resolvePath(folder, target).replace(/\/__init__\.py$/, "");
          packages.set(module, isFolder(fileSystem, path) || path.endsWith(".py") ? path : `${path}.py`);
        }
      }
    }
  }
  return { paths, packages };
}

/** Reads the environment at a folder, or that of an interpreter. Null if there is none. */
export function readEnvironment(fileSystem: FileSystem, path: string): Environment | null {
  if (isFolder(fileSystem, path)) return readPrefix(fileSystem, prefixAbove(path), null);
  // A venv's interpreter is a link that may lead nowhere, so it is enough that the venv is there.
  const prefix = prefixAbove(parentPath(path));
  const isInVenv = /^(?:python|pypy)/i.test(baseName(path)) && isEnvironmentFolder(fileSystem, prefix);
  if (isInVenv) return readPrefix(fileSystem, prefix, null);
  if (!isFile(fileSystem, path)) return null;
  const interpreter = fileSystem.realPath(path);
  const [version] = versionsIn([baseName(interpreter)], /3\.(\d+)/);
  return readPrefix(fileSystem, prefixAbove(parentPath(interpreter)), version ?? null);
}

function readPrefix(fileSystem: FileSystem, folder: string, knownVersion: number | null): Environment | null {
  const venv = readVenvSettings(fileSystem, folder);
  const [statedVersion] = versionsIn([venv.get("version"), venv.get("version_info")], /^3\.(\d+)/);
  const pythonVersion = statedVersion ?? knownVersion ?? installedVersion(fileSystem, folder);
  const folders = packageFolders(fileSystem, folder, pythonVersion);
  if (folders.length === 0 && !isEnvironmentFolder(fileSystem, folder)) return null;
  const home = venv.get("home");
  if (home && venv.get("include-system-site-packages")?.toLowerCase() === "true") {
    folders.push(...packageFolders(fileSystem, prefixAbove(resolvePath(folder, home)), pythonVersion));
  }
  const editable = readEditableInstalls(fileSystem, folders);
  return {
    folder,
    pythonVersion,
    sitePackages: [...new Set([...folders, ...editable.paths])],
    editablePackages: editable.packages,
  };
}
