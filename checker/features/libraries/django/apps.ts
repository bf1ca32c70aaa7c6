/** The installed apps, and the models in them. */

import { DeclarationKind, type SourceModule } from "../../../binding/scopes.ts";
import { classOf } from "../../../declarations/class-headers.ts";
import { stringOf } from "../../../declarations/literal-arguments.ts";
import type { ModuleLocation } from "../../../modules/location.ts";
import { Memo } from "../../../program/memo.ts";
import { program } from "../../../program/program.ts";
import { dottedName } from "../../../syntax/tree/forms.ts";
import type { ClassNode } from "../../../syntax/tree/tree.ts";
import { Syntax } from "../../../syntax/tree/tree.ts";
import type { ClassInfo } from "../../../types/classes.ts";
import { classIn, valueIn } from "../shared/library-names.ts";
import { isAbstractModel, metaText, Role, roleOf } from "./classes.ts";
import { ListedStrings, projectPackages, settingSymbol, site } from "./settings.ts";

interface App {
  readonly label: string;
  readonly location: ModuleLocation;
}

const DEFAULT_USER = "auth.User";

/** Links between folders can make a package seem to hold itself. */
const MAX_PACKAGE_DEPTH = 8;

function lastPart(dotted: string): string {
  return dotted.slice(dotted.lastIndexOf(".") + 1);
}

function resolveInSite(name: string): ModuleLocation | null {
  return program.resolver.resolve(name, 0, site().manage);
}

/** Unlike an import, this reads an untyped package too: its models exist all the same. */
function loadPart(app: ModuleLocation, name: string): SourceModule | null {
  const location = app.isPackage ? program.resolver.submodule(app, name) : null;
  return location && program.load(location);
}

function classesOf(module: SourceModule | null): ClassInfo[] {
  return [...(module?.scope.symbols.values() ?? [])].flatMap(({ declarations }) =>
    declarations.flatMap(({ kind, statement, scope }) =>
      kind === DeclarationKind.Class ? classOf(statement as ClassNode, scope) : [],
    ),
  );
}

function textIn(cls: ClassInfo | null, name: string): string | null {
  return cls?.scope ? stringOf(valueIn(cls, name), cls.scope) : null;
}

function appAt(location: ModuleLocation): App {
  const labels = classesOf(loadPart(location, "apps")).flatMap((config) => textIn(config, "label") ?? []);
  return { label: labels.length === 1 ? labels[0] : lastPart(location.name), location };
}

/** An entry of `INSTALLED_APPS` names a package, or the class that configures one. */
function appListedAs(entry: string): App | null {
  const location = resolveInSite(entry);
  if (location !== null) return appAt(location);
  const holder = entry.includes(".") ? resolveInSite(entry.slice(0, entry.lastIndexOf("."))) : null;
  const config = holder && classIn(program.load(holder), lastPart(entry));
  const named = config && resolveInSite(textIn(config, "name") ?? entry.replace(/\.apps\.\w+$/, ""));
  return named && { label: textIn(config, "label") ?? lastPart(named.name), location: named };
}

function packagesBelow(location: ModuleLocation, depth = 0): ModuleLocation[] {
  if (depth > MAX_PACKAGE_DEPTH) return [];
  const { resolver } = program;
  const children = resolver.listModules(location).flatMap((name) => resolver.submodule(location, name) ?? []);
  // A folder without `__init__` inside another such folder is seldom code at all.
  const packages = children.filter((child) => child.isPackage && (child.hasSource || location.hasSource));
  return [location, ...packages.flatMap((child) => packagesBelow(child, depth + 1))];
}

const appLists = new Memo<null, readonly App[]>();

/** Where the settings do not list them all, each package of the project that has models counts. */
export function installedApps(): readonly App[] {
  return appLists.getOrCompute(null, () => {
    const { strings, isComplete } = new ListedStrings("INSTALLED_APPS");
    const listed = [...strings, "django.contrib.auth"].flatMap((entry) => appListedAs(entry) ?? []);
    const packages = isComplete ? [] : projectPackages().flatMap((top) => packagesBelow(top));
    return [...listed, ...packages.filter((it) => program.resolver.submodule(it, "models")).map(appAt)];
  });
}

/** An app that is listed but not installed may relate its models to those of other libraries, such as the user. */
export function mayHaveUnseenRelations(model: ClassInfo): boolean {
  const isShared = model.module.location.origin !== "project" || model === userModel();
  return (
    isShared &&
    [...new ListedStrings("INSTALLED_APPS").strings].some((entry) => resolveInSite(entry.split(".")[0]) === null)
  );
}

export function appModules(): ModuleLocation[] {
  return installedApps().flatMap(({ location }) => program.resolver.submodule(location, "apps") ?? []);
}

/** `models`, what lies inside it, and the app's own modules that those import. */
function modelModulesOf({ location: app }: App): SourceModule[] {
  const { resolver } = program;
  const root = loadPart(app, "models");
  const modules = new Set(root === null ? [] : [root]);
  for (const { location, parsed } of modules) {
    const isInModels = location.isPackage && `${location.name}.`.startsWith(`${root?.location.name}.`);
    const inside = isInModels ? resolver.listModules(location).map((name) => resolver.submodule(location, name)) : [];
    const imported = parsed.statements.flatMap((node) =>
      node.kind === Syntax.ImportFrom ? resolver.resolve(dottedName(node.parts), node.level, location) : [],
    );
    for (const other of [...inside, ...imported]) {
      if (other?.name.startsWith(`${app.name}.`) && other.name.split(".").length <= 2 * MAX_PACKAGE_DEPTH)
        modules.add(program.load(other));
    }
  }
  return [...modules];
}

export function modelModules(): SourceModule[] {
  return [...new Set(installedApps().flatMap(modelModulesOf))];
}

export function modelsIn(module: SourceModule): ClassInfo[] {
  return classesOf(module).filter((cls) => roleOf(cls) === Role.Model && !isAbstractModel(cls));
}

export function appLabelOf(model: ClassInfo): string {
  const { name } = model.module.location;
  const holders = installedApps().filter(({ location }) => name.startsWith(`${location.name}.`));
  const innermost = holders.sort((a, b) => b.location.name.length - a.location.name.length)[0];
  return metaText(model, "app_label") ?? innermost?.label ?? lastPart(name.replace(/\.models(?:\..*)?$/, ""));
}

/** The model that `"shop.Book"` names, or that `"Book"` names for another model. Case does not matter. */
export function modelNamed(reference: string, referrer: ClassInfo | null): ClassInfo | null {
  const name = lastPart(reference).toLowerCase();
  const findIn = (modules: readonly SourceModule[]) =>
    modules.flatMap(classesOf).find((cls) => cls.name.toLowerCase() === name && roleOf(cls) === Role.Model);
  const ownLabel = referrer && appLabelOf(referrer);
  const label = reference.includes(".") ? reference.slice(0, reference.lastIndexOf(".")) : ownLabel;
  const nearby = referrer && label === ownLabel ? findIn([referrer.module]) : undefined;
  return (
    nearby ??
    findIn(
      installedApps()
        .filter((app) => app.label === label)
        .flatMap(modelModulesOf),
    ) ??
    null
  );
}

const userModels = new Memo<null, ClassInfo | null>();

/** Null where the settings cannot be found, or do not show it. */
export function userModel(): ClassInfo | null {
  return userModels.getOrCompute(null, () => {
    if (site().settings === null) return null;
    const declaration = settingSymbol("AUTH_USER_MODEL")?.declarations.at(-1);
    const reference = declaration ? stringOf(declaration.value, declaration.scope) : DEFAULT_USER;
    return reference === null ? null : modelNamed(reference, null);
  });
}
