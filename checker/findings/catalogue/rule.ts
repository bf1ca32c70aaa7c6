import type { Level } from "../values/finding.ts";
import type { RuleName } from "./names.ts";

export type Preset = "basic" | "standard" | "strict" | "all";

/** A rule as `explain`, SARIF and the rules page show it. */
export interface Rule {
  readonly name: RuleName;
  /** The heading under which it is listed. */
  readonly family: string;
  /** One sentence. */
  readonly summary: string;
  /** A short Python file that breaks the rule. */
  readonly example: string;
  /** The same file, mended. */
  readonly fix: string;
  readonly levels: Readonly<Record<Preset, Level>>;
  /** Its level under mypy's default settings. */
  readonly mypyLevel: Level;
  /** The mypy setting that turns it on, if one does. */
  readonly mypyFlag: string | null;
  /** The mypy codes that it answers to, the closest first. */
  readonly mypyCodes: readonly string[];
  /** The pyright and basedpyright rules that it answers to, the closest first. */
  readonly pyrightRules: readonly string[];
}

/** A rule as the files of this folder state it. */
export interface RuleEntry {
  readonly summary: string;
  readonly levels: Rule["levels"];
  /** A setting that names the first code changes the rule's level; an ignore comment may name any of them. */
  readonly mypy?: readonly string[];
  /** A boolean setting of mypy's, or `enable_error_code`. */
  readonly mypyFlag?: string;
  /** By default, `error` for a rule that has a mypy code and needs no flag. */
  readonly mypyLevel?: Level;
  /** The first is for settings and all are for ignore comments, as with `mypy`. */
  readonly pyright?: readonly string[];
  /** The rule whose name its findings carry. It keeps a level of its own. */
  readonly reportedAs?: RuleName;
  /** Where it needs several files, a line `# file: path` starts each. */
  readonly example: string;
  /** The text to replace in the example, and what replaces it. */
  readonly mend: readonly [string, string];
}

export type RuleFamily = Partial<Record<RuleName, RuleEntry>>;

export const always: Rule["levels"] = { basic: "error", standard: "error", strict: "error", all: "error" };
export const fromStandard: Rule["levels"] = { ...always, basic: "off" };
export const fromStrict: Rule["levels"] = { ...fromStandard, standard: "off" };
export const optIn: Rule["levels"] = { ...fromStrict, strict: "off" };
export const warnsUntilStrict: Rule["levels"] = { ...always, basic: "warning", standard: "warning" };
export const warns: Rule["levels"] = { ...warnsUntilStrict, strict: "warning" };
