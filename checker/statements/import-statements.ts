import { type Declaration, DeclarationKind } from "../binding/scopes.ts";
import { importSource, importTarget } from "../declarations/imports.ts";
import { declarationType } from "../declarations/symbols.ts";
import { assignName } from "../expressions/assignments.ts";
import { remember } from "../files/remember.ts";
import { Problems } from "../findings/problems/index.ts";
import type { ModuleLocation } from "../modules/location.ts";
import type { Context } from "../program/context.ts";
import { profile, program } from "../program/program.ts";
import { bindName } from "../program/references.ts";
import { checks } from "../program/wiring.ts";
import { offersBundledStubs } from "../settings/profiles/index.ts";
import { dottedName } from "../syntax/tree/forms.ts";
import {
  type ImportFromNode,
  type ImportNode,
  type NameNode,
  type Span,
  type Statement,
  Syntax,
} from "../syntax/tree/tree.ts";
import { type Type, unknownType } from "../types/types.ts";

export function walkImport(cx: Context, node: ImportNode): void {
  for (const imported of node.modules) {
    const { parts, alias } = imported;
    if (cx.isChecking) {
      const span = { start: parts[0].start, end: parts[parts.length - 1].end };
      checkModule(cx, dottedName(parts), 0, span);
      // The packages on the way are imported here too, so a finding here speaks for them.
      if (cx.check?.missingModules.has(dottedName(parts)))
        for (let length = 1; length < parts.length; length++)
          isRepeated(cx, dottedName(parts.slice(0, length)), 0, span);
    }
    bindImported(cx, alias ?? parts[0]);
  }
}

export function walkImportFrom(cx: Context, node: ImportFromNode): void {
  if (cx.isChecking) checkModule(cx, dottedName(node.parts), node.level, node.moduleSpan);
  const source = cx.isChecking ? importSource(node, cx.module) : null;
  for (const imported of node.names) {
    const declaration = source && cx.scope.declarationAt(imported.alias ?? imported.name);
    if (source && declaration) checks.nameImported(cx, imported.name, declaration, source);
    bindImported(cx, imported.alias ?? imported.name);
  }
}

function bindImported(cx: Context, name: NameNode): void {
  const declaration = cx.scope.declarationAt(name);
  const type = (): Type => (declaration === null ? unknownType : declarationType(declaration));
  const symbol = declaration?.symbol;
  const isHeld =
    profile.variableType === "first-value" && symbol !== undefined && symbol.declarations[0] !== declaration;
  if (symbol?.annotated || (isHeld && declaration?.kind === DeclarationKind.Import && !repeatsFirstImport(declaration)))
    assignName(cx, name, type(), null);
  else bindName(cx, name, type);
}

function repeatsFirstImport(declaration: Declaration): boolean {
  const [first] = declaration.symbol.declarations;
  return first.kind === DeclarationKind.Import && importTarget(first) === importTarget(declaration);
}

function checkModule(cx: Context, name: string, level: number, span: Span): void {
  const { resolver, settings } = program;
  const location = resolver.resolve(name, level, cx.module.location);
  if (location !== null) {
    checkResolved(cx, location, span);
    return;
  }
  const missing = resolver.explainMissing(name, level, cx.module.location);
  if (settings.forImport(missing.name).ignoreMissing || isRepeated(cx, name, level, span)) return;
  const diagnostic = cx.report(span, Problems.moduleNotFound(".".repeat(level) + name, missing.hint));
  if (missing.expectedIn === "dependency" && !settings.isEnvironmentChosen) diagnostic.ceiling = "warning";
}

/** A missing module is reported at the first `from` statement of a scope that names it, or else once in a file. */
function isRepeated(cx: Context, name: string, level: number, span: Span): boolean {
  if (profile.reportsMissingModuleOnce && cx.check !== null)
    return remember(cx.check.missingModules, ".".repeat(level) + name, () => span.start) !== span.start;
  const isEarlier = (node: Statement) =>
    node.kind === Syntax.ImportFrom && node.end < span.start && node.level === level && dottedName(node.parts) === name;
  return cx.scope.imports?.some(isEarlier) ?? false;
}

function checkResolved(cx: Context, location: ModuleLocation, span: Span): void {
  if (location.origin === "stdlib" || location.origin === "project") return;
  const { ignoreMissing, allowsUntyped } = program.settings.forImport(location.name);
  if (ignoreMissing || allowsUntyped) return;
  const lacksStubs =
    location.origin === "bundled-stubs" &&
    !offersBundledStubs(profile, location.name) &&
    program.settings.isEnvironmentChosen;
  if (!location.isTyped || lacksStubs) {
    if (!(profile.reportsMissingModuleOnce && isRepeated(cx, location.name, 0, span)))
      cx.report(span, Problems.untypedModule(location.name));
  } else if (cx.wants("missing-module-source") && !cx.module.isStub && program.resolver.lacksRuntimeSource(location)) {
    cx.report(span, Problems.stubsWithoutSource(location.name));
  }
}
