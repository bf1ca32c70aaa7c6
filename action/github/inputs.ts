import { existsSync, realpathSync, statSync } from "node:fs";
import { getInput } from "@actions/core";
import { InputError, normalizePath, resolvePath } from "../../checker/index.ts";
import { namedCache } from "../project/cache-folder.ts";
import { oneOf, parseFailOn, parseStaleBaseline, type RunOptions } from "../project/options.ts";
import { type Category, categoryOf } from "./category.ts";

/** The inputs of `action.yml`. Its defaults are repeated here, since a workflow can pass an empty value. */
export interface Inputs {
  readonly run: RunOptions;
  readonly token: string;
  readonly base: string;
  readonly annotations: boolean;
  readonly comment: boolean;
  readonly coverage: boolean;
  readonly suggestions: boolean;
  readonly sarifFile: string;
  readonly uploadSarif: boolean;
  readonly category: Category;
}

function optional(name: string): string | undefined {
  return getInput(name) || undefined;
}

function flag(name: string, fallback: boolean): boolean {
  return oneOf(`The input "${name}"`, optional(name)?.toLowerCase() ?? String(fallback), ["true", "false"]) === "true";
}

function lines(name: string): string[] {
  return getInput(name)
    .split("\n")
    .flatMap((line) => line.trim() || []);
}

function workingDirectory(): string {
  const name = optional("working-directory") ?? ".";
  const folder = resolvePath(normalizePath(process.env.GITHUB_WORKSPACE || process.cwd()), name);
  if (existsSync(folder) && statSync(folder).isDirectory()) return normalizePath(realpathSync.native(folder));
  throw new InputError(
    `The working directory "${name}" is not a folder; check the input, and check out the code first.`,
  );
}

export function readInputs(log: (line: string) => void): Inputs {
  const cwd = workingDirectory();
  // A line is one path if there is such a path, and otherwise several with spaces between them.
  const paths = lines("paths").flatMap((line) => (existsSync(resolvePath(cwd, line)) ? line : line.split(/\s+/)));
  const cacheFolder = optional("cache-dir");
  const run: RunOptions = {
    cwd,
    paths,
    project: optional("project"),
    dialect: optional("dialect"),
    mypyFlags: optional("mypy-flags"),
    python: optional("python-path"),
    pythonVersion: optional("python-version"),
    pythonPlatform: optional("python-platform"),
    rules: lines("rules"),
    variables: process.env,
    failOn: parseFailOn('The input "fail-on"', optional("fail-on")),
    baseline: optional("baseline"),
    staleBaseline: parseStaleBaseline('The input "stale-baseline"', optional("stale-baseline")),
    results: optional("results"),
    baseResults: optional("base-results"),
    cache: cacheFolder === undefined ? undefined : namedCache(cacheFolder, cwd),
    log,
  };
  return {
    run,
    token: getInput("github-token"),
    base: optional("base") ?? "auto",
    annotations: flag("annotations", true),
    comment: flag("comment", true),
    coverage: flag("coverage", false),
    suggestions: flag("suggestions", false),
    sarifFile: optional("sarif-file") ?? "narrowgate.sarif",
    uploadSarif: flag("upload-sarif", false),
    category: categoryOf(optional("category"), run),
  };
}
