/** Uses of an attribute that its declaration rules out. */

import { type Declaration, DeclarationKind, ScopeKind } from "../../binding/scopes.ts";
import { infoOfScope } from "../../declarations/functions.ts";
import { Problems } from "../../findings/problems/index.ts";
import { specialize } from "../../members/attributes.ts";
import { findMember, ownMember } from "../../members/members.ts";
import type { Context } from "../../program/context.ts";
import type { WriteTarget } from "../../program/member.ts";
import { MemberFlag } from "../../program/member.ts";
import { type AttributeNode, type Expression, Syntax } from "../../syntax/tree/tree.ts";
import { ClassFlag, type ClassInfo } from "../../types/classes.ts";
import { nominal } from "../../types/nominal.ts";
import { FunctionFlag, isCallable } from "../../types/signatures.ts";
import { collectTypeVars } from "../../types/substitute.ts";
import { ClassForm, type ClassObject, type Instance, Kind, type Type } from "../../types/types.ts";

/** What `name` or `self.name` declares as the target of an assignment. Null for any other target. */
export function declarationOfTarget(cx: Context, target: Expression): Declaration | null {
  if (target.kind === Syntax.Name) return cx.scope.declarationAt(target);
  if (target.kind !== Syntax.Attribute) return null;
  const symbol = cx.scope.enclosing(ScopeKind.Class)?.instanceSymbols.get(target.name.id);
  return symbol?.declarations.find(({ name }) => name === target.name) ?? null;
}

export function isDescriptor(type: Type): boolean {
  return type.kind === Kind.Property || (type.kind === Kind.Instance && findMember(type.cls, "__get__") !== null);
}

export function checkAttributeRead(cx: Context, node: AttributeNode, receiver: Type): void {
  if (receiver.kind !== Kind.ClassObject) return;
  const cls = nominal(receiver.instance)?.cls;
  if (
    cls !== undefined &&
    existsOnlyOnInstances(cls, node.name.id) &&
    !findMember(cls, node.name.id)?.has(MemberFlag.Managed) &&
    findMember((nominal(receiver) as Instance).cls, node.name.id) === null
  ) {
    cx.report(node.name, Problems.instanceAttributeOnClass(node.name.id, cls.name));
  } else if (receiver.form & ClassForm.Exact) checkGenericRead(cx, node, receiver);
}

function existsOnlyOnInstances(cls: ClassInfo, name: string): boolean {
  if (cls.has(ClassFlag.UnknownBase) || findMember(cls, name)?.onClass !== null) return false;
  const isThroughSelf = ({ scope }: Declaration) =>
    scope.node?.kind === Syntax.Function &&
    scope.outer?.kind === ScopeKind.Class &&
    scope.node.decorators.length === 0 &&
    !infoOfScope(scope).has(FunctionFlag.ClassMethod | FunctionFlag.Static);
  return cls.header.mro.every((ancestor) => {
    const member = ownMember(ancestor, name);
    return member === null || (!member.has(MemberFlag.InClassBody) && member.symbol?.declarations.every(isThroughSelf));
  });
}

/** A class is one object whatever its type arguments, so it cannot hold a value that depends on them. */
function checkGenericRead(cx: Context, node: AttributeNode, receiver: ClassObject): void {
  const cls = receiver.instance.kind === Kind.Instance ? receiver.instance.cls : null;
  const member = cls !== null && cls.typeParams.length > 0 ? findMember(cls, node.name.id) : null;
  if (cls === null || !member?.has(MemberFlag.Declared) || member.has(MemberFlag.ClassVar)) return;
  if (member.declaration?.kind !== DeclarationKind.Variable || cls.header.tupleBase !== null) return;
  const type = specialize(member.type, member, cls.ownInstance, cls.selfType);
  if (isDescriptor(type) || !collectTypeVars(type).some((variable) => cls.typeParams.includes(variable))) return;
  cx.report(node.name, Problems.genericAttributeOnClass(member.name));
}

export function checkMethodAssignment(cx: Context, node: AttributeNode, { member }: WriteTarget): void {
  if (member?.has(MemberFlag.Method) && cx.wants("method-assign") && isCallable(member.type)) {
    cx.report(node.name, Problems.methodAssigned(member.name));
  }
}
