import { ParameterKind } from "../syntax/tree/tree.ts";
import { asArgument } from "./classes.ts";
import {
  aliasRefOf,
  classObjectOf,
  formOf,
  guardOf,
  instanceOf,
  repeatedTuple,
  TupleBuilder,
  tupleOf,
} from "./construct.ts";
import { gradualParameters, Overloaded, Parameter, Property, Signature, SignatureFlag } from "./signatures.ts";
import { anyType, Kind, Trait, type Tuple, type Type, TypeVar, unknownType } from "./types.ts";
import { unionOf } from "./unions.ts";

/** Gives a variable's value in the form of a type argument, or undefined to leave it. */
export type Substitution = (variable: TypeVar) => Type | undefined;

export function applyArguments(type: Type, parameters: readonly TypeVar[], args: readonly Type[]): Type {
  if (parameters.length === 0 || (type.traits & Trait.TypeVars) === 0) return type;
  return substitute(type, (variable) => args[parameters.indexOf(variable)]);
}

export function substitute(type: Type, values: Substitution): Type {
  if ((type.traits & Trait.TypeVars) === 0) return type;
  switch (type.kind) {
    case Kind.TypeVar:
      return substituteVariable(type, values);
    case Kind.Instance: {
      const args = substituteAll(type.args, values);
      return args === type.args ? type : instanceOf(type.cls, args);
    }
    case Kind.Tuple:
      return substituteTuple(type, values);
    case Kind.Union: {
      const members = substituteAll(type.members, values);
      return members === type.members ? type : unionOf(members);
    }
    case Kind.ClassObject: {
      const instance = substitute(type.instance, values);
      if (instance === type.instance) return type;
      return classObjectOf(instance.kind === Kind.Literal ? instance.instance : instance, type.form);
    }
    case Kind.Signature:
      return substituteSignature(type, values);
    case Kind.Overloaded:
      return new Overloaded(type.signatures.map((signature) => substituteSignature(signature, values)));
    case Kind.Property: {
      const setter = type.setter && substitute(type.setter, values);
      return new Property(type.instance, substitute(type.getter, values), setter, type.deleter);
    }
    case Kind.AliasRef:
      return aliasRefOf(type.alias, substituteAll(type.args, values));
    case Kind.Guard:
      return guardOf(substitute(type.guarded, values), type.isTypeIs);
    case Kind.Form:
      return formOf(substitute(type.denoted, values), type.runtime);
    default:
      return type;
  }
}

function substituteAll(types: readonly Type[], values: Substitution): readonly Type[] {
  let result: Type[] | null = null;
  for (let index = 0; index < types.length; index++) {
    const type = substitute(types[index], values);
    if (type !== types[index]) result ??= types.slice();
    if (result !== null) result[index] = type;
  }
  return result ?? types;
}

function substituteVariable(variable: TypeVar, values: Substitution): Type {
  const value = values(variable.origin);
  if (value === undefined || value === variable.origin) return variable;
  if (variable.component !== null) {
    return value.kind === Kind.TypeVar ? value.withComponent(variable.component) : anyType;
  }
  // Outside a tuple, a TypeVarTuple stands for any one of its items.
  return variable.isVariadic && value.kind === Kind.Tuple ? unionOf(value.items) : value;
}

function substituteTuple(tuple: Tuple, values: Substitution): Tuple {
  const repeated = tuple.variadic >= 0 ? tuple.items[tuple.variadic] : null;
  const pack = repeated?.kind === Kind.TypeVar && repeated.isVariadic ? values(repeated) : undefined;
  if (pack === undefined) {
    const items = substituteAll(tuple.items, values);
    return items === tuple.items ? tuple : tupleOf(items, tuple.variadic);
  }
  const builder = new TupleBuilder();
  tuple.items.forEach((item, index) => {
    if (index !== tuple.variadic) builder.add(substitute(item, values));
    else if (pack.kind === Kind.Tuple) builder.addAll(pack);
    else builder.addRepeated(pack);
  });
  return builder.build();
}

/** Appends the parameters that `*args: *items` stands for. */
export function addUnpackedParameters(parameters: Parameter[], name: string, items: Tuple): void {
  const fixed = items.variadic < 0 ? items.items.length : items.variadic;
  for (let index = 0; index < fixed; index++) {
    parameters.push(new Parameter(ParameterKind.PositionalOnly, "", items.items[index]));
  }
  if (items.variadic < 0) return;
  const rest = items.items.slice(fixed);
  const isPlain = rest.length === 1 && !(rest[0].kind === Kind.TypeVar && rest[0].isVariadic);
  const type = isPlain ? rest[0] : tupleOf(rest, 0);
  parameters.push(new Parameter(ParameterKind.VarPositional, name, type, false, !isPlain));
}

export function substituteSignature(signature: Signature, values: Substitution): Signature {
  if ((signature.traits & Trait.TypeVars) === 0) return signature;
  const parameters: Parameter[] = [];
  for (const parameter of signature.parameters) {
    const type = substitute(parameter.type, values);
    if (parameter.isUnpacked && type.kind === Kind.Tuple) addUnpackedParameters(parameters, parameter.name, type);
    else parameters.push(parameter.withType(type));
  }
  let { paramSpec, flags, typeParams } = signature;
  const tail = paramSpec === null ? undefined : values(paramSpec);
  if (tail?.kind === Kind.TypeVar) paramSpec = tail;
  else if (tail?.kind === Kind.Signature) {
    parameters.push(...tail.parameters);
    paramSpec = tail.paramSpec;
    flags |= tail.flags & (SignatureFlag.Gradual | SignatureFlag.UnpackedKeywords);
  } else if (tail !== undefined) {
    parameters.push(...gradualParameters);
    paramSpec = null;
    flags |= SignatureFlag.Gradual;
  }
  if (typeParams.length > 0) typeParams = typeParams.filter((variable) => values(variable) === undefined);
  const { returns } = signature;
  const substituted = typeof returns === "function" ? () => substitute(returns(), values) : substitute(returns, values);
  return new Signature(parameters, substituted, typeParams, paramSpec, flags, signature.definition, signature.name);
}

/** Gives a signature copies of these variables as its own, so that solving them touches nothing else. */
export function withOwnCopies(signature: Signature, variables: readonly TypeVar[]): Signature {
  if (variables.length === 0) return signature;
  const copies = variables.map((variable) => new TypeVar(variable.info));
  const values = copies.map(asArgument);
  const renamed = substituteSignature(signature, (variable) => values[variables.indexOf(variable)]);
  return renamed.with({ typeParams: [...renamed.typeParams, ...copies] });
}

/** Adds the type variables in a type that no signature inside it owns, in order of appearance. */
export function collectTypeVars(type: Type, found: TypeVar[] = []): TypeVar[] {
  if ((type.traits & Trait.TypeVars) === 0) return found;
  if (type.kind === Kind.TypeVar) {
    if (!found.includes(type.origin)) found.push(type.origin);
  } else if (type.kind === Kind.Signature && type.typeParams.length > 0) {
    const inner: TypeVar[] = [];
    for (const part of partsOf(type)) collectTypeVars(part, inner);
    for (const variable of inner) if (!type.typeParams.includes(variable)) collectTypeVars(variable, found);
  } else for (const part of partsOf(type)) collectTypeVars(part, found);
  return found;
}

/** The types directly inside a type. An inferred return is left out. */
export function partsOf(type: Type): readonly Type[] {
  switch (type.kind) {
    case Kind.Instance:
    case Kind.AliasRef:
      return type.args;
    case Kind.Tuple:
      return type.items;
    case Kind.Union:
      return type.members;
    case Kind.ClassObject:
      return [type.instance];
    case Kind.Overloaded:
      return type.signatures;
    case Kind.Guard:
      return [type.guarded];
    case Kind.Form:
      return [type.denoted];
    case Kind.Signature: {
      const parts = type.parameters.map((parameter) => parameter.type);
      if (type.paramSpec) parts.push(type.paramSpec);
      if (typeof type.returns !== "function") parts.push(type.returns);
      return parts;
    }
    default:
      return [];
  }
}

/** The argument that says nothing about a parameter. */
export function gradualArgument(parameter: TypeVar, any: Type = unknownType): Type {
  return parameter.isVariadic ? repeatedTuple(any) : any;
}

/** Completes a list of type arguments with defaults, which may name earlier parameters. */
export function withDefaults(parameters: readonly TypeVar[], given: readonly Type[]): Type[] {
  const args = given.slice();
  for (let index = args.length; index < parameters.length; index++) {
    const declared = parameters[index].info.defaultType();
    const known = args.slice();
    const earlier: Substitution = (variable) =>
      known[parameters.findIndex((parameter) => parameter.info === variable.info)] ?? gradualArgument(variable);
    args.push(declared === null ? gradualArgument(parameters[index]) : substitute(declared, earlier));
  }
  return args;
}

export function eraseTypeVars(type: Type): Type {
  return substitute(type, (variable) => gradualArgument(variable));
}

/** How many parts a walk over the type meets. A union's literals are held in a set, and cost nothing. */
export function weightOf(type: Type): number {
  if (type.weight === 0) {
    const counted = partsOf(type).filter((part) => type.kind !== Kind.Union || part.kind !== Kind.Literal);
    type.weight = counted.reduce((sum, part) => sum + weightOf(part), 1);
  }
  return type.weight;
}

/** A variable that is wrapped in itself again and again doubles its type each time, and no real type is this big. */
export const inferredWeightLimit = 600;
