import { forEachCapture } from "../binding/targets.ts";
import { assignName } from "../inference/assignments.ts";
import type { Context } from "../inference/context.ts";
import { infer } from "../inference/expressions.ts";
import { walkBlock } from "../inference/statements.ts";
import type { MatchNode } from "../syntax/tree.ts";
import { unknownType } from "../types/types.ts";
import { mergeFlows } from "./merge.ts";

export function walkMatch(cx: Context, node: MatchNode): void {
  infer(cx, node.subject);
  const entry = cx.flow;
  const ends = node.cases.map(({ pattern, body }) => {
    cx.flow = entry;
    forEachCapture(pattern, (name) => assignName(cx, name, unknownType, null));
    walkBlock(cx, body);
    return cx.flow;
  });
  cx.flow = mergeFlows(cx, ends);
}
