/** A project that follows the disk and an editor's unsaved text. It watches just the folders that the checker reads. */

import { statSync } from "node:fs";
import {
  baseName,
  createDiskFileSystem,
  encodeSource,
  type FileSystem,
  isInside,
  isPythonFile,
  LiveWorkspace,
  mayHoldSettings,
  parentPath,
} from "../../checker/index.ts";
import { baselinePath } from "../baseline/baseline-file.ts";
import { DECIDES_IMPORTS } from "../baseline/comparison.ts";
import type { RunOptions } from "../project/options.ts";
import { openProject, type Project } from "../project/project.ts";
import { FolderWatcher } from "./folder-watcher.ts";

/** An editor's save, or a checkout, is a burst of events. */
const QUIET_MS = 25;
/** Past this many files at once, starting over is quicker than forgetting each. */
const MAX_EDITS_AT_ONCE = 50;
const NEVER_READ = /^(?:__pycache__|node_modules|\.\w*cache)$/;
const INSTALLED = /\/(?:site|dist)-packages\//;

export interface LiveListener {
  /** The text of a Python file has changed, on disk or in the editor. */
  edited?(path: string): void;
  /** Changes on disk have been taken in. */
  changedOnDisk(): void;
}

interface Opened {
  readonly project: Project;
  readonly live: LiveWorkspace;
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

export class LiveProject {
  private readonly unsaved = new Map<string, string>();
  private readonly watcher: FolderWatcher;
  /** The files other than Python's that were looked for, such as settings. */
  private readonly otherFilesRead = new Set<string>();
  private readonly pending = new Set<string>();
  private mustStartOver = false;
  private timer: NodeJS.Timeout | undefined;
  private opened: Opened | null = null;

  constructor(
    private readonly options: RunOptions,
    private readonly listener: LiveListener,
  ) {
    this.watcher = new FolderWatcher((path, change) => this.notice(path, change), options.log);
  }

  /** Throws an `InputError` while the settings cannot be read. */
  get live(): LiveWorkspace {
    return this.open().live;
  }

  /** The project as it stands. Ask for it again after a change. */
  get current(): Project {
    const { project, live } = this.open();
    // Another thread would have to start from nothing, and would not see unsaved text.
    return { ...project, fileSystem: live.fileSystem, workspace: live.current, isOnDisk: false };
  }

  /** Null returns a file to what the disk holds. */
  setText(path: string, text: string | null): void {
    if (text === (this.unsaved.get(path) ?? null)) return;
    if (text === null) this.unsaved.delete(path);
    else this.unsaved.set(path, text);
    this.applyEdit(path);
  }

  notice(path: string, { isStructural }: { readonly isStructural: boolean }): void {
    if (this.movesEverything(path, { isStructural })) this.mustStartOver = true;
    else if (isPythonFile(path) && !this.isAboveProject(parentPath(path))) this.pending.add(path);
    else return;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.catchUp(), QUIET_MS);
  }

  /** Takes in the changes on disk that have been noticed, without waiting for more. */
  catchUp(): void {
    if (!this.mustStartOver && this.pending.size === 0) return;
    clearTimeout(this.timer);
    if (this.mustStartOver || this.pending.size > MAX_EDITS_AT_ONCE) this.close();
    for (const path of this.pending) if (!this.unsaved.has(path)) this.applyEdit(path);
    this.pending.clear();
    this.listener.changedOnDisk();
  }

  /** The project is opened again if it is asked for. */
  close(): void {
    clearTimeout(this.timer);
    this.watcher.close();
    this.otherFilesRead.clear();
    this.mustStartOver = false;
    this.opened = null;
  }

  private applyEdit(path: string): void {
    const text = this.unsaved.get(path);
    try {
      this.opened?.live.edit(
        path,
        text === undefined ? this.opened.project.fileSystem.readFile(path) : encodeSource(text),
      );
    } catch {
      // The next check meets the same failure, and reports it.
      this.close();
    }
    this.listener.edited?.(path);
  }

  /** Such a folder is listed only in the search for settings, and is as busy as `/tmp` or a home folder. */
  private isAboveProject(folder: string): boolean {
    const project = this.opened?.project;
    const tops = [this.options.cwd, project?.workspace.root, project?.repository?.root];
    return isInside(folder, this.options.cwd) && !tops.some((top) => top && isInside(top, folder));
  }

  private movesEverything(path: string, { isStructural }: { readonly isStructural: boolean }): boolean {
    const name = baseName(path);
    if (NEVER_READ.test(name)) return false;
    if (this.otherFilesRead.has(path) || (isStructural && this.watcher.has(path))) return true;
    if (mayHoldSettings(path) || DECIDES_IMPORTS.test(name) || name === "pyvenv.cfg") return true;
    if (INSTALLED.test(path)) return isStructural || isPythonFile(path);
    return isStructural && !this.isAboveProject(parentPath(path)) && isFolder(path);
  }

  /** Watching comes before reading, so that no change falls between the two. */
  private watchedDisk(): FileSystem {
    const disk = createDiskFileSystem();
    return {
      readFile: (path) => {
        this.watcher.add(parentPath(path));
        if (!isPythonFile(path)) this.otherFilesRead.add(path);
        return disk.readFile(path);
      },
      readDirectory: (path) => {
        this.watcher.add(path);
        return disk.readDirectory(path);
      },
      realPath: (path) => disk.realPath(path),
    };
  }

  private open(): Opened {
    if (this.opened === null) {
      this.watcher.add(this.options.cwd);
      const project = openProject({ ...this.options, cache: undefined }, this.watchedDisk());
      const baseline = baselinePath(project, this.options);
      this.watcher.add(parentPath(baseline));
      this.otherFilesRead.add(baseline);
      const live = new LiveWorkspace(project.fileSystem, { ...this.options, tracking: project.tracking });
      for (const [path, text] of this.unsaved) live.edit(path, encodeSource(text));
      this.opened = { project, live };
    }
    return this.opened;
  }
}
