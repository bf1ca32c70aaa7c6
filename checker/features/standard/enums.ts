import { Declaration, DeclarationKind, type NameSymbol, type Scope } from "../../binding/scopes.ts";
import { synthesizeClass } from "../../declarations/class-headers.ts";
import { givenName, namesOf, stringOf } from "../../declarations/literal-arguments.ts";
import { fullNameOf, meaningOf } from "../../declarations/meanings.ts";
import { annotationOf } from "../../declarations/qualifiers.ts";
import { declarationType } from "../../declarations/symbols.ts";
import { checkAgainstStub } from "../../expressions/call-expressions.ts";
import { infer } from "../../expressions/expressions.ts";
import { Problems } from "../../findings/problems/index.ts";
import { readMember } from "../../members/attributes.ts";
import { madeMembers } from "../../members/made-members.ts";
import { findMember } from "../../members/members.ts";
import { Context } from "../../program/context.ts";
import type { Feature } from "../../program/feature.ts";
import { Member, MemberFlag } from "../../program/member.ts";
import { Memo } from "../../program/memo.ts";
import { profile } from "../../program/program.ts";
import { isAssignable } from "../../relations/assign.ts";
import { inferAssignedType } from "../../statements/slices.ts";
import { argumentAt } from "../../syntax/tree/forms.ts";
import { type CallNode, type ClassNode, type Expression, Syntax } from "../../syntax/tree/tree.ts";
import { ClassFlag, ClassInfo } from "../../types/classes.ts";
import { literalOf, strLiteral } from "../../types/construct.ts";
import { Known } from "../../types/known.ts";
import { isKnownInstance } from "../../types/nominal.ts";
import { isCallable, signaturesOf } from "../../types/signatures.ts";
import { anyType, Kind, type Literal, type Type, unknownType } from "../../types/types.ts";
import { unionOf } from "../../types/unions.ts";
import { intType } from "../../types/universe.ts";
import { constantOf } from "./constants.ts";

interface EnumMember {
  /** An alias has the literal of the member that it repeats. */
  readonly literal: Literal;
  readonly value: () => Type;
}

const memberTables = new Memo<ClassInfo, ReadonlyMap<string, EnumMember>>();
const madeTables = new Memo<ClassInfo, () => Map<string, EnumMember>>();

function membersOfEnum(cls: ClassInfo): ReadonlyMap<string, EnumMember> {
  return memberTables.getOrCompute(cls, () => madeTables.get(cls)?.() ?? readMembers(cls));
}

function readMembers(cls: ClassInfo): Map<string, EnumMember> {
  const members = new Map<string, EnumMember>();
  const { scope } = cls;
  if (scope === null || !cls.has(ClassFlag.Enum)) return members;
  const ignored = namesOf(scope.symbols.get("_ignore_")?.declarations[0].value ?? null, scope) ?? [];
  for (const [name, symbol] of scope.symbols) {
    if (name.startsWith("__") || /^_.+_$/.test(name) || ignored.includes(name)) continue;
    const declaration = symbol.declarations.find(makesMember);
    if (declaration === undefined) continue;
    const repeated = declaration.value?.kind === Syntax.Name ? members.get(declaration.value.id) : undefined;
    members.set(
      name,
      repeated ?? { literal: literalOf(cls.ownInstance, name), value: () => memberValue(cls, declaration) },
    );
  }
  return members;
}

/** Functions, classes and descriptors are not members, unless `member` says so. */
function makesMember({ kind, statement, value, scope }: Declaration): boolean {
  if (statement?.kind === Syntax.Function) {
    return statement.decorators.some((decorator) => fullNameOf(meaningOf(decorator, scope)) === Known.EnumMember);
  }
  if (kind !== DeclarationKind.Variable || statement?.kind === Syntax.For) return false;
  if (value === null) return statement?.kind === Syntax.Assign;
  if (value.kind === Syntax.Lambda) return false;
  const meaning = meaningOf(value.kind === Syntax.Call ? value.callee : value, scope);
  if (value.kind !== Syntax.Call) return !(meaning instanceof Declaration && meaning.kind === DeclarationKind.Function);
  return (
    !(meaning instanceof ClassInfo) ||
    (meaning.known !== Known.EnumNonMember && findMember(meaning, "__get__") === null)
  );
}

function memberValue(cls: ClassInfo, declaration: Declaration): Type {
  if (declaration.kind !== DeclarationKind.Variable) return unknownType;
  const { annotation, value, scope } = declaration;
  const type =
    (annotation && annotationOf(declaration).type) ??
    (value && constantOf(value, scope)) ??
    inferAssignedType(declaration);
  if (isKnownInstance(type, Known.EnumMember) && type.kind === Kind.Instance) return type.args[0];
  return isKnownInstance(type, Known.EnumAuto) ? automaticValue(cls) : type;
}

function automaticValue(cls: ClassInfo): Type {
  const generator = findMember(cls, "_generate_next_value_");
  const type = generator?.owner.known === Known.Enum ? undefined : generator?.type;
  return type !== undefined && isCallable(type) ? signaturesOf(type)[0].returnType : intType();
}

const literalLists = new Memo<ClassInfo, readonly Literal[] | null>();

/** The regular literals that make up an enum. Null if they do not, as for a flag or an enum without members. */
export function enumLiterals(cls: ClassInfo): readonly Literal[] | null {
  return literalLists.getOrCompute(cls, () => {
    const literals = new Set([...membersOfEnum(cls).values()].map((member) => member.literal));
    return literals.size === 0 || cls.derivesFromKnown(Known.Flag) ? null : [...literals];
  });
}

/** For `Literal[Color.RED]`. Null if the class is no enum, or has no such member. */
export function enumMemberNamed(cls: ClassInfo, name: string): Literal | null {
  return membersOfEnum(cls).get(name)?.literal ?? null;
}

export function hasEnumMembers(cls: ClassInfo): boolean {
  return cls.has(ClassFlag.Enum) && membersOfEnum(cls).size > 0;
}

function asMember(cls: ClassInfo, name: string, symbol: NameSymbol | null): Member | null {
  const literal = enumMemberNamed(cls, name);
  const flags = MemberFlag.Declared | MemberFlag.InClassBody | MemberFlag.HasClassValue | MemberFlag.Final;
  return literal && new Member(name, cls, flags, symbol, () => literal.fresh);
}

export function refineEnumMember(member: Member): Member {
  const { name, owner, symbol, flags, onClass } = member;
  const value = symbol?.declarations[0].value;
  const isWrapped =
    value?.kind === Syntax.Call && fullNameOf(meaningOf(value.callee, symbol?.scope as Scope)) === Known.EnumNonMember;
  if (!isWrapped || onClass === null) return asMember(owner, name, symbol) ?? member;
  return new Member(name, owner, flags, symbol, () => readMember(onClass(), "value") ?? unknownType);
}

/** `name` and `value`, which depend on the member. */
export function readEnumAttribute(receiver: Type, name: string): Type | null {
  const instance = receiver.kind === Kind.Literal ? receiver.instance : receiver;
  if (instance.kind !== Kind.Instance || !instance.cls.has(ClassFlag.Enum)) return null;
  const { cls } = instance;
  const owner = findMember(cls, name)?.owner;
  const isStandard = (ancestor: ClassInfo | undefined) =>
    ancestor?.module.location.origin === "stdlib" && ancestor.module.location.name === "enum";
  if (!isStandard(owner)) return null;
  const literals = receiver.kind === Kind.Literal ? [receiver] : enumLiterals(cls);
  if (name === "name" || name === "_name_")
    return receiver.kind === Kind.Literal ? strLiteral(String(receiver.value)).fresh : null;
  const declared = findMember(cls, "_value_");
  if (!isStandard(declared?.owner) && declared?.has(MemberFlag.Declared)) return declared.type;
  // A constructor of its own may store any value, and so may a metaclass.
  const isCustom = (method: string) => findMember(cls, method)?.owner.module.location.origin !== "stdlib";
  const { metaclass } = cls.header;
  if (
    isCustom("__new__") ||
    !isStandard(declared?.owner) ||
    (metaclass?.kind === Kind.Instance && !isStandard(metaclass.cls))
  )
    return anyType;
  if (literals === null) return null;
  const members = membersOfEnum(cls);
  const type = unionOf(literals.map((literal) => members.get(String(literal.value))?.value() ?? unknownType));
  return type.kind === Kind.Any || (declared !== null && !isAssignable(type, declared.type)) ? null : type;
}

export function defineEnum(node: CallNode, scope: Scope, base: ClassInfo | null): ClassInfo | null {
  const listing = argumentAt(node, 1, "names");
  if (listing === null || base === null) return null;
  const entries = () => listedEntries(listing, scope);
  const recipe = () => ({ bases: entries() === null ? [base.ownInstance, unknownType] : [base.ownInstance], flags: 0 });
  const cls = synthesizeClass(givenName(node), scope.module, recipe);
  const memberFor = (name: string, value: Expression | null): EnumMember => ({
    literal: literalOf(cls.ownInstance, name),
    value: () =>
      value === null ? automaticValue(cls) : (constantOf(value, scope) ?? infer(new Context(scope), value)),
  });
  madeTables.set(cls, () => new Map(entries()?.map(([name, value]) => [name, memberFor(name, value)])));
  madeMembers.set(cls, (name) => asMember(cls, name, null));
  return cls;
}

function listedEntries(node: Expression, scope: Scope): [string, Expression | null][] | null {
  const items = node.kind === Syntax.List || node.kind === Syntax.Tuple ? node.items : [];
  const pairs =
    node.kind === Syntax.Dict
      ? node.entries.map(({ key, value }) => [key, value])
      : items.flatMap((item) => (item.kind === Syntax.Tuple && item.items.length === 2 ? [item.items] : []));
  if (pairs.length === 0 && node.kind !== Syntax.Dict) return namesOf(node, scope)?.map((name) => [name, null]) ?? null;
  const entries = pairs.flatMap(([key, value]): [string, Expression | null][] => {
    const name = stringOf(key, scope);
    return name === null ? [] : [[name, value]];
  });
  return entries.length === pairs.length ? entries : null;
}

export function checkEnumClass(cx: Context, cls: ClassInfo): void {
  const node = cls.node as ClassNode;
  const closed = cls.header.bases.find((base) => hasEnumMembers(base.cls));
  if (closed) cx.report(node.name, Problems.enumSubclassed(closed.cls.name));
  const declared = findMember(cls, "_value_");
  const hasConstructor = ["__new__", "__init__"].some(
    (name) => findMember(cls, name)?.owner.module.location.origin !== "stdlib",
  );
  const wanted =
    declared?.has(MemberFlag.Declared) && declared.owner.module.location.origin !== "stdlib" && !hasConstructor
      ? declared.type
      : null;
  for (const [name, member] of membersOfEnum(cls)) {
    const declarations = cls.scope?.symbols.get(name)?.declarations.filter(makesMember) ?? [];
    for (const repeat of declarations
      .slice(1)
      .filter((other) => other.statement && node.body.statements.includes(other.statement))) {
      cx.report(repeat.name, Problems.enumMemberRepeated(name));
    }
    const [first] = declarations;
    if (
      first.annotation !== null &&
      first.statement?.kind === Syntax.AnnotatedAssign &&
      (annotationOf(first).type !== null || !profile.enumMemberMayBeFinal)
    ) {
      cx.report(first.annotation, Problems.enumMemberAnnotated(name));
    }
    const value =
      wanted && first.value && !isKnownInstance(declarationType(first), Known.EnumAuto) ? member.value() : null;
    if (wanted !== null && value && first.value && !isAssignable(value, wanted)) {
      cx.report(first.value, Problems.enumValueMismatch(value, wanted));
    }
  }
}

const enumBases = [Known.Enum, Known.IntEnum, Known.StrEnum, Known.ReprEnum, Known.Flag, Known.IntFlag];

export const enumFeature: Feature = {
  makers: Object.fromEntries(enumBases.map((name) => [name, { define: defineEnum, check: checkAgainstStub }])),
  instancesOf: enumLiterals,
  instanceNamed: enumMemberNamed,
  refineMember: (member) => (member.owner.has(ClassFlag.Enum) ? refineEnumMember(member) : member),
  attributeOf: (receiver, name) =>
    name === "value" || name === "name" || name === "_value_" || name === "_name_"
      ? readEnumAttribute(receiver, name)
      : null,
  checkClass(cx, cls) {
    if (cls.has(ClassFlag.Enum)) checkEnumClass(cx, cls);
  },
};
