import { remember } from "../memo.ts";
import { type RuleName, ruleNames } from "../rules/names.ts";
import type { Relaxations } from "../workspace.ts";
import { isLower, type Policy, weakenedSwitches } from "./policy.ts";
import type { Level } from "./settings.ts";

export interface PolicyChange {
  readonly path: string;
  readonly before: Policy;
  readonly after: Policy;
}

export function findRelaxedPolicies(changes: readonly PolicyChange[]): Pick<Relaxations, "rules" | "switches"> {
  const rules = new Map<string, { rule: RuleName; from: Level; to: Level; files: string[] }>();
  const switches = new Set<string>();
  for (const { path, before, after } of changes) {
    for (const phrase of weakenedSwitches(after, before)) switches.add(phrase);
    for (const rule of ruleNames) {
      const [from, to] = [before.levels[rule], after.levels[rule]];
      if (isLower(to, from))
        remember(rules, `${rule} ${from} ${to}`, () => ({ rule, from, to, files: [] })).files.push(path);
    }
  }
  return {
    rules: [...rules].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, relaxed]) => relaxed),
    switches: [...switches].sort(),
  };
}
