/** What a class is to Django, by what it derives from. */

import type { SourceModule } from "../../../binding/scopes.ts";
import { stringOf } from "../../../declarations/literal-arguments.ts";
import { Memo } from "../../../program/memo.ts";
import { program } from "../../../program/program.ts";
import type { Stance } from "../../../settings/values/libraries.ts";
import { booleanOf } from "../../../syntax/tree/forms.ts";
import type { ClassInfo } from "../../../types/classes.ts";
import { instanceOf } from "../../../types/construct.ts";
import { upcast } from "../../../types/nominal.ts";
import type { Type } from "../../../types/types.ts";
import { anyType, type Instance, Kind, unknownType } from "../../../types/types.ts";
import { innerClass, isInPackage, valueIn } from "../shared/library-names.ts";

export enum Role {
  Other,
  Model,
  Field,
  Manager,
  QuerySet,
}

export const MODEL = "django.db.models.base.Model";
export const FIELD = "django.db.models.fields.Field";
export const BASE_MANAGER = "django.db.models.manager.BaseManager";
export const MANAGER = "django.db.models.manager.Manager";
export const QUERY_SET = "django.db.models.query.QuerySet";

const ROOTS = new Map([
  [MODEL, Role.Model],
  [FIELD, Role.Field],
  [BASE_MANAGER, Role.Manager],
  [QUERY_SET, Role.QuerySet],
]);

const roles = new Memo<ClassInfo, Role>();

/** Where Django's own source is the project, it is checked as it is written. */
export function isLibrary({ location }: SourceModule): boolean {
  return location.origin !== "project" || location.isStub;
}

function findRole(cls: ClassInfo): Role {
  for (const { fullName, module } of cls.header.mro) {
    const role = ROOTS.get(fullName);
    if (role !== undefined && isLibrary(module)) return role;
  }
  return Role.Other;
}

export function roleOf(cls: ClassInfo): Role {
  return cls.module.location.origin === "stdlib" ? Role.Other : roles.getOrCompute(cls, findRole);
}

export function stance(): Stance {
  return program.settings.libraries.django.stance;
}

/** Declared by Django itself. */
export function isDjangos(cls: ClassInfo): boolean {
  return cls.node !== null && isInPackage(cls.module, "django");
}

/** The class without what a query or a manager has added to it. */
export function declaredClass(cls: ClassInfo): ClassInfo {
  return cls.header.mro.find(({ node }) => node !== null) ?? cls;
}

/** The models in a class's order of resolution, without `Model` itself. */
export function modelAncestry(cls: ClassInfo): ClassInfo[] {
  return cls.header.mro.filter((it) => it.node !== null && it.fullName !== MODEL && roleOf(it) === Role.Model);
}

function hasOwnFlag(cls: ClassInfo, name: string): boolean {
  const meta = innerClass(cls, "Meta");
  return meta !== null && booleanOf(valueIn(meta, name)) === true;
}

export function isAbstractModel(cls: ClassInfo): boolean {
  if (cls.fullName === MODEL || hasOwnFlag(cls, "abstract")) return true;
  // A stub declares the option without its value, if at all.
  return (
    cls.module.isStub &&
    (/^Abstract|Mixin$/.test(cls.name) || !!innerClass(cls, "Meta")?.scope?.symbols.has("abstract"))
  );
}

/** The models whose tables hold a class's rows, its own first. A proxy has none. */
export function tablesOf(cls: ClassInfo): ClassInfo[] {
  return modelAncestry(cls).filter((model) => !isAbstractModel(model) && !hasOwnFlag(model, "proxy"));
}

/** A text option of `Meta`, which a model without one takes from an abstract base. */
export function metaText(cls: ClassInfo, name: string): string | null {
  const holder = modelAncestry(cls).find((it) => (it === cls || isAbstractModel(it)) && innerClass(it, "Meta"));
  const stating = holder && innerClass(holder, "Meta")?.header.mro.find((meta) => valueIn(meta, name));
  return stating?.scope ? stringOf(valueIn(stating, name), stating.scope) : null;
}

/** The type arguments that an instance gives to one of Django's generic classes. */
export function argumentsFor(instance: Instance, fullName: string): readonly Type[] {
  const ancestor = instance.cls.header.mro.find((cls) => cls.fullName === fullName);
  return (ancestor && upcast(instance, ancestor)?.args) ?? [];
}

/** The model that a manager or a queryset is about. */
export function modelTypeOf(instance: Instance): Type {
  return argumentsFor(instance, roleOf(instance.cls) === Role.Manager ? BASE_MANAGER : QUERY_SET)[0] ?? unknownType;
}

/** `Self` counts as its model, and any other type variable as none. */
export function asModel(type: Type): ClassInfo | null {
  const cls = type.kind === Kind.TypeVar ? type.info.selfOf : type.kind === Kind.Instance ? type.cls : null;
  return cls !== null && roleOf(cls) === Role.Model ? cls : null;
}

/** An instance with as many of these arguments as its class takes, which differs between releases of the stubs. */
export function instanceWith(cls: ClassInfo, args: readonly Type[]): Instance {
  return instanceOf(
    cls,
    cls.typeParams.map((_, index) => args[index] ?? anyType),
  );
}
