/** How threads share out a list of files. Neighbours import the same modules, so each thread starts on a stretch of its own. */

import type { Finding, Workspace } from "../../checker/index.ts";

export interface FileTask {
  readonly path: string;
  /** Findings are wanted only in the functions that hold these lines. */
  readonly onlyNear?: readonly number[];
}

export interface Share {
  readonly tasks: readonly FileTask[];
  /** In shared memory, 1 for each task that a thread has taken, and last their number. */
  readonly taken: Int32Array;
  readonly thread: number;
  readonly threads: number;
}

export interface FileResult {
  readonly path: string;
  readonly findings: readonly Finding[];
  /** The check added to the workspace's warnings. */
  readonly hasWarned: boolean;
}

export function noneTaken(count: number): Int32Array {
  return new Int32Array(new SharedArrayBuffer((count + 1) * Int32Array.BYTES_PER_ELEMENT));
}

/** A thread's own stretch forwards, then those before it backwards, so that it meets their threads head on. */
function orderFor({ tasks: { length }, thread, threads }: Share): number[] {
  const [start, end] = [thread, thread + 1].map((part) => Math.floor((length * part) / threads));
  const own = Array.from({ length: end - start }, (_, step) => start + step);
  const others = Array.from({ length: length - own.length }, (_, step) => (start - 1 - step + length) % length);
  return [...own, ...others];
}

export function runTask(workspace: Workspace, { path, onlyNear }: FileTask): FileResult {
  const warningCount = workspace.warnings.length;
  const findings = workspace.checkFile(path, onlyNear);
  return { path, findings, hasWarned: workspace.warnings.length > warningCount };
}

/** Checks files until none is left. `onTaken` is told how many all threads have begun. */
export function checkShare(workspace: Workspace, share: Share, onTaken?: (count: number) => void): FileResult[] {
  const { tasks, taken } = share;
  return orderFor(share).flatMap((index) => {
    if (Atomics.compareExchange(taken, index, 0, 1) !== 0) return [];
    const count = Atomics.add(taken, tasks.length, 1);
    onTaken?.(count);
    return runTask(workspace, tasks[index]);
  });
}
