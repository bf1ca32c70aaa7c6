import { type Finding, type RelatedPlace, relativePath } from "../checker/index.ts";
import { plainLine, plainText } from "./escape.ts";
import { excerptOf } from "./excerpt.ts";
import { headline, type JudgedFinding, type Loosening, newFindings, placesOf, tally, type Verdict } from "./verdict.ts";

const STYLES = { error: "1;31", warning: "1;33", note: "1;36", success: "1;32", strong: "1", faint: "2" };
type Paint = (style: keyof typeof STYLES, text: string) => string;

const PLACES_SHOWN = 10;

/** A related place as `11: message`, with its path only when that is not the finding's. */
export function describePlace(place: RelatedPlace, finding: Finding, root: string): string {
  const file = place.path === finding.path ? "" : `${relativePath(root, place.path)}:`;
  return `${file}${place.line}: ${place.message}`;
}

/** The first places of a loosening, each shown by `show`, and a count of the rest. */
export function listPlaces(loosening: Loosening, show: (path: string, line: number | null) => string): string {
  const shown = loosening.places.slice(0, PLACES_SHOWN).map(({ path, line }) => show(path, line));
  const rest = loosening.places.length - shown.length;
  return shown.length ? `: ${shown.join(", ")}${rest ? ` and ${rest} more` : ""}` : "";
}

export function describeLoosening(loosening: Loosening, root: string): string {
  return loosening.message + listPlaces(loosening, (path, line) => relativePath(root, path) + (line ? `:${line}` : ""));
}

function renderFinding(finding: JudgedFinding, verdict: Verdict, root: string, paint: Paint): string {
  const [first, ...details] = plainText(finding.message).split("\n");
  const label = paint(finding.severity, `${finding.severity}[${plainLine(finding.rule)}]`);
  const place = `${plainLine(relativePath(root, finding.path))}:${finding.line}:${finding.column}`;
  const cell = finding.inCell ? ` (cell ${finding.inCell.cell}, line ${finding.inCell.line})` : "";
  const lines = [`${label} ${paint("strong", place)}${cell}  ${first}`, ...details.map((detail) => `   ${detail}`)];
  const excerpt = excerptOf(finding, verdict);
  if (excerpt) {
    const number = String(finding.line).padStart(5);
    lines.push(`${paint("faint", `${number} |`)} ${excerpt.source}`);
    lines.push(`${paint("faint", `${" ".repeat(number.length)} |`)} ${paint(finding.severity, excerpt.carets)}`);
  }
  for (const related of placesOf(finding)) lines.push(`   ${plainLine(describePlace(related, finding, root))}`);
  if (finding.suggestion) lines.push(`   ${paint("success", "suggestion:")} ${plainLine(finding.suggestion)}`);
  return `${lines.join("\n")}\n\n`;
}

function painter(hasColor: boolean): Paint {
  return (style, text) => (hasColor ? `\u001b[${STYLES[style]}m${text}\u001b[0m` : text);
}

/** The closing lines of a terminal report: what was loosened, advice, and the counts. */
export function renderSummary(verdict: Verdict, root: string, { hasColor = false } = {}): string {
  const paint = painter(hasColor);
  const title = headline(verdict).replace(/^./, (letter) => letter.toUpperCase());
  const lines = [
    ...verdict.loosenings.map((item) => `${paint("warning", "review:")} ${plainLine(describeLoosening(item, root))}`),
    ...verdict.advice.map(plainLine),
    `${paint(newFindings(verdict).length ? "strong" : "success", title)} (${tally(verdict).join(", ")})`,
  ];
  return `${lines.join("\n")}\n`;
}

/** The new findings, each with its excerpt and trail, then the summary. Paths are relative to `root`. */
export function renderText(verdict: Verdict, root: string, { hasColor = false } = {}): string {
  const findings = newFindings(verdict).map((finding) => renderFinding(finding, verdict, root, painter(hasColor)));
  return findings.join("") + renderSummary(verdict, root, { hasColor });
}
