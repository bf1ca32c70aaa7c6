import type { Scope } from "../../binding/scopes.ts";
import { isForCheckersOnly } from "../../binding/static-conditions.ts";
import { hasEmptyBody } from "../../declarations/body-shapes.ts";
import { Problems } from "../../findings/problems/index.ts";
import type { Context } from "../../program/context.ts";
import { profile } from "../../program/program.ts";
import { isAssignable } from "../../relations/assign.ts";
import { mayReturnNothing } from "../../statements/returns.ts";
import { Syntax } from "../../syntax/tree/tree.ts";
import { ClassFlag } from "../../types/classes.ts";
import type { FunctionInfo } from "../../types/signatures.ts";
import { FunctionFlag } from "../../types/signatures.ts";
import { Kind } from "../../types/types.ts";
import { noneType } from "../../types/universe.ts";

export function checkImplicitReturn(cx: Context, info: FunctionInfo): void {
  const wanted = cx.body?.returnType ?? null;
  const { node } = info;
  if (wanted === null || node.returns === null || mayReturnNothing(wanted)) return;
  // A placeholder gives None without saying so.
  if (hasEmptyBody(node) && isAssignable(noneType(), wanted)) return;
  const last = node.body.statements.at(-1);
  const isElided =
    profile.passIsPlaceholder || (last?.kind === Syntax.ExpressionStatement && last.value.kind !== Syntax.String);
  if (!hasEmptyBody(node) || !(isElided || mayOmitReturn(info))) {
    cx.report(
      node.returns,
      wanted.kind === Kind.Never ? Problems.noReturnCanEnd() : Problems.endsWithoutReturn(wanted),
    );
  } else if (!mayOmitReturn(info) && cx.wants("empty-body") && !neverRuns(info.scope)) {
    cx.report(node.name, Problems.emptyBody(wanted));
  }
}

/** The definition, or one around it, stands under `if TYPE_CHECKING`. */
function neverRuns({ node, outer }: Scope): boolean {
  if (node === null || outer === null) return false;
  const declaration = "name" in node ? outer.declarationAt(node.name) : null;
  return (declaration !== null && isForCheckersOnly(declaration)) || neverRuns(outer);
}

function mayOmitReturn(info: FunctionInfo): boolean {
  return info.has(FunctionFlag.Abstract | FunctionFlag.Overload) || (info.owner?.has(ClassFlag.Protocol) ?? false);
}
