/** The first parameter of a method, which receives the instance or the class. */

import { declaredTypes, flagsOfDecorator } from "../../declarations/functions.ts";
import { Problems } from "../../findings/problems/index.ts";
import type { Context } from "../../program/context.ts";
import { profile } from "../../program/program.ts";
import { isAssignable } from "../../relations/assign.ts";
import { type Expression, ParameterKind } from "../../syntax/tree/tree.ts";
import { ClassFlag, type ClassInfo } from "../../types/classes.ts";
import { classObjectOf } from "../../types/construct.ts";
import { concrete, erasedInstance, nominal } from "../../types/nominal.ts";
import { FunctionFlag, type FunctionInfo } from "../../types/signatures.ts";
import { collectTypeVars, eraseTypeVars } from "../../types/substitute.ts";
import { Kind, type Type } from "../../types/types.ts";
import { someMember } from "../../types/unions.ts";

export function checkReceiver(cx: Context, info: FunctionInfo, owner: ClassInfo): void {
  const { node, name } = info;
  if ((info.has(FunctionFlag.Static) && name !== "__new__") || name === "_generate_next_value_") return;
  // Any other decorator may pass the class, or nothing at all.
  const isWrapped = node.decorators.some((decorator) => flagsOfDecorator(decorator, cx.scope) === 0);
  const takesClass = info.has(FunctionFlag.ClassMethod) || name === "__new__";
  const [first] = node.parameters;
  if (first === undefined || first.parameterKind > ParameterKind.VarPositional) {
    if (!isWrapped && (first === undefined || profile.receiverMustBePositional))
      cx.report(node.name, Problems.receiverMissing(name, takesClass ? "cls" : "self"));
    return;
  }
  const declared = declaredTypes(info).parameters[0]?.type;
  if (declared === undefined || first.annotation === null || first.parameterKind === ParameterKind.VarPositional)
    return;
  if (declared === (takesClass ? classObjectOf(owner.selfType) : owner.selfType)) {
    if (cx.wants("redundant-self")) cx.report(first.annotation, Problems.redundantSelfAnnotation(first.name.id));
  } else if (!isWrapped || concrete(declared).kind === Kind.Instance)
    checkAnnotation(cx, info, owner, first.annotation, declared, takesClass);
}

function checkAnnotation(
  cx: Context,
  info: FunctionInfo,
  owner: ClassInfo,
  node: Expression,
  declared: Type,
  takesClass: boolean,
): void {
  if (info.name === "__init__" && declared.kind === Kind.Instance && declared.cls === owner) {
    const isOwn = declared.args.every((argument, index) => argument === owner.ownInstance.args[index]);
    const scoped = collectTypeVars(declared).find((variable) => owner.typeParams.includes(variable));
    if (scoped !== undefined && !isOwn && !profile.allowsClassVariablesInInitializerSelf) {
      cx.report(node, Problems.initReceiverUsesClassVariable(scoped.info.name));
    }
  }
  // A mixin may name a protocol that its users must meet, and an overload may be meant for a subclass.
  const isProtocol = (member: Type) =>
    nominal(member.kind === Kind.ClassObject ? member.instance : member)?.cls.has(ClassFlag.Protocol) ?? false;
  const wanted = eraseTypeVars(concrete(declared));
  if (info.has(FunctionFlag.Overload) || wanted.kind === Kind.Never || someMember(wanted, isProtocol)) return;
  const instance = erasedInstance(owner);
  const given = takesClass ? classObjectOf(instance) : instance;
  if (isAssignable(given, wanted) || nominal(wanted)?.cls === (takesClass ? null : owner)) return;
  if (owner.has(ClassFlag.Metaclass) && wanted.kind === Kind.ClassObject) return;
  cx.report(node, Problems.receiverMismatch(given, declared));
}
