import { stripVTControlCharacters } from "node:util";
import { splitLines } from "../changes/line-map.ts";
import { findEmbeddedJson, parseJson } from "./embedded-json.ts";
import { looksLikeMypy, readMypy } from "./mypy.ts";
import {
  crashed,
  type ForeignFinding,
  type ForeignReport,
  field,
  positionField,
  severityOf,
  textField,
  UnusableReport,
} from "./report.ts";

const TY_DIAGNOSTIC = /^(?:(.+?)(?::cell \d+)?(?::(\d+):(\d+))?: )?(error|warning|info|fatal)\[([\w-]+)\]:? (.*)$/;
const TY_SUMMARY = /^(?:All checks passed!|Found \d+ diagnostics?)$/;
const TY_FAILURES = ["io", "panic"];
/** What a checker, or the program that starts it, logs when it checked nothing or stopped early. */
const FAILED_RUN = /^.*(?:No python files (?:found|matched)|fatal error|panicked at|^Traceback |^ty failed).*/im;
const REPORT_KEY = /"(?:generalDiagnostics|errors|check_name)"\s*:/;

/** basedpyright's output has the same shape. */
function readPyright(items: readonly unknown[], summary: unknown): ForeignReport {
  const filesChecked = positionField(summary, 0, "filesAnalyzed");
  if (filesChecked === 0) throw crashed("pyright", "no files were analysed");
  const findings = items.map((item): ForeignFinding => {
    const message = textField(item, "message").replaceAll("\u00a0", " ");
    if (/^An internal error occurred/i.test(message)) throw crashed("pyright", message);
    const unnamed = /^Type of ".*" is "/.test(message) ? "reveal-type" : "general";
    return {
      path: textField(item, "file"),
      line: positionField(item, 1, "range", "start", "line") ?? 1,
      column: positionField(item, 0, "range", "start", "character"),
      endLine: positionField(item, 1, "range", "end", "line"),
      endColumn: positionField(item, 0, "range", "end", "character"),
      severity: severityOf(textField(item, "severity")),
      rule: field(item, "rule") ? textField(item, "rule") : unnamed,
      message,
    };
  });
  return { checker: "pyright", findings, filesChecked };
}

function readPyrefly(items: readonly unknown[]): ForeignReport {
  const findings = items.map((item): ForeignFinding => {
    const [rule, message] = [textField(item, "name"), textField(item, "description")];
    if (rule === "internal-error") throw crashed("pyrefly", message);
    return {
      path: textField(item, "path"),
      line: positionField(item, 0, "line") || 1,
      column: positionField(item, -1, "column"),
      endLine: positionField(item, 0, "stop_line"),
      endColumn: positionField(item, -1, "stop_column"),
      severity: severityOf(textField(item, "severity")),
      rule,
      message,
    };
  });
  return { checker: "pyrefly", findings, filesChecked: null };
}

function readTyJson(items: readonly unknown[]): ForeignReport {
  const findings = items.map((item): ForeignFinding => {
    const [rule, severity] = [textField(item, "check_name"), textField(item, "severity")];
    const message = textField(item, "description").replace(`${rule}: `, "");
    if (severity === "critical" || TY_FAILURES.includes(rule)) throw crashed("ty", message);
    const positions = field(item, "location", "positions");
    return {
      path: textField(item, "location", "path"),
      line: positionField(positions, 0, "begin", "line") || 1,
      column: positionField(positions, -1, "begin", "column"),
      endLine: positionField(positions, 0, "end", "line"),
      endColumn: positionField(positions, -1, "end", "column"),
      severity: severityOf(severity),
      rule,
      message,
    };
  });
  return { checker: "ty", findings, filesChecked: null };
}

function readTyText(lines: readonly string[]): ForeignReport {
  if (lines.some((line) => /^\s*--> /.test(line))) {
    throw new UnusableReport('are in a format of ty that has no positions to read; use "--output-format gitlab"');
  }
  refuseFailedRun("ty", lines.filter((line) => !TY_DIAGNOSTIC.test(line)).join("\n"));
  const findings = lines.flatMap((text): ForeignFinding[] => {
    const match = TY_DIAGNOSTIC.exec(text);
    if (!match) return [];
    const [, path = "", line = "1", column, severity, rule, message] = match;
    if (severity === "fatal" || TY_FAILURES.includes(rule)) throw crashed("ty", message);
    const start = { line: Number(line), column: column ? Number(column) - 1 : null };
    return [{ path, ...start, endLine: null, endColumn: null, severity: severityOf(severity), rule, message }];
  });
  if (!lines.some((line) => TY_SUMMARY.test(line))) throw crashed("ty", "its closing line is missing");
  return { checker: "ty", findings, filesChecked: null };
}

function readJson(json: unknown): ForeignReport | null {
  if (Array.isArray(json)) return readTyJson(json);
  const [diagnostics, errors] = [field(json, "generalDiagnostics"), field(json, "errors")];
  if (Array.isArray(diagnostics)) return readPyright(diagnostics, field(json, "summary"));
  return Array.isArray(errors) ? readPyrefly(errors) : null;
}

function isJsonReport(json: unknown): boolean {
  if (Array.isArray(json)) return json.every((item) => field(item, "check_name"));
  return [field(json, "generalDiagnostics"), field(json, "errors")].some(Array.isArray);
}

function refuseFailedRun(checker: string, log: string): void {
  const failure = FAILED_RUN.exec(log);
  if (failure) throw crashed(checker, failure[0]);
}

function readEmbeddedJson(text: string): ForeignReport | null {
  const found = findEmbeddedJson(text, isJsonReport);
  const report = found && readJson(found.value);
  if (!report) return null;
  refuseFailedRun(report.checker, found.around);
  const rest = splitLines(found.around);
  if (REPORT_KEY.test(found.around) || looksLikeMypy(rest) || rest.some((line) => TY_SUMMARY.test(line))) {
    throw new UnusableReport("hold the output of more than one run; give each run its own file");
  }
  return report;
}

/** Tells the checkers apart by the shape of their output. */
export function parseReport(text: string): ForeignReport {
  // A clean run of mypy prints a blank line; one that could not start prints only to standard error.
  if (text === "") throw new UnusableReport("are empty, as after a run that crashed; check that the checker ran");
  const plain = stripVTControlCharacters(text);
  const report = readJson(parseJson(text)) ?? readEmbeddedJson(plain);
  if (report) return report;
  const lines = splitLines(plain);
  if (lines.some((line) => TY_SUMMARY.test(line))) return readTyText(lines);
  const isCutJson = /^\s*(?:\[|\{\s*$|\{\s*"(?:version|errors)")/m.test(lines.find((line) => line.trim()) ?? "");
  if (!text.trim() || (!isCutJson && looksLikeMypy(lines))) return readMypy(lines);
  if (lines.some((line) => TY_DIAGNOSTIC.test(line))) return readTyText(lines);
  throw new UnusableReport(
    "are cut short or in no known format; give the output of mypy, pyright --outputjson, " +
      "ty --output-format gitlab or pyrefly --output-format json",
  );
}
