/** Type coverage as text, Markdown and JSON. */

import { relativePath } from "../checker/index.ts";
import type { CoverageReport, Figures } from "./coverage-report.ts";
import { figuresOf, newlyIncomplete, reasonOf, showChange, showShare } from "./coverage-report.ts";
import { markdownCode, plainLine, printableJson, shorten } from "./escape.ts";
import type { MarkdownOptions } from "./markdown.ts";
import { markdownPlace, markdownProse } from "./markdown.ts";
import { countOf } from "./verdict.ts";

const SYMBOLS_IN_TEXT = 30;
const SYMBOLS_IN_MARKDOWN = 10;
const CAUSES_IN_MARKDOWN = 3;
const FIGURES = [
  ["symbols", "Symbols"],
  ["expressions", "Expressions"],
] as const;

function fileTable({ files }: CoverageReport, root: string): string[] {
  const rows = files.map((file) => {
    const { symbols, expressions } = figuresOf([file]);
    return [showShare(symbols), showShare(expressions), plainLine(relativePath(root, file.path))];
  });
  const table = [["Symbols", "Expressions", "File"], ...rows];
  const [first, second] = [0, 1].map((column) => table.reduce((width, row) => Math.max(width, row[column].length), 0));
  return table.map(
    ([symbols, expressions, path]) => `${symbols.padEnd(first)}  ${expressions.padEnd(second)}  ${path}`,
  );
}

function symbolList(report: CoverageReport, root: string): string[] {
  const symbols = newlyIncomplete(report);
  const shown = report.isPublic || report.base ? symbols : symbols.slice(0, SYMBOLS_IN_TEXT);
  const lines = shown.flatMap(({ path, line, name, chain: [first, ...rest] }) => [
    `  ${relativePath(root, path)}:${line}  ${name}: ${first}`,
    ...rest.map((step) => `      ${step}`),
  ]);
  if (shown.length < symbols.length)
    lines.push(`  and ${symbols.length - shown.length} more, which "--format json" lists`);
  return lines.length > 0 ? [report.base ? "Newly incomplete:" : "Incomplete:", ...lines.map(plainLine)] : [];
}

export function renderCoverageTotals({ summary, base }: CoverageReport): string {
  const change = (key: keyof Figures) => (base ? `, ${showChange(summary[key], base[key])}` : "");
  return FIGURES.map(([key, label]) => `${label}: ${showShare(summary[key])}${change(key)}\n`).join("");
}

export function renderCoverageText(report: CoverageReport, root: string): string {
  const causes = report.causes.map(
    ({ expressions, reason }) => `${String(expressions).padStart(7)}  ${plainLine(reason)}`,
  );
  const blocks = [
    report.base ? [] : fileTable(report, root),
    symbolList(report, root),
    causes.length > 0 ? ["Unknown expressions, by cause:", ...causes] : [],
  ];
  return (
    blocks.flatMap((lines) => (lines.length > 0 ? `${lines.join("\n")}\n\n` : [])).join("") +
    renderCoverageTotals(report)
  );
}

/** Short enough for a section of the pull request's comment. */
export function renderCoverageMarkdown(
  report: CoverageReport,
  options: Pick<MarkdownOptions, "root" | "linkTo">,
): string {
  const { summary, base, causes } = report;
  const cells = (key: keyof Figures) => [
    showShare(summary[key]),
    ...(base ? [showChange(summary[key], base[key])] : []),
  ];
  const heads = ["Type coverage", "Known", ...(base ? ["Change"] : [])];
  const rows = [heads, heads.map(() => "---"), ...FIGURES.map(([key, label]) => [label, ...cells(key)])];
  const blocks = [rows.map((row) => `| ${row.join(" | ")} |`).join("\n")];

  const symbols = newlyIncomplete(report);
  const items = symbols.slice(0, SYMBOLS_IN_MARKDOWN).map((symbol) => {
    const name = markdownCode(shorten(symbol.name, 200));
    return `- ${markdownPlace(options, symbol.path, symbol.line)} ${name}: ${markdownProse(reasonOf(symbol))}`;
  });
  if (items.length < symbols.length) items.push(`- and ${symbols.length - items.length} more`);
  if (items.length > 0) blocks.push(base ? "Newly incomplete:" : "Incomplete:", items.join("\n"));

  const first = causes.slice(0, CAUSES_IN_MARKDOWN);
  const ranked = first.map(
    ({ reason, expressions }) => `- ${markdownProse(reason)}: ${countOf(expressions, "expression")}`,
  );
  if (ranked.length > 0) blocks.push("What to type first:", ranked.join("\n"));
  return `${blocks.join("\n\n")}\n`;
}

export function renderCoverageJson(report: CoverageReport, root: string): string {
  return printableJson({
    version: 1,
    summary: report.summary,
    base: report.base ?? undefined,
    files: report.files.map((file) => ({ path: relativePath(root, file.path), ...figuresOf([file]) })),
    incomplete: report.incomplete.map((symbol) => ({
      name: symbol.name,
      kind: symbol.kind,
      parameter: symbol.parameter ?? undefined,
      path: relativePath(root, symbol.path),
      line: symbol.line,
      reason: reasonOf(symbol),
      chain: symbol.chain,
      status: symbol.status,
    })),
    causes: report.causes,
  });
}
