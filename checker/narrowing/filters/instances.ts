/** Narrowing a type to the instances of some classes, as `isinstance`, class patterns and `TypeIs` do. */

import { asCallable } from "../../calls/constructors.ts";
import { findMember } from "../../members/members.ts";
import { profile } from "../../program/program.ts";
import { isTypedDict } from "../../program/typed-dict-shapes.ts";
import { isAssignable, isSubtype, literalsOf } from "../../relations/assign.ts";
import { protocolMembers } from "../../relations/protocols.ts";
import { Solver } from "../../relations/solver.ts";
import { ClassFlag, type ClassInfo } from "../../types/classes.ts";
import { classObjectOf } from "../../types/construct.ts";
import { Known } from "../../types/known.ts";
import {
  asTuple,
  concrete,
  erasedInstance,
  isObject,
  nominal,
  normalInstance,
  openInstance,
} from "../../types/nominal.ts";
import { isCallable } from "../../types/signatures.ts";
import { gradualArgument } from "../../types/substitute.ts";
import { anyType, type Instance, Kind, Trait, type Type } from "../../types/types.ts";
import { isNone, mapUnion, membersOf, unionOf } from "../../types/unions.ts";
import { stdClass } from "../../types/universe.ts";
import { callableAs, haveConflictingMethods, intersect } from "./intersections.ts";
import { freshen, narrowMembers, narrowValues } from "./type-parts.ts";

/** One of the types that a test looks for. */
export interface Sought {
  /** No union. A class's arguments are Unknown, unless a `TypeIs` gives them. */
  readonly type: Type;
  /** False where the test may be for just a subclass, so that its failure rules nothing out. */
  readonly isCertain: boolean;
}

export function anyInstanceOf(cls: ClassInfo): Type {
  return normalInstance(cls, erasedInstance(cls).args);
}

export function narrowToInstances(type: Type, sought: readonly Sought[], holds: boolean): Type {
  if (!holds) return narrowMembers(type, (member) => partOutside(member, sought));
  const each = (part: (member: Type, wanted: Type) => Type | null) =>
    narrowMembers(type, (member) => unionOf(sought.flatMap((one) => part(member, one.type) ?? [])));
  const related = each(partInside);
  return related.kind === Kind.Never ? each(commonSubclass) : related;
}

function partOutside(member: Type, sought: readonly Sought[]): Type | null {
  const isOutside = (part: Type) => !sought.some(({ type, isCertain }) => isCertain && isInside(part, type));
  const seeksValues = sought.some(({ type }) => type.kind === Kind.Literal);
  return seeksValues ? narrowValues(member, isOutside) : isOutside(member) ? member : null;
}

/** Whether every value of a type passes. This is assignability without its allowances for Any and for numbers. */
export function isInside(member: Type, wanted: Type): boolean {
  if (member.kind === Kind.Any || wanted.kind === Kind.Any) return false;
  if (member === wanted || isObject(wanted)) return true;
  const own = nominal(member);
  if (own === null) return false;
  if (member.kind === Kind.ClassObject && member.instance.kind === Kind.Any && wanted.kind === Kind.Instance) {
    return own.cls.derivesFrom(wanted.cls);
  }
  if (isCallable(wanted)) return !own.cls.has(ClassFlag.UnknownBase) && !isNone(member) && isAssignable(member, wanted);
  if (wanted.kind !== Kind.Instance && wanted.kind !== Kind.Tuple) return !isNone(member) && isSubtype(member, wanted);
  const { cls } = nominal(wanted) as Instance;
  if (isTypedDict(member) && stdClass(Known.Dict).derivesFrom(cls) && wanted.traits & Trait.Any) return true;
  // A callable's type does not say what kind of object it is.
  if (isCallable(member) && !cls.has(ClassFlag.Protocol)) return false;
  if (own.cls.derivesFrom(cls)) return wanted === anyInstanceOf(cls) || isSubtype(member, wanted);
  const isStructural = cls.has(ClassFlag.Protocol | ClassFlag.TypedDict) && !own.cls.has(ClassFlag.UnknownBase);
  return isStructural && isAssignable(member, wanted) && !reliesOnHook(member, cls);
}

/** `isinstance` does not ask `__getattr__` for a protocol's members. */
function reliesOnHook(member: Type, protocol: ClassInfo): boolean {
  if (member.kind !== Kind.Instance || findMember(member.cls, "__getattr__") === null) return false;
  return protocolMembers(protocol).some(({ name }) => findMember(member.cls, name) === null);
}

function partInside(member: Type, wanted: Type): Type | null {
  if (isObject(wanted)) return member;
  if (member.kind === Kind.Any || wanted.kind === Kind.Any) return wanted;
  if (isInside(member, wanted) || isRegisteredNumber(member, wanted)) return member;
  if (wanted.kind === Kind.TypeVar) {
    return membersOf(concrete(wanted)).some((bound) => partInside(member, bound)) ? wanted : null;
  }
  if (isNone(member) || (isNone(wanted) && !isObject(member) && !nominal(member)?.cls.has(ClassFlag.Protocol)))
    return null;
  if (wanted.kind === Kind.Literal)
    return isAssignable(wanted, member) ? (literalsOf(member) ? freshen(wanted) : wanted) : null;
  const [own, other] = [nominal(member), nominal(wanted)];
  if (own === null || other === null) return null;
  if (member.kind === Kind.ClassObject && wanted.kind !== Kind.ClassObject) {
    if (member.instance.kind === Kind.Any && other.cls.has(ClassFlag.Metaclass)) return wanted;
    return other.cls.derivesFrom(own.cls) || (other.cls.has(ClassFlag.Protocol) && isAssignable(member, wanted))
      ? member
      : null;
  }
  if (isCallable(member) && wanted.kind === Kind.Instance) {
    if (other.cls.known === Known.FunctionType) return profile.functionsAreFunctionTypes ? member : wanted;
    if (other.cls.known === Known.BuiltinFunction) return member;
    return asCallable(wanted) === null ? null : wanted;
  }
  const items = member.kind === Kind.Tuple && wanted.kind === Kind.Instance ? asTuple(wanted) : null;
  if (items !== null && !isAssignable(items, member)) return null;
  const isSubclass = member.kind !== Kind.Literal && other.cls !== own.cls && other.cls.derivesFrom(own.cls);
  const isOpen = (wanted.traits & Trait.Any) !== 0;
  if (isAssignable(wanted, member) || (isSubclass && isOpen))
    return isOpen && profile.classTestsKeepArguments ? withArgumentsFrom(wanted, member) : wanted;
  // A value of unknown ancestry may be an instance of anything.
  return own.cls.has(ClassFlag.UnknownBase) ? (intersect(member, wanted) ?? wanted) : null;
}

/** The built-in numbers that each class of `numbers` has registered as its own, of which the stubs say nothing. */
const registeredNumbers = new Map<Known | null, readonly Known[]>([
  [Known.Integral, [Known.Int]],
  [Known.Rational, [Known.Int]],
  [Known.Real, [Known.Int, Known.Float]],
  [Known.Number, [Known.Int, Known.Float, Known.Complex]],
]);

function isRegisteredNumber(member: Type, wanted: Type): boolean {
  const registered = wanted.kind === Kind.Instance ? registeredNumbers.get(wanted.cls.known) : undefined;
  return registered?.some((known) => nominal(member)?.cls.derivesFromKnown(known)) ?? false;
}

/** A `Sequence[int]` that is a `list` is a `list[int]`. */
export function withArgumentsFrom(subclass: Type, known: Type): Type {
  const cls = nominal(subclass)?.cls;
  if (cls === undefined || known.kind !== Kind.Instance || known.args.length === 0) return subclass;
  const isOpen =
    subclass.kind === Kind.Tuple
      ? subclass.items.length === 1 && subclass.variadic === 0
      : subclass.kind === Kind.Instance;
  if (!isOpen || !nominal(subclass)?.args.every((argument) => argument.traits & Trait.Any)) return subclass;
  const { instance, variables } = openInstance(cls.ownInstance);
  const solver = new Solver(variables);
  if (!isAssignable(instance, known, solver)) return subclass;
  const solved = solver.apply(instance, (variable) =>
    gradualArgument(variable, nominal(subclass)?.args.includes(anyType) ? anyType : undefined),
  );
  return solved.kind === Kind.Instance ? normalInstance(cls, solved.args) : subclass;
}

/** For when no member is related to what is sought. */
function commonSubclass(member: Type, wanted: Type): Type | null {
  if (member.kind === Kind.ClassObject && wanted.kind === Kind.ClassObject) {
    const instance = commonSubclass(member.instance, wanted.instance);
    return instance && classObjectOf(instance);
  }
  const [own, other] = [nominal(member)?.cls, nominal(wanted)?.cls];
  if (own === undefined || other === undefined) return null;
  if (isCallable(member)) return other.has(ClassFlag.Final) ? null : (callableAs(wanted, member) ?? wanted);
  if (member.kind === Kind.ClassObject && member.instance.kind === Kind.Any && !other.has(ClassFlag.Protocol))
    return intersect(own.ownInstance, wanted);
  if (isCallable(wanted) || wanted.kind === Kind.TypeVar) return own.has(ClassFlag.Final) ? null : wanted;
  if (member.kind === Kind.ClassObject || member.kind === Kind.Form || member.kind === Kind.Module) {
    return other.has(ClassFlag.Protocol) || member.kind === Kind.Form ? wanted : null;
  }
  if (member.kind === Kind.Literal || wanted.kind === Kind.Literal) return null;
  // Only their type arguments differ, which an empty container would satisfy both of.
  if (own.derivesFrom(other)) return own === other ? null : member;
  if (other.derivesFrom(own)) return wanted;
  return profile.conflictingMethodsRuleOutSubclass && haveConflictingMethods(member, wanted)
    ? null
    : intersect(member, wanted);
}

/** `issubclass`. */
export function narrowToSubclasses(type: Type, sought: readonly Sought[], holds: boolean): Type {
  const narrow = (member: Type, isLastResort: boolean): Type | null => {
    if (member.kind === Kind.ClassObject) {
      const isRelated = (part: Type) => sought.some((one) => partInside(part, one.type));
      if (holds && !isLastResort && !membersOf(concrete(member.instance)).some(isRelated)) return null;
      const instance = narrowToInstances(member.instance, sought, holds);
      return instance === member.instance ? member : classObjectOf(instance);
    }
    if (!holds) return member;
    const cls = nominal(member)?.cls;
    const mayBeClass =
      cls === undefined || isObject(member) || isCallable(member) || cls.has(ClassFlag.Metaclass | ClassFlag.Protocol);
    if (mayBeClass && sought.every((one) => one.type.kind === Kind.Any || isObject(one.type))) return member;
    return mayBeClass || isLastResort ? classObjectOf(unionOf(sought.map((one) => one.type))) : null;
  };
  const narrowed = narrowMembers(type, (member) => narrow(member, false));
  return narrowed.kind === Kind.Never && holds ? narrowMembers(type, (member) => narrow(member, true)) : narrowed;
}

/** `type(x) is C`. */
export function narrowToExactClass(type: Type, classes: Type, holds: boolean): Type {
  const options = membersOf(classes);
  const named = options.flatMap((option) => (option.kind === Kind.ClassObject ? [option.instance] : []));
  if (named.length < options.length || named.some((instance) => instance.kind === Kind.Any)) return type;
  if (!holds) {
    const cls = named.length === 1 ? nominal(named[0])?.cls : undefined;
    if (!cls?.has(ClassFlag.Final)) return type;
    return narrowMembers(type, (member) => (!isCallable(member) && nominal(member)?.cls === cls ? null : member));
  }
  const isExact = options.every((option) => option.traits & Trait.Fresh);
  return narrowMembers(type, (member) =>
    mapUnion(unionOf(named), (instance) => {
      const cls = nominal(instance)?.cls;
      if (cls === undefined && instance.kind !== Kind.TypeVar) return member;
      if (!isExact && member.kind === Kind.Any) return member;
      if (instance.kind === Kind.TypeVar) return partInside(member, instance);
      if (cls === undefined) return member;
      const part = partInside(member, anyInstanceOf(cls));
      const own =
        member.kind === Kind.Instance && !member.cls.has(ClassFlag.TypedDict | ClassFlag.NewType) ? member.cls : cls;
      return isExact && own !== cls && own.derivesFrom(cls) ? null : part;
    }),
  );
}

/** Whether a value of the type can be called, as far as its class says. */
export function isCallableValue(member: Type): boolean {
  if (isCallable(member) || member.kind === Kind.ClassObject) return true;
  const cls = nominal(member)?.cls;
  return cls !== undefined && findMember(cls, "__call__") !== null;
}
