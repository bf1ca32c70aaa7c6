import { relativePath } from "../../checker/index.ts";
import { plainLine } from "../../reporters/escape.ts";
import { countOf } from "../../reporters/verdict.ts";
import { writeBaseline } from "../gate/write-baseline.ts";
import type { Flags } from "../terminal/flags.ts";
import { runOptions } from "../terminal/run-options.ts";
import { print } from "../terminal/terminal.ts";

export async function run(flags: Flags, paths: readonly string[]): Promise<number> {
  const options = runOptions(flags, paths);
  const { path, listed, removed } = await writeBaseline(options, flags.prune ?? false);
  const pruned = flags.prune ? ` (${removed} fixed and removed)` : "";
  return print(`${plainLine(relativePath(options.cwd, path))} lists ${countOf(listed, "finding")}${pruned}\n`);
}
