import { collectArguments, reportArguments, settledType } from "../calls/arguments.ts";
import { returnTypeAt } from "../calls/call-site-returns.ts";
import { callEach } from "../calls/calls.ts";
import { fullNameOf, madeByCall, meaningOf } from "../declarations/meanings.ts";
import { valueOfMeaning } from "../declarations/type-values.ts";
import { assignedName } from "../members/made-members.ts";
import { afterContainerCall, fallbackForAbsent, foundEntry } from "../narrowing/flow/lookups.ts";
import { afterCall } from "../narrowing/guards/assertions.ts";
import type { CallResult } from "../program/call.ts";
import type { Context } from "../program/context.ts";
import type { FeatureCall } from "../program/feature.ts";
import { profile } from "../program/program.ts";
import { checks, features } from "../program/wiring.ts";
import type { CallNode } from "../syntax/tree/tree.ts";
import { Syntax } from "../syntax/tree/tree.ts";
import { ClassInfo } from "../types/classes.ts";
import { Known } from "../types/known.ts";
import { isKnownInstance, isObject } from "../types/nominal.ts";
import { calleeName, SignatureFlag } from "../types/signatures.ts";
import type { Type } from "../types/types.ts";
import { Kind } from "../types/types.ts";
import { checkHashable } from "./displays.ts";
import { infer } from "./expressions.ts";
import { noteMethodCall } from "./growing-containers.ts";
import { inferDirective, inferSpecialCall } from "./special-calls.ts";
import { inferSubscript } from "./subscripts.ts";

export function inferCall(cx: Context, node: CallNode, hint: Type | null): Type {
  const directive = node.callee.kind === Syntax.Name ? inferDirective(cx, node, node.callee) : null;
  if (directive !== null) return directive;
  const hintUses = cx.hintUses;
  const callee = node.callee.kind === Syntax.Subscript ? inferSubscript(cx, node.callee, true) : infer(cx, node.callee);
  cx.hintUses = hintUses;
  const receiver = node.callee.kind === Syntax.Attribute ? cx.lastReceiver : null;
  const special = inferSpecialCall(cx, node, callee) ?? inferFeatureCall({ cx, node, callee, hint });
  if (special !== null) return special;
  const { type } = inferOrdinaryCall(cx, node, callee, hint, receiver);
  afterContainerCall(cx, node);
  // A variable's first value declares no more than the team's own checker sees in it.
  if (cx.slice?.target && profile.variableType === "first-value") return type;
  return (
    foundEntry(cx, node) ??
    (callee.kind === Kind.Overloaded && calleeName(callee) === "" ? fallbackForAbsent(cx, node) : null) ??
    type
  );
}

export function inferOrdinaryCall(
  cx: Context,
  node: CallNode,
  callee: Type,
  hint: Type | null,
  receiver: Type | null = null,
): CallResult {
  const hintUses = cx.hintUses;
  const args = collectArguments(cx, node.args);
  cx.hintUses = hintUses;
  const site = { cx, node, args, hint };
  const result = callEach(site, callee, node.callee);
  reportArguments(cx, args);
  if (result.signature?.definition?.scope.module.location.origin !== "stdlib") cx.lastCallEnd = node.end;
  if (cx.isChecking && result.signature !== null) checks.called(cx, node, result.signature);
  if (result.signature?.has(SignatureFlag.Cached)) {
    for (const argument of args)
      if (argument.node !== null) checkHashable(cx, argument.node, settledType(cx, argument));
  }
  afterCall(site, node, callee, result);
  if (receiver !== null && node.callee.kind === Syntax.Attribute) noteMethodCall(cx, node.callee, receiver, args);
  const refined =
    features.refineCall({ cx, node, callee, receiver, args, result: result.type }) ??
    (callee.kind === Kind.Signature && result.isValid ? returnTypeAt(site, callee) : null);
  return refined === null ? result : { ...result, type: refined };
}

function inferFeatureCall(call: FeatureCall): Type | null {
  const { cx, node, callee } = call;
  // The stubs declare `TypedDict` and its kin as plain objects.
  const isSpecialForm = isKnownInstance(callee, Known.SpecialForm) || isObject(callee);
  const name = isSpecialForm ? fullNameOf(meaningOf(node.callee, cx.scope)) : calleeName(callee);
  const maker = features.makers.get(name);
  if (maker === undefined) return features.calls.get(name)?.(call) ?? null;
  if (profile.madeClassNeedsName && maker.check === checkAgainstStub && assignedName(cx, node) === null) {
    const { type } = inferOrdinaryCall(cx, node, callee, null);
    return callee.kind === Kind.ClassObject ? callee.instance : type;
  }
  const made = madeByCall(node, cx.scope);
  if (!(made instanceof ClassInfo)) return null;
  if (cx.isChecking) maker.check(call, made);
  return valueOfMeaning(made);
}

/** For a call that makes a class, and whose stub describes its arguments well. */
export function checkAgainstStub({ cx, node, callee }: FeatureCall): void {
  inferOrdinaryCall(cx, node, callee, null);
}
