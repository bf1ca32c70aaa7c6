import { type CodeAction, CodeActionKind, type Range } from "vscode-languageserver";
import { editsOf, type Finding, type PlacedEdit, Queries } from "../../checker/index.ts";
import { textEditOf } from "./addresses.ts";
import type { Diagnostics } from "./diagnostics.ts";
import type { Requests } from "./requests.ts";
import type { Session, Target } from "./session.ts";

interface Offer {
  readonly title: string;
  readonly edits: readonly PlacedEdit[];
  readonly isPreferred: boolean;
}

/** By whole lines, since a cursor is seldom on the very word. */
function touches({ line, endLine }: Finding, { start, end }: Range): boolean {
  return line - 1 <= end.line && start.line <= endLine - 1;
}

function titleOf({ suggestion, fix }: Finding): string {
  if (suggestion?.startsWith("remove ")) return `R${suggestion.slice(1)}`;
  const isInsertion = fix?.region.line === fix?.region.endLine && fix?.region.column === fix?.region.endColumn;
  return `${isInsertion ? "Add" : "Change to"} "${suggestion}"`;
}

/** A finding suggests an import only where there is just one. Here the user can choose. */
function offersFor(finding: Finding, { project }: Target): Offer[] {
  const { fix, suggestion, rule } = finding;
  const imports = rule === "name-defined" ? new Queries(project.workspace).importsFor(finding) : [];
  const others = imports.filter(({ statement }) => statement !== suggestion);
  return [
    ...(fix ? [{ title: titleOf(finding), edits: editsOf(fix), isPreferred: fix.isSafe }] : []),
    ...(fix?.isSafe ? [] : others).map(({ statement, edit }) => ({
      title: `Add "${statement}"`,
      edits: [edit],
      isPreferred: false,
    })),
  ];
}

export function serveQuickFixes(session: Session, requests: Requests, diagnostics: Diagnostics): void {
  session.connection.onCodeAction(
    requests.guard("Quick fixes", async ({ textDocument: { uri }, range, context }, token): Promise<CodeAction[]> => {
      if (context?.only && !context.only.includes(CodeActionKind.QuickFix)) return [];
      const verdict = await diagnostics.judge(uri, token);
      const target = session.targetOf(uri);
      if (!target) return [];
      return verdict.findings
        .filter((finding) => touches(finding, range))
        .flatMap((finding) =>
          offersFor(finding, target).map(({ title, edits, isPreferred }) => ({
            title,
            kind: CodeActionKind.QuickFix,
            isPreferred,
            diagnostics: [diagnostics.diagnosticOf(finding, verdict)],
            edit: { changes: { [uri]: edits.map(textEditOf) } },
          })),
        );
    }),
  );
}
