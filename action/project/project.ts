import { existsSync } from "node:fs";
import type { Tracking } from "../../checker/index.ts";
import {
  createDiskFileSystem,
  type FileSystem,
  InputError,
  isInside,
  isPythonFile,
  joinPath,
  openWorkspace,
  resolvePath,
  type Workspace,
} from "../../checker/index.ts";
import type { CommitTree } from "./commit-tree.ts";
import { confineLinks } from "./confine-links.ts";
import { findJobEnvironment } from "./job-environment.ts";
import type { RunOptions } from "./options.ts";
import { Recording } from "./recording.ts";
import { Repository } from "./repository.ts";
import { SealedFileSystem } from "./sealed-file-system.ts";
import { completeSparseCheckout } from "./sparse-checkout.ts";
import { listTrackedFiles, listUntrackedFiles, PathSet } from "./tracked-files.ts";
import { TreeFileSystem } from "./tree-file-system.ts";

/** The code as a run sees it: the working tree, or a commit in its place. */
export interface Project {
  readonly fileSystem: FileSystem;
  readonly workspace: Workspace;
  readonly repository: Repository | null;
  /** What git tracks. A comparison adds what only the base does. */
  readonly tracked: PathSet | null;
  readonly tracking?: Tracking;
  /** Whether the project is just what is on the disk, so that another thread can open it too. */
  readonly isOnDisk: boolean;
}

/** A project that knows what its workspace has read, as a cache needs. */
export interface RecordedProject extends Project {
  readonly recording: Recording;
  /** The outermost of the repository, the project and its import roots. */
  readonly top: string;
  /** The same options on other files. */
  reopen(fileSystem: FileSystem): Workspace;
}

export function isRecorded(project: Project): project is RecordedProject {
  return "recording" in project;
}

function withWorkspace(files: Omit<Project, "workspace">, options: RunOptions): Project | RecordedProject {
  const { fileSystem, repository, tracking } = files;
  if (!options.cache) return { ...files, workspace: openWorkspace(fileSystem, { ...options, tracking }) };
  const recording = new Recording(fileSystem, options.variables ?? {});
  const reopen = (other: FileSystem) => openWorkspace(other, { ...options, tracking, variables: recording.variables });
  const workspace = reopen(recording);
  const { roots } = workspace.programOf(joinPath(workspace.root, "__init__.py")).settings.searchPaths;
  const top = [repository?.root ?? workspace.root, ...roots].reduce(
    (inner, other) => (isInside(other, inner) ? other : inner),
    workspace.root,
  );
  return { ...files, workspace, recording, top, reopen };
}

export function openProject(options: RunOptions, disk = createDiskFileSystem()): Project {
  const repository = options.job?.repository ?? Repository.find(options.cwd);
  if (!repository) return withWorkspace({ fileSystem: disk, repository, tracked: null, isOnDisk: true }, options);
  const tree = options.job?.tree;
  return tree ? openCommit(tree, disk, repository, options) : openWorkingTree(disk, repository, options);
}

function openCommit(tree: CommitTree, disk: FileSystem, repository: Repository, options: RunOptions): Project {
  const { root } = repository;
  const environment = findJobEnvironment(disk, options);
  const fileSystem = new SealedFileSystem(new TreeFileSystem(root, tree.files), disk, root, environment);
  const tracked = new PathSet(root, () => tree.files.keys());
  const tracking = {
    isTracked: (path: string) => tracked.has(path),
    isImportOnly: (path: string) => !tracked.has(path),
  };
  const workspace = openWorkspace(fileSystem, { ...options, variables: environment.variables, tracking });
  // Such a commit may be anyone's, so it neither reads a cache nor leaves one.
  return { fileSystem, workspace, repository, tracked, isOnDisk: false };
}

function withoutUntracked(disk: FileSystem, repository: Repository): FileSystem {
  const hidden = new Set(listUntrackedFiles(repository).filter(isPythonFile));
  return {
    readFile: (path) => (hidden.has(path) ? null : disk.readFile(path)),
    readDirectory: (folder) =>
      disk.readDirectory(folder)?.filter(({ name }) => !hidden.has(joinPath(folder, name))) ?? null,
    realPath: (path) => disk.realPath(path),
  };
}

function openWorkingTree(disk: FileSystem, repository: Repository, options: RunOptions): Project {
  const { root } = repository;
  const isSparse = repository.mayBeSparse();
  const visible = options.hidesUntracked ? withoutUntracked(disk, repository) : disk;
  const fileSystem = confineLinks(isSparse ? completeSparseCheckout(visible, repository) : visible, root, options.log);
  const tracked = new PathSet(root, () => trackedFilesOf(repository, options));
  const named = [".", options.project ?? ".", ...options.paths].map((path) => resolvePath(options.cwd, path));
  const isImportOnly = (path: string) => {
    if (!(options.job || isSparse) || !isInside(root, path) || tracked.has(path)) return false;
    // Whoever names a folder of generated or left-out files wants them checked.
    if (named.some((start) => isInside(start, path) && !tracked.has(start))) return false;
    return Boolean(options.job) || !existsSync(path);
  };
  const tracking = { isTracked: (path: string) => tracked.has(path), isImportOnly };
  const isOnDisk = !isSparse && !options.hidesUntracked;
  return withWorkspace({ fileSystem, repository, tracked, tracking, isOnDisk }, options);
}

/** The command line needs no git where it compares with nothing. */
function trackedFilesOf(repository: Repository, options: RunOptions): string[] {
  try {
    return listTrackedFiles(repository);
  } catch (error) {
    if (options.job || !(error instanceof InputError)) throw error;
    options.log(`warning: whatever .gitignore matches is left out, even if it is tracked: ${error.message}`);
    return [];
  }
}

export class NoPythonFiles extends InputError {}

export function noPythonFiles(project: Project, options: RunOptions): InputError {
  const place = options.paths.length ? options.paths.join(", ") : project.workspace.root;
  return new NoPythonFiles(
    `No Python files were found in ${place}; check the paths and the settings that exclude files.`,
  );
}
