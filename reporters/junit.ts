import { relativePath } from "../checker/index.ts";
import { markupAttributes, markupText } from "./escape.ts";
import { describePlace } from "./text.ts";
import type { JudgedFinding, Verdict } from "./verdict.ts";
import { failsRun, newFindings, OWN_CHECKER, placesOf, staleAdvice } from "./verdict.ts";

function testCase(finding: JudgedFinding, verdict: Verdict, root: string): string {
  const path = relativePath(root, finding.path);
  const place = `${path}:${finding.line}:${finding.column}`;
  const details = [finding.message, ...placesOf(finding).map((related) => describePlace(related, finding, root))];
  const text = markupText(`${finding.severity} ${place} ${details.join("\n")}`);
  const failure = finding.rule === "internal-error" ? "error" : "failure";
  const summary = markupAttributes({ type: finding.rule, message: finding.message.split("\n")[0] });
  const outcome =
    failure === "error" || failsRun(finding, verdict)
      ? `<${failure}${summary}>${text}</${failure}>`
      : `<system-out>${text}</system-out>`;
  return `<testcase${markupAttributes({ classname: path, name: `${finding.rule} ${place}` })}>${outcome}</testcase>`;
}

/** Some readers refuse a report without a test, so the run itself is always one. */
function caseForRun(verdict: Verdict): string {
  const stale = staleAdvice(verdict).map(
    (message) => `<failure${markupAttributes({ type: "stale-baseline", message })}/>`,
  );
  return `<testcase${markupAttributes({ classname: OWN_CHECKER, name: "check" })}>${stale.join("")}</testcase>`;
}

/** A test case for each new finding. It fails where the finding fails the run. */
export function renderJunit(verdict: Verdict, root: string): string {
  const cases = [caseForRun(verdict), ...newFindings(verdict).map((finding) => testCase(finding, verdict, root))];
  const count = (element: string) => cases.filter((text) => text.includes(`<${element} `)).length;
  const totals = markupAttributes({
    name: OWN_CHECKER,
    tests: cases.length,
    failures: count("failure"),
    errors: count("error"),
  });
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites${totals}>`,
    `  <testsuite${totals}>`,
    ...cases.map((text) => `    ${text}`),
    "  </testsuite>",
    "</testsuites>",
  ];
  return `${lines.join("\n")}\n`;
}
