import type { Context } from "../inference/context.ts";
import type { AnnotatedAssignNode, AssignNode, Expression } from "../syntax/tree.ts";
import type { Type } from "../types/types.ts";

/** The targets have just been unpacked from a union; each row holds their types for one of its members. */
export function relateUnpacked(
  _cx: Context,
  _targets: readonly Expression[],
  _rows: readonly (readonly Type[])[],
): void {}

/** The statement has just been walked. */
export function noteAssignment(_cx: Context, _node: AssignNode | AnnotatedAssignNode): void {}
