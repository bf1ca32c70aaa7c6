/** One page without scripts or requests. The address's fragment chooses the file that is shown. */

import type { FileCoverage, LineCoverage, SymbolCoverage } from "../checker/index.ts";
import { relativePath } from "../checker/index.ts";
import type { CoverageReport } from "./coverage-report.ts";
import { figuresOf, showShare } from "./coverage-report.ts";
import { renderCoverageTotals } from "./coverage-summaries.ts";
import { markupText } from "./escape.ts";

const STYLE = `
:root { color-scheme: light dark; --known: #2da44e22; --partly: #d4a72c44; --unknown: #cf222e33; --rule: #8884; }
body { font: 15px/1.45 system-ui, sans-serif; margin: 1.5rem auto; max-width: 72rem; padding: 0 1rem; }
h1 { font-size: 1.5rem; margin-bottom: 0; }
h2 { font-size: 1.15rem; overflow-wrap: anywhere; }
table { border-collapse: collapse; }
th, td { border-bottom: 1px solid var(--rule); padding: .2rem 1.5rem .2rem 0; text-align: left; }
.file, .file:target ~ #overview { display: none; }
.file:target { display: block; outline: none; scroll-margin-top: 10rem; }
.source { font: 13px/1.5 ui-monospace, monospace; padding: 0 0 5rem 4.5rem; tab-size: 4; }
.source li { border-left: 4px solid transparent; min-height: 1.5em; overflow-wrap: anywhere; padding-left: .5rem;
  position: relative; white-space: pre-wrap; }
.source li::marker { color: GrayText; }
.known { background: var(--known); }
.partly { background: var(--partly); }
.unknown { background: var(--unknown); }
.source .partly { border-left: 4px dotted #9a6700; }
.source .unknown { border-left-color: #cf222e; }
.key span { padding: .1rem .5rem; }
.why { background: Canvas; border: 1px solid CanvasText; display: none; font-family: system-ui, sans-serif; left: 2rem;
  padding: .3rem .6rem; pointer-events: none; position: absolute; top: 100%; z-index: 1; }
li:hover > .why, li:focus > .why { display: block; }
li:focus { outline: 2px solid Highlight; }
`;
const KEY =
  '<p class="key"><span class="known">known</span> <span class="partly">partly known</span> ' +
  '<span class="unknown">unknown</span> Point at a line, or move to it with Tab, for the reason.</p>';

function lineItem(text: string, counts: LineCoverage | undefined, symbols: readonly SymbolCoverage[]): string {
  const gaps = symbols.flatMap(({ localName, chain }) => (chain ? `${localName}: ${chain.join("; ")}` : []));
  const reasons = new Set([...gaps, ...(counts?.causes ?? []).map(({ reason }) => reason)]);
  const source = markupText(text);
  if (reasons.size === 0)
    return counts || symbols.length > 0 ? `<li class="known">${source}</li>` : `<li>${source}</li>`;
  const isPartly = (counts?.known ?? 0) > 0 || gaps.length < symbols.length;
  const why = `<span class="why" role="tooltip">${markupText([...reasons].join("\n"))}</span>`;
  return `<li class="${isPartly ? "partly" : "unknown"}" tabindex="0">${source}${why}</li>`;
}

function fileSection(file: FileCoverage, id: string, report: CoverageReport, root: string): string {
  const { symbols, expressions } = figuresOf([file]);
  const symbolsByLine = new Map<number, SymbolCoverage[]>();
  for (const symbol of file.symbols)
    symbolsByLine.set(symbol.line, [...(symbolsByLine.get(symbol.line) ?? []), symbol]);
  const texts = report.linesOf(file.path);
  const items = (texts.at(-1) === "" ? texts.slice(0, -1) : texts).map((text, index) =>
    lineItem(text, file.lines.get(index + 1), symbolsByLine.get(index + 1) ?? []),
  );
  return [
    `<section class="file" id="${id}" tabindex="-1">`,
    `<h2>${markupText(relativePath(root, file.path))}</h2>`,
    `<p><a href="#to-${id}">All files</a> · Symbols ${showShare(symbols)} · Expressions ${showShare(expressions)}</p>`,
    KEY,
    `<ol class="source">${items.join("\n")}</ol>`,
    "</section>",
  ].join("\n");
}

function table(heads: readonly string[], rows: readonly (readonly string[])[]): string {
  const row = (tag: string, cells: readonly string[]) =>
    `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join("")}</tr>`;
  return ["<table>", row("th", heads), ...rows.map((cells) => row("td", cells)), "</table>"].join("\n");
}

function overview(report: CoverageReport, root: string): string {
  const causes = report.causes.map(({ reason, expressions }) => [markupText(reason), String(expressions)]);
  const files = report.files.map((file, index) => {
    const { symbols, expressions } = figuresOf([file]);
    const link = `<a id="to-file-${index}" href="#file-${index}">${markupText(relativePath(root, file.path))}</a>`;
    return [link, showShare(symbols), showShare(expressions)];
  });
  return [
    '<section id="overview">',
    ...(causes.length > 0 ? ["<h2>What to type first</h2>", table(["Cause", "Unknown expressions"], causes)] : []),
    "<h2>Files</h2>",
    table(["File", "Symbols", "Expressions"], files),
    "</section>",
  ].join("\n");
}

export function renderCoverageHtml(report: CoverageReport, root: string): string {
  const lines = [
    "<!doctype html>",
    '<html lang="en">',
    '<meta charset="utf-8">',
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    "<title>Type coverage</title>",
    `<style>${STYLE}</style>`,
    "<h1>Type coverage</h1>",
    `<p>${renderCoverageTotals(report).trimEnd().replace("\n", " · ")}</p>`,
    "<main>",
    ...report.files.map((file, index) => fileSection(file, `file-${index}`, report, root)),
    overview(report, root),
    "</main>",
    "</html>",
  ];
  return `${lines.join("\n")}\n`;
}
