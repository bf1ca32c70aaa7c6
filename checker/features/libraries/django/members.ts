/** The attributes that Django gives a model. */

import { ScopeKind } from "../../../binding/scopes.ts";
import { classOfScope, synthesizeClass } from "../../../declarations/class-headers.ts";
import { open } from "../../../declarations/imports.ts";
import { readOnClass } from "../../../members/attributes.ts";
import { methodOf } from "../../../members/made-members.ts";
import { declaredMember, findMember, isDunder, ownMember, searchOrder } from "../../../members/members.ts";
import type { Context } from "../../../program/context.ts";
import { Member, MemberFlag, synthesizedMethod } from "../../../program/member.ts";
import type { AnnotatedAssignNode, AssignNode } from "../../../syntax/tree/tree.ts";
import { ParameterKind, Syntax } from "../../../syntax/tree/tree.ts";
import type { ClassInfo } from "../../../types/classes.ts";
import { classValue, erasedInstance } from "../../../types/nominal.ts";
import { Parameter } from "../../../types/signatures.ts";
import type { Type } from "../../../types/types.ts";
import { anyType, type Instance, Kind, unknownType } from "../../../types/types.ts";
import { strType } from "../../../types/universe.ts";
import { classVariable } from "../../dataclasses/members.ts";
import { classNamed, derivesFromNamed, managedMember } from "../shared/library-names.ts";
import { annotationOn } from "./annotations.ts";
import { isAbstractModel, MODEL, modelAncestry, Role, roleOf, stance } from "./classes.ts";
import type { Column } from "./columns.ts";
import { foreignKeyNamed, orNone, storedColumn } from "./columns.ts";
import { hasOwnDescriptor } from "./field-types.ts";
import type { ModelField } from "./fields.ts";
import {
  fieldsOf,
  hasFlag,
  hasHiddenFields,
  mayBeContributed,
  optionOf,
  showsOptions,
  targetOf,
  throughOf,
} from "./fields.ts";
import { defaultManager, isAddedByManager, managerMember, relatedManager } from "./managers.ts";
import { findReverse } from "./relations.ts";

const EXCEPTIONS = new Map([
  ["DoesNotExist", "ObjectDoesNotExist"],
  ["MultipleObjectsReturned", "MultipleObjectsReturned"],
  ["NotUpdated", "ObjectNotUpdated"],
]);

/** Under another checker's settings an attribute only exists, so that its type cannot add an error. */
function attribute(model: ClassInfo, name: string, read: Type, written: Type = read): Member {
  return stance() === "lenient" ? managedMember(model, name, anyType) : managedMember(model, name, read, written);
}

function columnAttribute(model: ClassInfo, name: string, column: Column): Member {
  const held = column.relation ? erasedInstance(column.relation.target) : column.read;
  return attribute(model, name, column.isNullable ? orNone(held) : held, column.written);
}

function fieldAttribute(model: ClassInfo, field: ModelField): Member {
  if (field.relation !== "many-to-many")
    return columnAttribute(model, field.name, storedColumn(model, field.name) as Column);
  const target = targetOf(field, model);
  return attribute(
    model,
    field.name,
    target ? relatedManager(target, field.relation, throughOf(field, model)) : unknownType,
  );
}

function asManaged({ name, owner, flags, symbol, onClass, onInstance }: Member): Member {
  return new Member(name, owner, flags | MemberFlag.Managed | MemberFlag.Declared, symbol, onClass, onInstance);
}

export function refineModelMember(member: Member): Member {
  const { name, owner } = member;
  if (member.has(MemberFlag.Method) || !member.has(MemberFlag.InClassBody)) return member;
  if (name === "Meta") return asManaged(member);
  const field = fieldsOf(owner).get(name);
  if (field?.owner !== owner) return managerMember(owner, name) ?? member;
  const isStated = member.has(MemberFlag.Declared) && (stance() !== "own" || !isBareField(member.type));
  if (isStated || stance() === "lenient") return member;
  return hasOwnDescriptor(field) ? asManaged(member) : fieldAttribute(owner, field);
}

/** `name: CharField`, which says no more than the call beside it. */
function isBareField(type: Type): boolean {
  return (
    type.kind === Kind.Instance && roleOf(type.cls) === Role.Field && type.args.every(({ kind }) => kind === Kind.Any)
  );
}

function exceptionMember(model: ClassInfo, name: string, rootName: string): Member | null {
  const root = classNamed(`django.core.exceptions.${rootName}`);
  if (root === null || stance() === "lenient") return null;
  const parent = modelAncestry(model)
    .slice(1)
    .find((it) => !isAbstractModel(it));
  const inherited = parent && findMember(parent, name)?.type;
  const bases = [inherited?.kind === Kind.ClassObject ? inherited.instance : root.ownInstance];
  return classVariable(
    model,
    name,
    classValue(synthesizeClass(`${model.name}.${name}`, model.module, () => ({ bases, flags: 0 }))),
  );
}

/** These are asked for before inherited members, and before what the model's methods assign. */
export function synthesizedModelMember(model: ClassInfo, name: string): Member | null {
  if (model.node === null || model.fullName === MODEL || isDunder(name)) return null;
  const isConcrete = !isAbstractModel(model);
  const exception = EXCEPTIONS.get(name);
  if (exception !== undefined) return isConcrete ? exceptionMember(model, name, exception) : null;
  if (name === "_default_manager" && stance() !== "lenient") {
    const manager = defaultManager(model);
    return manager && classVariable(model, name, manager);
  }
  const declarer = model.header.mro.find(({ scope }) => scope?.symbols.has(name));
  if (declarer === undefined || (name === "pk" && declarer.fullName === MODEL)) {
    const column = isConcrete || foreignKeyNamed(model, name) ? storedColumn(model, name) : null;
    return column && columnAttribute(model, name, column);
  }
  const field = fieldsOf(model).get(name);
  // What "self" names, and which model a manager is about, differs in each subclass.
  const isRelative =
    field?.relation &&
    field.owner === declarer &&
    isAbstractModel(declarer) &&
    ownMember(declarer, name)?.onClass === null;
  return isRelative ? fieldAttribute(model, field) : managerMember(model, name);
}

function helperMethod(model: ClassInfo, name: string): Member | null {
  const [, displayed, dated] = /^get_(?:(\w+)_display|(?:next|previous)_by_(\w+))$/.exec(name) ?? [];
  const field = fieldsOf(model).get(displayed ?? dated ?? "");
  if (field === undefined) return null;
  const method = (parameters: readonly Parameter[], returns: Type) =>
    synthesizedMethod(model, name, methodOf(model, name, parameters, stance() === "lenient" ? anyType : returns));
  if (displayed !== undefined) return optionOf(field, "choices") || !showsOptions(field) ? method([], strType()) : null;
  const isDate = derivesFromNamed(field.cls, "django.db.models.fields.DateField") && !hasFlag(field, "null");
  return isDate ? method([new Parameter(ParameterKind.VarKeyword, "kwargs", anyType)], model.selfType) : null;
}

function reverseAccessor(model: ClassInfo, name: string): Member | null {
  const reverse = findReverse(model, "accessor", name);
  if (reverse === null || reverse === "unknown") return reverse && attribute(model, name, unknownType);
  const { source, field, kind } = reverse;
  if (open(source.module.location) === null) return attribute(model, name, unknownType);
  if (kind === "one-to-one") return attribute(model, name, erasedInstance(source), orNone(erasedInstance(source)));
  return attribute(model, name, relatedManager(source, kind, field && throughOf(field, source)));
}

function mayExist(model: ClassInfo, name: string): boolean {
  if (annotationOn(model, name) !== null || mayBeContributed(model, name)) return true;
  if (stance() === "plugin") return false;
  // The stubs say `Model` where they cannot tell which one.
  const isOfSubclass = (model.fullName === MODEL && stance() === "own") || (name === "id" && isAbstractModel(model));
  return (
    isOfSubclass || /^(?:get|set)_\w+_order$/.test(name) || hasHiddenFields(model) || isAddedByManager(model, name)
  );
}

/** These are asked for last, since they need every installed model. */
export function undeclaredModelMember(model: ClassInfo, name: string): Member | null {
  return (
    helperMethod(model, name) ??
    reverseAccessor(model, name) ??
    (mayExist(model, name) ? attribute(model, name, unknownType) : null)
  );
}

/** On the class, a field is its descriptor and not its value. */
export function descriptorOf(instance: Instance, name: string): Type | null {
  const member = findMember(instance.cls, name);
  if (!member?.has(MemberFlag.Managed) || member.onClass !== null) return null;
  const field = fieldsOf(instance.cls).get(name);
  const declared = field?.cls.module.isStub ? declaredMember(field.owner, name) : null;
  return (declared && readOnClass(declared, instance, instance, { isBare: false })) ?? anyType;
}

/** A model's body may replace a field, a manager or `Meta` of a base with one of any type. */
export function isModelPart(cx: Context, node: AssignNode | AnnotatedAssignNode): boolean {
  if (cx.scope.kind !== ScopeKind.Class || node.kind !== Syntax.Assign) return false;
  const [target] = node.targets;
  const model = classOfScope(cx.scope);
  if (target.kind !== Syntax.Name || roleOf(model) !== Role.Model) return false;
  const inherited = searchOrder(model.header.mro, target.id, 1);
  return (
    inherited !== null &&
    (inherited.has(MemberFlag.Managed) ||
      !!ownMember(model, target.id)?.has(MemberFlag.Managed) ||
      fieldsOf(inherited.owner).has(target.id))
  );
}
