import type { Level } from "../../settings/settings.ts";
import type { RuleName } from "../names.ts";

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
