import { runCommitGate } from "../gate/commit-gate.ts";
import { NoPythonFiles } from "../project/project.ts";
import type { Flags } from "../terminal/flags.ts";
import { verdictReporter } from "../terminal/report.ts";
import { baseCommitOf, runOptions } from "../terminal/run-options.ts";
import { logLine } from "../terminal/terminal.ts";

export async function run(flags: Flags, paths: readonly string[]): Promise<number> {
  const report = verdictReporter(flags);
  const options = runOptions(flags, paths);
  try {
    return report(await runCommitGate(options, await baseCommitOf(flags, options)), options);
  } catch (error) {
    // A repository's first commits often hold no code.
    if (!(error instanceof NoPythonFiles)) throw error;
    logLine(error.message);
    return 0;
  }
}
