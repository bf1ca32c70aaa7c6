/**
 * Runs a program on a worker thread, the only way to get a large stack and heap without flags for Node.
 * The entry file is loaded twice: on the main thread to start the worker, and in the worker to start the program.
 */

import { isMainThread, SHARE_ENV, Worker } from "node:worker_threads";
import type { InputRequest } from "../terminal/input.ts";
import { THREAD_LIMITS } from "../threads/limits.ts";
import { EXIT_FAILURE_TO_RUN, runCompiled } from "./compiled-code.ts";
import { collectEarly, prepareTuning, tuneForLongRun } from "./engine.ts";
import { actAsMainThread, holdOutput, type Request, serve, waitForTuning } from "./launch-bridge.ts";

export interface Launch {
  /** It lies beside the entry file, and exports `main`. */
  readonly programFile: string;
  /** Where to keep its compiled form. */
  readonly cacheFolder?: string;
  /** A small run tries to do without a worker. */
  isSmall?(): boolean;
  /** It runs until it is stopped. */
  readonly isLasting?: boolean;
}

export function launch({ programFile, cacheFolder, isSmall, isLasting }: Launch): void {
  if (!isMainThread) {
    actAsMainThread();
    // Node's own modules come compiled, but only for V8's default flags.
    require("node:child_process");
    if (cacheFolder !== undefined) require("node:crypto");
    if (isLasting) tuneForLongRun();
    else waitForTuning();
    void runCompiled(programFile, cacheFolder, "worker");
  } else if (isSmall?.()) void tryInPlace(() => runCompiled(programFile, cacheFolder, "in place"));
  else {
    if (isLasting) collectEarly();
    startWorker();
  }
}

/** A failure may be due to the main thread's small stack, so the worker then starts afresh and has the last word. */
async function tryInPlace(run: () => Promise<void>): Promise<void> {
  const output = await holdOutput(run);
  if (process.exitCode === EXIT_FAILURE_TO_RUN) {
    process.exitCode = undefined;
    startWorker();
  } else for (const request of output) serve(request);
}

function startWorker(): void {
  const worker = new Worker(__filename, {
    argv: process.argv.slice(2),
    env: SHARE_ENV,
    stdout: true,
    stderr: true,
    resourceLimits: THREAD_LIMITS,
  });
  prepareTuning();
  worker.on("message", (request: Request | InputRequest) =>
    "wantsInput" in request ? forwardInput(worker) : serve(request),
  );
  worker.on("error", (error: NodeJS.ErrnoException) => {
    process.exitCode = EXIT_FAILURE_TO_RUN;
    process.stderr.write(`narrowgate: ${describe(error)}\n`);
  });
  worker.on("exit", (code) => {
    process.exitCode ??= code;
  });
}

function forwardInput(worker: Worker): void {
  process.stdin.on("data", (chunk) => worker.postMessage(chunk)).on("end", () => worker.postMessage(null));
  worker.on("exit", () => process.stdin.destroy());
}

function describe(error: NodeJS.ErrnoException): string {
  if (error.code === "ERR_WORKER_OUT_OF_MEMORY") {
    return "The check ran out of memory; check fewer files, or allow more with NODE_OPTIONS=--max-old-space-size=8192.";
  }
  return `The check stopped on an internal error (${error.message}); please report it.`;
}
