/** A stub never runs, so only declarations mean anything in it. */

import { hasEmptyBody } from "../../declarations/body-shapes.ts";
import { Problems } from "../../findings/problems/index.ts";
import type { Context } from "../../program/context.ts";
import { forEachBlock } from "../../syntax/tree/children.ts";
import { type Expression, type Statement, Syntax } from "../../syntax/tree/tree.ts";
import type { FunctionInfo } from "../../types/signatures.ts";

export function checkStubFunction(cx: Context, { node }: FunctionInfo): void {
  if (cx.module.isStub && cx.wants("invalid-stub") && !hasEmptyBody(node)) {
    cx.report(node.name, Problems.stubFunctionHasBody());
  }
}

export function checkStubStatements(cx: Context, block: readonly Statement[]): void {
  if (!cx.module.isStub || !cx.wants("invalid-stub")) return;
  for (const statement of block) {
    if (statement.kind === Syntax.If) forEachBlock(statement, (inner) => checkStubStatements(cx, inner));
    else if (statement.kind === Syntax.Class) checkStubStatements(cx, statement.body.statements);
    else if (isCode(statement)) {
      const lineEnd = cx.module.parsed.text.indexOf("\n", statement.start);
      const end = lineEnd < 0 ? statement.end : Math.min(statement.end, lineEnd);
      cx.report({ start: statement.start, end }, Problems.stubStatementMeaningless());
    }
  }
}

const controlFlow = new Set([
  Syntax.While,
  Syntax.For,
  Syntax.With,
  Syntax.Try,
  Syntax.Match,
  Syntax.Raise,
  Syntax.Delete,
]);

function isCode(statement: Statement): boolean {
  if (statement.kind === Syntax.AugmentedAssign) return !isDunderAll(statement.target);
  if (statement.kind !== Syntax.ExpressionStatement) return controlFlow.has(statement.kind);
  const { value } = statement;
  return value.kind === Syntax.Call && !(value.callee.kind === Syntax.Attribute && isDunderAll(value.callee.object));
}

function isDunderAll(node: Expression): boolean {
  return node.kind === Syntax.Name && node.id === "__all__";
}
