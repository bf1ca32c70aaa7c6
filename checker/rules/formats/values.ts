/** What the ways of formatting have in common. */

import { Problems } from "../../findings/problems/index.ts";
import type { Context } from "../../program/context.ts";
import { profile } from "../../program/program.ts";
import type { Expression } from "../../syntax/tree/tree.ts";
import { Known } from "../../types/known.ts";
import { isKnownInstance, nominal } from "../../types/nominal.ts";
import { FunctionFlag } from "../../types/signatures.ts";
import type { Type } from "../../types/types.ts";
import { someMember } from "../../types/unions.ts";
import type { ModuleView } from "../optional/module-view.ts";

export type TypedCode = Pick<ModuleView, "cx" | "typeOf">;

export function checkNotBytes(view: TypedCode, node: Expression, known: Type | null = null): void {
  const type = view.cx.wants("str-bytes-safe") ? (known ?? view.typeOf(node)) : null;
  if (type !== null && someMember(type, (member) => isKnownInstance(nominal(member) ?? member, Known.Bytes)))
    view.cx.report(node, Problems.bytesFormatted());
}

export function isWanted(cx: Context): boolean {
  return cx.wants("str-format") || cx.wants("str-bytes-safe");
}

/** In a function without annotations, a value's type is a guess. */
export function trustsTypes(cx: Context): boolean {
  return profile.checksUnannotatedConversions || !cx.body?.info.has(FunctionFlag.Unannotated);
}
