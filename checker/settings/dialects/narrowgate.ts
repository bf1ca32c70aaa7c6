import { joinPath } from "../../files/paths.ts";
import { suggestRule } from "../../findings/catalogue/index.ts";
import { InheritedTables } from "../reading/inheritance.ts";
import { listChoices, type Table } from "../reading/table.ts";
import { type Configuration, emptyConfiguration } from "../values/configuration.ts";
import { matchesAny } from "../values/path-patterns.ts";
import {
  type Adjustment,
  isAdjustableRule,
  LEVELS,
  type Levels,
  PRESETS,
  presetAdjustment,
  withAliases,
} from "../values/policy.ts";

export const NARROWGATE_KEYS = [
  "extends",
  "dialect",
  "mypy-flags",
  "include",
  "exclude",
  "python-version",
  "python-platform",
  "python-path",
  "extra-paths",
  "stub-paths",
  "preset",
  "rules",
  "overrides",
] as const;

export const OVERRIDE_KEYS = ["include", "exclude", "preset", "rules"] as const;

export function unadjustableRule(name: string): string {
  if (name === "internal-error") return 'the level of "internal-error" cannot be changed.';
  return `there is no rule "${name}"${suggestRule(name) || "."}`;
}

/** Reads items of the form `rule=level`, from an option or a comment. */
export function readRuleAssignments(items: readonly string[], complain: (sentence: string) => void): Adjustment {
  const levels: Levels = {};
  for (const item of items) {
    const [name, ...value] = item.split("=").map((part) => part.trim());
    const level = LEVELS.find((candidate) => candidate === value.join("="));
    if (!isAdjustableRule(name)) complain(unadjustableRule(name));
    else if (!level) complain(`"${item}" must be "${name}=LEVEL", where the level is ${listChoices(LEVELS)}.`);
    else levels[name] = level;
  }
  return { levels: withAliases(levels) };
}

function readPreset(table: Table): Adjustment[] {
  const preset = table.choice("preset", PRESETS);
  return preset ? [presetAdjustment(preset)] : [];
}

function readRules(table: Table): Adjustment[] {
  const rules = table.table("rules");
  if (!rules) return [];
  const levels: Levels = {};
  for (const name of rules.keys) {
    if (isAdjustableRule(name)) levels[name] = rules.choice(name, LEVELS) ?? undefined;
    else rules.warn(unadjustableRule(name));
  }
  return [{ levels: withAliases(levels) }];
}

function readOverride(table: Table) {
  table.warnOfUnknownKeys(OVERRIDE_KEYS);
  const include = table.patterns("include") ?? table.fail("include", 'each override needs "include", a list of paths');
  const exclude = table.patterns("exclude") ?? [];
  return {
    appliesTo: (path: string) => matchesAny(include, path) && !matchesAny(exclude, path),
    adjustments: [...readPreset(table), ...readRules(table)],
  };
}

/** The settings in a TOML file: its `[tool.narrowgate]` table if it has one, else all of it. */
export function narrowgateTable(file: Table): Table {
  return file.table("tool")?.table("narrowgate") ?? file;
}

export function inheritedSettings(own: Table): InheritedTables {
  return new InheritedTables(own, (path) => narrowgateTable(own.reader.toml(path)));
}

/** `beneath` is another checker's settings, which count wherever ours are silent. */
export function readNarrowgateSettings(settings: InheritedTables, beneath: Configuration | null): Configuration {
  const lower = beneath ?? { ...emptyConfiguration, stubPaths: [joinPath(settings.own.folder, "typings")] };
  for (const table of settings.tables) table.warnOfUnknownKeys(NARROWGATE_KEYS);
  const general = [...readPreset(settings.stating("preset")), ...settings.tables.flatMap(readRules)];
  const overrides = settings.tables.flatMap((table) => table.tables("overrides") ?? []).map(readOverride);
  const exclude = settings.get("patterns", "exclude") ?? [];
  return {
    ...lower,
    include: settings.get("patterns", "include") ?? lower.include,
    excludes: (path, isDirectory) => matchesAny(exclude, path) || lower.excludes(path, isDirectory),
    pythonVersion: settings.get("version", "python-version") ?? lower.pythonVersion,
    platform: settings.get("platform", "python-platform") ?? lower.platform,
    environment: settings.get("path", "python-path") ?? lower.environment,
    extraPaths: settings.get("paths", "extra-paths") ?? lower.extraPaths,
    stubPaths: settings.get("paths", "stub-paths") ?? lower.stubPaths,
    adjustmentsFor: (path, moduleName) => [
      ...lower.adjustmentsFor(path, moduleName),
      ...general,
      ...overrides.flatMap((override) => (override.appliesTo(path) ? override.adjustments : [])),
    ],
  };
}
