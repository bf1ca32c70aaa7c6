/** How assignments are held to a variable's first value, where the profile says that it declares the type. */

import { shareBlock } from "../binding/nesting.ts";
import { type Declaration, DeclarationKind, type NameSymbol, ScopeKind } from "../binding/scopes.ts";
import { assignsNone, definingDeclarations, startsEmpty } from "../declarations/first-values.ts";
import { declarationType, symbolType } from "../declarations/symbols.ts";
import type { Context } from "../program/context.ts";
import { profile } from "../program/program.ts";
import type { NameNode } from "../syntax/tree/tree.ts";
import { ParameterKind, Syntax } from "../syntax/tree/tree.ts";
import { Parameter, type Signature, SignatureFlag } from "../types/signatures.ts";
import type { Type } from "../types/types.ts";
import { Kind } from "../types/types.ts";

/** An `except` clause has a variable of its own, and so has a `with` statement that repeats another's. */
function bindsAfresh(first: Declaration, own: Declaration): boolean {
  const kinds = [first.statement?.kind, own.statement?.kind];
  const isTargetOfWith = (declaration: Declaration) =>
    declaration.statement?.kind === Syntax.With && declaration.value === null;
  return kinds.includes(Syntax.Try) || (isTargetOfWith(first) && isTargetOfWith(own));
}

/** The type that an assignment to an unannotated name must fit. Null where it is free, or is itself the first. */
export function firstTypeOf(cx: Context, symbol: NameSymbol, target: NameNode): Type | null {
  const { declarations } = symbol;
  const [first] = declarations;
  const own = declarations.find(({ name }) => name === target);
  if (
    own === undefined ||
    (cx.settings.allowRedefinition && first.isVariable) ||
    symbol.name === "_" ||
    bindsAfresh(first, own)
  )
    return null;
  if (definingDeclarations(declarations).includes(own)) return null;
  if (first.kind === DeclarationKind.Parameter && symbol.scope.kind === ScopeKind.Function)
    return declarationType(first);
  if (symbol.scope.kind === ScopeKind.Comprehension || symbol.scope.kind === ScopeKind.Lambda) return null;
  const type = first.kind === DeclarationKind.Function ? declarationType(first) : symbolType(symbol);
  if (type.kind === Kind.Signature && type.has(SignatureFlag.Lambda)) return withoutNames(type);
  return type.kind === Kind.Any ? null : type;
}

/** `allow_redefinition` lifts the annotation of a parameter, and that of a local variable within its own block. */
export function isRedefinable(cx: Context, { annotated, declarations, scope }: NameSymbol, target: NameNode): boolean {
  if (!cx.settings.allowRedefinition || profile.variableType !== "first-value" || annotated === null) return false;
  const own = declarations.find(({ name }) => name === target);
  if (own === undefined || own.annotation !== null || scope.kind !== ScopeKind.Function) return false;
  return annotated.kind === DeclarationKind.Parameter || shareBlock(annotated, own);
}

/** For an empty container that declares a variable, what a later statement makes of it. */
export function filledTypeOf(declarations: readonly Declaration[], target: NameNode): Type | null {
  if (profile.variableType !== "first-value") return null;
  const last = definingDeclarations(declarations).find((declaration) => !assignsNone(declaration));
  return last?.name === target && startsEmpty(last) ? declarationType(last) : null;
}

/** Nobody calls a lambda by the names of its parameters. */
function withoutNames(lambda: Signature): Signature {
  const parameters = lambda.parameters.map((own) =>
    own.kind === ParameterKind.Standard
      ? new Parameter(ParameterKind.PositionalOnly, own.name, own.type, own.hasDefault)
      : own,
  );
  return lambda.with({ parameters });
}
