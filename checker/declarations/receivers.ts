// The first parameter of a method, where it has no annotation.

import type { Scope } from "../binding/scopes.ts";
import { Memo } from "../program/memo.ts";
import { profile } from "../program/program.ts";
import { evaluator } from "../program/wiring.ts";
import { isPositionalKind } from "../syntax/tree/forms.ts";
import { isName, someExpression, someExpressionIn, someStatement } from "../syntax/tree/searches.ts";
import type { Expression } from "../syntax/tree/tree.ts";
import { Syntax } from "../syntax/tree/tree.ts";
import type { ClassInfo } from "../types/classes.ts";
import { classObjectOf } from "../types/construct.ts";
import { Known } from "../types/known.ts";
import { nominal } from "../types/nominal.ts";
import { FunctionFlag, type FunctionInfo } from "../types/signatures.ts";
import { substitute } from "../types/substitute.ts";
import type { Type } from "../types/types.ts";
import { type Instance, Kind } from "../types/types.ts";
import { flagsOfDecorator } from "./functions.ts";
import { deferredMeaningOf, fullNameOf, meaningOf, unquote } from "./meanings.ts";

/** The type of an unannotated `self` or `cls`. Null for any other parameter. */
export function implicitReceiver(info: FunctionInfo, index: number): Type | null {
  const { owner, node } = info;
  if (owner === null || index !== 0 || !isPositionalKind(node.parameters[0].parameterKind)) return null;
  if (info.has(FunctionFlag.ClassMethod) || info.name === "__new__") return classObjectOf(owner.selfType);
  return info.has(FunctionFlag.Static) ? null : owner.selfType;
}

const receivers = new Memo<FunctionInfo, Type | null>();

export function receiverInBody(info: FunctionInfo): Type | null {
  return receivers.getOrCompute(info, () => {
    const implicit = implicitReceiver(info, 0);
    if (implicit === null) return null;
    if (implicit.kind !== Kind.ClassObject && mayBeGivenClass(info)) return classObjectOf(implicit);
    const isPlain = profile.receiverIsPlainInstance && !methodNamesSelf(info);
    return isPlain ? substitute(implicit, () => info.owner?.ownInstance) : implicit;
  });
}

/** A decorator may pass the class, which shows in a body that does with its receiver what only a class allows. */
function mayBeGivenClass({ node, scope, owner }: FunctionInfo): boolean {
  if (node.decorators.every((decorator) => flagsOfDecorator(decorator, scope.header) !== 0)) return false;
  const receiver = node.parameters[0].name.id;
  const cls = owner as ClassInfo;
  const metaclass = (nominal(classObjectOf(cls.ownInstance)) as Instance).cls;
  const isOfClassAlone = (name: string) =>
    evaluator.findMember(metaclass, name) !== null && evaluator.findMember(cls, name) === null;
  return someExpressionIn(node.body.statements, (part) => {
    if (part.kind === Syntax.Attribute) return isName(part.object, receiver) && isOfClassAlone(part.name.id);
    if (part.kind !== Syntax.Call) return false;
    if (isName(part.callee, receiver)) return isOfClassAlone("__call__");
    const position = part.args.findIndex(({ value }) => isName(value, receiver));
    const callee = position < 0 ? "" : fullNameOf(meaningOf(part.callee, scope));
    return callee === Known.IsSubclass || (callee === Known.IsInstance && position === 1);
  });
}

function methodNamesSelf({ node, scope }: FunctionInfo): boolean {
  const signature = [...node.parameters.map(({ annotation }) => annotation), node.returns];
  if (signature.some((annotation) => annotation !== null && namesSelf(annotation, scope.header))) return true;
  return someStatement(
    node.body.statements,
    (statement) => statement.kind === Syntax.AnnotatedAssign && namesSelf(statement.annotation, scope),
  );
}

export function namesSelf(annotation: Expression, scope: Scope): boolean {
  return someExpression(annotation, (part) => {
    const quoted = unquote(part, scope);
    return quoted === null ? deferredMeaningOf(part, scope) === "Self" : namesSelf(quoted, scope);
  });
}
