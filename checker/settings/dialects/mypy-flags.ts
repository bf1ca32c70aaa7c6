/** mypy's command line, read into the keys that its settings files use. */
import { InputError } from "../../files/file-system.ts";
import { resolvePath } from "../../files/paths.ts";
import { remember } from "../../files/remember.ts";
import { didYouMean } from "../../findings/values/nearest-name.ts";
import type { SettingsReader } from "../reading/reader.ts";
import { listChoices, notHonoured } from "../reading/table.ts";
import { PLATFORMS, parsePlatform, parseVersion } from "../values/target.ts";
import { FOLLOW_IMPORTS, flagSpellings, type MypyOptions, readMypyOptions } from "./mypy-options.ts";

export interface MypyFlags {
  /** The folder that mypy would be run in. */
  readonly folder: string;
  /** The empty string asks for no settings file at all. */
  readonly configFile: string | null;
  /** The flags without a value. */
  readonly switches: MypyOptions;
  /** These replace a settings file's values. */
  readonly values: Readonly<Record<string, string>>;
  /** Every value of each repeatable flag, and the paths as `files`. */
  readonly lists: ReadonlyMap<string, readonly string[]>;
}

const REPEATABLE: ReadonlyMap<string, string> = new Map([
  ["--always-true", "always_true"],
  ["--always-false", "always_false"],
  ["--enable-error-code", "enable_error_code"],
  ["--disable-error-code", "disable_error_code"],
  ["--untyped-calls-exclude", "untyped_calls_exclude"],
  ["--exclude", "exclude"],
  ["--package", "packages"],
  ["--module", "modules"],
]);
const PATH_VALUED = ["--config-file", "--custom-typeshed-dir", "--python-executable"];
const CHECKED: ReadonlyMap<string, { expected: string; accepts(value: string): unknown }> = new Map([
  ["--python-version", { expected: 'a version such as "3.12"', accepts: parseVersion }],
  ["--platform", { expected: listChoices(PLATFORMS), accepts: parsePlatform }],
  [
    "--follow-imports",
    { expected: listChoices(FOLLOW_IMPORTS), accepts: (value: string) => FOLLOW_IMPORTS.find((one) => one === value) },
  ],
]);
/** With the number of values that each takes. */
const UNSUPPORTED: ReadonlyMap<string, number> = new Map([
  ["--shadow-file", 2],
  ["--command", 1],
  ["--custom-typing-module", 1],
  ["--deprecated-calls-exclude", 1],
  ["--enable-incomplete-feature", 1],
]);

const names = (text: string) => text.split(/\s+/).map((name) => `--${name}`);

/** Flags for mypy's output, cache and internals. */
const HARMLESS_VALUED = names(`output cache-dir num-workers junit-xml junit-format find-occurrences soft-error-limit
  any-exprs-report cobertura-xml-report html-report linecount-report linecoverage-report lineprecision-report
  txt-report xml-report xslt-html-report xslt-txt-report`);
const HARMLESS_SWITCHES = [
  ...names(`verbose tb pdb raise-exceptions show-traceback cache-fine-grained skip-version-check
    skip-cache-mtime-checks non-interactive interactive`),
  ...names("error-context column-numbers error-end error-codes error-code-links absolute-path").flatMap((name) =>
    ["--show-", "--hide-"].map((verb) => verb + name.slice(2)),
  ),
  ...names(`pretty color-output error-summary incremental sqlite-cache fixed-format-cache native-parser install-types
    warn-unused-configs local-partial-types scripts-are-modules force-uppercase-builtins
    force-union-syntax fast-module-lookup fast-exit`).flatMap((name) => [name, `--no-${name.slice(2)}`]),
];
const SHORT_FLAGS: ReadonlyMap<string, string> = new Map([
  ["-p", "--package"],
  ["-m", "--module"],
  ["-c", "--command"],
  ["-O", "--output"],
  ["-n", "--num-workers"],
  ["-v", "--verbose"],
]);
const VALUED = [...REPEATABLE.keys(), ...PATH_VALUED, ...CHECKED.keys(), ...HARMLESS_VALUED];

function fail(problem: string): never {
  throw new InputError(`Cannot read the flags for mypy: ${problem.replace(/(?<!\?)$/, ".")}`);
}

function keyOf(flag: string): string {
  return flag.slice(2).replaceAll("-", "_");
}

/** Splits as a shell does, but keeps backslashes, which regular expressions and Windows paths need. */
function splitWords(text: string): string[] {
  const words = text.replace(/\\\r?\n/g, " ").match(/(?:"[^"]*"|'[^']*'|[^\s"'])+|["']/g) ?? [];
  if (words.some((word) => /^["']$/.test(word))) fail("a quote is not closed");
  return words.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, "$1$2"));
}

/** mypy accepts any start of a flag's name that no other flag shares. */
function fullName(typed: string, known: readonly string[]): string {
  if (known.includes(typed)) return typed;
  const matches = typed.startsWith("--") ? known.filter((name) => name.startsWith(typed)) : [];
  if (matches.length > 1) fail(`"${typed}" could be ${listChoices(matches)}`);
  return matches[0] ?? fail(`"${typed}" is not a known flag${didYouMean(typed, known)}`);
}

/** Takes one flag and its values from the front of `words`. */
function takeFlag(words: string[], known: readonly string[]): { flag: string; value: string } {
  const word = words.shift() ?? "";
  const [, typed, attached] = /^(--[^=]*|-.?)(?:=?(.+|(?<==)))?$/s.exec(word) ?? [word, word];
  const flag = SHORT_FLAGS.get(typed) ?? fullName(typed, known);
  const count = UNSUPPORTED.get(flag) ?? (VALUED.includes(flag) ? 1 : 0);
  if (attached !== undefined && count === 0 && flag !== "--verbose") fail(`"${flag}" takes no value`);
  if (attached !== undefined) return { flag, value: attached };
  const values = words.splice(0, count);
  if (values.length < count || values.some((value) => value.startsWith("--"))) fail(`"${flag}" needs a value`);
  return { flag, value: values[0] ?? "" };
}

function readSwitches(flags: readonly string[], warn: (sentence: string) => void): MypyOptions {
  // Of a flag and its opposite the later one counts, so a repeated flag takes its last place.
  const ordered = flags.filter((flag, index) => flags.lastIndexOf(flag) === index);
  const values = Object.fromEntries(ordered.map((flag) => [keyOf(flag), true]));
  return readMypyOptions(values, [], { badValue: fail, unknown: fail, unsupported: warn });
}

function switchFlags(): string[] {
  return flagSpellings().map((key) => `--${key.replaceAll("_", "-")}`);
}

function knownFlags(): string[] {
  return [...new Set([...switchFlags(), ...VALUED, ...UNSUPPORTED.keys(), ...HARMLESS_SWITCHES])];
}

/** Tells a command line's paths from its flags, and drops the flags that cannot change a finding. */
export function sortMypyArguments(args: readonly string[]): { flags: string[]; paths: string[]; unknown: string[] } {
  const sorted = { flags: [] as string[], paths: [] as string[], unknown: [] as string[] };
  const known = knownFlags();
  const words = args.filter((word) => word !== "--");
  while (words.length > 0) {
    const before = [...words];
    if (!/^[-@]/.test(words[0])) sorted.paths.push(...words.splice(0, 1));
    else if (words[0].startsWith("@")) sorted.flags.push(...words.splice(0, 1));
    else {
      try {
        const { flag } = takeFlag(words, known);
        const isHarmless = HARMLESS_VALUED.includes(flag) || HARMLESS_SWITCHES.includes(flag);
        if (!isHarmless) sorted.flags.push(...before.slice(0, before.length - words.length));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        sorted.unknown.push(before[0]);
      }
    }
  }
  return sorted;
}

export function parseMypyFlags(reader: SettingsReader, text: string, folder: string): MypyFlags {
  const warn = (sentence: string) => reader.warnings.add(`The flags for mypy: ${sentence}`);
  const switchNames = switchFlags();
  const known = knownFlags();
  const words = splitWords(text).flatMap((word) =>
    word.startsWith("@") ? (reader.text(resolvePath(folder, word.slice(1))).match(/\S(?:.*\S)?/g) ?? []) : word,
  );
  const switches: string[] = [];
  const values: Record<string, string> = {};
  const lists = new Map<string, string[]>();
  const append = (key: string, items: string[]) => remember(lists, key, () => []).push(...items);
  while (words.length > 0) {
    if (words[0] === "--" || !words[0].startsWith("-")) {
      append("files", words[0] === "--" ? words.splice(0).slice(1) : words.splice(0, 1));
      continue;
    }
    const { flag, value } = takeFlag(words, known);
    const listKey = REPEATABLE.get(flag);
    const check = CHECKED.get(flag);
    if (check && !check.accepts(value)) fail(`"${flag}" must be ${check.expected}, not "${value}"`);
    if (check) values[keyOf(flag)] = value;
    else if (listKey) append(listKey, [value]);
    else if (PATH_VALUED.includes(flag)) values[keyOf(flag)] = value && resolvePath(folder, value);
    else if (UNSUPPORTED.has(flag)) warn(notHonoured(flag));
    else if (switchNames.includes(flag)) switches.push(flag);
  }
  const { config_file: configFile = null, ...others } = values;
  // The null device is the usual way to ask for no settings file.
  const isNone = configFile === "/dev/null";
  return {
    folder,
    configFile: isNone ? "" : configFile,
    switches: readSwitches(switches, warn),
    values: others,
    lists,
  };
}
