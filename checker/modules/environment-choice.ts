/** Finds the environment that the user chose, in any of the ways that there are to choose one. */
import { isFile, namesIn } from "../files/file-queries.ts";
import { type FileSystem, InputError } from "../files/file-system.ts";
import { joinPath, resolvePath } from "../files/paths.ts";
import { remember } from "../files/remember.ts";
import { type Environment, readEnvironment } from "./environment.ts";
import { readHostClues } from "./host-environment.ts";
import { splitSearchPath, type Variables } from "./site-folders.ts";

export interface EnvironmentClues {
  /** What the project's settings name. */
  readonly configured: string | null;
  /** The project's folder and those of the projects around it, with their names where Poetry manages them. */
  readonly projects: readonly { readonly root: string; readonly poetryName: string | null }[];
}

export class EnvironmentFinder {
  private readonly environments = new Map<string, Environment | null>();
  private readonly fromOption: Environment | null;

  constructor(
    private readonly fileSystem: FileSystem,
    private readonly cwd: string,
    private readonly variables: Variables,
    option: string | null,
    private readonly warn: (sentence: string) => void,
  ) {
    this.fromOption = option === null ? null : (this.read(option) ?? this.first(this.findCommand(option)));
    if (option !== null && !this.fromOption) {
      throw new InputError(`There is no Python environment at ${option}; name an environment's folder or interpreter.`);
    }
  }

  /** Null if none was chosen. */
  find({ configured, projects }: EnvironmentClues): Environment | null {
    const host = readHostClues(this.fileSystem, this.variables, this.cwd);
    const { CONDA_PREFIX, CONDA_DEFAULT_ENV, UV_PROJECT_ENVIRONMENT, pythonLocation } = this.variables;
    const folderNames = [UV_PROJECT_ENVIRONMENT || ".venv", ".venv", "venv"];
    // conda activates "base" in every shell, so that says less than an environment made for the project.
    const isCondaBase = CONDA_DEFAULT_ENV === "base";
    return (
      this.fromOption ??
      this.readNamed(configured, "The settings name") ??
      host.chosen ??
      this.readNamed(host.activated, "VIRTUAL_ENV names") ??
      this.readNamed(isCondaBase ? null : CONDA_PREFIX, "CONDA_PREFIX names") ??
      this.first(projects.flatMap(({ root }) => folderNames.map((name) => resolvePath(root, name)))) ??
      this.first(projects.flatMap(({ root }) => this.pixiFolders(root))) ??
      this.first(
        projects.flatMap(({ root, poetryName }) => (poetryName ? this.poetryFolders(root, poetryName) : [])),
      ) ??
      host.fallback ??
      this.readNamed(isCondaBase ? CONDA_PREFIX : null, "CONDA_PREFIX names") ??
      this.readNamed(pythonLocation, "pythonLocation names")
    );
  }

  private read(path: string): Environment | null {
    const absolute = resolvePath(this.cwd, path);
    return remember(this.environments, absolute, () => readEnvironment(this.fileSystem, this.variables, absolute));
  }

  private first(paths: readonly string[]): Environment | null {
    return paths.reduce<Environment | null>((found, path) => found ?? this.read(path), null);
  }

  /** Settings often name an environment that exists only on a developer's machine, so a missing one is no error. */
  private readNamed(path: string | null | undefined, subject: string): Environment | null {
    if (!path) return null;
    const environment = this.read(path);
    if (!environment) this.warn(`${subject} the environment ${path}, which was not found.`);
    return environment;
  }

  private findCommand(command: string): string[] {
    const searchPath = this.variables.PATH ?? this.variables.Path;
    if (!searchPath || /[\\/]/.test(command)) return [];
    return splitSearchPath(searchPath, this.cwd)
      .flatMap((folder) => [command, `${command}.exe`].map((name) => joinPath(folder, name)))
      .filter((path) => isFile(this.fileSystem, path));
  }

  /** The default environment, or the only one that is installed. */
  private pixiFolders(root: string): string[] {
    const store = joinPath(root, ".pixi/envs");
    const names = namesIn(this.fileSystem, store).filter((name) => !name.startsWith("."));
    return [joinPath(store, names.length === 1 ? names[0] : "default")];
  }

  /** Poetry names an environment after the project and a hash of its path, and keeps it in a cache folder. */
  private poetryFolders(root: string, name: string): string[] {
    const { POETRY_VIRTUALENVS_PATH, POETRY_CACHE_DIR, XDG_CACHE_HOME, HOME, LOCALAPPDATA } = this.variables;
    const stores = [
      POETRY_VIRTUALENVS_PATH,
      POETRY_CACHE_DIR && `${POETRY_CACHE_DIR}/virtualenvs`,
      XDG_CACHE_HOME && `${XDG_CACHE_HOME}/pypoetry/virtualenvs`,
      HOME && `${HOME}/.cache/pypoetry/virtualenvs`,
      HOME && `${HOME}/Library/Caches/pypoetry/virtualenvs`,
      LOCALAPPDATA && `${LOCALAPPDATA}/pypoetry/Cache/virtualenvs`,
    ].flatMap((store) => (store ? resolvePath(this.cwd, store) : []));
    const real = this.fileSystem.realPath(root);
    const native = real.startsWith("/") ? real : real.toLowerCase().replaceAll("/", "\\");
    const { createHash }: typeof import("node:crypto") = require("node:crypto");
    const hash = createHash("sha256").update(native).digest("base64url").slice(0, 8);
    const prefix = `${name
      .toLowerCase()
      .replace(/[-_.]+/g, "-")
      .slice(0, 42)}-${hash}-py`;
    return stores.flatMap((store) =>
      (this.fileSystem.readDirectory(store) ?? [])
        .filter((entry) => entry.name.startsWith(prefix))
        .map((entry) => joinPath(store, entry.name)),
    );
  }
}
