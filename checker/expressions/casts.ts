import { DeclarationKind } from "../binding/scopes.ts";
import { evaluateType } from "../declarations/annotations.ts";
import { Place } from "../declarations/place.ts";
import { Problems } from "../findings/problems/index.ts";
import { operandType } from "../narrowing/flow/split.ts";
import type { Context } from "../program/context.ts";
import { profile } from "../program/program.ts";
import { checks } from "../program/wiring.ts";
import { literalsOf } from "../relations/assign.ts";
import { hasPlainArguments, keywordArgument } from "../syntax/tree/forms.ts";
import type { CallNode, Expression } from "../syntax/tree/tree.ts";
import { Syntax } from "../syntax/tree/tree.ts";
import { instanceOf, tupleOf } from "../types/construct.ts";
import { isSameType } from "../types/equality.ts";
import { Known } from "../types/known.ts";
import { concrete, widen } from "../types/nominal.ts";
import { calleeName } from "../types/signatures.ts";
import type { Type } from "../types/types.ts";
import { Kind, Trait, unknownType } from "../types/types.ts";
import { mapUnion, unionOf } from "../types/unions.ts";
import { boolType } from "../types/universe.ts";
import { infer } from "./expressions.ts";

function castValue(node: CallNode): Expression {
  return keywordArgument(node, "val") ?? node.args[1].value;
}

/** Null leaves a malformed call to the ordinary checks. */
export function inferCast(cx: Context, node: CallNode): Type | null {
  if (node.args.length !== 2 || node.args.some((argument) => argument.stars !== 0)) return null;
  const value = castValue(node);
  const source = cx.isChecking || cx.casts !== null ? infer(cx, value) : unknownType;
  const target = evaluateType(cx, keywordArgument(node, "typ") ?? node.args[0].value, Place.FreeVariables);
  cx.casts?.set(node, { source, target });
  if (cx.isChecking) checks.cast(cx, node, value, { source, target });
  return target;
}

/** Whether an assignment is `name = cast(T, name)`. */
export function isCastOntoItself(cx: Context, target: Expression, value: Expression): boolean {
  if (target.kind !== Syntax.Name || value.kind !== Syntax.Call || value.args.length !== 2) return false;
  const operand = castValue(value);
  return (
    operand.kind === Syntax.Name && operand.id === target.id && calleeName(operandType(cx, value.callee)) === Known.Cast
  );
}

/** An enum is the same type as the union of its members, and a type guard's result is a `bool`. */
function spelledOut(type: Type): Type {
  return mapUnion(type, (member) => {
    if (member.kind === Kind.Guard) return boolType();
    const inner = (part: Type) => (part.traits & Trait.Alias ? part : spelledOut(part));
    if (member.kind === Kind.Tuple) return tupleOf(member.items.map(inner), member.variadic);
    if (member.kind === Kind.Instance && member.args.length > 0) return instanceOf(member.cls, member.args.map(inner));
    return unionOf(literalsOf(member) ?? [member]);
  });
}

export function inferAssertType(cx: Context, node: CallNode): Type | null {
  if (!hasPlainArguments(node, 2)) {
    cx.report(node, Problems.assertTypeArity());
    return unknownType;
  }
  const actual = infer(cx, node.args[0].value);
  const trial = cx.attempt(() => evaluateType(cx, node.args[1].value, Place.FreeVariables));
  // An Any that is only asserted gives no value that type.
  const expected = cx.keep({ ...trial, diagnostics: trial.diagnostics.filter(({ rule }) => rule !== "explicit-any") });
  const unnarrowed = mapUnion(actual, (member) =>
    member.kind === Kind.TypeVar && member.component === null ? member.origin : member,
  );
  const runtime = actual.kind === Kind.Form ? (actual.runtime ?? actual) : actual;
  const [{ value }] = node.args;
  const isNarrowedToLiteral =
    profile.equalityNarrowsToLiteral &&
    value.kind === Syntax.Name &&
    cx.scope.lookUp(value.id)?.annotated?.kind === DeclarationKind.Parameter;
  if (expected === unknownType) return actual;
  const readings = [
    actual,
    isNarrowedToLiteral ? actual : widen(actual),
    unnarrowed,
    runtime,
    unnarrowed === actual ? actual : concrete(actual),
  ];
  if (!readings.some((reading) => isSameType(spelledOut(reading), spelledOut(expected)))) {
    cx.report(node.args[0].value, Problems.assertedTypeDiffers(actual, expected));
  }
  return actual;
}
