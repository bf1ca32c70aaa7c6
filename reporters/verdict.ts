import type { Finding, RelatedPlace, Severity } from "../checker/index.ts";

export type FailOn = "error" | "warning" | "never";

/** The changed declaration that brought a finding into a file which the change did not touch. */
export interface Cause {
  readonly path: string;
  readonly line: number;
  readonly column: number;
  readonly message: string;
  /** The place exists only at the base. */
  readonly isAtBase: boolean;
}

export interface JudgedFinding extends Finding {
  readonly status: "new" | "known";
  readonly cause: Cause | null;
  /** What tells it from the other findings of its file, wherever its line moves. */
  identify(): string;
}

/** One way in which a change makes the check see less. */
export interface Loosening {
  readonly message: string;
  readonly places: readonly { readonly path: string; readonly line: number | null }[];
}

/** Everything that a report can say about a run. Paths are absolute. */
export interface Verdict {
  /** Whose findings these are: Narrowgate's, or those of the checker whose output was read. */
  readonly checker: string;
  /** New and known findings, sorted. */
  readonly findings: readonly JudgedFinding[];
  /** Positions are the base's. */
  readonly fixed: readonly Finding[];
  /** The fixed findings that the baseline file still lists, where those fail the run. */
  readonly stale: readonly Finding[];
  readonly filesChecked: number;
  readonly filesTotal: number;
  readonly failOn: FailOn;
  readonly hasBase: boolean;
  readonly hasBaseline: boolean;
  readonly loosenings: readonly Loosening[];
  /** Sentences about the parts of a change that could not be checked. */
  readonly warnings: readonly string[];
  /** Sentences for the summary, such as how to install missing dependencies. */
  readonly advice: readonly string[];
  /** A file's lines, or null where there is no text that may be shown. */
  linesOf(path: string): readonly string[] | null;
}

export const OWN_CHECKER = "Narrowgate";

const SEVERITIES: readonly Severity[] = ["error", "warning", "note"];

export function newFindings(verdict: Verdict): JudgedFinding[] {
  return verdict.findings.filter((finding) => finding.status === "new");
}

/** Whether a reviewer has anything to look at. */
export function hasNews(verdict: Verdict): boolean {
  return [newFindings(verdict), verdict.stale, verdict.loosenings, verdict.warnings].some(({ length }) => length > 0);
}

/** False when part of the code went unchecked, so that the absence of a finding means nothing. */
export function isFinished(verdict: Verdict): boolean {
  return !verdict.findings.some((finding) => finding.rule === "internal-error");
}

export function exitStatus(verdict: Verdict): 0 | 1 | 2 {
  if (!isFinished(verdict)) return 2;
  return verdict.stale.length > 0 || newFindings(verdict).some((finding) => failsRun(finding, verdict)) ? 1 : 0;
}

/** Whether a new finding is at the failing level. */
export function failsRun({ rule, severity }: Finding, { failOn }: Verdict): boolean {
  return failOn !== "never" && rule !== "reveal-type" && SEVERITIES.indexOf(severity) <= SEVERITIES.indexOf(failOn);
}

export function staleAdvice({ stale }: Pick<Verdict, "stale">): string[] {
  const listed = countOf(stale.length, "fixed finding");
  return stale.length ? [`The baseline file still lists ${listed}; run "narrowgate baseline --prune".`] : [];
}

/** New before known, then errors first. Reports that must cut something cut from the end. */
export function byImportance<Item extends JudgedFinding>(findings: readonly Item[]): Item[] {
  const rank = (finding: Item) =>
    (finding.status === "new" ? 0 : SEVERITIES.length) + SEVERITIES.indexOf(finding.severity);
  return findings.toSorted((a, b) => rank(a) - rank(b));
}

/** A finding's related places, followed by its cause. */
export function placesOf(finding: JudgedFinding): readonly RelatedPlace[] {
  if (!finding.cause) return finding.related;
  const { path, line, column, message } = finding.cause;
  return [...finding.related, { path, line, column, message, isTrail: false }];
}

export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** Such as `2 new errors, 1 new warning`. The word "new" appears only where something could be known. */
export function headline(verdict: Verdict): string {
  const adjective = verdict.hasBase || verdict.hasBaseline ? "new " : "";
  const fresh = newFindings(verdict);
  const counts = SEVERITIES.flatMap((severity) => {
    const count = fresh.filter((finding) => finding.severity === severity).length;
    return count ? [countOf(count, adjective + severity)] : [];
  });
  const stale = verdict.stale.length ? ", but the baseline file is out of date" : "";
  const found = counts.join(", ") || `no ${adjective}errors${stale}`;
  return isFinished(verdict) ? found : `the check did not finish (${found})`;
}

export function tally(verdict: Verdict): string[] {
  const files = `${verdict.filesChecked} of ${countOf(verdict.filesTotal, "file")} checked`;
  if (!verdict.hasBase && !verdict.hasBaseline) return [files];
  const known = verdict.findings.length - newFindings(verdict).length;
  return [`${verdict.fixed.length} fixed`, `${known} known`, files];
}
