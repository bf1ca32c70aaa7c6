import { argumentType, reportArguments } from "../calls/arguments.ts";
import { callType, callWithTypes } from "../calls/calls.ts";
import { Problems } from "../findings/problems/index.ts";
import { readSpecialMethod } from "../members/attributes.ts";
import { findMember } from "../members/members.ts";
import { narrowOnAssignment } from "../narrowing/filters/assignment.ts";
import { explainValue } from "../narrowing/flow/trail.ts";
import { type Argument, nodeArgument, typedArgument } from "../program/call.ts";
import type { Context } from "../program/context.ts";
import { assignReference, forgetEntries, isVariableKey, narrowedType, referenceOf } from "../program/references.ts";
import { features } from "../program/wiring.ts";
import { isAssignable } from "../relations/assign.ts";
import { itemAt, sliceTuple } from "../relations/tuples.ts";
import { spokenName } from "../syntax/tree/forms.ts";
import { type Expression, type SliceNode, type SubscriptNode, Syntax } from "../syntax/tree/tree.ts";
import { tupleOf } from "../types/construct.ts";
import { Known } from "../types/known.ts";
import { asTuple, concrete, integerValue, nominal, stripLiterals } from "../types/nominal.ts";
import { isCallable, signaturesOf } from "../types/signatures.ts";
import { eraseTypeVars } from "../types/substitute.ts";
import { anyType, type Instance, Kind, neverType, type Tuple, type Type, unknownType } from "../types/types.ts";
import { isNone, mapUnion, membersOf, readEach } from "../types/unions.ts";
import { stdInstance } from "../types/universe.ts";
import { infer } from "./expressions.ts";
import { noteStoredItem } from "./growing-containers.ts";
import { subscriptAsType } from "./type-subscripts.ts";

export function inferSlice(cx: Context, { lower, upper, step }: SliceNode): Type {
  const args = [lower, upper, step].map((part) => (part === null ? anyType : stripLiterals(infer(cx, part))));
  return stdInstance(Known.Slice, ...args);
}

/** `isCalled`: a class that is instantiated here cannot leave type variables open, as an alias may. */
export function inferSubscript(cx: Context, node: SubscriptNode, isCalled = false): Type {
  const hintUses = cx.hintUses;
  const receiver = infer(cx, node.object);
  const type = subscriptAsType(cx, node, receiver, isCalled) ?? readItem(cx, node, receiver);
  cx.hintUses = hintUses;
  return narrowedType(cx, node) ?? type;
}

function eachReceiver(cx: Context, node: SubscriptNode, receiver: Type, visit: (member: Type) => Type): Type {
  const whole = concrete(receiver).kind === Kind.Union ? concrete(receiver) : receiver;
  const isUnion = whole.kind === Kind.Union;
  return mapUnion(whole, (member) => {
    if (!isNone(member)) return visit(member);
    if (cx.settings.strictOptional)
      explainValue(
        cx,
        cx.report(node.object, Problems.noneIndexed(spokenName(node.object), isUnion ? "may be" : "is")),
        node.object,
        isNone,
      );
    return isUnion ? null : unknownType;
  });
}

function readItem(cx: Context, node: SubscriptNode, receiver: Type): Type {
  const index = nodeArgument(node.index);
  const type = eachReceiver(cx, node, receiver, (member) => {
    const items = features.itemAccess(member);
    if (items !== null) return items.read(cx, node, argumentType(cx, index, null));
    return (
      readTupleItem(cx, node, member, index, receiver.kind === Kind.Union) ??
      callItemMethod(cx, node, member, "__getitem__", [index])
    );
  });
  reportArguments(cx, [index]);
  return type;
}

function callItemMethod(cx: Context, node: SubscriptNode, receiver: Type, name: string, args: Argument[]): Type {
  const method = readSpecialMethod(receiver, name);
  if (method === null) {
    const diagnostic = cx.report(node, Problems.itemAccessUnsupported(receiver, name));
    explainValue(cx, diagnostic, node.object, (member) => member === receiver);
    return unknownType;
  }
  const trial = cx.attempt(() => callType({ cx, node, args, hint: null }, method));
  if (trial.result.isValid || !cx.isChecking) cx.keep(trial);
  else reportItemMismatch(cx, node, receiver, method, args);
  return trial.result.type;
}

function reportItemMismatch(cx: Context, node: SubscriptNode, receiver: Type, method: Type, args: Argument[]): void {
  const [index, value] = args.map((argument) => argumentType(cx, argument, null));
  const signature = overloadFor(method, index);
  const wanted = signature?.layout.positional[1]?.type;
  if (value !== undefined && wanted !== undefined) {
    cx.report(args[1].span, Problems.itemMismatch(value, wanted, receiver));
    return;
  }
  const diagnostic = cx.report(node.index, Problems.invalidIndex(index, receiver));
  explainValue(cx, diagnostic, node.index, (member) => overloadFor(method, member) === undefined);
}

function overloadFor(method: Type, index: Type) {
  if (!isCallable(method)) return undefined;
  return signaturesOf(method).find((signature) => {
    const first = signature.layout.positional[0]?.type;
    return first !== undefined && isAssignable(index, signature.typeParams.length > 0 ? eraseTypeVars(first) : first);
  });
}

/** A literal index or slice picks items. Null where the ordinary method applies. */
function readTupleItem(
  cx: Context,
  node: SubscriptNode,
  receiver: Type,
  index: Argument,
  isPart: boolean,
): Type | null {
  const tuple = asTuple(receiver);
  if (tuple === null) return null;
  if (
    receiver.kind !== Kind.Tuple &&
    findMember((nominal(receiver) as Instance).cls, "__getitem__")?.owner.known !== Known.Tuple
  )
    return null;
  if (node.index.kind === Syntax.Slice) return sliceOf(cx, tuple, node.index);
  return readEach(argumentType(cx, index, null), (choice) => {
    const position = integerValue(choice);
    if (position === null) return null;
    const item = itemAt(tuple, position);
    // An empty tuple among others is a starting value, which the code will have ruled out.
    if (item === null && isPart && tuple.items.length === 0) return neverType;
    if (item === null) cx.report(node, Problems.indexOutOfRange(position, tuple));
    return item ?? unknownType;
  });
}

function sliceOf(cx: Context, tuple: Tuple, { lower, upper, step }: SliceNode): Type | null {
  const valueAt = (part: Expression | null) =>
    part === null ? undefined : integerValue(cx.silently(() => infer(cx, part)));
  const [start, end, stride] = [valueAt(lower), valueAt(upper), valueAt(step)];
  if (start === null || end === null || stride === null) return null;
  const { items, variadic } = tuple;
  if (variadic < 0) {
    if (stride === -1 && start === undefined && end === undefined) return tupleOf(items.toReversed());
    return stride === undefined || stride > 0
      ? tupleOf(items.slice(start, end).filter((_, index) => index % (stride ?? 1) === 0))
      : null;
  }
  // A bound must fall among the fixed items at the end that it counts from.
  const resolve = (bound: number) =>
    bound >= 0 ? (bound <= variadic ? bound : null) : items.length + bound > variadic ? items.length + bound : null;
  const [from, to] = [resolve(start ?? 0), end === undefined ? items.length : resolve(end)];
  return from === null || to === null || stride !== undefined ? null : sliceTuple(tuple, from, Math.max(from, to));
}

export function expectedItemType(cx: Context, node: SubscriptNode): Type | null {
  const receiver = membersOf(infer(cx, node.object)).find((member) => !isNone(member));
  if (receiver === undefined || receiver.kind === Kind.Any) return null;
  const index = infer(cx, node.index);
  const items = features.itemAccess(receiver);
  if (items !== null) return items.expected(index);
  const method = readSpecialMethod(receiver, "__setitem__");
  const signature = method?.kind === Kind.Signature ? method : method && overloadFor(method, index);
  return signature?.typeParams.length === 0 ? (signature.layout.positional[1]?.type ?? null) : null;
}

export function assignSubscript(cx: Context, node: SubscriptNode, value: Type, source: Expression | null): void {
  const receiver = infer(cx, node.object);
  const index = nodeArgument(node.index);
  const stored = eachReceiver(cx, node, receiver, (member) => {
    const items = features.itemAccess(member);
    if (items !== null) return items.write(cx, node, argumentType(cx, index, null), value, source);
    callItemMethod(cx, node, member, "__setitem__", [index, typedArgument(value, source ?? node)]);
    // Only the standard containers are known to give back what they were given.
    const isPlain = nominal(member)?.cls.module.location.origin === "stdlib" && node.index.kind !== Syntax.Slice;
    const getter = isPlain ? readSpecialMethod(member, "__getitem__") : null;
    const declared = getter && callWithTypes(getter, [argumentType(cx, index, null)]);
    return declared?.kind === Kind.Union && isAssignable(value, declared)
      ? narrowOnAssignment(declared, value)
      : unknownType;
  });
  reportArguments(cx, [index]);
  noteStoredItem(cx, node.object, receiver, () => argumentType(cx, index, null), value);
  // Two keys may be equal without looking so.
  forgetEntries(
    cx,
    node.object,
    node,
    (key, known) => isVariableKey(key) && (known === undefined || !isAssignable(value, known)),
  );
  const isKnown = stored.kind !== Kind.Never && !membersOf(stored).includes(unknownType);
  const reference = referenceOf(cx, node, isKnown);
  if (reference) assignReference(cx, reference, isKnown ? stored : null, node);
}

export function deleteSubscript(cx: Context, node: SubscriptNode): void {
  const index = nodeArgument(node.index);
  eachReceiver(cx, node, infer(cx, node.object), (member) => {
    const items = features.itemAccess(member);
    if (items === null) return callItemMethod(cx, node, member, "__delitem__", [index]);
    items.delete(cx, node, argumentType(cx, index, null));
    return member;
  });
  reportArguments(cx, [index]);
  forgetEntries(cx, node.object, node, isVariableKey);
}
