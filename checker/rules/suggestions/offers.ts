/**
 * A module *offers* a name that it defines or re-exports. Several offers of one definition count as one:
 *
 *     class Order: ...                             # shop/models/order.py offers Order
 *     from .order import Order as Order            # and so does shop/models/__init__.py, by a shorter path
 *     from shop.models import Order                # shop/cart.py does not
 */
import { type Declaration, DeclarationKind, NameSymbol, SourceModule } from "../../binding/scopes.ts";
import { dunderAll, findExport, findModuleAttribute, isReexported, open } from "../../declarations/imports.ts";
import { type Meaning, meaningOfSymbol } from "../../declarations/meanings.ts";
import type { ModuleLocation, ModuleOrigin } from "../../modules/location.ts";
import { Memo } from "../../program/memo.ts";
import { program } from "../../program/program.ts";
import { Syntax } from "../../syntax/tree/tree.ts";
import { ClassInfo } from "../../types/classes.ts";

export interface Offer {
  readonly module: SourceModule;
  readonly definition: Meaning | NameSymbol;
  readonly isDefinedHere: boolean;
}

/** Links between folders can make a package seem to hold itself. */
export const MAX_PACKAGE_DEPTH = 12;

export function isPrivate({ name }: ModuleLocation): boolean {
  return /(?:^|\.)_/.test(name);
}

export function isImportable(location: ModuleLocation): boolean {
  if (location.origin === "stdlib") return !isPrivate(location) && location.name !== "typing_extensions";
  return !/(?:^|\.)(?:__main__|conftest)$/.test(location.name);
}

const sources = new Memo<ModuleOrigin, Map<ModuleLocation, string>>();

function readSources(origin: ModuleOrigin): Map<ModuleLocation, string> {
  const { resolver } = program;
  const texts = new Map<ModuleLocation, string>();
  const add = (location: ModuleLocation | null, depth: number): void => {
    if (location?.origin !== origin || texts.has(location) || !isImportable(location)) return;
    texts.set(location, resolver.read(location).text);
    if (depth === MAX_PACKAGE_DEPTH) return;
    for (const name of resolver.listModules(location)) add(resolver.submodule(location, name), depth + 1);
  };
  for (const name of resolver.listModules(null)) {
    const standard = resolver.resolve(name, 0, null);
    // `src` is no package when it is itself an import root.
    const isRoot = program.settings.searchPaths.roots.includes(standard?.path ?? "");
    if (!isRoot) add(standard, 0);
  }
  return texts;
}

/** The variable of a loop or a `with` statement is not meant for other modules. */
function isDefinition({ kind, statement }: Declaration): boolean {
  return (
    kind !== DeclarationKind.Variable || statement?.kind === Syntax.Assign || statement?.kind === Syntax.AnnotatedAssign
  );
}

export function offerOf(module: SourceModule, name: string): Offer | null {
  const symbol = findExport(module, name);
  if (!(symbol instanceof NameSymbol) || !symbol.declarations.some(isDefinition)) return null;
  const all = dunderAll(module);
  if (!all?.names.has(name)) {
    const isOwn = symbol.scope.module === module;
    if (module.isStub ? all?.isComplete : !(isOwn && isReexported(symbol))) return null;
  }
  const meaning = meaningOfSymbol(symbol);
  if (meaning instanceof SourceModule && module.location.origin === "stdlib" && !all?.names.has(name)) return null;
  const isDefinedHere = (meaning instanceof ClassInfo ? meaning.module : symbol.scope.module) === module;
  return { module, definition: meaning === "unknown" || meaning === null ? symbol : meaning, isDefinedHere };
}

const offers = new Memo<string, Offer[]>();

function offersIn(origin: ModuleOrigin, name: string): Offer[] {
  return offers.getOrCompute(`${origin} ${name}`, () => {
    const texts = [...sources.getOrCreate(origin, readSources)];
    // Only what stands outside a function or class can bind the name, but an `if` or a list may indent it.
    const binding = new RegExp(`(?:(?:def|class|type|as) +|["'])${name}\\b|^[ \\t]*(?:\\w+, *)*${name} *[:=,]`, "m");
    const offersWhere = (test: (text: string) => boolean) =>
      texts.flatMap(([location, text]) => (test(text) && offerOf(program.load(location), name)) || []);
    const mayBind = (text: string) => text.includes(name) && binding.test(text);
    const direct = offersWhere(mayBind);
    if (direct.length === 0 && origin !== "stdlib") return direct;
    return [...direct, ...offersWhere((text) => /import (?:\*|__all__)/.test(text) && !mayBind(text))];
  });
}

export function compareOffers(first: Offer, second: Offer): number {
  const [a, b] = [first.module.location, second.module.location];
  return (
    Number(isPrivate(a)) - Number(isPrivate(b)) ||
    a.name.split(".").length - b.name.split(".").length ||
    Number(second.isDefinedHere) - Number(first.isDefinedHere) ||
    a.name.length - b.name.length ||
    (a.name < b.name ? -1 : 1)
  );
}

/** The statement that would define `name`, if there is just one candidate. `attribute` is what the code reads on it. */
export function importFor(name: string, attribute: string | null, importer: SourceModule): string | null {
  const module = open(program.resolver.resolve(name, 0, importer.location));
  const isModule = module !== null && module !== importer && module.location.hasSource;
  if (isModule && attribute !== null && findModuleAttribute(module, attribute) !== null) return `import ${name}`;
  for (const origin of ["project", "stdlib"] as const) {
    const found = offersIn(origin, name).filter((offer) => offer.module !== importer);
    if (found.length === 0) continue;
    if (found.some(({ definition }) => definition !== found[0].definition)) return null;
    return `from ${found.sort(compareOffers)[0].module.location.name} import ${name}`;
  }
  return isModule && attribute === null ? `import ${name}` : null;
}
