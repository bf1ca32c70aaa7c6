/**
 * A team's ignore comments stand where its own checker points. We point at the name or the item at fault; mypy often
 * points at the start of the import, the signature, the call or the chain of attributes:
 *
 *     from shop import (  # type: ignore[attr-defined]
 *         missing,
 *     )
 */

import type { RuleName } from "../../findings/catalogue/names.ts";
import type { Diagnostic } from "../../findings/values/finding.ts";
import type { Profile } from "../../settings/profiles/profile.ts";
import type { LineIndex } from "../../syntax/text/lines.ts";
import { expressionsAt, statementAt } from "../../syntax/tree/enclosing.ts";
import type { Expression, FunctionNode, ParsedModule, Span, Statement } from "../../syntax/tree/tree.ts";
import { Syntax } from "../../syntax/tree/tree.ts";

const IGNORED_ON_STATEMENT: ReadonlySet<RuleName> = new Set([
  "assignment",
  "return-value",
  "no-any-return",
  "explicit-any",
  "variable-override",
]);
const REPORTED_ON_CALL: ReadonlySet<RuleName> = new Set(["call-arg", "call-overload", "type-var", "abstract"]);
const REPORTED_ON_ATTRIBUTE: ReadonlySet<RuleName> = new Set([
  "attr-defined",
  "union-attr",
  "optional-attr",
  "function-attr",
]);
const REPORTED_ON_DEF: ReadonlySet<RuleName> = new Set([
  "return",
  "no-untyped-def",
  "invalid-signature",
  "self-parameter",
  "no-any-unimported",
  "explicit-any",
]);

function expressionAtFault(statement: Statement, { rule, problem, start }: Diagnostic): Expression | undefined {
  const isOfCall = REPORTED_ON_CALL.has(rule) || problem.kind.mypy === "type-var";
  // An argument that is at fault may itself be a call.
  const isOfArgument = problem.kind.name === "tooManyArguments" || problem.kind.name === "argumentMismatch";
  return expressionsAt(statement, start).findLast((node) =>
    node.kind === Syntax.Attribute
      ? node.name.start === start
      : node.kind === Syntax.Call && isOfCall && !(isOfArgument && node.start === start),
  );
}

const REPORTED_ON_DECORATOR = new Set([
  "singleOverload",
  "overloadsLackImplementation",
  "overloadDecoratorsDiffer",
  "overloadDecoratorMisplaced",
  "finalOverridden",
  "finalDecoratorMisplaced",
]);

function pointsAtDecorator({ rule, problem }: Diagnostic, node: FunctionNode): boolean {
  return node.decorators.length > 0 && (rule === "no-redef" || REPORTED_ON_DECORATOR.has(problem.kind.name));
}

function mypyStart(statement: Statement, diagnostic: Diagnostic): number {
  const { rule, start } = diagnostic;
  if (statement.kind === Syntax.Function) {
    if (pointsAtDecorator(diagnostic, statement)) return statement.decorators[0].start;
    if (REPORTED_ON_DEF.has(rule)) return statement.name.start;
  }
  if (statement.kind === Syntax.ImportFrom || statement.kind === Syntax.Import || rule === "no-any-return")
    return statement.start;
  const node = expressionAtFault(statement, diagnostic);
  return node && (node.kind === Syntax.Call || REPORTED_ON_ATTRIBUTE.has(rule)) ? node.start : start;
}

/** pyright counts the brackets around these as part of them. */
const HOLDS_ITS_BRACKETS = new Set([
  Syntax.Conditional,
  Syntax.Binary,
  Syntax.Logical,
  Syntax.Unary,
  Syntax.Await,
  Syntax.Compare,
]);

/** pyright judges nested displays as one value. */
function outermostDisplayStart(statement: Statement, start: number): number {
  const around = expressionsAt(statement, start).filter((node) => node.start < start);
  const isDisplay = ({ kind }: Expression) => kind === Syntax.Dict || kind === Syntax.List || kind === Syntax.Tuple;
  return around[around.findLastIndex((node) => !isDisplay(node)) + 1]?.start ?? start;
}

function pyrightStart(
  { text, comments }: ParsedModule,
  statement: Statement,
  { start, end, problem }: Diagnostic,
): number {
  const setsItem = statement.kind === Syntax.Assign && statement.targets[0].kind === Syntax.Subscript;
  const isOfDisplay = problem.kind.rule === "typeddict-unknown-key" || problem.kind.rule === "typeddict-item";
  if (problem.kind.name === "attributeMismatch" || (setsItem && isOfDisplay)) return statement.start;
  if (isOfDisplay) return outermostDisplayStart(statement, start);
  const value =
    statement.kind === Syntax.Assign || statement.kind === Syntax.AnnotatedAssign || statement.kind === Syntax.Return
      ? statement.value
      : null;
  if (value?.start !== start || value.end !== end || !HOLDS_ITS_BRACKETS.has(value.kind)) return start;
  for (let offset = start - 1; offset > statement.start; offset--) {
    const comment = comments.find((span) => span.start <= offset && offset < span.end);
    if (comment) offset = comment.start;
    else if (!/\s/.test(text[offset])) return text[offset] === "(" ? offset : start;
  }
  return start;
}

/** The diagnostic, stretched back to the line on which the profile's checker reports it. */
export function placedAsPeer(
  parsed: ParsedModule,
  lines: LineIndex,
  profile: Profile,
  diagnostic: Diagnostic,
): Diagnostic {
  const statement = profile.places === "own" ? null : statementAt(parsed.statements, diagnostic.start);
  if (!statement) return diagnostic;
  const start =
    profile.places === "mypy" ? mypyStart(statement, diagnostic) : pyrightStart(parsed, statement, diagnostic);
  return lines.position(start).line < lines.position(diagnostic.start).line ? { ...diagnostic, start } : diagnostic;
}

/** The other places at which some release of mypy reports a fault, or lets a comment silence it. */
export function mypyPlaces(parsed: ParsedModule, diagnostic: Diagnostic): Span[] {
  const { rule, start } = diagnostic;
  const statement = statementAt(parsed.statements, start);
  if (!statement) return [];
  const places: Span[] = [];
  const addStart = (span: Span) => places.push({ start: span.start, end: span.start });
  if (statement.kind === Syntax.Function || statement.kind === Syntax.Class) {
    for (const span of [statement, statement.name, ...statement.decorators]) addStart(span);
    if (rule === "override") places.push({ start: statement.start, end: statement.body.start });
  } else if (IGNORED_ON_STATEMENT.has(rule)) addStart(statement);
  const expression = expressionAtFault(statement, diagnostic);
  return expression ? [...places, expression] : places;
}
