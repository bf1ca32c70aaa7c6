import type { Rule } from "../checker/index.ts";
import { markdownBlock } from "./escape.ts";

/** The catalogue by family: each rule's name, its level in the default preset, and its summary. */
export function renderRules(rules: readonly Rule[]): string {
  const width = Math.max(...rules.map((rule) => rule.name.length));
  const lines = rules.map((rule, index) => {
    const heading = rule.family === rules[index - 1]?.family ? "" : `\n${rule.family}\n`;
    return `${heading}  ${rule.name.padEnd(width)}  ${rule.levels.standard.padEnd(7)}  ${rule.summary}\n`;
  });
  return lines.join("").trimStart();
}

export function explainRule(rule: Rule): string {
  const indented = (code: string) => code.trimEnd().replace(/^(?=.)/gm, "    ");
  const facts = [
    `Level: ${Object.entries(rule.levels)
      .map(([preset, level]) => `${level} (${preset})`)
      .join(", ")}`,
  ];
  if (rule.mypyCodes.length) facts.push(`mypy: ${rule.mypyCodes.join(", ")}`);
  if (rule.pyrightRules.length) facts.push(`pyright: ${rule.pyrightRules.join(", ")}`);
  facts.push(`To silence one line: # narrowgate: ignore[${rule.name}]`);
  const blocks = [`${rule.name}: ${rule.summary}`, "Example:", indented(rule.example), "Fix:", indented(rule.fix)];
  return `${[...blocks, facts.join("\n")].join("\n\n")}\n`;
}

export function explainRuleInMarkdown(rule: Rule): string {
  const code = (text: string) => markdownBlock(text.trimEnd(), "python");
  return [rule.summary, "**Example**", code(rule.example), "**Fix**", code(rule.fix)].join("\n\n");
}
