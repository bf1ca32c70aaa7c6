import type { Diagnostic } from "../finding.ts";
import type { ModuleLocation } from "../modules/location.ts";
import type { Span } from "../syntax/tree.ts";
import type { Program } from "./program.ts";

export interface CheckedModule {
  /** Every diagnostic apart from syntax problems, before levels and ignore comments are applied. */
  readonly diagnostics: readonly Diagnostic[];
  /** Code that was not checked, so that an ignore comment there is not unused. */
  readonly skipped: readonly Span[];
}

export function checkModule(_program: Program, _location: ModuleLocation): CheckedModule {
  return { diagnostics: [], skipped: [] };
}
