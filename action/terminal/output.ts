/** Standard output for a server, whose small answers would otherwise wait for the main thread to wake. */

import { writeSync } from "node:fs";

const STANDARD_OUTPUT = 1;
const RETRY_MS = 1;

/** A pipe that does not block takes a long text in parts. */
const unwritten: Buffer[] = [];

function flush(): void {
  try {
    while (unwritten.length > 0) {
      const length = writeSync(STANDARD_OUTPUT, unwritten[0]);
      if (length === unwritten[0].length) unwritten.shift();
      else unwritten[0] = unwritten[0].subarray(length);
    }
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EAGAIN") setTimeout(flush, RETRY_MS);
    // An editor that has gone closes the input too, which ends the server.
    else unwritten.length = 0;
  }
}

export function writeOutput(text: string): void {
  if (unwritten.push(Buffer.from(text)) === 1) flush();
}
