/** What stands between the brackets of a generic type. */

import { Problems } from "../findings/problems/index.ts";
import type { Context } from "../program/context.ts";
import { profile } from "../program/program.ts";
import { isTypedDict, typedDictKeywords } from "../program/typed-dict-shapes.ts";
import { isAssignable } from "../relations/assign.ts";
import { asParameterList } from "../relations/callables.ts";
import { isEllipsis, keywordArgument, subscriptItems } from "../syntax/tree/forms.ts";
import { type CallNode, type Expression, ParameterKind, type SubscriptNode, Syntax } from "../syntax/tree/tree.ts";
import { repeatedTuple, TupleBuilder, tupleOf } from "../types/construct.ts";
import { Known } from "../types/known.ts";
import { Parameter, parameterList } from "../types/signatures.ts";
import { addUnpackedParameters, withDefaults } from "../types/substitute.ts";
import { anyType, Kind, type Tuple, type Type, TypeVar, unknownType } from "../types/types.ts";
import { unalias } from "../types/unions.ts";
import { evaluateType, reportInvalidType, resolveHead, useVariable } from "./annotations.ts";
import { deferredMeaningOf, fullNameOf, unquote } from "./meanings.ts";
import { Place } from "./place.ts";

/** The `X` of `*X` or `Unpack[X]`. */
export function unpackedOperand(cx: Context, node: Expression): Expression | null {
  if (node.kind === Syntax.Starred) return node.value;
  if (node.kind === Syntax.Subscript) return deferredMeaningOf(node.object, cx.scope) === "Unpack" ? node.index : null;
  const inner = unquote(node, cx.scope);
  return inner && unpackedOperand(cx, inner);
}

export function evaluateUnpacked(cx: Context, operand: Expression, place: number): Tuple {
  const meaning = deferredMeaningOf(unquote(operand, cx.scope) ?? operand, cx.scope);
  if (meaning instanceof TypeVar && meaning.isVariadic) {
    return tupleOf([useVariable(cx, operand, meaning, place) ? meaning : unknownType], 0);
  }
  const type = unalias(evaluateType(cx, operand, place));
  if (type.kind === Kind.Tuple) return type;
  if (type.kind !== Kind.Any) reportInvalidType(cx, operand, Problems.notUnpackable());
  return repeatedTuple(unknownType);
}

export function evaluateTupleItems(cx: Context, items: readonly Expression[], place: number): Tuple {
  if (items.length === 2 && isEllipsis(items[1]) && unpackedOperand(cx, items[0]) === null) {
    return repeatedTuple(evaluateType(cx, items[0], place));
  }
  return evaluateItems(cx, items, place);
}

function evaluateItems(cx: Context, items: readonly Expression[], place: number): Tuple {
  const builder = new TupleBuilder();
  for (const item of items) {
    const operand = unpackedOperand(cx, item);
    if (operand === null) {
      const type = evaluateType(cx, item, place);
      // A TypeVarTuple that lacks its star has been reported, and is taken as meant.
      const meant = type === unknownType ? deferredMeaningOf(item, cx.scope) : null;
      if (meant instanceof TypeVar && meant.isVariadic) builder.addRepeated(meant);
      else builder.add(type);
      continue;
    }
    const unpacked = evaluateUnpacked(cx, operand, place);
    if (unpacked.variadic >= 0 && builder.isUnbounded) {
      reportInvalidType(cx, item, Problems.severalUnboundedItems());
    }
    builder.addAll(unpacked);
  }
  return builder.build();
}

function isParameterList(cx: Context, written: Expression): boolean {
  const node = unquote(written, cx.scope) ?? written;
  if (node.kind === Syntax.List || isEllipsis(node)) return true;
  const head = deferredMeaningOf(node.kind === Syntax.Subscript ? node.object : node, cx.scope);
  return head === "Concatenate" || (head instanceof TypeVar && head.isParamSpec);
}

/** The value of a ParamSpec: `[A, B]`, `...`, another ParamSpec or `Concatenate[...]`. */
export function evaluateParameterList(cx: Context, node: Expression, place: number): Type {
  const inner = unquote(node, cx.scope);
  if (inner !== null) return evaluateParameterList(cx, inner, place | Place.Deferred);
  if (isEllipsis(node)) return anyType;
  if (node.kind === Syntax.List) return parameterList(evaluateParameters(cx, node.items, place), null);
  const isNamed = node.kind === Syntax.Name || node.kind === Syntax.Attribute || node.kind === Syntax.Subscript;
  const head = isNamed ? resolveHead(cx, node.kind === Syntax.Subscript ? node.object : node, place) : null;
  if (head === "unknown") return unknownType;
  if (head instanceof TypeVar && head.isParamSpec) return useVariable(cx, node, head, place) ? head : unknownType;
  if (head !== "Concatenate" || node.kind !== Syntax.Subscript) {
    return reportInvalidType(cx, node, Problems.parameterListExpected());
  }
  const items = subscriptItems(node.index);
  const last = items[items.length - 1];
  if (last === undefined || last.kind === Syntax.List) {
    return reportInvalidType(cx, node, Problems.concatenateLacksTail());
  }
  const tail = asParameterList(evaluateParameterList(cx, last, place));
  const prefix = evaluateParameters(cx, items.slice(0, -1), place);
  return parameterList([...prefix, ...tail.parameters], tail.paramSpec, tail.flags);
}

function evaluateParameters(cx: Context, items: readonly Expression[], place: number): Parameter[] {
  const keywords = unpackedKeywords(cx, items.at(-1), place);
  if (keywords !== null) return [...evaluateParameters(cx, items.slice(0, -1), place), ...keywords];
  const parameters: Parameter[] = [];
  const described = items.findIndex((item) => item.kind === Syntax.Call);
  addUnpackedParameters(parameters, "", evaluateItems(cx, described < 0 ? items : items.slice(0, described), place));
  for (const item of described < 0 ? [] : items.slice(described)) {
    const parameter = item.kind === Syntax.Call ? describedParameter(cx, item, place) : null;
    parameters.push(parameter ?? new Parameter(ParameterKind.PositionalOnly, "", evaluateType(cx, item, place)));
  }
  return parameters;
}

function unpackedKeywords(cx: Context, last: Expression | undefined, place: number): Parameter[] | null {
  const operand = last && profile.callableMayUnpackKeywords ? unpackedOperand(cx, last) : null;
  const type = operand && cx.silently(() => evaluateType(cx, operand, place));
  return type !== null && isTypedDict(type) ? typedDictKeywords(type) : null;
}

const parameterConstructors = new Map<string, [ParameterKind, boolean]>([
  [Known.Arg, [ParameterKind.Standard, false]],
  [Known.DefaultArg, [ParameterKind.Standard, true]],
  [Known.NamedArg, [ParameterKind.KeywordOnly, false]],
  [Known.DefaultNamedArg, [ParameterKind.KeywordOnly, true]],
  [Known.VarArg, [ParameterKind.VarPositional, false]],
  [Known.KwArg, [ParameterKind.VarKeyword, false]],
]);

/** An extended callable's `Arg(int, "name")` and its kin. */
function describedParameter(cx: Context, node: CallNode, place: number): Parameter | null {
  const described = parameterConstructors.get(fullNameOf(deferredMeaningOf(node.callee, cx.scope)));
  if (described === undefined) return null;
  const argument = (index: number, keyword: string) =>
    keywordArgument(node, keyword) ?? (node.args[index]?.name === null ? node.args[index].value : null);
  const [typeNode, nameNode] = [argument(0, "type"), argument(1, "name")];
  const name = nameNode?.kind === Syntax.String ? nameNode.value : "";
  const kind = described[0] === ParameterKind.Standard && name === "" ? ParameterKind.PositionalOnly : described[0];
  return new Parameter(kind, name, typeNode ? evaluateType(cx, typeNode, place) : anyType, described[1]);
}

/** One argument for each parameter of a generic class or alias. */
export function evaluateTypeArguments(
  cx: Context,
  node: SubscriptNode,
  name: string,
  parameters: readonly TypeVar[],
  place: number,
): Type[] {
  const items = subscriptItems(node.index);
  if (parameters.length === 1 && parameters[0].isParamSpec && !(items.length === 1 && isParameterList(cx, items[0]))) {
    if (items.length === 1 && deferredMeaningOf(items[0], cx.scope) === "Any") return [anyType];
    return [parameterList(evaluateParameters(cx, items, place), null)];
  }
  const isVariadic = parameters.some((parameter) => parameter.isVariadic);
  const args = isVariadic
    ? evaluateVariadicArguments(cx, items, parameters, place)
    : items.slice(0, parameters.length).map((item, index) => evaluateArgument(cx, item, parameters[index], place));
  const isShort = parameters.slice(args.length).some((parameter) => parameter.info.defaultType() === null);
  if (isShort || (!isVariadic && items.length > parameters.length)) {
    const count = parameters.filter((parameter) => !parameter.isVariadic).length;
    cx.report(node, Problems.typeArgumentCount(name, { count, isMinimum: isVariadic }, items.length));
  }
  return withDefaults(parameters, args);
}

function evaluateArgument(cx: Context, node: Expression, parameter: TypeVar, place: number): Type {
  if (parameter.isParamSpec) {
    return deferredMeaningOf(node, cx.scope) === "Any" ? anyType : evaluateParameterList(cx, node, place);
  }
  const type = evaluateType(cx, node, place);
  if (cx.isChecking && !fitsDeclaration(type, parameter)) {
    cx.report(node, Problems.typeArgumentOutsideLimits(type, parameter.info.name));
  }
  return type;
}

/** Whether a type is within a variable's bound, or is one of its constraints. */
export function fitsDeclaration(type: Type, variable: TypeVar): boolean {
  const constraints = variable.info.constraints();
  if (constraints.length === 0) return isAssignable(type, variable.info.bound() ?? anyType);
  const own = type.kind === Kind.TypeVar ? type.info.constraints() : [];
  return (own.length > 0 ? own : [type]).every((choice) => constraints.some((limit) => isAssignable(choice, limit)));
}

type Slot =
  { readonly node: Expression } | { readonly type: Type; readonly isRepeated: boolean; readonly at: Expression };

/** The parameters around a TypeVarTuple take arguments from both ends, and it takes the middle. */
function evaluateVariadicArguments(
  cx: Context,
  items: readonly Expression[],
  parameters: readonly TypeVar[],
  place: number,
): Type[] {
  const slots = items.flatMap((item): Slot[] => {
    const operand = unpackedOperand(cx, item);
    if (operand === null) return [{ node: item }];
    const tuple = evaluateUnpacked(cx, operand, place);
    return tuple.items.map((type, index) => ({ type, isRepeated: index === tuple.variadic, at: item }));
  });
  const take = (parameter: TypeVar, index: number): Type => {
    const slot = slots[index];
    if ("node" in slot || !slot.isRepeated) slots.splice(index, 1);
    if ("node" in slot) return evaluateArgument(cx, slot.node, parameter, place);
    if (slot.type.kind !== Kind.TypeVar || !slot.type.isVariadic) return slot.type;
    return reportInvalidType(cx, slot.at, Problems.variadicSplit(parameter.info.name));
  };
  const middle = parameters.findIndex((parameter) => parameter.isVariadic);
  const args: Type[] = [];
  for (const parameter of parameters.slice(0, middle)) {
    if (slots.length === 0) return args;
    args.push(take(parameter, 0));
  }
  const suffix: Type[] = [];
  for (const parameter of parameters.slice(middle + 1).reverse()) {
    const last = slots[slots.length - 1];
    const isOmitted = parameter.isParamSpec && !(last && "node" in last && isParameterList(cx, last.node));
    if (last !== undefined && !(isOmitted && parameter.info.defaultType()))
      suffix.unshift(take(parameter, slots.length - 1));
  }
  if (slots.length === 0 && suffix.length === 0 && items.length > 0 && parameters[middle].info.defaultType())
    return args;
  const pack = new TupleBuilder();
  for (const slot of slots) {
    if ("node" in slot) pack.add(evaluateType(cx, slot.node, place));
    else if (!slot.isRepeated) pack.add(slot.type);
    else {
      if (pack.isUnbounded) reportInvalidType(cx, slot.at, Problems.severalUnboundedItems());
      pack.addRepeated(slot.type);
    }
  }
  return [...args, pack.build(), ...suffix];
}
