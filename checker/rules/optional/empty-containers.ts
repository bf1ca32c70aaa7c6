/**
 * mypy lets a later statement of the same scope say what an empty container holds:
 *
 *     sizes = []
 *     sizes.append(3)    # so it is a list[int]
 */

import { type Declaration, type Scope, ScopeKind } from "../../binding/scopes.ts";
import { asCallable } from "../../calls/constructors.ts";
import { classOfScope } from "../../declarations/class-headers.ts";
import { isEmptyContainer } from "../../declarations/first-values.ts";
import { meaningOf } from "../../declarations/meanings.ts";
import { infer } from "../../expressions/expressions.ts";
import { Problems } from "../../findings/problems/index.ts";
import { isDunder, searchOrder } from "../../members/members.ts";
import { Context } from "../../program/context.ts";
import { isLiteralConstant } from "../../syntax/tree/forms.ts";
import { type Expression, Syntax } from "../../syntax/tree/tree.ts";
import { ClassFlag, ClassInfo } from "../../types/classes.ts";
import { type Parameter, SignatureFlag } from "../../types/signatures.ts";
import { emptyElement, Kind, Trait } from "../../types/types.ts";
import { declarationOfTarget, isDescriptor } from "../definitions/attributes.ts";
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

/** A value such as `Queue()` or `{"a": []}`, whose type arguments nothing gives and no later statement can fill. */
function leavesArgumentsOpen(node: Expression, scope: Scope): boolean {
  const isOpen = (item: Expression) => isEmptyContainer(item, scope) || leavesArgumentsOpen(item, scope);
  switch (node.kind) {
    case Syntax.Call: {
      const cls = meaningOf(node.callee, scope);
      return (
        cls instanceof ClassInfo &&
        cls.typeParams.some(({ info }) => info.defaultType() === null && info.constraints().length === 0) &&
        (node.args.every(({ value }) => isLiteralConstant(value)) || takesNoTypeArguments(node.callee, scope)) &&
        isUnsolved(node, scope)
      );
    }
    case Syntax.List:
      return node.items.length > 0 && node.items.every(isOpen);
    case Syntax.Dict:
      return node.entries.length > 0 && node.entries.every(({ key, value }) => key !== null && isOpen(value));
    case Syntax.Comprehension:
      return (node.form === "list" || node.key !== null) && isEmptyContainer(node.element, scope);
    default:
      return false;
  }
}

/** No parameter of the constructor mentions a type variable, so the arguments can solve none. */
function takesNoTypeArguments(callee: Expression, scope: Scope): boolean {
  const made = asCallable(infer(new Context(scope).applySettings(), callee));
  const isPlain = ({ type }: Parameter) => (type.traits & (Trait.TypeVars | Trait.Unknown)) === 0;
  return made?.kind === Kind.Signature && !made.has(SignatureFlag.Gradual) && made.parameters.every(isPlain);
}

function isUnsolved(call: Expression, scope: Scope): boolean {
  const made = infer(new Context(scope).applySettings(), call);
  // A library's field gets its arguments from what knows the library.
  return made.kind === Kind.Instance && made.args.includes(emptyElement) && !isDescriptor(made);
}

export function checkEmptyContainers(view: ModuleView): void {
  if (view.cx.module.isStub) return;
  let everywhere: PlacedExpression[] | undefined;
  for (const { node, scope } of view.statements) {
    if (node.kind !== Syntax.Assign || node.targets.length > 1) continue;
    const mayBeFilled = isEmptyContainer(node.value, scope);
    if (!mayBeFilled && !leavesArgumentsOpen(node.value, scope)) continue;
    const declaration = view.cx.from(scope, () => declarationOfTarget(view.cx, node.targets[0]));
    if (declaration === null || hasTypeFromElsewhere(declaration)) continue;
    if (isInUnannotatedFunction(scope) && (mayBeFilled || node.value.kind !== Syntax.Call)) continue;
    const { name } = declaration;
    const end = scope.node?.end ?? Number.POSITIVE_INFINITY;
    // A function that is not checked may still fill it.
    everywhere ??= listExpressions(listStatements(view.cx.module.scope, new Set()));
    const isFilled =
      mayBeFilled &&
      everywhere.some((placed) => placed.node.start > node.end && placed.node.start < end && fills(placed, name.id));
    if (!isFilled) view.cx.report(name, Problems.containerNeedsAnnotation(name.id));
  }
}
