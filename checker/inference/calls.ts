import { reportDeprecatedCall } from "../features/deprecation.ts";
import { inferFeatureCall } from "../features/index.ts";
import { afterCall } from "../narrowing/assertions.ts";
import { explainValue } from "../narrowing/trail.ts";
import { type CallNode, type Expression, type Span, Syntax } from "../syntax/tree.ts";
import { upperBound } from "../types/nominal.ts";
import { quoted } from "../types/print.ts";
import { Kind, neverType, type Type } from "../types/types.ts";
import { isNone, membersOf, unionOf } from "../types/unions.ts";
import { collectArguments, reportArguments, typedArgument } from "./arguments.ts";
import { readSpecialMethod } from "./attributes.ts";
import { construct } from "./constructors.ts";
import { Context } from "./context.ts";
import { infer } from "./expressions.ts";
import { callOverloads } from "./overloads.ts";
import { program } from "./program.ts";
import { type CallResult, type CallSite, callSignature, failedCall } from "./signature-calls.ts";
import { inferDirective, inferSpecialCall } from "./special-calls.ts";
import { inferSubscript } from "./subscripts.ts";

export function inferCall(cx: Context, node: CallNode, hint: Type | null): Type {
  const directive = node.callee.kind === Syntax.Name ? inferDirective(cx, node, node.callee) : null;
  if (directive !== null) return directive;
  const hintUses = cx.hintUses;
  const callee = node.callee.kind === Syntax.Subscript ? inferSubscript(cx, node.callee, true) : infer(cx, node.callee);
  cx.hintUses = hintUses;
  const special = inferSpecialCall(cx, node, callee) ?? inferFeatureCall(cx, node, callee, hint);
  return special ?? inferOrdinaryCall(cx, node, callee, hint).type;
}

export function inferOrdinaryCall(cx: Context, node: CallNode, callee: Type, hint: Type | null): CallResult {
  const hintUses = cx.hintUses;
  const args = collectArguments(cx, node.args);
  cx.hintUses = hintUses;
  const site = { cx, node, args, hint };
  const result = callEach(site, callee, node.callee);
  reportArguments(cx, args);
  if (result.signature?.definition?.scope.module.location.origin !== "stdlib") cx.lastCallEnd = node.end;
  if (cx.isChecking && result.signature !== null) reportDeprecatedCall(cx, node.callee, result.signature);
  afterCall(site, node, callee, result);
  return result;
}

/** Calls each member of a union. */
export function callEach(site: CallSite, callee: Type, calleeNode: Expression | null = null): CallResult {
  const members = membersOf(callee);
  if (members.length === 1 && !isNone(members[0])) return callType(site, members[0]);
  const types: Type[] = [];
  let isValid = true;
  for (const member of members) {
    if (isNone(member)) {
      if (!site.cx.settings.strictOptional) continue;
      const message = members.length > 1 ? "The value may be None, which cannot be called" : "None cannot be called";
      const diagnostic = site.cx.report("optional-call", calleeNode ?? site.node, message);
      if (calleeNode !== null) explainValue(site.cx, diagnostic, calleeNode, isNone);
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
  // An object's `__call__` may be an object of the same class.
  const method = depth > 8 ? null : readSpecialMethod(callee, "__call__");
  if (method !== null) return callType(site, method, depth + 1);
  site.cx.report("not-callable", site.node, `A value of type ${quoted(callee)} cannot be called`);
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
