import { furtherLine } from "../values/phrases.ts";
import { kind } from "../values/problem.ts";
import type { ShownType } from "../values/wording.ts";
import { apart, words } from "../values/wording.ts";

/** Problems with imports, exports and names that are not there. */
export const importProblems = {
  moduleNotFound: kind(
    "import-not-found",
    (name: string, hint: string | null) => words`Cannot find module "${name}"${furtherLine(hint ?? "")}`,
  ),
  untypedModule: kind(
    "import-untyped",
    (module: string) => words`Module "${module}" has neither stubs nor a "py.typed" marker`,
  ),
  importCycle: kind(
    "import-cycle",
    (target: string, module: string) => words`Importing "${target}" leads back to "${module}"`,
  ),
  implicitRelativeImport: kind(
    "implicit-relative-import",
    (module: string) =>
      words`"${module}" is found only when this file is run as a script; use a relative or a full name`,
  ),
  duplicateImport: kind("duplicate-import", (name: string) => words`"${name}" is imported more than once`),
  stubsWithoutSource: kind(
    "missing-module-source",
    (module: string) => words`Only stubs were found for "${module}", which is not installed`,
  ),
  wildcardFromLibrary: kind(
    "wildcard-import",
    (source: string) => words`The names that "*" takes from "${source}" may change with its version`,
  ),
  importNotExported: kind(
    "private-import",
    (module: string, name: string) => words`Module "${module}" imports "${name}" but does not export it`,
  ),
  localImportNotExported: kind(
    "private-local-import",
    (module: string, name: string) => words`Module "${module}" imports "${name}" but does not export it`,
  ),
  undefinedExport: kind(
    "undefined-export",
    (text: string) => words`"${text}" is listed in "__all__" but is not defined`,
  ),
  unsupportedDunderAll: kind(
    "unsupported-dunder-all",
    () => words`Checkers may not follow this operation on "__all__"`,
  ),
  nameUndefined: kind("name-defined", (name: string) => words`Name "${name}" is not defined`),
  possiblyUnbound: kind("possibly-undefined", (name: string) => words`"${name}" may be unbound here`),
  nameUnbound: kind("used-before-def", (name: string) => words`"${name}" is unbound here`),
  revealNotImported: kind(
    "unimported-reveal",
    (name: "reveal_type" | "reveal_locals") => words`"${name}" is not imported, so it fails at run time`,
  ),
  definedTwice: kind("no-redef", (name: string) => words`"${name}" is defined twice`),
  definedWithTwoSignatures: kind(
    "no-redef",
    (name: string) => words`"${name}" is defined twice, with different signatures`,
  ),
  declaredWithTwoTypes: kind(
    "no-redef",
    (name: string, first: ShownType, second: ShownType) =>
      words`"${name}" is declared as both ${apart(first)} and ${apart(second)}`,
  ),
  finalRedefined: kind("no-redef", (name: string) => words`"${name}" is final, and cannot be defined again`),
  definitionDiffersFromDeclared: kind(
    "no-redef",
    (name: string, declared: ShownType) =>
      words`"${name}" is declared as ${declared}, which its other definition is not`,
  ),
};
