/** A folder that an editor has open: its live project, judged against a base that follows the branch. */

import { InputError, joinPath, type Workspace } from "../../checker/index.ts";
import type { EditorProject, FileVerdict, ProjectEvents, ProjectSettings } from "../../editor/index.ts";
import { readBaseline } from "../baseline/baseline-file.ts";
import { findBaseCommit } from "../changes/automatic-base.ts";
import { LOCAL_CHANGES } from "../changes/change-set.ts";
import { readCommitTree } from "../project/commit-tree.ts";
import { describeFailure, type RunOptions } from "../project/options.ts";
import { Repository } from "../project/repository.ts";
import { listUntrackedFiles } from "../project/tracked-files.ts";
import { watchBranches } from "./branch-watcher.ts";
import type { FolderWatcher } from "./folder-watcher.ts";
import { type Base, LiveGate } from "./live-gate.ts";
import { LiveProject } from "./live-project.ts";

export class OpenFolder implements EditorProject {
  private readonly project: LiveProject;
  /** The files that git lists as changed, and those edited since. */
  private readonly touched = new Set<string>();
  private base: Base | null = null;
  private gate: LiveGate | null = null;
  private branchWatcher: FolderWatcher | null = null;
  private following = Promise.resolve();
  private isFollowQueued = false;
  private isClosed = false;

  constructor(
    private readonly options: RunOptions,
    private readonly settings: ProjectSettings,
    private readonly events: ProjectEvents,
  ) {
    this.project = new LiveProject(options, {
      edited: (path) => {
        this.touched.add(path);
        this.gate?.forget(path);
      },
      changedOnDisk: () => {
        this.followBranch();
        events.changed();
      },
    });
    this.followBranch();
  }

  get workspace(): Workspace {
    this.project.catchUp();
    return this.project.live.current;
  }

  setText(path: string, text: string | null): void {
    this.project.setText(path, text);
  }

  noticeChange(path: string, change: { readonly isStructural: boolean }): void {
    this.project.notice(path, change);
  }

  async settle(): Promise<void> {
    this.project.catchUp();
    await this.following;
  }

  judge(path: string): FileVerdict {
    const { live } = this.project;
    const head = live.current;
    if (this.gate?.head !== head || this.gate.base !== this.base) {
      if (this.gate?.head !== head) this.options.log(head.description);
      const baseline = this.settings.showAll ? null : readBaseline(this.project.current, this.options);
      this.gate = new LiveGate(head, this.base, baseline?.entries ?? [], this.touched);
    }
    return { ...this.gate.judge(path), marks: live.marksOf(path) };
  }

  close(): void {
    this.isClosed = true;
    this.project.close();
    this.branchWatcher?.close();
  }

  private followBranch(): void {
    if (this.isFollowQueued || this.settings.showAll) return;
    this.isFollowQueued = true;
    this.following = this.following.then(async () => {
      this.isFollowQueued = false;
      const base = await this.readBase().catch((error) => this.doWithoutBase(error));
      if (this.isClosed) return this.close();
      if (base !== this.base && base) this.options.log(`Findings that ${base.commit} has are shown as hints.`);
      this.base = base;
      this.events.changed();
    });
  }

  private async readBase(): Promise<Base | null> {
    const repository = Repository.find(this.options.cwd);
    if (repository === null) return null;
    const watcher = await watchBranches(repository, () => this.followBranch(), this.options.log);
    this.branchWatcher?.close();
    this.branchWatcher = watcher;
    // The variables of a CI service would make it fetch.
    const commit = await findBaseCommit(this.settings.base ?? "auto", {
      ...this.options,
      variables: {},
      log: () => {},
    });
    const { root } = repository;
    const names = await repository.read(["diff-index", "--name-only", "-z", "--no-renames", commit, "--"]);
    for (const name of names.split("\0").filter(Boolean)) this.touched.add(joinPath(root, name));
    for (const path of listUntrackedFiles(repository)) this.touched.add(path);
    if (commit === this.base?.commit) return this.base;
    return { commit, root, tree: await readCommitTree(repository, commit, LOCAL_CHANGES.openSubmodule) };
  }

  private doWithoutBase(error: unknown): null {
    if (this.settings.base === undefined && error instanceof InputError) {
      this.options.log('No default branch was found, so every finding is shown; the setting "base" names one.');
    } else this.events.warn(`Every finding is shown. ${describeFailure(error)}`);
    return null;
  }
}
