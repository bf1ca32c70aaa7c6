import type { Scope } from "../../binding/scopes.ts";
import { isForCheckersOnly } from "../../binding/static-conditions.ts";
import { hasEmptyBody } from "../../declarations/body-shapes.ts";
import type { Context } from "../../program/context.ts";
import { isAssignable } from "../../relations/assign.ts";
import { Syntax } from "../../syntax/tree/tree.ts";
import { ClassFlag } from "../../types/classes.ts";
import { quoted } from "../../types/print.ts";
import type { FunctionInfo } from "../../types/signatures.ts";
import { FunctionFlag } from "../../types/signatures.ts";
import { Kind } from "../../types/types.ts";
import { noneType } from "../../types/universe.ts";

export function checkImplicitReturn(cx: Context, info: FunctionInfo): void {
  const wanted = cx.body?.returnType ?? null;
  const { node } = info;
  if (wanted === null || node.returns === null || isAssignable(noneType(), wanted)) return;
  const last = node.body.statements.at(-1);
  const isElided = last?.kind === Syntax.ExpressionStatement && last.value.kind !== Syntax.String;
  if (!hasEmptyBody(node) || !(isElided || mayOmitReturn(info))) {
    const message =
      wanted.kind === Kind.Never
        ? "This function is declared never to return, but can reach its end"
        : `The function can end without returning ${quoted(wanted)}`;
    cx.report("return", node.returns, message);
  } else if (!mayOmitReturn(info) && cx.wants("empty-body") && !neverRuns(info.scope)) {
    cx.report("empty-body", node.name, `The body is empty, but the function must return ${quoted(wanted)}`);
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
