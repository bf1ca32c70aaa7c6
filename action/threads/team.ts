/** The threads of one run. They share no heap, so each builds the types that its own files need. */

import { statSync } from "node:fs";
import { availableParallelism, totalmem } from "node:os";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { isPythonFile, mayHoldSettings, type Workspace } from "../../checker/index.ts";
import type { Comparison } from "../baseline/comparison.ts";
import type { ChangedFile } from "../changes/change-set.ts";
import type { RunOptions } from "../project/options.ts";
import type { Project } from "../project/project.ts";
import type { Reads } from "../project/recording.ts";
import { THREAD_LIMITS } from "./limits.ts";
import type { Assignment, EarlierFile, Reply, Request } from "./messages.ts";
import { checkShare, type FileResult, type FileTask, noneTaken, runTask } from "./shares.ts";

/** A thread starts cold, and pays for itself only on this much source. */
const BYTES_PER_THREAD = 1_500_000;
/** Below this, the last core does more good running V8's optimiser and collector. */
const BYTES_PER_THREAD_ON_EVERY_CORE = 6_000_000;
const MEMORY_PER_THREAD = 2 * 2 ** 30;
const MOST_THREADS_UNASKED = 8;

function threadsFor(tasks: readonly FileTask[], { jobs }: RunOptions): number {
  if (jobs !== undefined) return Math.min(jobs, tasks.length);
  const bytes = tasks.reduce((sum, { path }) => sum + (statSync(path, { throwIfNoEntry: false })?.size ?? 0), 0);
  const cores = availableParallelism();
  const freeCores = bytes / cores < BYTES_PER_THREAD_ON_EVERY_CORE ? cores - 1 : cores;
  const affordable = Math.min(freeCores, totalmem() / MEMORY_PER_THREAD, MOST_THREADS_UNASKED);
  return Math.floor(Math.min(bytes / BYTES_PER_THREAD, affordable, tasks.length));
}

function asEarlier({ path, before }: ChangedFile): EarlierFile {
  const isRead = before?.isLink || isPythonFile(path) || mayHoldSettings(path);
  // A copy, since git's answers share one buffer and all of it would be sent.
  return { path, before: before && { isLink: before.isLink, content: isRead ? new Uint8Array(before.read()) : null } };
}

/** Null if the thread has failed. */
function ask(worker: Worker, request: Request): Promise<Reply | null> {
  worker.postMessage(request);
  return new Promise((resolve) => {
    if (worker.threadId === -1) resolve(null);
    worker.once("message", resolve).once("exit", () => resolve(null));
  });
}

export class Team {
  private readonly workers: Worker[] = [];
  /** What each of the other threads has read at the head. */
  readonly reads: Reads[] = [];

  constructor(
    private readonly project: Project,
    private readonly options: RunOptions,
  ) {}

  checkHead(tasks: readonly FileTask[]): Promise<FileResult[]> {
    if (this.project.isOnDisk) this.hire(threadsFor(tasks, this.options) - 1);
    return this.check(this.project.workspace, tasks, null);
  }

  checkBase(tasks: readonly FileTask[], { baseWorkspace, files }: Comparison): Promise<FileResult[]> {
    return this.check(baseWorkspace, tasks, this.workers.length > 0 ? files.map(asEarlier) : []);
  }

  dismiss(): void {
    for (const worker of this.workers.splice(0)) void worker.terminate();
  }

  private hire(count: number): void {
    const { job, log, onProgress, variables, ...options } = this.options;
    const workerData: Assignment = { options: { ...options, variables: { ...variables } }, isInJob: job !== undefined };
    for (let hired = 0; hired < count; hired++) {
      const worker = new Worker(join(__dirname, "thread.js"), { workerData, resourceLimits: THREAD_LIMITS });
      // Its files are then checked here, where the same failure is reported.
      this.workers.push(worker.on("error", () => {}));
    }
  }

  /** The results, in the order of the tasks. */
  private async check(workspace: Workspace, tasks: readonly FileTask[], base: Request["base"]): Promise<FileResult[]> {
    const { onProgress } = this.options;
    const share = { tasks, taken: noneTaken(tasks.length), thread: 0, threads: this.workers.length + 1 };
    const asked = this.workers.map((worker, index) => ask(worker, { share: { ...share, thread: index + 1 }, base }));
    const own = checkShare(workspace, share, (count) => onProgress?.(count, tasks.length));
    // Threads that came too late for any file are not waited for.
    if (own.length === tasks.length) this.dismiss();
    const replies = own.length === tasks.length ? [] : (await Promise.all(asked)).flatMap((reply) => reply ?? []);
    if (base === null) this.reads.push(...replies.map(({ reads }) => reads));
    // A warning is kept by the workspace that met it, so its file is checked here again.
    const handedIn = replies.flatMap(({ results }) => results).filter(({ hasWarned }) => !hasWarned);
    const byPath = new Map([...own, ...handedIn].map((result) => [result.path, result]));
    const results = tasks.map((task) => byPath.get(task.path) ?? runTask(workspace, task));
    onProgress?.(tasks.length, tasks.length);
    return results;
  }
}
