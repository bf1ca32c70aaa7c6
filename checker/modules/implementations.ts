/** Where the code lies that an installed or bundled stub describes. */

import { baseName, parentPath, resolvePath } from "../files/paths.ts";
import { childPath, type Folders } from "./folders.ts";
import type { ModuleLocation, SearchPaths } from "./location.ts";
import { isPackagesFolder } from "./site-folders.ts";

/** A virtual environment borrows the standard library of the interpreter that made it. */
function standardLibraryFolders(folders: Folders, { sitePackages }: SearchPaths): string[] {
  return sitePackages.filter(isPackagesFolder).flatMap((packages) => {
    const library = parentPath(packages);
    const isWindows = baseName(library) === "Lib";
    const prefix = isWindows ? parentPath(library) : parentPath(parentPath(library));
    const home = /^home *= *(.*\S)/m.exec(folders.readText(childPath(prefix, "pyvenv.cfg")))?.[1];
    if (home === undefined) return library;
    return resolvePath(resolvePath(prefix, home), isWindows ? "Lib" : `../lib/${baseName(library)}`);
  });
}

export function findImplementation(folders: Folders, paths: SearchPaths, stub: ModuleLocation): string | null {
  const roots = stub.origin === "stdlib" ? standardLibraryFolders(folders, paths) : paths.sitePackages;
  const stems = roots.map((root) => childPath(root, stub.name.replaceAll(".", "/")));
  const candidates = [stub.path.slice(0, -1), ...stems.flatMap((stem) => [`${stem}/__init__.py`, `${stem}.py`])];
  return candidates.find((candidate) => folders.readFile(candidate) !== null) ?? null;
}
