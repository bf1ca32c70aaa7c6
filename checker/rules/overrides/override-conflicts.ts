/** Whether one member can stand in for another, as both are seen from an instance of the subclass. */

import { DeclarationKind } from "../../binding/scopes.ts";
import { infer } from "../../expressions/expressions.ts";
import { Incompatible } from "../../findings/problems/overrides.ts";
import type { Words } from "../../findings/values/wording.ts";
import { readOnInstance, specialize } from "../../members/attributes.ts";
import { isDunder } from "../../members/members.ts";
import { bindMethod } from "../../members/method-binding.ts";
import { Context } from "../../program/context.ts";
import { type Member, MemberFlag } from "../../program/member.ts";
import { profile } from "../../program/program.ts";
import { isAssignable, isEquivalent } from "../../relations/assign.ts";
import type { ClassInfo } from "../../types/classes.ts";
import { Known } from "../../types/known.ts";
import { isCallable, mapSignatures } from "../../types/signatures.ts";
import { type Instance, Kind, type Type, unknownType } from "../../types/types.ts";
import { isNone, someMember } from "../../types/unions.ts";
import { methodConflict, withoutInferredReturn, withoutNames } from "./method-conflicts.ts";

export interface Conflict {
  readonly kind: "methodConflict" | "variableConflict" | "writableNarrowed";
  /** Where the two first differ. */
  readonly reason: Words;
  readonly isInSetter?: boolean;
}

/** A member of a class or of one of its ancestors, with the class's type arguments. */
class View {
  readonly kind: DeclarationKind | undefined;

  constructor(
    readonly member: Member,
    private readonly instance: Instance,
    private readonly self: Type,
  ) {
    this.kind = member.declaration?.kind;
  }

  get isWritableVariable(): boolean {
    return this.kind === DeclarationKind.Variable && !this.member.has(MemberFlag.Final | MemberFlag.ReadOnly);
  }

  /** What the class holds. */
  get stored(): Type {
    return specialize(this.member.type, this.member, this.instance, this.self);
  }

  /** What an instance gives. An inferred return type is no promise, and counts as unknown. */
  get read(): Type {
    const held = this.member.type;
    const getter = held.kind === Kind.Property ? held.getter : null;
    if (getter?.kind === Kind.Signature && typeof getter.returns === "function") return unknownType;
    const type = readOnInstance(this.member, this.instance, this.self) ?? unknownType;
    return isCallable(type) ? mapSignatures(type, withoutInferredReturn) : type;
  }

  /** What a property's setter takes. */
  get written(): Type | null {
    const held = this.member.type;
    if (held.kind !== Kind.Property || held.setter?.kind !== Kind.Signature) return null;
    const bound = bindMethod(held.setter, this.member, this.instance, this.self);
    return bound?.kind === Kind.Signature && bound.typeParams.length === 0 ? (bound.parameters[0]?.type ?? null) : null;
  }
}

/** A `distant` member is already hidden by one that declares no type, so that only its types still bind. */
export type Distance = "nearest" | "distant";

/** `winner` is the member that instances of the class have: its own, or that of an earlier base. */
export function findConflict(cls: ClassInfo, winner: Member, hidden: Member, distance: Distance): Conflict | null {
  const isDeclaredByValue =
    profile.variableType === "first-value" &&
    winner.has(MemberFlag.Method) &&
    hidden.has(MemberFlag.HasClassValue) &&
    !isNone(hidden.type) &&
    !isCallable(hidden.type);
  if (
    !(hidden.has(MemberFlag.Declared) || isDeclaredByValue) ||
    hidden.has(MemberFlag.InitOnly) ||
    winner.has(MemberFlag.InitOnly)
  )
    return null;
  if (winner.has(MemberFlag.Managed) || hidden.has(MemberFlag.Managed)) return null;
  const isOwn = winner.owner === cls;
  const instance = cls.ownInstance;
  const own = new View(winner, instance, instance);
  // One base was not written for another's `Self`, and is not held to it.
  const base = new View(hidden, instance, isOwn ? instance : unknownType);
  // A nested class, such as a model's `Meta`, is by custom unrelated to the one that it hides.
  if (isOwn && own.kind === DeclarationKind.Class && base.kind === DeclarationKind.Class) return null;
  // Without an annotation, a value is checked against the inherited variable's type where it is assigned.
  if (!winner.has(MemberFlag.Declared | MemberFlag.Final) && base.kind === DeclarationKind.Variable) return null;
  const reason = storageConflict(own, base, isOwn) ?? typeConflict(own, base, distance);
  const kind = winner.has(MemberFlag.Method) ? "methodConflict" : "variableConflict";
  if (reason !== null) return { kind, reason };
  const inSetter = setterConflict(own, base);
  if (inSetter !== null) return { kind, reason: inSetter, isInSetter: true };
  const isNarrowed = own.kind === DeclarationKind.Variable && base.isWritableVariable && !isDunder(winner.name);
  if (!isNarrowed || distance === "distant" || isFixedLength(own.stored, base.stored)) return null;
  if (someMember(base.stored, (member) => member.kind === Kind.Any)) return null;
  if (isAssignable(base.stored, own.stored) || isAssignable(base.read, own.read)) return null;
  return {
    kind: profile.writableOverridesAreInvariant || !isOwn ? "variableConflict" : "writableNarrowed",
    reason: Incompatible.invariant(own.stored, base.stored),
  };
}

/** Stating the length of an inherited `tuple[T, ...]` is not counted as narrowing it. */
function isFixedLength(own: Type, base: Type): boolean {
  if (own.kind !== Kind.Tuple || base.kind !== Kind.Tuple || base.items.length !== 1 || base.variadic < 0) return false;
  return own.items.every((item) => isEquivalent(item, base.items[0]));
}

/** Differences in where a member lives, and in whether it can be assigned. */
function storageConflict(own: View, base: View, isOwn: boolean): Words | null {
  const [held, inherited] = [own.member.type, base.member.type];
  if (held.kind === Kind.Property && held.setter === null) {
    if (inherited.kind === Kind.Any || (base.member.owner.known === Known.Object && !profile.checksOverridesOfObject))
      return null;
    const isWritable = inherited.kind === Kind.Property ? inherited.setter !== null : base.isWritableVariable;
    return isWritable ? Incompatible.needsSetter() : null;
  }
  if (own.kind !== DeclarationKind.Variable || !base.isWritableVariable) return null;
  if (own.member.has(MemberFlag.Final)) return Incompatible.isFinal();
  const isOnClass = base.member.has(MemberFlag.ClassVar);
  if (!isOwn || own.member.has(MemberFlag.ClassVar) === isOnClass || isDunder(own.member.name)) return null;
  return isOnClass ? Incompatible.needsClassVariable() : Incompatible.needsInstanceVariable();
}

function typeConflict(own: View, base: View, distance: Distance): Words | null {
  const [given, wanted] = [own.read, base.read];
  if (isCallable(given) && isCallable(wanted)) {
    return methodConflict(
      own.member,
      given,
      base.member,
      distance === "distant" ? mapSignatures(wanted, withoutNames) : wanted,
    );
  }
  if (isAssignable(given, wanted) || valueFits(own.member, wanted)) return null;
  // A descriptor may be replaced by another of its kind, and may itself be what the base declares.
  if (base.stored.kind !== Kind.Property && !isCallable(base.stored) && isAssignable(own.stored, base.stored))
    return null;
  return Incompatible.readType(given, wanted);
}

/** A value without annotation, such as `"a"` or `[1]`, may fit once it is inferred with the type that is expected. */
function valueFits(member: Member, wanted: Type): boolean {
  const { declaration } = member;
  if (member.has(MemberFlag.Declared) || !declaration?.value || isCallable(wanted)) return false;
  return isAssignable(infer(new Context(declaration.scope), declaration.value, wanted), wanted);
}

function setterConflict(own: View, base: View): Words | null {
  const isVariable = own.isWritableVariable && own.member.has(MemberFlag.Declared);
  const [given, wanted] = [isVariable ? own.read : own.written, base.written];
  if (given === null || wanted === null || isAssignable(wanted, given)) return null;
  // Narrowing getter and setter together is the same as narrowing a variable.
  if (!profile.writableOverridesAreInvariant && isAssignable(given, wanted) && isAssignable(wanted, base.read))
    return null;
  return Incompatible.writtenType(given, wanted);
}
