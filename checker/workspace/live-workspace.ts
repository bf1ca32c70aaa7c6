import { isFile, isFolder } from "../files/file-queries.ts";
import type { FileSystem } from "../files/file-system.ts";
import { OverlayFileSystem } from "../files/overlay-file-system.ts";
import { baseName, isPythonFile, parentPath } from "../files/paths.ts";
import type { Finding } from "../findings/values/finding.ts";
import { stemOf } from "../modules/folders.ts";
import { cancellably } from "../program/cancellation.ts";
import type { Answer } from "../program/reads.ts";
import type { Options, WorkspaceOptions } from "../settings/projects/options.ts";
import { checkOptions } from "../settings/projects/options.ts";
import { forgetNamesIfMany } from "../syntax/tokens/name-table.ts";
import type { Mark } from "./marks.ts";
import { ProjectWorkspace } from "./open-workspace.ts";
import { ParseCache } from "./parse-cache.ts";
import { LivePrograms } from "./programs.ts";
import type { Workspace } from "./workspace.ts";

/**
 * A workspace that takes edits. An edit to one of the project's modules forgets just what read it. One that may move
 * the import roots or change the settings (any other file, a new folder, an `__init__` that comes or goes) starts over.
 */
export class LiveWorkspace {
  /** The files with the edits in place. */
  readonly fileSystem: OverlayFileSystem;
  private readonly options: Options;
  private readonly edited = new Set<string>();
  private opened: { readonly workspace: ProjectWorkspace; readonly programs: LivePrograms } | null = null;

  constructor(fileSystem: FileSystem, options: WorkspaceOptions) {
    this.fileSystem = new OverlayFileSystem(fileSystem);
    this.options = checkOptions(options);
  }

  /** The workspace as it stands. Ask for it again after an edit. */
  get current(): Workspace {
    return this.open().workspace;
  }

  /** Changes, adds or, with null, removes a file. */
  edit(path: string, content: Uint8Array | null): void {
    const isListed = isFile(this.fileSystem, path) === (content !== null);
    const isInitializer = stemOf(baseName(path)) === "__init__";
    const keepsLayout = isListed || (!isInitializer && isFolder(this.fileSystem, parentPath(path)));
    this.fileSystem.set(path, content);
    this.edited.add(path);
    forgetNamesIfMany();
    if (this.opened === null) return;
    const { workspace, programs } = this.opened;
    if (!keepsLayout || !isPythonFile(path) || !workspace.isOwnModule(path)) {
      this.opened = null;
      return;
    }
    // An `__init__` file's text says whether its package reaches into other folders.
    const change = { importsMayChange: !isListed || isInitializer, hasComeOrGone: !isListed };
    workspace.forget(path, change);
    programs.forget(path, change);
  }

  /** Throws `Cancelled` once `isCancelled` holds. What was finished by then is kept. */
  checkFile(path: string, isCancelled: () => boolean): Finding[] {
    return cancellably(isCancelled, () => this.current.checkFile(path));
  }

  marksOf(path: string): readonly Mark[] {
    const { workspace, programs } = this.open();
    programs.lastMarks = [];
    workspace.checkFile(path);
    return programs.lastMarks;
  }

  /** The answers that the check of a file read directly. */
  readsOf(path: string): readonly Answer[] {
    const { workspace, programs } = this.open();
    programs.lastCheck = null;
    workspace.checkFile(path);
    return (programs.lastCheck as Answer | null)?.reads ?? [];
  }

  private open() {
    if (this.opened === null) {
      const programs = new LivePrograms(new ParseCache(), this.edited);
      this.opened = { workspace: new ProjectWorkspace(this.fileSystem, this.options, programs, null), programs };
    }
    return this.opened;
  }
}
