import type { Repair } from "../../findings/values/finding.ts";
import type { Span } from "../../syntax/tree/tree.ts";
import type { IgnoreComment } from "../ignores/comments.ts";
import { restOfLine, startOfLine } from "./imports.ts";

function removeCodes(text: string, comment: IgnoreComment, unused: readonly string[]): Repair {
  const kept = (comment.codes ?? []).filter((code) => !unused.includes(code));
  const replacement = `[${kept.join(", ")}]`;
  const start = text.indexOf("[", comment.start);
  return { start, end: comment.end, replacement, suggestion: `ignore${replacement}`, isSafe: true };
}

/** A further comment on the line stays. Words that only explain the ignore comment go with it. */
function removeComment(text: string, comment: IgnoreComment): Span {
  const rest = restOfLine(text, comment.end);
  const next = rest.indexOf("#");
  if (next !== -1) return { start: comment.start, end: comment.end + next };
  const lineStart = startOfLine(text, comment.start);
  const before = text.slice(lineStart, comment.start).trimEnd();
  if (before === "") return { start: lineStart, end: comment.end + rest.length };
  return { start: lineStart + before.length, end: comment.end + rest.replace(/[\r\n]+$/, "").length };
}

/** `unused` holds the codes that silence nothing. */
export function removeIgnore(text: string, comment: IgnoreComment, unused: readonly string[]): Repair {
  if (comment.codes?.some((code) => !unused.includes(code))) return removeCodes(text, comment, unused);
  return { ...removeComment(text, comment), replacement: "", suggestion: "remove the comment", isSafe: true };
}
