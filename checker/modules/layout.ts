/** The folders that imports start from, and the module that a path is. */

import { InputError } from "../files/file-system.ts";
import { baseName, isInside, parentPath } from "../files/paths.ts";
import { remember } from "../files/remember.ts";
import { childPath, type Folders, isCompiledFile, stemOf } from "./folders.ts";
import type { ModuleLocation, ModuleOrigin, SearchPaths } from "./location.ts";
import { isPackagesFolder } from "./site-folders.ts";
import { BUNDLED_TYPESHED } from "./typeshed.ts";

export const STUBS_SUFFIX = "-stubs";

/** A folder in which top-level names are looked up. */
export interface ImportRoot {
  readonly folder: string;
  readonly origin: ModuleOrigin;
  /** An editable install offers one dotted name, which may differ from the folder or file that holds it. */
  readonly only: { readonly name: string; readonly entry: string } | null;
}

export function importRoot(folder: string, origin: ModuleOrigin): ImportRoot {
  return { folder, origin, only: null };
}

export class Layout {
  readonly stubRoots: readonly ImportRoot[];
  readonly projectRoots: readonly ImportRoot[];
  /** Editable installs of the project's own code come first, and count as the project. */
  readonly environmentRoots: readonly ImportRoot[];
  readonly stdlibRoot: ImportRoot;
  readonly bundledStdlibRoot = importRoot(`${BUNDLED_TYPESHED}/stdlib`, "stdlib");
  private readonly distributionsFolder: string;
  private readonly allRoots: readonly ImportRoot[];
  private distributions: Map<string, ImportRoot[]> | null = null;
  private readonly locations = new Map<string, ModuleLocation>();

  constructor(
    private readonly folders: Folders,
    paths: SearchPaths,
  ) {
    this.stubRoots = paths.stubPaths.map((folder) => importRoot(folder, "project"));
    this.projectRoots = paths.roots.map((folder) => importRoot(folder, "project"));
    const environment = environmentRootsOf(paths);
    this.environmentRoots = [
      ...environment.filter((root) => root.origin === "project"),
      ...environment.filter((root) => root.origin !== "project"),
    ];
    this.stdlibRoot = importRoot(this.typeshedPart(paths.typeshedPath, "stdlib"), "stdlib");
    this.distributionsFolder = this.typeshedPart(paths.typeshedPath, "stubs");
    this.allRoots = [
      this.stdlibRoot,
      this.bundledStdlibRoot,
      ...this.projectRoots,
      ...this.stubRoots,
      ...this.environmentRoots,
    ];
  }

  /** The distributions in typeshed that have stubs under a top-level name. */
  distributionsWith(name: string): readonly ImportRoot[] {
    if (!this.distributions) {
      this.distributions = new Map();
      for (const distribution of this.folders.at(this.distributionsFolder).subfolders) {
        const root = importRoot(childPath(this.distributionsFolder, distribution), "bundled-stubs");
        const { modules, subfolders } = this.folders.at(root.folder);
        for (const offered of [...modules.keys(), ...subfolders]) {
          this.distributions.set(offered, [...(this.distributions.get(offered) ?? []), root]);
        }
      }
    }
    return this.distributions.get(name) ?? [];
  }

  /** Depends on the path alone, so that a file is one module however it is first reached. */
  moduleAt(path: string, { isNamespace }: { isNamespace: boolean }): ModuleLocation {
    let location = this.locations.get(path);
    if (!location) {
      location = this.describe(path, { isNamespace });
      this.locations.set(path, location);
    }
    return location;
  }

  /** The namespace package `acme` around an editable install of `acme.billing`. It may have no folder anywhere. */
  namespaceAround({ folder, origin }: ImportRoot, name: string): ModuleLocation {
    const path = childPath(folder, `.${name}`);
    return remember(this.locations, path, () => ({ ...this.describe(path, { isNamespace: true }), name, origin }));
  }

  private describe(path: string, { isNamespace }: { isNamespace: boolean }): ModuleLocation {
    const root = this.rootOf(path);
    const parts = path.slice(childPath(root.folder, "").length).split("/");
    if (!isNamespace) parts[parts.length - 1] = stemOf(baseName(path));
    const isInitializer = parts.at(-1) === "__init__";
    if (isInitializer) parts.pop();
    if (root.only) parts[0] = root.only.name;
    else if (parts[0]?.endsWith(STUBS_SUFFIX)) parts[0] = parts[0].slice(0, -STUBS_SUFFIX.length);
    const isStub = !isNamespace && path.endsWith(".pyi");
    const isCompiled = !isNamespace && isCompiledFile(path);
    const marked = root.origin === "installed" && !isStub && !isNamespace ? this.markedFolderOf(path, root) : null;
    return {
      name: parts.join(".") || baseName(root.folder),
      path,
      origin: root.origin,
      isStub,
      isPackage: isNamespace || isInitializer,
      hasSource: !isNamespace && !isCompiled,
      isCompiled,
      isTyped: root.origin !== "installed" || isStub || isNamespace || marked !== null,
      isInTypedPackage: marked !== null && (marked === parentPath(path) || this.folders.initializerOf(marked) !== null),
    };
  }

  /** The innermost root that holds a path. */
  private rootOf(path: string): ImportRoot {
    if (isInside(this.distributionsFolder, parentPath(path))) {
      const distribution = path.slice(this.distributionsFolder.length + 1).split("/")[0];
      return importRoot(childPath(this.distributionsFolder, distribution), "bundled-stubs");
    }
    const holders = this.allRoots.filter((root) => holds(root, path));
    holders.sort((a, b) => b.folder.length - a.folder.length);
    // A `src` with an `__init__.py` is itself the package.
    const root = holders.find((holder) => !this.isPackageAsRoot(holder)) ?? holders.at(-1);
    if (root) return root;
    let folder = parentPath(path);
    while (this.folders.initializerOf(folder) && parentPath(folder) !== folder) folder = parentPath(folder);
    return importRoot(folder, "project");
  }

  private isPackageAsRoot(root: ImportRoot): boolean {
    return root.origin === "project" && !root.only && this.folders.initializerOf(root.folder) !== null;
  }

  /** In a namespace package the marker sits in an inner folder. */
  private markedFolderOf(path: string, root: ImportRoot): string | null {
    for (let folder = parentPath(path); folder.length > root.folder.length; folder = parentPath(folder)) {
      if (this.folders.at(folder).hasTypedMarker) return folder;
    }
    return null;
  }

  /** A custom typeshed may hold only one of the two parts. */
  private typeshedPart(custom: string | null, part: "stdlib" | "stubs"): string {
    if (custom === null) return `${BUNDLED_TYPESHED}/${part}`;
    const { subfolders } = this.folders.at(custom);
    if (!subfolders.has("stdlib") && !subfolders.has("stubs")) {
      throw new InputError(
        `The custom typeshed ${custom} has no "stdlib" or "stubs" folder; correct or remove the setting.`,
      );
    }
    return childPath(subfolders.has(part) ? custom : BUNDLED_TYPESHED, part);
  }
}

function holds({ folder, only }: ImportRoot, path: string): boolean {
  if (!only) return isInside(folder, path);
  const entry = childPath(folder, only.entry);
  return isInside(entry, path) || path === `${entry}.py` || path === `${entry}.pyi`;
}

function environmentRootsOf({ roots, sitePackages, editablePackages }: SearchPaths): ImportRoot[] {
  // An environment often lies inside the project's folder, and is still no part of the project.
  const packageFolders = sitePackages.filter(
    (folder, index) => !roots.includes(folder) && (index === 0 || isPackagesFolder(folder)),
  );
  const originOf = (path: string): ModuleOrigin =>
    roots.some((root) => isInside(root, path)) && !packageFolders.some((folder) => isInside(folder, path))
      ? "project"
      : "installed";
  const editable = [...editablePackages].map(([name, path]) => ({
    folder: parentPath(path),
    origin: originOf(path),
    only: { name, entry: stemOf(baseName(path)) },
  }));
  return [...sitePackages.map((folder) => importRoot(folder, originOf(folder))), ...editable];
}
