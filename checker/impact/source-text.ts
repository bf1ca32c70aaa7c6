/** Reads Python as text, which is much cheaper than parsing it. Every answer errs towards seeing too much. */

export const IDENTIFIER = String.raw`[A-Za-z_\u0080-\uffff][\w\u0080-\uffff]*`;

const TRIPLE_QUOTED = String.raw`"""[^"\\]*(?:(?:\\[^]|"(?!""))[^"\\]*)*"""|'''[^'\\]*(?:(?:\\[^]|'(?!''))[^'\\]*)*'''`;
const QUOTED = String.raw`"[^"\\\n]*(?:\\[^][^"\\\n]*)*"|'[^'\\\n]*(?:\\[^][^'\\\n]*)*'`;
/** A string or comment, for use in a regular expression. A string's prefix is not part of it. */
export const STRING = `${TRIPLE_QUOTED}|${QUOTED}`;

const STRING_OR_COMMENT = new RegExp(`${STRING}|#.*`, "g");
const TYPE_COMMENT = /^#\s*type:(?!\s*ignore\b)/;

function isDocstring(text: string, start: number, literal: string): boolean {
  if (literal.length < 6 || literal[1] !== literal[0]) return false;
  const lineStart = text.lastIndexOf("\n", start) + 1;
  if (start - lineStart > 200 || !/^[ \t]*r?$/.test(text.slice(lineStart, start))) return false;
  return (
    lineStart === 0 ||
    text
      .slice(Math.max(0, lineStart - 80), lineStart)
      .trimEnd()
      .endsWith(":")
  );
}

/** Code without what cannot change a type: comments, docstrings and blank lines. Indentation stays. */
export function essence(source: string): string {
  const text = source.includes("\r") ? source.replace(/\r\n?/g, "\n") : source;
  let afterString = -1;
  return text
    .replace(STRING_OR_COMMENT, (piece: string, start: number) => {
      if (piece[0] !== "#") {
        afterString = start + piece.length;
        return isDocstring(text, start, piece) ? "" : piece;
      }
      // In f"{row["#"]}" the mark follows what only looks like a whole string.
      return start === afterString || TYPE_COMMENT.test(piece) ? piece : "";
    })
    .replaceAll("\\\n", " ")
    .replace(/(?<!\s)\s*\n/g, "\n")
    .trim();
}

/** Python treats identifiers that look alike as one. */
export function normalizeNames(text: string): string {
  return /[\u0080-\uffff]/.test(text) ? text.normalize("NFKC") : text;
}
