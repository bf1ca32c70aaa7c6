/**
 * A project is a folder with a settings file or a `pyproject.toml`. A file belongs to the nearest one above it, so a
 * monorepo is a tree of projects. One without settings of its own has those of the project around it.
 */
import { isFile, isFolder, isPackageFolder } from "../../files/file-queries.ts";
import { type FileSystem, InputError } from "../../files/file-system.ts";
import { foldersUpFrom, isInside, joinPath, parentPath } from "../../files/paths.ts";
import { remember } from "../../files/remember.ts";
import { parseMypyFlags } from "../dialects/mypy-flags.ts";
import type { SettingsReader } from "../reading/reader.ts";
import type { Options } from "./options.ts";
import {
  defaultSettings,
  type FoundSettings,
  findSettings,
  type PackageMetadata,
  readNamedSettings,
  readPackageMetadata,
  rootOfNamedSettings,
  type SettingsChoice,
} from "./settings-files.ts";

export interface Project extends FoundSettings {
  readonly root: string;
  readonly parent: Project | null;
  readonly metadata: PackageMetadata | null;
}

/** A project and those around it, nearest first. */
export function lineage(project: Project): Project[] {
  return project.parent ? [project, ...lineage(project.parent)] : [project];
}

/** The folders in which settings for `start` may lie: up to the repository's root, and as far as they can be listed. */
function searchableFolders(fileSystem: FileSystem, start: string): { reach: string[]; repository: string | null } {
  const reach: string[] = [];
  for (const folder of foldersUpFrom(start)) {
    try {
      const entries = fileSystem.readDirectory(folder) ?? [];
      reach.push(folder);
      if (entries.some(({ name }) => name === ".git" || name === ".hg")) return { reach, repository: folder };
    } catch (error) {
      if (folder === start) throw error;
      break;
    }
  }
  return { reach, repository: null };
}

export class ProjectTree {
  /** The project that the run is about. */
  readonly main: Project;
  /** The repository's root, or the outermost project where there is no repository. */
  readonly top: string;
  private readonly outermost: Project;
  /** A settings file that the user named governs every file. */
  private readonly isSingle: boolean;
  private readonly choice: SettingsChoice;
  private readonly byFolder = new Map<string, Project>();

  /** The tree of a change's base is given that of its `head`, whose main folder it shares. */
  constructor(
    readonly reader: SettingsReader,
    options: Options,
    private readonly head: ProjectTree | null,
  ) {
    const { fileSystem } = reader;
    const { dialect, mypyFlags, project: named } = options;
    this.choice = head?.choice ?? {
      dialect,
      mypyFlags: mypyFlags === null ? null : parseMypyFlags(reader, mypyFlags, options.cwd),
    };
    this.isSingle = head?.isSingle ?? (named !== null && isFile(fileSystem, named));
    if (!head && named !== null && !this.isSingle && !isFolder(fileSystem, named)) {
      throw new InputError(`The project ${reader.show(named)} does not exist; name a settings file or its folder.`);
    }
    const start =
      head?.main.root ?? (named && this.isSingle ? rootOfNamedSettings(reader, named) : (named ?? options.cwd));
    const { reach, repository } = searchableFolders(fileSystem, start);

    const settled = named && this.isSingle ? this.openNamed(named, start) : this.openNearest(reach);
    const root = head || named ? start : (reach.find((folder) => this.isMainRoot(folder, settled)) ?? start);
    this.outermost = settled ?? this.open(root, defaultSettings(reader, root, this.choice), null);
    this.byFolder.set(this.outermost.root, this.outermost);
    const around = this.projectOf(root);
    this.main = around.root === root ? around : this.open(root, around, around);
    this.byFolder.set(root, this.main);
    this.top = head?.top ?? repository ?? this.outermost.root;
  }

  /** A change may be the one that mends a broken settings file, so at the base the head's settings stand in. */
  private tolerating<Value>(folder: string, read: () => Value, standIn: (project: Project) => Value): Value {
    try {
      return read();
    } catch (error) {
      if (!this.head || !(error instanceof InputError)) throw error;
      this.reader.warnings.add(`The base's settings cannot be read, so the head's are used: ${error.message}`);
      return standIn(this.head.projectOf(folder));
    }
  }

  private settingsIn(folder: string, read = () => findSettings(this.reader, folder, this.choice)) {
    return this.tolerating<FoundSettings | null>(folder, read, (project) => (project.root === folder ? project : null));
  }

  private isMainRoot(folder: string, settled: Project | null): boolean {
    return folder === settled?.root || isFile(this.reader.fileSystem, joinPath(folder, "pyproject.toml"));
  }

  private open(root: string, { label, configuration, dialectsRead }: FoundSettings, parent: Project | null): Project {
    const metadata = this.tolerating(
      root,
      () => readPackageMetadata(this.reader, root),
      (project) => project.metadata,
    );
    return { root, parent, label, configuration, dialectsRead, metadata };
  }

  private openNamed(path: string, root: string): Project | null {
    const found = this.settingsIn(root, () => readNamedSettings(this.reader, path, root, this.choice));
    return found && this.open(root, found, null);
  }

  private openNearest(folders: readonly string[]): Project | null {
    for (const folder of folders) {
      const found = this.settingsIn(folder);
      if (found) return this.open(folder, found, null);
    }
    return null;
  }

  /** The project that governs the files of a folder. */
  projectOf(folder: string): Project {
    return remember(this.byFolder, folder, () => {
      if (!isInside(this.outermost.root, folder)) return this.outermost;
      const parent = this.projectOf(parentPath(folder));
      // mypy and pyright read one settings file, and none below it.
      const skipped = this.outermost.dialectsRead.filter((dialect) => dialect !== "narrowgate");
      const read = () => findSettings(this.reader, folder, this.choice, skipped);
      const found = this.isSingle ? null : this.settingsIn(folder, read);
      const { fileSystem } = this.reader;
      const isMarked = isFile(fileSystem, joinPath(folder, "pyproject.toml")) && !isPackageFolder(fileSystem, folder);
      return found || isMarked ? this.open(folder, found ?? parent, parent) : parent;
    });
  }
}
