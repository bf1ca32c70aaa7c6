/** Optional rules about how the instances of a class are set up. */

import { DeclarationKind, type Scope, ScopeKind } from "../../binding/scopes.ts";
import { hasEmptyBody } from "../../declarations/body-shapes.ts";
import { dataclassOptions } from "../../features/dataclasses/options.ts";
import { Problems } from "../../findings/problems/index.ts";
import { findMember, ownMember } from "../../members/members.ts";
import { withoutFirstParameter } from "../../members/method-binding.ts";
import type { Context } from "../../program/context.ts";
import { MemberFlag } from "../../program/member.ts";
import { profile } from "../../program/program.ts";
import { assignParameters } from "../../relations/callables.ts";
import { isName, someExpressionIn } from "../../syntax/tree/searches.ts";
import { type ClassNode, type Expression, type FunctionNode, type NameNode, Syntax } from "../../syntax/tree/tree.ts";
import { ClassFlag, type ClassInfo } from "../../types/classes.ts";
import { Known } from "../../types/known.ts";
import { FunctionFlag, type FunctionInfo, type Signature, SignatureFlag } from "../../types/signatures.ts";
import { eraseTypeVars } from "../../types/substitute.ts";
import { Kind } from "../../types/types.ts";
import { abstractMembers } from "../uses/abstract-classes.ts";

export function checkConstructors(cx: Context, cls: ClassInfo, node: ClassNode): void {
  if (cls.has(ClassFlag.TypedDict | ClassFlag.NamedTuple)) return;
  if (cx.wants("inconsistent-constructor")) checkConsistency(cx, cls);
  if (cx.wants("unsafe-multiple-inheritance")) checkBaseConstructors(cx, cls, node);
  if (cx.wants("uninitialized-attribute") && !cx.module.isStub) checkInitialized(cx, cls, node);
}

/** Whether a class has a method of its own or from a base other than `object`. */
function provides(cls: ClassInfo, name: string): boolean {
  return (findMember(cls, name)?.owner.fullName ?? Known.Object) !== Known.Object;
}

function checkConsistency(cx: Context, cls: ClassInfo): void {
  const members = ["__init__", "__new__"].flatMap((name) => (provides(cls, name) && findMember(cls, name)) || []);
  const place = members.find(({ owner }) => owner === cls)?.declaration?.name;
  const signatures = members.flatMap(({ type }) =>
    type.kind === Kind.Signature && !type.has(SignatureFlag.Gradual)
      ? (eraseTypeVars(withoutFirstParameter(type)) as Signature)
      : [],
  );
  if (place === undefined || signatures.length < 2) return;
  const [first, second] = signatures;
  if (assignParameters(first, second, null) && assignParameters(second, first, null)) return;
  cx.report(place, Problems.constructorsDisagree(cls.name));
}

function checkBaseConstructors(cx: Context, cls: ClassInfo, node: ClassNode): void {
  if (cls.has(ClassFlag.Enum) || ownMember(cls, "__init__") !== null || ownMember(cls, "__new__") !== null) return;
  const owners = cls.header.bases.flatMap(({ cls: base }) => {
    const name = ["__init__", "__new__"].find((method) => provides(base, method));
    return (name && findMember(base, name)?.owner) || [];
  });
  const other = owners.find((owner) => !owners[0].derivesFrom(owner));
  if (other === undefined) return;
  cx.report(node.name, Problems.severalBaseConstructors(owners[0].name, other.name, cls.name));
}

function isPartOfInitializer({ node, outer }: Scope, cls: ClassInfo): boolean {
  if (node?.kind !== Syntax.Function) return false;
  if (node.name.id === "__init__") return true;
  if (outer?.kind === ScopeKind.Function) return isPartOfInitializer(outer, cls);
  const initializer = ownMember(cls, "__init__")?.declaration?.statement;
  return (
    profile.helpersMayInitialize && initializer?.kind === Syntax.Function && callsMethod(initializer, node.name.id)
  );
}

/** The attributes that a class declares and that get no value in `cls`, which is that class or a subclass. */
function unsetAttributes(declarer: ClassInfo, cls: ClassInfo): NameNode[] {
  const { scope } = declarer;
  if (scope === null || declarer.has(ClassFlag.Protocol) || dataclassOptions(declarer) !== null) return [];
  // A base that cannot leave it to subclasses has been reported itself.
  const answersFor = (base: ClassInfo) =>
    base.module.isStub ||
    dataclassOptions(base) !== null ||
    (profile.unsetAttributeIsReportedOnce && !(mayBeAbstract(base) && cls.has(ClassFlag.Final)));
  const isSetIn = (ancestor: ClassInfo, name: string) =>
    ownMember(ancestor, name)?.has(MemberFlag.HasClassValue) ||
    (ancestor !== cls && answersFor(ancestor) && ownMember(ancestor, name)) ||
    ancestor.scope?.instanceSymbols.get(name)?.declarations.some(({ scope }) => isPartOfInitializer(scope, ancestor));
  return [...new Set([...scope.symbols.keys(), ...scope.instanceSymbols.keys()])].flatMap((name) => {
    const member = ownMember(declarer, name);
    const first = member?.symbol?.declarations[0];
    if (first?.kind !== DeclarationKind.Variable || member?.has(MemberFlag.ClassVar)) return [];
    return cls.header.mro.some((ancestor) => isSetIn(ancestor, name)) ? [] : first.name;
  });
}

function mayBeAbstract({ header: { metaclass } }: ClassInfo): boolean {
  return metaclass?.kind === Kind.Instance && metaclass.cls.derivesFromKnown(Known.ABCMeta);
}

/** An abstract class may leave its attributes to subclasses, and a final one has none. */
function checkInitialized(cx: Context, cls: ClassInfo, node: ClassNode): void {
  const isFinal = cls.has(ClassFlag.Final);
  if (mayBeAbstract(cls) && !isFinal) return;
  for (const name of unsetAttributes(cls, cls)) cx.report(name, Problems.attributeUninitialized(name.id));
  const inherited = cls.header.mro
    .filter((base) => isFinal && base !== cls && mayBeAbstract(base))
    .flatMap((base) => unsetAttributes(base, cls).filter(({ id }) => base.scope?.symbols.has(id)))
    .find(({ id }) => ownMember(cls, id) === null);
  if (inherited) cx.report(node.name, Problems.attributeUninitialized(inherited.id));
}

const chainedMethods = new Set(["__init__", "__init_subclass__", "__enter__", "__exit__"]);

export function checkSuperCall(cx: Context, info: FunctionInfo): void {
  const { owner, name, node } = info;
  if (owner === null || !chainedMethods.has(name) || info.has(FunctionFlag.Overload)) return;
  if (info.has(FunctionFlag.Abstract) && hasEmptyBody(node)) return;
  const base = owner.header.bases.find(({ cls }) => provides(cls, name) && !isLeftToImplement(cls, name));
  if (base === undefined || callsMethod(node, name)) return;
  cx.report(node.name, Problems.superCallMissing(name, base.cls.name));
}

function isLeftToImplement(base: ClassInfo, name: string): boolean {
  const member = findMember(base, name);
  if (member?.owner.has(ClassFlag.Protocol) && !member.owner.module.isStub) return true;
  return abstractMembers(base).some((abstract) => abstract.name === name);
}

/** The same method of an object that the instance holds, as in `self.file.__enter__()`, is another matter. */
function callsMethod(node: FunctionNode, name: string): boolean {
  const receiver = node.parameters[0]?.name.id ?? "";
  const isHeld = (owner: Expression): boolean =>
    owner.kind === Syntax.Attribute && (isName(owner.object, receiver) || isHeld(owner.object));
  return someExpressionIn(
    node.body.statements,
    (part) =>
      part.kind === Syntax.Call &&
      part.callee.kind === Syntax.Attribute &&
      part.callee.name.id === name &&
      !isHeld(part.callee.object),
  );
}
