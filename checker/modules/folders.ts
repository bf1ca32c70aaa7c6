import type { FileSystem } from "../files/file-system.ts";
import { baseName } from "../files/paths.ts";
import { BUNDLED_TYPESHED, bundledTypeshed } from "./typeshed.ts";

/** `fast.cpython-312-darwin.so`, `fast.pyd`, or the Cython source that one is built from. */
const COMPILED_MODULE = /^([^.]+)\.(?:(?:[^.]+\.)?(?:so|pyd)|pyx|pyc)$/;

/** How far below a folder to look for Python files; this also ends loops of links. */
const NAMESPACE_SEARCH_DEPTH = 5;

/** What a folder holds, as the import system sees it. Names are matched exactly, as Python does on every platform. */
export interface Folder {
  /** The file for each module name: a stub before source, and source before a compiled extension. */
  readonly modules: ReadonlyMap<string, string>;
  readonly subfolders: ReadonlySet<string>;
  readonly hasTypedMarker: boolean;
}

const EMPTY: Folder = { modules: new Map(), subfolders: new Set(), hasTypedMarker: false };

export function childPath(folder: string, name: string): string {
  return folder.endsWith("/") ? folder + name : `${folder}/${name}`;
}

export function isCompiledFile(path: string): boolean {
  return COMPILED_MODULE.test(baseName(path));
}

/** The name of the module in a file. */
export function stemOf(fileName: string): string {
  return COMPILED_MODULE.exec(fileName)?.[1] ?? fileName.replace(/\.(?:py[iw]?|ipynb)$/, "");
}

/** Lists each folder once, in the checked file system or the bundled typeshed. */
export class Folders {
  private readonly cache = new Map<string, Folder>();

  constructor(private readonly fileSystem: FileSystem) {}

  /** A folder that does not exist is empty. */
  at(path: string): Folder {
    let folder = this.cache.get(path);
    if (!folder) {
      folder = this.list(path);
      this.cache.set(path, folder);
    }
    return folder;
  }

  forget(): void {
    for (const path of this.cache.keys()) if (!path.startsWith(BUNDLED_TYPESHED)) this.cache.delete(path);
  }

  /** The path of the `__init__` file that makes a folder a regular package. */
  initializerOf(path: string): string | null {
    const file = this.at(path).modules.get("__init__");
    return file ? childPath(path, file) : null;
  }

  holdsPython(path: string, depth = NAMESPACE_SEARCH_DEPTH): boolean {
    const { modules, subfolders } = this.at(path);
    if (modules.size > 0) return true;
    return depth > 0 && [...subfolders].some((name) => this.holdsPython(childPath(path, name), depth - 1));
  }

  readFile(path: string): Uint8Array | null {
    return this.holderOf(path).readFile(path);
  }

  readText(path: string): string {
    return new TextDecoder().decode(this.readFile(path) ?? undefined);
  }

  private holderOf(path: string): FileSystem {
    return path.startsWith(BUNDLED_TYPESHED) ? bundledTypeshed() : this.fileSystem;
  }

  private list(path: string): Folder {
    const entries = this.holderOf(path).readDirectory(path);
    if (!entries) return EMPTY;
    const modules = new Map<string, string>();
    const subfolders = new Set<string>();
    let hasTypedMarker = false;
    for (const { name, isDirectory } of entries) {
      if (isDirectory) {
        if (name !== "__pycache__") subfolders.add(name);
      } else if (name.endsWith(".pyi")) modules.set(name.slice(0, -4), name);
      else if (name.endsWith(".py")) {
        const stem = name.slice(0, -3);
        if (!modules.get(stem)?.endsWith(".pyi")) modules.set(stem, name);
      } else if (name === "py.typed") hasTypedMarker = true;
      else {
        const stem = COMPILED_MODULE.exec(name)?.[1];
        if (stem && !modules.has(stem)) modules.set(stem, name);
      }
    }
    return { modules, subfolders, hasTypedMarker };
  }
}
