import { MAX_NESTING } from "../../syntax/text/limits.ts";
import { always, type RuleFamily, warnsUntilStrict } from "./rule.ts";

const DEEPLY_NESTED = `${"-".repeat(MAX_NESTING + 1)}1`;

export const runRules = {
  syntax: {
    summary: "The file is not valid Python for the target version.",
    levels: always,
    mypy: ["syntax", "misc", "valid-type"],
    example: `
def total(prices)
    return sum(prices)`,
    mend: ["(prices)\n", "(prices):\n"],
  },
  "internal-error": {
    summary: "The checker failed on this code, so the run has no verdict; please report it.",
    levels: always,
    mypyLevel: "error",
    example: "# No code should cause this.",
    mend: ["No code should cause this.", "Exclude the file until the fault is mended."],
  },
  "limit-exceeded": {
    summary: "Code is too deeply nested or too complex to be checked in full.",
    levels: always,
    mypyLevel: "error",
    pyright: ["reportGeneralTypeIssues"],
    example: `depth = ${DEEPLY_NESTED}`,
    mend: [DEEPLY_NESTED, "1"],
  },
  "reveal-type": {
    summary: "Shows the type that `reveal_type` or `reveal_locals` was asked about.",
    levels: { basic: "note", standard: "note", strict: "note", all: "note" },
    mypyLevel: "note",
    example: `
count = len("abc")
reveal_type(count)`,
    mend: ["reveal_type", "print"],
  },
  "assert-type": {
    summary: "The type of an expression is not the one that `assert_type` states.",
    levels: always,
    mypy: ["assert-type"],
    pyright: ["reportAssertTypeFailure"],
    example: `
from typing import assert_type

assert_type(len("abc"), str)`,
    mend: ["str)", "int)"],
  },
  "invalid-directive": {
    summary: "A comment addressed to a checker names an unknown rule, setting or level.",
    levels: warnsUntilStrict,
    mypyLevel: "warning",
    example: "# narrowgate: arg-typ=off",
    mend: ["arg-typ", "arg-type"],
  },
} satisfies RuleFamily;
