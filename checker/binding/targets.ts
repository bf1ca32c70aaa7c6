import { forEachPattern } from "../syntax/tree/children.ts";
import { type Expression, type NameNode, type Pattern, type Statement, Syntax } from "../syntax/tree/tree.ts";

/** Visits the names, attributes and subscripts that a target assigns. */
export function forEachLeaf(target: Expression, visit: (leaf: Expression) => void): void {
  if (target.kind === Syntax.Tuple || target.kind === Syntax.List) {
    for (const item of target.items) forEachLeaf(item, visit);
  } else if (target.kind === Syntax.Starred) forEachLeaf(target.value, visit);
  else visit(target);
}

export function forEachCapture(pattern: Pattern, visit: (name: NameNode) => void): void {
  forEachPattern(pattern, (inner) => {
    if (inner.kind === Syntax.CapturePattern || inner.kind === Syntax.StarPattern) {
      if (inner.name) visit(inner.name);
    } else if (inner.kind === Syntax.MappingPattern && inner.rest) visit(inner.rest);
  });
}

/** Visits what a statement itself assigns, apart from definitions, imports and `:=`. */
export function forEachTarget(node: Statement, visit: (leaf: Expression) => void): void {
  switch (node.kind) {
    case Syntax.Assign:
      for (const target of node.targets) forEachLeaf(target, visit);
      return;
    case Syntax.AnnotatedAssign:
    case Syntax.AugmentedAssign:
    case Syntax.For:
      forEachLeaf(node.target, visit);
      return;
    case Syntax.With:
      for (const item of node.items) if (item.target) forEachLeaf(item.target, visit);
      return;
    case Syntax.Try:
      for (const handler of node.handlers) if (handler.name) visit(handler.name);
      return;
    case Syntax.Match:
      for (const matchCase of node.cases) forEachCapture(matchCase.pattern, visit);
      return;
  }
}
