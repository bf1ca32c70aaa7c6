import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["tests/**/*.test.mjs"],
    // Many tests start processes or read typeshed, and shared runners are slow.
    testTimeout: 60_000,
    hookTimeout: 120_000,
    // The checker recurses deeply. The launcher gives it a large stack; this is what fits in a process's own.
    execArgv: ["--stack-size=6000"],
    coverage: { include: ["checker/**/*.ts"], reporter: ["text"], thresholds: { lines: 90 } },
  },
});
