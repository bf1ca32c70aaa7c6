import { joinPath } from "../../checker/index.ts";
import { field } from "../results/report.ts";
import { type Documents, listAt, stringAt, stringsAt } from "./documents.ts";
import type { Invocation, Site } from "./invocation.ts";
import { invocationsInScript } from "./invocation.ts";

/** What pre-commit's mirror of mypy passes where the project gives no `args`. */
const MIRROR_ARGUMENTS = ["--ignore-missing-imports", "--scripts-are-modules"];

/** Python's verbose patterns, which long lists of folders are written in, have no counterpart in JavaScript. */
function toRegExp(pattern: string): RegExp {
  const [opening = "", flags = ""] = /^\s*\(\?([a-z]+)\)/.exec(pattern) ?? [];
  const body = pattern.slice(opening.length);
  const compact = flags.includes("x") ? body.replace(/(\\.|\[[^\]]*\])|#.*|\s+/g, "$1") : body;
  const translated = compact.replaceAll("(?P<", "(?<").replaceAll("\\A", "^").replaceAll("\\Z", "$");
  return new RegExp(translated, flags.includes("i") ? "i" : "");
}

function selectorOf(levels: readonly unknown[], documents: Documents): Site["selects"] {
  const patterns = (key: string) => levels.flatMap((level) => stringAt(level, key) || []).map(toRegExp);
  try {
    const [wanted, unwanted] = [patterns("files"), patterns("exclude")];
    return (path) => wanted.every((pattern) => pattern.test(path)) && !unwanted.some((pattern) => pattern.test(path));
  } catch (error) {
    documents.notes.add(`The files of a pre-commit hook could not be worked out (${(error as Error).message}).`);
    return undefined;
  }
}

export function hookInvocations(documents: Documents): Invocation[] {
  const file = joinPath(documents.root, ".pre-commit-config.yaml");
  const settings = documents.yaml(file);
  const hooks = listAt(settings, "repos").flatMap((repository) => listAt(repository, "hooks"));
  const isManual = (hook: unknown) => stringsAt(hook, "stages").join() === "manual";
  return [...hooks.filter((hook) => !isManual(hook)), ...hooks.filter(isManual)].flatMap((hook) => {
    const entry = stringAt(hook, "entry");
    const id = stringAt(hook, "id") ?? "";
    const isMirror = id === "mypy" && entry === undefined;
    const args = isMirror && field(hook, "args") === undefined ? MIRROR_ARGUMENTS : stringsAt(hook, "args");
    const site = { file, folder: documents.root, needs: { packages: stringsAt(hook, "additional_dependencies") } };
    const passesFiles = !/^(?:false|no|off)$/i.test(stringAt(hook, "pass_filenames") ?? "");
    return invocationsInScript(entry ?? id, site).map((invocation) => ({
      ...invocation,
      args: [...invocation.args, ...args],
      selects: passesFiles ? selectorOf([settings, hook], documents) : undefined,
    }));
  });
}
