import { Problems } from "../../findings/problems/index.ts";
import type { Problem } from "../../findings/values/problem.ts";
import { findMember } from "../../members/members.ts";
import { familyOf, hasOwnEquality } from "../../narrowing/filters/equality.ts";
import { mayOverlap } from "../../narrowing/filters/type-parts.ts";
import { elementsOf, listedItems } from "../../narrowing/guards/membership.ts";
import type { Comparison } from "../../program/checks.ts";
import type { Context } from "../../program/context.ts";
import { profile } from "../../program/program.ts";
import { findReference } from "../../program/references.ts";
import { isTypedDict } from "../../program/typed-dict-shapes.ts";
import { isAssignable } from "../../relations/assign.ts";
import { isIrrefutable } from "../../syntax/tree/forms.ts";
import type { CompareOperator, Pattern } from "../../syntax/tree/tree.ts";
import { type Expression, Syntax } from "../../syntax/tree/tree.ts";
import { ClassFlag, isFromTyping } from "../../types/classes.ts";
import { Known } from "../../types/known.ts";
import { concrete, isKnownInstance, nominal, settleLiterals, upcast, widen } from "../../types/nominal.ts";
import { isCallable } from "../../types/signatures.ts";
import { type Instance, Kind, Trait, type Type } from "../../types/types.ts";
import { isNone, membersOf, unionOf } from "../../types/unions.ts";
import { noneType, stdClass } from "../../types/universe.ts";
import { isAsserted } from "./needless-tests.ts";

/** One link of a comparison. */
export function checkComparison(cx: Context, comparison: Comparison): void {
  const { node, operator } = comparison;
  if (cx.specialization !== null) return;
  const isMembership = operator === "in" || operator === "not in";
  const problem = isMembership ? membershipProblem(cx, comparison) : equalityProblem(cx, comparison);
  if (problem !== null && (profile.overlap === "by-arguments" || !isAsserted(cx, node))) cx.report(node, problem);
}

function membershipProblem(cx: Context, { left, right, rightNode }: Comparison): Problem | null {
  if (!cx.wants("unnecessary-contains")) return null;
  const listed = listedItems(cx, rightNode, right);
  const elements = listed ? unionOf(listed) : (elementsOf(right) ?? declaredElements(right));
  return elements === null || mayBeEqual(elements, left, { isIdentity: false })
    ? null
    : Problems.neverContained(left, elements);
}

/** What a collection says that it holds, whatever its own `__contains__` takes. */
function declaredElements(container: Type): Type | null {
  if (profile.overlap !== "by-arguments" || container.kind !== Kind.Instance || familyOf(container) !== undefined)
    return null;
  return (
    upcast(container, stdClass(Known.Sequence))?.args[0] ??
    upcast(container, stdClass(Known.AbstractSet))?.args[0] ??
    upcast(container, stdClass(Known.Mapping))?.args[0] ??
    null
  );
}

const EQUALITIES = new Set<CompareOperator>(["is", "is not", "==", "!="]);

function equalityProblem(cx: Context, { node, operator, left, right, rightNode }: Comparison): Problem | null {
  if (!EQUALITIES.has(operator) || !cx.wants("comparison-overlap")) return null;
  const leftNode = node.operands[node.operands.indexOf(rightNode) - 1];
  const isWritten = ({ kind }: Expression) => kind === Syntax.String || kind === Syntax.Number;
  const isConstant = profile.overlap === "by-arguments" && isWritten(leftNode) && isWritten(rightNode);
  const isNever =
    (isNone(right) && isNeverNone(cx, leftNode, left)) ||
    (isConstant
      ? !mayBeEqual(settleLiterals(left), settleLiterals(right), { isIdentity: false })
      : !mayBeEqual(left, right, { isIdentity: operator.startsWith("is") }));
  return isNever ? Problems.comparisonNeverEqual(left, right) : null;
}

/** Other checkers still need the test where only a related variable or an assertion function rules None out. */
function isNeverNone(cx: Context, node: Expression, type: Type): boolean {
  if (!profile.checksComparisonWithNone && !cx.settings.comparesWithNone) return false;
  if (type.kind === Kind.Never || isAssignable(noneType(), type)) return false;
  // An optional import is None where it failed.
  const symbol = node.kind === Syntax.Name ? cx.scope.lookUp(node.id) : null;
  if (symbol?.declarations.some(({ isInHandler }) => isInHandler)) return false;
  // Checkers differ on whether the branches that replace a first None leave any case over.
  const startsAsNone =
    symbol?.annotated === null &&
    (symbol.declarations.length > 2 || symbol.declarations.at(-1)?.isInLoop) &&
    isNoneConstant(symbol.declarations[0].value);
  const reference = findReference(cx, node);
  if (startsAsNone || (reference && cx.flow.get(reference.slot)?.isIndirect)) return false;
  const isOpenEnded = (member: Type) =>
    member.kind === Kind.TypeVar ||
    member.kind === Kind.Module ||
    isCallable(member) ||
    nominal(member)?.cls.has(ClassFlag.UnknownBase);
  return !membersOf(type).some(isOpenEnded);
}

function isNoneConstant(node: Expression | null): boolean {
  return node?.kind === Syntax.Constant && node.value === "None";
}

/** Whether two containers of one kind hold things that cannot be equal. */
function holdUnlikeItems(first: Type, second: Type): boolean {
  if (first.kind === Kind.Tuple && second.kind === Kind.Tuple && first.variadic < 0 && second.variadic < 0) {
    const differs = (item: Type, index: number) => !mayBeEqual(item, second.items[index], { isIdentity: false });
    return first.items.length !== second.items.length || first.items.some(differs);
  }
  const [one, other] = [nominal(first), nominal(second)];
  if (one === null || other === null || [one, other].some(isTypedDict)) return false;
  const kinds = [Known.Mapping, Known.AbstractSet, Known.Sequence].map((known) => stdClass(known));
  const kind = kinds.find((cls) => one.cls.derivesFrom(cls) && other.cls.derivesFrom(cls));
  if (kind === undefined || familyOf(one) !== undefined || familyOf(other) !== undefined) return false;
  const [left, right] = [upcast(one, kind), upcast(other, kind)] as Instance[];
  const isFlat = (type: Type) => (type.traits & Trait.Alias) === 0;
  return left.args.some(
    (item, index) =>
      isFlat(item) && isFlat(right.args[index]) && !mayBeEqual(item, right.args[index], { isIdentity: false }),
  );
}

function mayBeEqual(left: Type, right: Type, { isIdentity }: { isIdentity: boolean }): boolean {
  // What a variable was last assigned or narrowed to may have changed since, so only declared literals count.
  const isDeclared = widen(left) === left || widen(right) === right;
  const hasLiterals = (type: Type) =>
    widen(type) === type && membersOf(type).some((member) => member.kind === Kind.Literal);
  const keepsLiterals = isDeclared && (hasLiterals(left) || hasLiterals(right));
  const [first, second] = [left, right].map((type) => membersOf(concrete(keepsLiterals ? type : widen(type))));
  // Code that inspects annotations compares classes with special forms, which the stubs do not describe well.
  const isForm = (type: Type) =>
    type.kind === Kind.Form || (type.kind === Kind.Instance && isFromTyping(type.cls) && type.cls.name.startsWith("_"));
  // A callable's type does not say what class it is of.
  const isFunctionClass = (type: Type) =>
    type.kind === Kind.ClassObject && isKnownInstance(type.instance, Known.FunctionType);
  if ([...first, ...second].some((type) => isForm(type) || isFunctionClass(type))) return true;
  // A defensive test for None is common, and harmless.
  if (first.length === 0 || second.length === 0 || first.every(isNone) || second.every(isNone)) return true;
  return first.some((one) =>
    second.some((other) => {
      if (!isIdentity && (decidesEquality(one) || decidesEquality(other)) && !isNone(one) && !isNone(other))
        return true;
      if (profile.stubEqualityHolds === "on-the-left" && decidesOnTheLeft(one, other)) return true;
      if (profile.overlap === "by-arguments" && holdUnlikeItems(one, other)) return false;
      return mayOverlap(one, other) || (!isIdentity && mayCompareEqual(one, other));
    }),
  );
}

function decidesEquality(type: Type): boolean {
  if (hasOwnEquality(type)) return true;
  const cls = profile.stubEqualityHolds === "unless-builtin" ? nominal(type)?.cls : undefined;
  const owner = cls && findMember(cls, "__eq__")?.owner;
  const location = owner?.module.location;
  return owner !== undefined && location?.origin === "stdlib" && location.name !== "builtins" && !isFromTyping(owner);
}

function decidesOnTheLeft(left: Type, right: Type): boolean {
  const [own, other] = [nominal(left)?.cls, nominal(right)?.cls];
  if (!own || !other || isNone(left) || isNone(right) || left.kind === Kind.ClassObject) return false;
  if (own === other || [own, other].every(({ module }) => module.location.name === "builtins")) return false;
  return findMember(own, "__eq__")?.owner.known !== Known.Object;
}

function mayCompareEqual(first: Type, second: Type): boolean {
  if (isNone(first) || isNone(second)) return false;
  if (hasOwnEquality(first) || hasOwnEquality(second)) return true;
  const [left, right] = [nominal(first)?.cls, nominal(second)?.cls];
  if (left === undefined || right === undefined) return true;
  if (left === right) return first.kind !== Kind.Literal && first.kind !== Kind.ClassObject;
  const family = familyOf(first);
  if (family !== undefined && family === familyOf(second))
    return !(left.has(ClassFlag.Enum) && right.has(ClassFlag.Enum));
  // Sets of different classes compare by their elements, and `Decimal` and the like with numbers.
  const isSet = (type: Type) => nominal(type)?.cls.derivesFromKnown(Known.AbstractSet);
  const isNumeric = (type: Type) =>
    familyOf(type) === "number" ||
    [Known.Decimal, Known.Fraction, Known.Number].some((known) => nominal(type)?.cls.derivesFromKnown(known));
  const isMapping = (type: Type) => nominal(type)?.cls.derivesFromKnown(Known.Mapping);
  return (
    Boolean(isSet(first) && isSet(second)) ||
    Boolean(isMapping(first) && isMapping(second)) ||
    (isNumeric(first) && isNumeric(second))
  );
}

export function checkExcludedPattern(cx: Context, pattern: Pattern, subject: Type): void {
  if (!profile.checksComparisonWithNone || cx.specialization !== null || isIrrefutable(pattern)) return;
  cx.report(pattern, Problems.patternNeverMatches(subject));
}
