/** Calls whose result the stubs cannot express. */

import { findGlobal } from "../declarations/imports.ts";
import { madeByCall } from "../declarations/meanings.ts";
import { valueOfMeaning } from "../declarations/type-values.ts";
import { Problems } from "../findings/problems/index.ts";
import { classOfValue } from "../members/attributes.ts";
import type { Context } from "../program/context.ts";
import { checks } from "../program/wiring.ts";
import { hasPlainArguments } from "../syntax/tree/forms.ts";
import { type ArgumentNode, type CallNode, type NameNode, Syntax } from "../syntax/tree/tree.ts";
import { Known } from "../types/known.ts";
import { calleeName } from "../types/signatures.ts";
import { type Type, unknownType } from "../types/types.ts";
import { mapUnion } from "../types/unions.ts";
import { boolType, noneType } from "../types/universe.ts";
import { inferAssertType, inferCast } from "./casts.ts";
import { infer } from "./expressions.ts";
import { inferSuperObject } from "./super.ts";

/** `reveal_type` and `reveal_locals` need no import. */
export function inferDirective(cx: Context, node: CallNode, callee: NameNode): Type | null {
  if (callee.id !== "reveal_type" && callee.id !== "reveal_locals") return null;
  if (cx.scope.lookUp(callee.id) !== null || findGlobal(cx.module, callee.id) !== null) return null;
  cx.report(callee, Problems.revealNotImported(callee.id));
  if (callee.id === "reveal_type") return revealType(cx, node);
  for (const [name, symbol] of cx.scope.symbols) {
    const reference = cx.references.find(symbol);
    const fact = reference && cx.flow.get(reference.slot);
    if (fact) cx.report(node, Problems.revealedLocal(name, fact.type));
  }
  return noneType();
}

function revealType(cx: Context, node: CallNode): Type {
  const types = node.args.map((argument) => infer(cx, argument.value));
  // pyright compares these with its own way of printing a type, so they are only let through.
  const isExpectation = ({ name }: ArgumentNode) => name?.id === "expected_text" || name?.id === "expected_type";
  if (node.args[0]?.name === null && node.args[0].stars === 0 && node.args.slice(1).every(isExpectation)) {
    if (cx.isChecking) cx.report(node.args[0].value, Problems.revealedType(types[0]));
    return types[0];
  }
  cx.report(node, Problems.revealTypeArity());
  return unknownType;
}

export function inferSpecialCall(cx: Context, node: CallNode, callee: Type): Type | null {
  switch (calleeName(callee)) {
    case Known.RevealType:
      return revealType(cx, node);
    case Known.AssertType:
      return inferAssertType(cx, node);
    case Known.Cast:
      return inferCast(cx, node);
    case Known.Super:
      return inferSuperObject(cx, node);
    case Known.Type:
      if (node.callee.kind === Syntax.Call || !hasPlainArguments(node, 1)) return null;
      return mapUnion(infer(cx, node.args[0].value), classOfValue);
    case Known.IsInstance:
    case Known.IsSubclass:
      if (!hasPlainArguments(node, 2)) return null;
      return inferClassTest(cx, node, callee);
    case Known.TypeVar:
    case Known.ParamSpec:
    case Known.TypeVarTuple:
    case Known.TypeAliasType: {
      const made = madeByCall(node, cx.scope);
      if (cx.isChecking) checks.typeVariableDefined(cx, node, callee);
      return valueOfMeaning(made) ?? unknownType;
    }
    default:
      return null;
  }
}

function inferClassTest(cx: Context, node: CallNode, callee: Type): Type {
  const [subject, classes] = node.args.map(({ value }) => infer(cx, value));
  if (cx.isChecking) checks.classTested(cx, node, subject, classes, callee);
  return boolType();
}
