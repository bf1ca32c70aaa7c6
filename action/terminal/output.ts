/** Standard output for a server, whose small answers would otherwise wait for the main thread to wake. */

import { writeSync } from "node:fs";
import { Writable } from "node:stream";

const STANDARD_OUTPUT = 1;
const RETRY_MS = 1;

/** A pipe that does not block takes a long answer in parts. */
function writeFrom(data: Buffer, start: number, done: (error?: Error) => void): void {
  let written = start;
  try {
    while (written < data.length) written += writeSync(STANDARD_OUTPUT, data, written);
  } catch (error) {
    const failure = error as NodeJS.ErrnoException;
    if (failure.code === "EAGAIN") setTimeout(writeFrom, RETRY_MS, data, written, done);
    // An editor that has gone closes the input too, which ends the server.
    else done(failure.code === "EPIPE" ? undefined : failure);
    return;
  }
  done();
}

export function openOutput(): NodeJS.WritableStream {
  return new Writable({ write: (data: Buffer, _encoding, done) => writeFrom(data, 0, done) });
}
