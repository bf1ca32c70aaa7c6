import { codeOf, hasEmptyBody } from "../declarations/body-shapes.ts";
import { mayBeInferredNever } from "../declarations/never-returning.ts";
import { isCallableValue } from "../narrowing/filters/instances.ts";
import type { CallFrame } from "../program/context.ts";
import { type Cycle, QueryTable, resolveQuery } from "../program/queries.ts";
import type { FunctionNode } from "../syntax/tree/tree.ts";
import { Syntax } from "../syntax/tree/tree.ts";
import { Known } from "../types/known.ts";
import { isKnownInstance, widen } from "../types/nominal.ts";
import type { FunctionInfo } from "../types/signatures.ts";
import { FunctionFlag } from "../types/signatures.ts";
import { weightOf } from "../types/substitute.ts";
import type { Type } from "../types/types.ts";
import { anyType, cyclicType, emptyElement, Kind, neverType, unknownType } from "../types/types.ts";
import { isNone, membersOf, someMember, unionOf, withoutNone } from "../types/unions.ts";
import { noneType, stdInstance } from "../types/universe.ts";
import { walkForReturns } from "./slices.ts";

/** Functions that call each other can build enormous types, which are of no use to anyone. */
const inferredSizeLimit = 64;

const inferredReturns = new QueryTable<FunctionInfo, Type>(inferReturnType, () => cyclicType);

/** For a coroutine function, what awaiting it gives. */
export function inferredReturnType(info: FunctionInfo): Type {
  return resolveQuery(inferredReturns, info);
}

export function returnCycleOf(info: FunctionInfo): Cycle | null {
  return inferredReturns.get(info)?.cycle ?? null;
}

/** What a function returns when its unannotated parameters have the types of one call's arguments. */
export function returnTypeFor(info: FunctionInfo, call: CallFrame): Type {
  return inferReturnType(info, call);
}

function inferReturnType(info: FunctionInfo, call: CallFrame | null = null): Type {
  const { node, scope } = info;
  // A placeholder says nothing about what the methods that override it return.
  if (
    info.has(FunctionFlag.Abstract | FunctionFlag.Overload) ||
    (hasEmptyBody(node) && !isPass(node) && info.owner !== null)
  )
    return unknownType;
  const { body, completes } = walkForReturns(info, call);
  const returned = [...body.returned.values(), ...(completes ? [noneType()] : [])];
  const joined = limited(unionOf(returned.map(widen)));
  if (scope.isGenerator) {
    const yielded = body.yielded.size === 0 ? unknownType : limited(unionOf([...body.yielded.values()].map(widen)));
    return node.isAsync
      ? stdInstance(Known.AsyncGenerator, yielded, anyType)
      : stdInstance(Known.Generator, yielded, anyType, joined);
  }
  // As with an import in a `try`, the code that uses an optional module is written for when it is there.
  if (someMember(joined, isNone) && isKnownInstance(withoutNone(joined), Known.ModuleType)) return unknownType;
  // Which of its results a call gets may depend on arguments that nothing is known of.
  const dependsOnArguments = isUndecided(joined) && takesUnannotated(info);
  if (dependsOnArguments) return unknownType;
  // A method's constant is only a default, which an override replaces.
  const exact = info.owner === null ? unionOf(returned) : joined;
  if (joined.kind !== Kind.Never) return exact.kind === Kind.Literal ? exact : joined;
  return mayBeInferredNever(info) ? neverType : unknownType;
}

/** Results of several classes, or an unknown one beside one that may only serve a special case. */
function isUndecided(results: Type): boolean {
  const known = membersOf(results).filter((member) => member.kind !== Kind.Any);
  if (known.filter((member) => !isNone(member)).length > 1) return true;
  return someMember(results, ({ kind }) => kind === Kind.Any) && known.some(mayBeSpecialCase);
}

/** None, a flag, an empty list, or the decorator that a function gives when it is called without what it decorates. */
function mayBeSpecialCase(type: Type): boolean {
  if (type.kind !== Kind.Instance || isNone(type) || isKnownInstance(type, Known.Bool)) return true;
  return isCallableValue(type) || (type.cls.known === Known.List && type.args[0] === emptyElement);
}

function takesUnannotated({ node, owner }: FunctionInfo): boolean {
  return node.parameters.slice(owner === null ? 0 : 1).some((parameter) => parameter.annotation === null);
}

function limited(type: Type): Type {
  return type === cyclicType || weightOf(type) > inferredSizeLimit ? unknownType : type;
}

function isPass(node: FunctionNode): boolean {
  return codeOf(node).some((statement) => statement.kind === Syntax.Pass);
}
