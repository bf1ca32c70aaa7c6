import { evaluateType } from "../inference/annotations.ts";
import type { Context } from "../inference/context.ts";
import { infer } from "../inference/expressions.ts";
import { Place } from "../inference/place.ts";
import { hasPlainArguments } from "../inference/special-calls.ts";
import { keywordArgument } from "../inference/type-variables.ts";
import { literalsOf } from "../relations/assign.ts";
import type { CallNode } from "../syntax/tree.ts";
import { isSameType } from "../types/equality.ts";
import { widen } from "../types/nominal.ts";
import { printTypes } from "../types/print.ts";
import { Kind, type Type, unknownType } from "../types/types.ts";
import { mapUnion, unionOf } from "../types/unions.ts";

/** Null leaves a malformed call to the ordinary checks. */
export function inferCast(cx: Context, node: CallNode): Type | null {
  if (node.args.length !== 2 || node.args.some((argument) => argument.stars !== 0)) return null;
  const target = keywordArgument(node, "typ") ?? node.args[0].value;
  const value = keywordArgument(node, "val") ?? node.args[1].value;
  if (cx.isChecking) infer(cx, value);
  return evaluateType(cx, target, Place.FreeVariables);
}

export function inferAssertType(cx: Context, node: CallNode): Type | null {
  if (!hasPlainArguments(node, 2)) {
    cx.report("call-arg", node, '"assert_type" takes two positional arguments');
    return unknownType;
  }
  const actual = infer(cx, node.args[0].value);
  const expected = evaluateType(cx, node.args[1].value, Place.FreeVariables);
  const spellings = [actual, widen(actual), actual.kind === Kind.Form ? (actual.runtime ?? actual) : actual];
  if (!spellings.some((spelling) => isSameType(inLiterals(spelling), inLiterals(expected)))) {
    const [given, wanted] = printTypes(actual, expected);
    cx.report("assert-type", node.args[0].value, `The type is "${given}", not "${wanted}"`);
  }
  return actual;
}

/** An enum and the union of its members are one type. */
function inLiterals(type: Type): Type {
  return mapUnion(type, (member) => unionOf(literalsOf(member) ?? [member]));
}
