/** Finds the first place where two incompatible types differ. It runs only for a finding. */

import { evaluator } from "../program/wiring.ts";
import { ClassFlag } from "../types/classes.ts";
import { Known } from "../types/known.ts";
import { asTuple, nominal, upcast } from "../types/nominal.ts";
import { printTypes } from "../types/print.ts";
import type { Parameter, Signature } from "../types/signatures.ts";
import { type Instance, Kind, type Tuple, type Type, Variance } from "../types/types.ts";
import { isNone, membersOf, unalias } from "../types/unions.ts";
import { assignArgument, isAssignable } from "./assign.ts";
import { assignParameters, type ParameterDifference } from "./callables.ts";
import { memberDifference, protocolMembers } from "./protocols.ts";
import { Solver } from "./solver.ts";
import { explainTypedDict } from "./typed-dicts.ts";
import { varianceOf } from "./variance.ts";

/** A longer explanation buries the message. */
const lineLimit = 4;

const readOnlyCounterparts: Readonly<Record<string, string>> = {
  [Known.List]: "Sequence",
  [Known.Dict]: "Mapping",
  [Known.Set]: "AbstractSet",
  [Known.Deque]: "Sequence",
  [Known.MutableSequence]: "Sequence",
  [Known.MutableMapping]: "Mapping",
  [Known.MutableSet]: "AbstractSet",
};

export function differences(source: Type, target: Type): string[] {
  const lines: string[] = [];
  explain(unalias(source), unalias(target), lines);
  return lines.slice(0, lineLimit);
}

/** Says that one type is not the other, then why. */
function descend(source: Type, target: Type, place: string, lines: string[]): void {
  const [given, wanted] = printTypes(source, target);
  lines.push(`${place}"${given}" is not assignable to "${wanted}"`);
  if (lines.length < lineLimit) explain(unalias(source), unalias(target), lines);
}

function explain(source: Type, target: Type, lines: string[]): void {
  if (source.kind === Kind.Union) {
    const culprit = source.members.find((member) => !isAssignable(member, target));
    if (culprit) descend(culprit, target, "", lines);
  } else if (target.kind === Kind.Union) {
    const others = membersOf(target).filter((member) => !isNone(member));
    const nearest = others.length === 1 ? others[0] : others.find((member) => isRelated(source, member));
    if (nearest) explain(source, nearest, lines);
  } else if (target.kind === Kind.Instance) explainInstance(source, target, lines);
  else if (target.kind === Kind.Tuple) explainTuple(asTuple(source), target, lines);
  else if (target.kind === Kind.Signature) {
    const callable = evaluator.asCallable(source);
    if (callable?.kind === Kind.Signature) explainSignature(callable, target, lines);
    else if (callable?.kind === Kind.Overloaded) lines.push("no overload fits");
  }
}

function isRelated(source: Type, target: Type): boolean {
  const cls = nominal(target)?.cls;
  return cls !== undefined && (nominal(source)?.cls.derivesFrom(cls) ?? false);
}

function explainInstance(source: Type, target: Instance, lines: string[]): void {
  const instance = nominal(source);
  if (instance === null) return;
  const { cls } = target;
  const ancestor = upcast(instance, cls);
  if (cls.has(ClassFlag.TypedDict)) lines.push(...explainTypedDict(instance, target));
  else if (ancestor !== null) explainArguments(ancestor, target, lines);
  else if (cls.has(ClassFlag.Protocol)) explainProtocol(source, target, lines);
}

function explainArguments(source: Instance, target: Instance, lines: string[]): void {
  const { cls } = target;
  for (const [index, wanted] of target.args.entries()) {
    const given = source.args[index];
    const variance = varianceOf(cls, index);
    if (assignArgument(given, wanted, cls.typeParams[index], variance, null)) continue;
    const place = target.args.length > 1 ? `type argument ${index + 1} of "${cls.name}"` : `the type argument`;
    if (variance === Variance.Contravariant) descend(wanted, given, `${place} is contravariant: `, lines);
    else if (variance === Variance.Covariant || !isAssignable(given, wanted))
      descend(given, wanted, `${place}: `, lines);
    else {
      const [first, second] = printTypes(given, wanted);
      lines.push(`${place} is invariant, and "${first}" is not the same as "${second}"`);
      const counterpart = readOnlyCounterparts[cls.fullName];
      if (counterpart && index === target.args.length - 1) {
        lines.push(`use "${counterpart}", which is read-only, in place of "${cls.name}"`);
      }
    }
    return;
  }
}

function explainProtocol(source: Type, target: Instance, lines: string[]): void {
  for (const member of protocolMembers(target.cls)) {
    const difference = memberDifference(source, target, member, null);
    if (difference === null) continue;
    const subject = `member "${member.name}"`;
    if (difference.kind === "type") descend(difference.given, difference.wanted, `${subject}: `, lines);
    else if (difference.kind === "invariant") {
      const [given, wanted] = printTypes(difference.given, difference.wanted);
      lines.push(`${subject} is writable, so "${given}" must be exactly "${wanted}"; a property is read-only`);
    } else if (difference.kind === "missing") lines.push(`${subject} is missing`);
    else if (difference.kind === "read-only") lines.push(`${subject} must be writable`);
    else lines.push(`${subject} must be ${difference.kind === "class-variable" ? "a class" : "an instance"} variable`);
    return;
  }
}

function explainTuple(source: Tuple | null, target: Tuple, lines: string[]): void {
  if (source === null || (target.variadic >= 0 && target.items.length > 1)) return;
  if (target.variadic < 0 && (source.variadic >= 0 || source.items.length !== target.items.length)) {
    const length = source.variadic >= 0 ? "any number" : source.items.length;
    lines.push(`expected ${target.items.length} items, found ${length}`);
    return;
  }
  const wanted = (index: number) => target.items[target.variadic < 0 ? index : 0];
  const index = source.items.findIndex((item, position) => !isAssignable(item, wanted(position)));
  if (index >= 0) descend(source.items[index], wanted(index), `item ${index + 1}: `, lines);
}

function explainSignature(given: Signature, target: Signature, lines: string[]): void {
  const solver = new Solver([]);
  const source = solver.adopt(given);
  const onDifference = (difference: ParameterDifference): void => {
    const name = (owner: Signature, parameter: Parameter) =>
      parameter.name === "" ? `parameter ${owner.parameters.indexOf(parameter) + 1}` : `parameter "${parameter.name}"`;
    if (difference.kind === "missing") lines.push(`${name(target, difference.wanted)} is not accepted`);
    else {
      const subject = name(source, difference.given);
      if (difference.kind === "type") descend(difference.wanted.type, difference.given.type, `${subject}: `, lines);
      else if (difference.kind === "name") lines.push(`${subject} must be named "${difference.wanted.name}"`);
      else if (difference.kind === "positional") lines.push(`${subject} must not be positional-only`);
      else lines.push(`${subject} needs a default`);
    }
  };
  if (assignParameters(source, target, solver, { explain: onDifference })) {
    descend(solver.apply(source.returnType), target.returnType, "return type: ", lines);
  }
}
