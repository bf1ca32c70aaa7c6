import { suggestRule } from "../catalogue/index.ts";
import { splitOffGuess } from "../values/nearest-name.ts";
import { quotedNames } from "../values/phrases.ts";
import { kind } from "../values/problem.ts";
import { prose, words } from "../values/wording.ts";

/** Problems with a file's text, its comments, or the check itself. */
export const runProblems = {
  syntaxError: kind("syntax", (sentence: string) => prose(sentence)),
  parserLimit: kind("limit-exceeded", (sentence: string) => prose(sentence)),
  limitExceeded: kind("limit-exceeded", (what: string) => words`Limit exceeded: ${what}`),
  crashInFile: kind("internal-error", (cause: string) => words`The checker failed on this file: ${cause}`),
  crashInBody: kind("internal-error", (cause: string) => words`Narrowgate failed while checking this code: ${cause}`),
  invalidDirective: kind("invalid-directive", (sentence: string) => {
    const [statement, guess] = splitOffGuess(sentence[0].toUpperCase() + sentence.slice(1).replace(/\.$/, ""));
    return words`${prose(statement)}${guess}`;
  }),
  unknownRuleIgnored: kind(
    "invalid-directive",
    (name: string) => words`There is no rule "${name}"${suggestRule(name)}`,
  ),
  ignoreSilencesNothing: kind(
    "unused-ignore",
    (tool: string) => words`This "${tool}: ignore" comment silences nothing`,
  ),
  ignoredRulesAbsent: kind(
    "unused-ignore",
    (rules: readonly string[]) => words`There is no ${quotedNames(rules, " or ")} finding here to ignore`,
  ),
  ignoreWithoutCode: kind("ignore-without-code", (tool: string) => words`This "${tool}: ignore" comment names no rule`),
};
