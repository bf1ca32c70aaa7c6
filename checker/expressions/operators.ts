import { evaluate, isMisfit } from "../calls/arguments.ts";
import { callSpecialMethod } from "../calls/calls.ts";
import { itemTypeOf } from "../calls/iteration.ts";
import { denotedType, valueOfType } from "../declarations/type-values.ts";
import { Problems } from "../findings/problems/index.ts";
import { readSpecialMethod } from "../members/attributes.ts";
import { findMember } from "../members/members.ts";
import { explainValue } from "../narrowing/flow/trail.ts";
import type { Context } from "../program/context.ts";
import { TypeMemo } from "../program/memo.ts";
import { profile } from "../program/program.ts";
import { isTypedDict } from "../program/typed-dict-shapes.ts";
import { checks } from "../program/wiring.ts";
import { isAssignable } from "../relations/assign.ts";
import { packOf } from "../relations/tuples.ts";
import { isDisplay, spokenName } from "../syntax/tree/forms.ts";
import {
  type AugmentedAssignNode,
  type BinaryNode,
  type CompareNode,
  type Expression,
  type Span,
  Syntax,
  type UnaryNode,
} from "../syntax/tree/tree.ts";
import { intLiteral, TupleBuilder } from "../types/construct.ts";
import { Known } from "../types/known.ts";
import { asTuple, isKnownInstance, nominal, upperBound } from "../types/nominal.ts";
import { isCallable, signaturesOf } from "../types/signatures.ts";
import { type Instance, Kind, type Tuple, type Type, unknownType } from "../types/types.ts";
import { isNone, mapUnion, membersOf, readEach, someMember, union, withoutNone } from "../types/unions.ts";
import { boolType } from "../types/universe.ts";
import { infer } from "./expressions.ts";

interface Methods {
  readonly forward: string;
  readonly reflected: string;
  readonly inPlace: string;
  /** By the left and the right operand. */
  readonly results: TypeMemo<Type, Type, Type | null>;
  readonly inPlaceResults: TypeMemo<Type, Type, Type | null>;
}

const arithmetic = (name: string): Methods => ({
  forward: `__${name}__`,
  reflected: `__r${name}__`,
  inPlace: `__i${name}__`,
  results: new TypeMemo(),
  inPlaceResults: new TypeMemo(),
});
const comparison = (name: string, mirror: string): Methods => ({
  ...arithmetic(name),
  reflected: `__${mirror}__`,
  inPlace: "",
});

const methodsByOperator: Readonly<Record<string, Methods>> = {
  "+": arithmetic("add"),
  "-": arithmetic("sub"),
  "*": arithmetic("mul"),
  "/": arithmetic("truediv"),
  "//": arithmetic("floordiv"),
  "%": arithmetic("mod"),
  "**": arithmetic("pow"),
  "@": arithmetic("matmul"),
  "&": arithmetic("and"),
  "|": arithmetic("or"),
  "^": arithmetic("xor"),
  "<<": arithmetic("lshift"),
  ">>": arithmetic("rshift"),
  "==": comparison("eq", "eq"),
  "!=": comparison("ne", "ne"),
  "<": comparison("lt", "gt"),
  "<=": comparison("le", "ge"),
  ">": comparison("gt", "lt"),
  ">=": comparison("ge", "le"),
};

const unaryMethods = { "-": "__neg__", "+": "__pos__", "~": "__invert__" } as const;

/** Joined tuples keep their items up to this length; a loop would otherwise grow them without end. */
const joinedTupleLimit = 32;

export function inferUnary(cx: Context, node: UnaryNode): Type {
  const operand = infer(cx, node.operand);
  const { operator } = node;
  if (operator === "not") {
    if (cx.isChecking) checks.truthTested(cx, node.operand, operand, true);
    return boolType();
  }
  return mapUnion(operand, (member) => {
    if (
      member.kind === Kind.Literal &&
      operator !== "~" &&
      (typeof member.value === "number" || typeof member.value === "bigint")
    ) {
      return operator === "+" || member.value === 0 ? member : intLiteral(-member.value).fresh;
    }
    const result = callSpecialMethod(member, unaryMethods[operator], []);
    if (result === null) {
      const mayBeNone = isNone(member) && operand.kind === Kind.Union;
      const diagnostic = cx.report(
        node,
        mayBeNone ? Problems.noneAsUnaryOperand(operator) : Problems.unsupportedOperand(operator, member),
      );
      explainValue(cx, diagnostic, node.operand, (other) => other === member);
    }
    return result ?? unknownType;
  });
}

export function inferBinary(cx: Context, node: BinaryNode, hint: Type | null): Type {
  const { operator } = node;
  const passesHint = operator === "+" || operator === "*" || operator === "|";
  const isHinted = (side: Expression) =>
    passesHint && (isDisplay(side) || side.kind === Syntax.Binary || side.kind === Syntax.Tuple);
  const left = infer(cx, node.left, isHinted(node.left) && node.left.kind !== Syntax.Tuple ? hint : null);
  const right = inferRight(
    cx,
    node.right,
    left,
    methodsByOperator[operator].forward,
    isHinted(node.right) ? hint : null,
  );
  const form = operator === "|" ? unionOfForms(left, right, node) : null;
  if (form !== null) return form;
  const type = operate(cx, node, operator, { node: node.left, type: left }, { node: node.right, type: right });
  if (type.kind !== Kind.Instance || type.args.length === 0) return type;
  cx.hintUses++;
  if (hint === null || isAssignable(type, hint) || left.kind === Kind.Union) return type;
  return callSpecialMethod(left, methodsByOperator[operator].forward, [right], hint) ?? type;
}

/** A display on the right is most likely of the left operand's type, or of what a TypedDict's method takes. */
function inferRight(cx: Context, node: Expression, left: Type, method: string, hint: Type | null): Type {
  if (!isTypedDict(left)) return infer(cx, node, isDisplay(node) ? (hint ?? left) : hint);
  const bound = readSpecialMethod(left, method);
  const hinted = evaluate(cx, node, bound && isCallable(bound) ? signaturesOf(bound)[0].parameters[0].type : null);
  return cx.keep((isMisfit(hinted) ? evaluate(cx, node, null) : hinted).trial);
}

/** `int | None` as a value. */
function unionOfForms(left: Type, right: Type, node: BinaryNode): Type | null {
  const spelt = (type: Type, side: Expression) => (side.kind === Syntax.String ? unknownType : denotedType(type));
  const [first, second] = [spelt(left, node.left), spelt(right, node.right)];
  const isForm = (type: Type) => type.kind === Kind.ClassObject || type.kind === Kind.Form;
  if (first === null || second === null || !(isForm(left) || isForm(right))) return null;
  const owner =
    left.kind === Kind.ClassObject ? findMember((nominal(left) as Instance).cls, "__or__")?.owner : undefined;
  return owner === undefined || owner.known === Known.Type ? valueOfType(union(first, second)) : null;
}

export function inferAugmented(cx: Context, node: AugmentedAssignNode, declared: Type | null): Type {
  const left = infer(cx, node.target);
  const isGeneric = left.kind === Kind.Instance && left.args.length > 0;
  const right = inferRight(cx, node.value, left, methodsByOperator[node.operator].inPlace, isGeneric ? left : null);
  const type = operate(cx, node, node.operator, { node: node.target, type: left }, { node: node.value, type: right });
  if (declared === null || isAssignable(type, declared) || left.kind === Kind.Union) return type;
  return callSpecialMethod(left, methodsByOperator[node.operator].forward, [right], declared) ?? type;
}

export function inferComparison(cx: Context, node: CompareNode): Type {
  const hintUses = cx.hintUses;
  const { operands, operators } = node;
  let left = infer(cx, operands[0]);
  let result: Type = boolType();
  for (const [index, operator] of operators.entries()) {
    const right = infer(cx, operands[index + 1]);
    if (cx.isChecking) checks.compared(cx, { node, operator, left, right, rightNode: operands[index + 1] });
    if (operator === "in" || operator === "not in")
      checkMembership(cx, node, operator, left, operands[index + 1], right);
    else if (operator === "==" || operator === "!=") result = equalityType(operator, left, right);
    else if (operator !== "is" && operator !== "is not") {
      result = operate(
        cx,
        node,
        operator,
        { node: operands[index], type: left },
        { node: operands[index + 1], type: right },
      );
    }
    left = right;
  }
  cx.hintUses = hintUses;
  return operators.length === 1 || result.kind === Kind.Any ? result : boolType();
}

/** Any two values can be compared for equality, but a class may give the result another type. */
function equalityType(operator: string, left: Type, right: Type): Type {
  if (left.kind === Kind.Any) return left;
  if (right.kind === Kind.Any && profile.equalityWithAnyIsAny) return right;
  return mapUnion(left, (member) => {
    const method = readSpecialMethod(member, methodsByOperator[operator].forward);
    if (method?.kind === Kind.Signature && (method.returns === boolType() || typeof method.returns === "function"))
      return boolType();
    return applyOperator(operator, member, right, false) ?? boolType();
  });
}

function checkMembership(
  cx: Context,
  node: Span,
  operator: string,
  item: Type,
  containerNode: Expression,
  container: Type,
) {
  if (!cx.isChecking) return;
  const accepts = (member: Type): boolean => {
    if (readSpecialMethod(member, "__contains__") === null) {
      const held = itemTypeOf(member);
      return held !== null && (isAssignable(item, held) || (item.kind !== Kind.Union && isAssignable(held, item)));
    }
    if (profile.plainContainerTakesAnything && isKnownInstance(member, Known.Container)) return true;
    const test = (value: Type) => callSpecialMethod(member, "__contains__", [value]) !== null;
    return test(item) || membersOf(item).every(test);
  };
  const failing = membersOf(container).filter(
    (member) => !accepts(member) && (cx.settings.strictOptional || !isNone(member)),
  );
  if (failing.length === 0) return;
  const isSearchable = (member: Type) =>
    readSpecialMethod(member, "__contains__") !== null || itemTypeOf(member) !== null;
  if (profile.oneContainerMayAccept && failing.length < membersOf(container).length && failing.every(isSearchable))
    return;
  const mayBeNone = failing.every(isNone) && container.kind === Kind.Union;
  const diagnostic = cx.report(
    node,
    mayBeNone ? Problems.noneAsContainer(operator, item) : Problems.unsupportedOperands(operator, item, failing[0]),
  );
  explainValue(cx, diagnostic, containerNode, (member) => failing.includes(member));
}

interface Operand {
  readonly node: Expression;
  readonly type: Type;
}

type Operation = BinaryNode | CompareNode | AugmentedAssignNode;

function operate(cx: Context, node: Operation, operator: string, first: Operand, second: Operand): Type {
  const isInPlace = node.kind === Syntax.AugmentedAssign;
  const [left, right] = [first.type, second.type];
  const type = readEach(left, (member) => applyOperator(operator, member, right, isInPlace));
  if (type !== null) {
    const { inPlace, forward } = methodsByOperator[operator];
    if (cx.isChecking) checks.operatorApplied(cx, node, left, isInPlace ? [inPlace, forward] : [forward], right);
    return type;
  }
  return reportOperands(cx, node, operator, first, second);
}

/** Returns what the operation would give without None, if None is all that is wrong. */
function reportOperands(
  cx: Context,
  node: Operation,
  operator: string,
  { node: leftNode, type: left }: Operand,
  { node: rightNode, type: right }: Operand,
): Type {
  const isInPlace = node.kind === Syntax.AugmentedAssign;
  const applyToAll = (first: Type, second: Type) =>
    readEach(first, (member) => applyOperator(operator, member, second, isInPlace));
  const [someLeft, someRight] = [left, right].map((side) => (side.kind === Kind.Union ? withoutNone(side) : side));
  const otherwise = applyToAll(someLeft, someRight);
  if (otherwise !== null && !cx.settings.strictOptional) return otherwise;
  const symbol = isInPlace ? `${operator}=` : operator;
  if (otherwise !== null) {
    const culprit = someMember(left, isNone) && applyToAll(left, someRight) === null ? leftNode : rightNode;
    const noneAsOperand = culprit === leftNode ? Problems.noneAsLeftOperand : Problems.noneAsRightOperand;
    explainValue(cx, cx.report(node, noneAsOperand(spokenName(culprit), symbol)), culprit, isNone);
    return otherwise;
  }
  const failingLeft =
    membersOf(left).find((member) => applyOperator(operator, member, right, isInPlace) === null) ?? left;
  const failingRight =
    membersOf(right).find((member) => applyOperator(operator, failingLeft, member, isInPlace) === null) ?? right;
  const diagnostic = cx.report(node, Problems.unsupportedOperands(symbol, failingLeft, failingRight));
  if (left.kind === Kind.Union) explainValue(cx, diagnostic, leftNode, (member) => member === failingLeft);
  else explainValue(cx, diagnostic, rightNode, (member) => member === failingRight);
  return unknownType;
}

/** `left` is no union. Null if the operator does not apply. */
function applyOperator(operator: string, left: Type, right: Type, isInPlace: boolean): Type | null {
  if (left.kind === Kind.Any || right.kind === Kind.Never) return left.kind === Kind.Any ? left : right;
  const methods = methodsByOperator[operator];
  const results = isInPlace ? methods.inPlaceResults : methods.results;
  return results.getOrCompute(left, right, () => computeOperator(methods, left, right, isInPlace));
}

function computeOperator(methods: Methods, left: Type, right: Type, isInPlace: boolean): Type | null {
  if (left.kind === Kind.TypeVar && left.info.constraints().length > 0) {
    const each = (choice: Type) => computeOperator(methods, choice, right === left ? choice : right, isInPlace);
    const type = readEach(upperBound(left), each);
    return type !== null && right === left && type === upperBound(left) ? left : type;
  }
  const changed = isInPlace ? callSpecialMethod(left, methods.inPlace, [right]) : null;
  if (changed !== null) return changed;
  // An unknown operand's reflected method could give anything.
  if (right.kind === Kind.Any)
    return methods.forward === "__mod__" ? (callSpecialMethod(left, "__mod__", [right]) ?? right) : right;
  const joined = methods.forward === "__add__" ? joinTuples(left, right) : null;
  if (joined !== null) return joined;
  const reflectFirst = overridesReflection(left, right, methods);
  const reflect = () => callSpecialMethod(right, methods.reflected, [left]);
  const direct = (reflectFirst ? reflect() : null) ?? callSpecialMethod(left, methods.forward, [right]);
  if (direct !== null) return direct;
  if (right.kind === Kind.Union) return readEach(right, (member) => computeOperator(methods, left, member, isInPlace));
  const isBoundedByUnion = (type: Type) => type.kind === Kind.TypeVar && upperBound(type).kind === Kind.Union;
  if (right.kind === Kind.TypeVar && isBoundedByUnion(right))
    return computeOperator(methods, left, upperBound(right), isInPlace);
  if (left.kind === Kind.TypeVar && isBoundedByUnion(left)) {
    return readEach(upperBound(left), (member) => computeOperator(methods, member, right, isInPlace));
  }
  return reflect();
}

/** Python tries a subclass's reflected method first. */
function overridesReflection(left: Type, right: Type, { reflected }: Methods): boolean {
  if (left.kind !== Kind.Instance || right.kind !== Kind.Instance || left.cls === right.cls) return false;
  return (
    right.cls.derivesFrom(left.cls) &&
    findMember(right.cls, reflected)?.owner !== findMember(left.cls, reflected)?.owner
  );
}

function joinTuples(left: Type, right: Type): Type | null {
  const second = left.kind === Kind.Tuple && right.kind === Kind.Tuple ? right : null;
  const first = second && asTuple(left);
  if (!first || !second || first.items.length + second.items.length > joinedTupleLimit) return null;
  const isPlain = (tuple: Tuple) => tuple.variadic === 0 && tuple.items.length === 1 && packOf(tuple) === null;
  // With items of one type, the plain tuple that the stubs give is what an annotation or a loop expects.
  const absorbs = (plain: Tuple, other: Tuple) =>
    isPlain(plain) && other.items.every((item) => isAssignable(item, plain.items[0]));
  if (isPlain(first) || absorbs(second, first) || (first.variadic >= 0 && second.variadic >= 0)) return null;
  const builder = new TupleBuilder();
  builder.addAll(first);
  builder.addAll(second);
  return builder.build();
}
