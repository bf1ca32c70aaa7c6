/** Cobertura's XML, in which a line is covered if the types of all its expressions are known. */

import type { FileCoverage } from "../checker/index.ts";
import { baseName, parentPath, relativePath } from "../checker/index.ts";
import type { CoverageReport, Share } from "./coverage-report.ts";
import { percentOf } from "./coverage-report.ts";
import { markupAttributes, markupText } from "./escape.ts";

function lineShare(files: readonly FileCoverage[]): Share {
  const lines = files.flatMap((file) => [...file.lines.values()]);
  return { known: lines.filter(({ known, total }) => known === total).length, total: lines.length };
}

function rates(files: readonly FileCoverage[]): Record<string, string | number> {
  return { "line-rate": (percentOf(lineShare(files)) / 100).toFixed(4), "branch-rate": 0, complexity: 0 };
}

function element(name: string, attributes: Record<string, string | number>, children: readonly string[]): string[] {
  const opening = `<${name}${markupAttributes(attributes)}`;
  return children.length === 0
    ? [`${opening}/>`]
    : [`${opening}>`, ...children.map((line) => ` ${line}`), `</${name}>`];
}

function classElement(file: FileCoverage, root: string): string[] {
  const lines = [...file.lines]
    .sort(([a], [b]) => a - b)
    .flatMap(([number, { known, total }]) => element("line", { number, hits: Number(known === total) }, []));
  const names = { name: baseName(file.path), filename: relativePath(root, file.path) };
  return element("class", { ...names, ...rates([file]) }, [
    ...element("methods", {}, []),
    ...element("lines", {}, lines),
  ]);
}

export function renderCobertura(
  report: CoverageReport,
  root: string,
  run: { version: string; timestamp: number },
): string {
  const folders = new Map<string, FileCoverage[]>();
  for (const file of report.files) {
    const name = relativePath(root, parentPath(file.path)).replaceAll("/", ".") || ".";
    folders.set(name, [...(folders.get(name) ?? []), file]);
  }
  const packages = [...folders].flatMap(([name, files]) => {
    const classes = files.flatMap((file) => classElement(file, root));
    return element("package", { name, ...rates(files) }, element("classes", {}, classes));
  });
  const { known, total } = lineShare(report.files);
  const counts = { "lines-covered": known, "lines-valid": total, "branches-covered": 0, "branches-valid": 0 };
  const lines = element("coverage", { ...rates(report.files), ...counts, ...run }, [
    ...element("sources", {}, [`<source>${markupText(root)}</source>`]),
    ...element("packages", {}, packages),
  ]);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${lines.join("\n")}\n`;
}
