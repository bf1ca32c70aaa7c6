/**
 * What a script says of itself (PEP 723). Such a script runs in an environment of its own, which we cannot see.
 *
 *     # /// script
 *     # requires-python = ">=3.12"
 *     # dependencies = ["httpx"]
 *     # ///
 */
import { oldestAllowedVersion } from "../values/target.ts";

export interface ScriptMetadata {
  readonly oldestVersion: number | null;
  /** The names of distributions, in lower case and with underscores between their words. */
  readonly dependencies: readonly string[];
}

const BLOCK = /^# \/\/\/ script\r?\n((?:#(?: .*)?\r?\n)*?)# \/\/\/\r?$/m;

/** Null if the text has no such block, or if it is faulty, which `complain` is told. */
export function readScriptMetadata(text: string, complain: (sentence: string) => void): ScriptMetadata | null {
  const block = text.includes("# /// script") ? BLOCK.exec(text) : null;
  if (!block) return null;
  const { parse }: typeof import("smol-toml") = require("smol-toml");
  let values: Record<string, unknown>;
  try {
    values = parse(block[1].replace(/^# ?/gm, ""));
  } catch {
    complain("the script's metadata is not valid TOML, and has no effect.");
    return null;
  }
  const { "requires-python": requirement = "", dependencies = [] } = values;
  if (
    typeof requirement !== "string" ||
    !Array.isArray(dependencies) ||
    dependencies.some((one) => typeof one !== "string")
  ) {
    complain('in the script\'s metadata, "requires-python" must be a string and "dependencies" a list of strings.');
    return null;
  }
  const names = dependencies.flatMap((dependency: string) => /[\w.-]+/.exec(dependency)?.[0] ?? []);
  return {
    oldestVersion: oldestAllowedVersion(requirement),
    dependencies: names.map((name) => name.toLowerCase().replace(/[-.]/g, "_")),
  };
}

/** Whether a dependency is named after a top-level module, as `python-dateutil` and `PyYAML` are. */
export function declaresModule({ dependencies }: ScriptMetadata, topName: string): boolean {
  const name = topName.toLowerCase();
  return dependencies.some((dependency) => `_${dependency}_`.includes(`_${name}_`) || dependency === `py${name}`);
}
