import type { Scope } from "../binding/scopes.ts";
import { isDocstring } from "../syntax/tree/forms.ts";
import type { FunctionNode, Statement } from "../syntax/tree/tree.ts";
import { Syntax } from "../syntax/tree/tree.ts";
import { ClassInfo } from "../types/classes.ts";
import { Known } from "../types/known.ts";
import type { FunctionInfo } from "../types/signatures.ts";
import { meaningOf } from "./meanings.ts";

/** The statements after the docstring. */
export function codeOf({ body: { statements } }: FunctionNode): readonly Statement[] {
  return isDocstring(statements[0]) ? statements.slice(1) : statements;
}

/** The body is nothing but a docstring, `...` or `pass`. */
export function hasEmptyBody(node: FunctionNode): boolean {
  return codeOf(node).every(
    (statement) =>
      statement.kind === Syntax.Pass ||
      (statement.kind === Syntax.ExpressionStatement &&
        statement.value.kind === Syntax.Constant &&
        statement.value.value === "..."),
  );
}

export function raisesNotImplemented(statement: Statement, scope: Scope): boolean {
  const raised = statement.kind === Syntax.Raise ? statement.exception : null;
  const meaning = raised && meaningOf(raised.kind === Syntax.Call ? raised.callee : raised, scope);
  return meaning instanceof ClassInfo && meaning.known === Known.NotImplementedError;
}

export function onlyRaisesNotImplemented({ node, scope }: FunctionInfo): boolean {
  const code = codeOf(node);
  return code.length === 1 && raisesNotImplemented(code[0], scope);
}
