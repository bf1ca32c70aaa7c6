/**
 * A policy says how one file is checked. It starts from a dialect's defaults, and adjustments are laid over it in
 * order: the settings file, its sections for that path, the options, and the file's own comments.
 */
import { remember } from "../../files/remember.ts";
import { catalogue, isRuleName } from "../../findings/catalogue/index.ts";
import { type RuleName, ruleNames } from "../../findings/catalogue/names.ts";
import type { Preset } from "../../findings/catalogue/rule.ts";
import { kindsWithPeerNames } from "../../findings/problems/index.ts";
import type { Level } from "../../findings/values/finding.ts";
import type { ProblemKind } from "../../findings/values/problem.ts";
import type { FileSettings } from "./settings.ts";

export interface Policy extends FileSettings {
  /** By name, the kinds of problem whose level is not their rule's. */
  readonly kindLevels: ReadonlyMap<string, Level>;
  readonly honoursTypeIgnore: boolean;
  /** The codes that mypy's settings turn on or off, for a problem that carries one apart from its rule's. */
  readonly mypyCodes: ReadonlyMap<string, boolean>;
  readonly warningsAreErrors: boolean;
  /** Only syntax errors are reported. */
  readonly ignoresErrors: boolean;
  /** `no-untyped-def` applies only to functions that have some annotation. */
  readonly allowsUnannotatedFunctions: boolean;
}

export type Levels = Partial<Record<RuleName, Level>>;
export type Switch = Exclude<keyof Policy, "levels" | "kindLevels" | "mypyCodes" | "constants">;
export type Switches = Partial<Record<Switch, boolean>>;

export interface Adjustment {
  readonly levels?: Levels;
  /** Levels that apply only where they are higher than the present ones. */
  readonly floors?: Levels;
  /** For kinds that a checker's settings know by a name of their own, which `levels` then leave alone. */
  readonly kindLevels?: ReadonlyMap<string, Level | "unchanged">;
  readonly mypyCodes?: Policy["mypyCodes"];
  readonly switches?: Switches;
  readonly constants?: FileSettings["constants"];
}

export const LEVELS: readonly Level[] = ["off", "note", "warning", "error"];
export const PRESETS: readonly Preset[] = ["basic", "standard", "strict", "all"];

export function isLower(level: Level, other: Level): boolean {
  return LEVELS.indexOf(level) < LEVELS.indexOf(other);
}

export function levelsFrom(levelOfRule: (rule: RuleName) => Level): Record<RuleName, Level> {
  return Object.fromEntries(ruleNames.map((rule) => [rule, levelOfRule(rule)])) as Record<RuleName, Level>;
}

export function setLevels(rules: readonly RuleName[], level: Level): Levels {
  return Object.fromEntries(rules.map((rule) => [rule, level]));
}

export function strictInference(isStrict: boolean): Switches {
  return { strictListInference: isStrict, strictSetInference: isStrict, strictDictionaryInference: isStrict };
}

export function presetAdjustment(preset: Preset): Adjustment {
  return {
    levels: levelsFrom((rule) => catalogue[rule].levels[preset]),
    switches: strictInference(preset === "strict" || preset === "all"),
  };
}

/** Levels set by name. A name also stands for the rules reported under it, unless those are set themselves. */
export function withAliases(levels: Levels): Levels {
  const all = { ...levels };
  for (const rule of ruleNames) {
    const { reportedAs } = catalogue[rule];
    if (reportedAs && levels[reportedAs]) all[rule] ??= levels[reportedAs];
  }
  return all;
}

/** Turning `internal-error` off would let a run that did not finish pass. */
export function isAdjustableRule(name: string): name is RuleName {
  return isRuleName(name) && name !== "internal-error";
}

export const standardPolicy: Policy = {
  levels: levelsFrom((rule) => catalogue[rule].levels.standard),
  kindLevels: new Map(),
  checkUnannotated: true,
  inferUnannotated: true,
  implicitOptional: false,
  strictOptional: true,
  implicitReexport: true,
  allowRedefinition: false,
  comparesWithNone: false,
  strictListInference: false,
  strictSetInference: false,
  strictDictionaryInference: false,
  promoteBytes: false,
  constants: new Map(),
  honoursTypeIgnore: true,
  mypyCodes: new Map(),
  warningsAreErrors: false,
  ignoresErrors: false,
  allowsUnannotatedFunctions: false,
};

export function levelOf(policy: Policy, { name, rule, mypy }: ProblemKind): Level {
  if (mypy !== undefined && policy.mypyCodes.get(mypy) === false) return "off";
  const level = policy.kindLevels.get(name) ?? policy.levels[rule];
  return level === "warning" && policy.warningsAreErrors ? "error" : level;
}

function adjustKindLevels(policy: Policy, { levels, floors, kindLevels }: Adjustment): Map<string, Level> {
  return new Map(
    kindsWithPeerNames.map((kind) => {
      const stated = kindLevels?.get(kind.name) ?? levels?.[kind.rule] ?? "unchanged";
      const level = stated === "unchanged" ? (policy.kindLevels.get(kind.name) ?? policy.levels[kind.rule]) : stated;
      const floor = floors?.[kind.rule] ?? "off";
      return [kind.name, isLower(level, floor) ? floor : level];
    }),
  );
}

const adjusted = new WeakMap<Policy, WeakMap<Adjustment, Policy>>();

/** The same two objects give the same result, so that files with the same settings share one policy. */
export function adjust(policy: Policy, adjustment: Adjustment): Policy {
  const results = remember(adjusted, policy, () => new WeakMap<Adjustment, Policy>());
  return remember(results, adjustment, () => ({
    ...policy,
    ...adjustment.switches,
    kindLevels: adjustKindLevels(policy, adjustment),
    mypyCodes: new Map([...policy.mypyCodes, ...(adjustment.mypyCodes ?? [])]),
    constants: new Map([...policy.constants, ...(adjustment.constants ?? [])]),
    levels: levelsFrom((rule) => {
      const level = adjustment.levels?.[rule] ?? policy.levels[rule];
      const floor = adjustment.floors?.[rule] ?? "off";
      return isLower(level, floor) ? floor : level;
    }),
  }));
}

/** For each switch that can hide findings, the value that does so and what it means. */
const WEAKENING: readonly (readonly [Switch, boolean, string])[] = [
  ["ignoresErrors", true, "errors are ignored"],
  ["checkUnannotated", false, "unannotated functions are no longer checked"],
  ["inferUnannotated", false, "return types are no longer inferred"],
  ["strictOptional", false, "None is accepted everywhere"],
  ["implicitOptional", true, "a None default makes a parameter optional"],
  ["implicitReexport", true, "imported names count as exported"],
  ["allowRedefinition", true, "variables may be redefined"],
  ["promoteBytes", true, "bytearray and memoryview are accepted as bytes"],
  ["honoursTypeIgnore", true, '"type: ignore" comments are honoured'],
  ["allowsUnannotatedFunctions", true, "functions may go without annotations"],
];

/** A phrase for each switch that has its lenient value now and did not have it before. */
export function weakenedSwitches(now: Switches, before: Switches = {}): string[] {
  return WEAKENING.filter(([name, lenient]) => now[name] === lenient && before[name] !== lenient).map(
    ([, , phrase]) => phrase,
  );
}
