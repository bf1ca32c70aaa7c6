import { DeclarationKind, NameSymbol, type SourceModule } from "../binding/scopes.ts";
import { dunderAll, importSource, importTarget, isReexported } from "../declarations/imports.ts";
import { chooseDeclaration, qualifiedName } from "../declarations/meanings.ts";
import { isPrivateName } from "../members/members.ts";
import type { ModuleLocation } from "../modules/location.ts";
import { Completeness, packageOf } from "./completeness.ts";
import { classDefinedBy, symbolsIn } from "./slots.ts";
import type { SymbolCoverage } from "./symbols.ts";
import { describeSlot, placeOfSymbol } from "./symbols.ts";
/** A library's public interface, by the typing specification's rules. */

export function isPublicModule({ name }: ModuleLocation): boolean {
  return !name.split(".").slice(1).some(isPrivateName);
}

export function isOffered(symbol: NameSymbol): boolean {
  return (
    dunderAll(symbol.scope.module)?.names.has(symbol.name) || (!isPrivateName(symbol.name) && isReexported(symbol))
  );
}

/** The names of a module's interface, those that a star import brings included. */
export function offeredSymbols(module: SourceModule, visited = new Set([module])): NameSymbol[] {
  const all = dunderAll(module);
  const sources = (module.scope.bound().starImports ?? []).flatMap((node) => importSource(node, module) ?? []);
  const starred = sources
    .filter((source) => !visited.has(source) && visited.add(source))
    .flatMap((source) => {
      const listed = dunderAll(source)?.names;
      return offeredSymbols(source, visited).filter(({ name }) => listed?.has(name) ?? true);
    });
  const isInherited = ({ name }: NameSymbol) => !module.scope.symbols.has(name) && (all?.names.has(name) ?? true);
  return [...[...module.scope.symbols.values()].filter(isOffered), ...starred.filter(isInherited)];
}

/** Null for a module, and for what cannot be found. */
export function definitionOf(symbol: NameSymbol): NameSymbol | null {
  const passed = new Set([symbol]);
  for (const current of passed) {
    const declaration = chooseDeclaration(current.declarations);
    if (declaration.kind !== DeclarationKind.Import && declaration.kind !== DeclarationKind.Module) return current;
    const target = importTarget(declaration);
    if (target instanceof NameSymbol) passed.add(target);
  }
  return null;
}

export class PublicInterface {
  private readonly completeness = new Completeness();
  /** A definition in a private module is counted in full under its first public name. */
  private readonly counted = new Set<NameSymbol>();

  symbolsOf(module: SourceModule): SymbolCoverage[] {
    return isPublicModule(module.location)
      ? offeredSymbols(module).flatMap((symbol) => this.offered(symbol, module))
      : [];
  }

  private offered(symbol: NameSymbol, module: SourceModule): SymbolCoverage[] {
    const definition = definitionOf(symbol);
    const home = definition?.scope.module;
    if (!definition || !home || packageOf(home) !== packageOf(module)) return [];
    const name = `${module.location.name}.${symbol.name}`;
    const parts = this.defined(definition, name);
    const isCountedAtHome = isPublicModule(home.location) && isOffered(definition);
    if (home === module || !(isCountedAtHome || this.counted.has(definition))) {
      this.counted.add(definition);
      return parts;
    }
    const line = symbol.scope.module === module ? placeOfSymbol(symbol, symbol.declarations[0].name).line : 1;
    const chain = parts.find((part) => part.chain)?.chain;
    const step = `it is "${qualifiedName(definition.scope, definition.name)}"`;
    const place = { path: module.location.path, line, localName: symbol.name };
    return [{ ...place, name, kind: "re-export", parameter: null, chain: chain ? [step, ...chain] : null }];
  }

  private defined(symbol: NameSymbol, name: string): SymbolCoverage[] {
    const cls = classDefinedBy(symbol);
    if (!cls?.scope || !cls.node) {
      return this.completeness.ofSlots(symbol).map(([slot, chain]) => describeSlot(symbol, name, slot, chain));
    }
    const chain = this.completeness.ofClass(cls);
    const members = symbolsIn(cls.scope).filter((member) => !isPrivateName(member.name));
    return [
      { ...placeOfSymbol(symbol, cls.node.name), name, kind: "class", parameter: null, chain },
      ...members.flatMap((member) => this.defined(member, `${name}.${member.name}`)),
    ];
  }
}
