/** Gives a worker what only the main thread has: streams that know the terminal and lose nothing at exit, and `chdir`. */

import { fstatSync } from "node:fs";
import { Writable } from "node:stream";
import { parentPort } from "node:worker_threads";
import { tuneOptimizer } from "./engine.ts";

type StreamName = "stdout" | "stderr";

export type Request =
  | { readonly stream: StreamName; readonly data: string | Uint8Array }
  | { readonly errand: Errand; readonly outcome: Int32Array };

type Errand = { readonly enters: string } | "tune";

enum Outcome {
  Pending,
  Done,
  Failed,
}

function send(request: Request): void {
  parentPort?.postMessage(request);
}

export function actAsMainThread(): void {
  redirect(send);
  process.chdir = (folder) => {
    if (!runErrand({ enters: folder })) throw new Error(`Cannot enter the folder ${folder}`);
  };
}

/** Compiled code is kept for one set of flags, so they must not change while the program loads. */
export function waitForTuning(): void {
  runErrand("tune");
}

function runErrand(errand: Errand): boolean {
  const outcome = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  send({ errand, outcome });
  Atomics.wait(outcome, 0, Outcome.Pending);
  return outcome[0] === Outcome.Done;
}

/** Returns what `run` writes, without printing it. */
export async function holdOutput(run: () => Promise<void>): Promise<Request[]> {
  const { stdout, stderr } = Object.getOwnPropertyDescriptors(process);
  const held: Request[] = [];
  redirect((request) => held.push(request));
  try {
    await run();
  } finally {
    Object.defineProperties(process, { stdout, stderr });
  }
  return held;
}

function redirect(sink: (request: Request) => void): void {
  forward("stdout", 1, sink);
  forward("stderr", 2, sink);
}

function forward(name: StreamName, descriptor: number, sink: (request: Request) => void): void {
  const stream = new Writable({
    decodeStrings: false,
    write(data: string | Uint8Array, _encoding, done) {
      sink({ stream: name, data });
      done();
    },
  });
  Object.defineProperty(process, name, { value: Object.assign(stream, { isTTY: isTerminal(descriptor) }) });
}

/** Loading `node:tty` takes milliseconds, which a pipe or a file need not pay. */
function isTerminal(descriptor: number): boolean {
  if (process.platform !== "win32" && !fstatSync(descriptor).isCharacterDevice()) return false;
  const tty: typeof import("node:tty") = require("node:tty");
  return tty.isatty(descriptor);
}

/** Runs on the main thread. */
export function serve(request: Request): void {
  if ("stream" in request) {
    const stream = process[request.stream];
    if (stream.listenerCount("error") === 0) stream.on("error", onWriteError);
    if (stream.writable) stream.write(request.data);
    return;
  }
  try {
    if (request.errand === "tune") tuneOptimizer();
    else process.chdir(request.errand.enters);
    Atomics.store(request.outcome, 0, Outcome.Done);
  } catch {
    Atomics.store(request.outcome, 0, Outcome.Failed);
  }
  Atomics.notify(request.outcome, 0);
}

let hasFailedToWrite = false;

function onWriteError(error: NodeJS.ErrnoException): void {
  // A reader such as `head` may stop early; the verdict stands.
  if (error.code === "EPIPE" || hasFailedToWrite) return;
  hasFailedToWrite = true;
  process.exitCode = 2;
  process.stderr.write(`narrowgate: The output could not be written (${error.message}).\n`);
}
