/** The arguments of a call. Each is inferred once for every expected type that it depends on, and reported once. */

import { Problems } from "../findings/problems/index.ts";
import type { Evaluation } from "../program/call.ts";
import { Argument, nodeArgument, typedArgument } from "../program/call.ts";
import type { Context } from "../program/context.ts";
import { profile } from "../program/program.ts";
import { typedDictKeywords } from "../program/typed-dict-shapes.ts";
import { evaluator } from "../program/wiring.ts";
import { isAssignable } from "../relations/assign.ts";
import { packOf } from "../relations/tuples.ts";
import { isLiteralConstant } from "../syntax/tree/forms.ts";
import type { DictNode, StringNode } from "../syntax/tree/tree.ts";
import { type ArgumentNode, type Expression, ParameterKind, Syntax } from "../syntax/tree/tree.ts";
import { ClassFlag } from "../types/classes.ts";
import { tupleOf } from "../types/construct.ts";
import { isSameType } from "../types/equality.ts";
import { asTuple, isObject, nominal } from "../types/nominal.ts";
import { anyType, Kind, type Tuple, type Type, unknownType } from "../types/types.ts";
import { membersOf, someMember, unionOf } from "../types/unions.ts";
import { strType } from "../types/universe.ts";
import { iteratedType, mappingTypes } from "./iteration.ts";

/** An expected Any says nothing, except to a call under a profile that solves variables by it. */
export function withoutIdleAny(node: Expression, hint: Type | null): Type | null {
  if (hint?.kind !== Kind.Any) return hint;
  return hint === anyType && node.kind === Syntax.Call && profile.expectedAnySolvesVariables ? hint : null;
}

/** Infers an expression and holds back its diagnostics. Nested attempts reuse each other's work. */
export function evaluate(cx: Context, node: Expression, given: Type | null): Evaluation {
  const hint = given === null || isObject(given) ? null : withoutIdleAny(node, given);
  const isLeaf = node.kind === Syntax.Name || isLiteralConstant(node);
  const earlier = isLeaf ? undefined : cx.memo?.get(node);
  for (const evaluation of earlier ?? []) {
    if (evaluation.isFinal || evaluation.hint === hint) return evaluation;
    if (evaluation.hint !== null && hint !== null && isSameHint(evaluation.hint, hint)) return evaluation;
  }
  const { hintUses } = cx;
  const trial = cx.attempt(() => evaluator.infer(cx, node, hint));
  const evaluation = { hint, type: trial.result, trial, isFinal: cx.hintUses === hintUses };
  cx.hintUses = hintUses;
  if (earlier !== undefined) earlier.push(evaluation);
  else if (!isLeaf) {
    cx.memo ??= new Map();
    cx.memo.set(node, [evaluation]);
  }
  return evaluation;
}

function isSameHint(first: Type, second: Type): boolean {
  return first.traits === second.traits && isSameType(first, second);
}

export function argumentType(cx: Context, argument: Argument, hint: Type | null): Type {
  const { node, evaluation } = argument;
  if (node === null) return argument.type;
  if (evaluation?.isFinal && hint?.kind !== Kind.Form) return evaluation.type;
  argument.evaluation = evaluate(cx, node, hint);
  return argument.evaluation.type;
}

/** The type that an argument had when it was last inferred. */
export function settledType(cx: Context, argument: Argument): Type {
  return argument.evaluation?.type ?? argumentType(cx, argument, null);
}

export function reportArguments(cx: Context, args: readonly Argument[]): void {
  for (const argument of args) {
    if (argument.node === null) continue;
    argument.evaluation ??= evaluate(cx, argument.node, null);
    const type = cx.keep(argument.evaluation.trial);
    cx.check?.types?.set(argument.node, type);
  }
}

/** Unpacked tuples and TypedDicts become one argument for each item. */
export function collectArguments(cx: Context, nodes: readonly ArgumentNode[]): Argument[] {
  const args: Argument[] = [];
  for (const { stars, value, name } of nodes) {
    if (stars === 0) args.push(nodeArgument(value, name?.id ?? null));
    else if (stars === 2 && value.kind === Syntax.Dict && hasWrittenKeys(value)) {
      for (const entry of value.entries) args.push(nodeArgument(entry.value, (entry.key as StringNode).value));
    } else {
      // What an earlier argument assigns, this one may read. Keywords are evaluated after every `*`.
      for (const earlier of args) {
        const comesFirst = earlier.name === null || stars === 2;
        if (comesFirst && earlier.node?.kind === Syntax.Walrus) argumentType(cx, earlier, null);
      }
      const expanded = (stars === 1 ? expandIterable : expandMapping)(cx, evaluator.infer(cx, value), value);
      for (const argument of expanded) argument.isExpanded = true;
      args.push(...expanded);
    }
  }
  // Python passes every positional argument first, wherever `*` stands.
  const isKeyword = (argument: Argument) => argument.name !== null || argument.stars === 2;
  const needsSorting = nodes.some((node) => node.stars === 1);
  return needsSorting ? [...args.filter((argument) => !isKeyword(argument)), ...args.filter(isKeyword)] : args;
}

function hasWrittenKeys({ entries }: DictNode): boolean {
  return (
    profile.readsUnpackedDisplays &&
    entries.length > 0 &&
    entries.every(({ key }) => key?.kind === Syntax.String && !key.isBytes)
  );
}

function expandIterable(cx: Context, type: Type, node: Expression): Argument[] {
  if (type.kind === Kind.TypeVar && type.component === "args") return [new Argument(null, node, null, 1, type)];
  const tuple = asTuple(type) ?? mergedTuples(type);
  if (tuple === null) {
    const item = iteratedType(cx, type, node);
    const hasPositions = someMember(type, (member) => member.kind === Kind.Tuple && member.variadic < 0);
    return [new Argument(null, node, null, 1, hasPositions && !profile.checksStarOfMixedUnion ? unknownType : item)];
  }
  return tuple.items.map((item, index) => {
    return new Argument(
      null,
      node,
      null,
      index === tuple.variadic ? 1 : 0,
      (index === tuple.variadic && packOf(tuple)) || item,
    );
  });
}

/** A union of tuples, as a tuple of unions. Where their lengths differ, what follows the shortest is unknown. */
function mergedTuples(type: Type): Tuple | null {
  const rows = membersOf(type).flatMap((member) => asTuple(member) ?? []);
  if (rows.length === 0 || rows.length < membersOf(type).length || rows.some((row) => row.variadic >= 0)) return null;
  const shortest = Math.min(...rows.map((row) => row.items.length));
  const shared = rows[0].items.slice(0, shortest).map((_, index) => unionOf(rows.map((row) => row.items[index])));
  const rest = rows.flatMap((row) => row.items.slice(shortest));
  if (rest.length === 0) return tupleOf(shared);
  return tupleOf(
    [...shared, rest.every((item) => isSameType(item, rest[0])) && shortest === 0 ? rest[0] : unknownType],
    shortest,
  );
}

function expandMapping(cx: Context, type: Type, node: Expression): Argument[] {
  if (type.kind === Kind.TypeVar && type.component === "kwargs") return [new Argument(null, node, null, 2, type)];
  const instance = nominal(type);
  if (instance?.cls.has(ClassFlag.TypedDict)) {
    return typedDictKeywords(instance).map((parameter) => {
      if (parameter.kind === ParameterKind.VarKeyword) return new Argument(null, node, null, 2, parameter.type);
      const argument = typedArgument(parameter.type, node, parameter.name);
      argument.isOptional = parameter.hasDefault;
      return argument;
    });
  }
  const types = mappingTypes(type);
  if (types === null || !isAssignable(types.key, strType())) {
    cx.report(node, Problems.doubleStarArgumentNotMapping(type));
  }
  const hasTypedDict = someMember(type, (member) => nominal(member)?.cls.has(ClassFlag.TypedDict) ?? false);
  return [new Argument(null, node, null, 2, types === null || hasTypedDict ? unknownType : types.value)];
}

const displayRules: ReadonlySet<string> = new Set(["typeddict-item", "typeddict-unknown-key", "literal-required"]);

/** A display takes the type of the TypedDict that is expected of it, and shows only by its findings that it is none. */
export function isMisfit(evaluation: Evaluation | null): boolean {
  if (evaluation === null || evaluation.hint === null || evaluation.isFinal) return false;
  return evaluation.trial.diagnostics.some(({ rule }) => displayRules.has(rule));
}
