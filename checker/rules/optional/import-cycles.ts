/** Cycles among the imports that run when the project's modules are loaded. */
import type { SourceModule } from "../../binding/scopes.ts";
import { forEachBranch, isTypeChecking } from "../../binding/static-conditions.ts";
import { Problems } from "../../findings/problems/index.ts";
import type { ModuleLocation } from "../../modules/location.ts";
import { Memo } from "../../program/memo.ts";
import { program } from "../../program/program.ts";
import { forEachBlock } from "../../syntax/tree/children.ts";
import { dottedName } from "../../syntax/tree/forms.ts";
import { type Span, type Statement, Syntax } from "../../syntax/tree/tree.ts";
import type { ModuleView } from "./module-view.ts";

/** Each module that is imported, with the first place that does so. */
type Imports = Map<ModuleLocation, Span>;

function readImports(module: SourceModule): Imports {
  const { resolver } = program;
  const imports: Imports = new Map();
  const add = (target: ModuleLocation | null, span: Span): void => {
    if (target?.origin !== "project" || target.isStub || target === module.location) return;
    if (!imports.has(target)) imports.set(target, span);
  };
  const visit = (node: Statement): void => {
    if ("isLazy" in node && node.isLazy) return;
    if (node.kind === Syntax.Import) {
      for (const item of node.modules) add(resolver.resolve(dottedName(item.parts), 0, module.location), item);
    } else if (node.kind === Syntax.ImportFrom) {
      const source = resolver.resolve(dottedName(node.parts), node.level, module.location);
      if (node.isStar) add(source, node.moduleSpan);
      for (const { name } of node.names)
        add(source && (resolver.submodule(source, name.id) ?? source), node.moduleSpan);
    } else if (node.kind !== Syntax.If) forEachBlock(node, (block) => block.forEach(visit));
    else if (!isTypeChecking(node.branches[0].test, module.scope))
      forEachBranch(node, module.scope, (block, isLive) => isLive && block.forEach(visit));
  };
  module.parsed.statements.forEach(visit);
  return imports;
}

const knownImports = new Memo<SourceModule, Imports>();

function importsOf(location: ModuleLocation): Imports {
  return knownImports.getOrCreate(program.load(location), readImports);
}

function leadsTo(start: ModuleLocation, goal: ModuleLocation): boolean {
  const reached = new Set([start]);
  for (const location of reached) {
    if (location === goal) return true;
    for (const next of importsOf(location).keys()) reached.add(next);
  }
  return false;
}

export function checkImportCycles({ cx }: ModuleView): void {
  const { location } = cx.module;
  for (const [target, span] of importsOf(location)) {
    if (leadsTo(target, location)) cx.report(span, Problems.importCycle(target.name, location.name));
  }
}
