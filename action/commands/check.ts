import { InputError } from "../../checker/index.ts";
import { runGate } from "../gate/gate.ts";
import type { Flags } from "../terminal/flags.ts";
import { verdictReporter } from "../terminal/report.ts";
import { baseCommitOf, runOptions } from "../terminal/run-options.ts";

export async function run(flags: Flags, paths: readonly string[]): Promise<number> {
  const report = verdictReporter(flags);
  const options = runOptions(flags, paths);
  if (flags.base && flags.results && !flags["base-results"]) {
    throw new InputError(
      "Another checker's findings at the base are not known; give --base-results or leave out --base.",
    );
  }
  return report(await runGate(options, await baseCommitOf(flags, options)), options);
}
