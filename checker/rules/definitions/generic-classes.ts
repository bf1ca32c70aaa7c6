/** The type parameters of a class, and how its bases use them. */

import { resolveHead } from "../../declarations/annotations.ts";
import { baseExpressions, baseMarker } from "../../declarations/class-headers.ts";
import { meaningOf, unquote } from "../../declarations/meanings.ts";
import { Place } from "../../declarations/place.ts";
import { unpackedOperand } from "../../declarations/type-arguments.ts";
import { addMentionedVariables, binderOf } from "../../declarations/type-variables.ts";
import { Problems } from "../../findings/problems/index.ts";
import type { Context } from "../../program/context.ts";
import { profile } from "../../program/program.ts";
import { isAssignable } from "../../relations/assign.ts";
import { Use, useIn } from "../../relations/variance.ts";
import { subscriptItems } from "../../syntax/tree/forms.ts";
import { type ClassNode, type SubscriptNode, Syntax } from "../../syntax/tree/tree.ts";
import { ClassFlag, type ClassInfo } from "../../types/classes.ts";
import { upcast } from "../../types/nominal.ts";
import { type Instance, Trait, TypeVar, Variance } from "../../types/types.ts";
import type { WrittenBase } from "./bases.ts";
import { checkParameterOrder, reportTraditionalVariable } from "./type-variables.ts";

export function checkGenericClass(cx: Context, cls: ClassInfo, node: ClassNode, bases: readonly WrittenBase[]): void {
  if (bases.length > 1) checkAncestorsAgree(cx, node, bases);
  const listed = checkListings(cx, node);
  const mentioned: TypeVar[] = [];
  for (const base of baseExpressions(node)) {
    if (base.kind === Syntax.Subscript) addMentionedVariables(base, cx.scope, mentioned);
  }
  for (const variable of mentioned) {
    const { name, isBracketed } = variable.info;
    const isBound = isBracketed || binderOf(variable, cx.scope) !== null;
    if (node.typeParameters.length > 0) {
      if (!isBound) reportTraditionalVariable(cx, node.name, variable);
    } else if (listed !== null && !listed.includes(variable) && !isBound) {
      cx.report(node.name, Problems.typeVariableNotListed(name));
    } else if (isBound && (listed?.includes(variable) || binderOf(variable, cx.scope)?.node?.kind === Syntax.Class)) {
      cx.report(node.name, Problems.typeVariableAlreadyBound(name));
    }
  }
  if (node.typeParameters.length === 0) checkParameterOrder(cx, cls.typeParams, () => node.name);
  if (cls.typeParams.filter((parameter) => parameter.isVariadic).length > 1) {
    cx.report(node.name, Problems.classWithTwoVariadics());
  }
  for (const base of bases) checkBaseVariance(cx, cls, base);
}

/** The variables in `Generic[...]` or `Protocol[...]`. Null if the class has neither. */
function checkListings(cx: Context, node: ClassNode): TypeVar[] | null {
  let listed: TypeVar[] | null = null;
  for (const base of baseExpressions(node)) {
    const marker = baseMarker(base, cx.scope);
    if (marker === null || marker === "TypedDict") continue;
    if (base.kind !== Syntax.Subscript) {
      if (marker === "Generic") cx.report(base, Problems.bareGenericBase());
      continue;
    }
    if (node.typeParameters.length > 0) {
      cx.report(base, Problems.genericBaseWithBrackets(marker));
    } else if (listed !== null) cx.report(base, Problems.parametersListedByTwoBases());
    listed = listedVariables(cx, base, marker);
  }
  return listed;
}

function listedVariables(cx: Context, base: SubscriptNode, marker: string): TypeVar[] {
  const listed: TypeVar[] = [];
  const items = subscriptItems(base.index);

  if (items.length === 0) cx.report(base, Problems.emptyParameterList(marker));
  for (const item of items) {
    const operand = unpackedOperand(cx, item);
    const named = unquote(operand ?? item, cx.scope) ?? operand ?? item;
    const isName = named.kind === Syntax.Name || named.kind === Syntax.Attribute;
    const meaning = isName ? resolveHead(cx, named, Place.Deferred) : meaningOf(named, cx.scope);
    if (meaning === "unknown") continue;
    if (!(meaning instanceof TypeVar)) cx.report(item, Problems.listedNonVariable(marker));
    else if (listed.includes(meaning)) cx.report(item, Problems.typeVariableListedTwice(meaning.info.name));
    else {
      listed.push(meaning);
      if (meaning.isVariadic && operand === null)
        cx.report(item, Problems.listedVariadicNotUnpacked(meaning.info.name));
    }
  }
  return listed;
}

function checkBaseVariance(cx: Context, cls: ClassInfo, { node, instance }: WrittenBase): void {
  // The items of a TypedDict, not its bases, decide its variance.
  if ((instance.traits & Trait.TypeVars) === 0 || cls.has(ClassFlag.TypedDict)) return;
  for (const parameter of cls.typeParams) {
    const { variance, name } = parameter.info;
    if (variance !== Variance.Covariant && variance !== Variance.Contravariant) continue;
    if (!profile.checksNestedVarianceInBases && !instance.args.includes(parameter)) continue;
    const isCovariant = variance === Variance.Covariant;
    if ((useIn(instance, parameter) & (isCovariant ? Use.Write : Use.Read)) === 0) continue;
    const declared = isCovariant ? "covariant" : "contravariant";
    cx.report(node, Problems.varianceConflictsWithBase(name, declared, instance.cls.name));
  }
}

/** Two bases that share a generic ancestor must see it alike. */
function checkAncestorsAgree(cx: Context, node: ClassNode, bases: readonly WrittenBase[]): void {
  for (const [index, { instance: later }] of bases.entries()) {
    if (later.args.length === 0) continue;
    for (const { instance: earlier } of bases.slice(0, index)) {
      const view: Instance | null = upcast(earlier, later.cls);
      if (view === null || isAssignable(view, later) || isAssignable(later, view)) continue;
      cx.report(node.name, Problems.basesDisagree(view, later));
      return;
    }
  }
}
