import { declaredTypes } from "../../declarations/functions.ts";
import type { Context } from "../../program/context.ts";
import { isAssignable } from "../../relations/assign.ts";
import { Solver } from "../../relations/solver.ts";
import type { ParameterNode } from "../../syntax/tree/tree.ts";
import { ParameterKind } from "../../syntax/tree/tree.ts";
import { printTypes } from "../../types/print.ts";
import type { FunctionInfo } from "../../types/signatures.ts";
import { FunctionFlag } from "../../types/signatures.ts";
import { collectTypeVars } from "../../types/substitute.ts";
import { Kind } from "../../types/types.ts";
import { checkGuardSoundness } from "./guard-soundness.ts";

/** The parameter that a guard narrows. */
export function guardedParameter({ node, owner, flags }: FunctionInfo): ParameterNode | null {
  const parameter = node.parameters[owner !== null && (flags & FunctionFlag.Static) === 0 ? 1 : 0];
  return parameter !== undefined && parameter.parameterKind <= ParameterKind.VarPositional ? parameter : null;
}

export function checkGuardDefinition(cx: Context, info: FunctionInfo): void {
  const { node } = info;
  const { returns, parameters } = declaredTypes(info);
  if (returns?.kind !== Kind.Guard || node.returns === null) return;
  const parameter = guardedParameter(info);
  if (parameter === null) {
    cx.report("invalid-type-guard", node.returns, "A type guard needs a positional parameter to narrow");
    return;
  }
  if (cx.wants("unsound-type-guard") && !cx.module.isStub && parameter.parameterKind !== ParameterKind.VarPositional) {
    checkGuardSoundness(cx, info, parameter, returns);
  }
  const declared = parameters[node.parameters.indexOf(parameter)]?.type;
  if (!returns.isTypeIs || declared === undefined || isAssignable(returns.guarded, declared)) return;
  if (isAssignable(returns.guarded, declared, new Solver(collectTypeVars(declared)))) return;
  const [narrowed, wanted] = printTypes(returns.guarded, declared);
  const message = `"${narrowed}" is not assignable to parameter "${parameter.name.id}", which is "${wanted}"`;
  cx.report("narrowed-type-not-subtype", node.returns, message);
}
