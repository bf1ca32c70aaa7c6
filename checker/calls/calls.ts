import { Problems } from "../findings/problems/index.ts";
import { readSpecialMethod } from "../members/attributes.ts";
import { type CallResult, type CallSite, failedCall, typedArgument } from "../program/call.ts";
import { Context } from "../program/context.ts";
import { program } from "../program/program.ts";
import { evaluator } from "../program/wiring.ts";
import type { Expression, Span } from "../syntax/tree/tree.ts";
import { upperBound } from "../types/nominal.ts";
import { Kind, neverType, type Type } from "../types/types.ts";
import { isNone, membersOf, unionOf } from "../types/unions.ts";
import { construct } from "./constructors.ts";
import { callOverloads } from "./overloads.ts";
import { callSignature } from "./signature-calls.ts";

/** An object's `__call__` may be an object of the same class, and calling that never ends. */
export const callDepthLimit = 8;

/** Calls each member of a union. */
export function callEach(site: CallSite, callee: Type, calleeNode: Expression | null = null): CallResult {
  const members = membersOf(callee);
  if (members.length === 1 && !isNone(members[0])) return callType(site, members[0]);
  const types: Type[] = [];
  let isValid = true;
  for (const member of members) {
    if (isNone(member)) {
      if (!site.cx.settings.strictOptional) continue;
      const problem = Problems.noneCalled(members.length > 1 ? "may be" : "is");
      const diagnostic = site.cx.report(calleeNode ?? site.node, problem);
      if (calleeNode !== null) evaluator.explainValue(site.cx, diagnostic, calleeNode, isNone);
    }
    const result = isNone(member) ? failedCall : callType(site, member);
    isValid &&= result.isValid;
    if (!isNone(member) || members.length === 1) types.push(result.type);
  }
  return { type: members.length === 0 ? neverType : unionOf(types), isValid, signature: null };
}

export function callType(site: CallSite, callee: Type, depth = 0): CallResult {
  switch (callee.kind) {
    case Kind.Signature:
      return callSignature(site, callee);
    case Kind.Overloaded:
      return callOverloads(site, callee);
    case Kind.ClassObject:
      return construct(site, callee);
    case Kind.Any:
    case Kind.Never:
      return { type: callee, isValid: true, signature: null };
    case Kind.Union:
    case Kind.AliasRef:
      return callEach(site, callee);
    case Kind.TypeVar:
      if (upperBound(callee).kind !== Kind.Instance) return callEach(site, upperBound(callee));
  }
  const method = depth > callDepthLimit ? null : readSpecialMethod(callee, "__call__");
  if (method !== null) return callType(site, method, depth + 1);
  site.cx.report(site.node, Problems.notCallable(callee));
  return failedCall;
}

const nowhere: Span = { start: 0, end: 0 };

/** The result of calling with values of these types, or null if they do not fit. Nothing is reported. */
export function callWithTypes(callee: Type, types: readonly Type[], hint: Type | null = null): Type | null {
  const result = resultWithTypes(callee, types, hint);
  return result.isValid ? result.type : null;
}

export function resultWithTypes(callee: Type, types: readonly Type[], hint: Type | null = null): CallResult {
  const cx = new Context(program.builtins.scope);
  return callType({ cx, node: nowhere, args: types.map((type) => typedArgument(type, nowhere)), hint }, callee);
}

/** Calls a special method of a receiver that is no union. Null if it has none, or the arguments do not fit. */
export function callSpecialMethod(receiver: Type, name: string, types: readonly Type[], hint: Type | null = null) {
  const method = readSpecialMethod(receiver, name);
  if (method?.kind === Kind.Signature && method.parameters.length === 0 && types.length === 0) {
    if (method.typeParams.length === 0) return method.returnType;
  }
  return method && callWithTypes(method, types, hint);
}
