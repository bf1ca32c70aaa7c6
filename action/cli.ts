import { runCommandLine } from "./commands/command-line.ts";
import { COMMANDS } from "./commands/index.ts";

export function main(): Promise<void> {
  return runCommandLine(COMMANDS);
}
