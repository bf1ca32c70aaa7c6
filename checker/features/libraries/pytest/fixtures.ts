/** Finding a fixture by its name, as pytest does: in the class, the module, each `conftest.py` above, then the plugins. */

import { Declaration, DeclarationKind, type NameSymbol, type Scope, ScopeKind } from "../../../binding/scopes.ts";
import { stringsOf } from "../../../binding/static-conditions.ts";
import { asyncItemTypeOf, itemTypeOf } from "../../../calls/iteration.ts";
import { classOfScope } from "../../../declarations/class-headers.ts";
import { infoOfDeclaration } from "../../../declarations/decorators.ts";
import { declaredTypes } from "../../../declarations/functions.ts";
import { importSource } from "../../../declarations/imports.ts";
import { stringOf } from "../../../declarations/literal-arguments.ts";
import type { Meaning } from "../../../declarations/meanings.ts";
import { fullNameOf, meaningOf, meaningOfDeclaration } from "../../../declarations/meanings.ts";
import { isInside, parentPath } from "../../../files/paths.ts";
import type { ModuleLocation } from "../../../modules/location.ts";
import { Memo } from "../../../program/memo.ts";
import { program } from "../../../program/program.ts";
import { isAssignable } from "../../../relations/assign.ts";
import { inferredReturnType } from "../../../statements/inferred-returns.ts";
import { keywordArgument } from "../../../syntax/tree/forms.ts";
import type { Expression } from "../../../syntax/tree/tree.ts";
import { Syntax } from "../../../syntax/tree/tree.ts";
import { ClassFlag } from "../../../types/classes.ts";
import { Known } from "../../../types/known.ts";
import { erasedInstance, isObject, nominal, stripLiterals, widen } from "../../../types/nominal.ts";
import type { FunctionInfo } from "../../../types/signatures.ts";
import type { Type } from "../../../types/types.ts";
import { Kind, Trait, unknownType } from "../../../types/types.ts";
import { isNone, mapUnion } from "../../../types/unions.ts";
import { stdClass } from "../../../types/universe.ts";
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

/** With those that star imports bring, which its own names replace. */
function symbolsOf(scope: Scope): NameSymbol[] {
  const scopes = new Set([scope]);
  for (const next of scopes) {
    for (const node of next.bound().starImports ?? []) scopes.add(importSource(node, next.module)?.scope ?? scope);
  }
  return [...scopes].reverse().flatMap(({ symbols }) => [...symbols.values()]);
}

/** `mocker = pytest.fixture()(make_mocker)`. */
function decoratedByCall({ value, scope }: Declaration): Meaning {
  if (value?.kind !== Syntax.Call || value.args.length !== 1) return null;
  return DECORATORS.includes(fullNameOf(headOf(value.callee, scope))) ? meaningOf(value.args[0].value, scope) : null;
}

function functionMeant(meaning: Meaning): FunctionInfo | null {
  return meaning instanceof Declaration && meaning.kind === DeclarationKind.Function
    ? infoOfDeclaration(meaning)
    : null;
}

/** A module is searched for fixtures only if it mentions any, or may pass on those of its submodules. */
function mayImportFixture({ statement, scope }: Declaration): boolean {
  const source = statement?.kind === Syntax.ImportFrom ? importSource(statement, scope.module) : null;
  if (source === null || source.location.origin === "stdlib") return false;
  return source.location.isPackage || source.parsed.text.includes("fixture");
}

/** A fixture is defined in a scope, or imported into it. */
function fixtureBoundTo({ declarations }: NameSymbol): FunctionInfo | null {
  const last = declarations[declarations.length - 1];
  const isDefinedHere = last.kind === DeclarationKind.Function || last.kind === DeclarationKind.Variable;
  const meaning = isDefinedHere ? last : mayImportFixture(last) ? meaningOfDeclaration(last) : null;
  const info = functionMeant(meaning);
  if (info !== null) return fixtureDecorator(info) ? info : null;
  return meaning instanceof Declaration ? functionMeant(decoratedByCall(meaning)) : null;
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

const namedPlugins = new Memo<ModuleLocation, ModuleLocation[]>();

function pluginsNamedIn(location: ModuleLocation): ModuleLocation[] {
  // The gate asks this of every test file, and most need not be parsed.
  if (!program.resolver.read(location).text.includes("pytest_plugins")) return [];
  const value = program.load(location).scope.symbols.get("pytest_plugins")?.declarations.at(-1)?.value;
  return ((value && stringsOf(value)) ?? []).flatMap((name) => program.resolver.resolve(name, 0, location) ?? []);
}

/** The modules besides its own whose fixtures a file can use, and that the project itself chooses. */
export function fixtureModulesOf(location: ModuleLocation): ModuleLocation[] {
  const modules = new Set([location, ...conftestsAbove(location)]);
  for (const module of modules)
    for (const plugin of namedPlugins.getOrCompute(module, pluginsNamedIn)) modules.add(plugin);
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
  // A plugin can name only the base of what a project will choose, as it does for the user model.
  const cls = nominal(value.kind === Kind.ClassObject ? value.instance : value)?.cls;
  const isBaseAlone = scope.module.location.origin !== "project" && /^Abstract/.test(cls?.name ?? "");
  return isPlaceholder || isBaseAlone || value.traits & Trait.TypeVars ? unknownType : value;
}

/** An inferred type says less than its values may be meant for, so literals and type arguments are left out. */
export function mayMeet(inferred: Type, wanted: Type): boolean {
  const erase = (type: Type) => {
    const cls = type.kind === Kind.Instance || type.kind === Kind.Tuple ? nominal(type)?.cls : undefined;
    return cls ? erasedInstance(cls.has(ClassFlag.TypedDict) ? stdClass(Known.Dict) : cls) : type;
  };
  const [given, erasedWanted] = [inferred, wanted].map((type) => mapUnion(stripLiterals(type), erase));
  return isAssignable(inferred, wanted) || isObject(inferred) || isAssignable(given, erasedWanted);
}
