/** What a `def` leaves out, or should. */

import { Problems } from "../../findings/problems/index.ts";
import type { Problem } from "../../findings/values/problem.ts";
import type { Context } from "../../program/context.ts";
import { forEachChild } from "../../syntax/tree/children.ts";
import { type Expression, ParameterKind, type ParameterNode, Syntax } from "../../syntax/tree/tree.ts";
import { FunctionFlag, type FunctionInfo } from "../../types/signatures.ts";
import type { ModuleView } from "./module-view.ts";

/** The parameters other than `self` or `cls`. */
export function ownParameters(info: FunctionInfo): readonly ParameterNode[] {
  const { parameters } = info.node;
  const isBound = info.owner !== null && (!info.has(FunctionFlag.Static) || info.name === "__new__");
  return isBound && parameters[0]?.parameterKind <= ParameterKind.Standard ? parameters.slice(1) : parameters;
}

function describeGaps(info: FunctionInfo, bare: readonly ParameterNode[]): Problem | null {
  const isInitializer = info.name === "__init__" || info.name === "__init_subclass__";
  const lacksReturn = info.node.returns === null && (!isInitializer || info.has(FunctionFlag.Unannotated));
  if (bare.length === 0 && !lacksReturn) return null;
  return Problems.annotationsMissing(info.name, { parameters: bare.map(({ name }) => name.id), lacksReturn });
}

export function checkMissingAnnotations({ cx, functions }: ModuleView): void {
  for (const info of functions) {
    if (info.has(FunctionFlag.NoTypeCheck)) continue;
    const bare = ownParameters(info).filter(({ annotation }) => annotation === null);
    const gaps = describeGaps(info, bare);
    if (gaps !== null) cx.report(info.node.name, gaps);
    for (const { name } of bare) {
      if (name.id !== "_") cx.report(name, Problems.parameterUnannotated(name.id));
    }
  }
}

function checkDefault(cx: Context, node: Expression): void {
  if (node.kind === Syntax.Call || node.kind === Syntax.List || node.kind === Syntax.Set || node.kind === Syntax.Dict)
    cx.report(node, Problems.callInDefault());
  else if (node.kind !== Syntax.Lambda) forEachChild(node, (child) => checkDefault(cx, child));
}

export function checkCallsInDefaults({ cx, functions }: ModuleView): void {
  if (cx.module.isStub) return;
  for (const { node } of functions) {
    for (const { defaultValue } of node.parameters) if (defaultValue !== null) checkDefault(cx, defaultValue);
  }
}

export function checkStubFallback({ cx }: ModuleView): void {
  const hook = cx.module.isStub ? cx.module.scope.symbols.get("__getattr__") : undefined;
  if (hook) cx.report(hook.declarations[0].name, Problems.incompleteStub());
}
