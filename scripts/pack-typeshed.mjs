// Packs typeshed into the one file that checker/modules/typeshed.ts reads.
// Nothing is compressed: git and npm do that anyway, a run has nothing to inflate, and zlib's output differs by machine.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const HEADER_LENGTH = 32;
const STRING = String.raw`"""(?:\\[^]|[^\\])*?"""|'''(?:\\[^]|[^\\])*?'''|"(?:\\[^]|[^\\"\n])*"|'(?:\\[^]|[^\\'\n])*'`;
const PIECE = new RegExp(String.raw`${STRING}|#.*|[()[\]{}\n]|[^"'#()[\]{}\n]+`, "g");
const LONE_STRING = new RegExp(`^ *[rRuU]?(?:${STRING})$`);

/** Without comments, blank lines, or line breaks inside brackets. */
function logicalLines(text) {
  const lines = [];
  let line = "";
  let depth = 0;
  for (const piece of `${text.replaceAll("\r\n", "\n")}\n`.match(PIECE)) {
    if (piece === "\n" && depth === 0 && !line.endsWith("\\")) {
      if (line.trim()) lines.push(line.trimEnd());
      line = "";
    } else if (piece === "\n") line = `${line.replace(/\\$/, "").trimEnd()} `;
    else if (piece[0] !== "#") {
      if ("([{".includes(piece)) depth++;
      else if (")]}".includes(piece)) depth--;
      line += line.endsWith(" ") ? piece.trimStart() : piece;
    }
  }
  return lines;
}

const indentOf = (line) => line.length - line.trimStart().length;

/** A stub without what the checker never reads. A block that held only a docstring gets `...`. */
export function stripStub(text) {
  const lines = logicalLines(text);
  const kept = [];
  for (const [index, line] of lines.entries()) {
    if (!LONE_STRING.test(line)) kept.push(line);
    else if (kept.at(-1)?.endsWith(":") && indentOf(lines[index + 1] ?? "") < indentOf(line))
      kept.push(`${kept.pop()} ...`);
  }
  return kept.map((line) => `${line}\n`).join("");
}

export function packTypeshed(typeshedFolder) {
  const chunks = [];
  let size = HEADER_LENGTH;
  const append = (text) => {
    const bytes = Buffer.from(text);
    chunks.push(bytes);
    size += bytes.length;
    return [size - bytes.length, bytes.length];
  };
  const appendFolder = (folder) => {
    const listing = {};
    for (const entry of readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) listing[`${entry.name}/`] = appendFolder(path);
      else if (entry.name.endsWith(".pyi")) listing[entry.name] = append(stripStub(readFileSync(path, "utf8")));
      else if (entry.name === "VERSIONS") listing[entry.name] = append(readFileSync(path, "utf8"));
    }
    return append(`${JSON.stringify(listing)}\n`);
  };
  // The null byte makes git treat the pack as binary, and so leave its line breaks, and its offsets, alone on Windows.
  append("\0");
  const header = JSON.stringify(appendFolder(typeshedFolder)).padEnd(HEADER_LENGTH);
  return Buffer.concat([Buffer.from(header), ...chunks]);
}
