/** `TypeGuard` and `TypeIs`: what a call narrows, and what a definition must have. */
import type { Context } from "../../program/context.ts";
import { ensureReference } from "../../program/references.ts";
import { isAssignable } from "../../relations/assign.ts";
import type { CallNode, Expression } from "../../syntax/tree/tree.ts";
import { upperBound } from "../../types/nominal.ts";
import { FunctionFlag, isCallable, signaturesOf } from "../../types/signatures.ts";
import { type Guard, Kind, type Type } from "../../types/types.ts";
import { membersOf } from "../../types/unions.ts";
import { familyOf } from "../filters/equality.ts";
import { narrowToInstances } from "../filters/instances.ts";
import { operandType, type Split } from "../flow/split.ts";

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
  const reference = ensureReference(split.cx, node);
  const type = whenTrue.typeOf(node);
  if (reference === undefined || type.kind === Kind.Never) return;
  if (type.kind === Kind.TypeVar && guarded.kind === Kind.Instance && isAssignable(guarded, upperBound(type)))
    whenTrue.narrow(node, type, type.withBound(guarded));
  else if (isAssignable(guarded, type)) whenTrue.narrow(node, type, guarded);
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
