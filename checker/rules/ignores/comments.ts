import { coversMypyCode, reportedName } from "../../findings/catalogue/index.ts";
import type { RuleName } from "../../findings/catalogue/names.ts";
import { peerNamesOf } from "../../findings/problems/index.ts";
import type { ProblemKind } from "../../findings/values/problem.ts";
import type { Profile } from "../../settings/profiles/profile.ts";
import type { ParsedModule, Span } from "../../syntax/tree/tree.ts";

export interface IgnoreComment extends Span {
  readonly tool: "type" | "pyright" | "narrowgate";
  /** What stands in its brackets. Null if it has none, and so silences everything. */
  readonly codes: readonly string[] | null;
  /** A `# type: ignore` before any code, which covers the whole file. */
  readonly isFileLevel: boolean;
  /** It follows other text of its comment, and may be no more than a mention. */
  readonly isInProse: boolean;
}

const IGNORE = /#[ \t]*(type|pyright|narrowgate):[ \t]*ignore(?![\w-])(?:[ \t]*\[([^\]#]*)\])?/g;

/** The module must be completely parsed. One comment may hold several, each after its own `#`. */
export function findIgnoreComments({ text, comments, statements }: ParsedModule): IgnoreComment[] {
  const found: IgnoreComment[] = [];
  let isBeforeCode = statements.length > 0;
  let previousEnd = 0;
  for (const comment of comments) {
    isBeforeCode &&= text.slice(previousEnd, comment.start).trim() === "";
    previousEnd = comment.end;
    const body = text.slice(comment.start, comment.end);
    if (!body.includes("ignore")) continue;
    for (const match of body.matchAll(IGNORE)) {
      const tool = match[1] as IgnoreComment["tool"];
      const start = comment.start + match.index;
      const codes = match[2]?.match(/[^\s,]+/g) ?? (match[2] === undefined || tool === "type" ? null : []);
      const isFileLevel = isBeforeCode && tool === "type" && match.index === 0;
      found.push({
        start,
        end: start + match[0].length,
        tool,
        codes,
        isFileLevel,
        isInProse: match.index > 0 && !/\s/.test(body[match.index - 1]),
      });
    }
  }
  return found;
}

export function namesKind(comment: IgnoreComment, code: string, kind: ProblemKind): boolean {
  if (comment.tool === "pyright") return peerNamesOf(kind, "pyright").includes(code);
  if (code === kind.rule || code === reportedName(kind.rule)) return true;
  return comment.tool === "type" && peerNamesOf(kind, "mypy").some((own) => coversMypyCode(code, own));
}

/** After these faults mypy takes the value for Any, and so never sees what follows from it. */
const ALSO_SILENCED: ReadonlyMap<string, readonly RuleName[]> = new Map([
  ["call-overload", ["assignment", "return-value", "invalid-yield"]],
  ["no-redef", ["assignment"]],
  ["func-returns-value", ["optional-attr", "optional-subscript", "optional-operand"]],
]);

export function silences(comment: IgnoreComment, kind: ProblemKind, profile: Profile): boolean {
  if (kind.rule === "internal-error") return false;
  if (comment.codes === null || (comment.tool === "type" && !profile.typeIgnoreCodesCount)) return true;
  if (comment.tool === "type" && comment.codes.some((code) => ALSO_SILENCED.get(code)?.includes(kind.rule)))
    return true;
  return comment.codes.some((code) => namesKind(comment, code, kind));
}
