import type { Scope } from "../binding/scopes.ts";
import type { Context } from "../inference/context.ts";
import { fullNameOf, meaningOf } from "../inference/meanings.ts";
import { type AttributeNode, type Expression, type Span, Syntax } from "../syntax/tree.ts";
import type { ClassInfo } from "../types/classes.ts";
import type { Signature } from "../types/signatures.ts";
import type { Type } from "../types/types.ts";

/** The text of a `@deprecated(...)` decorator. Null for any other decorator. */
export function deprecationIn(decorator: Expression, scope: Scope): string | null {
  if (decorator.kind !== Syntax.Call) return null;
  const name = fullNameOf(meaningOf(decorator.callee, scope));
  if (name !== "warnings.deprecated" && name !== "typing.deprecated") return null;
  const text = decorator.args[0]?.value;
  return text?.kind === Syntax.String ? text.value : "";
}

export function reportDeprecatedClass(_cx: Context, _node: Span, _cls: ClassInfo): void {}

/** A name, imported or read, that holds this value. */
export function reportDeprecatedValue(_cx: Context, _node: Span, _value: Type): void {}

/** The signature that a call chose. */
export function reportDeprecatedCall(_cx: Context, _callee: Expression, _signature: Signature): void {}

export function reportDeprecatedAccess(
  _cx: Context,
  _node: AttributeNode,
  _receiver: Type,
  _value: Type,
  _access: "get" | "set",
): void {}

export function reportDeprecatedOperator(
  _cx: Context,
  _node: Span,
  _left: Type,
  _methods: { readonly forward: string; readonly reflected: string; readonly inPlace: string },
  _right: Type,
  _isInPlace: boolean,
): void {}
