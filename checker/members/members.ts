/** The members that classes declare, in terms of their own type parameters. */

import {
  type Declaration,
  DeclarationKind,
  type NameSymbol,
  preferredDeclaration,
  ScopeKind,
} from "../binding/scopes.ts";
import { stringsOf } from "../binding/static-conditions.ts";
import { classOfScope } from "../declarations/class-headers.ts";
import { assignsNone, firstValueType, replacesFirstNone } from "../declarations/first-values.ts";
import { annotationOf } from "../declarations/qualifiers.ts";
import { declarationType, hasQualifier, inferredUnion, symbolType } from "../declarations/symbols.ts";
import { Qualifier } from "../program/annotation.ts";
import { Context } from "../program/context.ts";
import { Member, MemberFlag, methodFlags } from "../program/member.ts";
import { PartMemo } from "../program/memo.ts";
import { profile } from "../program/program.ts";
import { evaluator, features } from "../program/wiring.ts";
import { isAssignable } from "../relations/assign.ts";
import { Syntax } from "../syntax/tree/tree.ts";
import type { ClassInfo } from "../types/classes.ts";
import { ClassFlag } from "../types/classes.ts";
import { Known } from "../types/known.ts";
import { isCallable } from "../types/signatures.ts";
import { eraseTypeVars } from "../types/substitute.ts";
import { Kind, Trait, type Type, unknownType } from "../types/types.ts";
import { filterUnion, isNone, someMember } from "../types/unions.ts";
import { specialize } from "./attributes.ts";
import { madeMembers } from "./made-members.ts";

const ownMembers = new PartMemo<ClassInfo, string, Member | null>();
const inheritedMembers = new PartMemo<ClassInfo, string, Member | null>();

export function ownMember(cls: ClassInfo, name: string): Member | null {
  return ownMembers.getOrCompute(cls, name, computeOwnMember);
}

function computeOwnMember(cls: ClassInfo, name: string): Member | null {
  const inBody = cls.scope?.symbols.get(name);
  const synthesized =
    inBody === undefined ? (madeMembers.get(cls)?.(name) ?? features.synthesizedMember(cls, name)) : null;
  if (synthesized !== null) return synthesized;
  const member = declaredMember(cls, name) ?? slotMember(cls, name);
  return member && features.refineMember(member);
}

/** A member as the source has it, before any feature has its say. */
export function declaredMember(cls: ClassInfo, name: string): Member | null {
  const inBody = cls.scope?.symbols.get(name);
  let flags = 0;
  if (inBody !== undefined) {
    const { declarations, annotated } = inBody;
    const preferred = preferredDeclaration(declarations);
    const { kind } = preferred;
    if (kind === DeclarationKind.Function && hasQualifier(inBody, Qualifier.InitVar)) {
      // An `InitVar` is no attribute, which leaves its name free.
      return new Member(name, cls, methodFlags, inBody, () => declarationType(preferred));
    }
    const isBare = ({ statement, value }: Declaration) => statement?.kind === Syntax.AnnotatedAssign && value === null;
    flags = MemberFlag.InClassBody | (declarations.every(isBare) ? 0 : MemberFlag.HasClassValue);
    if (annotated !== null) flags |= annotationFlags(annotated);
    else if (kind === DeclarationKind.Function) flags |= MemberFlag.Method | MemberFlag.Declared | MemberFlag.Binds;
    else flags |= kind === DeclarationKind.Class ? MemberFlag.Declared : MemberFlag.Binds;
    if (
      flags & (MemberFlag.Declared | MemberFlag.ClassVar) ||
      (flags & MemberFlag.Final && !declarations.every(isBare))
    ) {
      return new Member(name, cls, flags, inBody, () => symbolType(inBody));
    }
  }
  const assigned = isDunder(name) && inBody !== undefined ? undefined : cls.scope?.instanceSymbols.get(name);
  if (assigned?.annotated) {
    const { annotated } = assigned;
    return new Member(name, cls, flags | annotationFlags(annotated), assigned, null, () => declarationType(annotated));
  }
  const symbol = inBody ?? assigned;
  if (symbol === undefined) return null;
  if (profile.variableType === "first-value") return firstValueMember(cls, symbol, assigned ?? null, flags);
  const onClass = inBody && (flags & MemberFlag.HasClassValue || !assigned) ? () => symbolType(inBody) : null;
  return new Member(name, cls, flags, symbol, onClass, assigned ? () => inferredUnion(assigned.declarations) : null);
}

/** An assignment through `self` declares nothing that the class's body or a base has declared already. */
function firstValueMember(
  cls: ClassInfo,
  symbol: NameSymbol,
  assigned: NameSymbol | null,
  flags: number,
): Member | null {
  const { name, declarations } = symbol;
  if (symbol === assigned && searchOrder(cls.header.mro, name, 1) !== null) return null;
  const isOpen = assigned !== null && (symbol === assigned || declarations.every(assignsNone));
  const first = isOpen ? assigned.declarations[0] : null;
  const typeOnClass = () =>
    first?.value && replacesFirstNone(first)
      ? evaluator.infer(new Context(first.scope), first.value)
      : symbolType(symbol);
  const onClass = symbol === assigned ? null : typeOnClass;
  return new Member(name, cls, flags, symbol, onClass, isOpen ? () => firstValueType(assigned.declarations) : null);
}

function annotationFlags(declaration: Declaration): number {
  const { type, qualifiers } = annotationOf(declaration);
  let flags = type === null && (qualifiers & Qualifier.TypeAlias) === 0 ? 0 : MemberFlag.Declared;
  if (qualifiers & Qualifier.ClassVar) flags |= MemberFlag.ClassVar | MemberFlag.Binds;
  // Only a dataclass gives `ClassVar[Final[...]]` a meaning, and elsewhere it has been reported.
  const { node } = declaration.scope;
  const isMisplaced = flags & MemberFlag.ClassVar && node?.kind === Syntax.Class && node.decorators.length === 0;
  if (qualifiers & Qualifier.Final && !isMisplaced) flags |= MemberFlag.Final;
  return qualifiers & Qualifier.InitVar ? flags | MemberFlag.InitOnly : flags;
}

export function isDunder(name: string): boolean {
  return name.length > 4 && name.startsWith("__") && name.endsWith("__");
}

/** The names in `__slots__`. Null if the class has none, or they cannot be read. */
export function slotNames(cls: ClassInfo): readonly string[] | null {
  const declarations = cls.scope?.symbols.get("__slots__")?.declarations;
  const value = declarations?.length === 1 ? declarations[0].value : null;
  if (value?.kind !== Syntax.Dict) return (value && stringsOf(value)) ?? null;
  const names = value.entries.flatMap(({ key }) => (key?.kind === Syntax.String ? [key.value] : []));
  return names.length === value.entries.length ? names : null;
}

function slotMember(cls: ClassInfo, name: string): Member | null {
  return slotNames(cls)?.includes(name) ? new Member(name, cls, 0, null, null, () => unknownType) : null;
}

export function findMember(cls: ClassInfo, name: string): Member | null {
  return inheritedMembers.getOrCompute(cls, name, searchClass);
}

function searchClass(cls: ClassInfo, name: string): Member | null {
  const { mro } = cls.header;
  const found = searchOrder(mro, name, 0);
  if (found !== null || isDunder(name)) return found;
  if (!profile.readsMangledNames || !name.startsWith("_") || !name.includes("__", 2))
    return features.undeclaredMember(cls, name);
  // Outside its class, `__name` is spelt `_Class__name`.
  const owner = mro.find((ancestor) => name.startsWith(`_${ancestor.name.replace(/^_+/, "")}__`));
  return owner ? ownMember(owner, name.slice(owner.name.replace(/^_+/, "").length + 1)) : null;
}

/** The first member of that name from a place in the order on, unless an ancestor declares what it only assigns. */
export function searchOrder(mro: readonly ClassInfo[], name: string, start: number): Member | null {
  let found: Member | null = null;
  for (let index = start; index < mro.length; index++) {
    const member = ownMember(mro[index], name);
    if (member === null || (member.has(MemberFlag.InitOnly) && !member.has(MemberFlag.HasClassValue))) continue;
    if (found === null || (found.symbol === null && !found.has(MemberFlag.InClassBody))) {
      if (member.has(MemberFlag.Declared | MemberFlag.Final)) return member;
      found = member;
    } else if (member.has(MemberFlag.Declared)) {
      const isVariable = member.declaration?.kind === DeclarationKind.Variable;
      const speaks = (isVariable && mro[index].known !== Known.Object) || !found.has(MemberFlag.InClassBody);
      return speaks ? narrowedByValue(member, found) : found;
    }
  }
  return found;
}

/** A subclass that gives an inherited union a value, and never assigns it again, has picked a member of it. */
function narrowedByValue(declared: Member, own: Member): Member {
  const { onClass } = own;
  if (onClass === null || own.onInstance !== null || declared.has(MemberFlag.Method)) return declared;
  const { type } = declared;
  const keepsOwnType = profile.variableType === "first-value" && type.kind !== Kind.Any;
  if (!keepsOwnType && (type.kind !== Kind.Union || declared.owner.typeParams.length > 0)) return declared;
  const narrowed = () => {
    const value = onClass();
    const isPlain =
      value.kind === Kind.Instance && (value.traits & (Trait.TypeVars | Trait.Any)) === 0 && !isNone(value);
    if (keepsOwnType && isPlain && isAssignable(value, eraseTypeVars(type))) return value;
    const picked = filterUnion(type, (member) => isAssignable(value, member));
    return picked.kind === Kind.Never || isNone(value) ? type : picked;
  };
  return new Member(declared.name, declared.owner, declared.flags, declared.symbol, narrowed, null, type);
}

/** A class variable without annotation has the type that a base class declares. */
export function inheritedType({ scope, name, annotated }: NameSymbol): Type | null {
  if (scope.kind !== ScopeKind.Class || annotated !== null || isOwnToEachClass(name)) return null;
  const cls = classOfScope(scope);
  const member = cls.has(ClassFlag.Enum) ? null : searchOrder(cls.header.mro, name, 1);
  if (member?.declaration?.kind !== DeclarationKind.Variable || member.has(MemberFlag.Managed)) return null;
  if (!member.has(MemberFlag.Declared) && !isDeclaredByValue(member)) return null;
  return specialize(member.writable ?? member.type, member, cls.ownInstance, cls.ownInstance);
}

/** Where a first value declares a variable, it binds subclasses too. Functions and descriptors are judged as overrides. */
function isDeclaredByValue(member: Member): boolean {
  if (profile.variableType !== "first-value" || isDunder(member.name) || member.name === "_") return false;
  return !someMember(
    member.type,
    (held) =>
      isCallable(held) ||
      held.kind === Kind.Any ||
      held.kind === Kind.Property ||
      (held.kind === Kind.Instance && findMember(held.cls, "__get__") !== null),
  );
}

function isOwnToEachClass(name: string): boolean {
  return name.startsWith("__") && (!name.endsWith("__") || ["__slots__", "__match_args__", "__doc__"].includes(name));
}

export function isPrivateName(name: string): boolean {
  return name.startsWith("_") && !isDunder(name);
}
