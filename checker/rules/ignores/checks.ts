/** Findings about ignore comments themselves. */

import { isRuleName } from "../../findings/catalogue/index.ts";
import { Problems } from "../../findings/problems/index.ts";
import { createDiagnostic, type Diagnostic } from "../../findings/values/finding.ts";
import type { Problem, ProblemKind } from "../../findings/values/problem.ts";
import type { Profile } from "../../settings/profiles/profile.ts";
import type { FileSettings } from "../../settings/values/settings.ts";
import type { LineIndex } from "../../syntax/text/lines.ts";
import { tokenize } from "../../syntax/tokens/token-stream.ts";
import { someStatement } from "../../syntax/tree/searches.ts";
import { type Expression, type ParsedModule, type Span, Syntax } from "../../syntax/tree/tree.ts";
import { removeIgnore } from "../repairs/ignores.ts";
import { type IgnoreComment, namesKind } from "./comments.ts";

export interface IgnoreContext {
  readonly parsed: ParsedModule;
  readonly lines: LineIndex;
  readonly profile: Profile;
  readonly levels: FileSettings["levels"];
  /** Code that was not checked. */
  readonly skipped: readonly Span[];
}

function literalClass(value: Expression | null): string | null {
  if (value?.kind === Syntax.Number) return value.form;
  return value?.kind === Syntax.String ? (value.isBytes ? "bytes" : "str") : null;
}

/** Whether no checker could fault a line: it gives a new name of the module a literal of its declared type. */
function isBeyondFault({ parsed, lines }: IgnoreContext, line: number): boolean {
  const [statement, ...others] = parsed.statements.filter(
    ({ start, end }) => start < lines.lineStart(line + 1) && end > lines.lineStart(line),
  );
  if (!statement || others.length > 0) return false;
  if (statement.kind !== Syntax.Assign && statement.kind !== Syntax.AnnotatedAssign) return false;
  const literal = literalClass(statement.value);
  const targets = statement.kind === Syntax.Assign ? statement.targets : [statement.target];
  const declared = statement.kind === Syntax.Assign ? statement.typeComment : statement.annotation;
  const earlier = parsed.statements.slice(0, parsed.statements.indexOf(statement));
  const hasStarImport = someStatement(earlier, (node) => node.kind === Syntax.ImportFrom && node.isStar);
  const earlierWords = new Set(tokenize(parsed.text.slice(0, statement.start)).map((token) => token.text));
  const isNew = (target: Expression) =>
    target.kind === Syntax.Name && !/^__/.test(target.id) && !earlierWords.has(target.id);
  const fits = !declared || (declared.kind === Syntax.Name && declared.id === literal);
  return literal !== null && fits && targets.every(isNew) && !hasStarImport;
}

/** Whether the settings in force are those of the checker for which a comment was written. */
function belongsToDialect({ tool, codes }: IgnoreComment, profile: Profile): boolean {
  return tool === profile.ignoreComment || (tool === "type" && codes === null);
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
  if (!isOurs && !(belongsToDialect(comment, context.profile) && isBeyondFault(context, line))) return null;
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
