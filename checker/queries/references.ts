/**
 * Two names are the same thing if they share a *key*. A name has the keys of what it imports, of the code behind its
 * stub and of what it overrides, so those are found and renamed together.
 */

import { type Declaration, DeclarationKind, NameSymbol, ScopeKind, SourceModule } from "../binding/scopes.ts";
import { classOfScope } from "../declarations/class-headers.ts";
import { KEYWORDS } from "../syntax/tokens/tokens.ts";
import type { ImportedModule, ImportedName, Span } from "../syntax/tree/tree.ts";
import { Syntax } from "../syntax/tree/tree.ts";
import { declarationOf, implementationOf, moduleOf, pathOfSymbol } from "./definitions.ts";
import { Inspection } from "./inspection.ts";
import type { Place } from "./places.ts";
import { isOfKind, placesWhere } from "./places.ts";
import type { FileRegion } from "./positions.ts";
import { regionIn, textOf } from "./positions.ts";
import type { Referent } from "./referents.ts";
import { importChain, isImport, ownSymbol, referentsOf } from "./referents.ts";

export interface Occurrence {
  readonly place: Place;
  readonly region: FileRegion;
  readonly isDefinition: boolean;
}

/** What is searched for. It holds no part of a program, so it outlasts a change of program. */
export interface Subject {
  readonly name: string;
  readonly region: FileRegion;
  readonly keys: ReadonlySet<string>;
  /** The project's files that declare it. */
  readonly homes: readonly string[];
  /** No other file can name it. */
  readonly isLocal: boolean;
  /** Why it cannot be renamed. */
  readonly obstacle: string | null;
  /** The other names of its scope. */
  readonly siblings: ReadonlySet<string>;
}

/** Each class has its own constructor, whatever its bases have. */
const CONSTRUCTORS = ["__init__", "__new__"];

function keepsName({ detail, name }: Declaration): boolean {
  const { alias } = detail as ImportedName | ImportedModule;
  return alias === null || ("name" in (detail as object) && (detail as ImportedName).name.id === name.id);
}

function withOverridden(referent: Referent): Referent[] {
  if (
    referent instanceof SourceModule ||
    referent.scope.kind !== ScopeKind.Class ||
    CONSTRUCTORS.includes(referent.name)
  )
    return [referent];
  return [referent, ...classOfScope(referent.scope).header.mro.flatMap((cls) => ownSymbol(cls, referent.name) ?? [])];
}

function relativesOf(referents: readonly Referent[], follows?: (declaration: Declaration) => boolean): Referent[] {
  const chained = referents.flatMap((referent) => importChain(referent, follows)).flatMap(withOverridden);
  return chained.flatMap((referent) => [referent, implementationOf(referent)]);
}

/** A parameter goes by its function's name, so that overloads share it. */
function keyOfReferent(referent: Referent): string {
  const { path } = moduleOf(referent).location;
  if (referent instanceof SourceModule) return path;
  const { scope } = referent;
  const isNamed =
    scope.kind === ScopeKind.Function
      ? referent.declarations[0].kind === DeclarationKind.Parameter
      : scope.kind === ScopeKind.Module || scope.kind === ScopeKind.Class;
  return `${path} ${isNamed ? "" : scope.node?.start} ${pathOfSymbol(referent).join(".")}`;
}

function obstacleTo(name: string, relatives: readonly Referent[]): string | null {
  if (relatives.some((relative) => relative instanceof SourceModule))
    return `"${name}" is a module; rename its file instead.`;
  const foreign = relatives.map(moduleOf).find(({ location }) => location.origin !== "project");
  if (foreign) return `"${name}" is defined outside the project, in ${foreign.location.name}.`;
  const declarations = relatives.flatMap((relative) => (relative instanceof NameSymbol ? relative.declarations : []));
  return declarations.every((it) => isImport(it) && keepsName(it))
    ? `The definition of "${name}" was not found.`
    : null;
}

/** The name that a place spells: an identifier, or the whole of a plain string. */
function spellingOf({ node, scope }: Place): { readonly name: string; readonly span: Span } | null {
  if (node.kind === Syntax.Name) return { name: node.id, span: node };
  if (node.kind !== Syntax.String) return null;
  const span = { start: node.start + 1, end: node.end - 1 };
  return textOf(scope.module, span) === node.value ? { name: node.value, span } : null;
}

export function subjectAt(place: Place): Subject | null {
  const spelling = spellingOf(place);
  const relatives = spelling ? relativesOf(referentsOf(place, new Inspection([place])), keepsName) : [];
  if (!spelling || relatives.length === 0) return null;
  const symbols = relatives.filter((relative) => relative instanceof NameSymbol);
  const isPrivateToScope = ({ scope, declarations }: NameSymbol) =>
    scope.kind !== ScopeKind.Module &&
    scope.kind !== ScopeKind.Class &&
    declarations[0].kind !== DeclarationKind.Parameter;
  const names = ({ scope }: NameSymbol) => [
    ...scope.symbols.keys(),
    ...(scope.kind === ScopeKind.Class ? scope.instanceSymbols.keys() : []),
  ];
  return {
    name: spelling.name,
    region: regionIn(place.scope.module, spelling.span),
    keys: new Set(relatives.map(keyOfReferent)),
    homes: symbols
      .map(({ scope }) => scope.module.location)
      .flatMap(({ origin, path }) => (origin === "project" ? path : [])),
    isLocal: symbols.length === relatives.length && symbols.every(isPrivateToScope),
    obstacle: obstacleTo(spelling.name, relatives),
    siblings: new Set(symbols.flatMap(names).filter((name) => name !== spelling.name)),
  };
}

function placesSpelling(module: SourceModule, name: string): Place[] {
  const { text } = module.parsed;
  const offsets: number[] = [];
  for (let offset = text.indexOf(name); offset >= 0; offset = text.indexOf(name, offset + 1)) offsets.push(offset);
  const places = placesWhere(module, ({ start, end }) => offsets.some((offset) => start <= offset && offset < end));
  return places.filter(
    (place) => spellingOf(place)?.name === name && !(place.isType && place.node.kind === Syntax.String),
  );
}

/** The other names under which a module imports what some places spell. */
function aliasesAt(places: readonly Place[]): string[] {
  const aliases = places.flatMap(({ node, parent }) =>
    isOfKind(parent, Syntax.ImportFrom) ? (parent.node.names.find(({ name }) => name === node)?.alias?.id ?? []) : [],
  );
  return [...new Set(aliases)];
}

/** With `followsAliases`, the uses of `from a import name as other` count too. */
export function findOccurrences(
  module: SourceModule,
  subject: Subject,
  { followsAliases }: { readonly followsAliases: boolean },
): Occurrence[] {
  const spelt = placesSpelling(module, subject.name);
  const aliases = followsAliases ? aliasesAt(spelt).filter((alias) => alias !== subject.name) : [];
  const places = [...spelt, ...aliases.flatMap((alias) => placesSpelling(module, alias))];
  const inspection = new Inspection(places);
  const found = places.flatMap((place) => {
    const referents = referentsOf(place, inspection);
    const relatives = relativesOf(referents, followsAliases ? undefined : keepsName);
    if (!relatives.some((relative) => subject.keys.has(keyOfReferent(relative)))) return [];
    const defines = (declaration: Declaration) => declaration.name === place.node && !isImport(declaration);
    const isDefinition = referents.some(
      (it) =>
        it instanceof NameSymbol &&
        (defines(declarationOf(it)) || it.declarations.some((one) => !one.isVariable && defines(one))),
    );
    return { place, region: regionIn(module, spellingOf(place)?.span ?? place.node), isDefinition };
  });
  return found.sort((first, second) => first.place.node.start - second.place.node.start);
}

/** Why a subject cannot take a name. */
export function objectionTo(newName: string, { obstacle, siblings }: Subject): string | null {
  if (obstacle !== null) return obstacle;
  if (!/^[\p{ID_Start}_]\p{ID_Continue}*$/u.test(newName) || KEYWORDS.includes(newName))
    return `"${newName}" is not a valid Python name.`;
  return siblings.has(newName) ? `"${newName}" is already defined there.` : null;
}
