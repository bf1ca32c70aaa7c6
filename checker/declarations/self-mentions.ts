/** Whether a method says that it is generic in its receiver, by naming `Self` in its signature or its body. */

import type { Scope } from "../binding/scopes.ts";
import { Memo } from "../program/memo.ts";
import { forEachBlock, forEachChild, forEachExpression } from "../syntax/tree/children.ts";
import type { Expression, Statement } from "../syntax/tree/tree.ts";
import { Syntax } from "../syntax/tree/tree.ts";
import { Known } from "../types/known.ts";
import type { FunctionInfo } from "../types/signatures.ts";
import { fullNameOf, meaningOf, unquote } from "./meanings.ts";

const mentions = new Memo<FunctionInfo, boolean>();

export function namesSelfType(info: FunctionInfo): boolean {
  // Under whatever alias, the import spells the name.
  if (!info.scope.module.parsed.text.includes("Self")) return false;
  return mentions.getOrCompute(info, ({ node, scope }) => isInStatement(node, scope.header));
}

function isInStatement(node: Statement, scope: Scope): boolean {
  let isFound = false;
  const searchBlock = (block: readonly Statement[]) => {
    isFound ||= block.some((statement) => isInStatement(statement, scope));
  };
  forEachExpression(node, (expression) => {
    isFound ||= isInExpression(expression, scope, isAnnotationOf(node, expression));
  });
  if (node.kind === Syntax.Function) searchBlock(node.body.statements);
  else forEachBlock(node, searchBlock);
  return isFound;
}

function isAnnotationOf(node: Statement, expression: Expression): boolean {
  if (node.kind === Syntax.AnnotatedAssign) return expression === node.annotation;
  if (node.kind !== Syntax.Function) return false;
  return expression === node.returns || node.parameters.some(({ annotation }) => annotation === expression);
}

/** A string is read only where it spells a type. */
function isInExpression(node: Expression, scope: Scope, isType: boolean): boolean {
  if (node.kind === Syntax.String) {
    const quotedType = isType ? unquote(node, scope) : null;
    return quotedType !== null && isInExpression(quotedType, scope, isType);
  }
  if (meaningOf(node, scope) === "Self") return true;
  const isCast = node.kind === Syntax.Call && fullNameOf(meaningOf(node.callee, scope)) === Known.Cast;
  let isFound = false;
  forEachChild(node, (child) => {
    isFound ||= isInExpression(child, scope, isType || (isCast && child === node.args[0]?.value));
  });
  return isFound;
}
