/** `in`, on containers and on TypedDicts. */

import { argumentsAs } from "../../calls/iteration.ts";
import { findMember } from "../../members/members.ts";
import type { Context } from "../../program/context.ts";
import { isTypedDict, itemForKey, typedDictExtraItems } from "../../program/typed-dict-shapes.ts";
import { isSubtype, literalsOf } from "../../relations/assign.ts";
import { type Expression, Syntax } from "../../syntax/tree/tree.ts";
import { ClassFlag } from "../../types/classes.ts";
import { Known } from "../../types/known.ts";
import { concrete, isObject, nominal, stringValue, widen } from "../../types/nominal.ts";
import { ClassForm, Kind, type Type } from "../../types/types.ts";
import { isNone, membersOf, readEach, someMember, unionOf } from "../../types/unions.ts";
import {
  amongValues,
  familyOf,
  hasOwnEquality,
  likeOperand,
  narrowByEquality,
  withoutValue,
} from "../filters/equality.ts";
import { isSingleValue, mayOverlap, narrowMembers } from "../filters/type-parts.ts";
import { entryNode, proveEntry } from "../flow/lookups.ts";
import { type Branch, isNarrowable, operandType } from "../flow/split.ts";

export function narrowByMembership(branch: Branch, item: Expression, container: Expression, holds: boolean): void {
  const { cx } = branch;
  const containerType = branch.typeOf(container);
  const type = branch.typeOf(item);
  if (someMember(concrete(containerType), isTypedDict)) {
    const key = stringValue(type);
    if (key !== null) narrowByKey(branch, container, containerType, key, holds);
  } else if (isNarrowable(item) && type.kind !== Kind.Any) {
    const listed = listedItems(cx, container, containerType);
    if (holds) {
      const elements = listed ? unionOf(listed) : elementsOf(containerType);
      // A list or set of literals picks among values that can be counted, but leaves a `str` a `str`.
      const keepsWhole =
        listed !== null &&
        containerType.kind !== Kind.Tuple &&
        !membersOf(type).every((member) => isSingleValue(member) || literalsOf(member));
      branch.narrow(item, type, narrowToElements(type, keepsWhole && elements ? widen(elements) : elements));
      if (elements !== null) branch.narrowIndirectly(item, (left) => likeOperand(left, elements));
    } else if (listed !== null) branch.narrow(item, type, listed.filter(isSingleValue).reduce(withoutValue, type));
  }
  if (holds) proveEntry(branch, entryNode(container, item));
}

/** The type of each item, where the container is known to hold them all. */
export function listedItems(cx: Context, node: Expression, type: Type): readonly Type[] | null {
  if (type.kind === Kind.Tuple) return type.variadic < 0 ? type.items : null;
  if (node.kind !== Syntax.List && node.kind !== Syntax.Set) return null;
  return node.items.some((item) => item.kind === Syntax.Starred)
    ? null
    : node.items.map((item) => operandType(cx, item));
}

/** Null unless the container is one that looks for an equal element. */
export function elementsOf(container: Type): Type | null {
  return readEach(concrete(container), (member) => {
    const cls = nominal(member)?.cls;
    const method = cls && findMember(cls, "__contains__");
    if (method?.owner.module.location.origin !== "stdlib" || familyOf(member) !== undefined) return null;
    return (argumentsAs(member, Known.Iterable) ?? argumentsAs(member, Known.Container))?.[0] ?? null;
  });
}

function narrowToElements(type: Type, elements: Type | null): Type {
  const options = elements === null ? [] : membersOf(concrete(elements));
  if (elements === null || options.length === 0) return type;
  if (options.some((option) => option.kind === Kind.Any || isObject(option))) return type;
  if (options.every(isSingleValue)) return amongValues(type, elements, { isIdentity: false });
  if (
    type.kind === Kind.ClassObject &&
    options.every((option) => option.kind === Kind.ClassObject && option.form & ClassForm.Exact)
  )
    return unionOf(options.map((option) => narrowByEquality(type, option, true, false)));
  // A class equals only itself.
  if (
    type.kind === Kind.ClassObject &&
    options.every(({ kind }) => kind === Kind.ClassObject) &&
    isSubtype(elements, type)
  )
    return elements;
  const narrowed = narrowMembers(type, (member) => {
    if (mayOverlap(member, elements)) return member;
    if (isNone(member)) return null;
    const family = familyOf(member);
    return hasOwnEquality(member) || (family && options.some((option) => familyOf(option) === family)) ? member : null;
  });
  return narrowed.kind === Kind.Never ? type : narrowed;
}

/** Whether a TypedDict that does not list a key is sure not to have it. */
export function isSealed(member: Type): boolean {
  return isTypedDict(member) && (member.cls.has(ClassFlag.Final) || typedDictExtraItems(member) !== null);
}

function narrowByKey(branch: Branch, node: Expression, type: Type, key: string, holds: boolean): void {
  const itemOf = (member: Type) => (isTypedDict(member) ? itemForKey(member, key) : null);
  // An open TypedDict may have any key, but beside one that lists it, the test is meant to tell them apart.
  const isListed = someMember(concrete(type), (member) => itemOf(member) !== null);
  const narrowed = narrowMembers(type, (member) => {
    const item = itemOf(member);
    if (!holds) return item?.isRequired ? null : member;
    return item === null && isTypedDict(member) && (isListed || isSealed(member)) ? null : member;
  });
  // Code often checks for a key that is required, in data that it does not trust.
  if (narrowed.kind !== Kind.Never || holds || type.kind === Kind.Union) branch.narrow(node, type, narrowed);
}
