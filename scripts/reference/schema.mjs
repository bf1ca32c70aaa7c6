import { listRules } from "../../checker/index.ts";

import { DIALECTS } from "../../checker/settings/projects/settings-files.ts";
import { isAdjustableRule, LEVELS, PRESETS } from "../../checker/settings/values/policy.ts";
import { PLATFORMS } from "../../checker/settings/values/target.ts";

const paths = (description) => ({ description, type: "array", items: { type: "string" } });
const closedObject = (properties) => ({ type: "object", additionalProperties: false, properties });

const preset = { description: "The levels to start from.", enum: PRESETS };
const rules = { $ref: "#/definitions/rules" };

const override = {
  include: paths("The files that the override applies to."),
  exclude: paths("Files that it does not apply to."),
  preset,
  rules,
};

const settings = {
  extends: { description: "A settings file to start from.", type: "string" },
  dialect: { description: "The checker whose settings lie beneath these.", enum: DIALECTS },
  "mypy-flags": { description: "What the project passes to mypy on its command line.", type: "string" },
  include: paths("The files and folders to check. Patterns may hold *, ? and **."),
  exclude: paths("Files and folders to leave out. They can still be imported."),
  "python-version": { description: "The version to check for.", type: "string", pattern: "^3\\.\\d+" },
  "python-platform": { description: "The platform to check for.", enum: PLATFORMS },
  "python-path": { description: "An environment's folder or interpreter.", type: "string" },
  "extra-paths": paths("Further import roots."),
  "stub-paths": paths("Folders of stubs, searched first."),
  preset,
  rules,
  overrides: {
    description: "Levels for some of the files. A later override wins.",
    type: "array",
    items: { ...closedObject(override), required: ["include"] },
  },
};

export function settingsSchema() {
  const levels = listRules()
    .filter(({ name }) => isAdjustableRule(name))
    .map(({ name, summary }) => [name, { description: summary, $ref: "#/definitions/level" }]);
  const schema = {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "narrowgate.toml, or [tool.narrowgate] in pyproject.toml",
    ...closedObject(settings),
    definitions: { level: { enum: LEVELS }, rules: closedObject(Object.fromEntries(levels)) },
  };
  return `${JSON.stringify(schema, null, 2)}\n`;
}
