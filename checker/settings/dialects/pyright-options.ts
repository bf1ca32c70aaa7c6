/** The settings of pyright and basedpyright that a file, an execution environment and a comment can all state. */
import { catalogue } from "../../findings/catalogue/index.ts";
import { type RuleName, ruleNames } from "../../findings/catalogue/names.ts";
import { kindsWithPeerNames } from "../../findings/problems/index.ts";
import type { Level } from "../../findings/values/finding.ts";
import { asText } from "../reading/table.ts";
import { type Adjustment, type Levels, type Switch, type Switches, strictInference } from "../values/policy.ts";

export const PYRIGHT_MODES = ["off", "basic", "standard", "strict", "recommended", "all"] as const;
export type PyrightMode = (typeof PYRIGHT_MODES)[number];

const LEVEL_NAMES: ReadonlyMap<string, Level> = new Map([
  ["true", "error"],
  ["error", "error"],
  ["warning", "warning"],
  ["information", "note"],
  ["false", "off"],
  ["none", "off"],
  // basedpyright shows these only in an editor.
  ["hint", "off"],
  ["unused", "off"],
  ["unreachable", "off"],
  ["deprecated", "off"],
]);

/** Each setting's switches, with the value that they take when it is true. */
const SWITCHES: ReadonlyMap<string, Switches> = new Map<string, Switches>([
  ["strictListInference", { strictListInference: true }],
  ["strictSetInference", { strictSetInference: true }],
  ["strictDictionaryInference", { strictDictionaryInference: true }],
  ["analyzeUnannotatedFunctions", { checkUnannotated: true, inferUnannotated: true }],
  ["strictParameterNoneValue", { implicitOptional: false }],
  ["enableTypeIgnoreComments", { honoursTypeIgnore: true }],
  ["disableBytesTypePromotions", { promoteBytes: false }],
  ["deprecateTypingAliases", {}],
]);

/** Real settings that we have nothing for. Turning one off asks for nothing. */
const UNSUPPORTED = [
  "enableExperimentalFeatures",
  "enableReachabilityAnalysis",
  "enableBasedFeatures",
  "strictGenericNarrowing",
  "reportShadowedImports",
];

const pyrightRules = ruleNames.filter((rule) => catalogue[rule].pyright);

export const PYRIGHT_OPTIONS: readonly string[] = [
  ...new Set([
    ...pyrightRules.flatMap((rule) => catalogue[rule].pyright ?? []),
    ...kindsWithPeerNames.flatMap((kind) => kind.pyright ?? []),
  ]),
  ...SWITCHES.keys(),
  ...UNSUPPORTED,
];

function levelInMode(rule: RuleName, mode: PyrightMode): Level {
  const { levels } = catalogue[rule];
  if (mode === "off") return "off";
  if (rule === "deprecated-alias" && (mode === "recommended" || mode === "all")) return "off";
  if (rule === "unannotated-override" && mode === "recommended") return "off";
  if (mode === "recommended") return levels.standard === "error" ? "error" : "warning";
  return levels[mode];
}

export function levelsInMode(mode: PyrightMode): Levels {
  const levels: Levels = {
    ...Object.fromEntries(pyrightRules.map((rule) => [rule, levelInMode(rule, mode)])),
    "str-format": "off",
    "stub-mismatch": "off",
    "fixture-type": "off",
    "invalid-parametrize": "off",
  };
  return mode === "off" ? { ...levels, "unsound-type-guard": "off", "invalid-directive": "off" } : levels;
}

/** A kind that pyright files under another name than its rule is off in the modes where that name is. */
function kindLevelsInMode(mode: PyrightMode): Map<string, Level> {
  const isOff = (name: string) => {
    const rules = pyrightRules.filter((rule) => catalogue[rule].pyright?.[0] === name);
    return rules.length > 0 && rules.every((rule) => levelInMode(rule, mode) === "off");
  };
  return new Map(kindsWithPeerNames.flatMap(({ name, pyright }) => (pyright && isOff(pyright) ? [[name, "off"]] : [])));
}

export function modeAdjustment(mode: PyrightMode): Adjustment {
  const isBased = mode === "recommended" || mode === "all";
  return {
    levels: levelsInMode(mode),
    kindLevels: kindLevelsInMode(mode),
    switches: { ...strictInference(isBased || mode === "strict"), honoursTypeIgnore: !isBased },
  };
}

/** For `strict` paths and comments, which raise levels and never lower one. */
export const raiseToStrict: Adjustment = { floors: levelsInMode("strict"), switches: strictInference(true) };

export interface OptionProblems {
  badValue(key: string, expected: string): void;
  unsupported(key: string): void;
}

/** Every key must be one of `PYRIGHT_OPTIONS`. */
export function readPyrightOptions(options: ReadonlyMap<string, unknown>, problems: OptionProblems): Adjustment {
  const levels: Levels = {};
  const switches: Switches = {};
  const ownNamed = kindsWithPeerNames.filter((kind) => kind.pyright);
  const kindLevels = new Map<string, Level | "unchanged">(ownNamed.map(({ name }) => [name, "unchanged"]));
  for (const [key, raw] of options) {
    const value = asText(raw);
    const level = LEVEL_NAMES.get(value);
    const whenTrue = SWITCHES.get(key);
    if (whenTrue) {
      if (value !== "true" && value !== "false") problems.badValue(key, "true or false");
      else for (const [name, on] of Object.entries(whenTrue)) switches[name as Switch] = on === (value === "true");
    } else if (!level) {
      problems.badValue(key, 'true, false, "error", "warning", "information" or "none"');
    } else if (UNSUPPORTED.includes(key)) {
      if (level !== "off") problems.unsupported(key);
    } else {
      // pyright has used two names for this rule.
      const name = key === "reportPossiblyUnbound" ? "reportPossiblyUnboundVariable" : key;
      for (const rule of pyrightRules) if (catalogue[rule].pyright?.[0] === name) levels[rule] = level;
      for (const kind of ownNamed) if (kind.pyright === name) kindLevels.set(kind.name, level);
    }
  }
  // pyright looks for no unbound name at all once this rule is off.
  if (LEVEL_NAMES.get(asText(options.get("reportUnboundVariable"))) === "off") levels["possibly-undefined"] = "off";
  // Old aliases count as deprecated only on request.
  if (asText(options.get("deprecateTypingAliases")) === "true") levels["deprecated-alias"] ??= "error";
  else if (levels["deprecated-alias"] || options.has("deprecateTypingAliases")) levels["deprecated-alias"] = "off";
  return { levels, kindLevels, switches };
}
