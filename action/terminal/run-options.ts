import { realpathSync } from "node:fs";
import { InputError, normalizePath } from "../../checker/index.ts";
import { findBaseCommit } from "../changes/automatic-base.ts";
import { cacheOf } from "../project/cache-folder.ts";
import { parseFailOn, parseStaleBaseline, type RunOptions } from "../project/options.ts";
import type { Flags } from "./flags.ts";
import { isTerminal, logLine, progressMeter } from "./terminal.ts";

export function runOptions(flags: Flags, paths: readonly string[]): RunOptions {
  const empty = Object.entries(flags).find(([, value]) => value === "");
  if (empty) throw new InputError(`--${empty[0]} is empty; give it a value or leave it out.`);
  if (flags.jobs !== undefined && !/^[1-9]\d*$/.test(flags.jobs)) {
    throw new InputError(`--jobs cannot be "${flags.jobs}"; use a whole number from 1 up.`);
  }
  const cwd = normalizePath(realpathSync.native(process.cwd()));
  return {
    cwd,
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
    staleBaseline: parseStaleBaseline("--stale-baseline", flags["stale-baseline"]),
    results: flags.results,
    baseResults: flags["base-results"],
    coverage: flags.all ? "both" : "affected",
    jobs: flags.jobs === undefined ? undefined : Number(flags.jobs),
    cache: cacheOf(flags, cwd),
    onProgress: isTerminal(process.stderr) ? progressMeter() : undefined,
    log: logLine,
  };
}

export async function baseCommitOf(flags: Flags, options: RunOptions): Promise<string | null> {
  return flags.base === undefined ? null : findBaseCommit(flags.base, options);
}
