/** Calling a class: the metaclass's `__call__`, then `__new__`, then `__init__`. */

import { DeclarationKind } from "../binding/scopes.ts";
import { infoOfDeclaration } from "../declarations/decorators.ts";
import { signatureOf } from "../declarations/functions.ts";
import { Problems } from "../findings/problems/index.ts";
import { readOnInstance, readSpecialMethod, specialize } from "../members/attributes.ts";
import { findMember } from "../members/members.ts";
import { bindReceiver, withoutFirstParameter } from "../members/method-binding.ts";
import type { CallResult, CallSite } from "../program/call.ts";
import type { Member } from "../program/member.ts";
import { TypeMemo } from "../program/memo.ts";
import { profile } from "../program/program.ts";
import { checks } from "../program/wiring.ts";
import { isAssignable } from "../relations/assign.ts";
import { Solver } from "../relations/solver.ts";
import { ClassFlag, type ClassInfo } from "../types/classes.ts";
import { classObjectOf } from "../types/construct.ts";
import { Known } from "../types/known.ts";
import { asTuple, isKnownInstance, isObject, nominal, openInstance, upperBound } from "../types/nominal.ts";
import {
  type Callable,
  callableOf,
  gradualCallable,
  isCallable,
  Signature,
  SignatureFlag,
  signaturesOf,
} from "../types/signatures.ts";
import { collectTypeVars } from "../types/substitute.ts";
import {
  anyClassArgument,
  anyType,
  ClassForm,
  type ClassObject,
  type Instance,
  Kind,
  Trait,
  type Type,
  type TypeVar,
} from "../types/types.ts";
import { mapUnion, membersOf, readEach, unalias, unionOf } from "../types/unions.ts";
import { callDepthLimit, callEach, callType } from "./calls.ts";

/** Each step is null where the class leaves it to `type` or `object`. All are bound and return what they make. */
interface Steps {
  readonly metaCall: Callable | null;
  readonly create: Callable | null;
  readonly initialize: Callable | null;
  /** The method whose first parameter rules out these type arguments, if one does. */
  readonly refusal: string | null;
}

const stepsByClass = new TypeMemo<ClassObject, Instance, Steps>();

function stepsOf(classObject: ClassObject, declared: Instance): Steps {
  return stepsByClass.getOrCompute(classObject, declared, () => {
    const isBare = (classObject.form & ClassForm.Bare) !== 0;
    const { instance, variables } = isBare ? openInstance(declared) : { instance: declared, variables: [] };
    const self = isBare ? instance : classObject.instance;
    const { cls } = instance;
    let refusal: string | null = null;
    const step = (name: string, bind: (signature: Signature) => Signature | null): Callable | null => {
      const member = findMember(cls, name);
      if (member === null || member.owner.known === Known.Object || name === skipped) return null;
      const type = specialize(name === "__new__" ? creatorOf(member) : member.type, member, instance, self);
      if (!isCallable(type)) return constructorOf(gradualCallable(self), cls, variables);
      const bound = signaturesOf(type).flatMap((signature) => bind(constructorOf(signature, cls, variables)) ?? []);
      if (bound.length === 0) refusal = name;
      return bound.length > 0 ? callableOf(bound) : constructorOf(gradualCallable(self), cls, variables);
    };
    const skipped = skippedStep(cls);
    const create = step("__new__", (signature) => {
      const isAnnotated = signature.definition?.node.returns !== null;
      return bindReceiver(isAnnotated ? signature : signature.with({ returns: self }), classObjectOf(self));
    });
    const initialize = step("__init__", (signature) => bindInitializer(signature, self, variables));
    const fallback = cls.has(ClassFlag.UnknownBase) ? gradualCallable(self) : new Signature([], self);
    return {
      metaCall: profile.constructorSteps === "every" || cls.has(ClassFlag.Enum) ? metaclassCall(classObject) : null,
      create,
      refusal,
      initialize: initialize ?? (create === null ? constructorOf(fallback, cls, variables) : null),
    };
  });
}

function skippedStep(cls: ClassInfo): "__init__" | "__new__" | null {
  const [initializer, creator] = [findMember(cls, "__init__"), findMember(cls, "__new__")];
  // The stub of `frozendict` declares an `__init__` without parameters, but the class has only `object`'s.
  if (initializer?.owner.known === Known.Frozendict) return "__init__";
  if (profile.constructorSteps === "every" || initializer === null || creator === null) return null;
  const { mro } = cls.header;
  // A named tuple takes its fields in `__new__`.
  if (initializer.owner.has(ClassFlag.NamedTuple) && mro.indexOf(creator.owner) <= mro.indexOf(initializer.owner))
    return "__init__";
  return mro.indexOf(creator.owner) < mro.indexOf(initializer.owner) ? "__init__" : "__new__";
}

/** An unannotated decorator hides the parameters of `__new__`, but not what it is declared to make. */
function creatorOf({ type, declaration }: Member): Type {
  if (type.kind !== Kind.Any || declaration?.kind !== DeclarationKind.Function) return type;
  const { returns, definition } = signatureOf(infoOfDeclaration(declaration));
  const isPlain = typeof returns !== "function" && (returns.traits & Trait.TypeVars) === 0;
  return definition?.node.returns && isPlain ? gradualCallable(returns) : type;
}

function constructorOf(signature: Signature, cls: ClassInfo, variables: readonly TypeVar[]): Signature {
  return signature.with({ typeParams: [...variables, ...signature.typeParams], name: cls.name });
}

function metaclassCall(classObject: ClassObject): Callable | null {
  const metaclass = nominal(classObject) as Instance;
  const member: Member | null = findMember(metaclass.cls, "__call__");
  if (member === null || member.owner.known === Known.Type) return null;
  const bound = readOnInstance(member, metaclass, classObject);
  if (bound === null || !isCallable(bound)) return null;
  // Without an annotation it is taken to do what `type` does.
  return signaturesOf(bound).every((signature) => signature.definition?.node.returns === null) ? null : bound;
}

/** An annotated `self` says what this overload of `__init__` makes. */
function bindInitializer(signature: Signature, self: Type, variables: readonly TypeVar[]): Signature | null {
  const first = signature.layout.positional[0];
  if (first === undefined || signature.has(SignatureFlag.ImplicitReceiver) || variables.length === 0) {
    return bindReceiver(signature, self)?.with({ returns: self }) ?? null;
  }
  if (first.type.kind === Kind.TypeVar) return bindReceiver(signature, self)?.with({ returns: self }) ?? null;
  const solver = new Solver(variables);
  const fits = isAssignable(self, first.type, solver);
  const made = fits ? solver.apply(self) : self;
  const bound = withoutFirstParameter(signature).with({ returns: made });
  const isUsed = (variable: TypeVar) => collectTypeVars(bound.with({ typeParams: [] })).includes(variable);
  return bound.with({ typeParams: bound.typeParams.filter(isUsed) });
}

function isInstanceOf(type: Type, cls: ClassInfo): boolean {
  const members = membersOf(type);
  return members.length > 0 && members.every((member) => nominal(member)?.cls.derivesFrom(cls) ?? false);
}

export function construct(site: CallSite, classObject: ClassObject): CallResult {
  const made = unalias(classObject.instance);
  if (made.kind === Kind.TypeVar) {
    const bounds = mapUnion(upperBound(made), (bound) => classObjectOf(bound));
    const result = callEach(site, bounds);
    return isAssignable(result.type, upperBound(made)) ? { ...result, type: made } : result;
  }
  const instance = nominal(made);
  if (made === anyType && classObject.form & ClassForm.Exact) site.cx.report(site.node, Problems.anyInstantiated());
  if (instance === null) return { type: made, isValid: true, signature: null };
  const { cls } = instance;
  if (site.cx.isChecking && classObject.form & ClassForm.Exact) checks.instantiated(site.cx, site.node, cls);
  const { metaCall, create, initialize, refusal } = stepsOf(classObject, instance);
  if (refusal !== null) site.cx.report(site.node, Problems.constructorRefusesSelf(refusal, made));
  if (metaCall !== null) {
    const result = callType(site, metaCall);
    const isOrdinary = result.type.kind === Kind.Any || isInstanceOf(result.type, cls);
    if (!result.isValid || !isOrdinary || cls.has(ClassFlag.Enum)) return result;
  }
  if (create === null) return normalized(callType(site, initialize as Callable), made);
  const created = callType(site, create);
  if (!created.isValid) return { ...created, type: made };
  const isAmbiguous = created.signature === null && created.type.kind === Kind.Any;
  if (!isAmbiguous && !isInstanceOf(created.type, cls)) return created;
  if (initialize === null) return normalized(created, made);
  const isDecided = created.type.kind === Kind.Instance && (created.type.traits & Trait.Unknown) === 0;
  if (!isDecided || created.type === made || !solvesVariables(create)) {
    const initialized = callType(site, initialize);
    const isSubclass = !isAmbiguous && nominal(created.type)?.cls !== cls;
    return normalized(isSubclass ? { ...initialized, type: created.type } : initialized, made);
  }
  const decided = stepsOf(classObjectOf(created.type) as ClassObject, created.type as Instance).initialize;
  return { ...callType(site, decided ?? initialize), type: created.type };
}

/** Whether `__new__` has anything to say about the type arguments, beyond repeating the expected type. */
function solvesVariables(create: Callable): boolean {
  return signaturesOf(create).some(
    (signature) => !signature.has(SignatureFlag.Gradual) || signature.parameters.length > 2,
  );
}

function normalized(result: CallResult, made: Type): CallResult {
  const { type } = result;
  if (type.kind === Kind.Any && !result.isValid) return { ...result, type: made };
  if (isKnownInstance(type, Known.Type)) return { ...result, type: classObjectOf(anyClassArgument) };
  const isTuple = type.kind === Kind.Instance && type.cls.known === Known.Tuple;
  return isTuple ? { ...result, type: asTuple(type) as Type } : result;
}

/** A class as a function that makes its instances. */
export function constructorAsCallable(classObject: ClassObject): Type {
  const made = unalias(classObject.instance);
  const instance = nominal(made);
  // Nothing is known of how an arbitrary subclass of `object` is constructed.
  if (instance === null || (made.kind === Kind.TypeVar && isObject(instance))) return gradualCallable(made);
  const { cls } = instance;
  // A protocol that declares no constructor does not say how the classes that meet it are constructed.
  const isAnyThatFits = cls.has(ClassFlag.Protocol) && (classObject.form & ClassForm.Exact) === 0;
  if (isAnyThatFits && findMember(cls, "__init__")?.owner.known === Known.Object) return gradualCallable(made);
  const { metaCall, create, initialize } = stepsOf(classObject, instance);
  const makesOther = (step: Callable) =>
    signaturesOf(step).some((signature) => !isInstanceOf(signature.returnType, cls));
  if (metaCall !== null && (cls.has(ClassFlag.Enum) || makesOther(metaCall))) {
    if (signaturesOf(metaCall).some((signature) => signature.returnType.kind !== Kind.Any)) return metaCall;
  }
  if (create === null || initialize === null) return create ?? (initialize as Callable);
  if (makesOther(create)) return create;
  const isOpen = (step: Callable) => signaturesOf(step).every((signature) => signature.has(SignatureFlag.Gradual));
  return isOpen(create) ? initialize : isOpen(initialize) ? create : unionOf([create, initialize]);
}

/** A function, a union of functions, or Any. Null if the value cannot be called. */
export function asCallable(type: Type, depth = 0): Type | null {
  if (isCallable(type) || type.kind === Kind.Any) return type;
  if (type.kind === Kind.ClassObject) return constructorAsCallable(type);
  // As a callback, a partial is taken as its stub describes it; only a direct call is held to its parameters.
  if (type.kind === Kind.Instance && type.cls.known === Known.Partial) return gradualCallable(type.args[0]);
  if (depth > callDepthLimit) return null;
  const called = type.kind === Kind.TypeVar ? upperBound(type) : type;
  return readEach(called, (member) => {
    const method = member === type ? readSpecialMethod(member, "__call__") : member;
    return method && asCallable(method, depth + 1);
  });
}
