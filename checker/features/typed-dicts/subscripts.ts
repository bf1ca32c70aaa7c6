/** Reading, writing and deleting a TypedDict's items. */
import { reportAssignment } from "../../expressions/assignments.ts";
import { Problems } from "../../findings/problems/index.ts";
import { narrowOnAssignment } from "../../narrowing/filters/assignment.ts";
import type { Context } from "../../program/context.ts";
import { profile } from "../../program/program.ts";
import { narrowedType } from "../../program/references.ts";
import { allItems, itemForKey, type TypedDictItem, typedDictItems } from "../../program/typed-dict-shapes.ts";
import { isAssignable } from "../../relations/assign.ts";
import { dictValueType } from "../../relations/typed-dicts.ts";
import type { Expression, SubscriptNode } from "../../syntax/tree/tree.ts";
import { concrete, stringValue } from "../../types/nominal.ts";
import { type Instance, Kind, type Type, unknownType } from "../../types/types.ts";
import { mapUnion, unionOf } from "../../types/unions.ts";
import { strType } from "../../types/universe.ts";

function eachKey(
  cx: Context,
  node: SubscriptNode,
  instance: Instance,
  keys: Type,
  { isRead }: { isRead: boolean },
  visit: (key: string, item: TypedDictItem) => Type,
): Type {
  return mapUnion(concrete(keys), (keyType) => {
    if (keyType.kind === Kind.Any) return unknownType;
    const key = stringValue(keyType);
    const item = key === null ? null : itemForKey(instance, key);
    if (key !== null && item !== null) return visit(key, item);
    if (key !== null) {
      const unknownKey = isRead ? Problems.unknownKeyRead : Problems.unknownKeyWritten;
      cx.report(node.index, unknownKey(instance.cls.name, key));
    } else if (!isAssignable(keyType, strType())) {
      cx.report(node.index, Problems.keyNotString(instance.cls.name, keyType));
    } else {
      const [items, value] = [allItems(instance), dictValueType(instance)];
      if (value !== null) return visit("", { type: value, isRequired: isRead, isReadOnly: false });
      if (items !== null && isRead) return unionOf(items.map(({ type }) => type));
      if (!profile.typedDictTakesAnyKey) cx.report(node.index, Problems.keyNotLiteral(instance.cls.name));
    }
    return unknownType;
  });
}

export function typedDictItemType(instance: Instance, keyType: Type): Type | null {
  const key = stringValue(keyType);
  return (key === null ? dictValueType(instance) : itemForKey(instance, key)?.type) ?? null;
}

export function readTypedDictItem(cx: Context, node: SubscriptNode, instance: Instance, keys: Type): Type {
  // A test has shown the key to be there, listed or not.
  const key = stringValue(keys);
  if (key !== null && itemForKey(instance, key) === null && narrowedType(cx, node) !== undefined) return unknownType;
  return eachKey(cx, node, instance, keys, { isRead: true }, (key, item) => {
    const isListed = typedDictItems(instance).has(key);
    const isTried = cx.raised !== null && profile.tryExcusesMissingKey;
    if (!item.isRequired && isListed && cx.isChecking && !isTried && narrowedType(cx, node) === undefined) {
      cx.report(node, Problems.keyMayBeMissing(key, instance.cls.name));
    }
    return item.type;
  });
}

/** Returns the type that the item is narrowed to, or Unknown for none. */
export function writeTypedDictItem(
  cx: Context,
  node: SubscriptNode,
  instance: Instance,
  keys: Type,
  value: Type,
  source: Expression | null,
): Type {
  return eachKey(cx, node, instance, keys, { isRead: false }, (key, item) => {
    if (item.isReadOnly) cx.report(node, Problems.readOnlyKey(key, instance.cls.name));
    if (isAssignable(value, item.type))
      return value.kind === Kind.Any ? item.type : narrowOnAssignment(item.type, value);
    reportAssignment(
      cx,
      source ?? node,
      item.type,
      Problems.keyValueMismatch(value, item.type, key, instance.cls.name),
    );
    return item.type;
  });
}

export function deleteTypedDictItem(cx: Context, node: SubscriptNode, instance: Instance, keys: Type): void {
  eachKey(cx, node, instance, keys, { isRead: false }, (key, item) => {
    if (item.isReadOnly) cx.report(node, Problems.readOnlyKey(key, instance.cls.name));
    else if (item.isRequired) cx.report(node, Problems.requiredKeyDeleted(key, instance.cls.name));
    return item.type;
  });
}
