import type { Diagnostic } from "../../findings/values/finding.ts";
import type { ProblemKind } from "../../findings/values/problem.ts";
import type { Span } from "../../syntax/tree/tree.ts";
import { checkIgnoreComment, type IgnoreContext } from "./checks.ts";
import { findIgnoreComments, type IgnoreComment, silences } from "./comments.ts";
import { mypyPlaces } from "./reach.ts";

/**
 * Drops the diagnostics that ignore comments silence, and adds those about the comments.
 * A comment on any line of a diagnostic's span silences it.
 */
export function applyIgnoreComments(
  context: IgnoreContext,
  diagnostics: readonly Diagnostic[],
  honoursTypeIgnore: boolean,
): readonly Diagnostic[] {
  const { parsed, lines, profile } = context;
  const comments = findIgnoreComments(parsed).filter(({ tool }) => honoursTypeIgnore || tool !== "type");
  if (comments.length === 0) return diagnostics;
  const lineOf = (offset: number) => lines.position(offset).line;
  const uses = comments.map((comment) => ({ comment, line: lineOf(comment.start), silenced: [] as ProblemKind[] }));
  const usesOn = ({ start, end }: Span) => {
    const [first, last] = [lineOf(start), lineOf(Math.max(start, end - 1))];
    return uses.filter(({ comment, line }) => comment.isFileLevel || (first <= line && line <= last));
  };

  const kept = diagnostics.filter((diagnostic) => {
    const applies = ({ comment }: { comment: IgnoreComment }) => silences(comment, diagnostic.problem.kind, profile);
    let silencing = usesOn(diagnostic).filter(applies);
    if (silencing.length === 0 && profile.places === "mypy")
      silencing = mypyPlaces(parsed, diagnostic).flatMap(usesOn).filter(applies);
    // pyright's finding about dead code spans all of it.
    if (silencing.length === 0 && profile.places === "pyright" && diagnostic.rule === "unreachable")
      silencing = context.skipped
        .filter(({ start }) => start === diagnostic.start)
        .flatMap(usesOn)
        .filter(applies);
    for (const use of silencing) use.silenced.push(diagnostic.problem.kind);
    return silencing.length === 0;
  });
  if (comments.some(({ isFileLevel }) => isFileLevel)) return kept;
  return [...kept, ...uses.flatMap(({ comment, silenced }) => checkIgnoreComment(context, comment, silenced))];
}
