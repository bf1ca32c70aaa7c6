import { type Finding, type RelatedPlace, relativePath } from "../checker/index.ts";
import { printableJson } from "./escape.ts";
import { newFindings, placesOf, type Verdict } from "./verdict.ts";

export function renderJson(verdict: Verdict, root: string): string {
  const describePlace = ({ path, line, column, message }: RelatedPlace) => ({
    path: relativePath(root, path),
    line,
    column,
    message,
  });
  const describe = (finding: Finding, status: string, related: readonly RelatedPlace[]) => ({
    path: relativePath(root, finding.path),
    line: finding.line,
    column: finding.column,
    endLine: finding.endLine,
    endColumn: finding.endColumn,
    cell: finding.inCell?.cell,
    cellLine: finding.inCell?.line,
    severity: finding.severity,
    rule: finding.rule,
    message: finding.message,
    status,
    related: related.length ? related.map(describePlace) : undefined,
    suggestion: finding.suggestion ?? undefined,
  });
  // Paths outside the root gain a prefix, which can change their order.
  const byPath = (a: { path: string }, b: { path: string }) => Number(a.path > b.path) - Number(a.path < b.path);
  const fresh = newFindings(verdict).length;
  return printableJson({
    version: 1,
    diagnostics: verdict.findings.map((finding) => describe(finding, finding.status, placesOf(finding))).sort(byPath),
    fixed: verdict.fixed.map((finding) => describe(finding, "fixed", [])).sort(byPath),
    summary: {
      new: fresh,
      known: verdict.findings.length - fresh,
      fixed: verdict.fixed.length,
      filesChecked: verdict.filesChecked,
      filesTotal: verdict.filesTotal,
    },
  });
}
