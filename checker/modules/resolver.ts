/**
 * Finds the module for an import. The order is: the project's stubs, the project, the standard library, installed stub
 * packages, installed packages with types, typeshed's third-party stubs, installed packages without types, and last the
 * folders around the importing script. A namespace package gives way to a module anywhere in that order.
 */

import type { FileSystem } from "../files/file-system.ts";
import { isInside, parentPath } from "../files/paths.ts";
import { decodeFile } from "../syntax/notebooks/notebook.ts";
import type { DecodedSource } from "../syntax/text/decode.ts";
import { findEntryPoints } from "./entry-points.ts";
import { childPath, Folders } from "./folders.ts";
import { findImplementation } from "./implementations.ts";
import { type ImportRoot, importRoot, Layout, STUBS_SUFFIX } from "./layout.ts";
import type { MissingModule, ModuleLocation, ModuleResolver, SearchPaths } from "./location.ts";
import { StdlibVersions } from "./stdlib-versions.ts";

/** Modules that no file can shadow: the interpreter loads them first, or the checker gives them their meaning. */
const NEVER_SHADOWED: ReadonlySet<string> = new Set([
  "__future__",
  "_typeshed",
  "abc",
  "builtins",
  "os",
  "sys",
  "time",
  "typing",
  "typing_extensions",
]);

/** An `__init__.py` that opens its package to other folders, as was done before namespace packages. */
const EXTENDS_PATH = /\b(?:extend_path|declare_namespace)\(/;
const IMPORTABLE_NAME = /^[A-Za-z_\u0080-\uffff][\w\u0080-\uffff]*$/;

/** The outcome of looking for a dotted name in one or more roots. */
interface Lookup {
  readonly module: ModuleLocation | null;
  /** The file of a regular package or module on the way to the name. Python looks nowhere else after one. */
  readonly owner: string | null;
}

const NOT_FOUND: Lookup = { module: null, owner: null };

export function createResolver(fileSystem: FileSystem, searchPaths: SearchPaths): ModuleResolver {
  return new Resolver(fileSystem, searchPaths);
}

function isNamespace(module: ModuleLocation): boolean {
  return !module.hasSource && !module.isCompiled;
}

function hasFile(module: ModuleLocation | null): boolean {
  return module !== null && !isNamespace(module);
}

function folderOf(module: ModuleLocation): string {
  return isNamespace(module) ? module.path : parentPath(module.path);
}

function topName(name: string): string {
  return name.split(".", 1)[0];
}

/** The dotted name that a relative import means, or null if it climbs out of the top-level package. */
function absoluteName(name: string, level: number, importer: ModuleLocation): string | null {
  const parts = importer.name.split(".");
  const kept = parts.length - level + (importer.isPackage ? 1 : 0);
  return kept > 0
    ? parts
        .slice(0, kept)
        .concat(name || [])
        .join(".")
    : null;
}

class Resolver implements ModuleResolver {
  private readonly folders: Folders;
  private readonly layout: Layout;
  private readonly versions: StdlibVersions;
  private readonly absolute = new Map<string, ModuleLocation | null>();
  private readonly standard = new Map<string, ModuleLocation | null>();

  constructor(
    fileSystem: FileSystem,
    private readonly searchPaths: SearchPaths,
  ) {
    this.folders = new Folders(fileSystem);
    this.layout = new Layout(this.folders, searchPaths);
    const versions = this.folders.readText(childPath(this.layout.stdlibRoot.folder, "VERSIONS"));
    this.versions = new StdlibVersions(versions, searchPaths.pythonVersion);
  }

  resolve(name: string, level: number, importer: ModuleLocation | null): ModuleLocation | null {
    if (level > 0) return importer && this.resolveRelative(name, level, importer);
    // A project's `types.py` must not change what the standard library's stubs, or a dependency, mean by `types`.
    if (!importer || importer.origin === "stdlib") return this.stdlib(name) ?? this.resolveAbsolute(name);
    if (importer.origin !== "project") return this.availableStdlib(name) ?? this.resolveAbsolute(name);

    const found = this.resolveAbsolute(name);
    if (!found) return this.findNearScript(name, importer);
    const isWeak = isNamespace(found) || (found.origin === "bundled-stubs" && this.lacksRuntimeSource(found));
    if (!isWeak || this.folders.initializerOf(folderOf(importer))) return found;
    const near = this.findNearScript(name, importer);
    return hasFile(near) ? near : found;
  }

  submodule(parent: ModuleLocation, name: string): ModuleLocation | null {
    if (parent.origin === "stdlib") return this.availableStdlib(`${parent.name}.${name}`);
    // What an installed namespace package holds may have stubs elsewhere, which an import of the full name would find.
    const named =
      isNamespace(parent) && parent.origin === "installed" ? this.resolveAbsolute(`${parent.name}.${name}`) : null;
    if (hasFile(named)) return named;
    if (parent.isPackage) return this.findBelow(folderOf(parent), name, `${parent.name}.${name}`);
    return null;
  }

  stdlib(name: string): ModuleLocation | null {
    let module = this.standard.get(name);
    if (module === undefined) {
      const parts = name.split(".");
      module = this.lookUp(this.layout.stdlibRoot, parts).module;
      if (NEVER_SHADOWED.has(parts[0])) module ??= this.lookUp(this.layout.bundledStdlibRoot, parts).module;
      this.standard.set(name, module);
    }
    return module;
  }

  refresh(): void {
    this.folders.forget();
    this.absolute.clear();
  }

  locate(path: string): ModuleLocation {
    return this.layout.moduleAt(path, { isNamespace: false });
  }

  read(module: ModuleLocation): DecodedSource {
    const bytes = module.hasSource ? this.folders.readFile(module.path) : null;
    return bytes ? decodeFile(module.path, bytes) : { text: "", problem: null };
  }

  lacksRuntimeSource(module: ModuleLocation): boolean {
    if (!module.isStub || module.origin === "stdlib") return false;
    const { stubRoots, projectRoots, environmentRoots } = this.layout;
    const top = topName(module.name);
    const isApartFromCode =
      module.origin === "bundled-stubs" ||
      module.path.includes(`/${top}${STUBS_SUFFIX}/`) ||
      stubRoots.some((root) => isInside(root.folder, module.path));
    if (!isApartFromCode || this.availableStdlib(top)) return false;
    const roots = [...projectRoots, ...environmentRoots];
    return !roots.some((root) => this.lookUp(root, module.name.split(".")).module);
  }

  sourceBehind(stub: ModuleLocation): ModuleLocation | null {
    if (!stub.isStub || stub.origin !== "project") return null;
    const isApart =
      stub.path.includes(`${STUBS_SUFFIX}/`) || this.layout.stubRoots.some((root) => isInside(root.folder, stub.path));
    const stems = isApart
      ? this.layout.projectRoots.map(({ folder }) => childPath(folder, stub.name.replaceAll(".", "/")))
      : [];
    const candidates = [stub.path.slice(0, -1), ...stems.flatMap((stem) => [`${stem}/__init__.py`, `${stem}.py`])];
    const path = candidates.find((candidate) => this.folders.readFile(candidate) !== null);
    return path ? this.locate(path) : null;
  }

  implementationOf(stub: ModuleLocation): ModuleLocation | null {
    if (!stub.isStub) return null;
    const own = this.sourceBehind(stub);
    const path = own ? null : findImplementation(this.folders, this.searchPaths, stub);
    return path === null ? own : this.locate(path);
  }

  listInstalled(): readonly string[] {
    const names = this.layout.environmentRoots.flatMap(({ folder, only }) => {
      if (only) return topName(only.name);
      const { modules, subfolders } = this.folders.at(folder);
      return [...modules.keys(), ...subfolders];
    });
    return [...new Set(names)].filter((name) => IMPORTABLE_NAME.test(name)).sort();
  }

  isInstalled(name: string): boolean {
    return this.layout.environmentRoots.some((root) => this.lookUp(root, [name]).module);
  }

  explainMissing(name: string, level: number, importer: ModuleLocation): MissingModule {
    if (level > 0) {
      const absolute = absoluteName(name, level, importer);
      return {
        name: absolute ?? ".".repeat(level) + name,
        expectedIn: importer.origin === "project" ? "project" : "installed",
        hint: absolute ? null : "The relative import climbs above the top-level package.",
      };
    }
    const top = this.resolve(topName(name), 0, importer);
    if (top ? top.origin === "stdlib" : this.stdlib(topName(name))) {
      return { name, expectedIn: "stdlib", hint: this.versions.whyAbsent(name) };
    }
    if (top?.origin === "project") return { name, expectedIn: "project", hint: null };
    // Any distribution may add to a namespace package, so the one that holds this module may just be absent.
    const parent = this.resolve(name.slice(0, Math.max(name.lastIndexOf("."), 0)), 0, importer);
    const isInstalled = top && !this.lacksRuntimeSource(top) && (hasFile(top) || hasFile(parent));
    return { name, expectedIn: isInstalled ? "installed" : "dependency", hint: null };
  }

  listModules(parent: ModuleLocation | null): readonly string[] {
    if (parent && !parent.isPackage) return [];
    const { stubRoots, projectRoots, stdlibRoot } = this.layout;
    const paths = parent ? [folderOf(parent)] : [...stubRoots, ...projectRoots, stdlibRoot].map((root) => root.folder);
    const names = new Set<string>();
    for (const path of paths) {
      const { modules, subfolders } = this.folders.at(path);
      for (const name of [...modules.keys(), ...subfolders]) {
        if (name === "__init__" || !IMPORTABLE_NAME.test(name)) continue;
        if (parent ? this.submodule(parent, name) : this.resolveAbsolute(name)) names.add(name);
      }
    }
    return [...names].sort();
  }

  entryPoints(group: string): readonly string[] {
    return findEntryPoints(this.folders, this.searchPaths.sitePackages, group);
  }

  private availableStdlib(name: string): ModuleLocation | null {
    const module = this.stdlib(name);
    return module && this.versions.whyAbsent(name) === null ? module : null;
  }

  private resolveRelative(name: string, level: number, importer: ModuleLocation): ModuleLocation | null {
    let folder = folderOf(importer);
    for (let climbed = 1; climbed < level; climbed++) folder = parentPath(folder);
    if (name) return this.findBelow(folder, name, absoluteName(name, level, importer));
    const initializer = this.folders.initializerOf(folder);
    return this.layout.moduleAt(initializer ?? folder, { isNamespace: initializer === null });
  }

  /** Namespace packages and partial stubs are spread over several folders; the full name reaches the others. */
  private findBelow(folder: string, name: string, fullName: string | null): ModuleLocation | null {
    const here = this.walk(folder, name.split(".")).module;
    if (hasFile(here) || fullName === null) return here;
    const elsewhere = this.resolveAbsolute(fullName);
    if (elsewhere?.origin === "stdlib") return here;
    return hasFile(elsewhere) ? elsewhere : (here ?? elsewhere);
  }

  private findNearScript(name: string, importer: ModuleLocation): ModuleLocation | null {
    const parts = name.split(".");
    for (let folder = folderOf(importer); ; folder = parentPath(folder)) {
      const isSearched = this.searchPaths.searchesInsidePackages !== false || !this.folders.initializerOf(folder);
      const module = isSearched ? this.lookUp(importRoot(folder, "project"), parts).module : null;
      // `import redis` in `app/redis.py` means the dependency.
      if (module && module !== importer) return module;
      const parent = parentPath(folder);
      if (parent === folder || !this.layout.projectRoots.some((root) => isInside(root.folder, parent))) return null;
    }
  }

  resolveAbsolute(name: string): ModuleLocation | null {
    let module = this.absolute.get(name);
    if (module === undefined) {
      module = this.search(name);
      this.absolute.set(name, module);
    }
    return module;
  }

  private search(name: string): ModuleLocation | null {
    const parts = name.split(".");
    if (NEVER_SHADOWED.has(parts[0])) return this.stdlib(name);
    const { stubRoots, projectRoots, environmentRoots } = this.layout;
    const stubParts = [parts[0] + STUBS_SUFFIX, ...parts.slice(1)];

    const ownStubs =
      this.lookUpAll(stubRoots, parts).module ?? this.lookUpAll([...stubRoots, ...projectRoots], stubParts).module;
    if (hasFile(ownStubs)) return ownStubs;
    if (this.searchPaths.standardLibraryComesFirst && this.availableStdlib(name)) return this.availableStdlib(name);
    const project = this.lookUpAll(projectRoots, parts);
    if (hasFile(project.module)) return project.module;
    if (this.isClosed(project)) {
      // An installed copy must not hide that a module is gone, but it is the only place for what a build compiles.
      const built = this.lookUpAll(environmentRoots, parts).module;
      return project.module ?? (built?.isCompiled ? built : ownStubs);
    }
    if (this.availableStdlib(parts[0])) return this.availableStdlib(name);

    const installed = this.lookUpAll(environmentRoots, parts);
    const stubs = this.lookUpAll(environmentRoots, stubParts);
    if (hasFile(stubs.module) || (stubs.owner && !this.isPartial(stubs.owner))) return stubs.module;
    const installedFile = hasFile(installed.module) ? installed.module : null;
    if (installedFile?.isTyped) return installedFile;
    const hasOwnTypes = installed.owner !== null && this.locate(installed.owner).isTyped;
    const bundled = hasOwnTypes ? null : this.lookUpAll(this.layout.distributionsWith(parts[0]), parts).module;
    if (hasFile(bundled)) return bundled;
    return installedFile ?? project.module ?? ownStubs ?? stubs.module ?? installed.module ?? bundled;
  }

  private isClosed({ owner }: Lookup): boolean {
    return owner !== null && !EXTENDS_PATH.test(this.folders.readText(owner));
  }

  private isPartial(stubFile: string): boolean {
    for (let folder = parentPath(stubFile); folder.includes(STUBS_SUFFIX); folder = parentPath(folder)) {
      if (this.folders.readText(childPath(folder, "py.typed")).includes("partial")) return true;
    }
    return false;
  }

  private lookUpAll(roots: readonly ImportRoot[], parts: readonly string[]): Lookup {
    let module: ModuleLocation | null = null;
    let owner: string | null = null;
    for (const root of roots) {
      if (root.origin !== "project" && owner && this.locate(owner).origin === "project") break;
      const lookup = this.lookUp(root, parts);
      if (hasFile(lookup.module)) return lookup;
      module ??= lookup.module;
      owner ??= lookup.owner;
    }
    return { module, owner };
  }

  private lookUp(root: ImportRoot, parts: readonly string[]): Lookup {
    const { folder, only } = root;
    const offered = only?.name.split(".") ?? [];
    if (offered.some((part, index) => index < parts.length && part !== parts[index])) return NOT_FOUND;
    if (parts.length < offered.length)
      return { module: this.layout.namespaceAround(root, parts.join(".")), owner: null };
    const lookup = this.walk(folder, only ? [only.entry, ...parts.slice(offered.length)] : parts);
    // A `redis` folder of configuration files is not what `import redis` means.
    const { module } = lookup;
    return parts.length === 1 && module && isNamespace(module) && !this.folders.holdsPython(module.path)
      ? NOT_FOUND
      : lookup;
  }

  /** Within a folder, a regular package comes first, then a module, then a namespace package. */
  private walk(start: string, parts: readonly string[]): Lookup {
    let path = start;
    let file: string | null = null;
    let owner: string | null = null;
    let isInPackage = true;
    for (const part of parts) {
      owner = file ?? owner;
      if (!isInPackage) return { module: null, owner };
      const { modules, subfolders } = this.folders.at(path);
      const moduleFile = modules.get(part);
      const initializer = subfolders.has(part) ? this.folders.initializerOf(childPath(path, part)) : null;
      if (!moduleFile && !subfolders.has(part)) return { module: null, owner };
      file = initializer ?? (moduleFile ? childPath(path, moduleFile) : null);
      isInPackage = subfolders.has(part);
      path = childPath(path, part);
    }
    return { module: this.layout.moduleAt(file ?? path, { isNamespace: file === null }), owner };
  }
}
