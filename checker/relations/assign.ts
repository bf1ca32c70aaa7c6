/** Assignability: whether a value of the source type may be used where the target type is expected. */

import { profile } from "../program/program.ts";
import { Leniency, relation } from "../program/relation-state.ts";
import { evaluator, features } from "../program/wiring.ts";
import { ClassFlag } from "../types/classes.ts";
import { boolLiteral, instanceOf, tupleOf } from "../types/construct.ts";
import { isSameType } from "../types/equality.ts";
import { Known } from "../types/known.ts";
import { asTuple, erasedInstance, isKnownInstance, isObject, nominal, upcast, upperBound } from "../types/nominal.ts";
import { isCallable, signaturesOf } from "../types/signatures.ts";
import { collectTypeVars, gradualArgument, weightOf } from "../types/substitute.ts";
import {
  anyType,
  ClassForm,
  type ClassObject,
  type Form,
  type Instance,
  Kind,
  Trait,
  type Type,
  type TypeVar,
  type Union,
  unsolvedType,
  Variance,
} from "../types/types.ts";
import { isNone, membersOf, unalias, unionOf } from "../types/unions.ts";
import { work } from "../types/work.ts";
import { assignCallable, assignParameterLists } from "./callables.ts";
import { assignToProtocol } from "./protocols.ts";
import type { Solver } from "./solver.ts";
import { assignTuple } from "./tuples.ts";
import { assignTypedDict } from "./typed-dicts.ts";
import { varianceOf } from "./variance.ts";

/** Only types that grow as they recurse get this deep, and they have agreed all the way down. */
const depthLimit = 120;
/** A tuple of unions is tried as a union of tuples only while that stays small. */
const tupleExpansionLimit = 64;

/** Finding the members that others cover is quadratic, and a long union gains little from it. */
const simplifiedUnionLimit = 8;

/** With a solver, the variables that it owns gain bounds, on either side. */
export function isAssignable(source: Type, target: Type, solver: Solver | null = null): boolean {
  if (source === target) return true;
  const state = relation;
  if (state.depth > depthLimit) {
    // What rests on this is not remembered, or a verdict would depend on how deep its first asker stood.
    state.reliedOn = -1;
    return true;
  }
  work.steps++;
  state.depth++;
  const traits = source.traits | target.traits;
  const active = traits & Trait.TypeVars ? solver : null;
  const result = traits & Trait.Alias ? assignAliases(source, target, active) : assign(source, target, active);
  state.depth--;
  return result;
}

/** Assignable whatever each Any in the source stands for. */
export function isSubtype(source: Type, target: Type, solver: Solver | null = null): boolean {
  const state = relation;
  const { leniency } = state;
  state.leniency = Leniency.StrictAny;
  const result = isAssignable(source, target, solver);
  state.leniency = leniency;
  return result;
}

/** For a contravariant position, where the source is the side that was declared and its Any is meant. */
export function isAssignableBack(declared: Type, given: Type, solver: Solver | null): boolean {
  const state = relation;
  const { leniency } = state;
  state.leniency &= ~Leniency.StrictAny;
  const result = isAssignable(declared, given, solver);
  state.leniency = leniency;
  return result;
}

/** Assignable both ways, as an invariant argument must be. */
export function isEquivalent(source: Type, target: Type, solver: Solver | null = null): boolean {
  if (source === target) return true;
  if (solver !== null) {
    if (target.kind === Kind.TypeVar && solver.owns(target)) return solver.equate(target, source);
    if (source.kind === Kind.TypeVar && solver.owns(source)) return solver.equate(source, target);
  }
  if (target.kind === Kind.Any) return isAssignable(source, target, solver);
  // Going down both sides together keeps nested invariant arguments linear.
  if (source.kind === Kind.Instance && target.kind === Kind.Instance && source.cls === target.cls) {
    return source.args.every((argument, index) =>
      assignArgument(argument, target.args[index], target.cls.typeParams[index], Variance.Invariant, solver),
    );
  }
  if (!isAssignable(source, target, solver)) return false;
  const isGradual = (type: Type) => type.kind === Kind.Tuple && type.items[type.variadic]?.kind === Kind.Any;
  if (
    profile.fixedTupleMatchesUnbounded &&
    source.kind === Kind.Tuple &&
    target.kind === Kind.Tuple &&
    target.variadic >= 0
  ) {
    if (source.items.every((item) => isEquivalent(item, target.items[target.variadic], solver))) return true;
  }
  if (isGradual(source) || isSameType(source, target) || isAssignableBack(target, source, solver)) return true;
  // `Any | None` is written where anything may stand.
  return (
    target.kind === Kind.Union && target.members.includes(anyType) && (relation.leniency & Leniency.StrictAny) === 0
  );
}

/** Like `isAssignable`, but a failure leaves the solver as it was. */
export function tryAssign(source: Type, target: Type, solver: Solver | null): boolean {
  if (solver === null || ((source.traits | target.traits) & Trait.TypeVars) === 0) return isAssignable(source, target);
  const saved = solver.save();
  if (isAssignable(source, target, solver)) return true;
  solver.restore(saved);
  return false;
}

function assignAliases(source: Type, target: Type, solver: Solver | null): boolean {
  if (solver !== null && target.kind === Kind.TypeVar && solver.owns(target)) return solver.addLower(target, source);
  const open = relation.openAliases;
  for (let index = 0; index < open.length; index += 2) {
    if (open[index] === source && open[index + 1] === target) return true;
  }
  open.push(source, target);
  const result = isAssignable(unalias(source), unalias(target), solver);
  open.length -= 2;
  return result;
}

function assign(source: Type, target: Type, solver: Solver | null): boolean {
  if (solver !== null) {
    if (target.kind === Kind.TypeVar && solver.owns(target)) return solver.addLower(target, source);
    if (source.kind === Kind.TypeVar && solver.owns(source)) return solver.addUpper(source, target);
  }
  if (target.kind === Kind.Any) return spreadAny(target, source, solver);
  switch (source.kind) {
    case Kind.Never:
      return true;
    case Kind.Any:
      if ((relation.leniency & Leniency.StrictAny) === 0) return spreadAny(source, target, solver);
      return membersOf(target).some((member) => member.kind === Kind.Any || isObject(member));
    case Kind.Union:
      return source.members.every((member) => isAssignable(member, target, solver));
    case Kind.TypeVar:
      return assignVariable(source, target, solver);
    case Kind.Instance:
      if (relation.leniency & Leniency.None && isNone(source)) return true;
  }
  switch (target.kind) {
    case Kind.Instance:
      return assignToInstance(source, target, solver);
    case Kind.Union:
      return assignToUnion(source, target, solver);
    case Kind.Literal:
      if (source.kind === Kind.Literal) return source.regular === target.regular;
      return (source === target.instance && literalsOf(source)?.length === 1) || hasUnknownBase(source);
    case Kind.LiteralString:
      if (source.kind === Kind.LiteralString) return true;
      return source.kind === Kind.Literal && source.instance.cls.known === Known.Str;
    case Kind.Tuple: {
      const items = asTuple(source);
      return items === null ? hasUnknownBase(source) : assignTuple(items, target, solver);
    }
    case Kind.ClassObject:
      return assignToClassObject(source, target, solver);
    case Kind.Signature:
    case Kind.Overloaded: {
      const callable = evaluator.asCallable(source);
      if (callable === null) return false;
      return isCallable(callable) ? assignCallable(callable, target, solver) : isAssignable(callable, target, solver);
    }
    case Kind.Guard:
      if (source.kind !== Kind.Guard || source.isTypeIs !== target.isTypeIs) return false;
      return (target.isTypeIs ? isEquivalent : isAssignable)(source.guarded, target.guarded, solver);
    case Kind.Form:
      return assignToForm(source, target, solver);
    case Kind.Property:
      return isAssignable(source, target.instance);
    case Kind.TypeVar:
      return hasUnknownBase(source) || isOnlySelf(source, target, solver);
    case Kind.Module:
      return source.kind === Kind.Module || isKnownInstance(source, Known.ModuleType) || hasUnknownBase(source);
    default:
      return false;
  }
}

/** Variables that meet only an Any become that Any. */
function spreadAny(any: Type, other: Type, solver: Solver | null): boolean {
  if (solver === null || any.traits & Trait.Unsolved) return true;
  for (const variable of collectTypeVars(other)) {
    if (solver.owns(variable)) solver.addFallback(variable, gradualArgument(variable, any));
  }
  return true;
}

/** A class that can have no subclass is all that its `Self` can be. */
function isOnlySelf(source: Type, { info: { selfOf } }: TypeVar, solver: Solver | null): boolean {
  const isFinal = selfOf !== null && (selfOf.has(ClassFlag.Final) || !!literalsOf(selfOf.ownInstance)?.length);
  return isFinal && isAssignable(source, selfOf.ownInstance, solver);
}

function hasUnknownBase(type: Type): boolean {
  return type.kind === Kind.Instance && type.cls.has(ClassFlag.UnknownBase);
}

function assignVariable(source: TypeVar, target: Type, solver: Solver | null): boolean {
  if (target.kind === Kind.TypeVar) {
    if (target.origin !== source.origin) return false;
    if (target.narrowedBound === null) return source.component === target.component;
    return isAssignable(upperBound(source), target.narrowedBound);
  }
  if (target.kind === Kind.Union) {
    if (target.has(source.origin)) return true;
    const isOpen = solver !== null && target.members.some((member) => solver.mentionsOwn(member));
    if (isOpen && assignToUnion(source, target, solver)) return true;
  }
  return isAssignable(upperBound(source), target, solver);
}

function assignToUnion(source: Type, target: Union, solver: Solver | null): boolean {
  if (target.has(source)) return true;
  // In `T | object`, the variable is there to take what it can.
  const variable =
    solver !== null && target.members.some(isObject)
      ? target.members.find((member) => member.kind === Kind.TypeVar && solver.owns(member))
      : undefined;
  if (variable !== undefined && tryAssign(source, variable, solver)) return true;
  // The more a member spells out, the less a variable in it has to swallow.
  const members =
    solver === null ? target.members : target.members.toSorted((first, second) => weightOf(second) - weightOf(first));
  // Members that leave the variables alone come first, and a bare variable takes only what nothing else does.
  for (let rank = 0; rank < (solver === null ? 1 : 3); rank++) {
    for (const member of members) {
      if (member.kind === Kind.Literal && source.kind === Kind.Literal) continue;
      if (solver !== null && rank !== (solver.mentionsOwn(member) ? (member.kind === Kind.TypeVar ? 2 : 1) : 0))
        continue;
      if (tryAssign(source, member, solver)) return true;
    }
  }
  const hasParts = members.some((member) => member.kind === Kind.Literal || member.kind === Kind.Tuple);
  const parts = hasParts ? expand(source) : null;
  return parts?.every((part) => isAssignable(part, target, solver)) ?? false;
}

/** The values of `bool` or of an enum. Null for any other type. */
export function literalsOf(type: Type): readonly Type[] | null {
  if (type.kind !== Kind.Instance) return null;
  if (type.cls.known === Known.Bool) return [boolLiteral(true), boolLiteral(false)];
  return type.cls.has(ClassFlag.Enum) ? features.instancesOf(type.cls) : null;
}

/** The narrower types that together make up a type, if it has any. */
export function expand(type: Type): readonly Type[] | null {
  const plain = unalias(type);
  if (plain.kind === Kind.Union) return plain.members;
  if (plain.kind !== Kind.Tuple) return literalsOf(plain);
  if (plain.variadic >= 0) return null;
  let rows: Type[][] = [[]];
  for (const item of plain.items) {
    const choices = expand(item) ?? [item];
    if (rows.length * choices.length > tupleExpansionLimit) return null;
    rows = rows.flatMap((row) => choices.map((choice) => [...row, choice]));
  }
  return rows.length > 1 ? rows.map((row) => tupleOf(row)) : null;
}

function assignToInstance(source: Type, target: Instance, solver: Solver | null): boolean {
  const { cls } = target;
  if (cls.known === Known.Object) return true;
  const instance = nominal(source);
  if (instance === null) return false;
  if (isCallable(source) && !profile.functionsAreFunctionTypes && isFunctionClass(target))
    return cls.known === Known.BuiltinFunction;
  if (instance === target) return true;
  const { flags, bases } = cls.header;
  if ((cls.node === null || instance.cls.node === null) && features.admits(instance, target)) return true;
  if ((flags | instance.cls.header.flags) & ClassFlag.TypedDict) {
    const verdict = assignTypedDict(instance, target, solver);
    if (verdict !== undefined) return verdict;
  }
  const ancestor = upcast(instance, cls);
  if (ancestor !== null) return assignArguments(ancestor, target, solver);
  if (flags & ClassFlag.Intersection) return bases.every((base) => isAssignable(source, base, solver));
  if (flags & ClassFlag.Protocol) return assignToProtocol(source, target, solver);
  if (isCallable(source)) return isFunctionClass(target) && signaturesOf(source)[0].definition !== null;
  if (source.kind === Kind.ClassObject) {
    const isSubscripted = source.form === ClassForm.Exact && (nominal(source.instance)?.args.length ?? 0) > 0;
    return flags & ClassFlag.Metaclass
      ? hasUnknownMetaclass(source)
      : isSubscripted && cls.known === Known.GenericAlias;
  }
  return isPromoted(instance, target) || (instance.cls.has(ClassFlag.UnknownBase) && !isNone(target));
}

const functionClasses = new Set<Known | null>([
  Known.BuiltinFunction,
  Known.FunctionType,
  Known.MethodType,
  Known.BuiltinFunctionType,
  Known.BuiltinMethodType,
]);

/** A callable's type does not say which kind of object it is. */
function isFunctionClass({ cls }: Instance): boolean {
  return functionClasses.has(cls.known);
}

function hasUnknownMetaclass({ instance }: ClassObject): boolean {
  const header = nominal(instance)?.cls.header;
  return header === undefined || header.metaclass?.kind === Kind.Any || (header.flags & ClassFlag.UnknownBase) !== 0;
}

function isPromoted(source: Instance, target: Instance): boolean {
  const derives = (known: Known) => source.cls.derivesFromKnown(known);
  switch (target.cls.known) {
    case Known.Float:
      return derives(Known.Int);
    case Known.Complex:
      return derives(Known.Int) || derives(Known.Float);
    case Known.Bytes:
      return (relation.leniency & Leniency.Bytes) !== 0 && [Known.ByteArray, Known.MemoryView].some(derives);
    default:
      return false;
  }
}

/** Compares the arguments of two instances of one class. */
export function assignArguments(source: Instance, target: Instance, solver: Solver | null): boolean {
  if (source === target) return true;
  const { cls, args } = target;
  const parameters = cls.typeParams;
  for (let index = 0; index < args.length; index++) {
    const given = source.args[index] ?? anyType;
    if (given === args[index]) continue;
    if (!assignArgument(given, args[index], parameters[index], varianceOf(cls, index), solver)) return false;
  }
  return true;
}

export function assignArgument(
  source: Type,
  target: Type,
  parameter: TypeVar | undefined,
  variance: Variance,
  solver: Solver | null,
): boolean {
  if (parameter?.isParamSpec) {
    // A parameter list is narrower when it accepts less, which is the reverse of a callable.
    const forward = variance === Variance.Covariant || assignParameterLists(source, target, solver);
    if (!forward || variance === Variance.Contravariant) return forward;
    // A list in brackets cannot name its parameters, so it stands for a function's, whatever their names.
    const options = { ignoresNames: variance === Variance.Invariant };
    return assignParameterLists(target, source, solver, options);
  }
  if (variance === Variance.Covariant) return isAssignable(source, target, solver);
  if (variance === Variance.Contravariant) return isAssignableBack(target, source, solver);
  return isEquivalent(source, target, solver);
}

function assignToClassObject(source: Type, target: ClassObject, solver: Solver | null): boolean {
  if (source.kind === Kind.ClassObject) {
    const { instance, form } = source;
    // `NewType` makes a function, not a class.
    const isFunction = form & ClassForm.Exact && instance.kind === Kind.Instance && instance.cls.has(ClassFlag.NewType);
    if (isFunction && source !== target && !profile.newTypeIsClass) return false;
    const isProtocol = (type: Type) => type.kind === Kind.Instance && type.cls.has(ClassFlag.Protocol);
    // Whoever takes `type[Protocol]` may instantiate it.
    if (
      form & ClassForm.Exact &&
      isProtocol(instance) &&
      isProtocol(target.instance) &&
      !profile.protocolClassFitsItsType
    )
      return false;
    // A class without arguments says nothing of those of its variables that have no default.
    if (form & ClassForm.Bare && instance.kind === Kind.Instance && target.instance.kind === Kind.Instance) {
      const open = instance.cls.typeParams.map((parameter, index) =>
        parameter.info.defaultType() === null ||
        instance.args[index].kind === Kind.Any ||
        instance.args[index] === gradualArgument(parameter, anyType) ||
        !profile.bareClassTakesDefaults
          ? gradualArgument(parameter, unsolvedType)
          : instance.args[index],
      );
      if (target.instance.args.length > 0) return isAssignable(instanceOf(instance.cls, open), target.instance, solver);
    }
    if (form & ClassForm.Bare && instance.kind === Kind.Instance && !profile.bareClassTakesDefaults)
      return isAssignable(erasedInstance(instance.cls), target.instance, solver);
    return isAssignable(instance, target.instance, solver);
  }
  if (source.kind !== Kind.Instance) return false;
  if (isKnownInstance(source, Known.Type) || hasUnknownBase(source)) {
    return isAssignable(anyType, target.instance, solver);
  }
  if (!source.cls.has(ClassFlag.Metaclass)) return false;
  // An instance of a metaclass is some class, and nothing more is known of it.
  const { instance } = target;
  const isOpen = instance.kind === Kind.TypeVar && solver?.owns(instance);
  return (isOpen || instance.kind === Kind.Any || isObject(instance)) && isAssignable(anyType, instance, solver);
}

function assignToForm(source: Type, target: Form, solver: Solver | null): boolean {
  if (target.runtime !== null) return isAssignable(source, target.runtime, solver);
  if (source.kind === Kind.Form) return isAssignable(source.denoted, target.denoted, solver);
  if (source.kind === Kind.ClassObject) return isAssignable(source.instance, target.denoted, solver);
  if (isKnownInstance(source, Known.Type)) return isAssignable(anyType, target.denoted, solver);
  return isNone(source) && isAssignable(source, target.denoted, solver);
}

/** A union without the members that another one covers, for types that nobody spelled out. */
export function simplifiedUnion(types: readonly Type[]): Type {
  const members = membersOf(unionOf(types));
  if (members.length > simplifiedUnionLimit) return unionOf(types);
  const kept: Type[] = [];
  members.forEach((member, index) => {
    const covers = (other: Type) => (other.traits & Trait.Any) === 0 && isSubtype(member, other);
    if (!kept.some(covers) && !members.slice(index + 1).some(covers)) kept.push(member);
  });
  return members.length === 0 ? unionOf(types) : unionOf(kept);
}
