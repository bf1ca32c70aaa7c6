import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { parseCommandLine } from "../terminal/flags.ts";

/** Up to about this size, starting a worker is a noticeable part of the run. */
const MAX_BYTES = 50_000;
const MAX_ENTRIES = 40;

/** A quick guess at whether a command line checks only a little code. A wrong guess costs time, not correctness. */
export function isSmallCheck(args: string[]): boolean {
  try {
    const { values, positionals } = parseCommandLine(args);
    const [command, ...paths] = positionals;
    return (
      command === "check" && !values.watch && !values.base && !values.project && isSmall(paths.length ? paths : ["."])
    );
  } catch {
    return false;
  }
}

function isSmall(paths: string[]): boolean {
  let bytes = 0;
  for (const path of paths) {
    const stats = statSync(path);
    if (stats.isDirectory()) {
      for (const name of readdirSync(path)) if (!name.startsWith(".")) paths.push(join(path, name));
    } else bytes += stats.size;
    if (bytes > MAX_BYTES || paths.length > MAX_ENTRIES) return false;
  }
  return true;
}
