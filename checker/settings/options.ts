import { InputError } from "../file-system.ts";
import { normalizePath, resolvePath } from "../paths.ts";
import type { Tracking, WorkspaceOptions } from "../workspace.ts";
import { readRuleAssignments } from "./dialects/narrowgate.ts";
import type { Adjustment } from "./policy.ts";
import type { Variables } from "./reader.ts";
import type { Dialect, Platform } from "./settings.ts";
import { DIALECTS } from "./settings-files.ts";
import { listChoices } from "./table.ts";
import { PLATFORMS, parsePlatform, parseVersion } from "./target.ts";

/** A workspace's options, checked. Null means that the option was not given. */
export interface Options {
  readonly cwd: string;
  readonly project: string | null;
  readonly dialect: Dialect | null;
  readonly mypyFlags: string | null;
  readonly honoursIgnores: boolean;
  /** As typed, since it may be a command to look for on the `PATH`. */
  readonly python: string | null;
  readonly pythonVersion: number | null;
  readonly platform: Platform | null;
  readonly rules: Adjustment;
  readonly variables: Variables;
  readonly tracking: Tracking | null;
}

function parseOption<Value>(
  text: string | undefined,
  what: string,
  expected: string,
  parse: (text: string) => Value | null | undefined,
): Value | null {
  if (!text) return null;
  const value = parse(text);
  if (!value) throw new InputError(`"${text}" is not a supported ${what}; use ${expected}.`);
  return value;
}

function chooseDialect({ dialect: text, mypyFlags }: WorkspaceOptions): Dialect | null {
  const dialect = parseOption(text, "dialect", listChoices(DIALECTS), () => DIALECTS.find((name) => name === text));
  if (!mypyFlags) return dialect;
  if (dialect && dialect !== "mypy") {
    throw new InputError(`Flags for mypy cannot be used with the dialect "${dialect}"; leave one of them out.`);
  }
  return "mypy";
}

export function checkOptions(given: WorkspaceOptions): Options {
  const cwd = normalizePath(given.cwd);
  return {
    cwd,
    project: given.project ? resolvePath(cwd, given.project) : null,
    dialect: chooseDialect(given),
    mypyFlags: given.mypyFlags || null,
    honoursIgnores: !given.noIgnores,
    python: given.python || null,
    pythonVersion: parseOption(given.pythonVersion, "Python version", 'one such as "3.12"', parseVersion),
    platform: parseOption(given.pythonPlatform, "platform", listChoices(PLATFORMS), parsePlatform),
    rules: readRuleAssignments(given.rules ?? [], (sentence) => {
      throw new InputError(`Cannot set a rule's level: ${sentence}`);
    }),
    variables: given.variables ?? {},
    tracking: given.tracking ?? null,
  };
}
