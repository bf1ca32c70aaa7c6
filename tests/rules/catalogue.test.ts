import { describe, expect, test } from "vitest";
import { listRules, requireRule } from "../../checker/index.ts";
import { reportedName } from "../../checker/rules/catalogue/index.ts";
import { ruleNames } from "../../checker/rules/names.ts";
import { PYRIGHT_OPTIONS, readPyrightOptions } from "../../checker/settings/dialects/pyright-options.ts";
import { completeParse, parseModule } from "../../checker/syntax/parser.ts";
import { checkProject, openProject } from "../checker/project.ts";

/** The rules whose examples are run. `internal-error` can have none that fails. */
const RULES_WITH_CHECKED_EXAMPLES = [
  "syntax",
  "limit-exceeded",
  "reveal-type",
  "assert-type",
  "invalid-directive",
  "name-defined",
  "used-before-def",
  "possibly-undefined",
  "import-not-found",
  "import-untyped",
  "private-import",
  "private-local-import",
  "attr-defined",
  "union-attr",
  "optional-attr",
  "function-attr",
  "call-arg",
  "arg-type",
  "call-overload",
  "not-callable",
  "optional-call",
  "type-var",
  "invalid-super",
  "assignment",
  "return",
  "return-value",
  "empty-body",
  "invalid-yield",
  "operator",
  "optional-operand",
  "index",
  "optional-subscript",
  "not-iterable",
  "optional-iterable",
  "not-awaitable",
  "context-manager",
  "optional-context-manager",
  "unpacking",
  "unhashable",
  "invalid-exception",
  "await-not-async",
  "valid-type",
  "type-arguments",
  "class-var",
  "type-arg",
  "explicit-any",
  "unused-ignore",
  "ignore-without-code",
  "unimported-reveal",
];

function rulesBrokenBy(example, rule) {
  const [first, ...parts] = example.split(/^# file: (.*)\n?/m);
  const files = parts.length === 0 ? { "main.py": first } : {};
  for (let index = 0; index < parts.length; index += 2) files[parts[index]] = parts[index + 1];
  const options = { pythonVersion: "3.13", pythonPlatform: "linux", rules: [`${rule}=error`] };
  return checkProject(openProject(files, options)).map((finding) => finding.rule);
}

function parses(text) {
  const parsed = parseModule(text);
  completeParse(parsed);
  return parsed.problems.every(({ validFrom }) => validFrom !== null);
}

describe.each(RULES_WITH_CHECKED_EXAMPLES)("%s", (name) => {
  test("the example breaks the rule", () => {
    expect(rulesBrokenBy(requireRule(name).example, name)).toContain(reportedName(name));
  });

  test("the fix does not", () => {
    expect(rulesBrokenBy(requireRule(name).fix, name)).not.toContain(reportedName(name));
  });
});

test("every rule is listed once, with a fix that differs from its example and is valid Python", () => {
  expect(
    listRules()
      .map(({ name }) => name)
      .sort(),
  ).toEqual([...ruleNames].sort());
  const faulty = listRules().filter(({ example, fix }) => fix === example || !parses(fix));
  expect(faulty.map(({ name }) => name)).toEqual([]);
});

test("each pyright rule that is accepted either sets a level or is said to be unsupported", () => {
  const isHeeded = (key) => {
    let isReported = false;
    const { levels } = readPyrightOptions(new Map([[key, true]]), { unsupported: () => (isReported = true) });
    return isReported || Object.values(levels).includes("error");
  };
  expect(PYRIGHT_OPTIONS.filter((key) => key.startsWith("report") && !isHeeded(key))).toEqual([]);
});
