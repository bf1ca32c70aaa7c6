// What a body does with a parameter that has no annotation.

import { isName, someExpressionIn, someStatement } from "../syntax/tree/searches.ts";
import type { Expression, ParameterNode, Statement } from "../syntax/tree/tree.ts";
import { Syntax } from "../syntax/tree/tree.ts";
import type { FunctionInfo } from "../types/signatures.ts";

function usesIn(
  { node }: FunctionInfo,
  name: string,
  operandsOf: (part: Expression) => readonly Expression[],
  ownOperandsOf: (statement: Statement) => readonly Expression[],
): boolean {
  const isAmong = (operands: readonly Expression[]) => operands.some((operand) => isName(operand, name));
  const { statements } = node.body;
  return (
    someStatement(statements, (statement) => isAmong(ownOperandsOf(statement))) ||
    someExpressionIn(statements, (part) => isAmong(operandsOf(part)))
  );
}

/** A call that is itself a test may be asking about any of its arguments. */
function subjectsOf(test: Expression): readonly Expression[] {
  return test.kind === Syntax.Call ? test.args.map(({ value }) => value) : [test];
}

function testedByExpression(node: Expression): readonly Expression[] {
  if (node.kind === Syntax.Compare) {
    // What is searched, as the right side of `in` is, is used rather than asked about.
    return node.operands.filter(
      (_, index) => node.operators[index - 1] !== "in" && node.operators[index - 1] !== "not in",
    );
  }
  if (node.kind === Syntax.Logical) return node.operands.flatMap(subjectsOf);
  if (node.kind === Syntax.Unary && node.operator === "not") return subjectsOf(node.operand);
  if (node.kind === Syntax.Conditional) return subjectsOf(node.test);
  return node.kind === Syntax.Comprehension
    ? node.clauses.flatMap(({ conditions }) => conditions.flatMap(subjectsOf))
    : [];
}

function testedByStatement(node: Statement): readonly Expression[] {
  if (node.kind === Syntax.If) return node.branches.flatMap(({ test }) => subjectsOf(test));
  if (node.kind === Syntax.While || node.kind === Syntax.Assert) return subjectsOf(node.test);
  return node.kind === Syntax.Match ? [node.subject] : [];
}

/** Whether the body asks what it was given, or replaces it, and so may be ready for anything. */
export function isExamined(info: FunctionInfo, { name }: ParameterNode): boolean {
  const isReplaced = (info.scope.symbols.get(name.id)?.declarations.length ?? 0) > 1;
  const isTried = (statement: Statement) =>
    statement.kind === Syntax.Try &&
    statement.handlers.length > 0 &&
    someExpressionIn(statement.body, (part) => isName(part, name.id));
  return (
    isReplaced ||
    usesIn(info, name.id, testedByExpression, testedByStatement) ||
    someStatement(info.node.body.statements, isTried)
  );
}

function neededByExpression(node: Expression): readonly Expression[] {
  if (node.kind === Syntax.Attribute || node.kind === Syntax.Subscript) return [node.object];
  if (node.kind === Syntax.Binary) return [node.left];
  if (node.kind === Syntax.Comprehension) return node.clauses.map(({ iterable }) => iterable);
  return node.kind === Syntax.Call ? [node.callee] : [];
}

/** Whether the body itself reads from the value, calls it or iterates over it, rather than only handing it on. */
export function isOperatedOn(info: FunctionInfo, { name }: ParameterNode): boolean {
  return usesIn(info, name.id, neededByExpression, (statement) =>
    statement.kind === Syntax.For ? [statement.iterable] : [],
  );
}
