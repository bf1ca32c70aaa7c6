import { findMember } from "../inference/members.ts";
import { boolLiteral } from "../types/construct.ts";
import { Kind, type Type } from "../types/types.ts";
import { isNone, mapUnion } from "../types/unions.ts";
import { boolType } from "../types/universe.ts";

/** True or false if every value of the type is, else undefined. */
function truthOf(type: Type): boolean | undefined {
  if (isNone(type)) return false;
  if (type.kind === Kind.Literal && type.instance.cls.module.location.name === "builtins") return Boolean(type.value);
  if (type.kind === Kind.Tuple && type.variadic < 0) return type.items.length > 0;
  if (type.kind !== Kind.Instance)
    return type.kind === Kind.Signature || type.kind === Kind.ClassObject ? true : undefined;
  const isPlain = findMember(type.cls, "__bool__") === null && findMember(type.cls, "__len__") === null;
  return isPlain && type.cls.fullName !== "builtins.object" && type.cls.module.location.origin !== "stdlib"
    ? true
    : undefined;
}

export function truthyPart(type: Type): Type {
  return mapUnion(type, (member) =>
    member === boolType() ? boolLiteral(true).fresh : truthOf(member) === false ? null : member,
  );
}

export function falsyPart(type: Type): Type {
  return mapUnion(type, (member) =>
    member === boolType() ? boolLiteral(false).fresh : truthOf(member) === true ? null : member,
  );
}
