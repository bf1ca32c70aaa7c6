/** `check` as a program of its own. Reading the other commands would add a tenth to a small run. */

import { run } from "../commands/check.ts";
import { CHECK_FLAGS, runCommandLine } from "../commands/command-line.ts";

export function main(): Promise<void> {
  return runCommandLine({ check: { flags: CHECK_FLAGS, load: async () => ({ run }) } });
}

export { serveThread } from "../threads/serve.ts";
