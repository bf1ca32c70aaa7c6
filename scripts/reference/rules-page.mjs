import { listRules } from "../../checker/index.ts";

const INTRODUCTION = `# Rules

<!-- Generated from checker/rules/catalogue by "npm run docs". -->

\`narrowgate explain RULE\` shows a rule's example and its fix.

- **Levels** are those in the presets \`basic\`, \`standard\` (the default) and \`strict\`. The preset \`all\` turns every rule on.
- **Under mypy** is the level with mypy's default settings, or the setting that turns the rule on.
- A setting that names the first mypy code or pyright rule changes the level. An ignore comment may name any of them.`;

const COLUMNS = ["Rule", "Finds", "Basic", "Standard", "Strict", "Under mypy", "mypy codes", "pyright rules"];

const row = (cells) => `| ${cells.join(" | ")} |`;
const code = (names) => names.map((name) => `\`${name}\``).join(", ");

function ruleRow({ name, summary, levels, mypyLevel, mypyFlag, mypyCodes, pyrightRules }) {
  const presets = [levels.basic, levels.standard, levels.strict];
  const underMypy = mypyFlag ? code([mypyFlag]) : mypyLevel;
  return row([
    `<a id="${name}"></a>${code([name])}`,
    summary,
    ...presets,
    underMypy,
    code(mypyCodes),
    code(pyrightRules),
  ]);
}

export function rulesPage() {
  const families = new Set(listRules().map(({ family }) => family));
  const sections = [...families].map((family) => {
    const rows = listRules()
      .filter((rule) => rule.family === family)
      .map(ruleRow);
    return [`## ${family}`, "", row(COLUMNS), row(COLUMNS.map(() => "---")), ...rows].join("\n");
  });
  return `${[INTRODUCTION, ...sections].join("\n\n")}\n`;
}
