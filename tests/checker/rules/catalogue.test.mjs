import { describe, expect, test } from "vitest";
import { reportedName } from "../../../checker/findings/catalogue/index.ts";
import { ruleNames } from "../../../checker/findings/catalogue/names.ts";
import { listRules, requireRule } from "../../../checker/index.ts";
import { PYRIGHT_OPTIONS, readPyrightOptions } from "../../../checker/settings/dialects/pyright-options.ts";
import { completeParse, parseModule } from "../../../checker/syntax/parser/parser.ts";
import { installed } from "../support/packages.mjs";
import { checkProject, openProject } from "../support/project.mjs";

function rulesBrokenBy(example, rule) {
  const [first, ...parts] = example.split(/^# file: (.*)\n?/m);
  const files = parts.length === 0 ? { "main.py": first } : {};
  for (let index = 0; index < parts.length; index += 2) files[parts[index]] = parts[index + 1];
  const libraries = ["django", "pydantic", "pytest"].filter((name) =>
    new RegExp(`^(?:from|import) ${name}`, "m").test(example),
  );
  Object.assign(files, installed(...libraries));
  const options = { pythonVersion: "3.13", pythonPlatform: "linux", rules: [`${rule}=error`] };
  return checkProject(openProject(files, options)).map((finding) => finding.rule);
}

function parses(text) {
  const parsed = parseModule(text);
  completeParse(parsed);
  return parsed.problems.every(({ validFrom }) => validFrom !== null);
}

// No example can make the checker fail.
describe.each(ruleNames.filter((name) => name !== "internal-error"))("%s", (name) => {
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
