/** Recognises the form of a single test, and hands it to its family of guards. */
import type { Context } from "../../program/context.ts";
import type { Branches } from "../../program/flow-state.ts";
import { hasPlainArguments } from "../../syntax/tree/forms.ts";
import {
  type CallNode,
  type CompareNode,
  type CompareOperator,
  type Expression,
  Syntax,
} from "../../syntax/tree/tree.ts";
import { Known } from "../../types/known.ts";
import { integerValue, isKnownInstance, stringValue } from "../../types/nominal.ts";
import { calleeName, isCallable } from "../../types/signatures.ts";
import { ClassForm, Kind, type Type } from "../../types/types.ts";
import { isNone, membersOf, unionOf } from "../../types/unions.ts";
import { likeOperand, narrowByEquality } from "../filters/equality.ts";
import { narrowToExactClass } from "../filters/instances.ts";
import { narrowByLength } from "../filters/lengths.ts";
import { narrowByTruth } from "../filters/truthiness.ts";
import { lookupOf, narrowByTrueLookup } from "../flow/lookups.ts";
import { noteOutcome } from "../flow/repeated-tests.ts";
import { type Branch, isNarrowable, isPath, operandType, Split } from "../flow/split.ts";
import { narrowByAttribute, narrowByCallable, narrowByGetattr } from "./attribute-guards.ts";
import { narrowByClassTest, soughtClasses } from "./class-guards.ts";
import { narrowByMembership } from "./membership.ts";
import { narrowByPredicate } from "./predicates.ts";
import { narrowByUserGuard } from "./user-guards.ts";

/** Splits the flow by a test that has just been inferred, and that is no `and`, `or` or `not`. */
export function splitByGuard(cx: Context, node: Expression, type: Type): Branches {
  const split = new Split(cx, node);
  if (node.kind === Syntax.Compare) narrowByComparison(split, node);
  else if (node.kind === Syntax.Call) narrowByCall(split, node, type);
  else if (node.kind === Syntax.Await && node.value.kind === Syntax.Call && type.kind === Kind.Guard) {
    narrowByUserGuard(split, node.value, type);
  } else if (!isCallable(type)) split.filter(node, narrowByTruth);
  narrowByGetattr(split, node);
  noteOutcome(split, node);
  return split.branches;
}

/** The only argument of a call to the built-in of that name. */
export function argumentOfBuiltin(cx: Context, node: Expression, name: string): Expression | null {
  if (node.kind !== Syntax.Call || !hasPlainArguments(node, 1)) return null;
  return calleeName(operandType(cx, node.callee)) === `builtins.${name}` ? node.args[0].value : null;
}

function narrowByCall(split: Split, node: CallNode, type: Type): void {
  const { cx } = split;
  const [subject, second] = node.args.map((argument) => argument.value);
  if (subject === undefined) return;
  const lookup = lookupOf(node);
  if (lookup !== null) {
    split.filter(node, narrowByTruth);
    narrowByTrueLookup(split.sides[0], lookup);
  }
  const name = isNarrowable(subject) ? calleeName(operandType(cx, node.callee)) : "";
  if (name === Known.IsCallable) split.filter(subject, narrowByCallable);
  else if (name === Known.Len) {
    split.filter(subject, (whole, holds) => narrowByLength(whole, ">", 0, false, holds));
  } else if (name === Known.HasAttr && hasPlainArguments(node, 2)) {
    const attribute = stringValue(operandType(cx, second));
    if (attribute !== null) for (const side of split.sides) narrowByAttribute(side, subject, attribute, side.holds);
  } else if ((name === Known.IsInstance || name === Known.IsSubclass) && hasPlainArguments(node, 2)) {
    const sought = soughtClasses(cx, second);
    for (const side of split.sides) narrowByClassTest(side, subject, sought, side.holds, name === Known.IsSubclass);
  } else if (type.kind === Kind.Guard) narrowByUserGuard(split, node, type);
  else if (isKnownInstance(type, Known.Bool)) narrowByPredicate(split, node);
}

function narrowByComparison({ sides }: Split, { operands, operators }: CompareNode): void {
  // A chain that fails does not say which link did.
  for (const side of operators.length === 1 ? sides : [sides[0]]) {
    for (const [index, operator] of operators.entries())
      narrowByOperator(side, operands[index], operator, operands[index + 1]);
  }
  // In `a is b is None`, what the last link shows holds for the first operand too.
  for (let index = operators.length - 2; index >= 0; index--) {
    if (operators[index] === "is" || operators[index] === "==")
      narrowByOperator(sides[0], operands[index], operators[index], operands[index + 1]);
  }
}

export function narrowByOperator(branch: Branch, left: Expression, operator: CompareOperator, right: Expression): void {
  if (operator === "in" || operator === "not in") {
    const holds = branch.holds === (operator === "in");
    const subject = subjectOfClass(branch.cx, left);
    const classes = branch.typeOf(right);
    if (subject === null || classes.kind !== Kind.Tuple) narrowByMembership(branch, left, right, holds);
    else if (holds) narrowExactly(branch, subject, unionOf(classes.items), true);
    return;
  }
  const [leftType, rightType] = [branch.typeOf(left), branch.typeOf(right)];
  narrowOperand(branch, left, operator, rightType, { isRight: false });
  narrowOperand(branch, right, operator, leftType, { isRight: true });
}

function narrowOperand(
  branch: Branch,
  node: Expression,
  operator: CompareOperator,
  other: Type,
  { isRight }: { isRight: boolean },
): void {
  const measured = argumentOfBuiltin(branch.cx, node, "len");
  if (measured !== null) {
    const counts = membersOf(other).map(integerValue);
    if (counts.length !== 1 || counts[0] === null || !isPath(measured)) return;
    const type = branch.typeOf(measured);
    branch.narrow(measured, type, narrowByLength(type, operator, counts[0], isRight, branch.holds));
    return;
  }
  const isIdentity = operator === "is" || operator === "is not";
  if (!isIdentity && operator !== "==" && operator !== "!=") return;
  const holds = branch.holds === (operator === "is" || operator === "==");
  const subject = subjectOfClass(branch.cx, node);
  if (subject !== null) narrowExactly(branch, subject, other, holds);
  else if (isNarrowable(node)) {
    const type = branch.typeOf(node);
    // The constant that something is compared with stays what it is, and leaves reachability to the other side.
    if (
      isConstant(type) &&
      (isRight ? node.kind !== Syntax.Name || !isConstant(other) : !isConstant(other) && !isNone(other))
    )
      return;
    branch.narrow(node, type, narrowByEquality(type, other, holds, isIdentity));
    if (holds && !isIdentity) branch.narrowIndirectly(node, (left) => likeOperand(left, other));
  }
}

function isConstant(type: Type): boolean {
  return type.kind === Kind.Literal || (type.kind === Kind.ClassObject && (type.form & ClassForm.Exact) !== 0);
}

function narrowExactly(branch: Branch, node: Expression, classes: Type, holds: boolean): void {
  const type = branch.typeOf(node);
  branch.narrow(node, type, narrowToExactClass(type, classes, holds));
}

/** The `x` of `type(x)` or `x.__class__`. */
function subjectOfClass(cx: Context, node: Expression): Expression | null {
  return node.kind === Syntax.Attribute && node.name.id === "__class__"
    ? node.object
    : argumentOfBuiltin(cx, node, "type");
}
