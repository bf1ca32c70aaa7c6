/** `__slots__`, which limits the attributes that an instance can have. */

import { DeclarationKind } from "../../binding/scopes.ts";
import { isForCheckersOnly } from "../../binding/static-conditions.ts";
import { dataclassSlots } from "../../features/dataclasses/members.ts";
import { dataclassOptions } from "../../features/dataclasses/options.ts";
import { Problems } from "../../findings/problems/index.ts";
import { findMember, slotNames } from "../../members/members.ts";
import type { Context } from "../../program/context.ts";
import { MemberFlag } from "../../program/member.ts";
import { Memo } from "../../program/memo.ts";
import type { AttributeNode } from "../../syntax/tree/tree.ts";
import { ClassFlag, type ClassInfo } from "../../types/classes.ts";
import { Known } from "../../types/known.ts";
import { nominal } from "../../types/nominal.ts";
import { Kind, type Type } from "../../types/types.ts";
import { someMember } from "../../types/unions.ts";

const allSlots = new Memo<ClassInfo, ReadonlySet<string> | null>();

/** Null where instances take any attribute. */
function findSlots(cls: ClassInfo): ReadonlySet<string> | null {
  const ancestors = cls.header.mro.slice(0, -1);
  if (ancestors.length === 0 || cls.has(ClassFlag.UnknownBase)) return null;
  const slots = new Set<string>();
  for (const ancestor of ancestors) {
    const names = slotNames(ancestor) ?? dataclassSlots(ancestor);
    if (names === null || names.includes("__dict__") || ancestor.scope?.symbols.has("__setattr__")) return null;
    for (const name of names) slots.add(name);
  }
  // A class with no slots at all is a mixin, whose methods run on instances of other classes.
  return slots.size === 0 ? null : slots;
}

export function checkSlotWrite(cx: Context, node: AttributeNode, receiver: Type): void {
  const cls = receiver.kind === Kind.ClassObject ? undefined : nominal(receiver)?.cls;
  const slots = cls && allSlots.getOrCompute(cls, findSlots);
  const name = node.name.id;
  if (!cls || !slots || slots.has(name) || slotNames(cls)?.length === 0) return;
  const member = findMember(cls, name);
  if (member === null || member.owner.known === Known.Object) return;
  // What only checkers are told of is added at run time, as a property for instance.
  if (member.declaration !== null && isForCheckersOnly(member.declaration)) return;
  const mayStore = (held: Type) =>
    held.kind === Kind.Any ||
    held.kind === Kind.Property ||
    (held.kind === Kind.Instance && findMember(held.cls, "__set__") !== null);
  if (member.has(MemberFlag.InClassBody) && member.onClass !== null && someMember(member.onClass(), mayStore)) return;
  cx.report(node.name, Problems.attributeNotInSlots(name, cls.name));
}

export function checkSlotConflicts(cx: Context, cls: ClassInfo): void {
  const names = slotNames(cls);
  if (names === null || cx.module.isStub || dataclassOptions(cls) !== null) return;
  for (const name of names) {
    const declarations = cls.scope?.symbols.get(name)?.declarations;
    const valued = declarations?.find(({ kind, value }) => kind === DeclarationKind.Variable && value !== null);
    if (valued) cx.report(valued.name, Problems.slotHasClassValue(name));
  }
}
