/** A series of `@overload` definitions, and its implementation. */

import { type Declaration, DeclarationKind } from "../../binding/scopes.ts";
import { isForCheckersOnly } from "../../binding/static-conditions.ts";
import { decoratedType, infoOfDeclaration, overloadsBefore } from "../../declarations/decorators.ts";
import { Problems } from "../../findings/problems/index.ts";
import type { Problem } from "../../findings/values/problem.ts";
import type { Context } from "../../program/context.ts";
import { profile } from "../../program/program.ts";
import { isAssignable } from "../../relations/assign.ts";
import { assignParameters } from "../../relations/callables.ts";
import { Solver } from "../../relations/solver.ts";
import { ClassFlag } from "../../types/classes.ts";
import { upperBound } from "../../types/nominal.ts";
import { FunctionFlag, type FunctionInfo, type Signature, SignatureFlag } from "../../types/signatures.ts";
import { eraseTypeVars, gradualArgument, substituteSignature } from "../../types/substitute.ts";
import { anyType, Kind, type Type } from "../../types/types.ts";
import { mapUnion } from "../../types/unions.ts";
import { boolType } from "../../types/universe.ts";
import { checkOverlaps, type Variant } from "./overload-overlap.ts";

/** The series is judged once, at its last definition. */
export function checkOverloads(cx: Context, info: FunctionInfo, declaration: Declaration): void {
  const { declarations } = declaration.symbol;
  const isOverload = info.has(FunctionFlag.Overload);
  if (!isOverload && declarations.length === 1) return;
  if (isOverload && declarations[declarations.indexOf(declaration) + 1]?.kind === DeclarationKind.Function) return;
  const series = overloadsBefore(declaration);
  if (series.length === 0) return;
  const overloads = series.map(infoOfDeclaration);
  const [first] = overloads;
  if (series.length === 1 && !declaration.symbol.scope.deadNames?.has(info.name)) {
    cx.report(first.node.name, Problems.singleOverload(info.name));
  } else if (isOverload && needsImplementation(cx, declaration, overloads)) {
    cx.report(first.node.name, Problems.overloadsLackImplementation(info.name));
  }
  checkDecorators(cx, overloads, isOverload ? null : info);
  const variants = series.flatMap((overload, index): Variant[] => {
    const signature = decoratedType(overload);
    return signature.kind === Kind.Signature ? [{ number: index + 1, name: overload.name, signature }] : [];
  });
  checkOverlaps(cx, info, variants);
  const implementation = isOverload ? null : decoratedType(declaration);
  if (implementation?.kind !== Kind.Signature) return;
  for (const variant of variants) {
    const problem = inconsistency(info, implementation, variant);
    if (problem !== null) cx.report(info.node.name, problem);
  }
}

function needsImplementation(cx: Context, last: Declaration, overloads: readonly FunctionInfo[]): boolean {
  if (cx.module.isStub || overloads[0].owner?.has(ClassFlag.Protocol)) return false;
  if (overloads.every((overload) => overload.has(FunctionFlag.Abstract))) return false;
  // Under `if TYPE_CHECKING` they never run.
  return !isForCheckersOnly(last);
}

const bindingDecorators = [
  [FunctionFlag.Static, "staticmethod"],
  [FunctionFlag.ClassMethod, "classmethod"],
] as const;

const markingDecorators = [
  [FunctionFlag.Final, "final"],
  [FunctionFlag.Override, "override"],
] as const;

function checkDecorators(cx: Context, overloads: readonly FunctionInfo[], implementation: FunctionInfo | null): void {
  const all = implementation === null ? overloads : [...overloads, implementation];
  const { name } = overloads[0].node;
  for (const [flag, decorator] of bindingDecorators) {
    if (all.every((info) => info.has(flag) === all[0].has(flag))) continue;
    cx.report(name, Problems.overloadDecoratorsDiffer(decorator, name.id));
  }
  for (const [flag, decorator] of markingDecorators) {
    const misplaced = overloads.slice(implementation === null ? 1 : 0).filter((info) => info.has(flag));
    const home = implementation === null ? "first overload" : "implementation";
    for (const { node } of profile.overridePlace === "first-definition" ? misplaced.slice(0, 1) : misplaced)
      cx.report(node.name, Problems.overloadDecoratorMisplaced(decorator, home));
  }
}

function inconsistency(
  info: FunctionInfo,
  implementation: Signature,
  { number, signature: overload }: Variant,
): Problem | null {
  const [receiver, ...rest] = implementation.parameters;
  const hasReceiver =
    info.owner !== null &&
    receiver?.isPositional &&
    (!implementation.has(SignatureFlag.Static) || info.name === "__new__");
  const parameters = hasReceiver ? [receiver.withType(anyType), ...rest] : implementation.parameters;
  const source = implementation.with({ parameters, returns: anyType });
  const target = overload.with({
    returns: anyType,
    flags: overload.flags & ~(SignatureFlag.Gradual | SignatureFlag.UnpackedKeywords),
  });
  const solver = new Solver([]);
  // The implementation's own variables may take a different value for each parameter, within their limits.
  const loose = substituteSignature(source, (variable) => {
    if (!source.typeParams.includes(variable)) return undefined;
    const isLimited = variable.info.bound() !== null || variable.info.constraints().length > 0;
    return isLimited ? upperBound(variable) : gradualArgument(variable);
  });
  const accepts =
    assignParameters(solver.adopt(source), target, solver) ||
    assignParameters(loose, target, null) ||
    (source.typeParams.length > 0 && assignParameters(loose, eraseTypeVars(target) as Signature, null));
  if (!accepts) return Problems.implementationRefusesOverload(number, loose, target);
  if (typeof implementation.returns === "function" || typeof overload.returns === "function") return null;
  const [given, wanted] = [withoutGuards(overload.returns), withoutGuards(eraseTypeVars(implementation.returns))];
  if (isAssignable(given, wanted) || isAssignable(wanted, given)) return null;
  return Problems.implementationReturnDiffers(number, given, wanted);
}

function withoutGuards(type: Type): Type {
  return mapUnion(type, (member) => (member.kind === Kind.Guard ? boolType() : member));
}
