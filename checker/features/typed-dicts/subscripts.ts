/** Reading, writing and deleting a TypedDict's items. */
import { reportAssignment } from "../../expressions/assignments.ts";
import { narrowOnAssignment } from "../../narrowing/filters/assignment.ts";
import type { Context } from "../../program/context.ts";
import { narrowedType } from "../../program/references.ts";
import { allItems, itemForKey, type TypedDictItem, typedDictItems } from "../../program/typed-dict-shapes.ts";
import { isAssignable } from "../../relations/assign.ts";
import { dictValueType } from "../../relations/typed-dicts.ts";
import type { Expression, SubscriptNode } from "../../syntax/tree/tree.ts";
import { concrete, stringValue } from "../../types/nominal.ts";
import { quoted } from "../../types/print.ts";
import { type Instance, Kind, type Type, unknownType } from "../../types/types.ts";
import { mapUnion, unionOf } from "../../types/unions.ts";
import { strType } from "../../types/universe.ts";

function eachKey(
  cx: Context,
  node: SubscriptNode,
  instance: Instance,
  keys: Type,
  isRead: boolean,
  visit: (key: string, item: TypedDictItem) => Type,
): Type {
  return mapUnion(concrete(keys), (keyType) => {
    if (keyType.kind === Kind.Any) return unknownType;
    const key = stringValue(keyType);
    const item = key === null ? null : itemForKey(instance, key);
    if (key !== null && item !== null) return visit(key, item);
    if (key !== null) {
      cx.report(
        isRead ? "typeddict-item" : "typeddict-unknown-key",
        node.index,
        `"${instance.cls.name}" has no key "${key}"`,
      );
    } else if (!isAssignable(keyType, strType())) {
      cx.report(
        "typeddict-item",
        node.index,
        `A key of "${instance.cls.name}" must be a string, not ${quoted(keyType)}`,
      );
    } else {
      const [items, value] = [allItems(instance), dictValueType(instance)];
      if (value !== null) return visit("", { type: value, isRequired: isRead, isReadOnly: false });
      if (items !== null && isRead) return unionOf(items.map(({ type }) => type));
      cx.report("literal-required", node.index, `A key of "${instance.cls.name}" must be a string literal`);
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
  return eachKey(cx, node, instance, keys, true, (key, item) => {
    const isListed = typedDictItems(instance).has(key);
    if (!item.isRequired && isListed && cx.isChecking && cx.raised === null && narrowedType(cx, node) === undefined) {
      cx.report(
        "typeddict-not-required",
        node,
        `Key "${key}" of "${instance.cls.name}" is not required, and may be missing`,
      );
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
  return eachKey(cx, node, instance, keys, false, (key, item) => {
    if (item.isReadOnly)
      cx.report("typeddict-readonly-mutated", node, `Key "${key}" of "${instance.cls.name}" is read-only`);
    if (isAssignable(value, item.type))
      return value.kind === Kind.Any ? item.type : narrowOnAssignment(item.type, value);
    reportAssignment(cx, source ?? node, value, item.type, `key "${key}" of "${instance.cls.name}"`, "typeddict-item");
    return item.type;
  });
}

export function deleteTypedDictItem(cx: Context, node: SubscriptNode, instance: Instance, keys: Type): void {
  eachKey(cx, node, instance, keys, false, (key, item) => {
    const subject = `Key "${key}" of "${instance.cls.name}"`;
    if (item.isReadOnly) cx.report("typeddict-readonly-mutated", node, `${subject} is read-only`);
    else if (item.isRequired) cx.report("typeddict-item", node, `${subject} is required, and cannot be deleted`);
    return item.type;
  });
}
