import type { FlagName, Flags } from "../terminal/flags.ts";

export interface Command {
  /** The flags that mean something to it. Any other is refused. */
  readonly flags: readonly FlagName[];
  /** Only the command that runs is loaded. Its `run` returns the exit status. */
  load(): Promise<{ run(flags: Flags, operands: readonly string[]): Promise<number> | number }>;
}

/** What decides the project, its settings and its environment. */
const PROJECT_FLAGS: readonly FlagName[] = [
  "dialect",
  "jobs",
  "mypy-flags",
  "no-ignores",
  "project",
  "python",
  "python-platform",
  "python-version",
  "rule",
];

const GATE_FLAGS: readonly FlagName[] = [
  ...PROJECT_FLAGS,
  "all",
  "base",
  "baseline",
  "fail-on",
  "format",
  "output",
  "stale-baseline",
];

export const COMMANDS: Readonly<Record<string, Command>> = {
  check: { flags: [...GATE_FLAGS, "base-results", "results"], load: () => import("./check.ts") },
  "pre-commit": { flags: GATE_FLAGS, load: () => import("./pre-commit.ts") },
  baseline: { flags: [...PROJECT_FLAGS, "baseline", "prune", "results"], load: () => import("./baseline.ts") },
  fix: {
    flags: [...PROJECT_FLAGS.filter((flag) => flag !== "no-ignores"), "base", "baseline", "diff", "fail-on"],
    load: () => import("./fix.ts"),
  },
  coverage: {
    flags: [...PROJECT_FLAGS, "base", "fail-under", "format", "output", "public"],
    load: () => import("./coverage.ts"),
  },
  stubs: { flags: [...PROJECT_FLAGS, "force", "output"], load: () => import("./stubs.ts") },
  init: { flags: ["dry-run", "force", "jobs", "python"], load: () => import("./init.ts") },
  rules: { flags: [...PROJECT_FLAGS, "format"], load: () => import("./rules.ts") },
  explain: { flags: [...PROJECT_FLAGS, "format"], load: () => import("./explain.ts") },
};
