/** `raise`, `try` and `with`: the statements through which exceptions change the flow. */

import { callSpecialMethod, callWithTypes } from "../calls/calls.ts";
import { awaitedTypeOf } from "../calls/iteration.ts";
import { fullNameOf, meaningOf } from "../declarations/meanings.ts";
import { assignName, assignTarget } from "../expressions/assignments.ts";
import { infer } from "../expressions/expressions.ts";
import { awaitedType, checkAsyncContext } from "../expressions/generators.ts";
import { Problems } from "../findings/problems/index.ts";
import { readSpecialMethod } from "../members/attributes.ts";
import { isInside } from "../narrowing/filters/instances.ts";
import { mergeFlows } from "../narrowing/flow/merge.ts";
import { explainValue } from "../narrowing/flow/trail.ts";
import { classTupleDepthLimit } from "../narrowing/guards/class-guards.ts";
import type { Context } from "../program/context.ts";
import { type FlowState, unreachableFlow } from "../program/flow-state.ts";
import { profile, program } from "../program/program.ts";
import { bindName } from "../program/references.ts";
import { isAssignable } from "../relations/assign.ts";
import { spokenName } from "../syntax/tree/forms.ts";
import type { ExceptHandler, Expression, RaiseNode, TryNode, WithItem, WithNode } from "../syntax/tree/tree.ts";
import { classObjectOf } from "../types/construct.ts";
import { Known } from "../types/known.ts";
import { asTuple, concrete, isKnownInstance, isNotImplemented, nominal } from "../types/nominal.ts";
import { anyType, ClassForm, Kind, type Type, unknownType } from "../types/types.ts";
import { isNone, mapUnion, membersOf, unionOf } from "../types/unions.ts";
import { stdInstance } from "../types/universe.ts";
import { walkBlock } from "./statements.ts";

const baseException = () => stdInstance(Known.BaseException);

export function walkRaise(cx: Context, node: RaiseNode): void {
  if (cx.isChecking) {
    if (node.exception !== null) checkRaised(cx, node.exception, false);
    if (node.cause !== null) checkRaised(cx, node.cause, true);
  }
  cx.flow = unreachableFlow;
}

function checkRaised(cx: Context, node: Expression, isCause: boolean): void {
  for (const member of membersOf(infer(cx, node))) {
    const isClass = member.kind === Kind.ClassObject;
    if (isCause && isNone(member)) continue;

    if (isNotImplemented(member) || !isAssignable(member, unionOf([baseException(), classObjectOf(baseException())]))) {
      const diagnostic = cx.report(node, Problems.raisedNonException(member));
      explainValue(cx, diagnostic, node, (other) => other === member);
    } else if (isClass && member.form & ClassForm.Exact && callWithTypes(member, []) === null) {
      cx.report(node, Problems.raisedWithoutArguments(member.instance));
    }
  }
}

/** Runs a block, and returns the states from which an exception may leave it. */
function collectRaised(cx: Context, run: () => void, isCaught = false): FlowState[] {
  const outer = cx.raised;
  const entry = cx.flow;
  const raised: FlowState[] = [];
  cx.raised = raised;
  run();
  cx.raised = outer;
  if (outer !== null && !isCaught) for (const flow of raised) outer.push(flow);
  return raised.length > 0 ? raised : [entry];
}

export function walkTry(cx: Context, node: TryNode): void {
  if (node.finallyBody.length === 0) walkHandled(cx, node);
  else walkWithFinally(cx, node);
}

function walkWithFinally(cx: Context, node: TryNode): void {
  const raised = collectRaised(cx, () => walkHandled(cx, node));
  const completed = cx.flow;
  const entry = mergeFlows(cx, [...raised, completed]);
  const reported = cx.diagnostics.length;
  cx.flow = entry;
  walkBlock(cx, node.finallyBody);
  if (entry === completed) return;
  if (profile.finallyTrustsTryToBind)
    cx.diagnostics.push(...cx.diagnostics.splice(reported).filter(({ rule }) => rule !== "possibly-undefined"));
  // What follows sees only the path on which nothing was raised.
  const { deferred } = cx;
  cx.deferred = null;
  cx.flow = completed;
  cx.silently(() => walkBlock(cx, node.finallyBody));
  cx.deferred = deferred;
}

function walkHandled(cx: Context, node: TryNode): void {
  const catchesAll = node.handlers.some(
    ({ type }) => type === null || fullNameOf(meaningOf(type, cx.scope)) === Known.BaseException,
  );
  const raised = collectRaised(cx, () => walkBlock(cx, node.body), catchesAll);
  const entry = node.handlers.length > 0 ? mergeFlows(cx, raised) : cx.flow;
  walkBlock(cx, node.elseBody);
  const ends = [cx.flow];
  const handled: Type[] = [];
  for (const handler of node.handlers) {
    cx.flow = entry;
    const isNeeded = cx.slice === null || cx.slice.evaluates(node);
    const caught =
      handler.type !== null && isNeeded ? caughtType(cx, handler, handler.type, node.isGroup, handled) : unknownType;
    if (handler.name !== null && isNeeded) assignName(cx, handler.name, caught, null);
    walkBlock(cx, handler.body);
    // Python unbinds the name when the handler ends.
    if (handler.name !== null) bindName(cx, handler.name, null);
    ends.push(cx.flow);
  }
  cx.flow = mergeFlows(cx, ends);
}

/** `handled` holds the classes that earlier clauses are sure to catch, and gains this one's. */
function checkShadowed(cx: Context, node: Expression, classes: Type, handled: Type[]): void {
  const listed = classes.kind === Kind.Tuple ? classes.items : [classes];
  const named = listed.flatMap((item) =>
    item.kind === Kind.ClassObject && item.form & ClassForm.Exact ? [item.instance] : [],
  );
  const catchers = named.map((instance) => handled.find((earlier) => isInside(instance, earlier)));
  const [catcher] = catchers;
  if (catcher && named.length === listed.length && catchers.every(Boolean)) {
    cx.report(node, Problems.exceptNeverRuns(catcher));
  }
  handled.push(...named);
}

function caughtType(cx: Context, handler: ExceptHandler, node: Expression, isGroup: boolean, handled: Type[]): Type {
  const instancesOf = (type: Type, depth: number): Type =>
    mapUnion(type, (member) => {
      const tuple = asTuple(member);
      if (tuple !== null && depth < classTupleDepthLimit)
        return unionOf(tuple.items.map((item) => instancesOf(item, depth + 1)));
      if (tuple !== null || member.kind === Kind.Any || isKnownInstance(member, Known.Type)) return unknownType;
      if (member.kind === Kind.TypeVar) return instancesOf(concrete(member), depth + 1);
      if (member.kind === Kind.ClassObject && isAssignable(member.instance, baseException())) return member.instance;
      cx.report(node, Problems.caughtNonException(member));
      return unknownType;
    });
  const classes = infer(cx, node);
  if (!isGroup && cx.wants("unreachable-except")) checkShadowed(cx, node, classes, handled);
  const caught = instancesOf(classes, 0);
  if (!isGroup || program.settings.pythonVersion < 311) return caught.kind === Kind.Never ? unknownType : caught;
  const isGroupClass = (member: Type) => nominal(member)?.cls.derivesFromKnown(Known.BaseExceptionGroup);
  if (membersOf(caught).some(isGroupClass)) cx.report(handler.type ?? handler, Problems.exceptStarOfGroup());
  const isOrdinary = isAssignable(caught, stdInstance(Known.Exception));
  return stdInstance(isOrdinary ? Known.ExceptionGroup : Known.BaseExceptionGroup, caught);
}

export function walkWith(cx: Context, node: WithNode): void {
  if (node.isAsync) checkAsyncContext(cx, { start: node.start, end: node.items[0].manager.end }, "async with");
  if (cx.slice !== null && !cx.slice.evaluates(node)) {
    walkBodyFirst(cx, node);
    return;
  }
  let swallows = false;
  for (const item of node.items) swallows = enterContext(cx, item, node.isAsync) || swallows;
  if (swallows) {
    const raised = collectRaised(cx, () => walkBlock(cx, node.body));
    cx.flow = mergeFlows(cx, [cx.flow, ...raised]);
  } else walkBlock(cx, node.body);
}

/** A slice that needs no value from the managers infers them only if leaving the body early would make a difference. */
function walkBodyFirst(cx: Context, node: WithNode): void {
  const entry = cx.flow;
  const raised = collectRaised(cx, () => walkBlock(cx, node.body));
  const completed = cx.flow;
  if (raised.every((flow) => flow === completed)) return;
  cx.flow = entry;
  const swallows = node.items.some(({ manager }) => enterContext(cx, { manager, target: null }, node.isAsync));
  cx.flow = swallows ? mergeFlows(cx, [completed, ...raised]) : completed;
}

/** Returns whether the manager may swallow an exception, which it says by returning `bool` from its exit method. */
function enterContext(cx: Context, { manager, target }: WithItem, isAsync: boolean): boolean {
  const [enter, exit] = isAsync ? ["__aenter__", "__aexit__"] : ["__enter__", "__exit__"];
  const type = infer(cx, manager);
  let swallows = type.kind !== Kind.Never;
  const entered = mapUnion(type, (member) => {
    const value = callSpecialMethod(member, enter, []);
    const exitMethod = readSpecialMethod(member, exit);
    const isInferred = exitMethod?.kind === Kind.Signature && typeof exitMethod.returns === "function";
    const left = isInferred ? unknownType : exitMethod && exitResult(exitMethod);
    if (value === null || left === null) {
      reportManager(cx, manager, type, member, value === null ? enter : exit);
      if (isNone(member) && type.kind === Kind.Union) return null;
    }
    const result = left && (isAsync ? awaitedTypeOf(left) : left);
    swallows &&=
      result !== null &&
      (isKnownInstance(result, Known.Bool) || (result.kind === Kind.Literal && result.value === true));
    return value === null ? unknownType : isAsync ? awaitedType(cx, value, manager) : value;
  });
  if (target !== null) assignTarget(cx, target, entered, null);
  return swallows;
}

/** What the exit method returns when there is an exception. */
function exitResult(method: Type): Type | null {
  const raised = [classObjectOf(baseException()), baseException(), stdInstance(Known.TracebackType)];
  return (
    (method.kind === Kind.Overloaded && callWithTypes(method, raised)) ||
    callWithTypes(method, [anyType, anyType, anyType])
  );
}

function reportManager(cx: Context, node: Expression, whole: Type, member: Type, method: string): void {
  if (!isNone(member)) {
    cx.report(node, Problems.notContextManager(member, method));
  } else if (cx.settings.strictOptional) {
    explainValue(
      cx,
      cx.report(node, Problems.noneAsContextManager(spokenName(node), whole === member ? "is" : "may be")),
      node,
      isNone,
    );
  }
}
