/**
 * mypy lets a later statement of the same scope say what an empty container holds:
 *
 *     sizes = []
 *     sizes.append(3)    # so it is a list[int]
 */
import { type Declaration, ScopeKind } from "../../binding/scopes.ts";
import { classOfScope } from "../../declarations/class-headers.ts";
import { isEmptyContainer } from "../../declarations/first-values.ts";
import { Problems } from "../../findings/problems/index.ts";
import { isDunder, searchOrder } from "../../members/members.ts";
import { Syntax } from "../../syntax/tree/tree.ts";
import { ClassFlag } from "../../types/classes.ts";
import { declarationOfTarget } from "../definitions/attributes.ts";
import {
  isInUnannotatedFunction,
  listExpressions,
  listStatements,
  type ModuleView,
  type PlacedExpression,
} from "./module-view.ts";

const FILLING_METHODS = /^(?:append|extend|add|discard|update)$/;

function hasTypeFromElsewhere({ symbol, scope }: Declaration): boolean {
  const { declarations, annotated, name } = symbol;
  if (annotated !== null || name === "_" || isDunder(name)) return true;
  const [first, ...later] = declarations;
  if (first.scope !== scope || later.some((other) => other.scope === scope || symbol.scope === scope)) return true;
  if (symbol.scope.kind !== ScopeKind.Class) return false;
  const cls = classOfScope(symbol.scope);
  const isAlsoInBody = symbol.scope !== scope && symbol.scope.symbols.has(name);
  return isAlsoInBody || cls.has(ClassFlag.UnknownBase) || searchOrder(cls.header.mro, name, 1) !== null;
}

function fills({ node, parent }: PlacedExpression, name: string): boolean {
  const last = node.kind === Syntax.Attribute ? node.name : node;
  if (last.kind !== Syntax.Name || last.id !== name) return false;
  if (parent.kind === Syntax.Attribute) return FILLING_METHODS.test(parent.name.id);
  return parent.kind === Syntax.Subscript ? parent.object === node : parent.kind === Syntax.AugmentedAssign;
}

export function checkEmptyContainers(view: ModuleView): void {
  if (view.cx.module.isStub) return;
  let everywhere: PlacedExpression[] | undefined;
  for (const { node, scope } of view.statements) {
    if (node.kind !== Syntax.Assign || node.targets.length > 1 || !isEmptyContainer(node.value, scope)) continue;
    const declaration = view.cx.from(scope, () => declarationOfTarget(view.cx, node.targets[0]));
    if (declaration === null || isInUnannotatedFunction(scope) || hasTypeFromElsewhere(declaration)) continue;
    const { name } = declaration;
    const end = scope.node?.end ?? Number.POSITIVE_INFINITY;
    // A function that is not checked may still fill it.
    everywhere ??= listExpressions(listStatements(view.cx.module.scope, new Set()));
    const isFilled = everywhere.some(
      (placed) => placed.node.start > node.end && placed.node.start < end && fills(placed, name.id),
    );
    if (!isFilled) view.cx.report(name, Problems.containerNeedsAnnotation(name.id));
  }
}
