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

const DIAGNOSTIC = /^(.+?):(\d+)(?::(\d+))?(?::(\d+):(\d+))?: (error|warning|note): (.*)$/;
const CODE = /\s+\[([a-z][a-z0-9-]*)\]$/;
const SUMMARY = /^(?:Success: no issues found in (\d+)|Found (\d+) errors? in \d+ files? \(checked (\d+))/;
const CRASH = /INTERNAL ERROR|^Traceback |errors prevented further checking|^usage: mypy|^mypy: |^[^:]+: error: /;
/** Remarks on the run or its settings, which belong to no line. */
const REMARK = /^(?:.+?: (?:note|warning): |Warning: |.+\.(?:ini|cfg|toml): |In file included|\s|$)/;

const UNUSED_SECTIONS = /(?:note|Warning): unused section/;
/** Errors with the code `syntax` that do not stop mypy. */
const BAD_ANNOTATION = /type (?:comment|signature|annotation)|"type: ignore"/i;
/** The codes of errors that mypy reports while it is still reading files. */
const EARLY_CODE = /^(?:syntax|import(?:-.+)?)$/;

export function looksLikeMypy(lines: readonly string[]): boolean {
  const signs = [/^\{.*"file"/, DIAGNOSTIC, SUMMARY, CRASH, UNUSED_SECTIONS];
  return lines.some((line) => signs.some((sign) => sign.test(line)));
}

/** A file that does not parse stops mypy before it checks any other. */
function refuseUnparsed(errors: readonly ForeignFinding[]): void {
  const blocker = errors.find(({ rule, message }) => rule === "syntax" && !BAD_ANNOTATION.test(message));
  if (blocker && errors.every(({ rule }) => EARLY_CODE.test(rule))) throw crashed("mypy", blocker.message);
}

function ruleOf(code: string | undefined, severity: string, message: string): string {
  return message.startsWith("Revealed type") ? "reveal-type" : (code ?? (severity === "note" ? "note" : "misc"));
}

function fromJson(line: string): ForeignFinding {
  let item: unknown;
  try {
    item = JSON.parse(line);
  } catch {
    throw new UnusableReport("hold a line of JSON that is cut short; run mypy again");
  }
  const [message, severity] = [textField(item, "message"), textField(item, "severity")];
  const code = field(item, "code") ? textField(item, "code") : undefined;
  // Only errors that stop mypy lack a code.
  if (!code && severity === "error") throw crashed("mypy", message);
  return {
    path: textField(item, "file"),
    line: positionField(item, 0, "line") || 1,
    column: positionField(item, 0, "column"),
    endLine: positionField(item, 0, "end_line"),
    endColumn: positionField(item, 0, "end_column"),
    severity: severityOf(severity),
    rule: ruleOf(code, severity, message),
    message: field(item, "hint") ? `${message}\n${textField(item, "hint")}` : message,
  };
}

function fromText([, path, line, column, endLine, endColumn, severity, text]: RegExpExecArray): ForeignFinding {
  return {
    path,
    line: Number(line) || 1,
    column: column ? Number(column) - 1 : null,
    endLine: endLine ? Number(endLine) : null,
    endColumn: endColumn ? Number(endColumn) : null,
    severity: severityOf(severity),
    rule: ruleOf(CODE.exec(text)?.[1], severity, text),
    message: text.replace(CODE, ""),
  };
}

/** `--pretty` wraps a message over several lines, and follows it with an indented excerpt. */
function unwrap(lines: readonly string[]): string[] {
  const joined: string[] = [];
  const isPretty = lines.some((line) => /^\s+\^~*\.*$/.test(line));
  for (const line of lines) {
    const previous = joined.at(-1) ?? "";
    const startsAnew = [DIAGNOSTIC, SUMMARY, CRASH, REMARK].some((pattern) => pattern.test(line));
    if (isPretty && !startsAnew && DIAGNOSTIC.test(`${previous} `)) joined[joined.length - 1] = `${previous} ${line}`;
    else joined.push(line);
  }
  return joined;
}

/** Reads mypy's text and its JSON lines, which older versions mix. */
export function readMypy(lines: readonly string[]): ForeignReport {
  const findings: ForeignFinding[] = [];
  let summary: RegExpExecArray | null = null;
  let uncoded: string | undefined;
  for (const line of unwrap(lines)) {
    const diagnostic = /^\s/.test(line) ? null : DIAGNOSTIC.exec(line);
    if (line.startsWith("{")) {
      findings.push(fromJson(line));
    } else if (diagnostic && !line.includes("error: INTERNAL ERROR")) {
      const finding = fromText(diagnostic);
      if (finding.severity === "error" && !CODE.test(line)) uncoded ??= finding.message;
      const last = findings.at(-1);
      const explainsLast = finding.rule === "note" && last?.path === finding.path && last.line === finding.line;
      if (explainsLast) last.message += `\n${finding.message}`;
      else findings.push(finding);
    } else if (CRASH.test(line) && !/^\s/.test(line)) {
      throw crashed("mypy", line);
    } else if (SUMMARY.test(line)) {
      summary = SUMMARY.exec(line);
    } else if (!REMARK.test(line)) {
      throw new UnusableReport(`hold a line that is not mypy's (${line.slice(0, 100)}); pass its output unchanged`);
    }
  }
  const errors = findings.filter((finding) => finding.severity === "error");
  if (!summary) refuseUnparsed(errors);
  // An error without a code stopped mypy, unless codes are hidden. Only the closing line tells which.
  if (!summary && uncoded) {
    throw new UnusableReport(
      `suggest that mypy did not finish (${uncoded.slice(0, 200)}); fix that, or let mypy print its error codes or its summary`,
    );
  }
  if (summary && Number(summary[2] ?? 0) > errors.length) {
    throw new UnusableReport(`count ${summary[2]} errors but show ${errors.length}; pass mypy's output unchanged`);
  }
  return { checker: "mypy", findings, filesChecked: summary ? Number(summary[1] ?? summary[3]) : null };
}
