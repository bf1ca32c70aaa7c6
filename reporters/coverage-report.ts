import type { FileCoverage, SymbolCoverage, UnknownCause } from "../checker/index.ts";

export interface Share {
  readonly known: number;
  readonly total: number;
}

export interface Figures {
  readonly symbols: Share;
  readonly expressions: Share;
}

export interface IncompleteSymbol extends SymbolCoverage {
  readonly chain: readonly string[];
  /** With a base, `known` if it was incomplete there too. */
  readonly status: "new" | "known";
}

export interface RankedCause extends UnknownCause {
  readonly expressions: number;
}

/** Everything that a report on type coverage can say. Paths are absolute. */
export interface CoverageReport {
  readonly isPublic: boolean;
  readonly files: readonly FileCoverage[];
  readonly summary: Figures;
  readonly base: Figures | null;
  readonly incomplete: readonly IncompleteSymbol[];
  /** The causes of the most unknown expressions, the greatest first. */
  readonly causes: readonly RankedCause[];
  linesOf(path: string): readonly string[];
}

const CAUSES_RANKED = 10;

export function figuresOf(files: readonly FileCoverage[]): Figures {
  const symbols = files.flatMap((file) => file.symbols);
  const expressions = { known: 0, total: 0 };
  for (const line of files.flatMap((file) => [...file.lines.values()])) {
    expressions.known += line.known;
    expressions.total += line.total;
  }
  return { symbols: { known: symbols.filter(({ chain }) => !chain).length, total: symbols.length }, expressions };
}

export function rankCauses(files: readonly FileCoverage[]): RankedCause[] {
  const counts = new Map<string, UnknownCause & { expressions: number }>();
  for (const cause of files.flatMap((file) => [...file.lines.values()].flatMap((line) => line.causes))) {
    const ranked = counts.get(cause.reason) ?? { ...cause, expressions: 0 };
    ranked.expressions++;
    counts.set(cause.reason, ranked);
  }
  return [...counts.values()].sort((a, b) => b.expressions - a.expressions).slice(0, CAUSES_RANKED);
}

/** Where there is nothing, nothing is untyped. */
export function percentOf({ known, total }: Share): number {
  return total === 0 ? 100 : (100 * known) / total;
}

/** Rounded down, so that 100% means all. */
export function showPercent(share: Share): string {
  return `${(Math.floor(percentOf(share) * 10 + 1e-9) / 10).toFixed(1)}%`;
}

export function showShare(share: Share): string {
  return `${showPercent(share)} (${share.known} of ${share.total})`;
}

/** In percentage points. */
export function showChange(now: Share, before: Share): string {
  const points = percentOf(now) - percentOf(before);
  return points === 0
    ? "no change"
    : `${points > 0 ? "+" : "-"}${Math.abs(points).toFixed(Math.abs(points) < 0.1 ? 2 : 1)} points`;
}

export function reasonOf({ chain }: IncompleteSymbol): string {
  return chain.join("; ");
}

export function newlyIncomplete(report: CoverageReport): IncompleteSymbol[] {
  return report.incomplete.filter(({ status }) => status === "new");
}

/** Whether a change added a gap or moved a figure. */
export function hasCoverageNews(report: CoverageReport): boolean {
  const { summary, base } = report;
  const hasMoved = (key: keyof Figures) => base !== null && percentOf(summary[key]) !== percentOf(base[key]);
  return base !== null && (newlyIncomplete(report).length > 0 || hasMoved("symbols") || hasMoved("expressions"));
}
