/** Decorators that lose the type of what they are applied to. */
import type { Scope } from "../../binding/scopes.ts";
import { decoratedType } from "../../declarations/decorators.ts";
import { flagsOfDecorator, functionInfo } from "../../declarations/functions.ts";
import { Problems } from "../../findings/problems/index.ts";
import { profile } from "../../program/program.ts";
import { inferredReturnType } from "../../statements/inferred-returns.ts";
import type { Statement } from "../../syntax/tree/tree.ts";
import { type Expression, Syntax } from "../../syntax/tree/tree.ts";
import { Known } from "../../types/known.ts";
import { FunctionFlag } from "../../types/signatures.ts";
import { partsOf } from "../../types/substitute.ts";
import type { Type } from "../../types/types.ts";
import { Kind, Trait } from "../../types/types.ts";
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

export function checkDecoratedTypes({ cx, statements }: ModuleView): void {
  for (const { node, scope } of statements) {
    if (node.kind !== Syntax.Function || node.decorators.every((one) => flagsOfDecorator(one, scope) !== 0)) continue;
    const declaration = scope.declarationAt(node.name);
    const type = declaration && decoratedType(declaration);
    if (type !== null && holdsWrittenAny(type) && !holdsUnknown(type))
      cx.report(node.name, Problems.decoratedToAny(node.name.id, type));
  }
}

/** The Anys in the coroutine that an `async def` returns were written by nobody. */
function holdsWrittenAny(type: Type): boolean {
  if ((type.traits & Trait.Any) === 0) return false;
  const parts = partsOf(type);
  if (type.kind === Kind.Instance && type.cls.derivesFromKnown(Known.Coroutine))
    return parts.slice(-1).some(holdsWrittenAny);
  return type.kind === Kind.Any || parts.some(holdsWrittenAny);
}
