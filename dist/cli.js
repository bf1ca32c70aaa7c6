#!/usr/bin/env node
"use strict";

// action/launch.ts
var import_node_path = require("node:path");
var import_node_worker_threads2 = require("node:worker_threads");

// action/launch-bridge.ts
var import_node_fs = require("node:fs");
var import_node_stream = require("node:stream");
var import_node_worker_threads = require("node:worker_threads");
function send(request) {
  import_node_worker_threads.parentPort?.postMessage(request);
}
function actAsMainThread() {
  forward("stdout", 1);
  forward("stderr", 2);
  process.chdir = (folder) => {
    const outcome = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
    send({ folder, outcome });
    Atomics.wait(outcome, 0, 0 /* Pending */);
    if (outcome[0] === 2 /* Failed */) throw new Error(`Cannot enter the folder ${folder}`);
  };
}
function forward(name, descriptor) {
  const stream = new import_node_stream.Writable({
    decodeStrings: false,
    write(data, _encoding, done) {
      send({ stream: name, data });
      done();
    }
  });
  Object.defineProperty(process, name, { value: Object.assign(stream, { isTTY: isTerminal(descriptor) }) });
}
function isTerminal(descriptor) {
  if (process.platform !== "win32" && !(0, import_node_fs.fstatSync)(descriptor).isCharacterDevice()) return false;
  const tty = require("node:tty");
  return tty.isatty(descriptor);
}
function serve(request) {
  if ("stream" in request) {
    const stream = process[request.stream];
    if (stream.listenerCount("error") === 0) stream.on("error", onWriteError);
    if (stream.writable) stream.write(request.data);
    return;
  }
  try {
    process.chdir(request.folder);
    Atomics.store(request.outcome, 0, 1 /* Done */);
  } catch {
    Atomics.store(request.outcome, 0, 2 /* Failed */);
  }
  Atomics.notify(request.outcome, 0);
}
var hasFailedToWrite = false;
function onWriteError(error) {
  if (error.code === "EPIPE" || hasFailedToWrite) return;
  hasFailedToWrite = true;
  process.exitCode = 2;
  process.stderr.write(`narrowgate: The output could not be written (${error.message}).
`);
}

// action/launch.ts
var STACK_MB = 256;
var HEAP_MB = 4096;
var YOUNG_HEAP_MB = 96;
var EXIT_FAILURE_TO_RUN = 2;
function launch(programFile) {
  if (import_node_worker_threads2.isMainThread) {
    startWorker();
    return;
  }
  actAsMainThread();
  const program = require((0, import_node_path.join)(__dirname, programFile));
  void program.main();
}
function startWorker() {
  const worker = new import_node_worker_threads2.Worker(__filename, {
    argv: process.argv.slice(2),
    env: import_node_worker_threads2.SHARE_ENV,
    stdout: true,
    stderr: true,
    resourceLimits: { stackSizeMb: STACK_MB, maxOldGenerationSizeMb: HEAP_MB, maxYoungGenerationSizeMb: YOUNG_HEAP_MB }
  });
  worker.on("message", (request) => serve(request));
  worker.on("error", (error) => {
    process.exitCode = EXIT_FAILURE_TO_RUN;
    process.stderr.write(`narrowgate: ${describe(error)}
`);
  });
  worker.on("exit", (code) => {
    process.exitCode ??= code;
  });
}
function describe(error) {
  if (error.code === "ERR_WORKER_OUT_OF_MEMORY") {
    return "The check ran out of memory; check fewer files, or allow more with NODE_OPTIONS=--max-old-space-size=8192.";
  }
  return `The check stopped on an internal error (${error.message}); please report it.`;
}

// action/launch-cli.ts
launch("cli-program.js");
