import { InputError, listRules } from "../../checker/index.ts";
import { printableJson } from "../../reporters/escape.ts";
import { renderRules } from "../../reporters/rules.ts";
import { oneOf } from "../project/options.ts";
import type { Flags } from "../terminal/flags.ts";
import { print } from "../terminal/terminal.ts";

export function run(flags: Flags, operands: readonly string[]): number {
  if (operands.length) throw new InputError('"narrowgate rules" takes no name; use "narrowgate explain RULE".');
  const format = oneOf("--format", flags.format ?? "text", ["text", "json"]);
  return print(format === "json" ? printableJson(listRules()) : renderRules(listRules()));
}
