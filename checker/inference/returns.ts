/** `return` statements, and the return types that are inferred from them. */

import { unreachableFlow } from "../narrowing/flow-state.ts";
import { explainValue } from "../narrowing/trail.ts";
import { isAssignable } from "../relations/assign.ts";
import { mismatch } from "../relations/explain.ts";
import { type FunctionNode, type ReturnNode, type Statement, Syntax } from "../syntax/tree.ts";
import { widen } from "../types/nominal.ts";
import { quoted } from "../types/print.ts";
import { FunctionFlag, type FunctionInfo } from "../types/signatures.ts";
import { weightOf } from "../types/substitute.ts";
import { anyType, cyclicType, Kind, neverType, type Type, unknownType } from "../types/types.ts";
import { isNone, mapUnion, membersOf, someMember, unionOf } from "../types/unions.ts";
import { boolType, noneType, stdInstance } from "../types/universe.ts";
import type { Context } from "./context.ts";
import { culpritIn } from "./displays.ts";
import { infer } from "./expressions.ts";
import { type Cycle, QueryTable } from "./program-cache.ts";
import { resolveQuery } from "./queries.ts";
import { walkForReturns } from "./slices.ts";

/** Functions that call each other can build enormous types, which are of no use to anyone. */
const inferredSizeLimit = 64;

export function walkReturn(cx: Context, node: ReturnNode): void {
  const { body } = cx;
  const { value } = node;
  if (cx.slice === null || cx.slice.target === null) {
    const declared = body?.returnType ?? null;
    const wanted = declared && mapUnion(declared, (member) => (member.kind === Kind.Guard ? boolType() : member));
    const type =
      value === null
        ? noneType()
        : mapUnion(infer(cx, value, wanted), (member) => (isNotImplemented(member) ? unknownType : member));
    body?.returned.set(node, type);
    if (wanted !== null && cx.isChecking)
      checkReturned(cx, node, type, declared?.kind === Kind.Never ? declared : wanted);
  }
  cx.flow = unreachableFlow;
}

function checkReturned(cx: Context, node: ReturnNode, type: Type, wanted: Type): void {
  if (wanted.kind === Kind.Never) {
    if (type.kind !== Kind.Never) cx.report("return-value", node, "This function is declared never to return");
  } else if (!isAssignable(type, wanted)) {
    if (node.value === null)
      return void cx.report("return-value", node, `A return value of type ${quoted(wanted)} is expected`);
    const message = mismatch(
      type,
      wanted,
      (source, target) => `Returns ${source}, but the declared return type is ${target}`,
    );
    explainValue(
      cx,
      cx.report("return-value", culpritIn(node.value), message),
      node.value,
      (member) => !isAssignable(member, wanted),
    );
  }
}

/** The statements after the docstring. */
function codeOf({ body: { statements } }: FunctionNode): readonly Statement[] {
  const [first] = statements;
  return first?.kind === Syntax.ExpressionStatement && first.value.kind === Syntax.String
    ? statements.slice(1)
    : statements;
}

/** The body is nothing but a docstring, `...` or `pass`. */
export function hasEmptyBody(node: FunctionNode): boolean {
  return codeOf(node).every(
    (statement) =>
      statement.kind === Syntax.Pass ||
      (statement.kind === Syntax.ExpressionStatement &&
        statement.value.kind === Syntax.Constant &&
        statement.value.value === "..."),
  );
}

export function onlyRaisesNotImplemented(node: FunctionNode): boolean {
  const code = codeOf(node);
  const raised = code.length === 1 && code[0].kind === Syntax.Raise ? code[0].exception : null;
  const named = raised?.kind === Syntax.Call ? raised.callee : raised;
  return named?.kind === Syntax.Name && named.id === "NotImplementedError";
}

const inferredReturns = new QueryTable<FunctionInfo, Type>(inferReturnType, () => cyclicType);

/** For a coroutine function, what awaiting it gives. */
export function inferredReturnType(info: FunctionInfo): Type {
  return resolveQuery(inferredReturns, info);
}

export function returnCycleOf(info: FunctionInfo): Cycle | null {
  return inferredReturns.get(info)?.cycle ?? null;
}

function inferReturnType(info: FunctionInfo): Type {
  const { node, owner, scope } = info;
  // A placeholder says nothing about what the methods that override it return.
  if (info.has(FunctionFlag.Abstract | FunctionFlag.Overload) || (hasEmptyBody(node) && !isPass(node)))
    return unknownType;
  const { body, completes } = walkForReturns(info);
  const returned = [...body.returned.values(), ...(completes ? [noneType()] : [])];
  const joined = limited(unionOf(returned.map(widen)));
  if (scope.isGenerator) {
    const yielded = body.yielded.size === 0 ? unknownType : limited(unionOf([...body.yielded.values()].map(widen)));
    return node.isAsync
      ? stdInstance("typing.AsyncGenerator", yielded, anyType)
      : stdInstance("typing.Generator", yielded, anyType, joined);
  }
  // Which of its results a call gets may depend on arguments that nothing is known of.
  const isMixed = membersOf(joined).filter((member) => !isNone(member)).length > 1;
  const dependsOnArguments =
    (isMixed || someMember(joined, (member) => member === unknownType)) && takesUnannotated(info);
  if (joined.kind !== Kind.Never) return dependsOnArguments ? unknownType : joined;
  return owner !== null && (onlyRaisesNotImplemented(node) || !info.name.startsWith("_") || returned.length > 0)
    ? unknownType
    : neverType;
}

function takesUnannotated({ node, owner }: FunctionInfo): boolean {
  return node.parameters.slice(owner === null ? 0 : 1).some((parameter) => parameter.annotation === null);
}

function isPass(node: FunctionNode): boolean {
  return codeOf(node).some((statement) => statement.kind === Syntax.Pass);
}

function limited(type: Type): Type {
  return type === cyclicType || weightOf(type) > inferredSizeLimit ? unknownType : type;
}

/** Returning it hands the operation to the other operand, whatever the declared type. */
export function isNotImplemented(type: Type): boolean {
  return type.kind === Kind.Instance && type.cls.name.endsWith("NotImplementedType");
}
