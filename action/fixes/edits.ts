import type { Finding, PlacedEdit } from "../../checker/index.ts";
import { editsOf, LineIndex } from "../../checker/index.ts";

interface Splice {
  readonly start: number;
  readonly end: number;
  readonly replacement: string;
}

function isSame(a: Splice, b: Splice): boolean {
  return a.start === b.start && a.end === b.end && a.replacement === b.replacement;
}

function clashes(a: Splice, b: Splice): boolean {
  return a.start < b.end && b.start < a.end && !isSame(a, b);
}

/** Applies each fix that overlaps no earlier one. An edit that several share, such as an import, is made once. */
export function applyFixes<Item extends Pick<Finding, "fix">>(
  text: string,
  items: readonly Item[],
): { text: string; applied: Item[] } {
  const lines = new LineIndex(text);
  const spliceOf = ({ region, replacement }: PlacedEdit): Splice => ({
    start: lines.lineStart(region.line) + region.column - 1,
    end: lines.lineStart(region.endLine) + region.endColumn - 1,
    replacement,
  });
  const splices: Splice[] = [];
  const applied: Item[] = [];
  for (const item of items) {
    const own = item.fix ? editsOf(item.fix).map(spliceOf) : [];
    if (own.length === 0 || own.some((splice) => splices.some((other) => clashes(splice, other)))) continue;
    splices.push(...own.filter((splice) => !splices.some((other) => isSame(splice, other))));
    applied.push(item);
  }
  let edited = "";
  let copied = 0;
  for (const { start, end, replacement } of splices.sort((a, b) => a.start - b.start || a.end - b.end)) {
    edited += text.slice(copied, start) + replacement;
    copied = end;
  }
  return { text: edited + text.slice(copied), applied };
}
