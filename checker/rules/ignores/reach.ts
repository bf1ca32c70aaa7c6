import type { RuleName } from "../../findings/catalogue/names.ts";
import type { Diagnostic } from "../../findings/values/finding.ts";
import { expressionsAt, statementAt } from "../../syntax/tree/enclosing.ts";
import { type Expression, type ParsedModule, type Span, Syntax } from "../../syntax/tree/tree.ts";

const REPORTED_ON_STATEMENT: ReadonlySet<RuleName> = new Set(["assignment", "return-value", "no-any-return"]);
const REPORTED_ON_CALL: ReadonlySet<RuleName> = new Set([
  "call-arg",
  "call-overload",
  "type-var",
  "abstract",
  "unknown-field",
  "field-value",
]);

/**
 * The other places at which mypy would report a fault, and so where a project that uses it has put the ignore comment.
 * We point at the name; mypy points at the start of the import, the signature, the call or the chain of attributes:
 *
 *     from shop import (  # type: ignore[attr-defined]
 *         missing,
 *     )
 */
export function mypyPlaces(parsed: ParsedModule, { rule, start }: Diagnostic): Span[] {
  const statement = statementAt(parsed.statements, start);
  if (!statement) return [];
  const places: Span[] = [];
  const addStart = (span: Span) => places.push({ start: span.start, end: span.start });
  if (statement.kind === Syntax.Function || statement.kind === Syntax.Class) {
    for (const span of [statement, ...statement.decorators]) addStart(span);
    if (rule === "override") places.push({ start: statement.start, end: statement.body.start });
  } else if (
    statement.kind === Syntax.ImportFrom ||
    statement.kind === Syntax.Import ||
    REPORTED_ON_STATEMENT.has(rule)
  ) {
    addStart(statement);
  }
  const isAtFault = (node: Expression) =>
    node.kind === Syntax.Attribute
      ? node.name.start === start
      : node.kind === Syntax.Call && REPORTED_ON_CALL.has(rule);
  const expression = expressionsAt(statement, start).findLast(isAtFault);
  return expression ? [...places, expression] : places;
}
