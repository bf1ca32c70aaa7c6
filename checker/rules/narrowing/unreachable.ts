/** Code that the flow does not reach. */

import type { Declaration } from "../../binding/scopes.ts";
import { fullNameOf, meaningOf } from "../../declarations/meanings.ts";
import { Problems } from "../../findings/problems/index.ts";
import { callsNoReturn } from "../../narrowing/flow/stopping-calls.ts";
import { explainEmptied } from "../../narrowing/flow/trail.ts";
import { Context } from "../../program/context.ts";
import { excludedFlow, type FlowState } from "../../program/flow-state.ts";
import { profile } from "../../program/program.ts";
import { type Expression, type Statement, Syntax } from "../../syntax/tree/tree.ts";
import { Known } from "../../types/known.ts";
import { Kind } from "../../types/types.ts";

/** `statements` is the rest of a block that the flow does not reach. */
export function reportUnreachable(cx: Context, statements: readonly Statement[]): void {
  // With constrained type variables, what is dead for one choice may run for another.
  if (!cx.wants("unreachable") || isExcused(cx.flow) || cx.specialization !== null) return;
  if (!profile.inferredTypesLeaveDeadCode && emptiesUnannotated(cx)) return;
  const first = profile.excusedDeadCode === "deliberate" ? firstWasted(cx, statements) : firstUnexcused(cx, statements);
  if (first === null) return;
  const { text } = cx.module.parsed;
  const lineLength = text.slice(first.start, first.end).search(/[\r\n]|$/);
  const diagnostic = cx.report({ start: first.start, end: first.start + lineLength }, Problems.unreachableCode());
  if (cx.flow.emptied !== null) explainEmptied(cx, diagnostic, cx.flow.emptied);
}

function emptiesUnannotated({ flow, scope }: Context): boolean {
  const origin = flow.emptied?.root.origin;
  const assigns = ({ name }: Declaration) => name === origin;
  return [...scope.symbols.values()].some(({ annotated, declarations }) => !annotated && declarations.some(assigns));
}

function firstUnexcused(cx: Context, [first]: readonly Statement[]): Statement | null {
  const isExhaustivenessCheck =
    cx.flow.emptied !== null &&
    first.kind === Syntax.ExpressionStatement &&
    first.value.kind === Syntax.Call &&
    fullNameOf(meaningOf(first.value.callee, cx.scope)) === Known.AssertNever;
  return isExhaustivenessCheck && profile.excusedDeadCode === "assert-never" ? null : first;
}

/** Whether code that a flow does not reach is meant to be there, or is still needed by the team's own checker. */
export function isExcused(flow: FlowState): boolean {
  if (flow === excludedFlow) return true;
  const { emptied } = flow;
  // Others do not narrow `self` of an enum member by member.
  const isIndirect = emptied !== null && (emptied.isIndirect || emptied.root.type.kind === Kind.TypeVar);
  return isIndirect && !profile.reportsIndirectlyDeadCode;
}

/** The first of some unreached statements that was meant to run. */
export function firstWasted(cx: Context, statements: readonly Statement[]): Statement | null {
  const first = statements.find(
    (statement) => !doesNothing(statement) || (profile.constantTestsLeaveDeadCode && statement.kind === Syntax.Pass),
  );
  return first === undefined || isDeliberate(cx, first) ? null : first;
}

/** A `yield` of nothing in particular that is never reached only makes the function a generator. */
function doesNothing(statement: Statement): boolean {
  if (statement.kind !== Syntax.ExpressionStatement) return statement.kind === Syntax.Pass;
  const { value } = statement;
  return (
    value.kind === Syntax.Constant ||
    (value.kind === Syntax.Yield &&
      (value.value === null || value.value.kind === Syntax.String || value.value.kind === Syntax.Constant))
  );
}

/** The statement is there to say that it should never run. */
function isDeliberate(cx: Context, statement: Statement): boolean {
  const stops = (value: Expression) => callsNoReturn(new Context(cx.scope), value);
  switch (statement.kind) {
    case Syntax.Raise:
      return true;
    case Syntax.Assert:
      return statement.test.kind === Syntax.Constant || statement.test.kind === Syntax.Number;
    case Syntax.Return:
      return (
        statement.value !== null &&
        (stops(statement.value) || fullNameOf(meaningOf(statement.value, cx.scope)) === Known.NotImplemented)
      );
    default:
      return statement.kind === Syntax.ExpressionStatement && stops(statement.value);
  }
}
