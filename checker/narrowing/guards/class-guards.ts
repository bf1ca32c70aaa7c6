/** `isinstance` and `issubclass`: reading the classes that they are given. */

import { ScopeKind } from "../../binding/scopes.ts";
import { findMember } from "../../members/members.ts";
import type { Context } from "../../program/context.ts";
import type { Fact } from "../../program/flow-state.ts";
import { MemberFlag } from "../../program/member.ts";
import { profile } from "../../program/program.ts";
import { findReference } from "../../program/references.ts";
import { type Expression, Syntax } from "../../syntax/tree/tree.ts";
import { ClassFlag } from "../../types/classes.ts";
import { Known } from "../../types/known.ts";
import { asTuple, concrete, isKnownInstance, nominal } from "../../types/nominal.ts";
import { gradualCallable, isCallable } from "../../types/signatures.ts";
import { ClassForm, Kind, type Type, unknownType } from "../../types/types.ts";
import { isNone, mapUnion, membersOf, someMember, unionOf } from "../../types/unions.ts";
import { intType, objectType, stdInstance } from "../../types/universe.ts";
import { anyInstanceOf, narrowToInstances, narrowToSubclasses, type Sought } from "../filters/instances.ts";
import { type Branch, operandType } from "../flow/split.ts";

/** A recursive alias can nest tuples of classes without end. */
export const classTupleDepthLimit = 8;

/** The classes that the value of an expression stands for. */
export function soughtClasses(cx: Context, node: Expression): Sought[] {
  if (node.kind === Syntax.Tuple && node.items.every((item) => item.kind !== Syntax.Starred)) {
    return node.items.flatMap((item) => soughtClasses(cx, item));
  }
  const sought: Sought[] = [];
  const addInstances = (instances: Type, { isCertain }: { isCertain: boolean }) => {
    for (const instance of membersOf(instances)) sought.push({ type: erased(instance), isCertain });
  };
  const add = (value: Type, { isCertain }: { isCertain: boolean }, depth: number): void => {
    const options = membersOf(value);
    for (const option of options) {
      const isOnly = isCertain && options.length === 1;
      const tuple = depth < classTupleDepthLimit ? asTuple(option) : null;
      if (tuple !== null)
        for (const item of tuple.items) add(item, { isCertain: isOnly && tuple.variadic < 0 }, depth + 1);
      else if (option.kind === Kind.Form) addInstances(option.denoted, { isCertain: isOnly });
      else if (option.kind === Kind.ClassObject && option.instance.kind !== Kind.Any) {
        const isFixed = option.form & ClassForm.Exact || nominal(option.instance)?.cls.has(ClassFlag.Final);
        addInstances(option.instance, { isCertain: isOnly && (Boolean(isFixed) || !mayHoldSubclass(cx, node)) });
      } else if (isNone(option) || option.kind === Kind.Any) addInstances(option, { isCertain: isOnly });
      else addInstances(objectType(), { isCertain: false });
    }
  };
  add(operandType(cx, node), { isCertain: true }, 0);
  return sought;
}

function erased(instance: Type): Type {
  if (instance.kind === Kind.Any) return instance;
  if (isCallable(instance)) return gradualCallable(unknownType);
  if (instance.kind === Kind.TypeVar) return instance;
  const cls = nominal(instance)?.cls;
  return cls === undefined ? unknownType : anyInstanceOf(cls);
}

/** `KINDS = (int, str)` holds those very classes, but what is declared as `type[int]` may hold `bool`. */
function mayHoldSubclass(cx: Context, node: Expression): boolean {
  if (node.kind === Syntax.Name) {
    const symbol = cx.scope.lookUp(node.id);
    return symbol !== null && (symbol.annotated !== null || symbol.scope.kind !== ScopeKind.Module);
  }
  if (node.kind === Syntax.Call)
    return (
      !isKnownInstance(nominal(operandType(cx, node)) ?? unknownType, Known.Tuple) &&
      !node.args.every(({ value }) => value.kind === Syntax.Constant)
    );
  if (node.kind !== Syntax.Attribute) return node.kind === Syntax.Subscript;
  const receiver = operandType(cx, node.object);
  const cls = nominal(receiver.kind === Kind.ClassObject ? receiver.instance : receiver)?.cls;
  const member = cls && receiver.kind !== Kind.Module ? findMember(cls, node.name.id) : null;
  return member !== null && (member.has(MemberFlag.Declared) || !member.has(MemberFlag.InClassBody));
}

export function narrowByClassTest(
  branch: Branch,
  node: Expression,
  sought: readonly Sought[],
  holds: boolean,
  isSubclassTest = false,
): void {
  const type = branch.typeOf(node);
  if (isSubclassTest) {
    if (type.kind !== Kind.Any || profile.subclassTestNarrowsAny)
      branch.narrow(node, type, narrowToSubclasses(type, sought, holds));
    return;
  }
  // A class that is unknown makes a value unknown, but does not undo what an earlier test found.
  const isUnknown = holds && sought.every((one) => one.type.kind === Kind.Any);
  if (
    isUnknown &&
    profile.unknownValues === "distinct" &&
    type.kind === Kind.Instance &&
    factOf(branch, node)?.outcome &&
    factOf(branch, node)?.previous?.type !== type
  )
    return;
  const spelt = sought.some(isNumberClass) && admitsNarrowerNumbers(branch, node) ? spellOutNumbers(type) : type;
  const narrowed = narrowToInstances(spelt, sought, holds);
  if (narrowed !== spelt) branch.narrow(node, type, narrowed, sought.some(isNumberClass));
}

function factOf({ cx, flow }: Branch, node: Expression): Fact | undefined {
  const reference = findReference(cx, node);
  return reference && flow.get(reference.slot);
}

function isNumberClass({ type }: Sought): boolean {
  return [Known.Int, Known.Float, Known.Complex].some((known) => isKnownInstance(type, known));
}

/** Only a `float` that was declared is shorthand for `float | int`. */
function admitsNarrowerNumbers(branch: Branch, node: Expression): boolean {
  if (!profile.floatIncludesInt) return false;
  const fact = factOf(branch, node);
  if (fact?.hasExactNumbers) return false;
  return node.kind === Syntax.Name
    ? branch.cx.scope.lookUp(node.id)?.annotated != null
    : fact === undefined || fact.stamp === 0;
}

function spellOutNumbers(type: Type): Type {
  const isWide = (member: Type) => isKnownInstance(member, Known.Float) || isKnownInstance(member, Known.Complex);
  if (!someMember(concrete(type), isWide)) return type;
  return mapUnion(type, (member) => (isWide(member) ? unionOf([member, stdInstance(Known.Float), intType()]) : member));
}
