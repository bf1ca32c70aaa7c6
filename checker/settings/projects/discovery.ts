import { findEntry, isFile, isFolder } from "../../files/file-queries.ts";
import { type DirectoryEntry, type FileSystem, InputError } from "../../files/file-system.ts";
import { baseName, isInside, isPythonFile, joinPath, parentPath, resolvePath } from "../../files/paths.ts";
import { remember } from "../../files/remember.ts";
import { isEnvironmentFolder } from "../../modules/environment.ts";
import { profiles } from "../profiles/index.ts";
import { Gitignore } from "../reading/gitignore.ts";
import type { Configuration } from "../values/configuration.ts";
import { matchesAny } from "../values/path-patterns.ts";
import type { Tracking } from "./options.ts";
import { lineage, type ProjectTree } from "./projects.ts";

/** A file or folder at which a search begins. What would hide it from a search further up does not count. */
interface Start {
  readonly path: string;
  /** The user named it, and it lies outside what the settings include. */
  readonly isBeyondInclude: boolean;
  /** The user named this very file, so it is checked even if the settings exclude it. */
  readonly isNamedFile: boolean;
  /** Whether the search enters each folder, as far as that was asked. */
  readonly entered: Map<string, boolean>;
}

const FOREIGN_FOLDERS = new Set(["node_modules", "__pycache__", "site-packages", "dist-packages"]);

/** Decides which files are checked. A search and the question about one path go through the same tests. */
export class Discovery {
  private readonly fileSystem: FileSystem;
  private readonly gitignore: Gitignore;
  private readonly startsByPaths = new Map<string, readonly Start[]>();

  constructor(
    private readonly projects: ProjectTree,
    private readonly tracking: Tracking | null,
  ) {
    this.fileSystem = projects.reader.fileSystem;
    this.gitignore = new Gitignore(this.fileSystem, projects.top);
  }

  files(paths: readonly string[]): string[] {
    const { reader } = this.projects;
    for (const path of paths.map((path) => resolvePath(reader.cwd, path))) {
      if (!isFolder(this.fileSystem, path) && !isFile(this.fileSystem, path)) {
        throw new InputError(`${reader.show(path)} does not exist; check the path.`);
      }
    }
    return this.existingFiles(paths);
  }

  /** As `files`, but a path that does not exist holds no files. */
  existingFiles(paths: readonly string[]): string[] {
    const found = new Set<string>();
    const search = (start: Start, folder: string) => {
      for (const entry of this.fileSystem.readDirectory(folder) ?? []) {
        const path = joinPath(folder, entry.name);
        if (!this.admits(start, path, entry)) continue;
        if (entry.isDirectory) search(start, path);
        else found.add(path);
      }
    };
    for (const start of this.startsFor(paths)) {
      if (!isFile(this.fileSystem, start.path)) search(start, start.path);
      else if (this.admitsStartFile(start)) found.add(start.path);
    }
    return [...found].sort();
  }

  includes(path: string, paths: readonly string[]): boolean {
    return this.startsFor(paths).some((start) => {
      if (path === start.path) return this.admitsStartFile(start);
      return isInside(start.path, path) && this.reaches(start, path, { isDirectory: false });
    });
  }

  private reaches(start: Start, path: string, { isDirectory }: { isDirectory: boolean }): boolean {
    const folder = parentPath(path);
    const isEntered =
      folder === start.path ||
      remember(start.entered, folder, () => this.reaches(start, folder, { isDirectory: true }));
    if (!isEntered) return false;
    const isLink = findEntry(this.fileSystem, path)?.isLink ?? false;
    return this.admits(start, path, { name: baseName(path), isDirectory, isLink });
  }

  private startsFor(paths: readonly string[]): readonly Start[] {
    return remember(this.startsByPaths, paths.join("\0"), () => {
      const { main, reader } = this.projects;
      if (paths.length > 0) return paths.flatMap((path) => this.startsUnder(resolvePath(reader.cwd, path)));
      // Only settings of its own may send a project's search outside its folder.
      const include = main.parent ? null : main.configuration.include;
      return include ? include.map(({ base }) => startAt(base)) : this.startsUnder(main.root);
    });
  }

  private startsUnder(path: string): Start[] {
    if (!isFolder(this.fileSystem, path)) return [{ ...startAt(path), isBeyondInclude: true, isNamedFile: true }];
    const bases = this.projects.projectOf(path).configuration.include?.map(({ base }) => base) ?? [path];
    const inner = bases.filter((base) => isInside(path, base));
    if (bases.some((base) => isInside(base, path))) return [...new Set([path, ...inner])].map(startAt);
    return inner.length > 0 ? inner.map(startAt) : [{ ...startAt(path), isBeyondInclude: true }];
  }

  private admitsStartFile(start: Start): boolean {
    const { path } = start;
    if (!isPythonFile(path) || this.tracking?.isImportOnly(path)) return false;
    const { configuration } = this.projects.projectOf(parentPath(path));
    const isNamed = start.isNamedFile || profiles[configuration.dialect].listedFilesAreNeverExcluded;
    return !matchesAny(configuration.ignore, path) && (isNamed || !configuration.excludes(path, false));
  }

  /** Links are never followed: they lead to a file that is checked under its own name, or out of the project. */
  private admits(start: Start, path: string, { name, isDirectory, isLink }: DirectoryEntry): boolean {
    if (isLink || name.startsWith(".") || (isDirectory ? FOREIGN_FOLDERS.has(name) : !isPythonFile(name))) return false;
    const project = this.projects.projectOf(parentPath(path));
    const first = this.projects.projectOf(start.path);
    for (const { root, configuration } of lineage(project)) {
      const isIncludeWaived = start.isBeyondInclude && configuration === first.configuration;
      if (!selects(configuration, path, isDirectory, isIncludeWaived)) return false;
      if (root === first.root) break;
    }
    if (this.tracking?.isImportOnly(path)) return false;
    if (this.gitignore.ignores(path, isDirectory, start.path)) {
      if (project.configuration.excludesGitignored || !this.tracking?.isTracked(path)) return false;
    }
    if (isDirectory) return !isEnvironmentFolder(this.fileSystem, path);
    return !profiles[project.configuration.dialect].stubHidesSource || !isFile(this.fileSystem, `${path}i`);
  }
}

function startAt(path: string): Start {
  return { path, isBeyondInclude: false, isNamedFile: false, entered: new Map() };
}

function selects(configuration: Configuration, path: string, isDirectory: boolean, isIncludeWaived: boolean): boolean {
  if (configuration.excludes(path, isDirectory) || matchesAny(configuration.ignore, path)) return false;
  const { include } = configuration;
  if (!include || isIncludeWaived) return true;
  return isDirectory
    ? include.some(({ base }) => isInside(base, path) || isInside(path, base))
    : matchesAny(include, path);
}
