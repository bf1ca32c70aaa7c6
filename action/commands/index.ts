import type { Command } from "./command-line.ts";
import { CHECK_FLAGS, GATE_FLAGS, PROJECT_FLAGS } from "./command-line.ts";

export const COMMANDS: Readonly<Record<string, Command>> = {
  check: {
    flags: [...CHECK_FLAGS, "watch"],
    load: ({ watch }) => (watch ? import("./watch.ts") : import("./check.ts")),
  },
  // Editors add the last two by habit.
  server: {
    flags: [...PROJECT_FLAGS, "base", "baseline", "stdio", "clientProcessId"],
    load: () => import("./server.ts"),
  },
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
