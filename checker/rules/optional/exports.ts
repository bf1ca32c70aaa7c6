/** What `__all__` lists, and how it is built. */
import { dunderAll, findInStarImports, submoduleOf } from "../../declarations/imports.ts";
import { implicitGlobal } from "../../declarations/module-attributes.ts";
import { Problems } from "../../findings/problems/index.ts";
import { type Expression, type Statement, type StringNode, Syntax } from "../../syntax/tree/tree.ts";
import type { ModuleView } from "./module-view.ts";

function isString(node: Expression): node is StringNode {
  return node.kind === Syntax.String;
}

function itemsOf(node: Expression): readonly Expression[] {
  return node.kind === Syntax.List || node.kind === Syntax.Tuple ? node.items : [node];
}

function isStringDisplay(node: Expression): boolean {
  return (node.kind === Syntax.List || node.kind === Syntax.Tuple) && node.items.every(isString);
}

function isExtension(node: Expression): boolean {
  return isStringDisplay(node) || (node.kind === Syntax.Attribute && node.name.id === "__all__");
}

/** An assignment as its operator, or a method call as its name, with the value given to it. */
function operationOf(statement: Statement): { name: string; value: Expression | undefined } | null {
  if (statement.kind === Syntax.AugmentedAssign) return { name: `${statement.operator}=`, value: statement.value };
  if (statement.kind === Syntax.Assign || statement.kind === Syntax.AnnotatedAssign)
    return statement.value && { name: "=", value: statement.value };
  if (statement.kind !== Syntax.ExpressionStatement || statement.value.kind !== Syntax.Call) return null;
  const { callee, args } = statement.value;
  return callee.kind === Syntax.Attribute ? { name: callee.name.id, value: args[0]?.value } : null;
}

/** The operations that the typing specification asks every checker to understand. */
const SUPPORTED: ReadonlyMap<string, (value: Expression) => boolean> = new Map([
  ["=", isStringDisplay],
  ["+=", isExtension],
  ["extend", isExtension],
  ["append", isString],
  ["remove", isString],
]);

export function checkExportOperations({ cx }: ModuleView): void {
  for (const statement of cx.module.scope.bound().exportStatements ?? []) {
    const operation = operationOf(statement);
    if (operation === null || (operation.value && SUPPORTED.get(operation.name)?.(operation.value))) continue;
    const span = { start: statement.start, end: statement.start + "__all__".length };
    cx.report(span, Problems.unsupportedDunderAll());
  }
}

export function checkExportedNames({ cx }: ModuleView): void {
  const { module } = cx;
  const { symbols, deadNames, exportStatements } = module.scope.bound();
  if (exportStatements === null || symbols.has("__getattr__")) return;
  const isDefined = (name: string) =>
    symbols.has(name) ||
    deadNames?.has(name) ||
    (implicitGlobal(module, name) ?? submoduleOf(module, name) ?? findInStarImports(module, name)) !== null;
  for (const statement of exportStatements) {
    const value = operationOf(statement)?.value;
    for (const item of value ? itemsOf(value).filter(isString) : []) {
      if (dunderAll(module)?.names.has(item.value) && !isDefined(item.value))
        cx.report(item, Problems.undefinedExport(item.value));
    }
  }
}
