import { forEachBlock, forEachChild, forEachExpression } from "./children.ts";
import { type Expression, type Statement, Syntax } from "./tree.ts";

/** The innermost statement that holds an offset. */
export function statementAt(block: readonly Statement[], offset: number): Statement | null {
  const statement = block.find(({ start, end }) => start <= offset && offset < end);
  if (!statement) return null;
  if (statement.kind === Syntax.Function || statement.kind === Syntax.Class) {
    return statementAt(statement.body.statements, offset) ?? statement;
  }
  let innermost: Statement = statement;
  forEachBlock(statement, (inner) => {
    innermost = statementAt(inner, offset) ?? innermost;
  });
  return innermost;
}

/** The expressions of a statement that hold an offset, outermost first. */
export function expressionsAt(statement: Statement, offset: number): Expression[] {
  const found: Expression[] = [];
  const visit = (expression: Expression) => {
    if (expression.start <= offset && offset < expression.end) found.push(expression);
  };
  forEachExpression(statement, visit);
  for (let index = 0; index < found.length; index++) forEachChild(found[index], visit);
  return found;
}
