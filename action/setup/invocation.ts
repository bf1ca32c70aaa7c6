/** An *invocation* is one place where the project runs its checker. Scripts are read, and never run. */

import { parse } from "shell-quote";
import { resolvePath } from "../../checker/index.ts";

export type OtherChecker = "mypy" | "pyright" | "basedpyright";

/** What is installed for the checker. Paths are relative to the invocation's folder. */
export interface Needs {
  readonly packages?: readonly string[];
  readonly requirements?: readonly string[];
  readonly groups?: readonly string[];
}

export interface Invocation {
  readonly checker: OtherChecker;
  readonly args: readonly string[];
  /** The file that holds it, and the folder that it runs in. */
  readonly file: string;
  readonly folder: string;
  readonly needs: Needs;
  readonly pythonVersion?: string;
  /** Under pre-commit, whether a file is passed to the checker. Its path is relative to `folder`. */
  readonly selects?: (path: string) => boolean;
}

export type Site = Omit<Invocation, "checker" | "args">;

const CHECKER = /^(?:.*[\\/])?(mypy|pyright|basedpyright)(?:\.exe|[@=].*)?$/;
/** Programs that run the program named after them, and their own subcommands. */
const RUNNER =
  /^(?:.*\/)?(?:python[\d.]*|py|uvx?|poetry|pdm|pipenv|pipx|pixi|hatch|rye|conda|npx|env|time|exec|run|tool)$/;
const RUNNER_VALUE =
  /^(?:--(?:group|only-group|extra|with|with-requirements|from|python|package|env|environment)|-[pen])$/;
const NOT_A_CHECK = /^--(?:version|help|verifytypes|createstub|watch)$|^-[hV]$/;

function checkerNamed(word: string): OtherChecker | undefined {
  return CHECKER.exec(word)?.[1] as OtherChecker | undefined;
}

/** Whether a word still holds a variable of a shell, make, tox or a workflow. */
export function isUnresolved(word: string): boolean {
  return /\$[\w({@*]|\{[\w[{]/.test(word);
}

function valuesAfter(words: readonly string[], flag: RegExp): string[] {
  return words.filter((_, index) => flag.test(words[index - 1] ?? ""));
}

export function invocationsInWords(words: readonly string[], site: Site): Invocation[] {
  const precedesProgram = (word: string, index: number) =>
    RUNNER_VALUE.test(words[index - 1] ?? "") ||
    (!checkerNamed(word) && (RUNNER.test(word) || /^-|^\w+=/.test(word) || isUnresolved(word)));
  const start = words.findIndex((word, index) => !precedesProgram(word, index));
  const [program = "", ...args] = start === -1 ? [] : words.slice(start);
  if (/^(?:ba)?sh$/.test(program) && args[0] === "-c") return invocationsInScript(args[1] ?? "", site);
  const checker = checkerNamed(program);
  if (!checker || args.some((word) => NOT_A_CHECK.test(word))) return [];
  const groups = [...(site.needs.groups ?? []), ...valuesAfter(words.slice(0, start), /^--(?:only-)?group$/)];
  return [{ ...site, checker, args, needs: { ...site.needs, groups } }];
}

/** The simple commands of a script, as words and without their redirections. */
function commandsIn(script: string): string[][] {
  const lines = script.replace(/\\\r?\n/g, " ").split(/\r?\n/);
  return lines.flatMap((line) => {
    // What is left of variables stays in one word, and is not taken for the shell's own syntax.
    const plain = line.replace(/\$\{\{ *(.*?) *\}\}|\$\((.*?)\)|\$\{(.*?)\}?(?:\}|$)/g, (_, ...names: string[]) => {
      return `$${(names[0] ?? names[1] ?? names[2]).replace(/\W+/g, "_") || "_"}`;
    });
    const commands: string[][] = [[]];
    let isRedirected = false;
    for (const entry of parse(plain.replace(/ \d>/g, " >"), (name) => `$${name}`)) {
      const word = typeof entry === "string" ? entry : "pattern" in entry ? entry.pattern : null;
      if (word !== null && !isRedirected) commands[commands.length - 1].push(word);
      isRedirected = typeof entry !== "string" && "op" in entry && /[<>]/.test(entry.op);
      if (word === null && !isRedirected) commands.push([]);
    }
    return commands;
  });
}

/** Replaces `$NAME`, `${NAME}` and `$(NAME)` where the value is known. */
export function expandVariables(text: string, values: ReadonlyMap<string, string>): string {
  return text.replace(/\$(?:[{(](\w+)[})]|(\w+))/g, (written, braced, bare) => values.get(braced ?? bare) ?? written);
}

export function invocationsInScript(script: string, site: Site): Invocation[] {
  let { folder } = site;
  return commandsIn(script).flatMap((words) => {
    if (words[0] === "cd" && words[1] && !isUnresolved(words[1])) folder = resolvePath(folder, words[1]);
    return invocationsInWords(words, { ...site, folder });
  });
}

/** The files that a script or a list of dependencies gives to pip's `-r`. */
export function requirementFilesIn(text: string): string[] {
  return [...text.matchAll(/(?<!\S)(?:-r *|--requirement[ =])([\w./-]+\.(?:txt|pip|in))/g)].map((match) => match[1]);
}
