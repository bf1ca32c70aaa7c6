/** What Python's `site` module would add to the search path, found without running anything. */
import { isFolder, namesIn, readPlainText } from "../files/file-queries.ts";
import type { FileSystem } from "../files/file-system.ts";
import { joinPath, resolvePath } from "../files/paths.ts";
import type { SearchPaths } from "./location.ts";

export type Variables = Readonly<Record<string, string | undefined>>;
export type InstalledPackages = Pick<SearchPaths, "sitePackages" | "editablePackages">;

const IMPORT_HOOK = /^(?:__editable__.*_finder|_editable_impl_.*)\.py$/;
const PYTHON_STRING_PAIR = /(['"])([\w.]+)\1\s*[:,]\s*\[?(['"])(.+?)\3/g;
/** uv joins an overlay to the project's environment by such calls. */
const ADDED_SITE = /\baddsitedir\((?:[\w.()"']*fsdecode\()?([bru]?)(['"])(.+?)\2/g;

export function isPackagesFolder(folder: string): boolean {
  return /\/(?:site|dist)-packages$/.test(folder);
}

function stringValue(prefix: string, written: string): string {
  if (prefix === "r") return written;
  const value = written.replace(/\\(?:x([\da-f]{2})|(.))/gi, (_, hex, plain) =>
    hex ? String.fromCharCode(Number.parseInt(hex, 16)) : plain,
  );
  return prefix === "b" ? Buffer.from(value, "latin1").toString() : value;
}

/** The names and paths in the import hook that setuptools, or the `editables` package, writes for an editable install. */
function readImportHook(fileSystem: FileSystem, folder: string, text: string): [string, string][] {
  const lines = text.match(/^(?:MAPPING|NAMESPACES)\b[^{]*\{[^}]*\}|\.map_module\(.*/gm) ?? [];
  return [...lines.join("\n").matchAll(PYTHON_STRING_PAIR)].map((pair) => {
    const path = resolvePath(folder, stringValue("", pair[4])).replace(/\/__init__\.py$/, "");
    return [pair[2], isFolder(fileSystem, path) || path.endsWith(".py") ? path : `${path}.py`];
  });
}

/** Follows the `.pth` files and import hooks in package folders. */
export function readSiteFolders(fileSystem: FileSystem, folders: readonly string[]): InstalledPackages {
  const sites = new Set(folders);
  const paths: string[] = [];
  const editablePackages = new Map<string, string>();
  const readPathFile = (folder: string, text: string) => {
    const lines = text.split("\n").map((line) => line.trim());
    paths.push(...lines.filter((line) => !/^(?:$|#|import\s)/.test(line)).map((line) => resolvePath(folder, line)));
    const code = lines.filter((line) => /^import\s/.test(line)).join("\n");
    for (const [, prefix, , path] of code.matchAll(ADDED_SITE))
      sites.add(resolvePath(folder, stringValue(prefix, path)));
  };
  for (const folder of sites) {
    const names = namesIn(fileSystem, folder);
    const read = (name: string) => readPlainText(fileSystem, joinPath(folder, name)) ?? "";
    for (const name of names.filter((name) => name.endsWith(".pth"))) readPathFile(folder, read(name));
    const hooks = names.filter((name) => IMPORT_HOOK.test(name));
    for (const [module, path] of hooks.flatMap((name) => readImportHook(fileSystem, folder, read(name)))) {
      if (!editablePackages.has(module)) editablePackages.set(module, path);
    }
  }
  return { sitePackages: [...new Set([...sites, ...paths])], editablePackages };
}

/** Where `pip install --user` puts packages for a version of Python, if that folder exists and is in use. */
export function userSiteFolders(fileSystem: FileSystem, variables: Variables, version: number): string[] {
  const { PYTHONNOUSERSITE, PYTHONUSERBASE: base, HOME, APPDATA } = variables;
  if (PYTHONNOUSERSITE) return [];
  const minor = version % 100;
  const places = [
    [base || (HOME && `${HOME}/.local`), `lib/python3.${minor}`],
    [base || (HOME && `${HOME}/Library/Python/3.${minor}`), "lib/python"],
    [base || (APPDATA && `${APPDATA}/Python`), `Python3${minor}`],
  ];
  return places
    .flatMap(([prefix, library]) => (prefix ? resolvePath("/", `${prefix}/${library}/site-packages`) : []))
    .filter((folder) => isFolder(fileSystem, folder));
}

/** The folders in a variable such as `PATH`, in either platform's form. */
export function splitSearchPath(text: string, cwd: string): string[] {
  const folders = text.split(/^[A-Za-z]:[\\/]|;/.test(text) ? ";" : ":");
  return folders.filter(Boolean).map((folder) => resolvePath(cwd, folder));
}
