import { realpathSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { InputError, listRules, normalizePath, relativePath, requireRule, resolvePath } from "../checker/index.ts";
import { version } from "../package.json";
import { renderWorkflowCommands } from "../reporters/annotations.ts";
import { plainLine, printableJson } from "../reporters/escape.ts";
import { renderJson } from "../reporters/json.ts";
import { renderMarkdown } from "../reporters/markdown.ts";
import { explainRule, renderRules } from "../reporters/rules.ts";
import { renderSarif } from "../reporters/sarif.ts";
import { renderSummary, renderText } from "../reporters/text.ts";
import { countOf, exitStatus, type Verdict } from "../reporters/verdict.ts";
import { runGate } from "./gate/gate.ts";
import { writeBaseline } from "./gate/write-baseline.ts";
import { writeAtomically } from "./project/files.ts";
import { describeFailure, oneOf, parseFailOn, type RunOptions } from "./project/options.ts";
import { Repository } from "./project/repository.ts";
import { attachMypyFlags, FLAGS } from "./terminal/flags.ts";
import { isTerminal, logLine, progressMeter, wantsColor } from "./terminal/terminal.ts";
import { USAGE } from "./terminal/usage.ts";

const FORMATS = ["text", "json", "sarif", "github", "markdown"] as const;
/** A job summary, the usual home of a Markdown report, may not exceed 1 MiB. */
const MAX_MARKDOWN_BYTES = 1_000_000;

type Flags = ReturnType<typeof parseCommandLine>["values"];

function parseCommandLine(args: string[]) {
  try {
    return parseArgs({ args: attachMypyFlags(args), options: FLAGS, allowPositionals: true });
  } catch (error) {
    const cause = (error as Error).message.split(/\.(?:\s|$)/)[0];
    throw new InputError(`${cause}; "narrowgate --help" lists the options.`);
  }
}

function refuseFlags(flags: Flags, command: string, names: readonly (keyof Flags)[]): void {
  const given = names.find((name) => flags[name] !== undefined);
  if (given) throw new InputError(`--${given} does not apply to "narrowgate ${command}"; leave it out.`);
}

function runOptions(flags: Flags, paths: readonly string[]): RunOptions {
  const empty = Object.entries(flags).find(([, value]) => value === "");
  if (empty) throw new InputError(`--${empty[0]} is empty; give it a value or leave it out.`);
  if (flags.jobs !== undefined && !/^[1-9]\d*$/.test(flags.jobs)) {
    throw new InputError(`--jobs cannot be "${flags.jobs}"; use a whole number from 1 up.`);
  }
  return {
    cwd: normalizePath(realpathSync.native(process.cwd())),
    paths,
    project: flags.project,
    dialect: flags.dialect,
    mypyFlags: flags["mypy-flags"],
    noIgnores: flags["no-ignores"],
    python: flags.python,
    pythonVersion: flags["python-version"],
    pythonPlatform: flags["python-platform"],
    rules: flags.rule,
    variables: process.env,
    failOn: parseFailOn("--fail-on", flags["fail-on"]),
    baseline: flags.baseline,
    results: flags.results,
    baseResults: flags["base-results"],
    coverage: flags.all ? "both" : "affected",
    jobs: flags.jobs === undefined ? undefined : Number(flags.jobs),
    onProgress: isTerminal(process.stderr) ? progressMeter() : undefined,
    log: logLine,
  };
}

function render(verdict: Verdict, format: (typeof FORMATS)[number], root: string, hasColor: boolean): string {
  switch (format) {
    case "text":
      return renderText(verdict, root, hasColor);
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

async function check(flags: Flags, paths: readonly string[]): Promise<number> {
  refuseFlags(flags, "check", ["prune"]);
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
  const report = render(verdict, format, root, !flags.output && wantsColor());
  if (flags.output) {
    writeAtomically(resolvePath(options.cwd, flags.output), report);
    process.stderr.write(renderSummary(verdict, root, false));
  } else {
    process.stdout.write(report);
  }
  return exitStatus(verdict);
}

async function baseline(flags: Flags, paths: readonly string[]): Promise<number> {
  refuseFlags(flags, "baseline", ["base", "base-results", "all", "format", "output", "fail-on"]);
  const options = runOptions(flags, paths);
  const { path, listed, removed } = await writeBaseline(options, flags.prune ?? false);
  const pruned = flags.prune ? ` (${removed} fixed and removed)` : "";
  process.stdout.write(`${plainLine(relativePath(options.cwd, path))} lists ${countOf(listed, "finding")}${pruned}\n`);
  return 0;
}

function print(text: string): number {
  process.stdout.write(text);
  return 0;
}

async function run(args: string[]): Promise<number> {
  const { values: flags, positionals } = parseCommandLine(args);
  const [command, ...operands] = positionals;
  if (flags.help || command === "help") return print(USAGE);
  if (flags.version) return print(`narrowgate ${version}\n`);
  if (command === undefined)
    throw new InputError('No command was given; try "narrowgate check" or "narrowgate --help".');
  switch (oneOf("The command", command, ["check", "baseline", "rules", "explain"])) {
    case "check":
      return check(flags, operands);
    case "baseline":
      return baseline(flags, operands);
    case "rules": {
      if (operands.length) throw new InputError('"narrowgate rules" takes no name; use "narrowgate explain RULE".');
      const format = oneOf("--format", flags.format ?? "text", ["text", "json"]);
      return print(format === "json" ? printableJson(listRules()) : renderRules(listRules()));
    }
    case "explain":
      if (operands.length !== 1)
        throw new InputError('"narrowgate explain" needs one rule; "narrowgate rules" lists them.');
      return print(explainRule(requireRule(operands[0])));
  }
}

export async function main(): Promise<void> {
  try {
    process.exitCode = await run(process.argv.slice(2));
  } catch (error) {
    logLine(`narrowgate: ${describeFailure(error)}`);
    process.exitCode = 2;
  }
}
