import { declaredTypes } from "../../declarations/functions.ts";
import { Problems } from "../../findings/problems/index.ts";
import type { Context } from "../../program/context.ts";
import { isAssignable } from "../../relations/assign.ts";
import { Solver } from "../../relations/solver.ts";
import type { ParameterNode } from "../../syntax/tree/tree.ts";
import { ParameterKind } from "../../syntax/tree/tree.ts";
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
    cx.report(node.returns, Problems.guardLacksParameter());
    return;
  }
  if (cx.wants("unsound-type-guard") && !cx.module.isStub && parameter.parameterKind !== ParameterKind.VarPositional) {
    checkGuardSoundness(cx, info, parameter, returns);
  }
  const declared = parameters[node.parameters.indexOf(parameter)]?.type;
  if (!returns.isTypeIs || declared === undefined || isAssignable(returns.guarded, declared)) return;
  if (isAssignable(returns.guarded, declared, new Solver(collectTypeVars(declared)))) return;
  cx.report(node.returns, Problems.guardedTypeNotSubtype(returns.guarded, parameter.name.id, declared));
}
