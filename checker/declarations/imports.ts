/** What a module offers under a name. */

import { type Declaration, DeclarationKind, NameSymbol, type Scope, SourceModule } from "../binding/scopes.ts";
import { stringsOf } from "../binding/static-conditions.ts";
import type { ModuleLocation } from "../modules/location.ts";
import { Memo } from "../program/memo.ts";
import { profile, program } from "../program/program.ts";
import { QueryTable, resolveQuery } from "../program/queries.ts";
import { dottedName } from "../syntax/tree/forms.ts";
import {
  type Expression,
  type ImportedModule,
  type ImportedName,
  type ImportFromNode,
  Syntax,
} from "../syntax/tree/tree.ts";
import { meaningOf } from "./meanings.ts";

/** `"unknown"` comes from a module that cannot be read, and so may hold anything. */
export type Export = NameSymbol | SourceModule | "unknown";

/** Null for a module whose names are all Unknown. */
export function open(location: ModuleLocation | null): SourceModule | null {
  if (location === null || location.isCompiled) return null;
  if (location.origin === "stdlib") return program.load(location);
  const { skip, followUntyped } = program.settings.forImport(location.name);
  return skip || !(location.isTyped || followUntyped) ? null : program.load(location);
}

const sources = new Memo<ImportFromNode, SourceModule | null>();

export function importSource(node: ImportFromNode, importer: SourceModule): SourceModule | null {
  return sources.getOrCreate(node, () =>
    open(program.resolver.resolve(dottedName(node.parts), node.level, importer.location)),
  );
}

/** What an import declaration binds. Null if the module has no such name. */
export function importTarget(declaration: Declaration): Export | null {
  const { statement, scope } = declaration;
  if (statement?.kind === Syntax.ImportFrom) {
    const { id } = (declaration.detail as ImportedName).name;
    const source = importSource(statement, scope.module);
    if (source === null) return "unknown";
    // `from . import name` in a package's own `__init__` means the submodule.
    const submodule = source === scope.module ? submoduleOf(source, id) : null;
    // A package may star-import this very module, whose own import of the name is no answer.
    const found =
      submodule ?? findExport(source, id, source === scope.module ? [] : [scope.module]) ?? submoduleOf(source, id);
    return found === declaration.symbol && found.declarations.length === 1 ? null : found;
  }
  const { parts, alias } = declaration.detail as ImportedModule;
  const whole = program.resolver.resolve(dottedName(parts), 0, scope.module.location);
  const bound =
    alias === null && parts.length > 1 ? program.resolver.resolve(parts[0].id, 0, scope.module.location) : whole;
  return open(bound) ?? "unknown";
}

export function submoduleOf(module: SourceModule, name: string): Export | null {
  const location = module.location.isPackage ? program.resolver.submodule(module.location, name) : null;
  return location && (open(location) ?? "unknown");
}

/** A name that a module defines, imports or receives from a star import. A stub hides what it only imports. */
export function findExport(module: SourceModule, name: string, visited: SourceModule[] = []): Export | null {
  const symbol = module.scope.symbols.get(name);
  if (symbol !== undefined && (!module.isStub || isReexported(symbol))) return symbol;
  return findInStarImports(module, name, visited);
}

/** Whether other modules are meant to use a name: it is defined here, imported `as` itself, or in `__all__`. */
export function isReexported(symbol: NameSymbol): boolean {
  const isDeliberate = ({ kind, detail, name }: Declaration): boolean => {
    if (kind === DeclarationKind.Import) {
      return (detail as ImportedName).alias !== null && (detail as ImportedName).name.id === name.id;
    }
    if (kind !== DeclarationKind.Module) return true;
    const { alias, parts } = detail as ImportedModule;
    return alias !== null && parts[parts.length - 1].id === alias.id;
  };
  const isFirstDecisive = profile.variableType === "first-value" && !symbol.scope.module.isStub;
  return (
    (isFirstDecisive ? isDeliberate(symbol.declarations[0]) : symbol.declarations.some(isDeliberate)) ||
    (dunderAll(symbol.scope.module)?.names.has(symbol.name) ?? false)
  );
}

export function findInStarImports(module: SourceModule, name: string, visited: SourceModule[] = []): Export | null {
  const { starImports } = module.scope.bound();
  if (starImports === null || visited.includes(module)) return null;
  visited.push(module);
  let fallback: Export | null = null;
  for (let index = starImports.length - 1; index >= 0; index--) {
    const source = importSource(starImports[index], module);
    if (source === null) {
      fallback = "unknown";
      continue;
    }
    if (visited.includes(source)) continue;
    const all = dunderAll(source);
    const isListed = all?.names.has(name) ?? false;
    if (!isListed && (all?.isComplete || name.startsWith("_"))) continue;
    const found = findExport(source, name, visited) ?? (isListed ? (submoduleOf(source, name) ?? "unknown") : null);
    if (found !== null && found !== "unknown" && !leadsBack(found, module)) return found;
    fallback ??= found;
  }
  return fallback;
}

/** A module that a package star-imports may itself take the name from that package. */
function leadsBack(found: Export, module: SourceModule): boolean {
  return (
    found instanceof NameSymbol &&
    found.declarations.every(
      ({ statement, scope }) =>
        statement?.kind === Syntax.ImportFrom && importSource(statement, scope.module) === module,
    )
  );
}

/** A built-in, or a name from a star import. */
export function findGlobal(module: SourceModule, name: string): Export | null {
  const starred = findInStarImports(module, name);
  if (starred !== null && starred !== "unknown") return starred;
  const builtin = program.builtins.scope.symbols.get(name);
  if (builtin === undefined && profile.readsProjectBuiltins) return addedBuiltin(module, name) ?? starred;
  const isPrivate = name.startsWith("_") && !name.endsWith("__");
  return builtin !== undefined && !isPrivate && isReexported(builtin) ? builtin : starred;
}

/** A project may list what its framework adds to the built-ins in `__builtins__.pyi`. */
function addedBuiltin({ location }: SourceModule, name: string): Export | null {
  const stub = location.origin === "project" ? program.resolver.resolve("__builtins__", 0, location) : null;
  return stub?.isStub ? (program.load(stub).scope.symbols.get(name) ?? null) : null;
}

export interface DunderAll {
  readonly names: ReadonlySet<string>;
  /** False when some statement changes it in a way that cannot be followed. */
  readonly isComplete: boolean;
}

const dunderAlls = new QueryTable<SourceModule, DunderAll>(readDunderAll, () => ({
  names: new Set(),
  isComplete: false,
}));

export function dunderAll(module: SourceModule): DunderAll | null {
  return module.scope.bound().exportStatements === null ? null : resolveQuery(dunderAlls, module);
}

function readDunderAll(module: SourceModule): DunderAll {
  const names = new Set<string>();
  let isComplete = true;
  const addFrom = (other: unknown): void => {
    const all = other instanceof SourceModule ? dunderAll(other) : null;
    for (const name of all?.names ?? []) names.add(name);
    isComplete &&= all?.isComplete ?? false;
  };
  const add = (node: Expression): void => {
    if (node.kind === Syntax.String) names.add(node.value);
    else if (node.kind === Syntax.List || node.kind === Syntax.Tuple) node.items.forEach(add);
    else if (node.kind === Syntax.Starred) add(node.value);
    else if (node.kind === Syntax.Binary && node.operator === "+") [node.left, node.right].forEach(add);
    else if (node.kind === Syntax.Attribute && node.name.id === "__all__")
      addFrom(meaningOf(node.object, module.scope));
    else if (node.kind !== Syntax.Name || node.id !== "__all__") isComplete = false;
  };
  for (const statement of module.scope.exportStatements ?? []) {
    if (statement.kind === Syntax.ImportFrom) addFrom(importSource(statement, module));
    else if (statement.kind === Syntax.ExpressionStatement) {
      const call = statement.value;
      if (call.kind !== Syntax.Call || call.callee.kind !== Syntax.Attribute || call.args.length !== 1) continue;
      const method = call.callee.name.id;
      if (method === "append" || method === "extend") add(call.args[0].value);
      else if (method === "remove") for (const name of stringsOf(call.args[0].value) ?? []) names.delete(name);
    } else if ("value" in statement && statement.value !== null) add(statement.value);
  }
  return { names, isComplete };
}

/** An attribute of a module. Any submodule counts, since some other file may have imported it. */
export function findModuleAttribute(module: SourceModule, name: string): Export | null {
  const found = findExport(module, name);
  return found instanceof NameSymbol ? found : (submoduleOf(module, name) ?? found);
}

/** Whether a module's own `import` statements name this module, or one inside it. */
export function importsByName(importer: Scope, dotted: string): boolean {
  const covers = (name: string) => name === dotted || name.startsWith(`${dotted}.`);
  for (let scope: Scope | null = importer; scope !== null; scope = scope.parent) {
    for (const node of scope.bound().imports ?? []) {
      if (node.kind === Syntax.Import && node.modules.some(({ parts }) => covers(dottedName(parts)))) return true;
      if (node.kind !== Syntax.ImportFrom) continue;
      const source = program.resolver.resolve(dottedName(node.parts), node.level, scope.module.location)?.name;
      if (source && (covers(source) || node.names.some(({ name }) => covers(`${source}.${name.id}`)))) return true;
    }
  }
  return false;
}
