// What can be told about a function that never returns without inferring anything.

import { Declaration, type Scope } from "../binding/scopes.ts";
import { Memo } from "../program/memo.ts";
import { isLiteralConstant } from "../syntax/tree/forms.ts";
import { someStatement } from "../syntax/tree/searches.ts";
import type { Expression, Statement } from "../syntax/tree/tree.ts";
import { Syntax } from "../syntax/tree/tree.ts";
import type { FunctionInfo } from "../types/signatures.ts";
import { raisesNotImplemented } from "./body-shapes.ts";
import { deferredMeaningOf, fullNameOf, meaningOf, unquote } from "./meanings.ts";

export function isDeclaredNever({ statement, scope }: Declaration): boolean {
  const returns = statement?.kind === Syntax.Function ? statement.returns : null;
  const result = returns && deferredMeaningOf(unquote(returns, scope) ?? returns, scope);
  return result === "NoReturn" || result === "Never";
}

/** These are objects with a `__call__` that never returns. */
const exits = ["builtins.exit", "builtins.quit"];

export function namesNeverReturning(callee: Expression, scope: Scope): boolean {
  const meaning = meaningOf(callee, scope);
  return meaning instanceof Declaration && (exits.includes(fullNameOf(meaning)) || isDeclaredNever(meaning));
}

const verdicts = new Memo<FunctionInfo, boolean>();

/**
 * Whether an unannotated function's return type is Never if the flow cannot leave it. One that raises
 * `NotImplementedError` is there to be replaced, and one that returns a computed value is meant to return.
 */
export function mayBeInferredNever(info: FunctionInfo): boolean {
  return verdicts.getOrCompute(info, ({ node, scope }) => {
    const isMeantToReturn = (statement: Statement): boolean => {
      if (statement.kind !== Syntax.Return) return raisesNotImplemented(statement, scope);
      const { value } = statement;
      if (value === null || isLiteralConstant(value)) return false;
      return value.kind !== Syntax.Call || !namesNeverReturning(value.callee, scope);
    };
    return !someStatement(node.body.statements, isMeantToReturn);
  });
}
