/**
 * A Jupyter notebook is checked as one module: its *code*, which is its code cells in order, as Python. Checks and
 * comparisons know only the code, so outputs never bear on them. `Notebook` leads from the code back to the file.
 */

import { isNotebookFile } from "../../files/paths.ts";
import { type DecodedSource, decodeSource } from "../text/decode.ts";
import { complaintOf } from "../text/limits.ts";
import { LineIndex, type Region } from "../text/lines.ts";
import { type Cell, DamagedNotebook, offsetInFile, readCodeCells } from "./cells.ts";
import { translateCell } from "./magics.ts";

export interface Source extends DecodedSource {
  readonly notebook?: Notebook;
}

/** A line of the code. */
interface CodeLine {
  readonly cell: Cell;
  readonly cellLine: number;
  /** As the cell has it, without the cell's own indentation. */
  readonly written: string;
  /** The offset of `written` in the cell's source. */
  readonly start: number;
  readonly python: string;
  readonly definesUnknownNames: boolean;
}

function linesOfCell(cell: Cell): CodeLine[] {
  if (cell.source.trim() === "") return [];
  const index = new LineIndex(cell.source);
  const whole = Array.from({ length: index.lineCount }, (_, line) => index.lineText(line + 1));
  // IPython takes the first line's indentation off every line.
  const indent = /^[ \t]*/.exec(whole.find((line) => line.trim() !== "") ?? "")?.[0] ?? "";
  const written = whole.map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line));
  const { lines, definesUnknownNames } = translateCell(written);
  return lines.map((python, line) => {
    const start = index.lineStart(line + 1) + whole[line].length - written[line].length;
    return { cell, cellLine: line + 1, written: written[line], start, python, definesUnknownNames };
  });
}

export class Notebook {
  readonly code: string;
  readonly damage: DamagedNotebook | null = null;
  private readonly lines: readonly CodeLine[] = [];
  private fileLines: LineIndex | undefined;

  constructor(readonly fileText: string) {
    try {
      this.lines = readCodeCells(fileText).flatMap(linesOfCell);
    } catch (error) {
      if (!(error instanceof DamagedNotebook)) throw error;
      this.damage = error;
    }
    this.code = this.lines.map(({ python }) => `${python}\n`).join("");
  }

  /** The number of the cell that holds a line of the code. */
  cellAt(line: number): number | undefined {
    return this.lines[line - 1]?.cell.number;
  }

  /** Whether a magic in that line's cell, or an earlier one, may have defined any name. */
  hasUnknownNamesAt(line: number): boolean {
    return this.lines.slice(0, line).some(({ definesUnknownNames }) => definesUnknownNames);
  }

  /** Where a position in the code is written in the file. */
  positionInFile(line: number, column: number): { line: number; column: number } {
    this.fileLines ??= new LineIndex(this.fileText);
    const found = this.lines[line - 1] ?? this.lines.at(-1);
    if (!found) return this.fileLines.position(this.damage?.offset ?? 0);
    const inLine = line > this.lines.length ? found.written.length : Math.min(column - 1, found.written.length);
    return this.fileLines.position(offsetInFile(this.fileText, found.cell, found.start + inLine));
  }

  /** Null where the notebook has no code. */
  placeInCell({ line, column, endLine, endColumn }: Region): CellPlace | null {
    const found = this.lines[line - 1] ?? this.lines.at(-1);
    if (!found) return null;
    const { cell, cellLine, written } = found;
    const end = endLine > line ? written.length + 1 : endColumn;
    return { cell: cell.number, line: cellLine, column, endColumn: end, text: written };
  }
}

/** The Python in a file of any kind that we check. */
export function decodeFile(path: string, bytes: Uint8Array): Source {
  if (!isNotebookFile(path)) return decodeSource(bytes);
  const notebook = new Notebook(new TextDecoder().decode(bytes));
  const problem = notebook.damage && { offset: 0, ...complaintOf(notebook.damage.message) };
  return { text: notebook.code, problem, notebook };
}

/** Where a finding begins in a notebook's cell. Cells of every kind are counted, from 1. */
export interface CellPlace {
  readonly cell: number;
  readonly line: number;
  readonly column: number;
  readonly endColumn: number;
  /** That line of the cell. */
  readonly text: string;
}
