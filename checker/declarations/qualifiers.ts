/** An annotation is a type expression, perhaps inside qualifiers such as `Final[...]`. */

import { type Declaration, ScopeKind } from "../binding/scopes.ts";
import { Problems } from "../findings/problems/index.ts";
import type { Annotation } from "../program/annotation.ts";
import { Qualifier } from "../program/annotation.ts";
import { Context } from "../program/context.ts";
import { QueryTable, resolveQuery } from "../program/queries.ts";
import { subscriptItems } from "../syntax/tree/forms.ts";
import { type Expression, Syntax } from "../syntax/tree/tree.ts";
import { collectTypeVars, gradualArgument, substitute, withOwnCopies } from "../types/substitute.ts";
import { Kind, Trait, type Type, unknownType } from "../types/types.ts";
import { mapUnion } from "../types/unions.ts";
import { annotationTiming, evaluateType, reportInvalidType } from "./annotations.ts";
import { deferredMeaningOf, unquote } from "./meanings.ts";
import { Place } from "./place.ts";
import { checkAnnotatedMetadata } from "./special-forms.ts";
import { binderOf } from "./type-variables.ts";

const qualifiersByName: Readonly<Record<string, Qualifier | undefined>> = {
  Final: Qualifier.Final,
  ClassVar: Qualifier.ClassVar,
  InitVar: Qualifier.InitVar,
  Required: Qualifier.Required,
  NotRequired: Qualifier.NotRequired,
  ReadOnly: Qualifier.ReadOnly,
  TypeAlias: Qualifier.TypeAlias,
};

/** Reports malformed qualifiers. Whether they are allowed where they stand is for the rules to say. */
export function evaluateAnnotation(cx: Context, annotation: Expression, outerPlace: number): Annotation {
  const order: Qualifier[] = [];
  let qualifiers = 0;
  let place = outerPlace;
  for (let node = annotation; ; ) {
    const quoted = unquote(node, cx.scope);
    if (quoted !== null) {
      node = quoted;
      place |= Place.Deferred;
      continue;
    }
    const head = deferredMeaningOf(node.kind === Syntax.Subscript ? node.object : node, cx.scope);
    const items = node.kind === Syntax.Subscript ? subscriptItems(node.index) : null;
    if (head === "Annotated" && items !== null && items.length > 1) {
      checkAnnotatedMetadata(cx, items, place);
      node = items[0];
      continue;
    }
    const qualifier = typeof head === "string" ? qualifiersByName[head] : undefined;
    if (qualifier === undefined) return { type: evaluateVariableType(cx, node, place), qualifiers, order };
    if (qualifiers & qualifier) reportInvalidType(cx, node, Problems.qualifierRepeated(Qualifier[qualifier]));
    qualifiers |= qualifier;
    order.push(qualifier);
    const mayBeBare =
      (qualifier & (Qualifier.Final | Qualifier.ClassVar | Qualifier.InitVar | Qualifier.TypeAlias)) !== 0;
    if (items === null && mayBeBare) return { type: null, qualifiers, order };
    if (items?.length !== 1 || qualifier === Qualifier.TypeAlias) {
      const count = qualifier === Qualifier.TypeAlias ? "no type arguments" : "one type argument";
      return {
        type: reportInvalidType(cx, node, Problems.qualifierArity(Qualifier[qualifier], count)),
        qualifiers,
        order,
      };
    }
    node = items[0];
  }
}

/** A `Callable` binds the type variables that nothing around it does. */
function evaluateVariableType(cx: Context, node: Expression, place: number): Type {
  const trial = cx.attempt(() => evaluateType(cx, node, place | Place.FreeVariables));
  const freeIn = (part: Type) =>
    collectTypeVars(part).filter(
      (variable) => !variable.info.isBracketed && !variable.info.selfOf && binderOf(variable, cx.scope) === null,
    );
  if ((trial.result.traits & Trait.TypeVars) === 0 || freeIn(trial.result).length === 0) return cx.keep(trial);
  const closed = mapUnion(trial.result, (member) =>
    member.kind === Kind.Signature ? withOwnCopies(member, freeIn(member)) : member,
  );
  const stray = freeIn(closed);
  if (stray.length === 0) cx.keep(trial);
  else if (cx.isChecking) evaluateType(cx, node, place);
  return substitute(closed, (variable) => (stray.includes(variable) ? gradualArgument(variable) : undefined));
}

/** Where a variable's annotation stands. One inside a function, or in a comment, is never evaluated. */
export function variablePlace(cx: Context, { isComment }: { isComment: boolean }): number {
  return isComment || cx.scope.kind === ScopeKind.Function ? Place.Deferred : annotationTiming(cx.module);
}

const annotations = new QueryTable<Declaration, Annotation>(
  ({ scope, annotation, statement }) => {
    const cx = new Context(scope);
    return evaluateAnnotation(
      cx,
      annotation as Expression,
      variablePlace(cx, { isComment: statement?.kind === Syntax.Assign }),
    );
  },
  () => ({ type: unknownType, qualifiers: 0, order: [] }),
);

/** The annotation of a variable's declaration, which must have one. */
export function annotationOf(declaration: Declaration): Annotation {
  return resolveQuery(annotations, declaration);
}
