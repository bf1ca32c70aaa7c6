/** What `isinstance`, `issubclass` and class patterns may be given. */

import { meaningOf } from "../../declarations/meanings.ts";
import { valueOfMeaning } from "../../declarations/type-values.ts";
import { Problems } from "../../findings/problems/index.ts";
import { Untestable } from "../../findings/problems/narrowing.ts";
import type { Words } from "../../findings/values/wording.ts";
import { readMember } from "../../members/attributes.ts";
import { anyInstanceOf, narrowToInstances, narrowToSubclasses } from "../../narrowing/filters/instances.ts";
import { classTestProblem } from "../../narrowing/filters/testable-classes.ts";
import { soughtClasses } from "../../narrowing/guards/class-guards.ts";
import type { Context } from "../../program/context.ts";
import { profile } from "../../program/program.ts";
import { findReference } from "../../program/references.ts";
import { isAssignable } from "../../relations/assign.ts";
import { protocolMembers } from "../../relations/protocols.ts";
import { statementAt } from "../../syntax/tree/enclosing.ts";
import { type CallNode, type Expression, Syntax } from "../../syntax/tree/tree.ts";
import { ClassFlag } from "../../types/classes.ts";
import { tupleOf } from "../../types/construct.ts";
import { Known } from "../../types/known.ts";
import { asTuple, concrete, isKnownInstance, nominal } from "../../types/nominal.ts";
import { calleeName } from "../../types/signatures.ts";
import { ClassForm, Kind, type Type } from "../../types/types.ts";
import { isNone, membersOf, someMember, unionOf } from "../../types/unions.ts";
import { stdInstance } from "../../types/universe.ts";

/** Checks both arguments of `isinstance` or `issubclass`; the stub's signature is not applied. */
export function checkClassTest(cx: Context, node: CallNode, subject: Type, classes: Type, callee: Type): void {
  const isSubclassTest = calleeName(callee) === Known.IsSubclass;
  const name = isSubclassTest ? "issubclass" : "isinstance";
  const [first, second] = node.args.map((argument) => argument.value);
  if (isSubclassTest && !isAssignable(subject, stdInstance(Known.Type))) {
    cx.report(first, Problems.issubclassOfNonClass(subject));
  }
  const given = flatten(spelledClasses(cx, second, classes));
  const stranger = given.find((value) => !isClassInfo(value));
  if (stranger !== undefined) {
    cx.report(second, Problems.classTestOfNonClass(name, stranger));
    return;
  }
  const problem = given
    .map((value) => classTestProblem(value, { isSubclassTest }) ?? unsafeOverlap(subject, value, isSubclassTest))
    .find(Boolean);
  if (problem) cx.report(second, Problems.untestableInCall(problem, name));
  else if (cx.wants("unnecessary-isinstance") && !isAsserted(cx, node))
    checkNeeded(cx, node, subject, second, isSubclassTest);
  if (profile.checksImpossibleSubclass && !isSubclassTest && cx.wants("unreachable")) checkPossible(cx, node, subject);
}

function checkPossible(cx: Context, node: CallNode, subject: Type): void {
  const [value, classes] = node.args.map((argument) => argument.value);
  const reference = findReference(cx, value);
  if (cx.specialization !== null || (reference && cx.flow.get(reference.slot)?.isIndirect)) return;
  const sought = soughtClasses(cx, classes);
  const types = sought.map(({ type }) => type);
  const isOrdinary = (type: Type) => type.kind === Kind.Instance && !isNone(type);
  if (subject.kind === Kind.Never || ![...membersOf(subject), ...types].every(isOrdinary)) return;
  // An int passes for a float, so a float may turn out to be one.
  if (types.some((type) => isAssignable(type, subject) || isAssignable(subject, type))) return;
  if (narrowToInstances(subject, sought, true).kind === Kind.Never)
    cx.report(node, Problems.subclassImpossible(subject, unionOf(types)));
}

/** An assertion is meant to hold, and tests what the types only promise. */
function isAsserted(cx: Context, node: CallNode): boolean {
  return statementAt(cx.module.parsed.statements, node.start)?.kind === Syntax.Assert;
}

/** A variable that holds an alias or a `NewType` has a wider type than the object that its name stands for. */
function spelledClasses(cx: Context, node: Expression, type: Type): Type {
  if (
    node.kind === Syntax.Tuple &&
    type.kind === Kind.Tuple &&
    type.variadic < 0 &&
    type.items.length === node.items.length
  ) {
    return tupleOf(type.items.map((item, index) => spelledClasses(cx, node.items[index], item)));
  }
  const isWidened = type.kind === Kind.ClassObject && type.form === ClassForm.General;
  return (isWidened && valueOfMeaning(meaningOf(node, cx.scope))) || type;
}

/** A generic alias can make a new tuple type at every level. Those past the limit are taken to hold classes. */
const tupleLimit = 100;

/** A recursive alias nests tuples of classes without end, so each tuple is opened once. */
function flatten(classes: Type, opened: Set<Type> = new Set()): Type[] {
  return membersOf(classes).flatMap((member) => {
    const tuple = asTuple(member);
    if (tuple === null) return [member];
    if (opened.has(member) || opened.size >= tupleLimit) return [];
    opened.add(member);
    return tuple.items.flatMap((item) => flatten(item, opened));
  });
}

function isClassInfo(value: Type): boolean {
  if (value.kind === Kind.ClassObject || value.kind === Kind.Form || isKnownInstance(value, Known.UnionType))
    return true;
  if (value.kind === Kind.TypeVar) return flatten(concrete(value)).every(isClassInfo);
  return isAssignable(value, stdInstance(Known.Type));
}

/** At run time a protocol is satisfied by names alone, so a class that has them with other types passes wrongly. */
function unsafeOverlap(subject: Type, value: Type, isSubclassTest: boolean): Words | null {
  const protocol = value.kind === Kind.ClassObject ? nominal(value.instance)?.cls : undefined;
  if (!protocol?.has(ClassFlag.Protocol) || protocol.module.location.origin === "stdlib") return null;
  for (const member of membersOf(subject)) {
    const instance = isSubclassTest && member.kind === Kind.ClassObject ? member.instance : member;
    if (instance.kind !== Kind.Instance || isAssignable(instance, anyInstanceOf(protocol))) continue;
    if (protocolMembers(protocol).every(({ name }) => readMember(instance, name) !== null)) {
      return Untestable.overlappingProtocol(protocol.name, instance);
    }
  }
  return null;
}

function checkNeeded(cx: Context, node: CallNode, subject: Type, classes: Expression, isSubclassTest: boolean): void {
  const sought = soughtClasses(cx, classes);
  const isVague = (type: Type) =>
    type.kind === Kind.Any || isKnownInstance(type, Known.Float) || isKnownInstance(type, Known.Complex);
  if (
    subject.kind === Kind.Never ||
    cx.specialization !== null ||
    someMember(subject, isVague) ||
    sought.some(({ type }) => type.kind === Kind.Any)
  )
    return;
  const narrow = isSubclassTest ? narrowToSubclasses : narrowToInstances;
  const isAlways = narrow(subject, sought, false).kind === Kind.Never;
  // What is declared as a class may be `list[int]` at run time, which is an object of another kind.
  const mayBeForm = !isSubclassTest && someMember(subject, ({ kind }) => kind === Kind.ClassObject);
  if (!isAlways && (mayBeForm || narrow(subject, sought, true).kind !== Kind.Never)) return;
  cx.report(
    node,
    Problems.classTestConstant(
      subject,
      isAlways ? "always" : "never",
      isSubclassTest ? "a subclass" : "an instance",
      unionOf(sought.map(({ type }) => type)),
    ),
  );
}
