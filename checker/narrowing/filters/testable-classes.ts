import { Untestable } from "../../findings/problems/narrowing.ts";
import type { Words } from "../../findings/values/wording.ts";
import { MemberFlag } from "../../program/member.ts";
import { protocolMembers } from "../../relations/protocols.ts";
import type { ClassInfo } from "../../types/classes.ts";
import { ClassFlag } from "../../types/classes.ts";
import { Known } from "../../types/known.ts";
import { isKnownInstance, nominal } from "../../types/nominal.ts";
import { isCallable } from "../../types/signatures.ts";
import type { Type } from "../../types/types.ts";
import { ClassForm, Kind, Trait } from "../../types/types.ts";
import { isNone, membersOf } from "../../types/unions.ts";
import { anyInstanceOf } from "./instances.ts";

/** Why a value that spells a type cannot be tested for at run time. Null if it can. */
export function classTestProblem(value: Type, { isSubclassTest }: { isSubclassTest: boolean }): Words | null {
  if (value.kind === Kind.Form) {
    if (value.runtime === null) return null;
    if (isKnownInstance(value.runtime, Known.TypeAliasType)) return Untestable.aliasObject();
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

function problemWith(type: Type, isSubclassTest: boolean): Words | null {
  if (isNone(type) || (type.traits & Trait.Unknown && type.kind === Kind.Any)) return null;
  if (isCallable(type)) return type.traits & Trait.Unknown ? null : Untestable.hasArguments(type);
  if (type.kind === Kind.ClassObject) return type.instance.kind === Kind.Any ? null : Untestable.hasArguments(type);
  const instance = type.kind === Kind.Instance || type.kind === Kind.Tuple ? nominal(type) : null;
  if (instance === null) return Untestable.notClass(type);
  const { cls, args } = instance;
  if (cls.has(ClassFlag.TypedDict)) return Untestable.typedDict(cls.name);
  if (cls.has(ClassFlag.NewType)) return Untestable.newType(cls.name);
  const isGiven = (argument: Type, index: number) =>
    (argument.traits & Trait.Unknown) === 0 && cls.typeParams[index]?.info.defaultType() === null;
  if (args.some(isGiven)) return Untestable.hasArguments(type);
  if (!cls.has(ClassFlag.Protocol)) return null;
  if (!cls.header.mro.some((ancestor) => ancestor.has(ClassFlag.RuntimeCheckable)))
    return Untestable.unmarkedProtocol(cls.name);
  return isSubclassTest && hasData(cls) ? Untestable.dataProtocol(cls.name) : null;
}

function hasData(protocol: ClassInfo): boolean {
  return protocolMembers(protocol).some((member) => !member.has(MemberFlag.Method));
}
