import { pathToFileURL } from "node:url";
import { resolvePath } from "../../checker/index.ts";
import { version } from "../../package.json";
import { renderWorkflowCommands } from "../../reporters/annotations.ts";
import { renderCodeQuality } from "../../reporters/gitlab.ts";
import { renderJson } from "../../reporters/json.ts";
import { renderJunit } from "../../reporters/junit.ts";
import { renderMarkdown } from "../../reporters/markdown.ts";
import { renderSarif } from "../../reporters/sarif.ts";
import { renderSummary, renderText } from "../../reporters/text.ts";
import type { Verdict } from "../../reporters/verdict.ts";
import { countOf, exitStatus } from "../../reporters/verdict.ts";
import { writeAtomically } from "../project/files.ts";
import type { RunOptions } from "../project/options.ts";
import { oneOf } from "../project/options.ts";
import { Repository } from "../project/repository.ts";
import type { Flags } from "./flags.ts";
import { logLine, wantsColor } from "./terminal.ts";

const FORMATS = ["text", "json", "sarif", "github", "markdown", "gitlab", "junit"] as const;
type Format = (typeof FORMATS)[number];

/** A host places these by their path in the repository, wherever the command ran. */
const FROM_REPOSITORY_ROOT: readonly Format[] = ["github", "sarif", "gitlab"];
/** These have no room for advice or counts, so the log gets them. */
const WITHOUT_SUMMARY: readonly Format[] = ["gitlab", "junit"];
/** A job summary, the usual home of a Markdown report, may not exceed 1 MiB. */
const MAX_MARKDOWN_BYTES = 1_000_000;

function render(verdict: Verdict, format: Format, flags: Flags, root: string): string {
  switch (format) {
    case "text":
      return renderText(verdict, root, { hasColor: !flags.output && wantsColor() });
    case "json":
      return renderJson(verdict, root);
    case "github":
      return renderWorkflowCommands(verdict, root);
    case "markdown":
      return renderMarkdown(verdict, { root, maxBytes: MAX_MARKDOWN_BYTES });
    case "gitlab":
      return renderCodeQuality(verdict, root);
    case "junit":
      return renderJunit(verdict, root);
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

/** Refuses a bad format before the check begins. The function that it gives reports, and returns the exit status. */
export function verdictReporter(flags: Flags): (verdict: Verdict, options: RunOptions) => number {
  const format = oneOf("--format", flags.format ?? "text", FORMATS);
  return (verdict, { cwd }) => {
    for (const warning of verdict.warnings) logLine(`warning: ${warning}`);
    const root = (FROM_REPOSITORY_ROOT.includes(format) && Repository.find(cwd)?.root) || cwd;
    const report = render(verdict, format, flags, root);
    if (flags.output) writeAtomically(resolvePath(cwd, flags.output), report);
    else process.stdout.write(report);
    if (flags.output || WITHOUT_SUMMARY.includes(format)) process.stderr.write(renderSummary(verdict, root));
    return exitStatus(verdict);
  };
}
