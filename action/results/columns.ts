import type { Region } from "../../checker/index.ts";
import { piecesOf } from "../baseline/code-text.ts";
import type { ForeignFinding, ForeignReport } from "./report.ts";

/** How many of a checker's columns one character takes. */
type Unit = (character: string) => number;

const UTF16: Unit = (character) => character.length;
const CODE_POINTS: Unit = () => 1;
const BYTES: Unit = (character) => Buffer.byteLength(character);
/** mypy 2.4 and 2.5 subtract a character's extra bytes from a count that never held them. */
const OVERCORRECTED: Unit = (character) => 2 - Buffer.byteLength(character);

/** mypy's output does not say which version wrote it, so the unit that lands on whole tokens is taken. */
const UNITS: Readonly<Record<ForeignReport["checker"], readonly Unit[]>> = {
  pyright: [UTF16],
  ty: [CODE_POINTS],
  pyrefly: [CODE_POINTS],
  mypy: [BYTES, OVERCORRECTED, CODE_POINTS],
};

/** The UTF-16 offsets in a line that a column can stand for, last first. */
function offsetsAt(line: string, column: number, unit: Unit): number[] {
  const offsets = column === 0 ? [0] : [];
  let [offset, count] = [0, 0];
  for (const character of line) {
    offset += character.length;
    count += unit(character);
    if (count === column) offsets.unshift(offset);
  }
  return offsets;
}

function tokensOf(line: string) {
  return piecesOf(line).filter(({ kind }) => kind !== "newline");
}

/** A finding's place in our terms. Without a column it is the whole line, and without an end, one token. */
export function regionOf(
  finding: ForeignFinding,
  checker: ForeignReport["checker"],
  lines: readonly string[] | null,
): Region {
  const { line, column } = finding;
  const text = lines?.[line - 1] ?? "";
  if (column === null) {
    const start = Math.max(0, text.search(/\S/));
    return { line, column: start + 1, endLine: line, endColumn: Math.max(start + 1, text.trimEnd().length) + 1 };
  }
  const endLine = finding.endColumn === null ? line : Math.max(line, finding.endLine ?? line);
  const endText = lines?.[endLine - 1] ?? "";
  const tokens = tokensOf(text);
  const readings = UNITS[checker].map((unit) => {
    const starts = offsetsAt(text, column, unit);
    const ends = finding.endColumn === null ? [] : offsetsAt(endText, finding.endColumn, unit);
    const first = tokens.findLast((token) => starts.includes(token.start));
    const last = tokensOf(endText).findLast((token) => ends.includes(token.end));
    const start = first?.start ?? starts[0] ?? column;
    const end = last?.end ?? ends[0] ?? finding.endColumn ?? first?.end ?? start + 1;
    return { start, end, fit: (first ? 2 : 0) + (last ? 1 : 0) };
  });
  const { start, end } = readings.reduce((best, reading) => (reading.fit > best.fit ? reading : best));
  return { line, column: start + 1, endLine, endColumn: (endLine === line ? Math.max(end, start + 1) : end) + 1 };
}
