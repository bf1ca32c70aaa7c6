import { iteratedType } from "../calls/iteration.ts";
import { tryEvaluateType } from "../declarations/annotations.ts";
import { mergeFlows } from "../narrowing/flow/merge.ts";
import { checkRuledOut } from "../narrowing/flow/ruled-out.ts";
import { callsNoReturn } from "../narrowing/flow/stopping-calls.ts";
import { inferCondition, inferLogical } from "../narrowing/guards/conditions.ts";
import { Context } from "../program/context.ts";
import { excludedFlow, type FlowState, unreachableFlow } from "../program/flow-state.ts";
import { profile, program } from "../program/program.ts";
import { bindName } from "../program/references.ts";
import { checks } from "../program/wiring.ts";
import { isAssignable } from "../relations/assign.ts";
import {
  type ConditionalNode,
  type ConstantNode,
  type Expression,
  type FormattedStringNode,
  Syntax,
  type WalrusNode,
} from "../syntax/tree/tree.ts";
import { boolLiteral, formOf, intLiteral, literalOf, strLiteral } from "../types/construct.ts";
import { Known } from "../types/known.ts";
import { substitute } from "../types/substitute.ts";
import { freshLiteralString, Kind, literalStringType, Trait, type Type, unknownType } from "../types/types.ts";
import { someMember, unalias, unionOf } from "../types/unions.ts";
import { bytesType, noneType, stdInstance, strType } from "../types/universe.ts";
import { work } from "../types/work.ts";
import { assignTarget, expectedType } from "./assignments.ts";
import { inferAttribute } from "./attribute-access.ts";
import { inferCall } from "./call-expressions.ts";
import { inferCollection, inferTuple } from "./displays.ts";
import { inferAwait, inferYield } from "./generators.ts";
import { inferLambda } from "./lambdas.ts";
import { inferName } from "./names.ts";
import { inferBinary, inferComparison, inferUnary } from "./operators.ts";
import { inferSlice, inferSubscript } from "./subscripts.ts";

/** The type of an expression. `hint` is the type expected of it, which it may or may not turn out to fit. */
export function infer(cx: Context, node: Expression, hint: Type | null = null): Type {
  work.steps++;
  cx.check?.trace?.arriveAt(cx, node, hint);
  let type = (hint !== null && mayBeTypeForm(hint) && inferTypeForm(cx, node, hint)) || inferKind(cx, node, hint);
  if (type.traits & (Trait.Alias | Trait.TypeVars)) {
    type = unalias(cx.specialization === null ? type : substitute(type, cx.specialization));
  }
  cx.check?.types?.set(node, type);
  cx.operands?.set(node, type);
  return type;
}

function inferKind(cx: Context, node: Expression, hint: Type | null): Type {
  switch (node.kind) {
    case Syntax.Name:
      return inferName(cx, node);
    case Syntax.Attribute:
      return inferAttribute(cx, node);
    case Syntax.Call:
      return inferCall(cx, node, hint);
    case Syntax.String:
      return (node.isBytes ? literalOf(bytesType(), node.value) : strLiteral(node.value)).fresh;
    case Syntax.Number:
      if (node.form === "int") return intLiteral(node.value).fresh;
      return stdInstance(node.form === "float" ? Known.Float : Known.Complex);
    case Syntax.Constant:
      return inferConstant(cx, node);
    case Syntax.FormattedString:
      return inferFormattedString(cx, node);
    case Syntax.Subscript:
      return inferSubscript(cx, node);
    case Syntax.Slice:
      return inferSlice(cx, node);
    case Syntax.Unary:
      return inferUnary(cx, node);
    case Syntax.Binary:
      return inferBinary(cx, node, hint);
    case Syntax.Compare:
      return inferComparison(cx, node);
    case Syntax.Logical:
      return inferLogical(cx, node, hint);
    case Syntax.Conditional:
      return inferConditional(cx, node, hint);
    case Syntax.Lambda:
      return inferLambda(cx, node, hint);
    case Syntax.Walrus:
      return inferWalrus(cx, node, hint);
    case Syntax.Await:
      return inferAwait(cx, node, hint);
    case Syntax.Yield:
      return inferYield(cx, node);
    case Syntax.Starred:
      return iteratedType(cx, infer(cx, node.value), node.value);
    case Syntax.Tuple:
      return inferTuple(cx, node, hint);
    case Syntax.List:
    case Syntax.Set:
    case Syntax.Dict:
    case Syntax.Comprehension:
      return inferCollection(cx, node, hint);
    case Syntax.Invalid:
      return unknownType;
  }
}

function mayBeTypeForm(hint: Type): boolean {
  if (hint.kind === Kind.Union) return hint.members.some(mayBeTypeForm);
  return hint.kind === Kind.Form && hint.runtime === null;
}

/** Where a `TypeForm` is expected, a valid type expression is one. */
function inferTypeForm(cx: Context, node: Expression, hint: Type): Type | null {
  cx.hintUses++;
  if (node.kind === Syntax.String && isAssignable(strLiteral(node.value), hint)) return null;
  const denoted = tryEvaluateType(cx, node);
  return denoted === null || denoted === unknownType || someMember(hint, (member) => member === denoted)
    ? null
    : formOf(denoted, null);
}

function inferConstant(cx: Context, { value }: ConstantNode): Type {
  if (value === "None") return noneType();
  if (value !== "...") return boolLiteral(value === "True").fresh;
  if (cx.module.isStub) return unknownType;
  return stdInstance(program.settings.pythonVersion >= 310 ? Known.Ellipsis : Known.OldEllipsis);
}

function inferFormattedString(cx: Context, node: FormattedStringNode): Type {
  let isLiteral = true;
  for (const value of node.values) {
    const type = infer(cx, value);
    isLiteral &&= type.kind !== Kind.Any && type.kind !== Kind.Instance && isAssignable(type, literalStringType);
  }
  if (node.isTemplate) return stdInstance(Known.Template);
  return isLiteral ? freshLiteralString : strType();
}

function inferConditional(cx: Context, node: ConditionalNode, hint: Type | null): Type {
  const test = inferCondition(cx, node.test);
  const { whenTrue, whenFalse } = test;
  if (cx.isChecking) checks.operandTested(cx, node.test, test, "if");
  const types: Type[] = [];
  const branch = (flow: FlowState, value: Expression): FlowState => {
    cx.flow = flow;
    if (flow.isReachable) types.push(inferStep(cx, value, hint));
    else checkRuledOut(cx, () => infer(cx, value));
    return cx.flow;
  };
  cx.flow = mergeFlows(cx, [branch(whenTrue, node.whenTrue), branch(whenFalse, node.whenFalse)]);
  return unionOf(types);
}

function inferWalrus(cx: Context, node: WalrusNode, hint: Type | null): Type {
  const type = infer(cx, node.value, expectedType(cx, node.target) ?? hint);
  assignTarget(cx, node.target, type, node.value);
  if (type.kind === Kind.Any && profile.anyValue === "replaces-inferred") bindName(cx, node.target, type);
  return type;
}

/** Infers a statement's expression, or a branch of one. The flow ends at a call that never returns. */
export function inferStep(cx: Context, node: Expression, hint: Type | null = null): Type {
  const type = infer(cx, node, hint);
  if (type.kind === Kind.Never && (node.kind === Syntax.Call || node.kind === Syntax.Await)) {
    // To pyright, a call stops the flow only if its callee is declared to.
    const isUnseen =
      profile.excusedDeadCode !== "deliberate" &&
      cx.wants("unreachable") &&
      !callsNoReturn(new Context(cx.scope), node);
    cx.flow = isUnseen ? excludedFlow : unreachableFlow;
  }
  return type;
}
