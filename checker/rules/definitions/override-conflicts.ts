/** Whether one member can stand in for another, as both are seen from an instance of the subclass. */
import { DeclarationKind } from "../../binding/scopes.ts";
import { readOnInstance, specialize } from "../../inference/attributes.ts";
import { bindMethod } from "../../inference/callables.ts";
import { isDunder, type Member, MemberFlag } from "../../inference/members.ts";
import { isAssignable } from "../../relations/assign.ts";
import { assignCallable } from "../../relations/callables.ts";
import { differences, mismatch } from "../../relations/explain.ts";
import { ParameterKind } from "../../syntax/tree.ts";
import type { ClassInfo } from "../../types/classes.ts";
import { printType, quoted } from "../../types/print.ts";
import {
  type Callable,
  isCallable,
  mapSignatures,
  Parameter,
  type Signature,
  SignatureFlag,
  signaturesOf,
} from "../../types/signatures.ts";
import { Kind, type Type, unknownType } from "../../types/types.ts";
import { isNone } from "../../types/unions.ts";
import type { RuleName } from "../names.ts";
import { follows } from "./dialect.ts";

export interface Conflict {
  readonly rule: RuleName;
  /** Where the two first differ. */
  readonly reasons: readonly string[];
}

export function findConflict(cls: ClassInfo, own: Member, base: Member): Conflict | null {
  if (!base.has(MemberFlag.Declared) || (own.has(MemberFlag.InitOnly) && !base.has(MemberFlag.Method))) return null;
  if (base.has(MemberFlag.InitOnly)) return null;
  const [ownKind, baseKind] = [own.declaration?.kind, base.declaration?.kind];
  // A nested class, such as a model's `Meta`, is by custom unrelated to the one that it hides.
  if (ownKind === DeclarationKind.Class && baseKind === DeclarationKind.Class) return null;
  // Without an annotation, the value is checked against the inherited type where it is assigned.
  if (!own.has(MemberFlag.Declared | MemberFlag.Final) && !base.has(MemberFlag.Method)) return null;
  const rule = own.has(MemberFlag.Method) ? "override" : "variable-override";
  const reasons = storageConflict(own, base) ?? typeConflict(cls, own, base) ?? setterConflict(cls, own, base);
  if (reasons !== null) return { rule, reasons };
  return ownKind === DeclarationKind.Variable && isWritableVariable(base) ? narrowingConflict(cls, own, base) : null;
}

function isWritableVariable(member: Member): boolean {
  return member.declaration?.kind === DeclarationKind.Variable && !member.has(MemberFlag.Final | MemberFlag.ReadOnly);
}

/** Differences in where a member lives, and in whether it can be assigned. */
function storageConflict(own: Member, base: Member): string[] | null {
  const [held, inherited] = [own.type, base.type];
  if (held.kind === Kind.Property && held.setter === null) {
    const isWritable = inherited.kind === Kind.Property ? inherited.setter !== null : isWritableVariable(base);
    return isWritable && base.owner.fullName !== "builtins.object" ? ["it must be writable, but has no setter"] : null;
  }
  if (own.declaration?.kind !== DeclarationKind.Variable || !isWritableVariable(base)) return null;
  if (own.has(MemberFlag.Final)) return ["it must be writable, but is final"];
  if (own.has(MemberFlag.ClassVar) === base.has(MemberFlag.ClassVar) || isDunder(own.name)) return null;
  return [`it must be ${base.has(MemberFlag.ClassVar) ? "a class" : "an instance"} variable`];
}

/** What an instance of the class gives for a member. An inferred return type is no promise, and counts as unknown. */
function readType(cls: ClassInfo, member: Member): Type | null {
  const instance = cls.ownInstance;
  const held = member.type;
  if (held.kind === Kind.Property && held.getter.kind === Kind.Signature && typeof held.getter.returns === "function") {
    return unknownType;
  }
  const read = member.has(MemberFlag.Method) || !member.has(MemberFlag.Declared);
  const type = read ? readOnInstance(member, instance, instance) : specialize(held, member, instance, instance);
  return type !== null && isCallable(type) ? mapSignatures(type, withoutInferredReturn) : type;
}

export function withoutInferredReturn(signature: Signature): Signature {
  return typeof signature.returns === "function" ? signature.with({ returns: unknownType }) : signature;
}

function typeConflict(cls: ClassInfo, own: Member, base: Member): string[] | null {
  const [given, wanted] = [readType(cls, own), readType(cls, base)];
  if (given === null || wanted === null) return null;
  // This is how Python spells "not hashable".
  if (own.name === "__hash__" && (isNone(given) || isNone(wanted))) return null;
  if (isCallable(given) && isCallable(wanted)) return methodConflict(own, given, base, wanted);
  if (isAssignable(given, wanted)) return null;
  // A descriptor may be replaced by another of its kind, or by what it gives.
  const instance = cls.ownInstance;
  const views = (member: Member) => [
    specialize(member.type, member, instance, instance),
    readOnInstance(member, instance, instance) ?? unknownType,
  ];
  const isProperty = own.type.kind === Kind.Property || base.type.kind === Kind.Property;
  const skipped = isProperty && own.type.kind === base.type.kind ? 1 : 0;
  const fits = (source: Type) => views(base).some((target, index) => index >= skipped && isAssignable(source, target));
  if (views(own).slice(skipped).some(fits)) return null;
  return [mismatch(given, wanted, (source, target) => `${source} is not assignable to ${target}`)];
}

function methodConflict(own: Member, given: Callable, base: Member, wanted: Callable): string[] | null {
  const onClass = SignatureFlag.Static | SignatureFlag.ClassMethod;
  const [first] = signaturesOf(given);
  if (own.has(MemberFlag.Method) && signaturesOf(wanted)[0].has(onClass) && !first.has(onClass)) {
    return ["it must be a class method or a static method"];
  }
  const comparesNames =
    follows("pyright") && !isDunder(own.name) && own.has(MemberFlag.Method) && base.has(MemberFlag.Method);
  const required = mapSignatures(wanted, (signature) => withPositionalOnly(signature, comparesNames));
  let earliest = 0;
  for (const target of signaturesOf(required)) {
    if (!assignCallable(given, target, null)) {
      if (given.kind === Kind.Overloaded) return [`no overload fits ${quoted(target)}`];
      return [
        `"${printType(given)}" is not assignable to "${printType(wanted.kind === Kind.Signature ? wanted : target)}"`,
        ...differences(given, target),
      ];
    }
    const index = signaturesOf(given).findIndex((source, at) => at >= earliest && assignCallable(source, target, null));
    if (index >= 0) earliest = index;
    else if (signaturesOf(given).some((source) => assignCallable(source, target, null))) {
      return ["the overloads must be in the same order"];
    }
  }
  return null;
}

/** Renaming a positional parameter in an override is common, and rarely breaks a call. */
function withPositionalOnly(signature: Signature, keepsPublicNames: boolean): Signature {
  const parameters = signature.parameters.map((parameter) => {
    const { kind, name, type, hasDefault } = parameter;
    const isKept = kind !== ParameterKind.Standard || (keepsPublicNames && !name.startsWith("_"));
    return isKept ? parameter : new Parameter(ParameterKind.PositionalOnly, name, type, hasDefault);
  });
  return signature.with({ parameters });
}

function setterInput(cls: ClassInfo, member: Member): Type | null {
  const held = member.type;
  if (held.kind !== Kind.Property || held.setter?.kind !== Kind.Signature) return null;
  const bound = bindMethod(held.setter, member, cls.ownInstance, cls.ownInstance);
  return bound?.kind === Kind.Signature && bound.typeParams.length === 0 ? (bound.parameters[0]?.type ?? null) : null;
}

function setterConflict(cls: ClassInfo, own: Member, base: Member): string[] | null {
  const [given, wanted] = [setterInput(cls, own), setterInput(cls, base)];
  if (given === null || wanted === null || isAssignable(wanted, given)) return null;
  // Narrowing getter and setter together is the same as narrowing a variable.
  if (isAssignable(given, wanted) && !follows("pyright") && isAssignable(wanted, readType(cls, base) ?? wanted))
    return null;
  return [mismatch(wanted, given, (source, target) => `the setter takes ${target}, but must accept ${source}`)];
}

function narrowingConflict(cls: ClassInfo, own: Member, base: Member): Conflict | null {
  const [given, wanted] = [readType(cls, own), readType(cls, base)];
  if (given === null || wanted === null || isDunder(own.name) || isAssignable(wanted, given)) return null;
  const reason = `it can be assigned, so ${quoted(given)} must be exactly ${quoted(wanted)}`;
  return { rule: follows("pyright") ? "variable-override" : "mutable-override", reasons: [reason] };
}
