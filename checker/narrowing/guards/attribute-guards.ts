/** `callable` and `hasattr`. */
import { readMember } from "../../members/attributes.ts";
import { findMember } from "../../members/members.ts";
import type { Context } from "../../program/context.ts";
import { ensureReference, narrowedType } from "../../program/references.ts";
import { hasPlainArguments } from "../../syntax/tree/forms.ts";
import type { AttributeNode, Expression } from "../../syntax/tree/tree.ts";
import { Syntax } from "../../syntax/tree/tree.ts";
import { ClassFlag } from "../../types/classes.ts";
import { Known } from "../../types/known.ts";
import { isObject, nominal, stringValue } from "../../types/nominal.ts";
import { calleeName, gradualCallable } from "../../types/signatures.ts";
import { anyType, Kind, type Type, unknownType } from "../../types/types.ts";
import { isNone, someMember, withoutNone } from "../../types/unions.ts";
import { isCallableValue } from "../filters/instances.ts";
import { withAttribute } from "../filters/intersections.ts";
import { narrowByTruth } from "../filters/truthiness.ts";
import { narrowMembers } from "../filters/type-parts.ts";
import type { Branch } from "../flow/split.ts";
import { isPath, operandType, type Split } from "../flow/split.ts";

export function narrowByCallable(type: Type, holds: boolean): Type {
  const narrowed = narrowMembers(type, (member) => {
    if (member.kind === Kind.Any || member.kind === Kind.Form || nominal(member)?.cls.has(ClassFlag.UnknownBase))
      return member;
    if (holds && isObject(member)) return gradualCallable(unknownType);
    return isCallableValue(member) === holds ? member : null;
  });
  if (!holds || narrowed.kind !== Kind.Never) return narrowed;
  return narrowMembers(type, (member) => withAttribute(member, "__call__"));
}

export function narrowByAttribute(branch: Branch, node: Expression, name: string, holds: boolean): void {
  const type = branch.typeOf(node);
  const lacks = (member: Type) => readMember(member, name) === null;
  const narrowed = narrowMembers(type, (member) => {
    if (!holds) return member.kind === Kind.Instance && findMember(member.cls, name) !== null ? null : member;
    if (!lacks(member) || (member.kind !== Kind.Instance && member.kind !== Kind.Literal && member.kind !== Kind.Tuple))
      return member;
    return withAttribute(member, name);
  });
  // An attribute that a class declares may not have been set yet, and one that it lacks may have been added.
  const kept = narrowed.kind === Kind.Never ? type : narrowed;
  branch.narrow(node, type, kept);
  const parent = holds && someMember(kept, lacks) ? ensureReference(branch.cx, node) : undefined;
  if (parent === undefined) return;
  // Modules, functions and classes have no subclass to stand for them, so the path itself gets a type.
  const reference = branch.cx.references.child(parent, name);
  if (branch.flow.get(reference.slot) === undefined) branch.replace(reference, anyType);
}

/** What can be called is not None, so for `getattr` the test `callable(value)` says as much as `value`. */
function withoutCallable(cx: Context, test: Expression): Expression {
  const isWrapped = test.kind === Syntax.Call && hasPlainArguments(test, 1) && test.args[0].value.kind === Syntax.Call;
  return isWrapped && calleeName(operandType(cx, test.callee)) === Known.IsCallable ? test.args[0].value : test;
}

/** `getattr(x, "name", None)`, where it is true or is not None, shows that the attribute is there and is not None. */
export function narrowByGetattr({ cx, sides }: Split, test: Expression): void {
  const isComparison = test.kind === Syntax.Compare && test.operators.length === 1;
  const call = isComparison ? test.operands[0] : withoutCallable(cx, test);
  if (
    call.kind !== Syntax.Call ||
    !hasPlainArguments(call, 3) ||
    calleeName(operandType(cx, call.callee)) !== Known.GetAttr
  )
    return;
  const [object, name, fallback] = call.args.map(({ value }) => value);
  const id = stringValue(operandType(cx, name));
  if (id === null || !isPath(object) || operandType(cx, object).kind === Kind.Any) return;
  const otherwise = operandType(cx, fallback);
  const operator = isComparison ? test.operators[0] : null;
  const isWithNone = isComparison && isNone(otherwise) && isNone(operandType(cx, test.operands[1]));
  const rulesOutFallback =
    operator === null
      ? narrowByTruth(otherwise, true).kind === Kind.Never
      : isWithNone && (operator === "is" || operator === "is not");
  if (!rulesOutFallback) return;
  const branch = sides[operator === "is" ? 1 : 0];
  narrowByAttribute(branch, object, id, true);
  const type = readMember(branch.typeOf(object), id);
  const attribute: AttributeNode = {
    kind: Syntax.Attribute,
    object,
    name: { kind: Syntax.Name, id, start: name.start, end: name.end },
    start: call.start,
    end: call.end,
  };
  if (type === null || narrowedType(cx, attribute) !== undefined || withoutNone(type).kind === Kind.Never) return;
  branch.narrow(attribute, type, withoutNone(type));
}
