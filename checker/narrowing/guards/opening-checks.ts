/**
 * The checks that open a plain module-level function hold for its arguments once a call has returned.
 *
 *     def require_text(value: object) -> None:
 *         if not isinstance(value, str):
 *             raise TypeError
 */
import { ScopeKind } from "../../binding/scopes.ts";
import { settledType } from "../../calls/arguments.ts";
import type { CallSite } from "../../program/call.ts";
import { Context } from "../../program/context.ts";
import type { Fact } from "../../program/flow-state.ts";
import { Memo } from "../../program/memo.ts";
import { isDocstring, mayBeTest } from "../../syntax/tree/forms.ts";
import { holdsWalrus, someStatement } from "../../syntax/tree/searches.ts";
import type { FunctionNode } from "../../syntax/tree/tree.ts";
import { type CallNode, type Expression, type Statement, Syntax } from "../../syntax/tree/tree.ts";
import type { FunctionInfo, Signature } from "../../types/signatures.ts";
import { Kind } from "../../types/types.ts";
import { Branch, isPath } from "../flow/split.ts";
import { callsNoReturn } from "../flow/stopping-calls.ts";
import { assume } from "./assertions.ts";
import { inferCondition } from "./conditions.ts";
import { enterHelper, handBack } from "./helper-flows.ts";

/** The function goes on only if the test comes out as `holds`. */
interface Check {
  readonly test: Expression;
  readonly holds: boolean;
}

const found = new Memo<FunctionInfo, readonly Check[]>();

export function openingChecks(info: FunctionInfo): readonly Check[] {
  return found.getOrCompute(info, findChecks);
}

function findChecks({ node, scope }: FunctionInfo): Check[] {
  const { module } = scope;
  if (module.isStub || scope.outer?.kind !== ScopeKind.Module || node.isAsync || node.decorators.length > 0) return [];

  const checks: Check[] = [];
  for (const statement of node.body.statements) {
    if (isFiller(statement, node)) continue;
    const own = checksOf(statement, new Context(scope));
    if (own.length === 0 || own.some(({ test }) => holdsWalrus(test))) break;
    checks.push(...own);
  }
  return checks.length > 0 && scope.isGenerator ? [] : checks;
}

/** A docstring, `pass`, or a flag of the function's own, such as pytest's `__tracebackhide__ = True`. */
function isFiller(statement: Statement, { parameters }: FunctionNode): boolean {
  if (statement.kind !== Syntax.Assign) return isDocstring(statement) || statement.kind === Syntax.Pass;
  const isOwn = (target: Expression) =>
    target.kind === Syntax.Name && parameters.every(({ name }) => name.id !== target.id);
  return statement.value.kind === Syntax.Constant && statement.targets.every(isOwn);
}

function checksOf(statement: Statement, cx: Context): Check[] {
  if (statement.kind === Syntax.Assert) return [{ test: statement.test, holds: true }];
  if (statement.kind !== Syntax.If) return [];
  const { branches, elseBody } = statement;
  const leaves = (inner: Statement) =>
    inner.kind === Syntax.Raise || (inner.kind === Syntax.ExpressionStatement && callsNoReturn(cx, inner.value));
  const stops = (block: readonly Statement[]) =>
    !someStatement(block, ({ kind }) => kind === Syntax.Return) && block.some(leaves);
  if (elseBody.length === 0 && branches.every(({ body }) => stops(body)))
    return branches.map(({ test }) => ({ test, holds: false }));
  const isInverted =
    branches.length === 1 &&
    branches[0].body.every((inner) => isFiller(inner, cx.scope.node as FunctionNode)) &&
    stops(elseBody);
  return isInverted ? [{ test: branches[0].test, holds: true }] : [];
}

/** Runs the checks on the types of the arguments, and hands what is left of each parameter back to its argument. */
export function applyOpeningChecks({ cx, args }: CallSite, call: CallNode, signature: Signature): void {
  const info = signature.definition;
  const isNarrowable = (node: Expression | null) =>
    node !== null && (isPath(node) || mayBeTest(node) || node.kind === Syntax.Call);
  if (info === null || info.owner !== null || !args.some(({ node }) => isNarrowable(node))) return;
  const checks = openingChecks(info);
  if (checks.length === 0) return;
  const { inner, passed } = enterHelper(signature, args, (argument) => settledType(cx, argument));
  for (const { test, holds } of checks) {
    if (inner.flow.isReachable) inner.flow = inferCondition(inner, test)[holds ? "whenTrue" : "whenFalse"];
  }
  for (const { node, type, parameter } of passed) {
    const fact = inner.flow.get(parameter.slot);
    if (fact === undefined || !cx.flow.isReachable) continue;
    const truth = isPath(node) ? null : testedTruth(fact);
    if (truth !== null) cx.flow = assume(cx, node, truth);
    else if (isPath(node) && type.kind !== Kind.Any) {
      const branch = Branch.holding(cx, call);
      handBack(branch, node, type, inner, parameter);
      cx.flow = branch.flow;
    }
  }
}

/** Whether the parameter itself was found true or false. */
function testedTruth(latest: Fact): boolean | null {
  for (let fact: Fact | null = latest; fact !== null; fact = fact.previous) {
    if (fact.outcome !== null && fact.origin !== null && "id" in fact.origin) return fact.outcome;
  }
  return null;
}
