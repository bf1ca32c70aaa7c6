/** `def` and `class` statements, as the walk meets them. */

import { hasEmptyBody, onlyRaisesNotImplemented } from "../declarations/body-shapes.ts";
import { classOf } from "../declarations/class-headers.ts";
import { applyDecorator, applyDecorators } from "../declarations/decorators.ts";
import { type Declared, evaluateDeclared, functionInfo } from "../declarations/functions.ts";
import { declarationType, symbolType } from "../declarations/symbols.ts";
import { infer } from "../expressions/expressions.ts";
import { Problems } from "../findings/problems/index.ts";
import type { Context } from "../program/context.ts";
import { profile } from "../program/program.ts";
import { bindName } from "../program/references.ts";
import { checks, features } from "../program/wiring.ts";
import { isAssignable } from "../relations/assign.ts";
import { Solver } from "../relations/solver.ts";
import { isEllipsis } from "../syntax/tree/forms.ts";
import type { ClassNode, FunctionNode } from "../syntax/tree/tree.ts";
import { classValue } from "../types/nominal.ts";
import { FunctionFlag, type FunctionInfo } from "../types/signatures.ts";
import { collectTypeVars } from "../types/substitute.ts";
import { walkBlock } from "./statements.ts";

export function walkFunction(cx: Context, node: FunctionNode): void {
  const declaration = cx.scope.declarationAt(node.name);
  if (declaration === null) return;
  const info = functionInfo(node, cx.scope);
  if (cx.isChecking) {
    checkDefaults(cx, info, evaluateDeclared(cx, info));
    checks.functionDefined(cx, info, declaration);
  }
  // Inside a function, a decorator may be a local variable that only this walk knows the type of.
  const decorated = cx.isChecking && node.decorators.length > 0 ? applyDecorators(cx, declaration) : null;
  const isAlone = declaration.symbol.declarations.length === 1 && cx.body !== null;
  bindName(cx, node.name, decorated !== null && isAlone ? decorated : () => declarationType(declaration));
  if (cx.isChecking) cx.deferred?.set(node, { info, outer: cx, flow: cx.flow });
}

function isDeclarationOnly(info: FunctionInfo): boolean {
  const { node, scope } = info;
  return (
    scope.module.isStub ||
    info.has(FunctionFlag.Overload | FunctionFlag.Abstract) ||
    hasEmptyBody(node) ||
    onlyRaisesNotImplemented(info)
  );
}

function checkDefaults(cx: Context, info: FunctionInfo, declared: Declared): void {
  for (const [index, { defaultValue, name }] of info.node.parameters.entries()) {
    if (defaultValue === null || (isEllipsis(defaultValue) && isDeclarationOnly(info))) continue;
    const wanted = declared.parameters[index]?.type ?? null;
    const type = infer(cx, defaultValue, wanted);
    // A default is one of the values that the function's type variables may be solved from.
    if (
      wanted === null ||
      isAssignable(type, wanted) ||
      (profile.defaultsSolveVariables && isAssignable(type, wanted, new Solver(collectTypeVars(wanted))))
    )
      continue;
    cx.report(defaultValue, Problems.parameterDefaultMismatch(type, wanted, name.id));
  }
}

export function walkClass(cx: Context, node: ClassNode): void {
  const cls = classOf(node, cx.scope);
  if (cx.isChecking) {
    const scope = cx.scope.child(node);
    cx.from(scope.header, () => checks.classDefined(cx, cls));
    for (const decorator of node.decorators) applyDecorator(cx, decorator, classValue(cls));
    const { body, loop } = cx;
    cx.body = null;
    cx.within(scope, () => {
      walkBlock(cx, node.body.statements);
      features.checkClass(cx, cls);
      checks.classWalked(cx, cls);
    });
    cx.body = body;
    cx.loop = loop;
  }
  const symbol = cx.scope.lookUp(node.name.id);
  const isRedefinition =
    profile.variableType === "first-value" && symbol !== null && symbol.declarations[0].statement !== node;
  bindName(cx, node.name, isRedefinition ? () => symbolType(symbol) : classValue(cls));
}
