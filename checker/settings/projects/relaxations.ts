import { remember } from "../../files/remember.ts";
import { type RuleName, ruleNames } from "../../findings/catalogue/names.ts";
import type { Level } from "../../findings/values/finding.ts";
import { isLower, type Policy, weakenedSwitches } from "../values/policy.ts";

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

export interface RelaxedRule {
  readonly rule: RuleName;
  readonly from: Level;
  readonly to: Level;
  /** The files for which the level fell. */
  readonly files: readonly string[];
}

/** The ways in which a change to the settings makes the check see less. */
export interface Relaxations {
  /** Files that still exist, and that the base's settings checked but the head's do not. */
  readonly excludedFiles: readonly string[];
  readonly rules: readonly RelaxedRule[];
  /** Other switches, each a phrase such as `unannotated functions are no longer checked`. */
  readonly switches: readonly string[];
}
