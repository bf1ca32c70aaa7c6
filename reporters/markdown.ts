import { relativePath } from "../checker/index.ts";
import { markdownBlock, markdownCode, markdownText, shorten } from "./escape.ts";
import { excerptOf } from "./excerpt.ts";
import { listPlaces } from "./text.ts";
import {
  byImportance,
  countOf,
  exitStatus,
  hasNews,
  headline,
  type JudgedFinding,
  newFindings,
  OWN_CHECKER,
  tally,
  type Verdict,
} from "./verdict.ts";

export interface MarkdownOptions {
  readonly root: string;
  /** The report's greatest size in UTF-8. Findings are cut, the least important first, to keep within it. */
  readonly maxBytes: number;
  /** Tells this report from those of other jobs. */
  readonly label?: string;
  /** A further section, which the findings leave room for. */
  readonly appendix?: string;
  /** The address of a markdownPlace, or null if it has none. */
  readonly linkTo?: (path: string, line: number | null, isAtBase: boolean) => string | null;
}

/** Past this many, a finding gets one line in a folded list. */
const DETAILED_FINDINGS = 20;
const MAX_MESSAGE_LINES = 8;
const MAX_LINE_LENGTH = 500;
const MAX_RELATED = 10;
const MAX_LOOSENINGS = 20;
/** Room for the fold's tags and the sentence that says how much was cut. */
const RESERVED_BYTES = 300;

/** One line of a message, with its quoted types and names as code. */
export function markdownProse(line: string): string {
  const parts = shorten(line.trim(), MAX_LINE_LENGTH).split(/"([^"]+)"/);
  // Two code spans that touch would run together, and so leave the second one's text unprotected.
  const between = (index: number) => (index > 0 && index < parts.length - 1 ? " " : "");
  return parts.map((part, index) => (index % 2 ? markdownCode(part) : markdownText(part) || between(index))).join("");
}

export function markdownPlace(
  options: Pick<MarkdownOptions, "root" | "linkTo">,
  path: string,
  line: number | null,
  isAtBase = false,
): string {
  const name = markdownText(relativePath(options.root, path)) + (line ? `:${line}` : "");
  const address = options.linkTo?.(path, line, isAtBase);
  return address ? `[${name}](${address})` : name;
}

function heading(finding: JudgedFinding, options: MarkdownOptions): string {
  return `**${markdownPlace(options, finding.path, finding.line)}** · ${finding.severity} ${markdownCode(finding.rule)}`;
}

function detailed(finding: JudgedFinding, verdict: Verdict, options: MarkdownOptions): string {
  const message = finding.message.split("\n").slice(0, MAX_MESSAGE_LINES).map(markdownProse).filter(Boolean);
  const blocks = [[heading(finding, options), ...message].join("  \n")];
  const excerpt = excerptOf(finding, verdict);
  if (excerpt) {
    const indent = Math.max(0, Math.min(excerpt.source.search(/\S/), excerpt.carets.indexOf("^")));
    blocks.push(markdownBlock(`${excerpt.source.slice(indent)}\n${excerpt.carets.slice(indent)}`, "python"));
  }
  const notes = finding.related
    .slice(0, MAX_RELATED)
    .map(({ path, line, message }) => `- ${markdownPlace(options, path, line)}: ${markdownProse(message)}`);
  const { cause, suggestion } = finding;
  if (cause)
    notes.push(`- ${markdownPlace(options, cause.path, cause.line, cause.isAtBase)}: ${markdownProse(cause.message)}`);
  if (suggestion) notes.push(`- Suggestion: ${markdownCode(shorten(suggestion, MAX_LINE_LENGTH))}`);
  if (notes.length) blocks.push(notes.join("\n"));
  return `${blocks.join("\n\n")}\n\n`;
}

function brief(finding: JudgedFinding, options: MarkdownOptions): string {
  return `- ${heading(finding, options)}: ${markdownProse(finding.message.split("\n")[0])}\n`;
}

function preamble(verdict: Verdict, options: MarkdownOptions): string {
  const mark = exitStatus(verdict) ? "❌" : hasNews(verdict) ? "⚠️" : "✅";
  const name = verdict.checker === OWN_CHECKER ? OWN_CHECKER : `${OWN_CHECKER} (${verdict.checker})`;
  const counts = [...tally(verdict), ...(options.label ? [markdownCode(shorten(options.label, 200))] : [])];
  const blocks = [`### ${mark} ${name}: ${headline(verdict)}`, counts.join(" · ")];
  if (verdict.loosenings.length) {
    const items = verdict.loosenings
      .slice(0, MAX_LOOSENINGS)
      .map(
        (item) =>
          `> - ${markdownProse(item.message)}${listPlaces(item, (path, line) => markdownPlace(options, path, line))}`,
      );
    const rest = verdict.loosenings.length - items.length;
    if (rest) items.push(`> - and ${rest} more`);
    blocks.push(["> [!WARNING]", "> This change makes the check see less:", ...items].join("\n"));
  }
  blocks.push(
    ...verdict.warnings.slice(0, MAX_LOOSENINGS).map((sentence) => `> [!WARNING]\n> ${markdownProse(sentence)}`),
  );
  blocks.push(...verdict.advice.map((sentence) => `> [!NOTE]\n> ${markdownProse(sentence)}`));
  return `${blocks.join("\n\n")}\n\n`;
}

/** The verdict and the new findings, for a comment, a job summary or a check run. */
export function renderMarkdown(verdict: Verdict, options: MarkdownOptions): string {
  const appendix = options.appendix ? `\n${options.appendix}` : "";
  let room = options.maxBytes - RESERVED_BYTES - Buffer.byteLength(appendix);
  /** The text of as many leading items as fit. */
  const fit = <Item>(items: readonly Item[], render: (item: Item) => string): string[] => {
    const texts: string[] = [];
    for (const item of items) {
      const text = render(item);
      if (Buffer.byteLength(text) > room) break;
      room -= Buffer.byteLength(text);
      texts.push(text);
    }
    return texts;
  };
  const findings = byImportance(newFindings(verdict));
  const opening = fit(preamble(verdict, options).split(/(?<=\n)/), (line) => line);
  const full = fit(findings.slice(0, DETAILED_FINDINGS), (finding) => detailed(finding, verdict, options));
  const folded = fit(findings.slice(full.length), (finding) => brief(finding, options));
  const cut = findings.length - full.length - folded.length;
  const report = [...opening, ...full];
  if (folded.length) {
    report.push(`<details><summary>${countOf(folded.length, "more finding")}</summary>\n\n`);
    report.push(folded.join(""), "\n</details>\n\n");
  }
  if (cut) report.push(`${countOf(cut, "more finding")} did not fit here; the job's log lists them all.\n`);
  return `${report.join("").trimEnd()}\n${appendix}`;
}
