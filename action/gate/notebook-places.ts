/** A notebook is checked and compared as its code. Reports need places in the `.ipynb` file itself. */
import type { Finding, Workspace } from "../../checker/index.ts";
import type { Cause, Verdict } from "../../reporters/verdict.ts";
import { splitLines } from "../changes/line-map.ts";

function placePoint<Point extends Pick<Cause, "path" | "line" | "column">>(point: Point, workspace: Workspace): Point {
  return { ...point, ...workspace.notebookAt(point.path)?.positionInFile(point.line, point.column) };
}

function placeFinding<Item extends Finding>(finding: Item, workspace: Workspace): Item {
  const related = finding.related.map((place) => placePoint(place, workspace));
  const notebook = workspace.notebookAt(finding.path);
  if (!notebook) return { ...finding, related };
  const { line: endLine, column: endColumn } = notebook.positionInFile(finding.endLine, finding.endColumn);
  const inCell = notebook.placeInCell(finding) ?? undefined;
  // An edit of the code is not an edit of the JSON around it.
  return { ...placePoint(finding, workspace), endLine, endColumn, related, inCell, fix: null };
}

/** `base` is null where the fixed findings come from the baseline file, which keeps no places. */
export function placeInNotebooks(verdict: Verdict, head: Workspace, base: Workspace | null): Verdict {
  const placeCause = (cause: Cause | null) => cause && placePoint(cause, (cause.isAtBase && base) || head);
  const fileLines = new Map<string, readonly string[]>();
  return {
    ...verdict,
    findings: verdict.findings.map((finding) => ({ ...placeFinding(finding, head), cause: placeCause(finding.cause) })),
    fixed: verdict.fixed.map((finding) => (base ? placeFinding(finding, base) : finding)),
    loosenings: verdict.loosenings.map((loosening) => ({
      ...loosening,
      places: loosening.places.map(({ path, line }) => ({
        path,
        line: line && placePoint({ path, line, column: 1 }, head).line,
      })),
    })),
    linesOf(path) {
      const lines = verdict.linesOf(path);
      const notebook = lines && head.notebookAt(path);
      if (notebook && !fileLines.has(path)) fileLines.set(path, splitLines(notebook.fileText));
      return fileLines.get(path) ?? lines;
    },
  };
}
