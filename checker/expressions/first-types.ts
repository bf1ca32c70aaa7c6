/** Under mypy's settings, the first value of an unannotated variable declares its type. */
import { DeclarationKind, type NameSymbol } from "../binding/scopes.ts";
import { Problems } from "../findings/problems/index.ts";
import type { Context } from "../program/context.ts";
import { isAssignable } from "../relations/assign.ts";
import { type Expression, type NameNode, Syntax } from "../syntax/tree/tree.ts";
import { stripLiterals } from "../types/nominal.ts";
import { Kind, Trait, type Type, unknownType } from "../types/types.ts";
import { isNone } from "../types/unions.ts";
import { reportAssignment } from "./assignments.ts";

const firstTypes = new WeakMap<Context, Map<NameSymbol, Type>>();

/** The type that the variable has after the assignment. */
export function heldToFirstType(
  cx: Context,
  symbol: NameSymbol,
  node: NameNode,
  value: Type,
  source: Expression | null,
): Type {
  const [first] = symbol.declarations;
  if (cx.settings.allowRedefinition || first.kind !== DeclarationKind.Variable || node.id === "_") return value;
  const known = firstTypes.get(cx) ?? new Map<NameSymbol, Type>();
  firstTypes.set(cx, known);
  if (first.name === node) known.set(symbol, stripLiterals(value));
  const declared = known.get(symbol);
  // None is completed by a later value, and each `except` block has a variable of its own.
  const isOpen = declared === undefined || isNone(declared) || first.statement?.kind === Syntax.Try;
  if (isOpen || isNone(value) || isAssignable(value, declared)) return value;
  // Only for plain classes is it certain that mypy infers the same two types.
  const isPlain = (type: Type) => type.kind === Kind.Instance && (type.traits & Trait.Any) === 0;
  const wasNarrowed = first.value?.kind === Syntax.Name || first.value?.kind === Syntax.Attribute;
  if (!isPlain(declared) || !isPlain(stripLiterals(value)) || wasNarrowed) return unknownType;
  reportAssignment(cx, source ?? node, declared, Problems.variableMismatch(value, declared, node.id));
  return declared;
}
