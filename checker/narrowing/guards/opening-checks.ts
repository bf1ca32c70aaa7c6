/**
 * The checks that open a plain module-level function hold for its arguments once a call has returned.
 *
 *     def require_text(value: object) -> None:
 *         if not isinstance(value, str):
 *             raise TypeError
 */
import { ScopeKind } from "../../binding/scopes.ts";
import { matchArguments } from "../../calls/argument-matching.ts";
import { settledType } from "../../calls/arguments.ts";
import type { CallSite } from "../../program/call.ts";
import { Context } from "../../program/context.ts";
import type { Fact } from "../../program/flow-state.ts";
import { Memo } from "../../program/memo.ts";
import { bindName, type Reference, referenceOf } from "../../program/references.ts";
import { forEachBlock, forEachChild } from "../../syntax/tree/children.ts";
import { mayBeTest } from "../../syntax/tree/forms.ts";
import { type CallNode, type Expression, ParameterKind, type Statement, Syntax } from "../../syntax/tree/tree.ts";
import type { FunctionInfo, Signature } from "../../types/signatures.ts";
import { Kind, type Type } from "../../types/types.ts";
import { Branch, isPath, withFact } from "../flow/split.ts";
import { assume, neverReturns } from "./assertions.ts";
import { inferCondition } from "./conditions.ts";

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
  // Most bodies are ruled out by their text, and so are never parsed.
  const opening = /^(?:\s|#.*|[rRuU]?("""|''')[\s\S]*?\1|".*"|'.*'|pass\b)*(\w*)/.exec(
    module.parsed.text.slice(node.body.start, node.body.end),
  );
  if (!/^(?:assert|if|__\w+)$/.test(opening?.[2] ?? "") || scope.isGenerator) return [];
  const checks: Check[] = [];
  for (const statement of node.body.statements) {
    if (isFiller(statement)) continue;
    const own = checksOf(statement, new Context(scope));
    if (own.length === 0 || own.some(({ test }) => assigns(test))) break;
    checks.push(...own);
  }
  return checks;
}

/** A docstring, `pass`, or a marker such as `__tracebackhide__ = True`. */
function isFiller(statement: Statement): boolean {
  if (statement.kind === Syntax.ExpressionStatement) return statement.value.kind === Syntax.String;
  if (statement.kind !== Syntax.Assign) return statement.kind === Syntax.Pass;
  return (
    statement.value.kind === Syntax.Constant &&
    statement.targets.every((target) => target.kind === Syntax.Name && target.id.startsWith("__"))
  );
}

function checksOf(statement: Statement, cx: Context): Check[] {
  if (statement.kind === Syntax.Assert) return [{ test: statement.test, holds: true }];
  if (statement.kind !== Syntax.If) return [];
  const { branches, elseBody } = statement;
  const stops = (block: readonly Statement[]) => {
    const last = block.at(-1);
    return last !== undefined && !mayReturn(block) && (last.kind === Syntax.Raise || neverReturns(cx, last));
  };
  if (elseBody.length === 0 && branches.every(({ body }) => stops(body)))
    return branches.map(({ test }) => ({ test, holds: false }));
  const isInverted = branches.length === 1 && branches[0].body.every(isFiller) && stops(elseBody);
  return isInverted ? [{ test: branches[0].test, holds: true }] : [];
}

function mayReturn(block: readonly Statement[]): boolean {
  return block.some((statement) => {
    let returns = statement.kind === Syntax.Return;
    forEachBlock(statement, (inner) => {
      returns ||= mayReturn(inner);
    });
    return returns;
  });
}

function assigns(node: Expression): boolean {
  let isFound = node.kind === Syntax.Walrus;
  forEachChild(node, (child) => {
    isFound ||= assigns(child);
  });
  return isFound;
}

/** Runs the checks on the types of the arguments, and hands what is left of each parameter back to its argument. */
export function applyOpeningChecks({ cx, args }: CallSite, call: CallNode, signature: Signature): void {
  const info = signature.definition;
  const isNarrowable = (node: Expression | null) =>
    node !== null && (isPath(node) || mayBeTest(node) || node.kind === Syntax.Call);
  if (info === null || info.owner !== null || !args.some(({ node }) => isNarrowable(node))) return;
  const checks = openingChecks(info);
  if (checks.length === 0) return;
  const inner = new Context(info.scope);
  const passed = matchArguments(signature, args).pairs.flatMap(({ argument, parameter }) => {
    const own = info.node.parameters.find(({ name }) => name.id === parameter.name);
    const isSingle = parameter.isPositional || parameter.kind === ParameterKind.KeywordOnly;
    if (own === undefined || !isSingle || argument.node === null) return [];
    const type = settledType(cx, argument);
    bindName(inner, own.name, type);
    return [{ node: argument.node, type, parameter: referenceOf(inner, own.name, true) as Reference }];
  });
  for (const { test, holds } of checks) {
    if (inner.flow.isReachable) inner.flow = inferCondition(inner, test)[holds ? "whenTrue" : "whenFalse"];
  }
  for (const { node, type, parameter } of passed) {
    const fact = inner.flow.get(parameter.slot);
    if (fact === undefined || !cx.flow.isReachable) continue;
    const truth = isPath(node) ? null : testedTruth(fact);
    if (truth !== null) cx.flow = assume(cx, node, truth);
    else if (isPath(node) && type.kind !== Kind.Any)
      handBack(new Branch(cx, cx.flow, call, true), node, type, inner, parameter);
  }
}

/** Whether the parameter itself was found true or false. */
function testedTruth(latest: Fact): boolean | null {
  for (let fact: Fact | null = latest; fact !== null; fact = fact.previous) {
    if (fact.outcome !== null && fact.origin !== null && "id" in fact.origin) return fact.outcome;
  }
  return null;
}

function handBack(branch: Branch, node: Expression, type: Type, inner: Context, parameter: Reference): void {
  const { cx } = branch;
  const narrowed = (inner.flow.get(parameter.slot) as Fact).type;
  // A check for a class that is unknown here says nothing.
  if (narrowed.kind !== Kind.Any) branch.narrow(node, type, narrowed);
  const copyPaths = (from: Reference, to: Reference): void => {
    for (const [key, child] of from.children ?? []) {
      const [fact, whole] = [inner.flow.get(child.slot), child.unnarrowed?.type];
      const own = cx.references.child(to, key);
      if (fact && whole && whole.kind !== Kind.Any && fact.type !== whole && branch.flow.get(own.slot) === undefined) {
        branch.flow = withFact(
          cx,
          branch.flow,
          own,
          branch.factFor(own, whole).narrowed(fact.type, branch.origin, true),
        );
      }
      copyPaths(child, own);
    }
  };
  copyPaths(parameter, referenceOf(cx, node, true) as Reference);
  cx.flow = branch.flow;
}
