import { plainLine } from "../../reporters/escape.ts";

const CLEAR_LINE = "\r\u001b[K";
const PROGRESS_INTERVAL_MS = 100;

export function isTerminal(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY && process.env.TERM !== "dumb";
}

export function wantsColor(): boolean {
  return isTerminal(process.stdout) && !process.env.NO_COLOR;
}

export function logLine(line: string): void {
  process.stderr.write(`${plainLine(line)}\n`);
}

/** A counter on standard error that appears only in a slow run, and removes itself at the last file. */
export function progressMeter(): (done: number, total: number) => void {
  let shownAt = performance.now();
  return (done, total) => {
    if (done >= total - 1) {
      process.stderr.write(CLEAR_LINE);
    } else if (performance.now() - shownAt > PROGRESS_INTERVAL_MS) {
      shownAt = performance.now();
      process.stderr.write(`${CLEAR_LINE}Checking file ${done + 1} of ${total}`);
    }
  };
}

/** Writes a command's whole answer, and returns the status of success. */
export function print(text: string): number {
  process.stdout.write(text);
  return 0;
}
