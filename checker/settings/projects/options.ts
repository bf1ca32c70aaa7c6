import { InputError } from "../../files/file-system.ts";
import { normalizePath, resolvePath } from "../../files/paths.ts";
import { readRuleAssignments } from "../dialects/narrowgate.ts";
import type { Variables } from "../reading/reader.ts";
import { listChoices } from "../reading/table.ts";
import type { Adjustment } from "../values/policy.ts";
import type { Dialect, Platform } from "../values/settings.ts";
import { PLATFORMS, parsePlatform, parseVersion } from "../values/target.ts";
import { DIALECTS } from "./settings-files.ts";

/** A workspace's options, checked. Null means that the option was not given. */
export interface Options {
  readonly cwd: string;
  readonly project: string | null;
  readonly dialect: Dialect | null;
  readonly mypyFlags: string | null;
  readonly honoursIgnores: boolean;
  readonly honoursIgnoreMissingImports: boolean;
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
    honoursIgnoreMissingImports: true,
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

/** What only version control knows about a file or folder. */
export interface Tracking {
  /** Whether it is, or holds, a tracked file. Such a file is checked though `.gitignore` matches it. */
  isTracked(path: string): boolean;
  /** Whether it may be imported but is not to be checked. */
  isImportOnly(path: string): boolean;
}

/** Values are as the user typed them; a bad one is an `InputError`. Relative paths start at `cwd`. */
export interface WorkspaceOptions {
  readonly cwd: string;
  /** A settings file, or the folder that holds one. */
  readonly project?: string;
  /** `narrowgate`, `pyright` or `mypy`. */
  readonly dialect?: string;
  /** What the project passes to mypy on its command line. It implies the dialect `mypy`. */
  readonly mypyFlags?: string;
  /** Report what ignore comments hide. */
  readonly noIgnores?: boolean;
  /** An environment's folder or interpreter. */
  readonly python?: string;
  /** Such as `3.12`. */
  readonly pythonVersion?: string;
  /** `linux`, `darwin`, `win32` or `all`. */
  readonly pythonPlatform?: string;
  /** Each is `name=level`. */
  readonly rules?: readonly string[];
  /** Environment variables, such as `process.env`. None are read unless they are given here. */
  readonly variables?: Readonly<Record<string, string | undefined>>;
  /** Without it, `.gitignore` alone says which files are the project's own. */
  readonly tracking?: Tracking;
}
