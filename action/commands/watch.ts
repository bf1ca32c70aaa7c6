import { InputError } from "../../checker/index.ts";
import { runGate } from "../gate/gate.ts";
import { watchBranches } from "../live/branch-watcher.ts";
import type { FolderWatcher } from "../live/folder-watcher.ts";
import { LiveProject } from "../live/live-project.ts";
import { describeFailure } from "../project/options.ts";
import { Repository } from "../project/repository.ts";
import type { Flags } from "../terminal/flags.ts";
import { verdictReporter } from "../terminal/report.ts";
import { baseCommitOf, runOptions } from "../terminal/run-options.ts";
import { isTerminal, logLine } from "../terminal/terminal.ts";

const CLEAR_SCREEN = "\u001b[2J\u001b[H";

/** Runs until it is interrupted. Only the first check can end it, since a later failure may be mended. */
export async function run(flags: Flags, paths: readonly string[]): Promise<number> {
  if (flags.results) throw new InputError("--watch cannot run another checker again; leave out --results.");
  const report = verdictReporter(flags);
  const options = runOptions(flags, paths);
  let changes = 0;
  let wake = () => {};
  const onChange = () => {
    changes++;
    wake();
  };
  const project = new LiveProject(options, { changedOnDisk: onChange });
  let branchWatcher: FolderWatcher | undefined;

  const check = async () => {
    const earlier = branchWatcher;
    if (flags.base !== undefined)
      branchWatcher = await watchBranches(Repository.around(options.cwd), onChange, logLine);
    earlier?.close();
    const base = await baseCommitOf(flags, options);
    project.catchUp();
    const seen = changes;
    const verdict = await runGate(options, base, project.current);
    // A change during the check may have torn it.
    if (seen === changes) report(verdict, options);
  };

  for (let isFirst = true; ; isFirst = false) {
    const seen = changes;
    if (!isFirst && isTerminal(process.stdout)) process.stdout.write(CLEAR_SCREEN);
    try {
      await check();
    } catch (error) {
      if (isFirst) {
        project.close();
        branchWatcher?.close();
        throw error;
      }
      logLine(`narrowgate: ${describeFailure(error)}`);
    }
    if (seen !== changes) continue;
    logLine("Watching for changes; press Ctrl+C to stop.");
    await new Promise<void>((resolve) => {
      wake = resolve;
    });
  }
}
