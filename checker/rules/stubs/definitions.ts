/** The statements that make up the interface of a module or class, taken out of the `if` and `try` blocks around them. */

import type { Scope } from "../../binding/scopes.ts";
import { forEachBranch, isTypeChecking } from "../../binding/static-conditions.ts";
import { forEachTarget } from "../../binding/targets.ts";
import type { Expression, IfNode, NameNode, Statement } from "../../syntax/tree/tree.ts";
import { Syntax } from "../../syntax/tree/tree.ts";

export interface Unwrapped {
  readonly node: Statement;
  /** In an `except` block. */
  readonly isFallback: boolean;
  /** Under an `if TYPE_CHECKING` without `else`, so absent at run time. */
  readonly isImaginary: boolean;
}

type Surroundings = Omit<Unwrapped, "node">;

function isScriptTest(test: Expression): boolean {
  if (test.kind !== Syntax.Compare || test.operators[0] !== "==") return false;
  return test.operands.some((operand) => operand.kind === Syntax.String && operand.value === "__main__");
}

/** An `if` that `keepsWhole` accepts is listed as it is. Of any other, only the branches that can run on import count. */
export function unwrap(
  block: readonly Statement[],
  scope: Scope,
  keepsWhole: (node: IfNode) => boolean = () => false,
): Unwrapped[] {
  const found: Unwrapped[] = [];
  const add = (statements: readonly Statement[], around: Surroundings): void => {
    for (const node of statements) {
      if (node.kind === Syntax.Try) {
        add(node.body, around);
        for (const handler of node.handlers) add(handler.body, { ...around, isFallback: true });
        add([...node.elseBody, ...node.finallyBody], around);
      } else if (node.kind === Syntax.With) {
        add(node.body, around);
      } else if (node.kind === Syntax.If && !keepsWhole(node)) {
        const [first] = node.branches;
        const isImaginary = around.isImaginary || (isTypeChecking(first.test, scope) && node.elseBody.length === 0);
        forEachBranch(node, scope, (body, isLive) => {
          if (isLive && !(body === first.body && isScriptTest(first.test))) add(body, { ...around, isImaginary });
        });
      } else {
        found.push({ node, ...around });
      }
    }
  };
  add(block, { isFallback: false, isImaginary: false });
  return found;
}

/** The names that a statement defines for others to use. A loop's variables and imports are not among them. */
export function definedNames(node: Statement): NameNode[] {
  if (node.kind === Syntax.Function || node.kind === Syntax.Class || node.kind === Syntax.TypeAlias) return [node.name];
  const names: NameNode[] = [];
  if (node.kind !== Syntax.Assign && node.kind !== Syntax.AnnotatedAssign) return names;
  forEachTarget(node, (leaf) => {
    if (leaf.kind === Syntax.Name) names.push(leaf);
  });
  return names;
}

/** The names that are gone again once the statements have run. */
export function deletedNames(statements: readonly Unwrapped[]): Set<string> {
  const deleted = new Set<string>();
  for (const { node } of statements) {
    for (const { id } of definedNames(node)) deleted.delete(id);
    const targets = node.kind === Syntax.Delete ? node.targets : [];
    for (const target of targets) if (target.kind === Syntax.Name) deleted.add(target.id);
  }
  return deleted;
}

/** A literal that is the same wherever it is written. */
export function isSimpleLiteral(node: Expression): boolean {
  if (node.kind === Syntax.Unary) return node.operator === "-" && node.operand.kind === Syntax.Number;
  return node.kind === Syntax.Number || node.kind === Syntax.String || node.kind === Syntax.Constant;
}
