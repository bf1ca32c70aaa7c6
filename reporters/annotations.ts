import { relativePath } from "../checker/index.ts";
import { plainLine, plainText, shorten } from "./escape.ts";
import { describePlace, renderSummary } from "./text.ts";
import { byImportance, type JudgedFinding, newFindings, placesOf, type Verdict } from "./verdict.ts";

export interface Annotation {
  readonly level: "error" | "warning" | "notice";
  readonly path: string;
  readonly line: number;
  readonly endLine: number;
  /** GitHub takes columns only within one line. */
  readonly columns: { readonly start: number; readonly end: number } | null;
  readonly title: string;
  readonly message: string;
}

/** The runner cuts a message to this length. */
const MAX_MESSAGE = 4096;
const MAX_TITLE = 255;

export function annotationOf(finding: JudgedFinding, checker: string, root: string): Annotation {
  const lines = [finding.message, ...placesOf(finding).map((place) => describePlace(place, finding, root))];
  if (finding.suggestion) lines.push(`suggestion: ${finding.suggestion}`);
  return {
    level: finding.severity === "note" ? "notice" : finding.severity,
    path: relativePath(root, finding.path),
    line: finding.line,
    endLine: finding.endLine,
    columns: finding.endLine === finding.line ? { start: finding.column, end: finding.endColumn } : null,
    title: shorten(plainLine(`${checker}: ${finding.rule}`), MAX_TITLE),
    message: shorten(plainText(lines.join("\n")), MAX_MESSAGE),
  };
}

/** An annotation as the workflow command that makes it. */
export function workflowCommand(annotation: Annotation): string {
  const encode = (text: string, special: RegExp) => text.replace(special, encodeURIComponent);
  const properties = Object.entries({
    title: annotation.title,
    file: annotation.path.split("\n").map(plainLine).join("\n"),
    line: annotation.line,
    endLine: annotation.endLine,
    col: annotation.columns?.start,
    endColumn: annotation.columns?.end,
  }).flatMap(([name, value]) => (value ? [`${name}=${encode(String(value), /[%\r\n:,]/g)}`] : []));
  return `::${annotation.level} ${properties.join(",")}::${encode(annotation.message, /[%\r\n]/g)}\n`;
}

/** A workflow command for each new finding, errors first because the runner keeps only the first few. */
export function renderWorkflowCommands(verdict: Verdict, root: string): string {
  const annotations = byImportance(newFindings(verdict)).map((finding) => annotationOf(finding, verdict.checker, root));
  const warnings = verdict.warnings.map((sentence) => `::warning::${plainLine(sentence).replaceAll("%", "%25")}\n`);
  return [...warnings, ...annotations.map(workflowCommand), renderSummary(verdict, root)].join("");
}
