/** `cast` and `assert_type`. */
import { DeclarationKind } from "../binding/scopes.ts";
import { isTypedDict } from "../features/typed-dicts/items.ts";
import { evaluateType } from "../inference/annotations.ts";
import { enterFunction } from "../inference/bodies.ts";
import { Context } from "../inference/context.ts";
import { infer } from "../inference/expressions.ts";
import { functionInfo } from "../inference/functions.ts";
import { findMember } from "../inference/members.ts";
import { Place } from "../inference/place.ts";
import { ProgramCache } from "../inference/program-cache.ts";
import { calleeName, hasPlainArguments } from "../inference/special-calls.ts";
import { walkBlock } from "../inference/statements.ts";
import { keywordArgument } from "../inference/type-variables.ts";
import { isAssignable, literalsOf } from "../relations/assign.ts";
import { type CallNode, type ClassNode, type Expression, Syntax } from "../syntax/tree.ts";
import type { ClassInfo } from "../types/classes.ts";
import { isSameType } from "../types/equality.ts";
import { concrete, nominal, widen } from "../types/nominal.ts";
import { printTypes, quoted } from "../types/print.ts";
import type { FunctionInfo } from "../types/signatures.ts";
import { applyArguments, collectTypeVars, eraseTypeVars } from "../types/substitute.ts";
import { type Instance, Kind, Trait, type Type, unknownType } from "../types/types.ts";
import { mapUnion, membersOf, unionOf } from "../types/unions.ts";
import { boolType, stdClass } from "../types/universe.ts";
import { referenceOf } from "./references.ts";
import { operandType } from "./split.ts";

export interface Cast {
  readonly source: Type;
  readonly target: Type;
}

function castValue(node: CallNode): Expression {
  return keywordArgument(node, "val") ?? node.args[1].value;
}

/** Null leaves a malformed call to the ordinary checks. */
export function inferCast(cx: Context, node: CallNode): Type | null {
  if (node.args.length !== 2 || node.args.some((argument) => argument.stars !== 0)) return null;
  const value = castValue(node);
  const source = cx.isChecking || cx.casts !== null ? infer(cx, value) : unknownType;
  const target = evaluateType(cx, keywordArgument(node, "typ") ?? node.args[0].value, Place.FreeVariables);
  cx.casts?.set(node, { source, target });
  if (cx.specialization !== null) return target;
  if (cx.wants("invalid-cast") && !canSucceed({ source, target }))
    cx.report("invalid-cast", node, `${describe({ source, target })} cannot succeed`);
  else if (cx.wants("redundant-cast") && isRedundant(cx, value, { source, target })) {
    cx.report("redundant-cast", node, `The value is of type ${quoted(target)} already`);
  }
  return target;
}

function describe({ source, target }: Cast): string {
  const [from, to] = printTypes(widen(source), target);
  return `A cast from "${from}" to "${to}"`;
}

function canSucceed({ source, target }: Cast): boolean {
  const [sources, targets] = [widen(source), target].map((type) => membersOf(eraseTypeVars(concrete(type))));
  const isDict = (type: Type) => {
    const cls = nominal(type)?.cls;
    return cls !== undefined && !isTypedDict(type) && cls.derivesFrom(stdClass("typing.Mapping"));
  };
  const fits = (one: Type, other: Type) => isAssignable(one, other) || (isDict(one) && isTypedDict(other));
  return (
    sources.length === 0 ||
    targets.length === 0 ||
    sources.some((one) => targets.some((other) => fits(one, other) || fits(other, one)))
  );
}

function isRedundant(cx: Context, value: Expression, { source, target }: Cast): boolean {
  if (source.kind === Kind.Any || (source.traits | target.traits) & Trait.Unknown || !isSameType(source, target))
    return false;
  // Other checkers still need the cast where only a related variable, an assertion function or a test of Any gives the type.
  const reference = referenceOf(cx, value, false);
  const fact = reference && cx.flow.get(reference.slot);
  return fact === undefined || !(fact.isIndirect || fact.root.type.kind === Kind.Any);
}

/** Whether an assignment is `name = cast(T, name)`. */
export function isCastOntoItself(cx: Context, target: Expression, value: Expression): boolean {
  if (target.kind !== Syntax.Name || value.kind !== Syntax.Call || value.args.length !== 2) return false;
  const operand = castValue(value);
  return (
    operand.kind === Syntax.Name &&
    operand.id === target.id &&
    calleeName(operandType(cx, value.callee)) === "typing.cast"
  );
}

const castsOfMethods = new ProgramCache<FunctionInfo, readonly Cast[]>();

/** The casts in a method that have a type parameter of its class on both sides. */
function genericCasts(info: FunctionInfo): readonly Cast[] {
  const { node, scope, owner } = info;
  if (!scope.module.parsed.text.slice(node.body.start, node.body.end).includes("cast(")) return [];
  const cx = new Context(scope);
  cx.casts = new Map();
  cx.walked.push(scope);
  enterFunction(cx, info);
  walkBlock(cx, node.body.statements);
  const isGeneric = (type: Type) => collectTypeVars(type).some(({ origin }) => owner?.typeParams.includes(origin));
  return [...cx.casts.values()].filter(({ source, target }) => isGeneric(source) && isGeneric(target));
}

/** Judges the casts of the methods that a class inherits, with the type arguments that it gives their classes. */
export function checkInheritedCasts(cx: Context, cls: ClassInfo, node: ClassNode): void {
  for (const ancestor of cls.header.mro.slice(1)) {
    if (ancestor.scope === null || ancestor.module.isStub || ancestor.typeParams.length === 0) continue;
    const { args } = cls.header.ancestors.get(ancestor) as Instance;
    const specialize = (type: Type) => applyArguments(type, ancestor.typeParams, args);
    for (const [name, { declarations }] of ancestor.scope.symbols) {
      const method = declarations.findLast(({ kind }) => kind === DeclarationKind.Function)?.statement;
      if (method?.kind !== Syntax.Function || findMember(cls, name)?.owner !== ancestor) continue;
      const failing = castsOfMethods
        .getOrCompute(functionInfo(method, ancestor.scope), genericCasts)
        .map(({ source, target }) => ({ source: specialize(source), target: specialize(target) }))
        .find((cast) => !canSucceed(cast));
      if (failing)
        cx.report(
          "invalid-cast",
          node.name,
          `${describe(failing)} cannot succeed, in "${name}" inherited from "${ancestor.name}"`,
        );
    }
  }
}

/** An enum is the same type as the union of its members, and a type guard's result is a `bool`. */
function spelledOut(type: Type): Type {
  return mapUnion(type, (member) =>
    member.kind === Kind.Guard ? boolType() : unionOf(literalsOf(member) ?? [member]),
  );
}

export function inferAssertType(cx: Context, node: CallNode): Type | null {
  if (!hasPlainArguments(node, 2)) {
    cx.report("call-arg", node, '"assert_type" takes two positional arguments');
    return unknownType;
  }
  const actual = infer(cx, node.args[0].value);
  const expected = evaluateType(cx, node.args[1].value, Place.FreeVariables);
  const unnarrowed = mapUnion(actual, (member) =>
    member.kind === Kind.TypeVar && member.component === null ? member.origin : member,
  );
  const runtime = actual.kind === Kind.Form ? (actual.runtime ?? actual) : actual;
  const readings = [actual, widen(actual), unnarrowed, runtime, unnarrowed === actual ? actual : concrete(actual)];
  if (!readings.some((reading) => isSameType(spelledOut(reading), spelledOut(expected)))) {
    const [given, wanted] = printTypes(actual, expected);
    cx.report("assert-type", node.args[0].value, `The type is "${given}", not "${wanted}"`);
  }
  return actual;
}
