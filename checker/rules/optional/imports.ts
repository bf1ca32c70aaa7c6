import type { Scope } from "../../binding/scopes.ts";
import { Problems } from "../../findings/problems/index.ts";
import { program } from "../../program/program.ts";
import { dottedName } from "../../syntax/tree/forms.ts";
import { type Span, Syntax } from "../../syntax/tree/tree.ts";
import type { ModuleView } from "./module-view.ts";

export function checkWildcardImports({ cx }: ModuleView): void {
  if (cx.module.isStub) return;
  for (const { parts, level, moduleSpan } of cx.module.scope.bound().starImports ?? []) {
    const source = program.resolver.resolve(dottedName(parts), level, cx.module.location);
    if (source !== null && level === 0 && source.origin !== "project")
      cx.report(moduleSpan, Problems.wildcardFromLibrary(source.name));
  }
}

export function checkDuplicateImports({ cx }: ModuleView): void {
  const modules = new Set<string>();
  const note = (seen: Set<string>, name: string, span: Span): void => {
    if (seen.has(name)) cx.report(span, Problems.duplicateImport(name));
    seen.add(name);
  };
  for (const node of cx.module.parsed.statements) {
    if (node.kind === Syntax.Import) {
      for (const module of node.modules) if (module.alias === null) note(modules, dottedName(module.parts), module);
    } else if (node.kind === Syntax.ImportFrom) {
      const names = new Set<string>();
      for (const { name, alias } of node.names) if (alias === null) note(names, name.id, name);
    }
  }
}

/** Whether only the folders around the importing file hold a module of that name. */
function isFoundNearby(name: string, { module: { location } }: Scope): boolean {
  const { resolver } = program;
  const isInPackage = location.isPackage || location.name.includes(".");
  return isInPackage && resolver.resolve(name, 0, null) === null && resolver.resolve(name, 0, location) !== null;
}

export function checkImplicitRelativeImports({ cx, statements }: ModuleView): void {
  for (const { node, scope } of statements) {
    const isAbsoluteFrom = node.kind === Syntax.ImportFrom && node.level === 0;
    for (const { parts } of node.kind === Syntax.Import ? node.modules : isAbsoluteFrom ? [node] : []) {
      if (parts.length === 0 || !isFoundNearby(dottedName(parts), scope)) continue;
      cx.report(parts[0], Problems.implicitRelativeImport(dottedName(parts)));
    }
  }
}
