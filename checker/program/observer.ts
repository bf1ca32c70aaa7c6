import type { RuleName } from "../findings/catalogue/names.ts";
import type { Diagnostic } from "../findings/values/finding.ts";
import type { Statement } from "../syntax/tree/tree.ts";
import type { FunctionInfo } from "../types/signatures.ts";
import type { Context } from "./context.ts";

/** What an editor wants to know of a walk, beyond its findings. It changes no type and no flow. */
export interface Observer {
  /** Rules whose diagnostics are wanted though they may be off. */
  readonly rules: readonly RuleName[];
  /** The rest of a block that the flow does not reach. A later round of a loop may still reach it. */
  unreached(cx: Context, statements: readonly Statement[]): void;
  /** Given the check of each function that no other holds. It may leave out one that is sure to find nothing. */
  checkFunction?(outer: Context, info: FunctionInfo, run: () => void): void;
  finished?(diagnostics: readonly Diagnostic[]): void;
}

/** Turns a check into a look at some of a module's statements. The others are walked only for their effect. */
export interface Focus {
  includes(statement: Statement): boolean;
}
