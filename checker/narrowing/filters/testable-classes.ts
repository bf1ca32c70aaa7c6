import { MemberFlag } from "../../program/member.ts";
import { protocolMembers } from "../../relations/protocols.ts";
import type { ClassInfo } from "../../types/classes.ts";
import { ClassFlag } from "../../types/classes.ts";
import { Known } from "../../types/known.ts";
import { isKnownInstance, nominal } from "../../types/nominal.ts";
import { quoted } from "../../types/print.ts";
import { isCallable } from "../../types/signatures.ts";
import type { Type } from "../../types/types.ts";
import { ClassForm, Kind, Trait } from "../../types/types.ts";
import { isNone, membersOf } from "../../types/unions.ts";
import { anyInstanceOf } from "./instances.ts";

/** Why a value that spells a type cannot be tested for at run time. Null if it can. */
export function classTestProblem(value: Type, isSubclassTest: boolean): string | null {
  if (value.kind === Kind.Form) {
    if (value.runtime === null) return null;
    if (isKnownInstance(value.runtime, Known.TypeAliasType)) return "A type alias object is not a class";
    return (
      membersOf(value.denoted)
        .map((member) => problemWith(member, isSubclassTest))
        .find(Boolean) ?? null
    );
  }
  if (value.kind !== Kind.ClassObject || (value.form & ClassForm.Exact) === 0) return null;
  const cls = nominal(value.instance)?.cls;
  return problemWith(cls && value.form & ClassForm.Bare ? anyInstanceOf(cls) : value.instance, isSubclassTest);
}

function problemWith(type: Type, isSubclassTest: boolean): string | null {
  if (isNone(type) || (type.traits & Trait.Unknown && type.kind === Kind.Any)) return null;
  if (isCallable(type)) return type.traits & Trait.Unknown ? null : `${quoted(type)} has type arguments`;
  if (type.kind === Kind.ClassObject)
    return type.instance.kind === Kind.Any ? null : `${quoted(type)} has type arguments`;
  const instance = type.kind === Kind.Instance || type.kind === Kind.Tuple ? nominal(type) : null;
  if (instance === null) return `${quoted(type)} is not a class`;
  const { cls, args } = instance;
  if (cls.has(ClassFlag.TypedDict)) return `"${cls.name}" is a TypedDict`;
  if (cls.has(ClassFlag.NewType)) return `"${cls.name}" is a NewType`;
  const isGiven = (argument: Type, index: number) =>
    (argument.traits & Trait.Unknown) === 0 && cls.typeParams[index]?.info.defaultType() === null;
  if (args.some(isGiven)) return `${quoted(type)} has type arguments`;
  if (!cls.has(ClassFlag.Protocol)) return null;
  if (!cls.header.mro.some((ancestor) => ancestor.has(ClassFlag.RuntimeCheckable)))
    return `Protocol "${cls.name}" is not marked "@runtime_checkable"`;
  return isSubclassTest && hasData(cls) ? `Protocol "${cls.name}" has members that are not methods` : null;
}

function hasData(protocol: ClassInfo): boolean {
  return protocolMembers(protocol).some((member) => !member.has(MemberFlag.Method));
}
