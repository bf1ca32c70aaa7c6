/** A thread that checks files beside the run's own. If it fails, the run checks them itself and meets the cause. */

import { parentPort, workerData } from "node:worker_threads";
import { InputError } from "../../checker/index.ts";
import { openBase } from "../baseline/comparison.ts";
import { type ChangedFile, LOCAL_CHANGES } from "../changes/change-set.ts";
import { isRecorded, openProject } from "../project/project.ts";
import { Repository } from "../project/repository.ts";
import type { Assignment, EarlierFile, Reply, Request } from "./messages.ts";
import { checkShare } from "./shares.ts";

function asChanged({ path, before }: EarlierFile): ChangedFile {
  const read = () => {
    if (before?.content) return Buffer.from(before.content);
    throw new InputError(`The base's ${path} was not handed to this thread.`);
  };
  return { path, before: before && { isLink: before.isLink, read } };
}

export function serveThread(): void {
  const { options, isInJob }: Assignment = workerData;
  const job = isInJob ? { ...LOCAL_CHANGES, repository: Repository.around(options.cwd), tree: null } : undefined;
  const project = openProject({ ...options, job, log() {} });
  parentPort?.on("message", ({ share, base }: Request) => {
    const results = checkShare(base ? openBase(project, base.map(asChanged)) : project.workspace, share);
    const reads = base === null && isRecorded(project) ? project.recording.reads(project.top) : new Map();
    parentPort?.postMessage({ results, reads } satisfies Reply);
  });
}
