import { InputError } from "../../files/file-system.ts";
import type { Level } from "../values/finding.ts";
import { didYouMean } from "../values/nearest-name.ts";
import { annotationRules } from "./annotations.ts";
import { callRules } from "./calls.ts";
import { definitionRules } from "./definitions.ts";
import { habitRules } from "./habits.ts";
import { importRules } from "./imports.ts";
import { libraryRules } from "./libraries.ts";
import { memberRules } from "./members.ts";
import { type RuleName, ruleNames } from "./names.ts";
import { narrowingRules } from "./narrowing.ts";
import type { Rule, RuleEntry, RuleFamily } from "./rule.ts";
import { runRules } from "./run.ts";
import { typeExpressionRules } from "./type-expressions.ts";
import { valueRules } from "./values.ts";

const families: Readonly<Record<string, RuleFamily>> = {
  "The run itself": runRules,
  "Names and imports": importRules,
  Members: memberRules,
  Calls: callRules,
  Values: valueRules,
  "Type expressions": typeExpressionRules,
  Definitions: definitionRules,
  Narrowing: narrowingRules,
  "Missing annotations, and Any": annotationRules,
  Habits: habitRules,
  Libraries: libraryRules,
};

/** Spelt out so that a rule without an entry does not compile. */
export const catalogue: Readonly<Record<RuleName, RuleEntry>> = {
  ...runRules,
  ...importRules,
  ...memberRules,
  ...callRules,
  ...valueRules,
  ...typeExpressionRules,
  ...definitionRules,
  ...narrowingRules,
  ...annotationRules,
  ...habitRules,
  ...libraryRules,
};

/** mypy's sub-codes, each with the code that also covers it. */
const MYPY_PARENT_CODES: ReadonlyMap<string, string> = new Map([
  ["import-not-found", "import"],
  ["import-untyped", "import"],
  ["method-assign", "assignment"],
  ["typeddict-unknown-key", "typeddict-item"],
  ["overload-overlap", "misc"],
  ["overload-cannot-match", "misc"],
]);

export function isRuleName(name: string): name is RuleName {
  return Object.hasOwn(catalogue, name);
}

export function reportedName(rule: RuleName): RuleName {
  return catalogue[rule].reportedAs ?? rule;
}

export function mypyDefaultLevel(rule: RuleName): Level {
  const { mypy, mypyFlag, mypyLevel } = catalogue[rule];
  return mypyLevel ?? (mypy && !mypyFlag ? "error" : "off");
}

export function coversMypyCode(written: string, code: string): boolean {
  return written === code || written === MYPY_PARENT_CODES.get(code);
}

function describeRule(name: RuleName, family: string): Rule {
  const entry = catalogue[name];
  const example = entry.example.trimStart();
  return {
    name,
    family,
    summary: entry.summary,
    example,
    fix: example.replace(entry.mend[0], () => entry.mend[1]),
    levels: entry.levels,
    mypyLevel: mypyDefaultLevel(name),
    mypyFlag: entry.mypyFlag ?? null,
    mypyCodes: entry.mypy ?? [],
    pyrightRules: entry.pyright ?? [],
  };
}

let described: readonly Rule[] | undefined;

/** Every rule, by family. */
export function listRules(): readonly Rule[] {
  described ??= Object.entries(families).flatMap(([family, entries]) =>
    ruleNames.filter((name) => name in entries).map((name) => describeRule(name, family)),
  );
  return described;
}

export function findRule(name: string): Rule | null {
  return listRules().find((rule) => rule.name === name) ?? null;
}

/** Our name for what may be a misspelling, or a name of mypy's or pyright's, as the end of a sentence. */
export function suggestRule(name: string): string {
  const counterpart = ruleNames.find((rule) =>
    [catalogue[rule].pyright?.[0], catalogue[rule].mypy?.[0]].includes(name),
  );
  return didYouMean(counterpart ?? name, ruleNames);
}

/** The rule of that name, or an `InputError` that suggests the nearest. */
export function requireRule(name: string): Rule {
  const rule = findRule(name);
  if (rule) return rule;
  throw new InputError(`There is no rule "${name}"${suggestRule(name) || '; "narrowgate rules" lists them.'}`);
}
