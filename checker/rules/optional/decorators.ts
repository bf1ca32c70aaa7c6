/** Decorators that lose the type of what they are applied to. */

import type { Scope } from "../../binding/scopes.ts";
import { Alias } from "../../declarations/aliases.ts";
import { decoratedType } from "../../declarations/decorators.ts";
import { flagsOfDecorator, functionInfo } from "../../declarations/functions.ts";
import { deferredMeaningOf, type Meaning, unquote } from "../../declarations/meanings.ts";
import { Problems } from "../../findings/problems/index.ts";
import { profile } from "../../program/program.ts";
import { inferredReturnType } from "../../statements/inferred-returns.ts";
import { someExpression } from "../../syntax/tree/searches.ts";
import type { Statement } from "../../syntax/tree/tree.ts";
import { type Expression, type FunctionNode, Syntax } from "../../syntax/tree/tree.ts";
import { Known } from "../../types/known.ts";
import { FunctionFlag, SignatureFlag } from "../../types/signatures.ts";
import { partsOf } from "../../types/substitute.ts";
import type { Type } from "../../types/types.ts";
import { anyClassArgument, Kind, Trait } from "../../types/types.ts";
import { isAnyValue } from "./any-values.ts";
import { plainDefinition } from "./calls.ts";
import type { ModuleView } from "./module-view.ts";
import { holdsUnknown } from "./origins.ts";

function isUnknown(view: ModuleView, decorator: Expression, scope: Scope): boolean {
  const type = view.typeOf(decorator);
  const info = plainDefinition(type);
  if (!info?.has(FunctionFlag.Unannotated) || info.scope.module.isStub)
    return holdsUnknown(type) && isAnyValue(view, decorator, scope);
  // One that hands back what it was given, or a wrapper, leaves a function.
  const returnsCall = (node: Statement) =>
    node.kind === Syntax.Return && node.value?.kind === Syntax.Call && node.value.callee.kind === Syntax.Attribute;
  return info.node.body.statements.some(returnsCall) && inferredReturnType(info).kind === Kind.Any;
}

function lacksAnnotations(view: ModuleView, decorator: Expression, scope: Scope): boolean {
  return plainDefinition(view.typeOf(decorator))?.has(FunctionFlag.Unannotated) || isAnyValue(view, decorator, scope);
}

/** pyright infers what an unannotated decorator does; mypy does not, and minds only for an annotated function. */
export function checkUntypedDecorators(view: ModuleView): void {
  const isUntyped = profile.untypedDecorators === "of-unknown-result" ? isUnknown : lacksAnnotations;
  for (const { node, scope } of view.statements) {
    if (node.kind !== Syntax.Function) continue;
    if (profile.untypedDecorators === "unannotated" && functionInfo(node, scope).has(FunctionFlag.Unannotated))
      continue;
    const decorator = node.decorators.findLast((candidate) => isUntyped(view, candidate, scope));
    if (decorator) view.cx.report(decorator, Problems.untypedDecorator(node.name.id));
  }
}

export function checkUntypedClassDecorators(view: ModuleView): void {
  for (const { node, scope } of view.statements) {
    if (node.kind !== Syntax.Class) continue;
    const decorator = node.decorators.findLast((candidate) => isUnknown(view, candidate, scope));
    if (decorator) view.cx.report(decorator, Problems.untypedClassDecorator(node.name.id));
  }
}

export function checkDecoratedTypes(view: ModuleView): void {
  const { cx, statements } = view;
  for (const { node, scope } of statements) {
    if (node.kind !== Syntax.Function || node.decorators.every((one) => flagsOfDecorator(one, scope) !== 0)) continue;
    const declaration = scope.declarationAt(node.name);
    const type = declaration && decoratedType(declaration);
    if (type === null) continue;
    const takesAnything = type.kind === Kind.Signature && type.has(SignatureFlag.Gradual);
    const isAtFault =
      type.kind === Kind.Any
        ? !holdsUnknown(type) || node.decorators.some((decorator) => lacksAnnotations(view, decorator, scope))
        : holdsWrittenAny(type) && !holdsUnknown(type) && (takesAnything || !hasAnyOnlyInAliases(node, scope));
    if (isAtFault) cx.report(node.name, Problems.decoratedToAny(node.name.id, type));
  }
}

/** An Any in an alias is answered for where the alias is defined. */
function hasAnyOnlyInAliases({ parameters, returns }: FunctionNode, scope: Scope): boolean {
  const annotations = [...parameters.map(({ annotation }) => annotation), returns].filter((node) => node !== null);
  const mentions = (test: (meaning: Meaning) => boolean) =>
    annotations.some((node) =>
      someExpression(unquote(node, scope) ?? node, (part) => test(deferredMeaningOf(part, scope))),
    );
  return (
    mentions((meaning) => meaning instanceof Alias && holdsWrittenAny(meaning.target())) &&
    !mentions((meaning) => meaning === "Any")
  );
}

/** The Anys in the coroutine that an `async def` returns were written by nobody. */
function holdsWrittenAny(type: Type): boolean {
  if ((type.traits & Trait.Any) === 0 || type === anyClassArgument) return false;
  const parts = partsOf(type);
  if (type.kind === Kind.Instance && type.cls.derivesFromKnown(Known.Coroutine))
    return parts.slice(-1).some(holdsWrittenAny);
  return type.kind === Kind.Any || parts.some(holdsWrittenAny);
}
