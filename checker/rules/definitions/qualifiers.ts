/** Where an annotation, and each qualifier in it, may stand. */

import { type Declaration, ScopeKind } from "../../binding/scopes.ts";
import { classOfScope } from "../../declarations/class-headers.ts";
import { reportMisplaced } from "../../declarations/special-forms.ts";
import { variablesOfFunction } from "../../declarations/type-variables.ts";
import { dataclassOptions } from "../../features/dataclasses/options.ts";
import { Problems } from "../../findings/problems/index.ts";
import type { Problem } from "../../findings/values/problem.ts";
import type { Annotation } from "../../program/annotation.ts";
import { Qualifier } from "../../program/annotation.ts";
import type { Context } from "../../program/context.ts";
import { profile } from "../../program/program.ts";
import { type Expression, Syntax } from "../../syntax/tree/tree.ts";
import { ClassFlag, type ClassInfo } from "../../types/classes.ts";
import { collectTypeVars } from "../../types/substitute.ts";
import { neverType } from "../../types/types.ts";
import { isInitializer } from "./final-writes.ts";

const itemQualifiers = Qualifier.Required | Qualifier.NotRequired | Qualifier.ReadOnly;

/** `declaration` is null where the target is neither a name nor an attribute of `self`. */
export function checkQualifiers(
  cx: Context,
  target: Expression,
  written: Expression,
  annotation: Annotation,
  declaration: Declaration | null,
): void {
  const { qualifiers, order } = annotation;
  if (declaration === null && target.kind !== Syntax.Name) {
    cx.report(written, Problems.targetCannotBeAnnotated());
    return;
  }
  if (declaration !== null && target.kind === Syntax.Attribute && profile.checksMethodVariableInAttribute) {
    const ofMethod = variablesOfFunction(cx.scope);
    const variable = collectTypeVars(annotation.type ?? neverType).find((one) => ofMethod.includes(one));
    if (variable) cx.report(written, Problems.attributeUsesMethodVariable(variable.info.name));
  }
  if (qualifiers === 0 || declaration === null) return;
  const cls = cx.scope.kind === ScopeKind.Class && target.kind === Syntax.Name ? classOfScope(cx.scope) : null;
  const allowed = allowedQualifiers(cx, target, cls);
  const misplaced = order.find((qualifier) => (qualifier & allowed) === 0);
  if (misplaced !== undefined) {
    reportMisplaced(cx, written, Qualifier[misplaced]);
    return;
  }
  const problem = qualifiers & Qualifier.Final ? finalProblem(cx, annotation, declaration, cls) : null;
  if (problem !== null)
    cx.report(order[0] === Qualifier.ClassVar && written.kind === Syntax.Subscript ? written.index : written, problem);
  if (qualifiers & Qualifier.ClassVar && annotation.type !== null && !profile.allowsTypeVariableInClassVariable) {
    const variable = collectTypeVars(annotation.type).find(({ info }) => info.selfOf === null);
    if (variable) cx.report(written, Problems.genericClassVariable(variable.info.name));
  }
  if (qualifiers & Qualifier.TypeAlias && declaration.value === null) {
    cx.report(target, Problems.aliasLacksValue());
  }
}

function allowedQualifiers(cx: Context, target: Expression, cls: ClassInfo | null): number {
  if (target.kind !== Syntax.Name) return isInitializer(cx.scope) ? Qualifier.Final : 0;
  if (cls === null)
    return (
      Qualifier.Final | (cx.scope.kind === ScopeKind.Module || profile.allowsAliasInFunction ? Qualifier.TypeAlias : 0)
    );
  if (cls.has(ClassFlag.TypedDict)) return itemQualifiers;
  if (cls.has(ClassFlag.NamedTuple)) return Qualifier.TypeAlias;
  const usual = Qualifier.Final | Qualifier.ClassVar | Qualifier.TypeAlias | Qualifier.InitVar;
  return cls.has(ClassFlag.UnknownBase) ? usual | itemQualifiers : usual;
}

function finalProblem(
  cx: Context,
  { type, qualifiers, order }: Annotation,
  declaration: Declaration,
  cls: ClassInfo | null,
): Problem | null {
  const { name, value, symbol, isInLoop } = declaration;
  const isField = cls !== null && dataclassOptions(cls) !== null;
  // In a dataclass `Final` alone makes a field, so a constant needs both.
  if (qualifiers & Qualifier.ClassVar && !(isField && order[0] === Qualifier.ClassVar)) {
    return Problems.finalClassVariable();
  }
  if (isInLoop || (cls === null && cx.loop !== null)) return Problems.finalInLoop();
  if (value !== null) return null;
  if (symbol.declarations[0] !== declaration && symbol.declarations[0].annotation !== null)
    return Problems.finalRedefined(name.id);
  const isInitialized = cls?.scope?.instanceSymbols
    .get(name.id)
    ?.declarations.some(({ scope }) => isInitializer(scope));
  if (isInitialized) return null;
  if (type === null) return Problems.finalLacksValueAndType(name.id);
  const isGivenElsewhere =
    cx.module.isStub || isField || cls?.has(ClassFlag.Protocol) || symbol.declarations.length > 1;
  return isGivenElsewhere ? null : Problems.finalNeverAssigned(name.id);
}
