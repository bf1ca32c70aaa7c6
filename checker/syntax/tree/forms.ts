import type { CallNode, Expression, Pattern, Span, Statement } from "./tree.ts";
import { type NameNode, ParameterKind, Syntax } from "./tree.ts";

export function hasPlainArguments(node: CallNode, count: number): boolean {
  return node.args.length === count && node.args.every((argument) => argument.stars === 0 && argument.name === null);
}

export function keywordArgument(node: Pick<CallNode, "args">, name: string): Expression | null {
  return node.args.find((argument) => argument.name?.id === name)?.value ?? null;
}

export function booleanOf(node: Expression | null): boolean | undefined {
  if (node?.kind !== Syntax.Constant || (node.value !== "True" && node.value !== "False")) return undefined;
  return node.value === "True";
}

export function argumentAt(node: CallNode, index: number, keyword: string): Expression | null {
  const positional = node.args[index];
  return positional?.name === null && positional.stars === 0 ? positional.value : keywordArgument(node, keyword);
}

export function isEllipsis(node: Expression): boolean {
  return node.kind === Syntax.Constant && node.value === "...";
}

/** The items between a subscript's brackets. */
export function subscriptItems(index: Expression): readonly Expression[] {
  return index.kind === Syntax.Tuple ? index.items : [index];
}

export function isDisplay({ kind }: Expression): boolean {
  return (
    kind === Syntax.List ||
    kind === Syntax.Dict ||
    kind === Syntax.Set ||
    kind === Syntax.Comprehension ||
    kind === Syntax.Lambda
  );
}

/** Whether an expression may be a test by its form. */
export function mayBeTest(node: Expression): boolean {
  return (
    node.kind === Syntax.Compare ||
    node.kind === Syntax.Logical ||
    (node.kind === Syntax.Unary && node.operator === "not")
  );
}

/** How a message names an expression: by its last name, if it has one. */
export function spokenName(node: Expression): string | null {
  if (node.kind === Syntax.Name) return node.id;
  return node.kind === Syntax.Attribute ? node.name.id : null;
}

export function isIrrefutable(pattern: Pattern): boolean {
  if (pattern.kind === Syntax.OrPattern) return pattern.alternatives.some(isIrrefutable);
  return pattern.kind === Syntax.CapturePattern && (pattern.pattern === null || isIrrefutable(pattern.pattern));
}

export function isStatement(node: Statement | Expression): node is Statement {
  return node.kind >= Syntax.ExpressionStatement;
}

export function isPattern(node: Span): node is Pattern {
  return "kind" in node && Number(node.kind) >= Syntax.ValuePattern;
}

/** A number, a plain string, `None`, `True`, `False` or `...`. */
export function isLiteralConstant({ kind }: Expression): boolean {
  return kind === Syntax.Number || kind === Syntax.String || kind === Syntax.Constant;
}

export function isPositionalKind(kind: ParameterKind): boolean {
  return kind === ParameterKind.PositionalOnly || kind === ParameterKind.Standard;
}

export function isDocstring(statement: Statement | undefined): boolean {
  return statement?.kind === Syntax.ExpressionStatement && statement.value.kind === Syntax.String;
}

export function dottedName(parts: readonly NameNode[]): string {
  return parts.length === 1 ? parts[0].id : parts.map((part) => part.id).join(".");
}

/** Python gives such a name its class's name as a prefix, so no other class can see or override it. */
export function isMangled(name: string): boolean {
  return name.startsWith("__") && !name.endsWith("__");
}
