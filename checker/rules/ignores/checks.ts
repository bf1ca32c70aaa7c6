/** Findings about ignore comments themselves. */

import { isRuleName } from "../../findings/catalogue/index.ts";
import { Problems } from "../../findings/problems/index.ts";
import { createDiagnostic, type Diagnostic } from "../../findings/values/finding.ts";
import type { Problem, ProblemKind } from "../../findings/values/problem.ts";
import type { Profile } from "../../settings/profiles/profile.ts";
import type { FileSettings } from "../../settings/values/settings.ts";
import type { LineIndex } from "../../syntax/text/lines.ts";
import type { ParsedModule, Span } from "../../syntax/tree/tree.ts";
import { removeIgnore } from "../repairs/ignores.ts";
import { type IgnoreComment, namesKind } from "./comments.ts";

export interface IgnoreContext {
  readonly parsed: ParsedModule;
  readonly lines: LineIndex;
  readonly profile: Profile;
  readonly levels: FileSettings["levels"];
  /** Code that was not checked. */
  readonly skipped: readonly Span[];
  readonly plain: readonly Span[];
}

/** Faults that every checker finds alike in a plain statement. */
const COMMON_CODES = new Set([
  "arg-type",
  "assignment",
  "attr-defined",
  "call-arg",
  "import",
  "import-not-found",
  "import-untyped",
  "index",
  "name-defined",
  "no-any-return",
  "no-untyped-call",
  "operator",
  "return-value",
  "union-attr",
  "reportArgumentType",
  "reportAssignmentType",
  "reportAttributeAccessIssue",
  "reportCallIssue",
  "reportMissingImports",
  "reportOptionalMemberAccess",
  "reportReturnType",
  "reportUndefinedVariable",
]);

/** Whether the line is all of a plain statement, and the comment cannot be about whether that is reached. */
function isBeyondFault({ plain, lines, levels }: IgnoreContext, { codes, start }: IgnoreComment): boolean {
  const { line } = lines.position(start);
  const isCommon = codes === null ? levels.unreachable === "off" : codes.every((code) => COMMON_CODES.has(code));
  return isCommon && plain.some((span) => lines.position(span.start).line === line && span.end <= start);
}

/** Whether the settings in force are those of the checker for which a comment was written. */
function belongsToDialect({ tool, codes }: IgnoreComment, profile: Profile): boolean {
  return tool === profile.ignoreComment || (tool === "type" && (codes === null || profile.ignoreComment === "pyright"));
}

/**
 * Another checker may find a fault where we find none, so a comment written for one is unused only on a line that
 * nothing could fault.
 */
function findUnused(
  context: IgnoreContext,
  comment: IgnoreComment,
  silenced: readonly ProblemKind[],
): Diagnostic | null {
  const { line } = context.lines.position(comment.start);
  const lineStart = context.lines.lineStart(line);
  if (comment.isFileLevel || context.skipped.some(({ start, end }) => start <= comment.start && end > lineStart))
    return null;
  const isOurs = comment.tool === "narrowgate";
  if (!isOurs && !(belongsToDialect(comment, context.profile) && isBeyondFault(context, comment))) return null;
  if (comment.codes?.includes("unused-ignore")) return null;
  const removable = (problem: Problem, codes: readonly string[]): Diagnostic => ({
    ...createDiagnostic(comment, problem),
    repair: removeIgnore(context.parsed.text, comment, codes),
  });
  if (!isOurs || !comment.codes?.length) {
    return silenced.length === 0 ? removable(Problems.ignoreSilencesNothing(comment.tool), comment.codes ?? []) : null;
  }
  const unused = comment.codes.filter(
    (code) =>
      isRuleName(code) && context.levels[code] !== "off" && !silenced.some((kind) => namesKind(comment, code, kind)),
  );
  return unused.length > 0 ? removable(Problems.ignoredRulesAbsent(unused), unused) : null;
}

/** `silenced` holds the kinds of the findings that the comment silenced. */
export function checkIgnoreComment(
  context: IgnoreContext,
  comment: IgnoreComment,
  silenced: readonly ProblemKind[],
): Diagnostic[] {
  if (comment.isInProse) return [];
  const diagnostics: Diagnostic[] = [];
  const report = (problem: Problem) => diagnostics.push(createDiagnostic(comment, problem));
  if (comment.tool === "narrowgate") {
    for (const code of comment.codes ?? []) {
      if (!isRuleName(code)) report(Problems.unknownRuleIgnored(code));
    }
  }
  const unused = context.levels["unused-ignore"] === "off" ? null : findUnused(context, comment, silenced);
  if (unused) diagnostics.push(unused);
  else if (
    comment.codes === null &&
    !comment.isFileLevel &&
    !(comment.tool === "pyright" && context.profile.ignoreComment === "type")
  ) {
    report(Problems.ignoreWithoutCode(comment.tool));
  }
  return diagnostics;
}
