/** How a type is seen as an instance of some class. */
import type { ClassInfo } from "./classes.ts";
import { asArgument } from "./classes.ts";
import { classObjectOf, instanceOf, repeatedTuple, tupleOf } from "./construct.ts";
import { isSameType } from "./equality.ts";
import { Known } from "./known.ts";
import { SignatureFlag } from "./signatures.ts";
import { applyArguments, gradualArgument, withDefaults } from "./substitute.ts";
import { ClassForm, type Instance, Kind, Trait, type Tuple, type Type, TypeVar, unknownType } from "./types.ts";
import { mapUnion, unionOf } from "./unions.ts";
import { boolType, objectType, stdInstance, strType } from "./universe.ts";

/** What every value of a type variable is. */
export function upperBound(variable: TypeVar): Type {
  if (variable.narrowedBound !== null) return variable.narrowedBound;
  if (variable.component === "args") return repeatedTuple(objectType());
  if (variable.component === "kwargs") return stdInstance(Known.Dict, strType(), objectType());
  const constraints = variable.info.constraints();
  return constraints.length > 0 ? unionOf(constraints) : (variable.info.bound() ?? objectType());
}

/** Replaces type variables at the top of a type by their bounds. */
export function concrete(type: Type): Type {
  if ((type.traits & (Trait.TypeVars | Trait.Alias)) === 0) return type;
  return mapUnion(type, (member) => {
    if (member.kind === Kind.TypeVar) return upperBound(member);
    const isOfVariable = member.kind === Kind.ClassObject && member.instance.kind === Kind.TypeVar;
    return isOfVariable ? classObjectOf(concrete(member.instance)) : member;
  });
}

/** The instance whose members a value has. Null for Any, Never and unions. */
export function nominal(type: Type): Instance | null {
  switch (type.kind) {
    case Kind.Instance:
      return type;
    case Kind.Literal:
    case Kind.Property:
      return type.instance;
    case Kind.LiteralString:
      return strType();
    case Kind.Tuple:
      type.fallback ??= stdInstance(Known.Tuple, tupleItemType(type));
      return type.fallback;
    case Kind.Guard:
      return boolType();
    case Kind.Form:
      return type.runtime === null ? objectType() : nominal(type.runtime);
    case Kind.Module:
      return stdInstance(Known.ModuleType);
    case Kind.Signature:
      if (type.has(SignatureFlag.Cached)) return stdInstance(Known.CachedFunction, type.returnType);
      if (type.has(SignatureFlag.Dispatching)) return stdInstance(Known.DispatchingFunction, type.returnType);
      return stdInstance(type.has(SignatureFlag.Bound) ? Known.MethodType : Known.FunctionType);
    case Kind.Overloaded:
      return nominal(type.signatures[0]);
    case Kind.ClassObject: {
      const metaclass = nominal(type.instance)?.cls.header.metaclass;
      return metaclass?.kind === Kind.Instance ? metaclass : stdInstance(Known.Type);
    }
    case Kind.TypeVar:
      return nominal(upperBound(type));
    default:
      return null;
  }
}

export function tupleItemType(tuple: Tuple): Type {
  return unionOf(tuple.items);
}

/** The instance as its ancestor sees it, or null if that class is no ancestor. */
export function upcast(instance: Instance, ancestor: ClassInfo): Instance | null {
  if (instance.cls === ancestor) return instance;
  const declared = instance.cls.header.ancestors.get(ancestor);
  if (declared === undefined) return null;
  return applyArguments(declared, instance.cls.typeParams, instance.args) as Instance;
}

/** The items of a tuple, or of an instance of a class that derives from one. */
export function asTuple(type: Type): Tuple | null {
  if (type.kind === Kind.Tuple) return type;
  if (type.kind === Kind.TypeVar) return type.component === null ? asTuple(upperBound(type)) : null;
  if (type.kind !== Kind.Instance) return null;
  if (type.cls.known === Known.Tuple) return repeatedTuple(type.args[0] ?? unknownType);
  const base = type.cls.header.tupleBase;
  return base && (applyArguments(base, type.cls.typeParams, type.args) as Tuple);
}

/** An instance, in the form that tuples and class objects take where the class is `tuple` or `type`. */
export function normalInstance(cls: ClassInfo, args: readonly Type[]): Type {
  return cls.known === Known.Tuple ? repeatedTuple(args[0] ?? unknownType) : instanceOf(cls, args);
}

/** What the bare name of a class means in an annotation. */
export function defaultInstance(cls: ClassInfo): Type {
  return normalInstance(cls, withDefaults(cls.typeParams, []));
}

/** An instance with Unknown for every argument, defaults notwithstanding. */
export function erasedInstance(cls: ClassInfo): Instance {
  return instanceOf(
    cls,
    cls.typeParams.map((parameter) => gradualArgument(parameter)),
  );
}

/** What is certain of a value that has one of several types, if they differ only in their arguments. */
export function erasedIfOneClass(types: readonly Type[]): Instance | null {
  const [first] = types;
  if (first?.kind !== Kind.Instance || !types.every((type) => type.kind === Kind.Instance && type.cls === first.cls))
    return null;
  const isShared = (argument: Type, index: number) =>
    types.every((type) => isSameType((type as Instance).args[index], argument));
  return instanceOf(
    first.cls,
    first.args.map((argument, index) =>
      isShared(argument, index) ? argument : gradualArgument(first.cls.typeParams[index]),
    ),
  );
}

/** The value of a class's name. */
export function classValue(cls: ClassInfo): Type {
  return classObjectOf(defaultInstance(cls), ClassForm.Exact | (cls.typeParams.length > 0 ? ClassForm.Bare : 0));
}

export function isKnownInstance(type: Type, known: Known): boolean {
  return type.kind === Kind.Instance && type.cls.known === known;
}

export function isObject(type: Type): boolean {
  return isKnownInstance(type, Known.Object);
}

/** The type that a value has once it is stored somewhere undeclared. */
export function widen(type: Type): Type {
  if ((type.traits & Trait.Fresh) === 0) return type;
  switch (type.kind) {
    case Kind.Literal:
      return type.instance;
    case Kind.LiteralString:
      return strType();
    case Kind.Union:
      return mapUnion(type, widen);
    case Kind.Tuple:
      return tupleOf(type.items.map(widen), type.variadic);
    case Kind.ClassObject:
      return classObjectOf(type.instance, type.form & ~ClassForm.Exact);
    default:
      return type;
  }
}

/** Like `widen`, for declared literals too. */
export function stripLiterals(type: Type): Type {
  return mapUnion(widen(type), (member) => {
    if (member.kind === Kind.Literal) return member.instance;
    return member.kind === Kind.LiteralString ? strType() : member.kind === Kind.Guard ? boolType() : member;
  });
}

/** Makes fresh literals regular, so that they stay. */
export function settleLiterals(type: Type): Type {
  if ((type.traits & Trait.Fresh) === 0) return type;
  if (type.kind === Kind.Literal) return type.regular;
  if (type.kind === Kind.Tuple) return tupleOf(type.items.map(settleLiterals), type.variadic);
  return type.kind === Kind.Union ? mapUnion(type, settleLiterals) : widen(type);
}

export function stringValue(type: Type): string | null {
  const isString = type.kind === Kind.Literal && type.instance.cls.known === Known.Str;
  return isString ? String(type.value) : null;
}

export function integerValue(type: Type): number | null {
  if (type.kind !== Kind.Literal || typeof type.value === "string") return null;
  return Number(type.value);
}

/** Returning it hands the operation to the other operand, whatever the declared type. */
export function isNotImplemented(type: Type): boolean {
  return isKnownInstance(type, Known.NotImplementedType);
}

/** A generic class's own instance with fresh variables, for a call to solve. */
export function openInstance(instance: Instance): { instance: Instance; variables: TypeVar[] } {
  const variables = instance.cls.typeParams.map((parameter) => new TypeVar(parameter.info));
  return { instance: instanceOf(instance.cls, variables.map(asArgument)), variables };
}
