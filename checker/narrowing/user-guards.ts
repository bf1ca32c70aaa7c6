/** `TypeGuard` and `TypeIs`: what a call narrows, and what a definition must have. */
import type { Context } from "../inference/context.ts";
import { declaredTypes } from "../inference/functions.ts";
import { isAssignable } from "../relations/assign.ts";
import { Solver } from "../relations/solver.ts";
import { type CallNode, type Expression, ParameterKind, type ParameterNode } from "../syntax/tree.ts";
import { printTypes } from "../types/print.ts";
import { FunctionFlag, type FunctionInfo, isCallable, signaturesOf } from "../types/signatures.ts";
import { collectTypeVars } from "../types/substitute.ts";
import { type Guard, Kind, type Type } from "../types/types.ts";
import { membersOf } from "../types/unions.ts";
import { familyOf } from "./equality.ts";
import { checkGuardSoundness } from "./guard-soundness.ts";
import { narrowToInstances } from "./instances.ts";
import { referenceOf } from "./references.ts";
import { operandType, type Split } from "./split.ts";

function narrowByTypeIs(type: Type, guarded: Type, holds: boolean): Type {
  // `TypeIs[float]` speaks of an `int` too, as any annotation does.
  const promoted = membersOf(type).filter((member) => familyOf(member) === "number" && isAssignable(member, guarded));
  const sought = [...membersOf(guarded), ...promoted].map((member) => ({ type: member, isCertain: true }));
  return narrowToInstances(type, sought, holds);
}

export function narrowByUserGuard(split: Split, call: CallNode, { guarded, isTypeIs }: Guard): void {
  const node = guardedArgument(split.cx, call);
  if (node === null) return;
  if (isTypeIs) {
    split.filter(node, (type, holds) => narrowByTypeIs(type, guarded, holds));
    return;
  }
  const [whenTrue] = split.sides;
  const reference = referenceOf(split.cx, node, true);
  const type = whenTrue.typeOf(node);
  if (reference === undefined || type.kind === Kind.Never) return;
  if (isAssignable(guarded, type)) whenTrue.narrow(node, type, guarded);
  else whenTrue.replace(reference, guarded);
}

export function guardedArgument(cx: Context, call: CallNode): Expression | null {
  const callee = operandType(cx, call.callee);
  const signature = isCallable(callee) ? signaturesOf(callee)[0] : null;
  const method = signature?.definition?.owner ? signature.definition : null;
  const isUnbound =
    method !== null &&
    !method.has(FunctionFlag.Static) &&
    signature?.parameters[0]?.name === method.node.parameters[0]?.name.id;
  const index = isUnbound ? 1 : 0;
  const argument = call.args[index];
  if (argument === undefined || argument.stars !== 0) return null;
  if (argument.name === null || signature === null) return argument.value;
  return call.args.find(({ name }) => name?.id === signature.parameters[index]?.name)?.value ?? null;
}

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
