import type { FunctionNode, Statement } from "../syntax/tree/tree.ts";
import { Syntax } from "../syntax/tree/tree.ts";

/** The statements after the docstring. */
export function codeOf({ body: { statements } }: FunctionNode): readonly Statement[] {
  const [first] = statements;
  return first?.kind === Syntax.ExpressionStatement && first.value.kind === Syntax.String
    ? statements.slice(1)
    : statements;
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

export function onlyRaisesNotImplemented(node: FunctionNode): boolean {
  const code = codeOf(node);
  const raised = code.length === 1 && code[0].kind === Syntax.Raise ? code[0].exception : null;
  const named = raised?.kind === Syntax.Call ? raised.callee : raised;
  return named?.kind === Syntax.Name && named.id === "NotImplementedError";
}
