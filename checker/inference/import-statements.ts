import { NameSymbol, type SourceModule } from "../binding/scopes.ts";
import { reportDeprecatedValue } from "../features/deprecation.ts";
import type { ModuleLocation } from "../modules/location.ts";
import { suggestModuleMember } from "../rules/suggestions/index.ts";
import {
  type AttributeNode,
  type ImportedName,
  type ImportFromNode,
  type ImportNode,
  type NameNode,
  type Span,
  type Statement,
  Syntax,
} from "../syntax/tree.ts";
import { type Type, unknownType } from "../types/types.ts";
import { assignName, bindName } from "./assignments.ts";
import type { Context } from "./context.ts";
import { follows } from "./dialect.ts";
import {
  dottedName,
  findExport,
  importSource,
  importsByName,
  importTarget,
  isReexported,
  submoduleOf,
} from "./imports.ts";
import { moduleFallback } from "./module-attributes.ts";
import { program } from "./program.ts";
import { declarationType } from "./symbols.ts";

export function walkImport(cx: Context, node: ImportNode): void {
  for (const imported of node.modules) {
    const { parts, alias } = imported;
    if (cx.isChecking)
      checkModule(cx, dottedName(parts), 0, { start: parts[0].start, end: parts[parts.length - 1].end });
    bindImported(cx, alias ?? parts[0]);
  }
}

export function walkImportFrom(cx: Context, node: ImportFromNode): void {
  if (cx.isChecking) checkModule(cx, dottedName(node.parts), node.level, node.moduleSpan);
  const source = cx.isChecking ? importSource(node, cx.module) : null;
  for (const imported of node.names) {
    if (source !== null) checkImportedName(cx, imported, source);
    bindImported(cx, imported.alias ?? imported.name);
  }
}

function bindImported(cx: Context, name: NameNode): void {
  const declaration = cx.scope.declarationAt(name);
  const type = (): Type => (declaration === null ? unknownType : declarationType(declaration));
  if (declaration?.symbol.annotated) assignName(cx, name, type(), null);
  else bindName(cx, name, type);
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
  const message = `Cannot find module "${".".repeat(level)}${name}"${missing.hint === null ? "" : `\n${missing.hint}`}`;
  const diagnostic = cx.report("import-not-found", span, message);
  if (missing.expectedIn === "dependency" && !settings.isEnvironmentChosen) diagnostic.ceiling = "warning";
}

/** A missing module is reported at the first `from` statement of a scope that names it. */
function isRepeated(cx: Context, name: string, level: number, span: Span): boolean {
  const isEarlier = (node: Statement) =>
    node.kind === Syntax.ImportFrom && node.end < span.start && node.level === level && dottedName(node.parts) === name;
  return cx.scope.imports?.some(isEarlier) ?? false;
}

function checkResolved(cx: Context, location: ModuleLocation, span: Span): void {
  if (location.origin === "stdlib" || location.origin === "project") return;
  if (program.settings.forImport(location.name).ignoreMissing) return;
  if (!location.isTyped)
    cx.report("import-untyped", span, `Module "${location.name}" has neither stubs nor a "py.typed" marker`);
  else if (cx.wants("missing-module-source") && !cx.module.isStub && program.resolver.lacksRuntimeSource(location)) {
    cx.report("missing-module-source", span, `Only stubs were found for "${location.name}", which is not installed`);
  }
}

function checkImportedName(cx: Context, { name, alias }: ImportedName, source: SourceModule): void {
  const declaration = cx.scope.declarationAt(alias ?? name);
  if (declaration === null) return;
  const target = importTarget(declaration);
  const moduleName = source.location.name;
  if (target === null) {
    if (
      moduleFallback(source, name.id) !== null ||
      program.settings.forImport(`${moduleName}.${name.id}`).ignoreMissing
    )
      return;
    const diagnostic = cx.report("attr-defined", name, `Module "${moduleName}" has no attribute "${name.id}"`);
    suggestModuleMember(cx, diagnostic, name, source);
    return;
  }
  if (target instanceof NameSymbol && target.scope.module === source) checkReexport(cx, name, target);
  if (cx.wants("deprecated")) reportDeprecatedValue(cx, name, declarationType(declaration));
}

/** A module that only imports a name does not offer it, where its settings or its `py.typed` marker say so. */
function checkReexport(cx: Context, name: NameNode, symbol: NameSymbol): void {
  const { location, settings } = symbol.scope.module;
  if (location.isStub || symbol.scope.module === cx.module) return;
  const isLibrary = location.origin === "installed" && location.isTyped && !follows("mypy");
  const rule = isLibrary || !settings.implicitReexport ? "private-import" : "private-local-import";
  if (!cx.wants(rule) || isReexported(symbol)) return;
  // `from . import submodule` in a package offers the submodule.
  if (location.isPackage && program.resolver.submodule(location, symbol.name) !== null) return;
  cx.report(rule, name, `Module "${location.name}" imports "${name.id}" but does not export it`);
}

export function checkModuleAttribute(cx: Context, node: AttributeNode, module: SourceModule): void {
  const { name } = node;
  const found = findExport(module, name.id);
  if (found instanceof NameSymbol && found.scope.module === module) checkReexport(cx, name, found);
  if (found !== null || follows("mypy") || submoduleOf(module, name.id) === null) return;
  // A package gains a submodule when something imports it. Only the standard library's stubs say all that it imports.
  const dotted = `${module.location.name}.${name.id}`;
  if (module.location.origin !== "stdlib" || importsByName(cx.scope, dotted) || importsByName(module.scope, dotted))
    return;
  cx.report("attr-defined", name, `Module "${dotted}" is used without being imported`);
}
