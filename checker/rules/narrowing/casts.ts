/** `cast` and `assert_type`. */
import { DeclarationKind, ScopeKind } from "../../binding/scopes.ts";
import { functionInfo } from "../../declarations/functions.ts";
import { fullNameOf, meaningOf } from "../../declarations/meanings.ts";
import { Problems } from "../../findings/problems/index.ts";
import { findMember } from "../../members/members.ts";
import { mayOverlap } from "../../narrowing/filters/type-parts.ts";
import { operandType } from "../../narrowing/flow/split.ts";
import type { Cast } from "../../program/checks.ts";
import { Context } from "../../program/context.ts";
import { Memo } from "../../program/memo.ts";
import { profile } from "../../program/program.ts";
import { findReference } from "../../program/references.ts";
import { isTypedDict } from "../../program/typed-dict-shapes.ts";
import { isAssignable } from "../../relations/assign.ts";
import { enterFunction } from "../../statements/bodies.ts";
import { walkBlock } from "../../statements/statements.ts";
import { someExpressionIn } from "../../syntax/tree/searches.ts";
import type { CallNode } from "../../syntax/tree/tree.ts";
import { type ClassNode, type Expression, Syntax } from "../../syntax/tree/tree.ts";
import type { ClassInfo } from "../../types/classes.ts";
import { instanceOf, repeatedTuple } from "../../types/construct.ts";
import { isSameType } from "../../types/equality.ts";
import { Known } from "../../types/known.ts";
import { concrete, nominal, tupleItemType, widen } from "../../types/nominal.ts";
import type { FunctionInfo } from "../../types/signatures.ts";
import { isCallable } from "../../types/signatures.ts";
import { applyArguments, collectTypeVars, eraseTypeVars } from "../../types/substitute.ts";
import { anyType, ClassForm, type Instance, Kind, Trait, type Type } from "../../types/types.ts";
import { membersOf } from "../../types/unions.ts";
import { stdClass } from "../../types/universe.ts";

function withoutArguments(type: Type): Type {
  if (type.kind === Kind.Tuple) return repeatedTuple(anyType);
  if (type.kind === Kind.Instance)
    return type.args.length === 0
      ? type
      : instanceOf(
          type.cls,
          type.args.map(() => anyType),
        );
  return type.kind === Kind.ClassObject || isCallable(type) ? anyType : type;
}

function classesOverlap(source: Type, target: Type): boolean {
  const [sources, targets] = [source, target].map((type) =>
    membersOf(eraseTypeVars(concrete(type))).map(withoutArguments),
  );
  const fits = (one: Type, other: Type) => isAssignable(one, other) || isAssignable(other, one);
  return (
    sources.length === 0 || targets.length === 0 || sources.some((one) => targets.some((other) => fits(one, other)))
  );
}

export function canSucceed({ source, target }: Cast): boolean {
  if (profile.castsCompare === "classes") return classesOverlap(widen(source), target);
  const [sources, targets] = [widen(source), target].map((type) => membersOf(eraseTypeVars(concrete(type))));
  const isDict = (type: Type) => {
    const cls = nominal(type)?.cls;
    return cls !== undefined && !isTypedDict(type) && cls.derivesFrom(stdClass(Known.Mapping));
  };
  const fits = (one: Type, other: Type) =>
    isAssignable(one, other) ||
    (isDict(one) && isTypedDict(other)) ||
    (one.kind === Kind.Tuple &&
      other.kind === Kind.Tuple &&
      one.variadic >= 0 &&
      other.items.every((item) => mayOverlap(item, tupleItemType(one))));
  return (
    sources.length === 0 ||
    targets.length === 0 ||
    sources.some((one) => targets.some((other) => fits(one, other) || fits(other, one)))
  );
}

export function isRedundant(cx: Context, value: Expression, { source, target }: Cast): boolean {
  if (source.kind === Kind.Any || (source.traits | target.traits) & Trait.Unknown || !isSameType(source, target))
    return false;
  // A literal that was only inferred is its class to some checkers.
  if (widen(source) !== source) return false;
  // Checkers differ in what they make of generic, overloaded and unannotated functions.
  const call = value.kind === Syntax.Await ? value.value : value;
  const callee = call.kind === Syntax.Call ? operandType(cx, call.callee) : null;
  if (source.kind === Kind.ClassObject && source.form !== ClassForm.General) return false;
  if (value.kind === Syntax.Attribute && value.name.id === "__class__") return false;
  if (callee !== null && source.traits & Trait.Any) return false;
  if (
    callee !== null &&
    callee.kind !== Kind.ClassObject &&
    !(callee.kind === Kind.Signature && callee.typeParams.length === 0 && typeof callee.returns !== "function")
  )
    return false;
  // Other checkers still need the cast where only a related variable, an assertion function or a test of Any gives the type.
  const reference = findReference(cx, value);
  const fact = reference && cx.flow.get(reference.slot);
  if (fact === undefined) return true;
  if (isCallable(source) && fact.stamp > 0 && source.traits & Trait.Any) return false;
  // Nor do they all narrow an entry, or carry a narrowing into a lambda, or type arguments through a test.
  if (
    value.kind === Syntax.Subscript ||
    cx.scope.kind === ScopeKind.Lambda ||
    (fact.depth > 0 && source.traits & Trait.TypeVars)
  )
    return false;
  return !(fact.isIndirect || fact.root.type.kind === Kind.Any);
}

const castsOfMethods = new Memo<FunctionInfo, readonly Cast[]>();

/** The casts in a method that have a type parameter of its class on both sides. */
function genericCasts(info: FunctionInfo): readonly Cast[] {
  const { node, scope, owner } = info;
  const isCast = (part: Expression) =>
    part.kind === Syntax.Call && part.args.length === 2 && fullNameOf(meaningOf(part.callee, scope)) === Known.Cast;
  if (!someExpressionIn(node.body.statements, isCast)) return [];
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
          node.name,
          Problems.impossibleInheritedCast(widen(failing.source), failing.target, name, ancestor.name),
        );
    }
  }
}

export function checkCast(cx: Context, node: CallNode, value: Expression, cast: Cast): void {
  if (cx.specialization !== null) return;
  if (cx.wants("invalid-cast") && !canSucceed(cast))
    cx.report(node, Problems.impossibleCast(widen(cast.source), cast.target));
  else if (cx.wants("redundant-cast") && isRedundant(cx, value, cast)) {
    cx.report(node, Problems.redundantCast(cast.target));
  }
}
