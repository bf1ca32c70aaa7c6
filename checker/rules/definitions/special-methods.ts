/** Methods whose types Python's own use of them constrains. */

import type { Declaration } from "../../binding/scopes.ts";
import { decoratedType } from "../../declarations/decorators.ts";
import { declaredTypes } from "../../declarations/functions.ts";
import { Problems } from "../../findings/problems/index.ts";
import type { Context } from "../../program/context.ts";
import { profile } from "../../program/program.ts";
import { isAssignable } from "../../relations/assign.ts";
import { forEachBlock } from "../../syntax/tree/children.ts";
import { type Expression, type Statement, Syntax } from "../../syntax/tree/tree.ts";
import { ClassFlag } from "../../types/classes.ts";
import { Known } from "../../types/known.ts";
import { erasedInstance, isKnownInstance } from "../../types/nominal.ts";
import type { FunctionInfo } from "../../types/signatures.ts";
import { Kind, Trait } from "../../types/types.ts";
import { isNone } from "../../types/unions.ts";

export function checkSpecialMethod(cx: Context, info: FunctionInfo, declaration: Declaration): void {
  const { node, name } = info;
  if (node.decorators.length > 0 && cx.wants("property-type-mismatch")) checkSetter(cx, info, declaration);
  const { returns } = declaredTypes(info);
  if (returns === null || node.returns === null) return;
  if (name === "__init__" || (name === "__init_subclass__" && profile.checksSubclassHookResult)) {
    if (isNone(returns) || returns.kind === Kind.Never || returns.traits & Trait.Unknown) return;
    cx.report(node.returns, Problems.mustReturnNone(name));
  } else if (name === "__new__" && profile.checksResultOfNew && info.owner !== null) {
    if (
      info.owner.has(ClassFlag.Metaclass | ClassFlag.UnknownBase) ||
      isAssignable(returns, erasedInstance(info.owner))
    )
      return;
    cx.report(node.name, Problems.newReturnsOther(info.owner.name, returns));
  } else if (name === "__exit__" && isKnownInstance(returns, Known.Bool) && cx.wants("exit-return")) {
    const values = returnedValues(node.body.statements);
    if (values.length === 0 || !values.every((value) => value?.kind === Syntax.Constant && value.value === "False"))
      return;
    cx.report(node.name, Problems.exitAlwaysFalse());
  }
}

function returnedValues(block: readonly Statement[], found: (Expression | null)[] = []): (Expression | null)[] {
  for (const statement of block) {
    if (statement.kind === Syntax.Return) found.push(statement.value);
    else forEachBlock(statement, (inner) => returnedValues(inner, found));
  }
  return found;
}

function checkSetter(cx: Context, info: FunctionInfo, declaration: Declaration): void {
  const property = decoratedType(declaration);
  if (property.kind !== Kind.Property || property.getter.kind !== Kind.Signature) return;
  if (property.setter?.kind !== Kind.Signature || property.setter.definition !== info) return;
  const [read, written] = [property.getter.returns, property.setter.parameters[1]?.type];
  if (typeof read === "function" || written === undefined || isAssignable(written, read)) return;
  cx.report(info.node.parameters[1].annotation ?? info.node.name, Problems.setterDiffersFromGetter(written, read));
}
