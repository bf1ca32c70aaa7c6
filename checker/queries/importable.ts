/** The names that an import could bring in, each by its shortest public path. */

import { NameSymbol, type SourceModule } from "../binding/scopes.ts";
import { dunderAll, isReexported, open } from "../declarations/imports.ts";
import { isNotebookFile } from "../files/paths.ts";
import { remember } from "../files/remember.ts";
import type { PlacedEdit } from "../findings/values/finding.ts";
import type { ModuleLocation } from "../modules/location.ts";
import { Memo } from "../program/memo.ts";
import { program } from "../program/program.ts";
import { addImport } from "../rules/repairs/imports.ts";
import { moduleMemberNames } from "../rules/suggestions/index.ts";
import type { Offer } from "../rules/suggestions/offers.ts";
import { compareOffers, isImportable, isPrivate, MAX_PACKAGE_DEPTH, offerOf } from "../rules/suggestions/offers.ts";
import { dottedName } from "../syntax/tree/forms.ts";
import { Syntax } from "../syntax/tree/tree.ts";
import { moduleOf } from "./definitions.ts";
import { regionIn } from "./positions.ts";
import type { Referent } from "./referents.ts";
import { lookUpIn, originOf } from "./referents.ts";

export interface Importable {
  readonly name: string;
  readonly statement: string;
  readonly source: string;
  readonly referent: Referent;
}

const projectAndStandard = /* @__PURE__ */ new Memo<string, ModuleLocation[]>();

/** Every module of the project and the standard library, and the top of each installed package. */
function listImportableModules(): ModuleLocation[] {
  const { resolver, settings } = program;
  const found = new Set<ModuleLocation>();
  const add = (location: ModuleLocation | null, depth: number): void => {
    if (location === null || found.has(location) || !isImportable(location)) return;
    // `src` is no package when it is itself an import root.
    if (settings.searchPaths.roots.includes(location.path) || isNotebookFile(location.path)) return;
    const isWalked = location.origin === "project" || location.origin === "stdlib";
    if (isWalked || !isPrivate(location)) found.add(location);
    if (!isWalked || depth === MAX_PACKAGE_DEPTH) return;
    for (const name of resolver.listModules(location)) add(resolver.submodule(location, name), depth + 1);
  };
  for (const name of [...resolver.listModules(null), ...resolver.listInstalled()])
    add(resolver.resolve(name, 0, null), 0);
  return [...found];
}

interface Contents {
  readonly names: readonly string[];
  /** The installed modules that it imports from, if it is the project's. */
  readonly libraries: readonly ModuleLocation[];
}

const contents = /* @__PURE__ */ new Memo<ModuleLocation, Contents>();

function readContents(location: ModuleLocation): Contents {
  const module = open(location);
  if (module === null) return { names: [], libraries: [] };
  const { symbols, imports, starImports } = module.scope.bound();
  const own = [...symbols.values()]
    .filter((symbol) => location.isPackage || isReexported(symbol))
    .map(({ name }) => name);
  const starred = starImports && (location.isPackage || location.isStub) ? moduleMemberNames(module) : [];
  const sources = (location.origin === "project" ? (imports ?? []) : []).flatMap((node) =>
    node.kind === Syntax.ImportFrom && node.level === 0
      ? (program.resolver.resolve(dottedName(node.parts), 0, null) ?? [])
      : [],
  );
  return {
    names: [...new Set([...own, ...starred])].filter((name) => !name.startsWith("_")),
    libraries: sources.filter(({ origin }) => origin === "installed" || origin === "bundled-stubs"),
  };
}

/** The modules that have each name that a test accepts. */
function holdersOf(accepts: (name: string) => boolean): Map<string, ModuleLocation[]> {
  const holders = new Map<string, ModuleLocation[]>();
  const modules = new Set(projectAndStandard.getOrCompute("", listImportableModules));
  for (const location of modules) {
    const { names, libraries } = contents.getOrCompute(location, readContents);
    for (const library of libraries) modules.add(library);
    const all = location.name.includes(".") ? names : [location.name, ...names];
    for (const name of all) if (accepts(name)) remember(holders, name, () => []).push(location);
  }
  return holders;
}

/** A package that imports a name from its own modules does so for its users, with or without saying so. */
function offerIn(module: SourceModule, name: string): Offer | null {
  const offer = offerOf(module, name);
  const symbol = module.scope.symbols.get(name);
  if (offer || !symbol || !module.location.isPackage || module.isStub || dunderAll(module)) return offer;
  const origin = originOf(symbol);
  if (!(origin instanceof NameSymbol) || !origin.scope.module.location.name.startsWith(`${module.location.name}.`))
    return null;
  const inner = offerOf(origin.scope.module, origin.name);
  return inner && { ...inner, module, isDefinedHere: false };
}

function importsOf(name: string, holders: readonly ModuleLocation[], importer: SourceModule): Importable[] {
  const modules = holders.flatMap((location) => (location === importer.location ? [] : (open(location) ?? [])));
  const whole = modules.find(({ location }) => location.name === name);
  const found: Importable[] = whole ? [{ name, statement: `import ${name}`, source: name, referent: whole }] : [];
  const offers = modules.flatMap((module) => offerIn(module, name) ?? []).sort(compareOffers);
  const seen = new Set<unknown>();
  for (const { module, definition } of offers) {
    const [referent] = lookUpIn([module], name).map(originOf);
    if (seen.has(definition) || !referent || moduleOf(referent).location === importer.location) continue;
    seen.add(definition);
    const source = module.location.name;
    found.push({ name, statement: `from ${source} import ${name}`, source, referent });
  }
  return found;
}

/** For at most `limit` names: the project's before others, and then the shortest. */
export function findImportable(
  importer: SourceModule,
  accepts: (name: string) => boolean,
  limit: number,
): Importable[] {
  const rank = ([name, holders]: [string, ModuleLocation[]]) =>
    name.length + (holders.some(({ origin }) => origin === "project") ? 0 : 1000);
  const best = [...holdersOf(accepts)].sort((first, second) => rank(first) - rank(second)).slice(0, limit);
  return best.flatMap(([name, holders]) => importsOf(name, holders, importer));
}

export function importEdit(module: SourceModule, statement: string): PlacedEdit {
  const edit = addImport(module.parsed, statement);
  return { region: regionIn(module, edit), replacement: edit.replacement };
}
