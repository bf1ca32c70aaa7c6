import { createDiskFileSystem, type FileSystem, InputError, openWorkspace, type Workspace } from "../checker/index.ts";
import { Repository } from "./changes/repository.ts";
import { confineLinks } from "./confine-links.ts";
import type { RunOptions } from "./options.ts";

/** The working tree as a run sees it. */
export interface Project {
  readonly fileSystem: FileSystem;
  readonly workspace: Workspace;
  readonly repository: Repository | null;
}

export function openProject(options: RunOptions): Project {
  const repository = Repository.find(options.cwd);
  const disk = createDiskFileSystem();
  const fileSystem = repository ? confineLinks(disk, repository.root, options.log) : disk;
  return { fileSystem, workspace: openWorkspace(fileSystem, options), repository };
}

export function noPythonFiles(project: Project, options: RunOptions): InputError {
  const place = options.paths.length ? options.paths.join(", ") : project.workspace.root;
  return new InputError(`No Python files were found in ${place}; check the paths and the settings that exclude files.`);
}
