// An unannotated decorator may do anything. Most hand the function back, or wrap it in one that passes each call on:
//
//     def logged(function):
//         def wrapper(*args, **kwargs):
//             log(function.__name__)
//             return function(*args, **kwargs)
//         return wrapper

import type { Scope } from "../binding/scopes.ts";
import { PartMemo } from "../program/memo.ts";
import { forEachBlock } from "../syntax/tree/children.ts";
import { isName, someExpressionIn } from "../syntax/tree/searches.ts";
import type { CallNode, Expression, FunctionNode, ParameterNode, Statement } from "../syntax/tree/tree.ts";
import { ParameterKind, Syntax } from "../syntax/tree/tree.ts";
import { Known } from "../types/known.ts";
import type { FunctionInfo } from "../types/signatures.ts";
import { fullNameOf, meaningOf } from "./meanings.ts";

/** What is left of the function. Null stands for a decorator of which nothing is known. */
export type Preserved = "signature" | "parameters" | null;

const verdicts = new PartMemo<FunctionInfo, number, Preserved>();

/** `index` is that of the decorator's parameter which takes the function. */
export function preservedBy(decorator: FunctionInfo, index: number): Preserved {
  return verdicts.getOrCompute(decorator, index, ({ node, scope }) => {
    const name = node.parameters[index]?.name.id;
    const isPlain =
      node.returns === null && !node.isAsync && !scope.module.isStub && scope.module.settings.inferUnannotated;
    if (!isPlain || name === undefined || scope.symbols.get(name)?.declarations.length !== 1 || scope.isGenerator)
      return null;
    const results = returnedValues(node).map((value) =>
      value === null ? null : preservedIn(withoutWraps(value, scope), name, scope),
    );
    if (results.length === 0 || results.includes(null)) return null;
    return results.includes("parameters") ? "parameters" : "signature";
  });
}

function returnedValues(node: FunctionNode): (Expression | null)[] {
  const values: (Expression | null)[] = [];
  const addBlock = (block: readonly Statement[]): void => {
    for (const statement of block) {
      if (statement.kind === Syntax.Return) values.push(statement.value);
      forEachBlock(statement, addBlock);
    }
  };
  addBlock(node.body.statements);
  return values;
}

function calls(node: Expression, known: Known, scope: Scope): boolean {
  return node.kind === Syntax.Call && fullNameOf(meaningOf(node.callee, scope)) === known;
}

function withoutWraps(node: Expression, scope: Scope): Expression {
  const isWrapped =
    node.kind === Syntax.Call && (calls(node, Known.UpdateWrapper, scope) || calls(node.callee, Known.Wraps, scope));
  return isWrapped ? (node.args[0]?.value ?? node) : node;
}

function preservedIn(value: Expression, wrapped: string, scope: Scope): Preserved {
  if (value.kind !== Syntax.Name) return null;
  if (value.id === wrapped) return "signature";
  const declarations = scope.symbols.get(value.id)?.declarations ?? [];
  const wrapper = declarations.length === 1 ? declarations[0].statement : null;
  if (
    wrapper?.kind !== Syntax.Function ||
    !wrapper.decorators.every((decorator) => calls(decorator, Known.Wraps, scope))
  )
    return null;
  const isCall = (part: Expression | null): part is CallNode =>
    part?.kind === Syntax.Call && isName(part.callee, wrapped);
  const { statements } = wrapper.body;
  const callsOtherwise = someExpressionIn(statements, (part) => isCall(part) && !passesOn(part, wrapper));
  if (callsOtherwise || !someExpressionIn(statements, isCall) || changesArguments(wrapper, scope.child(wrapper)))
    return null;
  const values = returnedValues(wrapper);
  const keepsResult =
    !wrapper.isAsync && !scope.child(wrapper).isGenerator && values.length > 0 && values.every(isCall);
  return keepsResult ? "signature" : "parameters";
}

function passesOn({ args }: CallNode, { parameters }: FunctionNode): boolean {
  const starsOf = ({ parameterKind }: ParameterNode) =>
    parameterKind === ParameterKind.VarPositional ? 1 : parameterKind === ParameterKind.VarKeyword ? 2 : 0;
  const isPassed = (parameter: ParameterNode, index: number) =>
    parameter.defaultValue === null &&
    args[index].name === null &&
    args[index].stars === starsOf(parameter) &&
    isName(args[index].value, parameter.name.id);
  return args.length === parameters.length && parameters.every(isPassed);
}

const readingMethods = new Set(["get", "keys", "values", "items", "copy"]);

function changesArguments({ parameters, body }: FunctionNode, scope: Scope): boolean {
  if (parameters.some(({ name }) => scope.symbols.get(name.id)?.declarations.length !== 1)) return true;
  const keywords = parameters.find(({ parameterKind }) => parameterKind === ParameterKind.VarKeyword)?.name.id;
  if (keywords === undefined) return false;
  return someExpressionIn(body.statements, (part) => {
    if (part.kind === Syntax.Attribute) return isName(part.object, keywords) && !readingMethods.has(part.name.id);
    if (part.kind === Syntax.Subscript) return isName(part.object, keywords);
    return part.kind === Syntax.Call && part.args.some(({ stars, value }) => stars === 0 && isName(value, keywords));
  });
}
