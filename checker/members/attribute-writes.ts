/** What may be assigned to an attribute. */

import { NameSymbol } from "../binding/scopes.ts";
import { findModuleAttribute } from "../declarations/imports.ts";
import { hasQualifier } from "../declarations/symbols.ts";
import { Qualifier } from "../program/annotation.ts";
import type { WriteProblem, WriteTarget } from "../program/member.ts";
import { type Member, MemberFlag } from "../program/member.ts";
import { evaluator, features } from "../program/wiring.ts";
import { ClassFlag } from "../types/classes.ts";
import { classObjectOf } from "../types/construct.ts";
import { isSameType } from "../types/equality.ts";
import { Known } from "../types/known.ts";
import { nominal, stripLiterals, upperBound, widen } from "../types/nominal.ts";
import { type Callable, isCallable, type Property, SignatureFlag, signaturesOf } from "../types/signatures.ts";
import { eraseTypeVars, gradualArgument, substitute } from "../types/substitute.ts";
import {
  anyType,
  type ClassObject,
  type Instance,
  Kind,
  type Type,
  unknownType,
  unsolvedType,
} from "../types/types.ts";
import { membersOf, unionOf } from "../types/unions.ts";
import {
  hasOpenAttribute,
  readMember,
  readOnClass,
  readOnInstance,
  readSpecialMethod,
  specialize,
} from "./attributes.ts";
import { findMember } from "./members.ts";
import { bindMethod } from "./method-binding.ts";

function target(
  type: Type,
  problem: WriteProblem | null,
  member: Member | null = null,
  keepsValue = true,
): WriteTarget {
  return { type, problem, member, keepsValue: keepsValue && problem === null };
}

/** For a protocol, a class that defines only `__getattr__` may be given any attribute that it gives. */
export function protocolWriteTarget(receiver: Type, name: string): WriteTarget {
  const found = writeTarget(receiver, name);
  return found.problem === "missing" && readMember(receiver, name) !== null ? target(unknownType, null) : found;
}

/** The receiver is no union. */
export function writeTarget(receiver: Type, name: string): WriteTarget {
  const searched = receiver.kind === Kind.TypeVar ? membersOf(upperBound(receiver))[0] : receiver;
  if (searched === undefined || searched.kind === Kind.Any || hasOpenAttribute(searched, name))
    return target(anyType, null);
  if (searched.kind === Kind.Module) {
    const found = findModuleAttribute(searched.module, name);
    const type = readMember(searched, name);
    const isFinal = found instanceof NameSymbol && hasQualifier(found, Qualifier.Final);
    const isDeclared = found instanceof NameSymbol && found.annotated !== null;
    if (type === null) return target(unknownType, "missing");
    return target(isDeclared ? type : stripLiterals(type), isFinal ? "final" : null);
  }
  if (searched.kind === Kind.ClassObject) return writeOnClass(searched, name);
  const instance = nominal(searched);
  return instance === null ? target(anyType, null) : writeOnInstance(instance, name, receiver);
}

function writeOnInstance(instance: Instance, name: string, self: Type): WriteTarget {
  const member = findMember(instance.cls, name);
  if (member === null) {
    if (instance.cls.has(ClassFlag.UnknownBase)) return target(unknownType, null);
    const hook = findMember(instance.cls, "__setattr__");
    const method = hook && hook.owner.known !== Known.Object && readOnInstance(hook, instance, self);
    if (!method) return target(unknownType, "missing");
    return target(isCallable(method) ? parameterAt(method, 1) : unknownType, null, null, false);
  }
  const held = member.onClass?.();
  if (held?.kind === Kind.Property) return writeProperty(held, member, instance, self);
  const problem = problemOf(member) ?? (member.has(MemberFlag.ClassVar) ? "class-variable" : null);
  const descriptor = held?.kind === Kind.Instance ? specialize(held, member, instance, self) : null;
  const setter =
    descriptor && findMember((held as Instance).cls, "__set__") && readSpecialMethod(descriptor, "__set__");
  const read = member.writable ?? readOnInstance(member, instance, self) ?? unknownType;
  const converted = features.acceptedBy(member);
  if (converted !== null) return target(converted, problem, member, false);
  if (!setter) return target(member.has(MemberFlag.Declared) ? read : widen(read), problem, member);
  const accepted = isCallable(setter) ? parameterAt(setter, 1) : unknownType;
  const accepts = (value: Type) => evaluator.callWithTypes(setter, [self, value]) !== null;
  return {
    ...target(accepted, problem === "class-variable" ? null : problem, member, isSameType(accepted, read)),
    accepts,
  };
}

function problemOf(member: Member): WriteProblem | null {
  return member.has(MemberFlag.Final) ? "final" : member.has(MemberFlag.ReadOnly) ? "frozen" : null;
}

function writeProperty({ setter }: Property, member: Member, instance: Instance, self: Type): WriteTarget {
  if (setter === null) return target(unknownType, "no-setter", member);
  const bound = isCallable(setter) ? bindMethod(setter, member, instance, self) : null;
  const accepted = bound === null ? unknownType : parameterAt(bound, 0);
  const keepsValue = isSameType(accepted, readOnInstance(member, instance, self) ?? unknownType);
  return {
    ...target(accepted, null, member, keepsValue),
    accepts: (value) => !bound || evaluator.callWithTypes(bound, [value]) !== null,
  };
}

/** What any overload takes at one position. */
function parameterAt(callable: Callable, index: number): Type {
  const types = signaturesOf(callable).map(({ layout, typeParams }) => {
    const type = (layout.positional[index] ?? layout.varPositional)?.type ?? unknownType;
    return substitute(type, (variable) =>
      typeParams.includes(variable) ? gradualArgument(variable, unsolvedType) : undefined,
    );
  });
  return unionOf(types);
}

function writeOnClass(receiver: ClassObject, name: string): WriteTarget {
  const instance = nominal(receiver.instance);
  if (instance === null) return target(anyType, readMember(receiver, name) === null ? "missing" : null);
  const member = findMember(instance.cls, name);
  const metaclass = nominal(classObjectOf(instance)) as Instance;
  if (member === null || member.owner.known === Known.Object) {
    const isOpen = instance.cls.has(ClassFlag.UnknownBase) || instance.cls.header.metaclass?.kind === Kind.Any;
    const onMetaclass = writeOnInstance(metaclass, name, receiver);
    if (isOpen || name === "__name__" || name === "__qualname__" || member !== null) return target(unknownType, null);
    return onMetaclass;
  }
  const held = member.writable ?? member.type;
  const type = isCallable(held) ? readOnClass(member, instance, receiver.instance, { isBare: false }) : null;
  const stored = type ?? specialize(held, member, instance, receiver.instance);
  const isFinal = member.has(MemberFlag.Final);
  if (held.kind === Kind.Property) {
    const isOfClass = held.setter?.kind === Kind.Signature && held.setter.has(SignatureFlag.ClassMethod);
    return isOfClass
      ? writeProperty(held, member, instance, receiver.instance)
      : target(unknownType, null, member, false);
  }
  return target(isCallable(stored) ? eraseTypeVars(stored) : widen(stored), isFinal ? "final" : null, member);
}
