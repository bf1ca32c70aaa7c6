/** What a run has read from outside, so that a later run can tell whether it would read the same. */

import {
  type DirectoryEntry,
  type FileSystem,
  isInside,
  isPythonFile,
  joinPath,
  mayHoldSettings,
  remember,
} from "../../checker/index.ts";

type Variables = Readonly<Record<string, string | undefined>>;

/** For each question, such as `file /repo/a.py`, a digest of its answer. */
export type Reads = ReadonlyMap<string, string>;

const ABSENT = "";
const DECIDES_IMPORTS = /^[^.]*$|\.(?:\d+t?|cfg|egg-link|exe|gitignore|lock|pth|pyd|so|typed)$|^baseline\.json$/;
/** What tools leave behind as they run. */
const CACHE_FOLDER = /^(?:__pycache__|\..*_cache)$/;
const MARKS_PROJECT = /^(?:\.git|\.pixi|\.?venv|\.?env)$/;

export function digestOf(content: string | Uint8Array): string {
  const { createHash }: typeof import("node:crypto") = require("node:crypto");
  return createHash("sha1").update(content).digest("base64url");
}

export function fileQuestion(path: string): string {
  return `file ${path}`;
}

export function digestOfFile(content: Uint8Array | null): string {
  return content === null ? ABSENT : digestOf(content);
}

/** The folders above a project, such as a home folder, change all the time, and only settings are looked for in them. */
function digestOfListing(folder: string, entries: readonly DirectoryEntry[] | null, root: string): string {
  const isAbove = folder !== root && isInside(folder, root);
  const matters = ({ name, isDirectory }: DirectoryEntry) => {
    if (isDirectory) return isAbove ? MARKS_PROJECT.test(name) : !CACHE_FOLDER.test(name);
    if (mayHoldSettings(joinPath(folder, name))) return true;
    return isAbove
      ? /^(?:__init__\.pyi?|\.git|\.gitignore)$/.test(name)
      : isPythonFile(name) || DECIDES_IMPORTS.test(name);
  };
  const describe = ({ name, isDirectory, isLink }: DirectoryEntry) =>
    `${name}${isDirectory ? "/" : ""}${isLink ? "@" : ""}`;
  return entries === null ? ABSENT : digestOf(entries.filter(matters).map(describe).join("\0"));
}

/** It gives the same answer to the same question throughout a run, even if the disk changes meanwhile. */
export class Recording implements FileSystem {
  private readonly files = new Map<string, Uint8Array | null>();
  private readonly listings = new Map<string, readonly DirectoryEntry[] | null>();
  private readonly realPaths = new Map<string, string>();
  private readonly variableNames = new Set<string>();
  private readonly digests = new Map<string, string>();
  readonly variables: Variables;

  constructor(
    private readonly beneath: FileSystem,
    variables: Variables,
  ) {
    this.variables = new Proxy(variables, {
      get: (all, name: string) => {
        this.variableNames.add(name);
        return all[name];
      },
    });
  }

  readFile(path: string): Uint8Array | null {
    return remember(this.files, path, () => this.beneath.readFile(path));
  }

  readDirectory(path: string): readonly DirectoryEntry[] | null {
    return remember(this.listings, path, () => this.beneath.readDirectory(path));
  }

  realPath(path: string): string {
    return remember(this.realPaths, path, () => this.beneath.realPath(path));
  }

  /** `root` is the outermost folder from which the project's own modules are imported. */
  answerTo(question: string, root: string): string {
    return remember(this.digests, question, () => {
      const subject = question.slice(question.indexOf(" ") + 1);
      if (question.startsWith("file ")) return digestOfFile(this.readFile(subject));
      if (question.startsWith("folder ")) return digestOfListing(subject, this.readDirectory(subject), root);
      if (question.startsWith("link ")) return this.realPath(subject);
      return digestOf(JSON.stringify([this.variables[subject]]));
    });
  }

  reads(root: string): Reads {
    const questions = [
      ...[...this.files.keys()].map(fileQuestion),
      ...[...this.listings.keys()].map((path) => `folder ${path}`),
      ...[...this.realPaths.keys()].map((path) => `link ${path}`),
      ...[...this.variableNames].map((name) => `variable ${name}`),
    ];
    return new Map(questions.map((question) => [question, this.answerTo(question, root)]));
  }
}
