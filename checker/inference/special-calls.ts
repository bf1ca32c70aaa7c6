/** Calls whose result the stubs cannot express. */
import { inferAssertType, inferCast } from "../narrowing/casts.ts";
import { checkClassTest } from "../rules/class-tests.ts";
import { checkDefiningCall } from "../rules/definitions/index.ts";
import { type CallNode, type NameNode, Syntax } from "../syntax/tree.ts";
import { printType } from "../types/print.ts";
import { Kind, type Type, unknownType } from "../types/types.ts";
import { mapUnion } from "../types/unions.ts";
import { boolType, noneType } from "../types/universe.ts";
import { classOfValue } from "./attributes.ts";
import type { Context } from "./context.ts";
import { infer } from "./expressions.ts";
import { findGlobal } from "./imports.ts";
import { madeByCall } from "./meanings.ts";
import { inferSuperObject } from "./super.ts";
import { valueOfMeaning } from "./type-values.ts";

/** `reveal_type` and `reveal_locals` need no import. */
export function inferDirective(cx: Context, node: CallNode, callee: NameNode): Type | null {
  if (callee.id !== "reveal_type" && callee.id !== "reveal_locals") return null;
  if (cx.scope.lookUp(callee.id) !== null || findGlobal(cx.module, callee.id) !== null) return null;
  cx.report("unimported-reveal", callee, `"${callee.id}" is not imported, so it fails at run time`);
  if (callee.id === "reveal_type") return revealType(cx, node);
  for (const [name, symbol] of cx.scope.symbols) {
    const reference = cx.references.find(symbol);
    const fact = reference && cx.flow.get(reference.slot);
    if (fact) cx.report("reveal-type", node, `Revealed type of "${name}" is "${printType(fact.type)}"`);
  }
  return noneType();
}

function revealType(cx: Context, node: CallNode): Type {
  const types = node.args.map((argument) => infer(cx, argument.value));
  if (types.length === 1 && node.args[0].name === null && node.args[0].stars === 0) {
    if (cx.isChecking) cx.report("reveal-type", node.args[0].value, `Revealed type is "${printType(types[0])}"`);
    return types[0];
  }
  cx.report("call-arg", node, '"reveal_type" takes one positional argument');
  return unknownType;
}

/** The dotted name of the function or class that is called. */
export function calleeName(callee: Type): string {
  if (callee.kind === Kind.Signature) return callee.definition?.fullName ?? "";
  if (callee.kind === Kind.Overloaded) return callee.signatures[0].definition?.fullName ?? "";
  return callee.kind === Kind.ClassObject && callee.instance.kind === Kind.Instance ? callee.instance.cls.fullName : "";
}

export function hasPlainArguments(node: CallNode, count: number): boolean {
  return node.args.length === count && node.args.every((argument) => argument.stars === 0 && argument.name === null);
}

export function inferSpecialCall(cx: Context, node: CallNode, callee: Type): Type | null {
  switch (calleeName(callee)) {
    case "typing.reveal_type":
      return revealType(cx, node);
    case "typing.assert_type":
      return inferAssertType(cx, node);
    case "typing.cast":
      return inferCast(cx, node);
    case "builtins.super":
      return inferSuperObject(cx, node);
    case "builtins.type":
      if (node.callee.kind === Syntax.Call || !hasPlainArguments(node, 1)) return null;
      return mapUnion(infer(cx, node.args[0].value), classOfValue);
    case "builtins.isinstance":
    case "builtins.issubclass":
      if (!hasPlainArguments(node, 2)) return null;
      checkClassTest(cx, node, infer(cx, node.args[0].value), infer(cx, node.args[1].value), callee);
      return boolType();
    case "typing.TypeVar":
    case "typing.ParamSpec":
    case "typing.TypeVarTuple":
    case "typing.TypeAliasType": {
      const made = madeByCall(node, cx.scope);
      if (cx.isChecking) checkDefiningCall(cx, node, callee, made);
      return valueOfMeaning(made) ?? unknownType;
    }
    default:
      return null;
  }
}
