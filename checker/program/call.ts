import type { Expression, Span } from "../syntax/tree/tree.ts";
import { Syntax } from "../syntax/tree/tree.ts";
import type { Signature } from "../types/signatures.ts";
import type { Type } from "../types/types.ts";
import { unknownType } from "../types/types.ts";
import type { Context, Trial } from "./context.ts";

export interface Evaluation {
  readonly hint: Type | null;
  readonly type: Type;
  readonly trial: Trial<Type>;
  /** The expected type played no part, so this serves for any other. */
  readonly isFinal: boolean;
}

export class Argument {
  /** The evaluation whose diagnostics are reported in the end. */
  evaluation: Evaluation | null = null;
  /** A key that its TypedDict may lack. */
  isOptional = false;
  /** It came out of `*` or `**`. */
  isExpanded = false;

  constructor(
    /** Null once the type is fixed. */
    readonly node: Expression | null,
    readonly span: Span,
    readonly name: string | null,
    /** With stars, any number of values, each of `type`. */
    readonly stars: 0 | 1 | 2,
    readonly type: Type,
  ) {}
}

export function typedArgument(type: Type, span: Span, name: string | null = null): Argument {
  return new Argument(null, span, name, 0, type);
}

export function nodeArgument(node: Expression, name: string | null = null): Argument {
  // A lone generator expression shares the call's parenthesis, which may stand on the line before.
  const span =
    node.kind === Syntax.Comprehension && node.form === "generator"
      ? { start: node.element.start, end: node.end }
      : node;
  return new Argument(node, span, name, 0, unknownType);
}

export interface CallSite {
  readonly cx: Context;
  readonly node: Span;
  readonly args: readonly Argument[];
  /** The type expected of the result. */
  readonly hint: Type | null;
}

export interface CallResult {
  readonly type: Type;
  readonly isValid: boolean;
  /** The one signature that was called, if there was one. */
  readonly signature: Signature | null;
}

export const failedCall: CallResult = { type: unknownType, isValid: false, signature: null };
