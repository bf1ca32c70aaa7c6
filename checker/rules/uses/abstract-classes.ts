import { DeclarationKind } from "../../binding/scopes.ts";
import { codeOf, hasEmptyBody, onlyRaisesNotImplemented } from "../../declarations/body-shapes.ts";
import { infoOfDeclaration } from "../../declarations/decorators.ts";
import { meaningOf } from "../../declarations/meanings.ts";
import { dataclassOptions } from "../../features/dataclasses/options.ts";
import { Problems } from "../../findings/problems/index.ts";
import { ownMember } from "../../members/members.ts";
import type { Context } from "../../program/context.ts";
import { type Member, MemberFlag } from "../../program/member.ts";
import { Memo } from "../../program/memo.ts";
import { profile } from "../../program/program.ts";
import type { AttributeNode, CallNode, Span } from "../../syntax/tree/tree.ts";
import { Syntax } from "../../syntax/tree/tree.ts";
import { ClassFlag, ClassInfo } from "../../types/classes.ts";
import { Known } from "../../types/known.ts";
import { FunctionFlag, type FunctionInfo, type Signature } from "../../types/signatures.ts";
import { Kind } from "../../types/types.ts";

function definitionsOf({ symbol }: Member): FunctionInfo[] {
  return (symbol?.declarations ?? []).filter(({ kind }) => kind === DeclarationKind.Function).map(infoOfDeclaration);
}

function lacksImplementation(info: FunctionInfo): boolean {
  return !info.scope.module.isStub && (hasEmptyBody(info.node) || onlyRaisesNotImplemented(info));
}

/** A protocol's member without an implementation is abstract too. */
function isAbstract(member: Member): boolean {
  const definitions = definitionsOf(member);
  if (definitions.some((info) => info.has(FunctionFlag.Abstract))) return true;
  if (!member.owner.has(ClassFlag.Protocol) || member.owner.module.isStub) return false;
  const last = definitions.at(-1);
  if (last === undefined)
    return (
      member.has(MemberFlag.InClassBody) &&
      !member.has(MemberFlag.HasClassValue) &&
      !member.owner.scope?.instanceSymbols.has(member.name)
    );
  const isDocumentedOnly = codeOf(last.node).every(({ kind }) => kind === Syntax.Pass);
  return (
    last.has(FunctionFlag.Overload) ||
    (lacksImplementation(last) && !(isDocumentedOnly && profile.docstringImplementsProtocol))
  );
}

const abstractLists = new Memo<ClassInfo, readonly Member[]>();

/** The abstract members that a class has not implemented. */
export function abstractMembers(cls: ClassInfo): readonly Member[] {
  return abstractLists.getOrCompute(cls, () => {
    const { mro, metaclass } = cls.header;
    const hasAbcMeta = metaclass?.kind === Kind.Instance && metaclass.cls.derivesFromKnown(Known.ABCMeta);
    // Without that metaclass nothing stops the instantiation.
    if (
      cls.has(ClassFlag.UnknownBase | ClassFlag.TypedDict | ClassFlag.NewType) ||
      (profile.abstractNeedsMetaclass && !hasAbcMeta)
    )
      return [];
    const found: Member[] = [];
    for (const [index, ancestor] of mro.entries()) {
      for (const [name, symbol] of ancestor.scope?.symbols ?? []) {
        const { statement } = symbol.declarations[0];
        const mayBeAbstract =
          ancestor.has(ClassFlag.Protocol) ||
          (statement !== null && "decorators" in statement && statement.decorators.length > 0);
        const member = mayBeAbstract ? ownMember(ancestor, name) : null;
        if (member === null || !isAbstract(member)) continue;
        const rivals = member.has(MemberFlag.Method) ? mro.slice(0, index) : mro.filter((other) => other !== ancestor);
        if (!rivals.some((other) => implementsMember(other, member))) found.push(member);
      }
    }
    return found;
  });
}

function implementsMember(cls: ClassInfo, wanted: Member): boolean {
  const member = ownMember(cls, wanted.name);
  if (member === null) return cls.scope?.instanceSymbols.has(wanted.name) === true && !wanted.has(MemberFlag.Method);
  if (wanted.has(MemberFlag.Method)) return member.has(MemberFlag.InClassBody) || !wanted.owner.module.isStub;
  const isGiven = member.has(MemberFlag.HasClassValue) || (cls.scope?.instanceSymbols.has(wanted.name) ?? true);
  return (
    isGiven ||
    dataclassOptions(cls) !== null ||
    (!cls.has(ClassFlag.Protocol) && !member.has(MemberFlag.ClassVar)) ||
    cls.module.isStub
  );
}

/** The class is called by its own name. */
export function checkInstantiable(cx: Context, call: Span, cls: ClassInfo): void {
  if (cls.has(ClassFlag.Protocol)) {
    cx.report(call, Problems.protocolInstantiated(cls.name));
    return;
  }
  const members = abstractMembers(cls);
  if (members.length > 0)
    cx.report(
      call,
      Problems.abstractInstantiated(
        cls.name,
        members.map(({ name }) => name),
      ),
    );
}

export function checkSuperAccess(cx: Context, node: AttributeNode, member: Member): void {
  const last = definitionsOf(member).at(-1);
  if (last === undefined || !isAbstract(member) || !lacksImplementation(last)) return;
  cx.report(node.name, Problems.abstractSuperCall(member.name, member.owner.name));
}

export function checkFinalIsConcrete(cx: Context, cls: ClassInfo): void {
  const members =
    cls.has(ClassFlag.Final) && !cls.has(ClassFlag.Protocol) && !cx.module.isStub ? abstractMembers(cls) : [];
  if (cls.node && members.length > 0)
    cx.report(
      cls.node.name,
      Problems.finalButAbstract(
        cls.name,
        members.map(({ name }) => name),
      ),
    );
}

/** On the class itself, rather than on some subclass, an abstract class method or static method has nothing to run. */
export function checkAbstractCall(cx: Context, { callee }: CallNode, { definition }: Signature): void {
  const isOnClass = FunctionFlag.ClassMethod | FunctionFlag.Static;
  if (!profile.abstractNeedsMetaclass || !definition?.has(FunctionFlag.Abstract) || !definition.has(isOnClass)) return;
  if (callee.kind !== Syntax.Attribute || !(meaningOf(callee.object, cx.scope) instanceof ClassInfo)) return;
  const doesNothing = codeOf(definition.node).some(({ kind }) => kind === Syntax.Pass);
  if (lacksImplementation(definition) && !doesNothing)
    cx.report(callee.name, Problems.abstractMethodCalled(definition.name));
}
