import { InputError, resolvePath } from "../../checker/index.ts";
import { version } from "../../package.json";
import { renderCobertura } from "../../reporters/cobertura.ts";
import { renderCoverageHtml } from "../../reporters/coverage-html.ts";
import type { CoverageReport } from "../../reporters/coverage-report.ts";
import { percentOf, showPercent } from "../../reporters/coverage-report.ts";
import {
  renderCoverageJson,
  renderCoverageMarkdown,
  renderCoverageText,
  renderCoverageTotals,
} from "../../reporters/coverage-summaries.ts";
import { runCoverage } from "../coverage/measure.ts";
import { writeAtomically } from "../project/files.ts";
import { oneOf } from "../project/options.ts";
import type { Flags } from "../terminal/flags.ts";
import { baseCommitOf, runOptions } from "../terminal/run-options.ts";
import { logLine, print } from "../terminal/terminal.ts";

const RENDERERS = {
  text: renderCoverageText,
  json: renderCoverageJson,
  markdown: (report: CoverageReport, root: string) => renderCoverageMarkdown(report, { root }),
  html: renderCoverageHtml,
  cobertura: (report: CoverageReport, root: string) =>
    renderCobertura(report, root, { version, timestamp: Date.now() }),
};

function parseThreshold(text = "0"): number {
  const percent = /^\d+(?:\.\d+)?%?$/.test(text) ? Number.parseFloat(text) : Number.NaN;
  if (percent <= 100) return percent;
  throw new InputError(`--fail-under cannot be "${text}"; use a percentage from 0 to 100.`);
}

export async function run(flags: Flags, paths: readonly string[]): Promise<number> {
  const format = oneOf("--format", flags.format ?? "text", Object.keys(RENDERERS) as (keyof typeof RENDERERS)[]);
  const threshold = parseThreshold(flags["fail-under"]);
  const options = runOptions(flags, paths);
  const report = await runCoverage(options, await baseCommitOf(flags, options), { isPublic: flags.public ?? false });
  const text = RENDERERS[format](report, options.cwd);
  if (flags.output) {
    writeAtomically(resolvePath(options.cwd, flags.output), text);
    process.stderr.write(renderCoverageTotals(report));
  } else {
    print(text);
  }
  const { symbols } = report.summary;
  if (percentOf(symbols) >= threshold) return 0;
  logLine(`${showPercent(symbols)} of the symbols are typed, which is under ${threshold}%.`);
  return 1;
}
