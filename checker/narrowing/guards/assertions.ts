/** Calls that return only if their arguments pass some test. */

import { Declaration, DeclarationKind, type Scope } from "../../binding/scopes.ts";
import { matchArguments } from "../../calls/argument-matching.ts";
import { settledType } from "../../calls/arguments.ts";
import { callType } from "../../calls/calls.ts";
import { infoOfDeclaration } from "../../declarations/decorators.ts";
import { meaningOf } from "../../declarations/meanings.ts";
import { isDeclaredNever } from "../../declarations/never-returning.ts";
import type { CallResult, CallSite } from "../../program/call.ts";
import { Argument } from "../../program/call.ts";
import type { Context } from "../../program/context.ts";
import type { FlowState } from "../../program/flow-state.ts";
import { type CallNode, type Expression, Syntax } from "../../syntax/tree/tree.ts";
import { boolLiteral } from "../../types/construct.ts";
import { Known } from "../../types/known.ts";
import type { Overloaded, Signature } from "../../types/signatures.ts";
import { Kind, type Type } from "../../types/types.ts";
import { narrowMembers, narrowValues } from "../filters/type-parts.ts";
import { Branch, isPath } from "../flow/split.ts";
import { narrowByClassTest, soughtClasses } from "./class-guards.ts";
import { isVerdict, splitByInferred } from "./conditions.ts";
import { narrowByOperator } from "./guards.ts";
import { applyOpeningChecks, openingChecks } from "./opening-checks.ts";

type Assertion = (cx: Context, call: CallNode, first: Expression, second: Expression) => FlowState;

const truth =
  (holds: boolean): Assertion =>
  (cx, _call, test) =>
    assume(cx, test, holds);

const instance =
  (holds: boolean): Assertion =>
  (cx, call, subject, classes) => {
    const branch = Branch.holding(cx, call);
    narrowByClassTest(branch, subject, soughtClasses(cx, classes), holds);
    return branch.flow;
  };

const comparison =
  (operator: "is" | "is not" | "==" | "!=" | "in" | "not in", isWithNone = false): Assertion =>
  (cx, call, left, right) => {
    const branch = Branch.holding(cx, call);
    const none: Expression = { kind: Syntax.Constant, value: "None", start: call.start, end: call.end };
    narrowByOperator(branch, left, operator, isWithNone ? none : right);
    return branch.flow;
  };

/** The methods of `unittest.TestCase`. */
const testCaseAssertions = new Map<string, Assertion>([
  ["assertTrue", truth(true)],
  ["assertFalse", truth(false)],
  ["assertIsInstance", instance(true)],
  ["assertNotIsInstance", instance(false)],
  ["assertIsNone", comparison("is", true)],
  ["assertIsNotNone", comparison("is not", true)],
  ["assertIs", comparison("is")],
  ["assertIsNot", comparison("is not")],
  ["assertEqual", comparison("==")],
  ["assertNotEqual", comparison("!=")],
  ["assertIn", comparison("in")],
  ["assertNotIn", comparison("not in")],
]);

/** The flow if an argument, which has been inferred, is true or is false. */
export function assume(cx: Context, test: Expression, holds: boolean): FlowState {
  return splitByInferred(cx, test)[holds ? "whenTrue" : "whenFalse"];
}

/** Narrows the arguments of a call that would not have returned unless they were of some type. */
export function afterCall(site: CallSite, node: CallNode, callee: Type, { isValid, signature }: CallResult): void {
  const { cx } = site;
  if (cx.statementCall !== node || !isValid || node.args.length === 0) return;
  const before = cx.flow;
  if (callee.kind === Kind.Overloaded) applyOverloads(site, node, callee);
  if (signature?.definition?.owner?.known === Known.TestCase) applyTestCaseAssertion(site, node, signature);
  else if (callee.kind === Kind.Signature) applyOpeningChecks(site, node, callee);
  // A call may be meant to fail, or may follow one that changed an attribute, so the code after it is still checked.
  if (!cx.flow.isReachable) cx.flow = before;
  cx.flow.forEachDifference(before, (slot) => {
    const fact = cx.flow.get(slot);
    if (fact?.type.kind === Kind.Never || before.get(slot)?.type.kind === Kind.Any)
      cx.flow = cx.flow.set(slot, before.get(slot));
    else if (fact !== undefined) fact.isIndirect = true;
  });
}

function applyTestCaseAssertion({ cx, args }: CallSite, call: CallNode, signature: Signature): void {
  const assertion = testCaseAssertions.get(signature.definition?.name ?? "");
  if (assertion === undefined) return;
  const { pairs } = matchArguments(signature, args);
  const nodes = signature.parameters
    .filter(({ name, hasDefault }) => name !== "self" && !hasDefault)
    .map(({ name }) => pairs.find((pair) => pair.parameter.name === name)?.argument.node);
  const [first, second = first] = nodes;
  if (first && second && nodes.every(Boolean)) cx.flow = assertion(cx, call, first, second);
}

/** An overload that never returns removes what it accepts. */
function applyOverloads(site: CallSite, call: CallNode, callee: Overloaded): void {
  if (!callee.signatures.some(({ returns }) => typeof returns !== "function" && returns.kind === Kind.Never)) return;
  const { cx, args } = site;
  const settled = args.map(
    (argument) => new Argument(null, argument.span, argument.name, argument.stars, settledType(cx, argument)),
  );
  for (const [index, { node, span, name }] of args.entries()) {
    if (node === null || !cx.flow.isReachable) continue;
    const returnsFor = (type: Type) => {
      const trial = { ...site, args: settled.with(index, new Argument(null, span, name, 0, type)) };
      return type.kind === Kind.Any || cx.silently(() => callType(trial, callee)).type.kind !== Kind.Never;
    };
    const { type } = settled[index];
    if (isPath(node)) {
      const branch = Branch.holding(cx, call);
      branch.narrow(
        node,
        type,
        narrowMembers(type, (member) => narrowValues(member, returnsFor)),
      );
      cx.flow = branch.flow;
    } else if (isVerdict(type)) {
      const outcomes = [true, false].filter((holds) => returnsFor(boolLiteral(holds)));
      if (outcomes.length === 1) cx.flow = assume(cx, node, outcomes[0]);
    }
  }
}

/** Whether a call may narrow its arguments, judged without inferring anything. */
export function mayAssert({ callee }: CallNode, scope: Scope): boolean {
  if (callee.kind === Syntax.Attribute && testCaseAssertions.has(callee.name.id)) return true;
  const meaning = meaningOf(callee, scope);
  if (!(meaning instanceof Declaration) || meaning.kind !== DeclarationKind.Function) return false;
  const { declarations } = meaning.symbol;
  if (declarations.length === 1) return openingChecks(infoOfDeclaration(meaning)).length > 0;
  return declarations.some(isDeclaredNever);
}
