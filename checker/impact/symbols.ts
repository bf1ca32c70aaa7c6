import type { ModuleLocation } from "../modules/location.ts";
import type { ImportGraph, ModuleNode } from "./import-graph.ts";
import { boundName, type ScannedImport, withoutImports } from "./import-scan.ts";
import { EVERYTHING } from "./outline.ts";
import { mentionsIn, normalizeNames } from "./source-text.ts";

/** Something that code can depend on: a module's top-level name, a member's name, or a module used as a value. */
export type SymbolKey = string;

export function topLevelKey(module: ModuleNode, name: string): SymbolKey {
  return `${module.id} ${name}`;
}

/** Which class a member belongs to is not known without types, so all members of one name share a key. */
export function memberKey(name: string): SymbolKey {
  return `.${name}`;
}

/** A member as the rest of its class's body names it. */
export function siblingKey(module: ModuleNode, owners: readonly string[], name: string): SymbolKey {
  return topLevelKey(module, [...owners, name].join("."));
}

/** A module that is passed around can expose any name, so this key changes with every top-level name. */
export const MODULE_VALUE: SymbolKey = "module";

/** Follows dotted names through imports and re-exports, without regard to scopes. */
export class Symbols {
  private readonly bindings = new Map<ModuleNode, Map<string, ScannedImport[]>>();

  /** Only the modules in `relevant` can change, so names are not followed through others. */
  constructor(
    private readonly graph: ImportGraph,
    private readonly relevant: ReadonlySet<ModuleNode>,
  ) {}

  /** What a file's text and imports take from other files. */
  usedByFile(module: ModuleNode, code: string): Set<SymbolKey> {
    const bindings = this.bindingsOf(module);
    const hasStar = bindings.has(EVERYTHING);
    const keys = this.usedBy(module, code, (name) => hasStar || bindings.has(name));
    for (const item of module.imports) {
      const source = this.graph.resolver.resolve(item.module, item.level, module.location);
      if (item.name === EVERYTHING) this.follow(source, [], keys, new Set());
      else if (item.name) this.follow(source, [item.name], keys, new Set(), false);
    }
    return keys;
  }

  /** What a piece of a file's code mentions, the file's own names included. */
  usedBy(module: ModuleNode, code: string, isWanted: (name: string) => boolean = () => true): Set<SymbolKey> {
    const { references, members } = mentionsIn(withoutImports(normalizeNames(code)));
    const keys = new Set<SymbolKey>();
    for (const member of members) keys.add(memberKey(member));
    for (const reference of references) {
      const parts = reference.split(".");
      if (isWanted(parts[0])) this.lookUp(module, parts, keys, new Set(), true);
    }
    return keys;
  }

  private follow(
    location: ModuleLocation | null,
    parts: readonly string[],
    keys: Set<SymbolKey>,
    seen: Set<string>,
    isValue = true,
  ): void {
    const module = location && this.graph.nodes.get(location.path);
    if (!module) return;
    if (parts.length === 0) {
      const holdsProjectModules = location.isPackage && location.origin === "project";
      if (isValue && (holdsProjectModules || this.relevant.has(module))) keys.add(MODULE_VALUE);
      return;
    }
    if (this.relevant.has(module)) this.lookUp(module, parts, keys, seen, isValue);
    if (location.isPackage)
      this.follow(this.graph.resolver.submodule(location, parts[0]), parts.slice(1), keys, seen, isValue);
  }

  private lookUp(
    module: ModuleNode,
    parts: readonly string[],
    keys: Set<SymbolKey>,
    seen: Set<string>,
    isValue: boolean,
  ) {
    const [name, ...rest] = parts;
    const key = topLevelKey(module, name);
    if (seen.has(key + rest.length)) return;
    seen.add(key + rest.length);
    keys.add(key).add(topLevelKey(module, EVERYTHING));
    const bindings = this.bindingsOf(module);
    const resolve = (dotted: string, level: number) => this.graph.resolver.resolve(dotted, level, module.location);
    for (const item of bindings.get(name) ?? []) {
      if (item.name) this.follow(resolve(item.module, item.level), [item.name, ...rest], keys, seen, isValue);
      else this.follow(resolve(item.alias ? item.module : name, 0), rest, keys, seen, isValue);
    }
    for (const star of bindings.get(EVERYTHING) ?? []) {
      this.follow(resolve(star.module, star.level), parts, keys, seen, isValue);
    }
    // In a package's own file, a submodule is a variable once anything has imported it.
    if (module.location.isPackage && rest.length) {
      this.follow(this.graph.resolver.submodule(module.location, name), rest, keys, seen, isValue);
    }
  }

  private bindingsOf(module: ModuleNode): Map<string, ScannedImport[]> {
    let bindings = this.bindings.get(module);
    if (!bindings) {
      bindings = new Map();
      for (const item of module.imports)
        bindings.set(boundName(item), [...(bindings.get(boundName(item)) ?? []), item]);
      this.bindings.set(module, bindings);
    }
    return bindings;
  }
}
