/** The project's settings module, which is read and never run. */

import { type Declaration, DeclarationKind, NameSymbol, type SourceModule } from "../../../binding/scopes.ts";
import { findExport, importSource, importTarget, open } from "../../../declarations/imports.ts";
import { fullNameOf, meaningOf } from "../../../declarations/meanings.ts";
import { symbolType } from "../../../declarations/symbols.ts";
import type { ModuleLocation } from "../../../modules/location.ts";
import { Memo } from "../../../program/memo.ts";
import { program } from "../../../program/program.ts";
import { tokenize } from "../../../syntax/tokens/token-stream.ts";
import { forEachChild } from "../../../syntax/tree/children.ts";
import { isName, someExpressionIn, someStatement } from "../../../syntax/tree/searches.ts";
import type { Expression, ParsedModule } from "../../../syntax/tree/tree.ts";
import { Syntax } from "../../../syntax/tree/tree.ts";
import { Known } from "../../../types/known.ts";
import { nominal, widen } from "../../../types/nominal.ts";
import type { Type } from "../../../types/types.ts";
import { Kind, unknownType } from "../../../types/types.ts";
import { isNone } from "../../../types/unions.ts";
import { itemsOf, moduleNamed } from "../shared/library-names.ts";
import { stance } from "./classes.ts";

const VARIABLE = "DJANGO_SETTINGS_MODULE";
export const LAZY_SETTINGS = "django.conf.LazySettings";

/** The value in `os.environ.setdefault("DJANGO_SETTINGS_MODULE", "shop.settings")`, or in an assignment to that key. */
export function settingsNamedIn({ text }: ParsedModule): string | null {
  if (!text.includes(VARIABLE)) return null;
  const strings = tokenize(text).flatMap((token) => (token.kind === "string" ? token.text.slice(1, -1) : []));
  const name = strings.includes(VARIABLE) ? strings[strings.indexOf(VARIABLE) + 1] : undefined;
  return name !== undefined && /^[\w.]+$/.test(name) ? name : null;
}

export function projectPackages(): ModuleLocation[] {
  const { resolver } = program;
  const modules = resolver.listModules(null).flatMap((name) => resolver.resolve(name, 0, null) ?? []);
  return modules.filter(({ origin, isPackage }) => origin === "project" && isPackage);
}

interface Site {
  /** Its folder is where the names in the settings are looked for. */
  readonly manage: ModuleLocation | null;
  readonly settings: SourceModule | null;
}

const sites = new Memo<null, Site>();

function findManage(): ModuleLocation | null {
  const { resolver } = program;
  const atTop = resolver.resolve("manage", 0, null);
  if (atTop?.origin === "project") return atTop;
  const nested = projectPackages().flatMap((folder) => resolver.submodule(folder, "manage") ?? []);
  return nested.length === 1 ? nested[0] : null;
}

function findSite(): Site {
  const manage = findManage();
  const name =
    program.settings.libraries.django.settingsModule() ?? (manage && settingsNamedIn(program.load(manage).parsed));
  return { manage, settings: name ? open(program.resolver.resolve(name, 0, manage)) : null };
}

export function site(): Site {
  return sites.getOrCompute(null, findSite);
}

/** The settings module and those whose names it takes. Null stands for one that cannot be read. */
export function settingsModules(): (SourceModule | null)[] {
  const modules = new Set([site().settings]);
  for (const module of modules) {
    for (const node of module?.scope.bound().starImports ?? []) modules.add(importSource(node, module as SourceModule));
  }
  return [...modules];
}

/** The settings of other deployments, as `settings/production.py` is beside `settings/development.py`. */
export function otherSettingsModules(): ModuleLocation[] {
  const { resolver } = program;
  const location = site().settings?.location;
  const folder = location && (location.isPackage ? location : resolver.resolve("", 1, location));
  if (!folder || stance() !== "own") return [];
  const names = resolver.listModules(folder).filter((name) => `${folder.name}.${name}`.includes("settings"));
  return names.flatMap((name) => resolver.submodule(folder, name) ?? []);
}

export function settingSymbol(name: string): NameSymbol | null {
  const { settings } = site();
  const found = settings && findExport(settings, name);
  return found instanceof NameSymbol ? found : null;
}

/** Every string that may end up in a list setting, whichever branches run. */
export class ListedStrings {
  readonly strings = new Set<string>();
  isComplete = true;
  private readonly visited = new Set<NameSymbol>();

  constructor(name: string) {
    for (const module of settingsModules()) if (module !== null) this.addVariable(module, name);
    this.isComplete &&= this.strings.size > 0;
  }

  private addVariable(module: SourceModule, name: string): void {
    const symbol = findExport(module, name);
    if (symbol instanceof NameSymbol && !this.visited.has(symbol)) {
      this.visited.add(symbol);
      for (const declaration of symbol.declarations) this.addDeclared(declaration);
    }
    someStatement(module.parsed.statements, (statement) => {
      const call = statement.kind === Syntax.ExpressionStatement ? statement.value : null;
      const isGrowth =
        call?.kind === Syntax.Call && call.callee.kind === Syntax.Attribute && isName(call.callee.object, name);
      if (isGrowth) this.add(call.args.at(-1)?.value ?? null, module);
      return false;
    });
  }

  private addDeclared(declaration: Declaration): void {
    const { statement, value, scope, kind } = declaration;
    const source = kind === DeclarationKind.Import ? importTarget(declaration) : null;
    if (!(source instanceof NameSymbol))
      this.add(statement?.kind === Syntax.AugmentedAssign ? statement.value : value, scope.module);
    else if (!this.visited.has(source)) this.addVariable(source.scope.module, source.name);
  }

  private add(node: Expression | null, module: SourceModule): void {
    const items = itemsOf(node);
    if (items !== null) for (const item of items) this.add(item, module);
    else if (node?.kind === Syntax.String) this.strings.add(node.value);
    else if (node?.kind === Syntax.Starred || node?.kind === Syntax.Binary)
      forEachChild(node, (part) => this.add(part, module));
    else if (node?.kind !== Syntax.Name) this.isComplete = false;
    else {
      const symbol = findExport(module, node.id);
      if (!(symbol instanceof NameSymbol)) this.isComplete = false;
      else if (!this.visited.has(symbol)) this.addVariable(module, node.id);
    }
  }
}

function defaultType(name: string): Type | null {
  const defaults = moduleNamed("django.conf.global_settings");
  const symbol = defaults?.scope.symbols.get(name);
  if (!defaults || !symbol) return null;
  return defaults.isStub ? symbolType(symbol) : unknownType;
}

/** Null if neither the project nor Django gives the setting a value. */
export function settingType(name: string): Type | null {
  const symbol = settingSymbol(name);
  const standard = defaultType(name);
  if (symbol === null && otherSettingsModules().some((other) => program.load(other).scope.symbols.has(name)))
    return unknownType;
  if (symbol === null)
    return standard !== null && (site().settings === null || stance() === "own") && !isPlain(standard)
      ? unknownType
      : standard;
  const type = widen(symbolType(symbol));
  if (symbol.annotated !== null || stance() === "plugin") return type;
  // A deployment replaces a None, and a display of mixed values says less than Django's own declaration.
  if (isNone(type)) return standard ?? unknownType;
  return standard !== null && !isPlain(type) && nominal(type)?.cls.known === Known.Dict ? standard : type;
}

function isPlain(type: Type): boolean {
  return type.kind === Kind.Instance && type.args.length === 0;
}

/** Whether the settings module shows every setting, so that any other is a mistake. */
export function listsEverySetting(): boolean {
  if (stance() === "plugin") return program.settings.libraries.django.hasStrictSettings && site().settings !== null;
  const isComputed = ({ scope, parsed }: SourceModule) =>
    someExpressionIn(
      parsed.statements,
      (node) => node.kind === Syntax.Call && COMPUTING.includes(fullNameOf(meaningOf(node.callee, scope))),
    );
  return stance() === "own" && settingsModules().every((module) => module !== null && !isComputed(module));
}

const COMPUTING = [
  "builtins.globals",
  "builtins.locals",
  "builtins.vars",
  "builtins.exec",
  "builtins.setattr",
  "split_settings.tools.include",
  "configurations.importer.install",
];
