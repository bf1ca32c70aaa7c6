import { writeSync } from "node:fs";
import { isatty } from "node:tty";
import { plainLine } from "../reporters/escape.ts";

const CLEAR_LINE = "\r\u001b[K";
const PROGRESS_INTERVAL_MS = 100;

/** Asks the descriptor, because a worker thread's streams do not know. */
export function isTerminal(descriptor: 1 | 2): boolean {
  return isatty(descriptor) && process.env.TERM !== "dumb";
}

export function wantsColor(): boolean {
  return isTerminal(1) && !process.env.NO_COLOR;
}

export function logLine(line: string): void {
  process.stderr.write(`${plainLine(line)}\n`);
}

/** A counter on standard error that appears only in a slow run, and removes itself at the last file. */
export function progressMeter(): (done: number, total: number) => void {
  let shownAt = performance.now();
  return (done, total) => {
    if (done >= total - 1) {
      writeSync(2, CLEAR_LINE);
    } else if (performance.now() - shownAt > PROGRESS_INTERVAL_MS) {
      shownAt = performance.now();
      writeSync(2, `${CLEAR_LINE}Checking file ${done + 1} of ${total}`);
    }
  };
}
