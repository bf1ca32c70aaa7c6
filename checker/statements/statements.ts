/** The forward walk over a body's statements. */

import { staticTruth } from "../binding/static-conditions.ts";
import { assignTarget, expectedType } from "../expressions/assignments.ts";
import { infer, inferStep } from "../expressions/expressions.ts";
import { inferAugmented } from "../expressions/operators.ts";
import { checkRuledOut } from "../narrowing/flow/ruled-out.ts";
import { impliedElse } from "../narrowing/flow/split.ts";
import { callsNoReturn, mayStop } from "../narrowing/flow/stopping-calls.ts";
import { inferCondition } from "../narrowing/guards/conditions.ts";
import { stopIfCancelled } from "../program/cancellation.ts";
import { Context, type Slice } from "../program/context.ts";
import { excludedFlow, unreachableFlow } from "../program/flow-state.ts";
import { Memo } from "../program/memo.ts";
import { profile } from "../program/program.ts";
import { checks } from "../program/wiring.ts";
import { type IfNode, type Statement, Syntax } from "../syntax/tree/tree.ts";
import { Arms } from "./arms.ts";
import { deleteTarget, walkAnnotatedAssign, walkAssign, walkTypeAlias } from "./assignment-statements.ts";
import { walkClass, walkFunction } from "./definitions.ts";
import { walkRaise, walkTry, walkWith } from "./exceptions.ts";
import { walkImport, walkImportFrom } from "./import-statements.ts";
import { walkFor, walkWhile } from "./loops.ts";
import { walkMatch } from "./match.ts";
import { walkReturn } from "./returns.ts";

export function walkBlock(cx: Context, statements: readonly Statement[]): void {
  stopIfCancelled();
  for (let index = 0; index < statements.length; index++) {
    const statement = statements[index];
    if (!cx.flow.isReachable) {
      if (cx.check === null) return;
      cx.check.skipped.push({ start: statement.start, end: statements[statements.length - 1].end });
      checks.unreached(cx, statements.slice(index));
      cx.check.observer?.unreached(cx, statements.slice(index));
      checkRuledOut(cx, () => walkBlock(cx, statements.slice(index)));
      return;
    }
    if (cx.slice !== null && statement.start > cx.slice.horizon) return;
    cx.slice?.arrivesAt?.(statement, cx.flow);
    if (cx.raised !== null && cx.raised.at(-1) !== cx.flow && mayRaise(statement)) cx.raised.push(cx.flow);
    cx.memo = null;
    if (cx.check?.focus?.includes(statement) === false) walkOutOfFocus(cx, statement);
    else if (cx.slice === null || bearsOnSlice(cx, cx.slice, statement)) walkStatement(cx, statement);
    else if (statement.kind === Syntax.ExpressionStatement && statement.value.kind === Syntax.Call)
      cx.lastCallEnd = statement.end;
  }
}

function walkOutOfFocus(cx: Context, statement: Statement): void {
  cx.silently(() => walkStatement(cx, statement));
}

/** A statement that may end the flow is walked as in a check, so that both reach the same code. */
function bearsOnSlice(cx: Context, slice: Slice, node: Statement): boolean {
  if (slice.includes(node)) return true;
  if (node.kind === Syntax.Assert) return staticTruth(node.test, cx.scope) === false;
  if (node.kind !== Syntax.Assign && node.kind !== Syntax.ExpressionStatement) return false;
  if (!slice.dependsOnPassing(node)) return false;
  const stops = (context: Context) => (node.kind === Syntax.Assign ? callsNoReturn : mayStop)(context, node.value);
  if (node.value.kind !== Syntax.Call || slice.follows(node.value.callee)) return stops(cx);
  return stoppingCalls.getOrCompute(node, () => stops(new Context(cx.scope).applySettings()));
}

/** A callee that no variable of the flow decides is the same to every slice of a body. */
const stoppingCalls = new Memo<Statement, boolean>();

function mayRaise(node: Statement): boolean {
  if (node.kind !== Syntax.Assign) return node.kind !== Syntax.Try;
  return node.value.kind !== Syntax.Constant || node.targets.some((target) => target.kind !== Syntax.Name);
}

export function walkStatement(cx: Context, node: Statement): void {
  switch (node.kind) {
    case Syntax.ExpressionStatement: {
      cx.statementCall = node.value;
      if (node.value.kind === Syntax.String) return;
      const type = inferStep(cx, node.value);
      cx.check?.statementTypes.push([node, type]);
      return;
    }
    case Syntax.Assign:
      walkAssign(cx, node);
      return;
    case Syntax.AnnotatedAssign:
      walkAnnotatedAssign(cx, node);
      return;
    case Syntax.AugmentedAssign:
      assignTarget(cx, node.target, inferAugmented(cx, node, expectedType(cx, node.target)), null);
      return;
    case Syntax.TypeAlias:
      walkTypeAlias(cx, node);
      return;
    case Syntax.Return:
      walkReturn(cx, node);
      return;
    case Syntax.Raise:
      walkRaise(cx, node);
      return;
    case Syntax.Assert: {
      if (cx.isChecking) checks.asserted(cx, node);
      const { whenTrue, whenFalse } = inferCondition(cx, node.test);
      cx.flow = whenFalse;
      if (node.message !== null && whenFalse.isReachable && cx.isChecking) infer(cx, node.message);
      cx.flow = whenTrue;
      return;
    }
    case Syntax.Delete:
      for (const target of node.targets) deleteTarget(cx, target);
      return;
    case Syntax.Break:
    case Syntax.Continue:
      (node.kind === Syntax.Break ? cx.loop?.breaks : cx.loop?.continues)?.push(cx.flow);
      cx.flow = unreachableFlow;
      return;
    case Syntax.Import:
      walkImport(cx, node);
      return;
    case Syntax.ImportFrom:
      walkImportFrom(cx, node);
      return;
    case Syntax.If:
      walkIf(cx, node);
      return;
    case Syntax.While:
      walkWhile(cx, node);
      return;
    case Syntax.For:
      walkFor(cx, node);
      return;
    case Syntax.Try:
      walkTry(cx, node);
      return;
    case Syntax.With:
      walkWith(cx, node);
      return;
    case Syntax.Match:
      walkMatch(cx, node);
      return;
    case Syntax.Function:
      walkFunction(cx, node);

      return;
    case Syntax.Class:
      walkClass(cx, node);

      return;
  }
}

function walkIf(cx: Context, node: IfNode): void {
  const entry = cx.flow;
  const arms = new Arms(cx);
  for (const { test, body } of node.branches) {
    const { whenTrue, whenFalse } = cx.flow.isReachable
      ? inferCondition(cx, test)
      : { whenTrue: cx.flow, whenFalse: cx.flow };
    arms.walk(whenTrue, () => walkBlock(cx, body));
    cx.flow = whenFalse;
  }
  if (node.elseBody.length === 0) cx.flow = impliedElse(cx, entry, cx.flow);
  walkBlock(cx, node.elseBody);
  arms.join();
  const isStatic = ({ test }: IfNode["branches"][number]) => staticTruth(test, cx.scope) !== undefined;
  if (cx.flow === excludedFlow && profile.staticExitLeavesDeadCode && node.branches.some(isStatic))
    cx.flow = unreachableFlow;
}
