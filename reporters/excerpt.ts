import type { Finding } from "../checker/index.ts";
import { plainLine } from "./escape.ts";
import type { Verdict } from "./verdict.ts";

export interface Excerpt {
  readonly source: string;
  /** Spaces and carets that point into `source` when printed below it. */
  readonly carets: string;
}

/** Longer lines, as in generated tables, are cut to a window around the finding. */
const MAX_WIDTH = 160;
const LEAD = 60;

const WIDE =
  /[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\u303e\u3041-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\u{20000}-\u{3fffd}]/gu;
const ZERO_WIDTH = /[\p{Mn}\p{Cf}]/gu;

function printable(text: string): string {
  return plainLine(text.replaceAll("\t", "    "));
}

function widthOf(text: string): number {
  return [...printable(text).replace(ZERO_WIDTH, "").replace(WIDE, "  ")].length;
}

/** The first line of a finding's source. */
export function excerptOf(finding: Finding, verdict: Verdict): Excerpt | null {
  const inFile = verdict.linesOf(finding.path)?.[finding.line - 1];
  const { inCell } = finding;
  const line = (inFile && inCell ? inCell.text : inFile)?.trimEnd();
  const { column, endColumn } = inCell ?? finding;
  if (!line) return null;
  const start = Math.min(column - 1, line.length);
  const from = line.length > MAX_WIDTH ? Math.max(0, start - LEAD) : 0;
  const to = Math.min(line.length, from + MAX_WIDTH);
  const end = !inCell && finding.endLine > finding.line ? to : Math.min(endColumn - 1, to);
  const before = (from > 0 ? "…" : "") + line.slice(from, start);
  return {
    source: printable(before + line.slice(start, to) + (to < line.length ? "…" : "")),
    carets: " ".repeat(widthOf(before)) + "^".repeat(Math.max(1, widthOf(line.slice(start, end)))),
  };
}
