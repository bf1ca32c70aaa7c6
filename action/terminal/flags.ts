import { parseArgs } from "node:util";

const FLAGS = {
  all: { type: "boolean" },
  base: { type: "string" },
  "base-results": { type: "string" },
  baseline: { type: "string" },
  "cache-dir": { type: "string" },
  clientProcessId: { type: "string" },
  dialect: { type: "string" },
  diff: { type: "boolean" },
  "dry-run": { type: "boolean" },
  "fail-on": { type: "string" },
  "fail-under": { type: "string" },
  force: { type: "boolean" },
  format: { type: "string" },
  help: { type: "boolean", short: "h" },
  jobs: { type: "string" },
  "mypy-flags": { type: "string" },
  "no-cache": { type: "boolean" },
  "no-ignores": { type: "boolean" },
  output: { type: "string" },
  project: { type: "string" },
  prune: { type: "boolean" },
  public: { type: "boolean" },
  python: { type: "string" },
  "python-platform": { type: "string" },
  "python-version": { type: "string" },
  results: { type: "string" },
  rule: { type: "string", multiple: true },
  "stale-baseline": { type: "string" },
  stdio: { type: "boolean" },
  version: { type: "boolean", short: "V" },
  watch: { type: "boolean" },
} as const;

/** The value of `--mypy-flags` starts with a dash, which `parseArgs` accepts only after an equals sign. */
function attachMypyFlags(args: readonly string[]): string[] {
  const index = args.indexOf("--mypy-flags");
  if (index === -1 || index === args.length - 1) return [...args];
  return attachMypyFlags([...args.slice(0, index), `--mypy-flags=${args[index + 1]}`, ...args.slice(index + 2)]);
}

export function parseCommandLine(args: readonly string[]) {
  return parseArgs({ args: attachMypyFlags(args), options: FLAGS, allowPositionals: true });
}

export type FlagName = keyof typeof FLAGS;
export type Flags = ReturnType<typeof parseCommandLine>["values"];
