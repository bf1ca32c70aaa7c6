import type { Severity } from "../checker/index.ts";
import { relativePath } from "../checker/index.ts";
import { plainText, printableJson } from "./escape.ts";
import type { Verdict } from "./verdict.ts";

const SEVERITY_NAMES: Readonly<Record<Severity, string>> = { error: "major", warning: "minor", note: "info" };

/** The new findings as GitLab's Code Quality report. No line number goes into a fingerprint. */
export function renderCodeQuality(verdict: Verdict, root: string): string {
  const { createHash }: typeof import("node:crypto") = require("node:crypto");
  const occurrences = new Map<string, number>();
  const issues = verdict.findings.flatMap((finding) => {
    const path = relativePath(root, finding.path);
    const identity = `${path}\0${finding.identify()}`;
    // GitLab shows one issue for each fingerprint, so look-alikes are numbered.
    const occurrence = (occurrences.get(identity) ?? 0) + 1;
    occurrences.set(identity, occurrence);
    if (finding.status !== "new") return [];
    return {
      type: "issue",
      check_name: finding.rule,
      description: plainText(finding.message).replaceAll("\n", " "),
      categories: ["Bug Risk"],
      severity: SEVERITY_NAMES[finding.severity],
      fingerprint: createHash("sha256").update(`${identity}\0${occurrence}`).digest("hex"),
      location: { path, lines: { begin: finding.line, end: finding.endLine } },
    };
  });
  return printableJson(issues);
}
