/**
 * Where an unannotated function's result is unknown, its body is walked again with the types of a call's arguments:
 *
 *     def first(items): return items[0]
 *     first([1])    # int
 */

import type { CallSite } from "../program/call.ts";
import { TypeMemo } from "../program/memo.ts";
import { profile } from "../program/program.ts";
import { RelationState, swapRelationState } from "../program/relation-state.ts";
import { evaluator } from "../program/wiring.ts";
import { someStatement } from "../syntax/tree/searches.ts";
import { tupleOf } from "../types/construct.ts";
import { widen } from "../types/nominal.ts";
import { FunctionFlag, type FunctionInfo, type Signature } from "../types/signatures.ts";
import { Kind, Trait, type Type, unknownType } from "../types/types.ts";
import { matchArguments } from "./argument-matching.ts";
import { settledType } from "./arguments.ts";

/** Each walk costs as much as a check of the body, and each call in it may start another. */
const statementLimit = 32;
const depthLimit = 2;

const resultsByDepth = Array.from({ length: depthLimit }, () => new TypeMemo<FunctionInfo, Type, Type>());

function isShort({ node }: FunctionInfo): boolean {
  let count = 0;
  return !someStatement(node.body.statements, () => ++count > statementLimit);
}

/** Whether what the function's callers see depends on more than its signature and its inferred return type. */
export function isInferredForEachCall(signature: Signature): boolean {
  const { definition, returns, parameters } = signature;
  if (!profile.infersReturnsForEachCall || definition === null || typeof returns !== "function") return false;
  const isPlain = !definition.node.isAsync && !definition.has(FunctionFlag.Property);
  return (
    isPlain &&
    (signature.returnType.traits & Trait.Unknown) !== 0 &&
    parameters.some(({ type }) => type === unknownType) &&
    isShort(definition)
  );
}

/** Null where the arguments say no more than the signature does. */
export function returnTypeAt({ cx, args }: CallSite, signature: Signature): Type | null {
  const depth = (cx.call?.depth ?? 0) + 1;
  if (depth > depthLimit || !isInferredForEachCall(signature) || args.some(({ stars }) => stars !== 0)) return null;
  const info = signature.definition as FunctionInfo;
  const argumentTypes = new Map<string, Type>();
  for (const { argument, parameter } of matchArguments(signature, args).pairs) {
    const isSingle = parameter.isPositional || signature.layout.keywordOnly.includes(parameter);
    const type = isSingle && parameter.type === unknownType ? widen(settledType(cx, argument)) : unknownType;
    if (type.kind !== Kind.Any) argumentTypes.set(parameter.name, type);
  }
  if (argumentTypes.size === 0) return null;
  const key = tupleOf(info.node.parameters.map(({ name }) => argumentTypes.get(name.id) ?? unknownType));
  const type = resultsByDepth[depth - 1].getOrCompute(info, key, () => {
    const asker = swapRelationState(new RelationState(0));
    try {
      return evaluator.returnTypeFor(info, { argumentTypes, depth });
    } finally {
      swapRelationState(asker);
    }
  });
  // The receiver's type variables are not solved in the body.
  return type.kind === Kind.Never || type.traits & Trait.TypeVars ? null : type;
}
