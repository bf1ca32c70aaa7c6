import { moduleAttribute } from "../declarations/module-attributes.ts";
import { type Member, MemberFlag } from "../program/member.ts";
import { TypeMemo } from "../program/memo.ts";
import { profile } from "../program/program.ts";
import { evaluator, features } from "../program/wiring.ts";
import { ClassFlag } from "../types/classes.ts";
import { classObjectOf, strLiteral } from "../types/construct.ts";
import { Known } from "../types/known.ts";
import { nominal, upcast, upperBound, widen } from "../types/nominal.ts";
import type { Signature } from "../types/signatures.ts";
import { isCallable, type Property, SignatureFlag, signaturesOf } from "../types/signatures.ts";
import { substitute } from "../types/substitute.ts";
import {
  anyClassArgument,
  ClassForm,
  type ClassObject,
  type Instance,
  Kind,
  Trait,
  type Type,
  type TypeVar,
  unknownType,
} from "../types/types.ts";
import { isNone, membersOf, readEach, unalias, union, unionOf } from "../types/unions.ts";
import { noneType, stdInstance } from "../types/universe.ts";
import { recipeOf } from "../types/wrapped-generics.ts";
import { findMember } from "./members.ts";
import { bindMethod, unboundMethod } from "./method-binding.ts";

const attributeReads = new TypeMemo<Type, string, Type | null>();
const specialReads = new TypeMemo<Type, string, Type | null>();

const readAsAttribute = (receiver: Type, name: string) => read(receiver, name, receiver, false);
const readAsSpecial = (receiver: Type, name: string) => read(receiver, name, receiver, true);

/** The type of `receiver.name`. Null if the receiver, or any member of a union, has no such attribute. */
export function readMember(receiver: Type, name: string): Type | null {
  return receiver.kind === Kind.Any ? receiver : attributeReads.getOrCompute(receiver, name, readAsAttribute);
}

/** A method as an operator finds it: on the receiver's class, and without `__getattr__`. */
export function readSpecialMethod(receiver: Type, name: string): Type | null {
  return receiver.kind === Kind.Any ? receiver : specialReads.getOrCompute(receiver, name, readAsSpecial);
}

/** `self` is the value that methods are bound to, which for a type variable is not the type that is searched. */
function read(receiver: Type, name: string, self: Type, isSpecial: boolean): Type | null {
  switch (receiver.kind) {
    case Kind.Any:
    case Kind.Never:
      return receiver;
    case Kind.Union:
    case Kind.AliasRef:
      return readEach(receiver, (member) => (isSpecial ? readSpecialMethod : readMember)(member, name));
    case Kind.TypeVar:
      return readEach(upperBound(receiver), (bound) => read(bound, name, selfWithin(receiver, bound), isSpecial));
    case Kind.Module: {
      const attribute = isSpecial ? null : moduleAttribute(receiver.module, name);
      return attribute ?? readOfInstance(nominal(receiver) as Instance, name, self, true);
    }
    case Kind.Signature:
    case Kind.Overloaded:
      if (name === "__call__") return receiver;
      if (!isSpecial && hasOpenAttribute(receiver, name)) return unknownType;
      if (
        !profile.functionsAreFunctionTypes &&
        !signaturesOf(receiver)[0].has(SignatureFlag.Cached | SignatureFlag.Dispatching)
      )
        return readOfInstance(stdInstance(Known.BuiltinFunction), name, self, isSpecial);
      break;
    case Kind.Property:
      if (name === "fget") return receiver.getter;
      if (name === "fset" && receiver.setter !== null) return receiver.setter;
      break;
    case Kind.ClassObject:
      return readOfClass(receiver, name, isSpecial);
  }
  return features.attributeOf(receiver, name) ?? readOfInstance(nominal(receiver) as Instance, name, self, isSpecial);
}

function selfWithin(variable: TypeVar, bound: Type): Type {
  if (variable.component !== null || variable.info.constraints().length > 0) return bound;
  return upperBound(variable) === bound ? variable : variable.withBound(bound);
}

export function hasOpenAttribute(receiver: Type, name: string): boolean {
  const isOpen = receiver.kind === Kind.Signature && receiver.has(SignatureFlag.OpenAttributes);
  return isOpen && findMember((nominal(receiver) as Instance).cls, name) === null;
}

function readOfInstance(instance: Instance, name: string, self: Type, isSpecial: boolean): Type | null {
  const { cls } = instance;
  const member = findMember(cls, name);
  const isOpen = cls.has(ClassFlag.UnknownBase);
  if (member !== null && !(isOpen && member.owner.known === Known.Object && name !== "__class__")) {
    return readOnInstance(member, instance, self);
  }
  if (isOpen) return unknownType;
  return isSpecial ? null : (readThroughHook(instance, name, self) ?? readMetaclassVariable(instance, name));
}

/** A metaclass's variables are those of its classes, whose instances see them. */
function readMetaclassVariable({ cls }: Instance, name: string): Type | null {
  const { metaclass } = cls.header;
  if (!profile.metaclassVariablesReachInstances || metaclass?.kind !== Kind.Instance) return null;
  const member = findMember(metaclass.cls, name);
  const isOwn = member?.declaration?.isVariable && member.owner.module.location.origin !== "stdlib";
  return isOwn ? readOnInstance(member, metaclass, metaclass) : null;
}

function readThroughHook(instance: Instance, name: string, self: Type): Type | null {
  for (const hookName of ["__getattribute__", "__getattr__"]) {
    const hook = findMember(instance.cls, hookName);
    if (hook === null || hook.owner.known === Known.Object) continue;
    const method = readOnInstance(hook, instance, self);
    // What an unannotated hook's body returns is no guide to any one attribute.
    if (method?.kind === Kind.Signature && typeof method.returns === "function") return unknownType;
    const type = method && evaluator.callWithTypes(method, [strLiteral(name)]);
    if (type !== null) return type;
  }
  return null;
}

/** Puts an instance's type arguments, and `self` for `Self`, into the type of a member. */
export function specialize(type: Type, member: Member, instance: Instance, self: Type): Type {
  if ((type.traits & Trait.TypeVars) === 0) return type;
  const recipe = type.kind === Kind.Signature && type.paramSpec !== null ? recipeOf(instance) : null;
  if (recipe !== null) {
    const generic = specialize(type, member, recipe.returnType as Instance, self) as Signature;
    return generic.with({ typeParams: [...generic.typeParams, ...recipe.typeParams] });
  }
  const { owner } = member;
  const parameters = owner.typeParams;
  const args = parameters.length > 0 ? (upcast(instance, owner)?.args ?? []) : [];
  return substitute(type, (variable) =>
    variable.info.selfOf === owner ? selfValue(self) : args[parameters.indexOf(variable)],
  );
}

function selfValue(self: Type): Type {
  if (self.kind === Kind.Literal || self.kind === Kind.LiteralString) return nominal(self) as Instance;
  return self.kind === Kind.ClassObject ? widen(self) : self;
}

export function readOnInstance(member: Member, instance: Instance, self: Type): Type | null {
  const stored = member.onInstance && specialize(member.onInstance(), member, instance, self);
  if (member.onClass === null) return stored;
  const held = readEach(member.onClass(), (value) => {
    if (isCallable(value) && member.has(MemberFlag.Binds)) return bindMethod(value, member, instance, self);
    if (value.kind === Kind.Property) return readProperty(value, member, instance, self);
    return throughDescriptor(specialize(value, member, instance, self), self, classOfValue(self));
  });
  // A descriptor that only watches assignments leaves reading to the instance.
  if (
    stored !== null &&
    held?.kind === Kind.Instance &&
    isDataDescriptor(held) &&
    findMember(held.cls, "__get__") === null
  )
    return stored;
  // Assigning through a data descriptor does not change what it gives.
  const isDescribed = stored !== null && membersOf(member.onClass()).some(isDataDescriptor);
  return held === null || stored === null || isDescribed ? held : union(held, stored);
}

function isDataDescriptor(type: Type): boolean {
  return type.kind === Kind.Property || (type.kind === Kind.Instance && findMember(type.cls, "__set__") !== null);
}

function readProperty({ getter }: Property, member: Member, instance: Instance, self: Type): Type | null {
  if (!isCallable(getter))
    return getter.kind === Kind.Any ? getter : (evaluator.callWithTypes(getter, [self]) ?? unknownType);
  const bound = bindMethod(getter, member, instance, self);
  return bound?.kind === Kind.Signature && bound.typeParams.length === 0
    ? bound.returnType
    : bound && evaluator.callWithTypes(bound, []);
}

function throughDescriptor(value: Type, object: Type, owner: Type): Type | null {
  if (value.kind !== Kind.Instance || findMember(value.cls, "__get__") === null) return value;
  const getter = readSpecialMethod(value, "__get__");
  // An unannotated `__get__` returns the descriptor itself on some paths, which is no guide.
  if (getter === null || (getter.kind === Kind.Signature && typeof getter.returns === "function")) return unknownType;
  // Many a `__get__` is annotated for instances alone, though it copes with None.
  return (
    evaluator.callWithTypes(getter, [object, owner]) ??
    (isNone(object) ? evaluator.callWithTypes(getter, [unknownType, owner]) : null)
  );
}

/** The type of `type(value)`. */
export function classOfValue(value: Type): Type {
  if (value.kind === Kind.Instance || value.kind === Kind.TypeVar || value.kind === Kind.Any)
    return classObjectOf(value);
  if (value.kind === Kind.Union) return unionOf(value.members.map(classOfValue));
  return classObjectOf(value.kind === Kind.Tuple ? widen(value) : (nominal(value) ?? unalias(value)));
}

function readOfClass(receiver: ClassObject, name: string, isSpecial: boolean): Type | null {
  const self = unalias(receiver.instance);
  if (self.kind === Kind.Any) {
    const onType = isSpecial ? null : readOfInstance(stdInstance(Known.Type), name, receiver, true);
    return onType ?? (isSpecial || self !== anyClassArgument || profile.bareTypeIsOpen ? self : null);
  }
  if (name === "__call__" && isSpecial) return evaluator.asCallable(receiver);
  return readEach(self.kind === Kind.TypeVar ? upperBound(self) : self, (bound) => {
    const instance = nominal(bound);
    if (instance === null) return unknownType;
    const metaclass = nominal(classObjectOf(instance)) as Instance;
    const onMetaclass = findMember(metaclass.cls, name);
    const own = isSpecial ? null : findMember(instance.cls, name);
    const isOpen = instance.cls.has(ClassFlag.UnknownBase) || instance.cls.header.metaclass?.kind === Kind.Any;
    if (own !== null && !(onMetaclass !== null && metaclassWins(onMetaclass, own))) {
      if (instance.cls.has(ClassFlag.UnknownBase) && own.owner.known === Known.Object) return unknownType;
      const feature = features.attributeOf(receiver, name);
      const isBare = (receiver.form & ClassForm.Bare) !== 0;
      return (
        feature ?? readOnClass(own, instance, self.kind === Kind.TypeVar ? selfWithin(self, bound) : bound, { isBare })
      );
    }
    if (isOpen && onMetaclass === null) return unknownType;
    return readOfInstance(metaclass, name, receiver, isSpecial);
  });
}

/** A data descriptor of the metaclass comes before the class's own members. */
function metaclassWins(onMetaclass: Member, own: Member): boolean {
  if (onMetaclass.owner === own.owner) return own.type.kind === Kind.Property;
  if (onMetaclass.owner.known === Known.Type && !onMetaclass.has(MemberFlag.Method)) {
    return own.name !== "__doc__" || own.owner.known === Known.Object;
  }
  return !own.has(MemberFlag.HasClassValue | MemberFlag.ClassVar) || onMetaclass.onClass?.().kind === Kind.Property;
}

export function readOnClass(
  member: Member,
  instance: Instance,
  self: Type,
  { isBare }: { isBare: boolean },
): Type | null {
  const stored = member.onInstance && specialize(member.onInstance(), member, instance, self);
  if (member.onClass === null) return stored;
  const held = readEach(member.onClass(), (value) => {
    if (isCallable(value)) return unboundMethod(value, member, instance, self, isBare);
    const isOfClass = value.kind === Kind.Property && value.getter.kind === Kind.Signature;
    if (isOfClass && value.getter.has(SignatureFlag.ClassMethod)) return readProperty(value, member, instance, self);
    return throughDescriptor(specialize(value, member, instance, self), noneType(), classObjectOf(self));
  });
  // `cls.name = value` is recorded with the instance's assignments.
  return held !== null && stored !== null && held === noneType() ? union(held, stored) : held;
}

/** What a protocol asks of `source`, which takes the place of `Self`. */
export function readProtocolMember(protocol: Instance, member: Member, source: Type): Type | null {
  const exact = constrainsSelf(member) ? readOnInstance(member, protocol, protocol) : null;
  return exact ?? readOnInstance(member, protocol, source) ?? readOnInstance(member, protocol, unknownType);
}

/** Binding `self: Flow[list[T]]` to the source would meet the comparison that is under way, and leave `T` unsolved. */
function constrainsSelf(member: Member): boolean {
  const method = member.has(MemberFlag.Method) ? member.onClass?.() : undefined;
  const namesOwner = (type?: Type) => type?.kind === Kind.Instance && type.cls === member.owner;
  return (
    !!method && isCallable(method) && signaturesOf(method).some(({ parameters }) => namesOwner(parameters[0]?.type))
  );
}
