/** Classes that a call makes have no body, so each comes with a function that gives its members. */

import { Problems } from "../findings/problems/index.ts";
import type { Context } from "../program/context.ts";
import { type Member, synthesizedMethod } from "../program/member.ts";
import { Memo } from "../program/memo.ts";
import { statementAt } from "../syntax/tree/enclosing.ts";
import { type CallNode, ParameterKind, Syntax } from "../syntax/tree/tree.ts";
import type { ClassInfo } from "../types/classes.ts";
import { classObjectOf } from "../types/construct.ts";
import { gradualParameters, Parameter, Signature, SignatureFlag } from "../types/signatures.ts";
import type { Type } from "../types/types.ts";
import { noneType } from "../types/universe.ts";

export const madeMembers = new Memo<ClassInfo, (name: string) => Member | null>();

/** An unbound method of the class, with an implicit receiver before these parameters. */
export function methodOf(cls: ClassInfo, name: string, parameters: readonly Parameter[], returns: Type, flags = 0) {
  const isStatic = name === "__new__";
  const receiver = new Parameter(
    ParameterKind.PositionalOnly,
    "self",
    isStatic ? classObjectOf(cls.selfType) : cls.selfType,
  );
  const own = SignatureFlag.ImplicitReceiver | (isStatic ? SignatureFlag.Static : 0) | flags;
  return new Signature([receiver, ...parameters], returns, [], null, own, null, name);
}

/** A `__new__` or `__init__` that accepts anything, and leaves the checking to the other. */
export function openConstructor(cls: ClassInfo, name: "__new__" | "__init__"): Member {
  const returns = name === "__new__" ? cls.selfType : noneType();
  return synthesizedMethod(cls, name, methodOf(cls, name, gradualParameters, returns, SignatureFlag.Gradual));
}

/** The variable that a call's result is assigned to directly, if there is one. */
export function assignedName(cx: Context, node: CallNode): string | null {
  const statement = statementAt(cx.scope.statements, node.start);
  if (statement?.kind !== Syntax.Assign && statement?.kind !== Syntax.AnnotatedAssign) return null;
  const targets = statement.kind === Syntax.Assign ? statement.targets : [statement.target];
  const [target] = targets;
  return statement.value === node && targets.length === 1 && target.kind === Syntax.Name ? target.id : null;
}

export function checkGivenName(cx: Context, node: CallNode, form: string): void {
  const first = node.args[0]?.value;
  const variable = assignedName(cx, node);
  if (first?.kind === Syntax.String && variable !== null && first.value !== variable) {
    cx.report(first, Problems.givenNameDiffers(form, variable));
  }
}
