/** The code cells in a notebook's JSON, with the place of each in the file. */
import type { Node, ParseError } from "jsonc-parser";

export interface Cell {
  /** Counted from 1, over cells of every kind. */
  readonly number: number;
  readonly source: string;
  /** The JSON strings that make up the source, by the offsets of their opening quotes. */
  readonly pieces: readonly { readonly offset: number; readonly length: number }[];
}

export class DamagedNotebook extends Error {
  constructor(
    readonly offset: number,
    cause: string,
  ) {
    super(`The notebook is damaged: ${cause}`);
  }
}

/** Old versions of the format have the last two. */
const CELL_TYPES = ["code", "markdown", "raw", "heading", "html"];

/** Python's `json` writes these for numbers that JSON lacks, and Jupyter reads them. */
const ODD_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|(NaN|-?Infinity)/g;

function parseJson(text: string): Node | undefined {
  const { parseTree, printParseErrorCode }: typeof import("jsonc-parser") = require("jsonc-parser");
  const errors: ParseError[] = [];
  const plain = /NaN|Infinity/.test(text)
    ? text.replace(ODD_NUMBER, (token, number) => (number ? "0".padEnd(token.length) : token))
    : text;
  const tree = parseTree(plain, errors, { disallowComments: true });
  if (errors.length === 0) return tree;
  const conflict = text.search(/^<{7} /m);
  if (conflict >= 0) throw new DamagedNotebook(conflict, "it holds a merge conflict");
  const cause = printParseErrorCode(errors[0].error).replace(/\B[A-Z]/g, " $&");
  throw new DamagedNotebook(errors[0].offset, `it is not valid JSON (${cause.toLowerCase()})`);
}

function member(node: Node | undefined, ...path: string[]): Node | undefined {
  const step = (object: Node | undefined, key: string) =>
    object?.type === "object"
      ? object.children?.findLast((pair) => pair.children?.[0].value === key)?.children?.[1]
      : undefined;
  return path.reduce(step, node);
}

function isPython(language: Node | undefined): boolean {
  return typeof language?.value !== "string" || /^$|python/i.test(language.value);
}

function cellsOf(holder: Node | undefined): Node[] {
  const cells = member(holder, "cells");
  if (cells?.type !== "array") throw new DamagedNotebook(holder?.offset ?? 0, 'it has no list of "cells"');
  return cells.children ?? [];
}

function readCell(node: Node, index: number): Cell[] {
  const kind = member(node, "cell_type");
  if (!kind || !CELL_TYPES.includes(kind.value)) {
    throw new DamagedNotebook((kind ?? node).offset, 'the "cell_type" of a cell is not "code", "markdown" or "raw"');
  }
  if (kind.value !== "code" || !isPython(member(node, "metadata", "vscode", "languageId"))) return [];
  const source = member(node, "source") ?? member(node, "input");
  const strings = source?.type === "array" ? (source.children ?? []) : source && [source];
  if (!strings?.every(({ type }) => type === "string")) {
    throw new DamagedNotebook((source ?? node).offset, 'the "source" of a code cell is not text');
  }
  const pieces = strings.map(({ offset, value }) => ({ offset, length: value.length }));
  return [{ number: index + 1, source: strings.map(({ value }) => value).join(""), pieces }];
}

/** There are none in a notebook of another language, in a new empty file, or in a pointer of Git LFS. */
export function readCodeCells(text: string): Cell[] {
  if (/^\s*$|^version https:\/\/git-lfs\./.test(text)) return [];
  const notebook = parseJson(text);
  const metadata = member(notebook, "metadata");
  if (!isPython(member(metadata, "kernelspec", "language") ?? member(metadata, "language_info", "name"))) return [];
  // Up to version 3 of the format, cells lie in worksheets.
  const sheets = member(notebook, "worksheets")?.children ?? [notebook];
  return sheets.flatMap(cellsOf).flatMap(readCell);
}

/** Where the character at an offset in a cell's source is written in the file. */
export function offsetInFile(text: string, { pieces }: Cell, offset: number): number {
  let rest = offset;
  let index = 0;
  while (index < pieces.length - 1 && rest >= pieces[index].length) rest -= pieces[index++].length;
  let place = pieces[index].offset + 1;
  for (rest = Math.min(rest, pieces[index].length); rest > 0; rest--) {
    if (text[place] !== "\\") place++;
    else place += text[place + 1] === "u" ? "\\u0000".length : "\\n".length;
  }
  return place;
}
