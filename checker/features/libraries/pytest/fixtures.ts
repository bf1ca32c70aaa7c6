/** Finding a fixture by its name, as pytest does: in the class, the module, each `conftest.py` above, then the plugins. */

import { Declaration, DeclarationKind, type NameSymbol, type Scope, ScopeKind } from "../../../binding/scopes.ts";
import { stringsOf } from "../../../binding/static-conditions.ts";
import { asyncItemTypeOf, itemTypeOf } from "../../../calls/iteration.ts";
import { classOfScope } from "../../../declarations/class-headers.ts";
import { infoOfDeclaration } from "../../../declarations/decorators.ts";
import { declaredTypes } from "../../../declarations/functions.ts";
import { importSource } from "../../../declarations/imports.ts";
import { stringOf } from "../../../declarations/literal-arguments.ts";
import { fullNameOf, meaningOfDeclaration } from "../../../declarations/meanings.ts";
import { isInside, parentPath } from "../../../files/paths.ts";
import type { ModuleLocation } from "../../../modules/location.ts";
import { Memo } from "../../../program/memo.ts";
import { program } from "../../../program/program.ts";
import { inferredReturnType } from "../../../statements/inferred-returns.ts";
import { keywordArgument } from "../../../syntax/tree/forms.ts";
import type { Expression } from "../../../syntax/tree/tree.ts";
import { Syntax } from "../../../syntax/tree/tree.ts";
import { widen } from "../../../types/nominal.ts";
import type { FunctionInfo } from "../../../types/signatures.ts";
import type { Type } from "../../../types/types.ts";
import { Kind, Trait, unknownType } from "../../../types/types.ts";
import { isNone } from "../../../types/unions.ts";
import { headOf } from "../shared/library-names.ts";

const DECORATORS = ["_pytest.fixtures.fixture", "_pytest.fixtures.yield_fixture", "pytest_asyncio.plugin.fixture"];
const BUILT_IN = [
  "tmpdir",
  "monkeypatch",
  "capture",
  "logging",
  "recwarn",
  "fixtures",
  "cacheprovider",
  "junitxml",
  "doctest",
  "pytester",
  "subtests",
];

export function fixtureDecorator({ node, scope }: FunctionInfo): Expression | undefined {
  return node.decorators.find((decorator) => DECORATORS.includes(fullNameOf(headOf(decorator, scope.header))));
}

type Fixtures = ReadonlyMap<string, FunctionInfo>;

const fixtureTables = new Memo<Scope, Fixtures>();

function symbolsOf(scope: Scope): NameSymbol[] {
  const scopes = new Set([scope]);
  for (const { starImports, module } of [...scopes].map((it) => it.bound())) {
    for (const node of starImports ?? []) scopes.add(importSource(node, module)?.scope ?? scope);
  }
  return [...scopes].reverse().flatMap(({ symbols }) => [...symbols.values()]);
}

/** A fixture is defined in a scope, or imported into it. Only a module that mentions fixtures is read for one. */
function fixtureBoundTo(symbol: NameSymbol): FunctionInfo | null {
  const last = symbol.declarations.at(-1) as Declaration;
  const source = last.statement?.kind === Syntax.ImportFrom ? importSource(last.statement, last.scope.module) : null;
  const mayBeFixture =
    last.kind === DeclarationKind.Function ||
    (source !== null &&
      source.location.origin !== "stdlib" &&
      (source.location.isPackage || source.parsed.text.includes("fixture")));
  const meaning = mayBeFixture ? meaningOfDeclaration(last) : null;
  if (
    !(meaning instanceof Declaration) ||
    meaning.statement?.kind !== Syntax.Function ||
    meaning.statement.decorators.length === 0
  )
    return null;
  const info = infoOfDeclaration(meaning);
  return fixtureDecorator(info) ? info : null;
}

function fixturesIn(scope: Scope): Fixtures {
  return fixtureTables.getOrCompute(scope, () => {
    const fixtures = new Map<string, FunctionInfo>();
    for (const symbol of symbolsOf(scope)) {
      const info = fixtureBoundTo(symbol);
      const decorator = info && fixtureDecorator(info);
      const named = decorator?.kind === Syntax.Call ? keywordArgument(decorator, "name") : null;
      if (info !== null) fixtures.set(stringOf(named, info.scope.header) ?? symbol.name, info);
    }
    return fixtures;
  });
}

/** Nearest first, up to the project's root. */
function conftestsAbove(location: ModuleLocation): ModuleLocation[] {
  const found: ModuleLocation[] = [];
  let folder = parentPath(location.path);
  for (let level = 1; location.origin === "project" && isInside(program.settings.root, folder); level++) {
    const conftest = program.resolver.resolve("conftest", level, location);
    if (conftest !== null && conftest.path !== location.path) found.push(conftest);
    if (folder === parentPath(folder)) break;
    folder = parentPath(folder);
  }
  return found;
}

function pluginsNamedIn(location: ModuleLocation): ModuleLocation[] {
  const value = program.load(location).scope.symbols.get("pytest_plugins")?.declarations.at(-1)?.value;
  return ((value && stringsOf(value)) ?? []).flatMap((name) => program.resolver.resolve(name, 0, location) ?? []);
}

/** The modules besides its own whose fixtures a file can use, and that the project itself chooses. */
export function fixtureModulesOf(location: ModuleLocation): ModuleLocation[] {
  const modules = new Set([location, ...conftestsAbove(location)]);
  for (const module of modules) for (const plugin of pluginsNamedIn(module)) modules.add(plugin);
  return [...modules].slice(1);
}

const installedPlugins = new Memo<null, readonly ModuleLocation[]>();

function pluginModules(): readonly ModuleLocation[] {
  return installedPlugins.getOrCompute(null, () => {
    const names = [...program.resolver.entryPoints("pytest11"), ...BUILT_IN.map((name) => `_pytest.${name}`)];
    return names.flatMap((name) => program.resolver.resolve(name, 0, null) ?? []);
  });
}

/** Nearest first, and lazily, since most names are found early. */
function* scopesAround(requester: FunctionInfo): Generator<Scope> {
  for (let scope = requester.scope.outer; scope !== null; scope = scope.outer) {
    if (scope.kind !== ScopeKind.Class) yield scope;
    else
      yield* classOfScope(scope).header.mro.flatMap((cls) =>
        cls.module.location.origin === "stdlib" ? [] : (cls.scope ?? []),
      );
  }
  for (const location of fixtureModulesOf(requester.scope.module.location)) yield program.load(location).scope;
  for (const location of pluginModules()) yield program.load(location).scope;
}

/** A fixture that asks for its own name gets the one that it overrides. */
export function findFixture(requester: FunctionInfo, name: string): FunctionInfo | null {
  for (const scope of scopesAround(requester)) {
    const fixture = fixturesIn(scope).get(name);
    if (fixture !== undefined && fixture !== requester) return fixture;
  }
  return null;
}

/** Whether some fixture in reach of a test asks for a name, which `parametrize` may then give. */
export function isRequestedByFixture(test: FunctionInfo, name: string): boolean {
  const asks = ({ node }: FunctionInfo) => node.parameters.some((parameter) => parameter.name.id === name);
  return [...scopesAround(test)].some((scope) => [...fixturesIn(scope).values()].some(asks));
}

/** What a fixture returns or yields. */
export function fixtureValue(fixture: FunctionInfo): Type {
  const { node, scope } = fixture;
  const declared = declaredTypes(fixture).returns;
  const result = declared ?? (scope.module.settings.inferUnannotated ? inferredReturnType(fixture) : unknownType);
  const yielded = (type: Type) => (node.isAsync ? asyncItemTypeOf(type) : itemTypeOf(type)) ?? unknownType;
  const value = widen(scope.isGenerator ? yielded(result) : result);
  // A fixture that gives nothing is there to be overridden.
  const isPlaceholder = value.kind === Kind.Never || (declared === null && isNone(value));
  return isPlaceholder || value.traits & Trait.TypeVars ? unknownType : value;
}
