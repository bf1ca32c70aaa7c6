import { DeclarationKind } from "../binding/scopes.ts";
import { type Member, MemberFlag } from "../program/member.ts";
import { Memo, TypeMemo } from "../program/memo.ts";
import { profile } from "../program/program.ts";
import type { Assumption } from "../program/relation-state.ts";
import { relation } from "../program/relation-state.ts";
import { evaluator } from "../program/wiring.ts";
import { ClassFlag, type ClassInfo } from "../types/classes.ts";
import { Known } from "../types/known.ts";
import { nominal } from "../types/nominal.ts";
import { gradualCallable, isCallable } from "../types/signatures.ts";
import { weightOf } from "../types/substitute.ts";
import { type Instance, Kind, type Type, unknownType } from "../types/types.ts";
import { isAssignable } from "./assign.ts";
import { assignCallable } from "./callables.ts";
import type { Solver } from "./solver.ts";

/** Type arguments can grow without a pair ever repeating, so a pair of classes may recur only this often. */
const classPairLimit = 3;

const incidental = new Set([
  "__slots__",
  "__class_getitem__",
  "__init__",
  "__new__",
  "__init_subclass__",
  "__subclasshook__",
  "__abstractmethods__",
  "__annotations__",
  "__dict__",
  "__doc__",
  "__module__",
  "__weakref__",
  "__match_args__",
]);

const memberLists = new Memo<ClassInfo, readonly Member[]>();
const verdicts = new TypeMemo<Instance, Type, boolean>();

/** What a class must have to satisfy a protocol. */
export function protocolMembers(protocol: ClassInfo): readonly Member[] {
  return memberLists.getOrCompute(protocol, () => {
    const members = new Map<string, Member>();
    for (const cls of protocol.header.mro) {
      if (!cls.has(ClassFlag.Protocol)) continue;
      for (const name of cls.scope?.symbols.keys() ?? []) {
        const member = members.has(name) || incidental.has(name) ? null : evaluator.ownMember(cls, name);
        if (member !== null) members.set(name, member);
      }
    }
    return [...members.values()];
  });
}

/** Runs a structural comparison that may meet itself again, and remembers the verdict where that is safe. */
export function compareStructurally(source: Type, target: Instance, solver: Solver | null, compare: () => boolean) {
  const state = relation;
  const { assumptions } = state;
  const sourceClass = nominal(source)?.cls;
  let repeats = 0;
  for (let index = assumptions.length - 1; index >= 0; index--) {
    const open = assumptions[index];
    if (open.target.cls !== target.cls) continue;
    const isRepeat =
      nominal(open.source)?.cls === sourceClass && !isSmaller(source, target, open) && ++repeats >= classPairLimit;
    if (isRepeat || (open.source === source && open.target === target)) {
      state.reliedOn = Math.min(state.reliedOn, index);
      return true;
    }
  }
  const compareAssuming = (): boolean => {
    assumptions.push({ source, target });
    const result = compare();
    assumptions.pop();
    return result;
  };
  return solver === null ? verdicts.getOrCompute(target, source, compareAssuming) : compareAssuming();
}

/** A comparison of types that shrink comes to an end by itself. */
function isSmaller(source: Type, target: Type, open: Assumption): boolean {
  return weightOf(source) + weightOf(target) < weightOf(open.source) + weightOf(open.target);
}

export function assignToProtocol(source: Type, target: Instance, outer: Solver | null): boolean {
  const solver = outer !== null && (outer.mentionsOwn(target) || outer.mentionsOwn(source)) ? outer : null;
  return compareStructurally(source, target, solver, () => {
    const members = protocolMembers(target.cls);
    // Most failures are a missing name, which is far cheaper to find than a signature that differs.
    if (source.kind === Kind.Instance && !source.cls.has(ClassFlag.UnknownBase)) {
      const lacks = (name: string) => evaluator.findMember(source.cls, name) === null;
      if (members.some((member) => lacks(member.name)) && lacks("__getattr__")) return false;
    }
    return members.every((member) => memberDifference(source, target, member, solver) === null);
  });
}

export type MemberDifference =
  | { readonly kind: "missing" | "read-only" | "class-variable" | "instance-variable" }
  | { readonly kind: "type" | "invariant"; readonly given: Type; readonly wanted: Type };

/** How a type fails to provide one member of a protocol, or null if it provides it. */
export function memberDifference(
  source: Type,
  protocol: Instance,
  member: Member,
  solver: Solver | null,
): MemberDifference | null {
  const { name } = member;
  const isSpecial = member.has(MemberFlag.Method) && name.startsWith("__") && name.endsWith("__");
  const given =
    isSpecial && source.kind !== Kind.Module ? readSpecial(source, name) : evaluator.readMember(source, name);
  // A method whose `self` rules out these type arguments is no part of the protocol.
  if (given === null) return isExcluded(source, protocol, member) ? null : { kind: "missing" };
  // As a callback, a partial is taken as its stub describes it.
  if (name === "__call__" && source.kind === Kind.Instance && source.cls.derivesFromKnown(Known.Partial)) {
    const called = evaluator.readProtocolMember(protocol, member, source);
    if (
      called !== null &&
      isCallable(called) &&
      assignCallable(gradualCallable(source.args[0] ?? unknownType), called, solver)
    )
      return null;
  }
  const wanted = evaluator.readProtocolMember(protocol, member, source);
  if (wanted === null) return { kind: "missing" };
  if (member.has(MemberFlag.Method) && isCallable(given) && isCallable(wanted)) {
    // The interpreter passes a special method's arguments by position.
    const fits = assignCallable(given, wanted, solver, {
      ignoresNames: (isSpecial || profile.protocolsIgnoreParameterNames) && name !== "__call__",
    });
    return fits ? null : { kind: "type", given, wanted };
  }
  if (!isAssignable(given, wanted, solver)) return { kind: "type", given, wanted };
  const placement = placementDifference(source, member);
  if (placement !== null) return placement;
  const isVariable = member.declaration?.kind === DeclarationKind.Variable && !member.has(MemberFlag.Final);
  const required = isVariable ? wanted : member.type.kind === Kind.Property ? setterType(protocol, name) : null;
  if (required === null) return null;
  // A module's constant is taken for the variable that a protocol declares.
  if (source.kind === Kind.Module && evaluator.protocolWriteTarget(source, name).problem === "final") return null;
  const accepted = setterType(source, name);
  if (accepted === null) return { kind: "read-only" };
  return isAssignable(required, accepted, solver) ? null : { kind: "invariant", given: accepted, wanted: required };
}

function isExcluded(source: Type, protocol: Instance, { name }: Member): boolean {
  const cls = nominal(source)?.cls;
  return cls !== undefined && evaluator.findMember(cls, name) !== null && evaluator.readMember(protocol, name) === null;
}

function readSpecial(source: Type, name: string): Type | null {
  const method = evaluator.readSpecialMethod(source, name);
  return method === null && source.kind === Kind.Instance ? evaluator.readMember(source, name) : method;
}

function setterType(receiver: Type, name: string): Type | null {
  const target = evaluator.protocolWriteTarget(receiver, name);
  return target.problem === null || target.problem === "class-variable" ? target.type : null;
}

/** A class variable and an instance variable cannot stand in for each other. */
function placementDifference(source: Type, wanted: Member): MemberDifference | null {
  if (wanted.declaration?.kind !== DeclarationKind.Variable || source.kind === Kind.Module) return null;
  const isClassObject = source.kind === Kind.ClassObject;
  const cls = nominal(isClassObject ? source.instance : source)?.cls;
  const given = cls === undefined ? null : evaluator.findMember(cls, wanted.name);
  if (given === null || given.has(MemberFlag.Method)) return null;
  if (isClassObject) {
    if (wanted.has(MemberFlag.ClassVar)) return { kind: "class-variable" };
    return given.has(MemberFlag.ClassVar) || !given.has(MemberFlag.Declared) ? null : { kind: "instance-variable" };
  }
  if (wanted.has(MemberFlag.ClassVar)) {
    const isClassLevel = given.has(MemberFlag.InClassBody) && !given.has(MemberFlag.Declared);
    return given.has(MemberFlag.ClassVar) || isClassLevel ? null : { kind: "class-variable" };
  }
  return given.has(MemberFlag.ClassVar) && !wanted.has(MemberFlag.Final) ? { kind: "instance-variable" } : null;
}
