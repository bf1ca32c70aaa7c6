import type { Repair } from "../../findings/values/finding.ts";
import { tokenize } from "../../syntax/tokens/token-stream.ts";
import { expressionsAt, statementAt } from "../../syntax/tree/enclosing.ts";
import { argumentAt } from "../../syntax/tree/forms.ts";
import type { CallNode, Expression, ParsedModule, Span, Statement } from "../../syntax/tree/tree.ts";
import { Syntax } from "../../syntax/tree/tree.ts";

/** What binds at least as tightly as a call does. */
const PRIMARIES = new Set([
  Syntax.Name,
  Syntax.String,
  Syntax.FormattedString,
  Syntax.Constant,
  Syntax.Attribute,
  Syntax.Subscript,
  Syntax.Call,
  Syntax.Tuple,
  Syntax.List,
  Syntax.Set,
  Syntax.Dict,
  Syntax.Comprehension,
]);
const WHOLE_VALUE_STATEMENTS = new Set([Syntax.Assign, Syntax.AnnotatedAssign, Syntax.AugmentedAssign, Syntax.Return]);

function needsParentheses(value: Expression, call: CallNode, parent: Expression | Statement, text: string): boolean {
  if (value.kind === Syntax.Walrus || value.kind === Syntax.Yield) return true;
  // The call's parentheses may be all that holds the lines together.
  const written = text.slice(value.start, value.end);
  if (
    !tokenize(written)
      .slice(0, -1)
      .every(({ kind }) => kind !== "newline")
  )
    return true;
  const isArgument = parent.kind === Syntax.Call && parent.args.some((arg) => arg.value === call && arg.stars === 0);
  return !PRIMARIES.has(value.kind) && !isArgument && !WHOLE_VALUE_STATEMENTS.has(parent.kind);
}

export function removeCast({ start, end }: Span, { text, statements, comments }: ParsedModule): Repair | null {
  const statement = statementAt(statements, start);
  const around = statement ? expressionsAt(statement, start) : [];
  const index = around.findIndex((node) => node.start === start && node.end === end);
  const call = around[index];
  if (!statement || call?.kind !== Syntax.Call) return null;
  const value = argumentAt(call, 1, "val");
  if (!value) return null;
  const isLost = (comment: Span) =>
    comment.start > start && comment.end < end && (comment.start < value.start || comment.start >= value.end);
  if (comments.some(isLost)) return null;
  const written = text.slice(value.start, value.end);
  const replacement = needsParentheses(value, call, around[index - 1] ?? statement, text) ? `(${written})` : written;
  return { start, end, replacement, suggestion: "remove the cast", isSafe: true };
}
