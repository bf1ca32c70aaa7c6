/** Rules about habits and about Any, which look at a module once inference has been through it. */

import type { RuleName } from "../../findings/catalogue/names.ts";
import type { Context } from "../../program/context.ts";
import { checkFormattedStrings } from "../formats/fields.ts";
import { checkStubAgainstSource } from "../stubs/index.ts";
import { checkAnyExpressions, checkAnyReturns, checkUnimportedTypes } from "./any-values.ts";
import { checkAbstractClassValues, checkNoneResults, checkUntypedCalls, checkUntypedNamedTuples } from "./calls.ts";
import {
  checkEmptyAbstractCalls,
  checkImplicitlyAbstract,
  checkPointlessAbstractMethods,
  checkReceiverDefaults,
  checkUnannotatedAttributes,
  checkUnannotatedOverrides,
} from "./class-habits.ts";
import { checkDecoratedTypes, checkUntypedClassDecorators, checkUntypedDecorators } from "./decorators.ts";
import { checkDroppedAwaitables, checkDroppedResults } from "./dropped-results.ts";
import { checkEmptyContainers } from "./empty-containers.ts";
import { checkExportedNames, checkExportOperations } from "./exports.ts";
import { checkImportCycles } from "./import-cycles.ts";
import { checkDuplicateImports, checkImplicitRelativeImports, checkWildcardImports } from "./imports.ts";
import { ModuleView } from "./module-view.ts";
import { checkDeprecatedAliases, checkTypeComments } from "./old-spellings.ts";
import { findPlainStatements } from "./plain-statements.ts";
import { checkPrivateUsage } from "./private-usage.ts";
import { checkCallsInDefaults, checkMissingAnnotations, checkStubFallback } from "./signatures.ts";
import { checkEscapes, checkImplicitConcatenation } from "./string-literals.ts";
import { checkUnknownSignatures, checkUnknownValues } from "./unknown-types.ts";
import { checkUnusedNames } from "./unused-names.ts";

/** A check, and the rules of which at least one must be on for it to run. */
type Pass = readonly [(view: ModuleView) => void, ...RuleName[]];

const plainPasses: readonly Pass[] = [
  [checkDroppedResults, "unused-expression", "unused-coroutine", "unused-call-result"],
  [checkExportOperations, "unsupported-dunder-all"],
  [checkExportedNames, "undefined-export"],
  [checkEscapes, "invalid-escape"],
  [checkImplicitConcatenation, "implicit-string-concatenation"],
  [checkWildcardImports, "wildcard-import"],
  [checkDuplicateImports, "duplicate-import"],
  [checkImplicitRelativeImports, "implicit-relative-import"],
  [checkImportCycles, "import-cycle"],
  [checkMissingAnnotations, "no-untyped-def", "missing-parameter-type"],
  [checkCallsInDefaults, "call-in-default"],
  [checkStubFallback, "incomplete-stub"],
  [checkStubAgainstSource, "stub-mismatch"],
  [checkTypeComments, "type-comment"],
  [checkDeprecatedAliases, "deprecated-alias"],
  [checkUnusedNames, "unused-import", "unused-variable", "unused-function", "unused-class", "unused-parameter"],
  [checkUnimportedTypes, "no-any-unimported"],
  [checkUntypedNamedTuples, "untyped-namedtuple"],
  [checkDecoratedTypes, "any-decorated"],
  [checkEmptyContainers, "var-annotated"],
  [checkUnannotatedAttributes, "unannotated-attribute"],
  [checkUnannotatedOverrides, "unannotated-override"],
  [checkImplicitlyAbstract, "implicit-abstract-class"],
  [checkPointlessAbstractMethods, "invalid-abstract-method"],
  [checkEmptyAbstractCalls, "empty-abstract-class"],
  [checkReceiverDefaults, "receiver-default"],
];

/** These need the type of every expression, which is too dear to keep for a rule that is on by default. */
const typedPasses: readonly Pass[] = [
  [findPlainStatements, "unused-ignore"],
  [checkPrivateUsage, "private-usage"],
  [checkDroppedAwaitables, "unused-awaitable"],
  [checkNoneResults, "func-returns-value"],
  [checkAbstractClassValues, "type-abstract"],
  [checkUntypedCalls, "no-untyped-call"],
  [checkFormattedStrings, "str-bytes-safe"],
  [checkAnyReturns, "no-any-return"],
  [checkAnyExpressions, "any-expression"],
  [checkUntypedDecorators, "untyped-decorator"],
  [checkUntypedClassDecorators, "untyped-class-decorator"],
  [checkUnknownSignatures, "unknown-parameter-type"],
  [checkUnknownValues, "unknown-argument-type", "unknown-lambda-type", "unknown-variable-type", "unknown-member-type"],
];

function isWanted(cx: Context, [, ...rules]: Pass): boolean {
  return rules.some((rule) => cx.wants(rule));
}

export function keepTypesIfNeeded(cx: Context): void {
  if (cx.check !== null && typedPasses.some((pass) => isWanted(cx, pass))) cx.check.types ??= new Map();
}

export function runModulePasses(cx: Context): void {
  if (cx.check === null) return;
  const view = new ModuleView(cx.applySettings(), cx.check);
  for (const pass of [...plainPasses, ...typedPasses]) if (isWanted(cx, pass)) pass[0](view);
}
