import { readSpecialMethod } from "../../members/attributes.ts";
import { findMember } from "../../members/members.ts";
import { isTypedDict, typedDictItems } from "../../program/typed-dict-shapes.ts";
import { ClassFlag, type ClassInfo } from "../../types/classes.ts";
import { boolLiteral, literalOf } from "../../types/construct.ts";
import { Known } from "../../types/known.ts";
import { asTuple, nominal } from "../../types/nominal.ts";
import { type Instance, Kind, type Type } from "../../types/types.ts";
import { isNone } from "../../types/unions.ts";
import { narrowMembers } from "./type-parts.ts";

/** The one false value of these classes. */
const emptyValues = new Map<Known | null, string | number>([
  [Known.Int, 0],
  [Known.Str, ""],
  [Known.Bytes, ""],
]);

/** Whether nothing gives the class's instances a truth value of their own. */
export function lacksTruthMethods(cls: ClassInfo): boolean {
  return !cls.has(ClassFlag.UnknownBase) && findMember(cls, "__bool__") === null && findMember(cls, "__len__") === null;
}

/** True or false if every value of the type is, else undefined. */
function truthOf(type: Type): boolean | undefined {
  if (isNone(type)) return false;
  if (type.kind === Kind.Literal && !type.instance.cls.has(ClassFlag.Enum)) return Boolean(type.value);
  if (isTypedDict(type)) return [...typedDictItems(type).values()].some((item) => item.isRequired) || undefined;
  const cls = nominal(type)?.cls;
  if (cls === undefined || cls.known === Known.Object) return undefined;
  if (lacksTruthMethods(cls)) return cls.has(ClassFlag.Protocol) ? undefined : true;
  if (findMember(cls, "__bool__") !== null) {
    const method = readSpecialMethod(type, "__bool__");
    const returns = method?.kind === Kind.Signature && typeof method.returns !== "function" ? method.returns : null;
    return returns?.kind === Kind.Literal ? Boolean(returns.value) : undefined;
  }
  const tuple = asTuple(type);
  if (tuple === null) return undefined;
  return tuple.variadic < 0 ? tuple.items.length > 0 : tuple.items.length > 1 || undefined;
}

export function narrowByTruth(type: Type, holds: boolean): Type {
  return narrowMembers(type, (member) => {
    const name = member.kind === Kind.Instance ? member.cls.known : null;
    if (name === Known.Bool || member.kind === Kind.Guard) return boolLiteral(holds).fresh;
    const empty = emptyValues.get(name);
    if (empty !== undefined) return holds ? member : literalOf(member as Instance, empty).fresh;
    return truthOf(member) === !holds ? null : member;
  });
}
