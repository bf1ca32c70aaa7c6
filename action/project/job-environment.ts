/**
 * A commit that is checked from git objects may be anyone's, and the report on it is public. So what it may see of the
 * machine is decided by the workflow and the job's own checkout, before any of its settings are read.
 */
import {
  type FileSystem,
  InputError,
  joinPath,
  mayHoldSettings,
  openWorkspace,
  type WorkspaceOptions,
} from "../../checker/index.ts";

export interface JobEnvironment {
  /** The variables that the search for the environment asked for. Any other may be a secret. */
  readonly variables: Readonly<Record<string, string | undefined>>;
  /** The folders that the search listed, and the files that it read. */
  readonly visited: ReadonlySet<string>;
  /** The folders that hold its packages. */
  readonly packages: readonly string[];
}

function withoutSettings(disk: FileSystem): FileSystem {
  return {
    readFile: (path) => (mayHoldSettings(path) ? null : disk.readFile(path)),
    readDirectory: (path) =>
      disk.readDirectory(path)?.filter(({ name }) => !mayHoldSettings(joinPath(path, name))) ?? null,
    realPath: (path) => disk.realPath(path),
  };
}

function watchSearch(disk: FileSystem, options: WorkspaceOptions): JobEnvironment {
  const visited = new Set<string>();
  const visit = (path: string) => {
    visited.add(path);
    return path;
  };
  const watchedDisk: FileSystem = {
    readFile: (path) => disk.readFile(visit(path)),
    readDirectory: (path) => disk.readDirectory(visit(path)),
    realPath: (path) => disk.realPath(path),
  };
  const variables: Record<string, string | undefined> = {};
  const watchedVariables = new Proxy(options.variables ?? {}, {
    get(all, name: string) {
      variables[name] = all[name];
      return all[name];
    },
  });
  const workspace = openWorkspace(watchedDisk, { ...options, variables: watchedVariables });
  const { searchPaths } = workspace.programOf(joinPath(workspace.root, "__init__.py")).settings;
  return { variables, visited, packages: [...searchPaths.sitePackages, ...searchPaths.editablePackages.values()] };
}

export function findJobEnvironment(disk: FileSystem, options: WorkspaceOptions): JobEnvironment {
  try {
    return watchSearch(disk, options);
  } catch (error) {
    // The commit may be the one that adds or mends the settings.
    if (!(error instanceof InputError)) throw error;
    return watchSearch(withoutSettings(disk), { ...options, project: undefined, dialect: undefined });
  }
}
