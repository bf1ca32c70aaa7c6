import type { Scope } from "../../binding/scopes.ts";
import { enclosingFunction, functionInfo } from "../../declarations/functions.ts";
import { fullNameOf, meaningOf } from "../../declarations/meanings.ts";
import type { Context, ModuleCheck } from "../../program/context.ts";
import { forEachBlock, forEachChild, forEachExpression } from "../../syntax/tree/children.ts";
import { isName } from "../../syntax/tree/searches.ts";
import type { CallNode } from "../../syntax/tree/tree.ts";
import { type Expression, type Statement, Syntax } from "../../syntax/tree/tree.ts";
import { Known } from "../../types/known.ts";
import { FunctionFlag, type FunctionInfo } from "../../types/signatures.ts";
import type { Type } from "../../types/types.ts";

export interface PlacedStatement {
  readonly node: Statement;
  readonly scope: Scope;
}

export interface PlacedExpression {
  readonly node: Expression;
  readonly scope: Scope;
  readonly parent: Expression | Statement;
  readonly statement: Statement;
}

/** The statements of a module at every depth, without the blocks that start at one of `skipped`. */
export function listStatements(moduleScope: Scope, skipped: ReadonlySet<number>): PlacedStatement[] {
  const found: PlacedStatement[] = [];
  const addBlock = (block: readonly Statement[], scope: Scope): void => {
    for (const node of block) {
      if (skipped.has(node.start)) return;
      found.push({ node, scope });
      if (node.kind !== Syntax.Function && node.kind !== Syntax.Class) {
        forEachBlock(node, (inner) => addBlock(inner, scope));
      } else if (!skipped.has(node.body.start)) addBlock(node.body.statements, scope.child(node));
    }
  };
  addBlock(moduleScope.module.parsed.statements, moduleScope);
  return found;
}

/** The expressions of some statements at every depth, annotations and targets included, each before its parts. */
export function listExpressions(statements: readonly PlacedStatement[]): PlacedExpression[] {
  const found: PlacedExpression[] = [];
  for (const { node: statement, scope } of statements) {
    let index = found.length;
    const add = (node: Expression | null) => node && found.push({ node, scope, parent: statement, statement });
    forEachExpression(statement, add);
    if ("typeParameters" in statement) {
      for (const { bound, defaultValue } of statement.typeParameters) [bound, defaultValue].forEach(add);
    }
    for (; index < found.length; index++) {
      const { node: parent, scope: outer } = found[index];
      forEachChild(parent, (node) => found.push({ node, scope: scopeOfChild(parent, node, outer), parent, statement }));
    }
  }
  return found;
}

function scopeOfChild(parent: Expression, child: Expression, outer: Scope): Scope {
  const isInside =
    parent.kind === Syntax.Lambda
      ? child === parent.body
      : parent.kind === Syntax.Comprehension && child !== parent.clauses[0]?.iterable;
  return isInside && (parent.kind === Syntax.Lambda || parent.kind === Syntax.Comprehension)
    ? outer.child(parent)
    : outer;
}

/** The code of a module that inference went through. Each list is made when a rule first asks for it. */
export class ModuleView {
  private statementList: PlacedStatement[] | null = null;
  private expressionList: PlacedExpression[] | null = null;

  constructor(
    readonly cx: Context,
    readonly check: ModuleCheck,
  ) {}

  get statements(): readonly PlacedStatement[] {
    this.statementList ??= listStatements(this.cx.module.scope, new Set(this.check.skipped.map(({ start }) => start)));
    return this.statementList;
  }

  get expressions(): readonly PlacedExpression[] {
    this.expressionList ??= listExpressions(this.statements);
    return this.expressionList;
  }

  get functions(): FunctionInfo[] {
    return this.statements.flatMap(({ node, scope }) =>
      node.kind === Syntax.Function ? functionInfo(node, scope) : [],
    );
  }

  /** Null for what is no value, such as an annotation, and for what cannot be reached. */
  typeOf(node: Expression): Type | null {
    return this.check.types?.get(node) ?? null;
  }
}

export function isInUnannotatedFunction(scope: Scope): boolean {
  return enclosingFunction(scope)?.has(FunctionFlag.Unannotated) ?? false;
}

/** Whether a call is of one of these functions or classes, under whatever name it was imported. */
export function isCallOf({ callee }: CallNode, scope: Scope, functions: readonly Known[]): boolean {
  const meaning = meaningOf(callee, scope);
  // `reveal_type` needs no import.
  const name = meaning === null && isName(callee, "reveal_type") ? Known.RevealType : fullNameOf(meaning);
  return functions.some((known) => known === name);
}
