/** `super().name` is looked up along the order of the enclosing class, and bound to the method's own receiver. */
import { ScopeKind } from "../binding/scopes.ts";
import { classOfScope } from "../declarations/class-headers.ts";
import { infoOfScope, parameterType } from "../declarations/functions.ts";
import { meaningOf } from "../declarations/meanings.ts";
import { Problems } from "../findings/problems/index.ts";
import { readOnClass, readOnInstance } from "../members/attributes.ts";
import { searchOrder } from "../members/members.ts";
import type { Context } from "../program/context.ts";
import { checks } from "../program/wiring.ts";
import { type AttributeNode, type CallNode, type Expression, Syntax } from "../syntax/tree/tree.ts";
import { ClassFlag, ClassInfo } from "../types/classes.ts";
import { Known } from "../types/known.ts";
import { nominal } from "../types/nominal.ts";
import { FunctionFlag } from "../types/signatures.ts";
import { Kind, type Type, unknownType } from "../types/types.ts";
import { stdInstance } from "../types/universe.ts";
import { infer } from "./expressions.ts";

export function isSuperCall(cx: Context, node: Expression): node is CallNode {
  if (node.kind !== Syntax.Call) return false;
  const meaning = meaningOf(node.callee, cx.scope);
  return meaning instanceof ClassInfo && meaning.known === Known.Super;
}

interface Proxy {
  /** The search starts after this class. */
  readonly after: ClassInfo;
  readonly receiver: Type;
}

function resolveProxy(cx: Context, node: CallNode): Proxy | null {
  const types = node.args.map((argument) => infer(cx, argument.value));
  if (types.length > 2) cx.report(node, Problems.superArity());
  if (types.length === 0) return implicitProxy(cx, node);
  const [first, receiver] = types;
  if (first.kind !== Kind.ClassObject) {
    const isClass =
      first.kind === Kind.Any || first.kind === Kind.Union || nominal(first)?.cls.has(ClassFlag.Metaclass);
    if (!isClass) cx.report(node.args[0], Problems.superOfNonClass(first));
    return null;
  }
  const after = nominal(first.instance)?.cls;
  if (after === undefined || receiver === undefined || first.instance.kind === Kind.TypeVar) return null;
  const classes = [receiver, receiver.kind === Kind.ClassObject ? receiver.instance : receiver].map(
    (type) => nominal(type)?.cls,
  );
  if (classes.some((cls) => cls?.derivesFrom(after))) return { after, receiver };
  if (classes.every((cls) => cls !== undefined && !cls.has(ClassFlag.UnknownBase | ClassFlag.Protocol))) {
    cx.report(node.args[1], Problems.superOfStranger(after.name));
  }
  return receiver.kind === Kind.Any ? { after, receiver: after.selfType } : null;
}

function implicitProxy(cx: Context, node: CallNode): Proxy | null {
  let method = cx.scope.enclosing(ScopeKind.Function);
  while (method !== null && method.outer?.kind !== ScopeKind.Class)
    method = method.outer?.enclosing(ScopeKind.Function) ?? null;
  const info = method && infoOfScope(method);
  const first = info?.node.parameters[0];
  if (!info || !first || (info.has(FunctionFlag.Static) && info.name !== "__new__")) {
    if (cx.scope.kind !== ScopeKind.Lambda) cx.report(node, Problems.superOutsideMethod());
    return null;
  }
  const after = classOfScope(method?.outer ?? cx.scope);
  const receiver = parameterType(info, first);
  const cls = nominal(
    receiver.kind === Kind.ClassObject && !after.has(ClassFlag.Metaclass) ? receiver.instance : receiver,
  )?.cls;
  if (cls?.derivesFrom(after) || (receiver.kind === Kind.ClassObject && nominal(receiver.instance)?.cls === after)) {
    return { after, receiver };
  }
  return receiver.kind === Kind.Any || cls === undefined || !cls.has(ClassFlag.Protocol)
    ? { after, receiver: after.selfType }
    : null;
}

export function inferSuperObject(cx: Context, node: CallNode): Type {
  return resolveProxy(cx, node) === null ? unknownType : stdInstance(Known.Super);
}

export function inferSuperAttribute(cx: Context, node: AttributeNode, call: CallNode): Type {
  const proxy = resolveProxy(cx, call);
  if (proxy === null) return unknownType;
  const { after, receiver } = proxy;
  const isOnClass = receiver.kind === Kind.ClassObject && (nominal(receiver.instance)?.cls.derivesFrom(after) ?? false);
  const self = isOnClass ? receiver.instance : receiver;
  const instance = nominal(self);
  if (instance === null) return unknownType;
  const { mro } = instance.cls.header;
  const name = node.name.id;
  const member = searchOrder(mro, name, mro.indexOf(after) + 1);
  if (member === null || member.owner.known === Known.Object) {
    if (instance.cls.has(ClassFlag.UnknownBase)) return unknownType;
  }
  if (member === null) {
    cx.report(node.name, Problems.basesLackAttribute(after.name, name));
    return unknownType;
  }
  if (cx.isChecking) checks.superMemberRead(cx, node, member);
  return (
    (isOnClass ? readOnClass(member, instance, self, { isBare: false }) : readOnInstance(member, instance, self)) ??
    unknownType
  );
}
