import { profile } from "../../program/program.ts";
import { isAssignable } from "../../relations/assign.ts";
import { ClassFlag } from "../../types/classes.ts";
import { Known } from "../../types/known.ts";
import { isKnownInstance, isObject, nominal, settleLiterals, upcast } from "../../types/nominal.ts";
import { SignatureFlag } from "../../types/signatures.ts";
import { type ClassObject, Kind, Trait, type Type } from "../../types/types.ts";
import { isNone, mapUnion, membersOf, union, withoutNone } from "../../types/unions.ts";
import { withArgumentsFrom } from "./instances.ts";

/** The type that a declared target has just after it is given a value that fits. */
export function narrowOnAssignment(declared: Type, assigned: Type): Type {
  if (declared === assigned || declared.kind === Kind.Any) return declared;
  const options = membersOf(declared);
  // A value of unknown type most likely replaces the None that is declared.
  const forAny = (any: Type) => (options.some(isNone) ? union(withoutNone(declared), any) : declared);
  return mapUnion(assigned, (value) => {
    if (value.kind === Kind.Any && profile.anyValue === "keeps-declared" && (value.traits & Trait.Unknown) === 0)
      return declared;
    if (value.kind === Kind.Any) return withoutNone(assigned) === value ? forAny(value) : value;
    const option = options.find((candidate) => candidate.kind !== Kind.Any && isAssignable(value, candidate));
    // An object that answers to any name is better described by the protocol that it is declared as.
    if (option && nominal(option)?.cls.has(ClassFlag.Protocol) && isKnownInstance(value, Known.ModuleType))
      return option;
    if (option === undefined) return options.find((candidate) => candidate.kind === Kind.Any) ?? value;
    if (option.kind === Kind.Literal || option.kind === Kind.Module) return option;
    // An object that can be called is more than its call.
    if (option.kind === Kind.Signature && value.kind === Kind.Instance && option.has(SignatureFlag.Gradual))
      return value;
    if (option.kind === Kind.Signature && (value.traits & Trait.Any || option.typeParams.length > 0)) return option;
    if (((option.traits | value.traits) & Trait.Any) === 0)
      return keepsLiterals(option) ? settleLiterals(value) : value;
    // An Any on either side must not replace what the declaration says.
    const [own, wanted] = [nominal(value), nominal(option)];
    if (value.kind === Kind.ClassObject) return tellsNoMore(value, option) ? option : value;
    if (own === null || wanted === null) return option;
    if (own.cls === wanted.cls) return option;
    return value.traits & Trait.Unknown && upcast(own, wanted.cls) ? withArgumentsFrom(value, option) : value;
  });
}

function keepsLiterals(declared: Type): boolean {
  if (declared.kind !== Kind.Tuple) return false;
  return declared.items.some((item) => membersOf(item).some((member) => member.kind === Kind.Literal));
}

function tellsNoMore({ instance }: ClassObject, declared: Type): boolean {
  if (declared.kind !== Kind.ClassObject) return !isObject(declared);
  return (
    instance.kind === Kind.Any ||
    declared.instance.kind === Kind.Any ||
    nominal(instance)?.cls === nominal(declared.instance)?.cls
  );
}
