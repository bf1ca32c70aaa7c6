/** Binding methods to receivers, and seeing other values as functions. */

import type { Member } from "../program/member.ts";
import { profile } from "../program/program.ts";
import { isAssignable } from "../relations/assign.ts";
import { Solver } from "../relations/solver.ts";
import { asArgument } from "../types/classes.ts";
import { classObjectOf, instanceOf } from "../types/construct.ts";
import { openInstance } from "../types/nominal.ts";
import {
  type Callable,
  callableOf,
  isCallable,
  type Signature,
  SignatureFlag,
  signaturesOf,
} from "../types/signatures.ts";
import { collectTypeVars, eraseTypeVars, substituteSignature } from "../types/substitute.ts";
import {
  freshLiteralString,
  type Instance,
  Kind,
  literalStringType,
  Trait,
  type Type,
  TypeVar,
} from "../types/types.ts";
import { strType } from "../types/universe.ts";
import { classOfValue, specialize } from "./attributes.ts";

export function withoutFirstParameter(signature: Signature): Signature {
  const [first] = signature.parameters;
  const parameters = first?.isPositional ? signature.parameters.slice(1) : signature.parameters;
  return signature.with({
    parameters,
    flags: (signature.flags & ~SignatureFlag.ImplicitReceiver) | SignatureFlag.Bound,
  });
}

/** Passes the receiver as the first argument. Null if it does not fit. */
export function bindReceiver(signature: Signature, receiver: Type): Signature | null {
  const { positional, varPositional } = signature.layout;
  const first = positional[0];
  if (first === undefined) return varPositional || signature.paramSpec ? withoutFirstParameter(signature) : null;
  if (signature.has(SignatureFlag.ImplicitReceiver)) return withoutFirstParameter(signature);
  const own = collectTypeVars(receiver, collectTypeVars(first.type)).filter((variable) =>
    signature.typeParams.includes(variable),
  );
  const solver = own.length > 0 ? new Solver(own) : null;
  // A method borrowed from another class never said what its receiver must be.
  const isDeclared = signature.definition?.node.parameters[0]?.annotation !== null;
  if (!isAssignable(receiver, first.type, solver) && isDeclared) {
    // A generic class that is named without arguments may have whichever the method asks for.
    const isOpen = receiver.kind === Kind.ClassObject && collectTypeVars(receiver).some((it) => own.includes(it));
    return isOpen && isCallable(first.type) ? bindReceiver(signature, eraseTypeVars(receiver)) : null;
  }
  const bound = withoutFirstParameter(signature);
  return solver === null ? bound : (solver.apply(bound) as Signature);
}

function bindEach(callable: Callable, bind: (signature: Signature) => Signature | null): Callable | null {
  const bound = signaturesOf(callable).flatMap((signature) => bind(signature) ?? []);
  return bound.length === 0 ? null : callableOf(bound);
}

/** A function of the class, read from an instance. Overloads whose `self` does not fit are left out. */
export function bindMethod(method: Callable, member: Member, instance: Instance, self: Type): Callable | null {
  const despiteBounds: Signature[] = [];
  const fitting = bindEach(method, (declared) => {
    const isFixed = declared.has(SignatureFlag.Static | SignatureFlag.Bound);
    // The `self` of `__init__` says what is being made, not what may call it.
    const isImplicit = !isFixed && (declared.has(SignatureFlag.ImplicitReceiver) || member.name === "__init__");
    const signature = specialize(isImplicit ? withoutFirstParameter(declared) : declared, member, instance, self);
    if (isFixed || isImplicit || signature.kind !== Kind.Signature) return signature as Signature;
    const bound = bindReceiver(signature, declared.has(SignatureFlag.ClassMethod) ? classOfValue(self) : self);
    if (bound === null && profile.receiversIgnoreBounds && failsOnlyBounds(signature, self))
      despiteBounds.push(withoutFirstParameter(signature));
    const isFromLiteral = self !== literalStringType && declared.parameters[0]?.type === literalStringType;
    return bound !== null && isFromLiteral ? bound.with({ returns: loosenLiteralString(bound.returnType) }) : bound;
  });
  return despiteBounds.length === 0
    ? fitting
    : callableOf([...(fitting ? signaturesOf(fitting) : []), ...despiteBounds]);
}

function failsOnlyBounds({ parameters, typeParams }: Signature, receiver: Type): boolean {
  const declared = parameters[0]?.type;
  const isOwn = (type: Type) =>
    type.kind === Kind.TypeVar && typeParams.includes(type) && type.info.constraints().length === 0;
  return (
    declared?.kind === Kind.Instance && declared.args.every(isOwn) && isAssignable(receiver, eraseTypeVars(declared))
  );
}

/** `"a b".split()` is an ordinary list of strings. */
export function loosenLiteralString(type: Type): Type {
  if (type === literalStringType) return freshLiteralString;
  if (type.kind !== Kind.Instance) return type;
  return instanceOf(
    type.cls,
    type.args.map((argument) => (argument === literalStringType ? strType() : argument)),
  );
}

/** A function of the class, read from the class. */
export function unboundMethod(method: Callable, member: Member, given: Instance, self: Type, isBare: boolean) {
  const isFactory = signaturesOf(method)[0].has(SignatureFlag.ClassMethod | SignatureFlag.Static);
  const hasDefaults = () => given.cls.typeParams.some(({ info }) => info.defaultType() !== null);
  const isOpen =
    isBare && (isFactory || ((!profile.bareClassTakesDefaults || member.name === "__init__") && hasDefaults()));
  const { instance, variables } = isOpen ? openInstance(given) : { instance: given, variables: [] };
  const receiver = isBare && self.kind === Kind.Instance ? instance : self;
  return bindEach(method, (declared) => {
    const takesReceiver = declared.has(SignatureFlag.ImplicitReceiver) && !declared.has(SignatureFlag.ClassMethod);
    const selfVariable = takesReceiver && mentionsSelf(declared, member) ? anySubclassOf(member, given) : null;
    let signature = specialize(declared, member, instance, selfVariable ?? receiver) as Signature;
    const used = signature.traits & Trait.TypeVars ? collectTypeVars(signature) : [];
    const added = [...variables, ...(selfVariable ? [selfVariable] : [])];
    const own = typeof signature.returns === "function" ? added : added.filter((variable) => used.includes(variable));
    const flags = signature.flags & ~(takesReceiver ? SignatureFlag.ImplicitReceiver : 0);
    if (own.length > 0 || flags !== signature.flags) {
      signature = signature.with({ typeParams: [...signature.typeParams, ...own], flags });
    }
    if (signature.has(SignatureFlag.Static)) return signature.with({ flags: flags & ~SignatureFlag.Static });
    const isClassMethod = signature.has(SignatureFlag.ClassMethod) && !signature.has(SignatureFlag.Bound);
    return isClassMethod ? bindReceiver(signature, classObjectOf(receiver)) : signature;
  });
}

function mentionsSelf(signature: Signature, member: Member): boolean {
  const rest = withoutFirstParameter(signature);
  return typeof rest.returns === "function" || collectTypeVars(rest).includes(member.owner.selfType);
}

/** In `Base.method(value)`, `Self` is the type of the value. */
function anySubclassOf(member: Member, instance: Instance): TypeVar {
  return new TypeVar({ ...member.owner.selfType.info, selfOf: null, bound: () => instance });
}

/** Makes the given variables, where a callable's parameters mention them, that callable's own. */
export function generalize(signature: Signature, variables: readonly TypeVar[]): Signature {
  const inParameters = collectTypeVars(signature.with({ returns: strType() }));
  const own = variables.filter((variable) => inParameters.includes(variable));
  const { returns } = signature;
  const rest = variables.filter((variable) => !own.includes(variable));
  const isCurried = typeof returns !== "function" && returns.kind === Kind.Signature;
  const inner = isCurried ? signature.with({ returns: generalize(returns, rest) }) : signature;
  if (own.length === 0) return inner;
  const copies = own.map((variable) => new TypeVar(variable.info));
  const renamed = substituteSignature(inner, (variable) => {
    const copy = copies[own.indexOf(variable)];
    return copy && asArgument(copy);
  });
  return renamed.with({ typeParams: [...renamed.typeParams, ...copies] });
}
