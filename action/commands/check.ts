import { pathToFileURL } from "node:url";
import { InputError, resolvePath } from "../../checker/index.ts";
import { version } from "../../package.json";
import { renderWorkflowCommands } from "../../reporters/annotations.ts";
import { renderJson } from "../../reporters/json.ts";
import { renderMarkdown } from "../../reporters/markdown.ts";
import { renderSarif } from "../../reporters/sarif.ts";
import { renderSummary, renderText } from "../../reporters/text.ts";
import type { Verdict } from "../../reporters/verdict.ts";
import { countOf, exitStatus } from "../../reporters/verdict.ts";
import { runGate } from "../gate/gate.ts";
import { writeAtomically } from "../project/files.ts";
import { oneOf } from "../project/options.ts";
import { Repository } from "../project/repository.ts";
import type { Flags } from "../terminal/flags.ts";
import { runOptions } from "../terminal/run-options.ts";
import { logLine, wantsColor } from "../terminal/terminal.ts";

const FORMATS = ["text", "json", "sarif", "github", "markdown"] as const;
/** A job summary, the usual home of a Markdown report, may not exceed 1 MiB. */
const MAX_MARKDOWN_BYTES = 1_000_000;

function render(verdict: Verdict, format: (typeof FORMATS)[number], flags: Flags, root: string): string {
  switch (format) {
    case "text":
      return renderText(verdict, root, !flags.output && wantsColor());
    case "json":
      return renderJson(verdict, root);
    case "github":
      return renderWorkflowCommands(verdict, root);
    case "markdown":
      return renderMarkdown(verdict, { root, maxBytes: MAX_MARKDOWN_BYTES });
    case "sarif": {
      const { text, omitted } = renderSarif(verdict, {
        root,
        rootUri: pathToFileURL(root).href,
        version,
        scope: verdict.hasBase ? "new" : "all",
      });
      if (omitted) logLine(`${countOf(omitted, "finding")} left out to keep within the limits of code scanning.`);
      return text;
    }
  }
}

export async function run(flags: Flags, paths: readonly string[]): Promise<number> {
  const format = oneOf("--format", flags.format ?? "text", FORMATS);
  const options = runOptions(flags, paths);
  if (flags.base && flags.results && !flags["base-results"]) {
    throw new InputError(
      "Another checker's findings at the base are not known; give --base-results or leave out --base.",
    );
  }
  const base = flags.base === undefined ? null : await Repository.around(options.cwd).mergeBase(flags.base);
  const verdict = await runGate(options, base);
  for (const warning of verdict.warnings) logLine(`warning: ${warning}`);
  // GitHub places annotations and alerts by their path in the repository, wherever the command ran.
  const root = ((format === "github" || format === "sarif") && Repository.find(options.cwd)?.root) || options.cwd;
  const report = render(verdict, format, flags, root);
  if (flags.output) {
    writeAtomically(resolvePath(options.cwd, flags.output), report);
    process.stderr.write(renderSummary(verdict, root, false));
  } else {
    process.stdout.write(report);
  }
  return exitStatus(verdict);
}
