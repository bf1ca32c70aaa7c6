import { InputError, requireRule } from "../../checker/index.ts";
import { explainRule } from "../../reporters/rules.ts";
import type { Flags } from "../terminal/flags.ts";
import { print } from "../terminal/terminal.ts";

export function run(_flags: Flags, operands: readonly string[]): number {
  if (operands.length !== 1)
    throw new InputError('"narrowgate explain" needs one rule; "narrowgate rules" lists them.');
  return print(explainRule(requireRule(operands[0])));
}
