import { forEachBlock, forEachChild, forEachExpression } from "../syntax/tree/children.ts";
import { type Expression, type Statement, type Suite, Syntax } from "../syntax/tree/tree.ts";

export function forEachTarget(target: Expression, visit: (target: Expression) => void): void {
  if (target.kind === Syntax.Tuple || target.kind === Syntax.List || target.kind === Syntax.Starred) {
    forEachChild(target, (item) => forEachTarget(item, visit));
  } else {
    visit(target);
  }
}

/** What a statement assigns or deletes itself, outside its blocks. */
export function targetsOf(statement: Statement): readonly Expression[] {
  switch (statement.kind) {
    case Syntax.Assign:
    case Syntax.Delete:
      return statement.targets;
    case Syntax.AnnotatedAssign:
    case Syntax.AugmentedAssign:
    case Syntax.For:
      return [statement.target];
    case Syntax.With:
      return statement.items.flatMap((item) => item.target ?? []);
    default:
      return [];
  }
}

/** Says whether a walk goes into the body of a function or class, which has to be parsed for that. */
export type Enters = (body: Suite) => boolean;

export const EVERY_BODY: Enters = () => true;
export const NO_BODY: Enters = () => false;

export function bodiesWith(text: string, words: readonly string[]): Enters {
  return ({ start, end }) => {
    const source = text.slice(start, end);
    return words.some((word) => source.includes(word));
  };
}

/** The statements of a block, at any depth. */
export function statementsIn(block: readonly Statement[], enters: Enters): Statement[] {
  const found: Statement[] = [];
  const add = (statements: readonly Statement[]) => {
    for (const statement of statements) {
      found.push(statement);
      if (statement.kind !== Syntax.Function && statement.kind !== Syntax.Class) forEachBlock(statement, add);
      else if (enters(statement.body)) add(statement.body.statements);
    }
  };
  add(block);
  return found;
}

/** The expressions of a statement outside its blocks, at any depth. No recursion: a chain of operators can be very deep. */
export function expressionsIn(statement: Statement): Expression[] {
  const found: Expression[] = [];
  const add = (node: Expression) => void found.push(node);
  forEachExpression(statement, add);
  for (const node of found) forEachChild(node, add);
  return found;
}

/** `c` for `c`, `a.b.c` and `c[T]`. */
export function lastNameOf(node: Expression): string | null {
  const head = node.kind === Syntax.Subscript ? node.object : node;
  return head.kind === Syntax.Name ? head.id : head.kind === Syntax.Attribute ? head.name.id : null;
}
