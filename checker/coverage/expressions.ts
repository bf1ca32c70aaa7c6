/** How many of a file's expressions have a known type, line by line. */

import { ScopeKind } from "../binding/scopes.ts";
import { forEachTarget } from "../binding/targets.ts";
import { Alias } from "../declarations/aliases.ts";
import { functionInfo } from "../declarations/functions.ts";
import { deferredMeaningOf } from "../declarations/meanings.ts";
import { remember } from "../files/remember.ts";
import type { ModuleLocation } from "../modules/location.ts";
import { ModuleCheck } from "../program/context.ts";
import type { Program } from "../program/program.ts";
import type { PlacedExpression, PlacedStatement } from "../rules/optional/module-view.ts";
import { listExpressions, listStatements } from "../rules/optional/module-view.ts";
import { checkModule } from "../statements/check-module.ts";
import { LineIndex } from "../syntax/text/lines.ts";
import { isEllipsis } from "../syntax/tree/forms.ts";
import type { Expression, Span } from "../syntax/tree/tree.ts";
import { Syntax } from "../syntax/tree/tree.ts";
import type { FunctionInfo } from "../types/signatures.ts";
import type { UnknownCause } from "./causes.ts";
import { CauseFinder, unannotatedFunction } from "./causes.ts";
import { isKnownValue } from "./gaps.ts";

export interface LineCoverage {
  known: number;
  total: number;
  /** One for each expression that is not known. */
  readonly causes: UnknownCause[];
}

export interface ExpressionCoverage {
  /** By line number. A line without an expression is left out. */
  readonly lines: ReadonlyMap<number, LineCoverage>;
  readonly isFinished: boolean;
}

const LITERALS = new Set([Syntax.Number, Syntax.String, Syntax.Constant]);

/** What is assigned to is no value, and in a stub an ellipsis stands for one that is left out. */
function valuesIn(statements: readonly PlacedStatement[]): PlacedExpression[] {
  const targets = new Set<Expression>();
  for (const { node } of statements) forEachTarget(node, (leaf) => targets.add(leaf));
  return listExpressions(statements.filter((statement) => !definesAlias(statement))).filter(
    ({ node }) => !targets.has(node) && !isEllipsis(node),
  );
}

/** The settings leave some functions unchecked. Nothing is known in them, apart from literals. */
function uncheckedFunctions(statements: readonly PlacedStatement[], skipped: ReadonlySet<Span>): FunctionInfo[] {
  return statements.flatMap(({ node, scope }) =>
    node.kind === Syntax.Function && skipped.has(node.body) ? functionInfo(node, scope) : [],
  );
}

function definesAlias({ node, scope }: PlacedStatement): boolean {
  if (node.kind !== Syntax.Assign || node.value.kind !== Syntax.Subscript || scope.kind === ScopeKind.Function)
    return false;
  return deferredMeaningOf(node.targets[0], scope) instanceof Alias;
}

export function measureExpressions(program: Program, location: ModuleLocation): ExpressionCoverage {
  const check = new ModuleCheck();
  check.types = new Map();
  const { diagnostics } = checkModule(program, location, check);
  const module = program.load(location);
  const index = new LineIndex(module.parsed.text);
  const lines = new Map<number, LineCoverage>();
  const count = (node: Expression, cause: UnknownCause | null) => {
    const number = index.position(node.kind === Syntax.Attribute ? node.name.start : node.start).line;
    const line = remember(lines, number, (): LineCoverage => ({ known: 0, total: 0, causes: [] }));
    line.total++;
    if (cause) line.causes.push(cause);
    else line.known++;
  };

  const finder = new CauseFinder(module, check.types);
  const statements = listStatements(module.scope, new Set(check.skipped.map(({ start }) => start)));
  for (const { node, scope } of valuesIn(statements)) {
    const type = check.types.get(node);
    if (type) count(node, isKnownValue(type) ? null : finder.causeOf(node, scope));
  }

  const unchecked = uncheckedFunctions(statements, new Set(check.skipped));
  const everything = unchecked.length > 0 ? listStatements(module.scope, new Set()) : [];
  for (const info of unchecked) {
    const { start, end } = info.node.body;
    const cause = unannotatedFunction(info);
    const inside = everything.filter(({ node }) => node.start >= start && node.end <= end);
    for (const { node } of valuesIn(inside)) count(node, LITERALS.has(node.kind) ? null : cause);
  }
  return { lines, isFinished: diagnostics.every(({ rule }) => rule !== "internal-error") };
}
