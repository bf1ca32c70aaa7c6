/**
 * Managers and querysets. A manager that `from_queryset` or `as_manager` makes *carries* a queryset's methods:
 *
 *     objects = BookQuerySet.as_manager()     # Book.objects.long() and Book.objects.filter().long() both work
 */

import type { Declaration, Scope } from "../../../binding/scopes.ts";
import { callSpecialMethod } from "../../../calls/calls.ts";
import { synthesizeClass } from "../../../declarations/class-headers.ts";
import { infer } from "../../../expressions/expressions.ts";
import { readMember } from "../../../members/attributes.ts";
import { madeMembers, methodOf } from "../../../members/made-members.ts";
import { findMember, searchOrder } from "../../../members/members.ts";
import { Context } from "../../../program/context.ts";
import { Member, MemberFlag, synthesizedMethod } from "../../../program/member.ts";
import { Memo, PartMemo } from "../../../program/memo.ts";
import { isAssignable } from "../../../relations/assign.ts";
import { argumentAt } from "../../../syntax/tree/forms.ts";
import type { CallNode } from "../../../syntax/tree/tree.ts";
import { Syntax } from "../../../syntax/tree/tree.ts";
import { ClassFlag, ClassInfo } from "../../../types/classes.ts";
import { instanceOf } from "../../../types/construct.ts";
import { Known } from "../../../types/known.ts";
import { concrete, erasedInstance } from "../../../types/nominal.ts";
import type { Type } from "../../../types/types.ts";
import { anyType, type Instance, Kind, type TypeVar, unknownType } from "../../../types/types.ts";
import { union } from "../../../types/unions.ts";
import { intType, stdInstance } from "../../../types/universe.ts";
import { classNamed, headOf } from "../shared/library-names.ts";
import { namesAddedByClasses } from "./annotations.ts";
import {
  argumentsFor,
  asModel,
  BASE_MANAGER,
  instanceWith,
  isDjangos,
  MANAGER,
  metaText,
  modelAncestry,
  modelTypeOf,
  QUERY_SET,
  Role,
  roleOf,
  stance,
} from "./classes.ts";
import { keyTypes } from "./columns.ts";
import type { RelationKind } from "./fields.ts";

const RELATED = "django.db.models.fields.related_descriptors";

const carriedQuerySets = new Memo<ClassInfo, ClassInfo>();
const rebound = new PartMemo<Instance, string, Instance>();

/** The same class, about another model. A class that takes no type arguments gets a subclass of its name. */
export function withModel(instance: Instance, model: Type, row: Type = model): Instance {
  const { cls } = instance;
  const rootName = roleOf(cls) === Role.Manager ? BASE_MANAGER : QUERY_SET;
  const wanted = [model, row];
  const stated = argumentsFor(cls.ownInstance, rootName);
  if (cls.typeParams.some((parameter) => parameter === stated[0])) {
    return instanceOf(
      cls,
      cls.typeParams.map((parameter, index) => wanted[stated.indexOf(parameter)] ?? instance.args[index]),
    );
  }
  const root = cls.header.mro.find(({ fullName }) => fullName === rootName);
  // A class without type parameters cannot pass `Self` on.
  const about = [model, row].map(concrete);
  if (root === undefined || stated.every((argument, index) => argument === about[index])) return instance;
  return rebound.getOrCompute(instance, `${about[0].id} ${about[1].id}`, () => {
    // The first base decides the type arguments of the ancestors that it shares with the second.
    const views = cls.header.mro.filter(({ fullName }) => fullName === MANAGER).concat(root);
    const view = synthesizeClass(root.name, cls.module, () => ({ bases: [instanceWith(views[0], about)], flags: 0 }));
    const bases = [view.ownInstance, unbound.get(cls) ?? instance];
    const made = synthesizeClass(cls.name, cls.module, () => ({ bases, flags: 0 }));
    unbound.set(made, bases[1]);
    return made.ownInstance;
  });
}

const unbound = new Memo<ClassInfo, Instance>();

/** Knowing more of a queryset's model must not keep another of its class out of the same variable. */
export function fitsUnbound(source: Instance, target: Instance): boolean {
  const plain = unbound.get(target.cls);
  return plain !== undefined && isAssignable(source, plain);
}

function querySetAbout(cls: ClassInfo, model: Type): Instance {
  const stated = argumentsFor(cls.ownInstance, QUERY_SET);
  const isParameter = (parameter: TypeVar) => stated.includes(parameter);
  return instanceOf(
    cls,
    cls.typeParams.map((parameter) => (isParameter(parameter) ? model : unknownType)),
  );
}

function carriedMethod(manager: ClassInfo, querySet: ClassInfo, name: string): Member | null {
  const instance = querySetAbout(querySet, manager.typeParams[0] ?? unknownType);
  if (name === "get_queryset") return synthesizedMethod(manager, name, methodOf(manager, name, [], instance));
  const member = name.startsWith("__") || name === "as_manager" ? null : findMember(querySet, name);
  if (!member?.has(MemberFlag.Method) || member.type.kind === Kind.Property) return null;
  const inherited = searchOrder(manager.header.mro, name, 1);
  // The manager's own methods win, and Django keeps `delete` for querysets.
  if (inherited === null ? isDjangos(member.owner) : !isDjangos(inherited.owner)) return null;
  const isUntold = inherited === null && stance() === "lenient";
  const method = synthesizedMethod(manager, name, isUntold ? anyType : (readMember(instance, name) ?? unknownType));
  return new Member(name, manager, method.flags | MemberFlag.Managed, null, method.onClass);
}

const carriers = new PartMemo<ClassInfo, ClassInfo, ClassInfo>();

export function managerFromQuerySet(base: ClassInfo, querySet: ClassInfo): ClassInfo {
  return carriers.getOrCompute(querySet, base, () => {
    const bases = [base.ownInstance, ...(querySet.has(ClassFlag.UnknownBase) ? [unknownType] : [])];
    const made = synthesizeClass(
      `${base.name}From${querySet.name}`,
      querySet.module,
      () => ({ bases, flags: 0 }),
      base.typeParams,
    );
    carriedQuerySets.set(made, querySet);
    madeMembers.set(made, (name) => carriedMethod(made, querySet, name));
    return made;
  });
}

/** The class that `Manager.from_queryset(BookQuerySet)` makes. */
export function defineManager(node: CallNode, scope: Scope): ClassInfo | null {
  const named = argumentAt(node, 0, "queryset_class");
  const base = node.callee.kind === Syntax.Attribute ? headOf(node.callee.object, scope) : null;
  const querySet = named && headOf(named, scope);
  return base instanceof ClassInfo && roleOf(base) === Role.Manager && querySet instanceof ClassInfo
    ? managerFromQuerySet(base, querySet)
    : null;
}

export function asManager(querySet: Instance): Type | null {
  const base = classNamed(MANAGER);
  return base && instanceWith(managerFromQuerySet(base, querySet.cls), [modelTypeOf(querySet)]);
}

/** The manager that a statement of a model's body makes, before it knows its model. */
export function declaredManager({ value, scope, annotation }: Declaration): Instance | null {
  if (value?.kind !== Syntax.Call || annotation !== null) return null;
  const callee = headOf(value, scope);
  if (callee instanceof ClassInfo && roleOf(callee) !== Role.Manager) return null;
  const type = callee instanceof ClassInfo ? erasedInstance(callee) : infer(new Context(scope), value);
  return type.kind === Kind.Instance && roleOf(type.cls) === Role.Manager ? type : null;
}

function ownManager(model: ClassInfo, name: string): Instance | null {
  const declaration = model.scope?.symbols.get(name)?.declarations.at(-1);
  return declaration ? declaredManager(declaration) : null;
}

/** A model's own copy of a manager that it declares or inherits. */
export function managerMember(model: ClassInfo, name: string): Member | null {
  const owner = modelAncestry(model).find(({ scope }) => scope?.symbols.has(name));
  const manager = owner && ownManager(owner, name);
  if (!manager) return null;
  const type = stance() === "lenient" ? manager : withModel(manager, model.selfType);
  const flags = MemberFlag.Declared | MemberFlag.InClassBody | MemberFlag.HasClassValue | MemberFlag.Managed;
  return new Member(name, model, flags, model.scope?.symbols.get(name) ?? null, () => type);
}

/** In the order in which Django looks for the default. */
export function managersOf(model: ClassInfo): Instance[] {
  return modelAncestry(model).flatMap((owner) =>
    [...(owner.scope?.symbols.keys() ?? [])].flatMap((name) => ownManager(owner, name) ?? []),
  );
}

export function defaultManager(model: ClassInfo): Instance | null {
  const name = metaText(model, "default_manager_name");
  const manager =
    name === null
      ? managersOf(model)[0]
      : modelAncestry(model)
          .map((owner) => ownManager(owner, name))
          .find(Boolean);
  return manager ? withModel(manager, erasedInstance(model)) : null;
}

const relatedManagers = new PartMemo<Instance, Instance | null, Instance>();

/** The stubs let `add`, `remove` and `set` take a row or an `int`, whatever the row's key is. */
function takingKeys(manager: ClassInfo, plain: Instance, name: string, key: Type): Member | null {
  const method = /^a?(?:add|remove|set)$/.test(name) ? readMember(plain, name) : null;
  if (method?.kind !== Kind.Signature) return null;
  const [first, ...others] = method.parameters;
  const row = union(plain.args[0], key);
  const taken = first.withType(name.endsWith("set") ? stdInstance(Known.Iterable, row) : row);
  return synthesizedMethod(manager, name, method.with({ parameters: [taken, ...others] }));
}

/** The manager of the rows that a relation leads to, which has the methods of their model's default manager. */
export function relatedManager(target: ClassInfo, kind: RelationKind, through: ClassInfo | null): Type {
  const cls = classNamed(`${RELATED}.${kind === "many-to-many" ? "ManyRelatedManager" : "RelatedManager"}`);
  if (cls === null) return unknownType;
  const plain = instanceWith(cls, [erasedInstance(target), through ? erasedInstance(through) : anyType]);
  const custom = defaultManager(target);
  const bases = custom === null || isDjangos(custom.cls) ? [plain] : [plain, custom];
  const key = keyTypes(target).read;
  const hasOtherKey = kind === "many-to-many" && stance() === "own" && key !== intType();
  if (bases.length === 1 && !hasOtherKey) return plain;
  return relatedManagers.getOrCompute(plain, custom, () => {
    const made = synthesizeClass(`${cls.name}[${target.name}]`, target.module, () => ({ bases, flags: 0 }));
    if (hasOtherKey) madeMembers.set(made, (name) => takingKeys(made, plain, name, keyTypes(target).compared));
    return made.ownInstance;
  });
}

/** Whether one of a model's managers, or the queryset that it carries, adds a name to its rows. */
export function isAddedByManager(model: ClassInfo, name: string): boolean {
  const classes = managersOf(model).flatMap(({ cls }) => cls.header.mro.map((it) => carriedQuerySets.get(it) ?? it));
  const modules = new Set(
    classes.filter((cls) => cls.module.location.origin === "project").map(({ module }) => module),
  );
  return [...modules].some(({ parsed }) => namesAddedByClasses(parsed).includes(name));
}

/** A queryset as it is at run time, where its stub or its annotation says less. */
export function refineQuerySet(receiver: Instance, result: Instance): Instance {
  const model = modelTypeOf(receiver);
  const source =
    roleOf(receiver.cls) === Role.Manager && isDjangos(result.cls)
      ? callSpecialMethod(receiver, "get_queryset", [])
      : null;
  const isCustom = source?.kind === Kind.Instance && roleOf(source.cls) === Role.QuerySet && !isDjangos(source.cls);
  const [stated, row] = argumentsFor(result, QUERY_SET);
  const querySet = isCustom && row === stated ? source : result;
  const isUntold = modelTypeOf(querySet).kind === Kind.Any && asModel(model) !== null && !isDjangos(querySet.cls);
  return isUntold ? withModel(querySet, model) : querySet;
}
