import { readDirectives } from "../../settings/projects/directives.ts";
import { type Adjustment, weakenedSwitches } from "../../settings/values/policy.ts";
import { completeParse, parseModule } from "../../syntax/parser/parser.ts";
import { LineIndex } from "../../syntax/text/lines.ts";
import type { Span } from "../../syntax/tree/tree.ts";
import { findIgnoreComments } from "./comments.ts";

export interface SuppressionComment {
  readonly line: number;
  readonly text: string;
  readonly isFileLevel: boolean;
}

function lowersSomething({ levels, switches }: Adjustment): boolean {
  return (
    Object.values(levels ?? {}).some((level) => level && level !== "error") ||
    weakenedSwitches(switches ?? {}).length > 0
  );
}

/** A text's ignore comments, and its file-level comments that can turn something down, in order. */
export function findSuppressionComments(text: string): SuppressionComment[] {
  if (!/#[ \t]*(?:type:[ \t]*ignore|pyright:|mypy:|narrowgate:)/.test(text)) return [];
  const parsed = parseModule(text);
  completeParse(parsed);
  const lines = LineIndex.of(text);
  const describe = ({ start, end }: Span, { isFileLevel }: { isFileLevel: boolean }) => ({
    line: lines.position(start).line,
    text: text.slice(start, end).trim(),
    isFileLevel,
  });
  const directives = readDirectives(text).filter(
    ({ mode, adjustment }) => (mode && lowersSomething(mode)) || lowersSomething(adjustment),
  );
  return [
    ...findIgnoreComments(parsed).map((comment) => describe(comment, { isFileLevel: comment.isFileLevel })),
    ...directives.map((directive) => describe(directive, { isFileLevel: true })),
  ].sort((a, b) => a.line - b.line);
}
