/** How the project runs its checker, in the terms of our own settings. */

import { relativePath, sortMypyArguments } from "../../checker/index.ts";
import { Repository } from "../project/repository.ts";
import { listTrackedFiles } from "../project/tracked-files.ts";
import type { Documents } from "./documents.ts";
import { hookInvocations } from "./hook-invocations.ts";
import type { Invocation, OtherChecker } from "./invocation.ts";
import { isUnresolved } from "./invocation.ts";
import { noxInvocations } from "./nox-invocations.ts";
import { scriptInvocations, tomlInvocations, toxInvocations } from "./task-invocations.ts";
import { gitlabInvocations, workflowInvocations } from "./workflow-invocations.ts";

export interface Habits {
  /** Null where no invocation was found. */
  readonly invocation: Invocation | null;
  /** The keys of `narrowgate.toml`. */
  readonly settings: Readonly<Record<string, string | readonly string[]>>;
  /** The inputs of the action that no setting stands for. */
  readonly inputs: Readonly<Record<string, string>>;
}

interface Translation {
  readonly settings: Record<string, string>;
  readonly inputs: Record<string, string>;
  readonly paths: string[];
  readonly unknown: string[];
}

/** What decides whether a pull request may be merged comes first. */
const FINDERS = [
  workflowInvocations,
  gitlabInvocations,
  toxInvocations,
  noxInvocations,
  tomlInvocations,
  hookInvocations,
  scriptInvocations,
];
const PYRIGHT_SETTINGS = new Map([
  ["--pythonversion", "python-version"],
  ["--pythonplatform", "python-platform"],
]);
const PYRIGHT_VALUED =
  /^(?:-[ptv]|--(?:project|python(?:version|platform|path)|typeshedpath|venvpath|level|baselinefile))$/;
const PYRIGHT_HARMLESS = /^--(?:outputjson|verbose|stats|threads|dependencies|level|pythonpath|venvpath)$|^\d+$/;

export function describeInvocation({ checker, args, file }: Invocation, documents: Documents): string {
  return `"${[checker, ...args].join(" ")}" in ${documents.show(file)}`;
}

/** A flag whose value is not known goes with it. */
function splitUnresolved(args: readonly string[]): { known: string[]; unknown: string[] } {
  const takesValue = /^(?:--(?:python-?version|(?:python)?platform|config-file|cache-dir|project|exclude)|-[pm])$/;
  const isUnknown = (word: string, index: number) =>
    isUnresolved(word) || (takesValue.test(word) && isUnresolved(args[index + 1] ?? ""));
  return { known: args.filter((word, index) => !isUnknown(word, index)), unknown: args.filter(isUnknown) };
}

function translateMypy(args: readonly string[]): Translation {
  const { flags, paths, unknown } = sortMypyArguments(args);
  const text = flags.map((word) => (/[\s"']/.test(word) ? (word.includes('"') ? `'${word}'` : `"${word}"`) : word));
  const settings: Record<string, string> = { dialect: "mypy" };
  if (flags.length > 0) settings["mypy-flags"] = text.join(" ");
  return { settings, inputs: {}, paths, unknown };
}

function translatePyright(args: readonly string[], checker: OtherChecker): Translation {
  const translation: Translation = { settings: { dialect: "pyright" }, inputs: {}, paths: [], unknown: [] };
  const { settings, inputs, paths, unknown } = translation;
  if (checker === "basedpyright") inputs["fail-on"] = "warning";
  const words = args.flatMap((word) => /^(--\w+)=(.*)/.exec(word)?.slice(1) ?? word);
  for (let word = words.shift(); word !== undefined; word = words.shift()) {
    const value = PYRIGHT_VALUED.test(word) ? (words.shift() ?? "") : "";
    const key = PYRIGHT_SETTINGS.get(word);
    const isProject = word === "-p" || word === "--project";
    if (key) settings[key] = value.toLowerCase().replace("windows", "win32");
    else if (word === "--warnings") inputs["fail-on"] = "warning";
    else if (isProject && !/^(?:\.\/?)?(?:pyproject\.toml|pyrightconfig\.json)?$/.test(value)) inputs.project = value;
    else if (!isProject && !PYRIGHT_HARMLESS.test(word)) (word.startsWith("-") ? unknown : paths).push(word);
  }
  return translation;
}

function translate({ checker, args }: Invocation): Translation {
  const { known, unknown } = splitUnresolved(args);
  const translation = checker === "mypy" ? translateMypy(known) : translatePyright(known, checker);
  return { ...translation, unknown: [...unknown, ...translation.unknown] };
}

/** The fewest files and folders that hold all of `chosen` and none of `others`. */
function cover(chosen: readonly string[], others: readonly string[]): string[] {
  const prefixesOf = (path: string) => path.split("/").map((_, index, parts) => parts.slice(0, index + 1).join("/"));
  const mixed = new Set(others.flatMap(prefixesOf));
  return [...new Set(chosen.map((path) => prefixesOf(path).find((prefix) => !mixed.has(prefix)) ?? path))];
}

/** The settings for the files that pre-commit passes. */
function selection(selects: (path: string) => boolean, { folder }: Documents): Record<string, string[]> {
  const repository = Repository.find(folder);
  const tracked = (repository ? listTrackedFiles(repository) : []).map((path) => relativePath(folder, path));
  const files = tracked.filter((path) => /\.pyi?$/.test(path));
  const [chosen, others] = [files.filter(selects), files.filter((path) => !selects(path))];
  if (chosen.length === 0) return {};
  const [include, exclude] = [cover(chosen, others), cover(others, chosen)];
  if (exclude.length === 0) return { include: ["."] };
  return include.length <= exclude.length ? { include } : { include: ["."], exclude };
}

export function findHabits(documents: Documents): Habits {
  const { notes } = documents;
  const all = FINDERS.flatMap((find) => find(documents));
  const here = all.filter(({ folder }) => folder === documents.folder);
  const invocation = here.find(({ args }) => !args.some(isUnresolved)) ?? here[0] ?? null;
  const describe = (other: Invocation) => describeInvocation(other, documents);
  if (!invocation) {
    for (const other of all) notes.add(`${describe(other)} runs in ${documents.show(other.folder)}; run "init" there.`);
    return { invocation, settings: {}, inputs: {} };
  }

  // One file may run the checker once for each folder.
  const { settings, inputs, unknown } = translate(invocation);
  const agrees = (other: Invocation) => JSON.stringify(translate(other).settings) === JSON.stringify(settings);
  const joined = here.filter((other) => other.file === invocation.file && agrees(other));
  const paths = new Set(joined.flatMap((other) => translate(other).paths).map((path) => path.replace(/(?<=.)\/$/, "")));
  const include = [...paths].filter((path) => /[*?]/.test(path) || documents.has(path));
  const lost = [...unknown, ...[...paths].filter((path) => !include.includes(path))];
  if (lost.length > 0) notes.add(`Could not work out ${lost.join(" ")} of ${describe(invocation)}; it is left out.`);
  if (inputs.project)
    notes.add(`No setting can name pyright's project, so pass "--project ${inputs.project}" by hand.`);
  for (const other of all.filter((one) => !joined.includes(one))) {
    const isSame = agrees(other) && translate(other).paths.every((path) => paths.has(path)) && here.includes(other);
    if (!isSame) notes.add(`Passed over ${describe(other)}.`);
  }

  const selected = invocation.selects && selection(invocation.selects, documents);
  const files = include.length > 0 ? { ...selected, include: [...(selected?.include ?? []), ...include] } : selected;
  return { invocation, settings: { ...settings, ...files }, inputs };
}
