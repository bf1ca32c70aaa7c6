import { describe, expect, test } from "vitest";
import { renderWorkflowCommands } from "../../reporters/annotations.ts";
import { markdownCode, markdownText } from "../../reporters/escape.ts";
import { renderJson } from "../../reporters/json.ts";
import { lineHashes } from "../../reporters/line-hash.ts";
import { renderMarkdown } from "../../reporters/markdown.ts";
import { renderSarif } from "../../reporters/sarif.ts";
import { renderText } from "../../reporters/text.ts";
import { exitStatus } from "../../reporters/verdict.ts";

const root = "/repo";
const path = "/repo/shop/cart.py";
const region = { line: 2, column: 12, endLine: 2, endColumn: 24 };

function findingWith(details = {}) {
  const basics = { path, ...region, severity: "error", rule: "union-attr", message: '"coupon" may be None' };
  return { ...basics, related: [], suggestion: null, fix: null, status: "new", cause: null, ...details };
}

function verdictOf(findings, details = {}) {
  const counts = { checker: "Narrowgate", fixed: [], filesChecked: 1, filesTotal: 2, failOn: "error" };
  const linesOf = () => ["if order.coupon:", "    return order.coupon.code"];
  return {
    ...counts,
    findings,
    hasBase: true,
    hasBaseline: false,
    stale: [],
    loosenings: [],
    warnings: [],
    advice: [],
    linesOf,
    ...details,
  };
}

const trail = [{ path, line: 1, column: 4, message: 'narrowed to "Coupon" by this check', isTrail: true }];
const sarifOf = (verdict, options) =>
  JSON.parse(renderSarif(verdict, { root, version: "1.0.0", scope: "new", ...options }).text).runs[0];

describe("the terminal report", () => {
  test("shows the excerpt and the trail of new findings only", () => {
    const verdict = verdictOf([findingWith({ related: trail }), findingWith({ status: "known" })]);
    expect(renderText(verdict, root).split("\n")).toEqual([
      'error[union-attr] shop/cart.py:2:12  "coupon" may be None',
      "    2 |     return order.coupon.code",
      "      |            ^^^^^^^^^^^^",
      '   1: narrowed to "Coupon" by this check',
      "",
      "1 new error (0 fixed, 1 known, 1 of 2 files checked)",
      "",
    ]);
  });

  test("points past tabs and wide characters", () => {
    const verdict = verdictOf([findingWith({ line: 1, endLine: 1, column: 7, endColumn: 8 })], {
      linesOf: () => ['\t"中" +x'],
    });
    expect(renderText(verdict, root)).toContain('|     "中" +x\n      |           ^\n');
  });
});

test.for([
  [{ severity: "warning" }, "error", 0],
  [{ severity: "warning" }, "warning", 1],
  [{ status: "known" }, "error", 0],
  [{ rule: "reveal-type" }, "error", 0],
  [{}, "never", 0],
  [{ rule: "internal-error" }, "never", 2],
])("%j with fail-on %s exits %i", ([details, failOn, status]) => {
  expect(exitStatus(verdictOf([findingWith(details)], { failOn }))).toBe(status);
});

describe("text from the repository", () => {
  const message = "a\n  ::error::b ##[group]c \u001b[31m\u009b\u202e 100%";
  const verdict = verdictOf([findingWith({ message })]);

  test("cannot command a runner or a terminal", () => {
    for (const report of [renderText(verdict, root), renderJson(verdict, root)]) {
      expect(report).not.toMatch(/^\s*::|##\[|[^\P{Cc}\n]|\u202e/mu);
    }
    expect(JSON.parse(renderJson(verdict, root)).diagnostics[0].message).toBe(message);
    expect(renderWorkflowCommands(verdict, root).split("\n")[0]).toMatch(
      /^::error title=Narrowgate%3A .*::a%0A.*100%25$/,
    );
  });

  test("cannot become markup", () => {
    expect(markdownText("<b> [a](b) *c* `d`")).toBe("&lt;b&gt; \\[a\\](b) \\*c\\* \\`d\\`");
    expect(markdownText("@team #12 https://example.com")).not.toMatch(/@team|#12|:\/\//);
    expect(markdownCode("a `` b")).toBe("``` a `` b ```");
  });
});

test("Markdown keeps within its size, errors first, and says how much was cut", () => {
  const findings = [...Array(999).fill(findingWith({ severity: "warning", message: "é".repeat(90) })), findingWith()];
  const report = renderMarkdown(verdictOf(findings), { root, maxBytes: 20_000 });
  expect(Buffer.byteLength(report)).toBeLessThanOrEqual(20_000);
  expect(report).toContain("`coupon` may be None");
  expect(report).toContain(`${1000 - report.match(/cart\.py:2/g).length} more findings did not fit`);
});

describe("SARIF", () => {
  test("holds a trail as a code flow, and a repair as a fix", () => {
    const fix = { region, replacement: "order.voucher" };
    const [result] = sarifOf(verdictOf([findingWith({ related: trail, fix, suggestion: "voucher" })])).results;
    const steps = result.codeFlows[0].threadFlows[0].locations;
    expect(steps.map(({ location }) => location.physicalLocation.region.startLine)).toEqual([1, 2]);
    expect(result.fixes[0].artifactChanges[0].replacements[0].insertedContent.text).toBe("order.voucher");
  });

  test("cuts the least important findings, and says so", () => {
    const verdict = verdictOf([findingWith({ status: "known" }), findingWith({ severity: "note" }), findingWith()]);
    const run = sarifOf(verdict, { scope: "all", maxResults: 1 });
    expect(run.results).toMatchObject([{ level: "error", baselineState: "new" }]);
    expect(run.invocations[0].toolExecutionNotifications[0].message.text).toContain("2 findings left out");
  });

  test("fingerprints lines as GitHub does", () => {
    expect(lineHashes([""])(1)).toBe("c129715d7a2bc9a3:1");
    expect(lineHashes(["\t x = 1", "y"])(1)).toBe(lineHashes(["x=1", "y"])(1));
    const repeated = lineHashes(Array(200).fill("x = 1"));
    expect(repeated(2)).toBe(repeated(1).replace(/1$/, "2"));
  });
});
