import type { Declaration, SourceModule } from "../../binding/scopes.ts";
import { NameSymbol } from "../../binding/scopes.ts";
import { findExport, importsByName, importTarget, isReexported, submoduleOf } from "../../declarations/imports.ts";
import { moduleFallback } from "../../declarations/module-attributes.ts";
import { declarationType } from "../../declarations/symbols.ts";
import { Problems } from "../../findings/problems/index.ts";
import type { Context } from "../../program/context.ts";
import { profile, program } from "../../program/program.ts";
import type { AttributeNode, NameNode } from "../../syntax/tree/tree.ts";
import { suggestModuleMember } from "../suggestions/index.ts";
import { reportDeprecatedValue } from "./deprecation.ts";

/** A module that only imports a name does not offer it, where its settings or its `py.typed` marker say so. */
function checkReexport(cx: Context, name: NameNode, symbol: NameSymbol): void {
  const { location, settings } = symbol.scope.module;
  if (location.isStub || symbol.scope.module === cx.module) return;
  const isLibrary = location.isInTypedPackage && profile.librariesHideImports;
  if (location.origin !== "project" && !isLibrary && settings.implicitReexport) return;
  const notExported =
    isLibrary || !settings.implicitReexport ? Problems.importNotExported : Problems.localImportNotExported;
  const problem = notExported(location.name, name.id);
  if (!cx.wants(problem.kind.rule) || isReexported(symbol)) return;
  // `from . import submodule` in a package offers the submodule.
  if (location.isPackage && program.resolver.submodule(location, symbol.name) !== null) return;
  cx.report(name, problem);
}

export function checkModuleAttribute(cx: Context, node: AttributeNode, module: SourceModule): void {
  const { name } = node;
  const found = findExport(module, name.id);
  if (found instanceof NameSymbol && found.scope.module === module) checkReexport(cx, name, found);
  if (found !== null || !profile.submodulesNeedImport || submoduleOf(module, name.id) === null) return;
  // A package gains a submodule when something imports it. Only the standard library's stubs say all that it imports.
  const dotted = `${module.location.name}.${name.id}`;
  if (module.location.origin !== "stdlib" || importsByName(cx.scope, dotted) || importsByName(module.scope, dotted))
    return;
  cx.report(name, Problems.submoduleNotImported(dotted));
}

export function checkImportedName(cx: Context, name: NameNode, declaration: Declaration, source: SourceModule): void {
  const target = importTarget(declaration);
  const moduleName = source.location.name;
  if (target === null) {
    if (moduleFallback(source, name.id) !== null || mayBeAbsentSubmodule(source, name.id)) return;
    const diagnostic = cx.report(name, Problems.moduleLacksAttribute(moduleName, name.id));
    suggestModuleMember(cx, diagnostic, name, source);
    return;
  }
  if (target instanceof NameSymbol && target.scope.module === source) checkReexport(cx, name, target);
  if (cx.wants("deprecated")) reportDeprecatedValue(cx, name, declarationType(declaration));
}

/** An installed namespace package has no names of its own, so what it lacks is a module, which settings may excuse. */
function mayBeAbsentSubmodule({ location }: SourceModule, name: string): boolean {
  return (
    !location.hasSource &&
    location.origin !== "project" &&
    program.settings.forImport(`${location.name}.${name}`).ignoreMissing
  );
}
