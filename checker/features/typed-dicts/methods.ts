/** The methods of a TypedDict, whose signatures depend on its items. */

import { readMember } from "../../members/attributes.ts";
import { methodOf } from "../../members/made-members.ts";
import { type Member, synthesizedMethod } from "../../program/member.ts";
import { profile } from "../../program/program.ts";
import {
  allItems,
  type TypedDictItem,
  typedDictExtraItems,
  typedDictItems,
  typedDictKeywords,
} from "../../program/typed-dict-shapes.ts";
import { dictValueType } from "../../relations/typed-dicts.ts";
import { ParameterKind } from "../../syntax/tree/tree.ts";
import type { ClassInfo } from "../../types/classes.ts";
import { strLiteral, tupleOf } from "../../types/construct.ts";
import { Known } from "../../types/known.ts";
import { isObject } from "../../types/nominal.ts";
import { callableOf, Parameter, Signature, SignatureFlag } from "../../types/signatures.ts";
import {
  anyType,
  type Instance,
  Kind,
  neverType,
  type Type,
  TypeVar,
  VariableKind,
  Variance,
} from "../../types/types.ts";
import { union, unionOf } from "../../types/unions.ts";
import { noneType, objectType, stdInstance, strType } from "../../types/universe.ts";
import { partialTypedDict } from "./items.ts";

const positional = (name: string, type: Type) => new Parameter(ParameterKind.PositionalOnly, name, type);
const optional = ({ kind, name, type }: Parameter) => new Parameter(kind, name, type, true);

export function typedDictConstructor(cls: ClassInfo): Member {
  const instance = cls.ownInstance;
  const keywords = typedDictKeywords(instance);
  const overloads = [keywords, [positional("mapping", instance), ...keywords.map(optional)]];
  return synthesizedMethod(
    cls,
    "__init__",
    callableOf(overloads.map((parameters) => methodOf(cls, "__init__", parameters, noneType()))),
  );
}

function defaultVariable(): TypeVar {
  return new TypeVar({
    name: "T",
    variableKind: VariableKind.Plain,
    variance: Variance.Invariant,
    isBracketed: false,
    selfOf: null,
    bound: () => null,
    constraints: () => [],
    defaultType: () => null,
  });
}

/** What `update` takes: any of the items, and none that is read-only unless a new dictionary is being made. */
function partialOf(instance: Instance, { mayReplaceAll }: { mayReplaceAll: boolean }): Instance {
  const loosen = (item: TypedDictItem) => ({
    type: item.isReadOnly && !mayReplaceAll ? neverType : item.type,
    isRequired: false,
    isReadOnly: true,
  });
  const items = new Map([...typedDictItems(instance)].map(([key, item]) => [key, loosen(item)]));
  const extra = typedDictExtraItems(instance);
  return partialTypedDict(instance.cls, { items, extra: extra && loosen(extra) });
}

/** Null leaves the attribute to the class that all TypedDicts derive from. */
export function readTypedDictMethod(instance: Instance, name: string): Type | null {
  const method = (parameters: Parameter[], returns: Type, typeParams: TypeVar[] = []) =>
    new Signature(parameters, returns, typeParams, null, SignatureFlag.Bound, null, name);
  const known = allItems(instance);
  const anyValue = known === null ? null : unionOf(known.map((item) => item.type));
  const asDict = dictValueType(instance);
  const perKey = (build: (key: Parameter, item: TypedDictItem) => Signature[]) =>
    [...typedDictItems(instance)].flatMap(([key, item]) => build(positional("key", strLiteral(key)), item));
  const withDefault = (key: Parameter, type: Type, alone: Type): Signature[] => {
    const variable = defaultVariable();
    const fallback = (of: Type) => new Parameter(ParameterKind.Standard, "default", of);
    return [
      method([key], alone),
      method([key, fallback(type)], type),
      method([key, fallback(variable)], union(type, variable), [variable]),
    ];
  };
  const anyKey = positional("key", strType());
  switch (name) {
    case "get": {
      const listed = perKey((key, { type, isRequired }) =>
        isRequired
          ? [method([key, optional(new Parameter(ParameterKind.Standard, "default", objectType()))], type)]
          : withDefault(key, type, union(type, noneType())),
      );
      const extra = profile.typedDictTakesAnyKey ? typedDictExtraItems(instance)?.type : undefined;
      const open = profile.unlistedKeyGivesObject ? objectType() : null;
      const unlisted = extra === undefined || extra.kind === Kind.Never ? (anyValue ?? open) : extra;
      return callableOf([
        ...listed,
        ...withDefault(
          anyKey,
          unlisted ?? anyType,
          unlisted && !isObject(unlisted) ? union(unlisted, noneType()) : (unlisted ?? anyType),
        ),
      ]);
    }
    case "pop": {
      const removable = perKey((key, item) =>
        item.isRequired || item.isReadOnly ? [] : withDefault(key, item.type, item.type),
      );
      const fixed = [...typedDictItems(instance).values()].some((item) => item.isReadOnly);
      const other = asDict ?? typedDictExtraItems(instance)?.type ?? objectType();
      return fixed && removable.length === 0
        ? null
        : callableOf([...removable, ...(fixed ? [] : withDefault(anyKey, other, other))]);
    }
    case "setdefault": {
      const settable = perKey((key, item) =>
        item.isReadOnly ? [] : [method([key, positional("default", item.type)], item.type)],
      );
      if (asDict !== null) settable.push(method([anyKey, positional("default", asDict)], asDict));
      return settable.length === 0 ? null : callableOf(settable);
    }
    case "update": {
      const partial = partialOf(instance, { mayReplaceAll: false });
      const keywords = typedDictKeywords(partial).map(optional);
      const pairs = perKey((key, item) => (item.isReadOnly ? [] : [method([key], item.type)]));
      const pairType = unionOf(pairs.map((pair) => tupleOf([pair.parameters[0].type, pair.returnType])));
      const sources = [
        [positional("mapping", partial)],
        [positional("pairs", stdInstance(Known.Iterable, pairType))],
        [],
      ];
      return callableOf(sources.map((source) => method([...source, ...keywords], noneType())));
    }
    case "__or__":
    case "__ror__": {
      const plain = stdInstance(Known.Dict, strType(), objectType());
      const other = method([positional("other", stdInstance(Known.Mapping, strType(), anyType))], plain);
      return callableOf([method([positional("other", partialOf(instance, { mayReplaceAll: true }))], instance), other]);
    }
    case "__delitem__":
      return method([anyKey], noneType());
    case "__ior__":
      return method([positional("other", partialOf(instance, { mayReplaceAll: false }))], instance);
    case "items":
    case "values":
      return anyValue && readMember(stdInstance(Known.Dict, strType(), anyValue), name);
    case "clear":
    case "popitem": {
      const isRemovable = known?.every(
        (item) => item.type.kind === Kind.Never || !(item.isRequired || item.isReadOnly),
      );
      return isRemovable && anyValue ? readMember(stdInstance(Known.Dict, strType(), anyValue), name) : null;
    }
    default:
      return null;
  }
}
