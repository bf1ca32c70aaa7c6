import type { Feature, ItemAccess } from "../../program/feature.ts";
import { isTypedDict } from "../../program/typed-dict-shapes.ts";
import { ClassFlag } from "../../types/classes.ts";
import { Known } from "../../types/known.ts";
import { nominal } from "../../types/nominal.ts";
import type { Type } from "../../types/types.ts";
import { Kind } from "../../types/types.ts";
import { checkTypedDictCall, checkTypedDictClass } from "./checks.ts";
import { inferDictCall, inferTypedDictDisplay } from "./displays.ts";
import { declaredShape, defineTypedDict } from "./items.ts";
import { readTypedDictMethod, typedDictConstructor } from "./methods.ts";
import { deleteTypedDictItem, readTypedDictItem, typedDictItemType, writeTypedDictItem } from "./subscripts.ts";

function itemAccess(receiver: Type): ItemAccess | null {
  const instance = receiver.kind === Kind.ClassObject ? null : nominal(receiver);
  if (!instance?.cls.has(ClassFlag.TypedDict)) return null;
  return {
    read: (cx, node, key) => readTypedDictItem(cx, node, instance, key),
    expected: (key) => typedDictItemType(instance, key),
    write: (cx, node, key, value, source) => writeTypedDictItem(cx, node, instance, key, value, source),
    delete: (cx, node, key) => deleteTypedDictItem(cx, node, instance, key),
  };
}

export const typedDictFeature: Feature = {
  makers: { [Known.TypedDict]: { define: defineTypedDict, check: ({ cx, node }) => checkTypedDictCall(cx, node) } },
  calls: {
    [Known.Dict]: ({ cx, node, hint }) => {
      // Whatever is expected now, a TypedDict may be next time.
      cx.hintUses++;
      return hint && inferDictCall(cx, node, hint);
    },
  },
  shapeOf: declaredShape,
  itemAccess,
  inferDisplay: inferTypedDictDisplay,
  synthesizedMember: (cls, name) =>
    name === "__init__" && cls.has(ClassFlag.TypedDict) ? typedDictConstructor(cls) : null,
  // Its items are no members at all.
  refineMember: (member) => (member.owner.has(ClassFlag.TypedDict) ? null : member),
  attributeOf: (receiver, name) => (isTypedDict(receiver) ? readTypedDictMethod(receiver, name) : null),
  checkClass(cx, cls) {
    if (cls.has(ClassFlag.TypedDict)) checkTypedDictClass(cx, cls);
  },
};
