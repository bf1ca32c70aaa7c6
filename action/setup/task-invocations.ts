/** Invocations in the files of task runners: tox, nox, make, just, plain scripts, and the tables of `pyproject.toml`. */

import { joinPath, parentPath, resolvePath } from "../../checker/index.ts";
import { field } from "../results/report.ts";
import { type Documents, entriesAt, stringsAt } from "./documents.ts";
import type { Invocation, Site } from "./invocation.ts";
import { expandVariables, invocationsInScript, invocationsInWords, requirementFilesIn } from "./invocation.ts";

/** Where tox, Hatch, PDM, Poe, taskipy, pixi and pyprojectx keep commands. */
const COMMAND_KEY = /^(?:commands|scripts|tasks|aliases)$/;
const ASSIGNMENT = /^[ \t]*(?:export +)?(\w+) *(?:[:?]?=|\+=) *(.*)$/gm;

function assignmentsIn(text: string): Map<string, string> {
  const values = new Map<string, string>();
  for (const [line, name, written] of text.replace(/\\\n\s*/g, " ").matchAll(ASSIGNMENT)) {
    const value = expandVariables(written.replace(/\s+#.*/, "").replace(/^(["'])(.*)\1$/, "$2"), values);
    values.set(name, line.includes("+=") ? `${values.get(name) ?? ""} ${value}` : value);
  }
  return values;
}

/** `{posargs}` and an unset variable stand for their defaults. */
function expandTox(text: string, values: ReadonlyMap<string, string>): string {
  return text
    .replace(/\{(?:toxinidir|tox_root)\}/g, ".")
    .replace(/\{env:(\w+)(?::([^{}]*))?\}/g, (written, name, fallback) => values.get(name) ?? fallback ?? written)
    .replace(/\{(?:pos)?args(?::([^{}]*))?\}/g, "$1")
    .replace(/\{env_?python\}/g, "python");
}

export function toxInvocations(documents: Documents): Invocation[] {
  const file = joinPath(documents.folder, "tox.ini");
  const sections = documents
    .text(file)
    .replace(/^\s*[#;].*/gm, "")
    .split(/^(?=\[)/m);
  return sections.flatMap((section) => {
    // A line may start with the factors that it applies to.
    const setting = (key: string) =>
      (new RegExp(`^${key} *=(.*(?:\\n(?:[ \\t].*)?$)*)`, "m").exec(section)?.[1] ?? "").replace(
        /^\s+[\w,!{}-]+: /gm,
        " ",
      );
    const values = assignmentsIn(setting("set_?env"));
    const needs = {
      requirements: requirementFilesIn(expandTox(setting("deps"), values).replaceAll("./", "")),
      packages: setting("deps").match(/(?<=^\s*)(?:types-[\w.-]+|[\w.-]+-stubs)/gm) ?? [],
      groups: setting("dependency_groups").match(/[\w.-]+/g) ?? [],
    };
    const folder = resolvePath(documents.folder, expandTox(setting("change_?dir"), values).trim());
    return invocationsInScript(expandTox(setting("commands"), values), { file, folder, needs });
  });
}

/** tox's table for its positional arguments stands for its default. */
function wordsOf(command: readonly unknown[]): string[] {
  const words = command.flatMap((word) => (typeof word === "string" ? word : stringsAt(word, "default")));
  return words.flatMap((word) => expandTox(word, new Map()) || []);
}

function invocationsInCommands(value: unknown, site: Site): Invocation[] {
  if (typeof value === "string") return invocationsInScript(expandTox(value, new Map()), site);
  if (!Array.isArray(value)) {
    const commands = entriesAt(value).filter(([key]) => !/^(?:help|description|depends-on|deps)$/.test(key));
    return commands.flatMap(([, inner]) => invocationsInCommands(inner, site));
  }
  const isOneCommand = typeof value[0] === "string" && !/\s/.test(value[0]);
  return isOneCommand
    ? invocationsInWords(wordsOf(value), site)
    : value.flatMap((item) => invocationsInCommands(item, site));
}

function invocationsInTable(table: unknown, file: string): Invocation[] {
  const site = { file, folder: parentPath(file), needs: { groups: stringsAt(table, "dependency_groups") } };
  return entriesAt(table).flatMap(([key, value]) =>
    COMMAND_KEY.test(key) ? invocationsInCommands(value, site) : invocationsInTable(value, file),
  );
}

export function tomlInvocations(documents: Documents): Invocation[] {
  return ["tox.toml", "pyproject.toml", "hatch.toml", "pixi.toml"].flatMap((name) => {
    const file = joinPath(documents.folder, name);
    return invocationsInTable(
      name === "pyproject.toml" ? field(documents.toml(file), "tool") : documents.toml(file),
      file,
    );
  });
}

export function scriptInvocations(documents: Documents): Invocation[] {
  const { folder } = documents;
  const recipes = documents.filesIn(folder).filter((file) => /\/(?:(?:gnu)?makefile|\.?justfile)$/i.test(file));
  const scripts = documents.filesIn(joinPath(folder, "scripts")).filter((file) => /\/[\w-]+(?:\.sh)?$/.test(file));
  return [...recipes, ...scripts].flatMap((file) => {
    const text = documents.text(file);
    const commands = text
      .replace(/\\\n\s*/g, " ")
      .replace(/^\w+ *[:?+]?=.*/gm, "")
      .replace(/^(\s+)[@-]+/gm, "$1")
      .replace(/\{\{ *(\w+) *\}\}/g, "$($1)");
    // Each line of a recipe has a shell of its own.
    const parts = recipes.includes(file) ? commands.split("\n").filter((line) => /^\s/.test(line)) : [commands];
    const values = assignmentsIn(text);
    return parts.flatMap((part) => invocationsInScript(expandVariables(part, values), { file, folder, needs: {} }));
  });
}
