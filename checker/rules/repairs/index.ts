/** Repairs that follow from the place of a finding alone. They are looked for only once it is to be reported. */

import type { SourceModule } from "../../binding/scopes.ts";
import type { Diagnostic, Repair } from "../../findings/values/finding.ts";
import { removeCast } from "./casts.ts";
import { removeImport } from "./imports.ts";
import { addOverride, allowNone } from "./signatures.ts";

export function findRepair(diagnostic: Diagnostic, module: SourceModule, oldestVersion: number): Repair | null {
  switch (diagnostic.rule) {
    case "redundant-cast":
      return removeCast(diagnostic, module.parsed);
    case "explicit-override":
      return addOverride(diagnostic, module, oldestVersion);
    case "assignment":
      return allowNone(diagnostic, module, oldestVersion);
    case "unused-import":
      return removeImport(diagnostic, module.parsed);
    default:
      return null;
  }
}
