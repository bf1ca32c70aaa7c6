/** `callable` and `hasattr`. */
import { readMember } from "../../members/attributes.ts";
import { findMember } from "../../members/members.ts";
import { referenceOf } from "../../program/references.ts";
import type { Expression } from "../../syntax/tree/tree.ts";
import { ClassFlag } from "../../types/classes.ts";
import { isObject, nominal } from "../../types/nominal.ts";
import { gradualCallable } from "../../types/signatures.ts";
import { anyType, Kind, type Type, unknownType } from "../../types/types.ts";
import { someMember } from "../../types/unions.ts";
import { isCallableValue } from "../filters/instances.ts";
import { withAttribute } from "../filters/intersections.ts";
import { narrowMembers } from "../filters/type-parts.ts";
import type { Branch } from "../flow/split.ts";

export function narrowByCallable(type: Type, holds: boolean): Type {
  const narrowed = narrowMembers(type, (member) => {
    if (member.kind === Kind.Any || member.kind === Kind.Form || nominal(member)?.cls.has(ClassFlag.UnknownBase))
      return member;
    if (holds && isObject(member)) return gradualCallable(unknownType);
    return isCallableValue(member) === holds ? member : null;
  });
  if (!holds || narrowed.kind !== Kind.Never) return narrowed;
  return narrowMembers(type, (member) => withAttribute(member, "__call__"));
}

export function narrowByAttribute(branch: Branch, node: Expression, name: string): void {
  const type = branch.typeOf(node);
  const lacks = (member: Type) => readMember(member, name) === null;
  const narrowed = narrowMembers(type, (member) => {
    if (!branch.holds) return member.kind === Kind.Instance && findMember(member.cls, name) !== null ? null : member;
    if (!lacks(member) || (member.kind !== Kind.Instance && member.kind !== Kind.Literal && member.kind !== Kind.Tuple))
      return member;
    return withAttribute(member, name);
  });
  // An attribute that a class declares may not have been set yet, and one that it lacks may have been added.
  const kept = narrowed.kind === Kind.Never ? type : narrowed;
  branch.narrow(node, type, kept);
  const parent = branch.holds && someMember(kept, lacks) ? referenceOf(branch.cx, node, true) : undefined;
  if (parent === undefined) return;
  // Modules, functions and classes have no subclass to stand for them, so the path itself gets a type.
  const reference = branch.cx.references.child(parent, name);
  if (branch.flow.get(reference.slot) === undefined) branch.replace(reference, anyType);
}
