import { describe, expect, test, vi } from "vitest";
import { findSuppressionComments } from "../../../checker/index.ts";
import { briefly } from "../settings/support.mjs";
import { openProject, ROOT } from "../support/project.mjs";

vi.mock("../../../checker/statements/check-module.ts", () => import("../settings/stand-in-checker.mjs"));

const check = (text, options = {}) => briefly(openProject({ "main.py": text }, options).checkFile(`${ROOT}/main.py`));
const mypy = { dialect: "mypy" };

describe("a file's findings", () => {
  test("are sorted, without duplicates, at their levels and under their ceilings", () => {
    const text =
      "fault_operator, fault_index\ncapped_fault_index, capped_fault_slots\nfault_unreachable, fault_optional_attr";
    expect(check(text, { rules: ["slots=note"] })).toEqual([
      "1 error operator",
      "1 error index",
      "2 warning index",
      "2 note slots",
      "3 error union-attr",
    ]);
  });

  test("a crash cannot be ignored", () => {
    expect(check("# type: ignore\ncrash")).toEqual(["1 error internal-error"]);
  });

  test("bytes that CPython would refuse give one finding", () => {
    expect(check(Buffer.from('a = 1\nb = "caf\xe9"', "latin1"))).toEqual(["2 error syntax"]);
  });

  test("ignore-errors leaves syntax errors", () => {
    expect(check("# mypy: ignore-errors\nfault_index\nreturn")).toEqual(["3 error syntax"]);
  });

  test("disallow-incomplete-defs spares a function with no annotation", () => {
    const text =
      "# mypy: disallow-incomplete-defs\ndef a(fault_no_untyped_def): ...\ndef b(fault_no_untyped_def) -> None: ...";
    expect(check(text)).toEqual(["3 error no-untyped-def"]);
  });
});

describe("what a comment silences", () => {
  test.each([
    ["fault_index  # type: ignore", true, true],
    ["fault_index  # noqa #type:ignore - why", true, true],
    ["fault_index  # type: ignore[operator, index]", true, true],
    ["fault_index  # type: ignore[operator]", true, false],
    ["fault_index  # type: ignored", false, false],
    ["fault_index, '# type: ignore'", false, false],
    ["fault_import_not_found  # type: ignore[import]", true, true],
    ["fault_final  # type: ignore[misc]", true, true],
    ["fault_index  # pyright: ignore", true, true],
    ["fault_index  # pyright: ignore [reportIndexIssue]", true, true],
    ["fault_index  # pyright: ignore[reportOperatorIssue]", false, false],
    ["fault_index  # type: ignore[operator]  # narrowgate: ignore[index]", true, true],
    ["fault_index  # narrowgate: ignore[operator]", false, false],
    ["fault_optional_attr  # narrowgate: ignore[union-attr]", true, true],
    ["fault_index(\n  1,  # type: ignore\n)", true, true],
    ["print(  # type: ignore\n  fault_arg_type,\n)", false, false],
    ["print(  # type: ignore[call-arg]\n  fault_call_arg,\n)", false, true],
    ["from os import (  # type: ignore[attr-defined]\n  fault_attr_defined,\n)", false, true],
    ["(a  # type: ignore[attr-defined]\n  .fault_attr_defined)", false, true],
    ["def a(  # type: ignore[override]\n  fault_override,\n): ...", false, true],
    ["def a():  # type: ignore\n  fault_override", false, false],
    ["#!/bin/python\n\n# type: ignore\nfault_index", true, true],
    ['"Docs"\n# type: ignore\nfault_index', false, false],
  ])("%j: %s, and under mypy's settings %s", (text, byDefault, underMypy) => {
    expect([check(text).length === 0, check(text, mypy).length === 0]).toEqual([byDefault, underMypy]);
  });

  test("pyright's settings can turn type: ignore off", () => {
    expect(check("# pyright: enableTypeIgnoreComments=false\nfault_index  # type: ignore")).toEqual(["2 error index"]);
  });
});

describe("comments that are themselves at fault", () => {
  test.each([
    ["print(1)  # narrowgate: ignore", "narrowgate", true],
    ["fault_index  # narrowgate: ignore[index, operator]", "narrowgate", true],
    ["fault_index  # narrowgate: ignore[index]", "narrowgate", false],
    ["print(1)  # narrowgate: ignore[unreachable]", "narrowgate", false],
    ["skipped_code  # narrowgate: ignore", "narrowgate", false],
    ["print(1)  # type: ignore", "mypy", false],
    ["print(1)  # pyright: ignore", "pyright", false],
    ["size: int = 1  # pyright: ignore", "mypy", false],
    ["size: int = 1  # type: ignore[assignment]", "pyright", false],
    ["size = ''\nsize = 1  # type: ignore", "mypy", false],
  ])("%j under %s settings is unused: %s", (text, dialect, isUnused) => {
    expect(check(text, { dialect, rules: ["unused-ignore=error"] })).toEqual(isUnused ? ["1 error unused-ignore"] : []);
  });

  test("a comment without a code", () => {
    const text = "fault_index  # type: ignore\nfault_index  # type: ignore[index]";
    expect(check(text, { rules: ["ignore-without-code=error"] })).toEqual(["1 error ignore-without-code"]);
  });
});

test("the comments that suppress findings are listed", () => {
  const text =
    "# pyright: strict\n# mypy: ignore-errors\n# narrowgate: index=off\na = '# type: ignore'\nb  # type: ignore[x]";
  expect(findSuppressionComments(text)).toEqual([
    { line: 2, text: "# mypy: ignore-errors", isFileLevel: true },
    { line: 3, text: "# narrowgate: index=off", isFileLevel: true },
    { line: 5, text: "# type: ignore[x]", isFileLevel: false },
  ]);
});
