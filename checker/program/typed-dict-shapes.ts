import { ParameterKind } from "../syntax/tree/tree.ts";
import { ClassFlag } from "../types/classes.ts";
import { Parameter } from "../types/signatures.ts";
import { applyArguments } from "../types/substitute.ts";
import type { Instance, Type } from "../types/types.ts";
import { Kind } from "../types/types.ts";
import { Memo } from "./memo.ts";
import { features } from "./wiring.ts";

export interface TypedDictItem {
  readonly type: Type;
  readonly isRequired: boolean;
  readonly isReadOnly: boolean;
}

export interface Shape {
  readonly items: ReadonlyMap<string, TypedDictItem>;
  readonly extra: TypedDictItem | null;
  /** It describes an update, which is judged by the keys that its source lists. */
  readonly isPartial: boolean;
}

const shapes = new Memo<Instance, Shape>();

export function isTypedDict(type: Type): type is Instance {
  return type.kind === Kind.Instance && type.cls.has(ClassFlag.TypedDict);
}

export function shapeOf(instance: Instance): Shape {
  return shapes.getOrCompute(instance, () => {
    const { cls, args } = instance;
    if (instance === cls.ownInstance) return features.shapeOf(cls) as Shape;
    const generic = shapeOf(cls.ownInstance);
    const apply = (item: TypedDictItem) => ({ ...item, type: applyArguments(item.type, cls.typeParams, args) });
    return {
      items: new Map([...generic.items].map(([name, item]) => [name, apply(item)])),
      extra: generic.extra && apply(generic.extra),
      isPartial: generic.isPartial,
    };
  });
}

/** The items, inherited ones included, with the instance's type arguments applied. */
export function typedDictItems(instance: Instance): ReadonlyMap<string, TypedDictItem> {
  return shapeOf(instance).items;
}

/** What any other key may hold: Never for a closed TypedDict, and null for an ordinary open one. */
export function typedDictExtraItems(instance: Instance): TypedDictItem | null {
  return shapeOf(instance).extra;
}

/** The item for a key, listed or extra. */
export function itemForKey(instance: Instance, key: string): TypedDictItem | null {
  const { items, extra } = shapeOf(instance);
  return items.get(key) ?? (extra?.type.kind === Kind.Never ? null : extra);
}

/** Every item, if they are all known; an open TypedDict may have others of any type. */
export function allItems(instance: Instance): TypedDictItem[] | null {
  const { items, extra } = shapeOf(instance);
  return extra && [...items.values(), extra];
}

/** One keyword-only parameter for each item, and `**kwargs` for extra items. */
export function typedDictKeywords(instance: Instance): Parameter[] {
  const { items, extra } = shapeOf(instance);
  const parameters = [...items].map(
    ([name, item]) => new Parameter(ParameterKind.KeywordOnly, name, item.type, !item.isRequired),
  );
  if (extra !== null && extra.type.kind !== Kind.Never)
    parameters.push(new Parameter(ParameterKind.VarKeyword, "kwargs", extra.type));
  return parameters;
}
