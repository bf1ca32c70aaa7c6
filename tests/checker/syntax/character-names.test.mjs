import { expect, test } from "vitest";
import { characterNamed } from "../../../checker/syntax/text/character-names.ts";
import { checkProject, openProject } from "../support/project.mjs";

test.each([
  ["BULLET", "•"],
  ["em dash", "—"],
  ["LINE FEED", "\n"],
  ["NBSP", "\u00a0"],
  ["SNAKE", "🐍"],
  ["HANGUL SYLLABLE GA", "가"],
  ["CJK UNIFIED IDEOGRAPH-4E00", "一"],
  ["BULLIT", null],
])("the character named %s", (name, character) => expect(characterNamed(name)).toBe(character));

test("an escape is its character, and an unknown name is an error", () => {
  const source = 'from typing import Literal\na: Literal["•"] = "\\N{BULLET}"\nb = "\\N{BULLIT}"\nc = r"\\N{BULLIT}"';
  const findings = checkProject(openProject({ "a.py": source }));
  expect(findings).toMatchObject([{ line: 3, message: 'No Unicode character is named "BULLIT"' }]);
});
