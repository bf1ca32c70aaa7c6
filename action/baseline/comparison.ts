import {
  baseName,
  isInside,
  isPythonFile,
  mayHoldSettings,
  parentPath,
  relativePath,
  type Workspace,
} from "../../checker/index.ts";
import { BaseFileSystem } from "../changes/base-file-system.ts";
import { type ChangedFile, compareTrees, LOCAL_CHANGES, readChangeSet } from "../changes/change-set.ts";
import { findRenames } from "../changes/renames.ts";
import { readCommitTree } from "../project/commit-tree.ts";
import type { RunOptions } from "../project/options.ts";
import type { Project } from "../project/project.ts";
import { Repository } from "../project/repository.ts";
import { Sources } from "./identity.ts";
import type { Versions } from "./versions.ts";

/** The working tree beside its base. */
export interface Comparison extends Versions {
  readonly commit: string;
  readonly baseWorkspace: Workspace;
  readonly files: readonly ChangedFile[];
  /** A changed file that can alter any finding: settings, a link to a folder, a marker that decides imports. */
  readonly globalChange: string | null;
  /** Sentences about the parts of the change that could not be compared. */
  readonly warnings: readonly string[];
}

function describeOpaque(name: string, options: RunOptions): string {
  const remedy = options.job
    ? 'Check out with "submodules: true", and with a token that can read the submodule.'
    : "Check the submodule out and fetch both commits.";
  return `The submodule "${name}" changed, but its two commits are not both at hand, so what that breaks is not reported. ${remedy}`;
}

export const DECIDES_IMPORTS = /^(?:py\.typed|VERSIONS)$|\.(?:pth|so|pyd)$/;

/** The texts that findings point into. Another checker knows nothing of the code that we take from a notebook. */
export function sourcesOf(workspace: Workspace, { results }: RunOptions): Sources {
  return new Sources((path) => (results && workspace.notebookAt(path)?.fileText) || workspace.readText(path));
}

/** The project with the changes to these files undone. */
export function openBase(
  { fileSystem, workspace, repository, tracked }: Project,
  files: readonly ChangedFile[],
): Workspace {
  const root = repository?.root ?? workspace.root;
  const deleted = files.filter(({ path, before }) => before && isPythonFile(path) && !fileSystem.readFile(path));
  tracked?.add(deleted.map(({ path }) => path));
  return workspace.atBase(new BaseFileSystem(fileSystem, root, files), root);
}

export async function compareWithBase(
  project: Project,
  commit: string,
  head: Sources,
  options: RunOptions,
): Promise<Comparison> {
  const { fileSystem, workspace } = project;
  const repository = project.repository ?? Repository.around(options.cwd);
  const { job } = options;
  const { files, opaque } = job?.tree
    ? compareTrees(await readCommitTree(repository, commit, job.openSubmodule), job.tree, fileSystem)
    : await readChangeSet(
        repository,
        commit,
        fileSystem,
        job ?? { ...LOCAL_CHANGES, countsUntracked: !options.hidesUntracked },
      );
  const baseWorkspace = openBase({ ...project, repository }, files);
  const base = sourcesOf(baseWorkspace, options);
  const changed = new Set(files.map((file) => file.path).filter(isPythonFile));
  const onlyIn = (one: Sources, other: Sources) =>
    new Map([...changed].flatMap((path) => (other.readText(path) === null ? [[path, one.readText(path) ?? ""]] : [])));
  // A package's settings, and the files that they extend, are first read when the walk reaches it.
  if (files.length > changed.size) workspace.files(options.paths);
  const settingsFiles = new Set([...workspace.settingsFiles, ...baseWorkspace.settingsFiles]);
  const isGlobal = ({ path, before }: ChangedFile) =>
    settingsFiles.has(path) ||
    (mayHoldSettings(path) && (isInside(workspace.root, path) || isInside(parentPath(path), workspace.root))) ||
    DECIDES_IMPORTS.test(baseName(path)) ||
    (!isPythonFile(path) && (before?.isLink || fileSystem.realPath(path) !== path));
  return {
    commit,
    baseWorkspace,
    files,
    base,
    head,
    changed,
    renames: findRenames(onlyIn(base, head), onlyIn(head, base)),
    globalChange: files.find(isGlobal)?.path ?? null,
    warnings: opaque.map((path) => describeOpaque(relativePath(repository.root, path), options)),
  };
}
