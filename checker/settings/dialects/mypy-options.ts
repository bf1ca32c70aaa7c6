/** The settings of mypy that a global section, a module's section and a comment can all state. */

import { catalogue, coversMypyCode, mypyDefaultLevel } from "../../findings/catalogue/index.ts";
import { ruleNames } from "../../findings/catalogue/names.ts";
import { kindsWithPeerNames, peerNamesOf } from "../../findings/problems/index.ts";
import type { Level } from "../../findings/values/finding.ts";
import { didYouMean } from "../../findings/values/nearest-name.ts";
import { asText, notHonoured, unknownSetting } from "../reading/table.ts";
import { type Adjustment, type Levels, levelsFrom, type Switches } from "../values/policy.ts";

export interface MypyOptions {
  /** By their plain names, without `no_`. */
  readonly flags: Map<string, boolean>;
  /** Whether each error code is on. A later entry is stronger. */
  readonly codes: Map<string, boolean>;
  readonly constants: Map<string, boolean>;
}

export const FOLLOW_IMPORTS = ["normal", "silent", "skip", "error"] as const;

const STRICT_FLAGS = [
  "disallow_any_generics",
  "disallow_subclassing_any",
  "disallow_untyped_calls",
  "disallow_untyped_defs",
  "disallow_incomplete_defs",
  "check_untyped_defs",
  "disallow_untyped_decorators",
  "warn_redundant_casts",
  "warn_unused_ignores",
  "warn_return_any",
  "strict_equality",
];

const SWITCH_FLAGS: ReadonlyMap<string, (on: boolean) => Switches> = new Map<string, (on: boolean) => Switches>([
  ["check_untyped_defs", (on) => ({ checkUnannotated: on })],
  ["implicit_optional", (on) => ({ implicitOptional: on })],
  ["strict_optional", (on) => ({ strictOptional: on })],
  ["implicit_reexport", (on) => ({ implicitReexport: on })],
  ["allow_redefinition", (on) => ({ allowRedefinition: on })],
  ["allow_redefinition_old", (on) => ({ allowRedefinition: on })],
  ["allow_redefinition_new", (on) => ({ allowRedefinition: on })],
  ["strict_equality_for_none", (on) => ({ comparesWithNone: on })],
  ["strict_bytes", (on) => ({ promoteBytes: !on })],
  ["ignore_errors", (on) => ({ ignoresErrors: on })],
]);

/** Flags that we have nothing for, with the value that asks for nothing. */
const UNSUPPORTED_FLAGS: ReadonlyMap<string, boolean> = new Map([
  ["extra_checks", false],
  ["strict_concatenate", false],

  ["check_unreachable", false],
  ["warn_incomplete_stub", false],
  ["namespace_packages", true],
  ["site_packages", true],
  ["silence_site_packages", true],
]);

const UNSUPPORTED_VALUES = ["deprecated_calls_exclude", "enable_incomplete_feature", "custom_typing_module"];

/** Settings for mypy's output, cache and internals, which do not bear on the findings. */
const IRRELEVANT =
  /^(?:no_)?(?:(?:show|hide|cache|junit|skip)_\w+|\w+_(?:cache|report)|pretty|color_output|error_summary|verbosity|incremental|pdb|raise_exceptions|num_workers|output|install_types|non_interactive|native_parser|local_partial_types|warn_unused_configs|force_uppercase_builtins|force_union_syntax|scripts_are_modules|many_errors_threshold)$/;

const FLAGS = new Set([
  ...ruleNames.flatMap((rule) => catalogue[rule].mypyFlag ?? []).filter((flag) => flag !== "enable_error_code"),
  ...STRICT_FLAGS,
  ...SWITCH_FLAGS.keys(),
  ...UNSUPPORTED_FLAGS.keys(),
  "strict",
  "explicit_package_bases",
  "exclude_gitignore",
  "warn_no_return",
  "allow_untyped_globals",
  "report_deprecated_as_note",
  "ignore_missing_imports",
  "follow_untyped_imports",
  "follow_imports_for_stubs",
]);
const LISTS = ["disable_error_code", "enable_error_code", "always_true", "always_false"];

/** Codes that a mismatch takes from where it stands. */
const CODES_OF_USES = ["list-item", "dict-item"];

/** Codes for which we never report anything. */
const SILENT_CODES = [
  "annotation-unchecked",
  "has-type",
  "no-any-expr",
  "prop-decorator",
  "maybe-unrecognized-str-typeform",
  "nonetype-type",
];

/** A flag's plain name, then the names that state its opposite. */
function spellings(flag: string): string[] {
  const opposite = flag.replace(/^(dis)?allow_/, (_, isNegative) => (isNegative ? "allow_" : "disallow_"));
  return [...new Set([flag, `no_${flag}`, opposite])];
}

export function flagSpellings(): string[] {
  return [...FLAGS].flatMap(spellings);
}

function findFlag(key: string): { name: string; isInverted: boolean } | null {
  const name = [...FLAGS].find((flag) => spellings(flag).includes(key));
  return name ? { name, isInverted: name !== key } : null;
}

export function parseBoolean(value: unknown): boolean | null {
  if (/^(?:true|yes|on|1)$/i.test(asText(value))) return true;
  return /^(?:false|no|off|0)$/i.test(asText(value)) ? false : null;
}

/** A TOML array, or a string with commas or line breaks between its items. */
export function splitList(value: unknown, separator = /[,\n]/): string[] {
  const items = Array.isArray(value) ? value.map(asText) : asText(value ?? "").split(separator);
  return items.map((item) => item.trim()).filter(Boolean);
}

function checkCode(code: string): string | null {
  const lists = [
    ...ruleNames.map((rule) => catalogue[rule].mypy ?? []),
    ...kindsWithPeerNames.map((kind) => peerNamesOf(kind, "mypy")),
  ];
  if (
    SILENT_CODES.includes(code) ||
    CODES_OF_USES.includes(code) ||
    lists.some((codes) => codes[0] && coversMypyCode(code, codes[0]))
  )
    return null;
  if (lists.flat().includes(code))
    return `the error code "${code}" has no rule of its own, so setting it has no effect.`;
  return `"${code}" is not a known error code${didYouMean(code, lists.flat()) || "."}`;
}

export interface MypyProblems {
  badValue(key: string, expected: string): void;
  unknown(sentence: string): void;
  unsupported(sentence: string): void;
}

/** `otherKeys` are those that the caller reads itself. */
export function readMypyOptions(
  values: Readonly<Record<string, unknown>>,
  otherKeys: readonly string[],
  problems: MypyProblems,
): MypyOptions {
  const flags = new Map<string, boolean>();
  for (const [key, value] of Object.entries(values)) {
    const flag = findFlag(key);
    const stated = parseBoolean(value);
    if (flag && stated === null) {
      problems.badValue(key, "true or false");
    } else if (flag) {
      const isOn = stated !== flag.isInverted;
      flags.set(flag.name, isOn);
      if (UNSUPPORTED_FLAGS.get(flag.name) === !isOn) problems.unsupported(notHonoured(key));
    } else if (UNSUPPORTED_VALUES.includes(key)) {
      problems.unsupported(notHonoured(key));
    } else if (!LISTS.includes(key) && !otherKeys.includes(key) && !IRRELEVANT.test(key)) {
      problems.unknown(unknownSetting(key, [...flagSpellings(), ...LISTS, ...otherKeys]));
    }
  }
  if (flags.get("strict")) {
    for (const flag of STRICT_FLAGS) if (!flags.has(flag)) flags.set(flag, true);
    if (!flags.has("implicit_reexport")) flags.set("implicit_reexport", false);
  }
  const marked = (key: string, mark: boolean) => splitList(values[key]).map((item) => [item, mark] as const);
  const codes = new Map([...marked("disable_error_code", false), ...marked("enable_error_code", true)]);
  for (const problem of [...codes.keys()].map(checkCode)) if (problem) problems.unsupported(problem);
  return { flags, codes, constants: new Map([...marked("always_true", true), ...marked("always_false", false)]) };
}

/** Later options are stronger. */
export function mergeMypyOptions(layers: readonly MypyOptions[]): MypyOptions {
  const merge = (part: keyof MypyOptions) => new Map(layers.flatMap((layer) => [...layer[part]]));
  return { flags: merge("flags"), codes: merge("codes"), constants: merge("constants") };
}

export const mypyDefaults: Adjustment = {
  levels: levelsFrom(mypyDefaultLevel),
  switches: { checkUnannotated: false, inferUnannotated: false },
  constants: new Map([["MYPY", true]]),
};

/** Undefined where the settings do not mention the code. */
function isEnabled(codes: MypyOptions["codes"], code: string): boolean | undefined {
  return codes.get(code) ?? [...codes].find(([written]) => coversMypyCode(written, code))?.[1];
}

function kindLevelsUnder(codes: MypyOptions["codes"]): Adjustment["kindLevels"] {
  const levels = new Map<string, Level | "unchanged">();
  for (const { name, rule, mypy } of kindsWithPeerNames) {
    if (mypy === undefined) continue;
    const isOn = isEnabled(codes, mypy);
    if (isOn !== undefined) levels.set(name, isOn ? "error" : "off");
    else if (isEnabled(codes, catalogue[rule].mypy?.[0] ?? "") !== undefined) levels.set(name, "unchanged");
  }
  return levels;
}

export function mypyAdjustment({ flags, codes, constants }: MypyOptions): Adjustment {
  const levels: Levels = {};
  const switches: Switches = {};
  const levelIf = (isOn: boolean | undefined) => (isOn === undefined ? undefined : isOn ? "error" : "off");
  for (const [flag, isOn] of flags) Object.assign(switches, SWITCH_FLAGS.get(flag)?.(isOn));
  for (const rule of ruleNames) levels[rule] = levelIf(flags.get(catalogue[rule].mypyFlag ?? ""));
  levels.return = levelIf(flags.get("warn_no_return"));
  if (flags.get("allow_untyped_globals")) levels["var-annotated"] = "off";
  if (flags.has("disallow_untyped_defs")) switches.allowsUnannotatedFunctions = false;
  if (flags.get("disallow_incomplete_defs") && !flags.get("disallow_untyped_defs")) {
    levels["no-untyped-def"] = "error";
    switches.allowsUnannotatedFunctions = true;
  }
  for (const rule of ruleNames) {
    const { mypy, mypyFlag, mypyLevel } = catalogue[rule];
    if (!mypy) continue;
    const isOn = isEnabled(codes, mypy[0]);
    // Enabling a code does not stand in for the flag that its check needs.
    const needsFlag = mypyFlag && mypyFlag !== "enable_error_code";
    if (isOn === false) levels[rule] = "off";
    else if (isOn && !needsFlag && mypyLevel !== "off") levels[rule] ??= "error";
    if (isOn && rule === "unused-ignore") levels[rule] = "error";
  }
  if (flags.get("report_deprecated_as_note") && levels.deprecated === "error") levels.deprecated = "note";
  return { levels, kindLevels: kindLevelsUnder(codes), mypyCodes: codes, switches, constants };
}
