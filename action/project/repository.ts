import { existsSync, readFileSync, statSync } from "node:fs";
import { delimiter, isAbsolute, join } from "node:path";
import { InputError, joinPath, parentPath, resolvePath } from "../../checker/index.ts";

export interface GitResult {
  readonly succeeded: boolean;
  readonly output: string;
  /** The line in which git says what went wrong. */
  readonly complaint: string;
}

export const COMMIT_ID = /^(?:[0-9a-f]{40}|[0-9a-f]{64})$/;

export const QUIET_FETCH = ["--quiet", "--no-tags", "--no-recurse-submodules", "--no-auto-gc"];

type Variables = Readonly<Record<string, string | undefined>>;

const MAX_OUTPUT = 2 ** 31 - 1;
/** Git may not write the index or wait for a password. */
const QUIET_GIT = { GIT_OPTIONAL_LOCKS: "0", GIT_TERMINAL_PROMPT: "0", LC_ALL: "C" };

/** Loaded on demand, since it takes milliseconds and a run without a base starts no process. */
function processes(): typeof import("node:child_process") {
  return require("node:child_process");
}

function settingsFor(root: string): string[] {
  // In a container job the checkout belongs to another user, and actions/checkout trusts it for its own step only.
  // Every version of git trusts a repository that is named outright; "-c safe.directory" needs 2.38.
  const place = [`--git-dir=${joinPath(root, ".git")}`, `--work-tree=${root}`];
  return ["-c", "core.fsmonitor=false", ...(process.env.GITHUB_ACTIONS === "true" ? place : [])];
}

/** Windows would otherwise look in the working directory first, and so run a `git.exe` from the checked repository. */
function gitProgram(): string {
  if (process.platform !== "win32") return "git";
  const folders = (process.env.PATH ?? "").split(delimiter).filter((folder) => isAbsolute(folder));
  const program = folders.map((folder) => join(folder, "git.exe")).find((path) => existsSync(path));
  if (!program) throw missingGit();
  return program;
}

function missingGit(): InputError {
  return new InputError("Git is needed and was not found; install it or add it to PATH.");
}

function failureOf(args: readonly string[], complaint: string): InputError {
  return new InputError(`"git ${args[0]}" failed (${complaint}); check the state of the repository.`);
}

function complaintIn(errorOutput: string): string {
  const lines = errorOutput.trim().split("\n");
  return (lines.find((line) => line.startsWith("fatal:")) ?? lines[0]).replace(/^fatal: |\.?\s*$/g, "");
}

/** A git working tree. Nothing here changes the tree or the index. */
export class Repository {
  private constructor(
    readonly root: string,
    private readonly credentials: Variables = {},
  ) {}

  /** The repository whose root a folder is. */
  static at(folder: string): Repository | null {
    return existsSync(joinPath(folder, ".git")) ? new Repository(folder) : null;
  }

  /** A hook's variables describe the outer repository, and must not reach the commands for a submodule. */
  static submoduleAt(folder: string): Repository | null {
    const unset = { GIT_DIR: undefined, GIT_INDEX_FILE: undefined, GIT_WORK_TREE: undefined };
    return Repository.at(folder) && new Repository(folder, unset);
  }

  /** The repository that holds a folder. It starts no process, since most runs need only the root. */
  static find(folder: string): Repository | null {
    return Repository.at(folder) ?? (parentPath(folder) === folder ? null : Repository.find(parentPath(folder)));
  }

  static around(folder: string): Repository {
    const repository = Repository.find(folder);
    if (repository) return repository;
    throw new InputError(`${folder} is not in a git repository, so it has no base; run in a clone or without a base.`);
  }

  /** Every command gets the variables, since in a partial clone any of them may fetch. */
  withCredentials(variables: Variables): Repository {
    return new Repository(this.root, variables);
  }

  /** False for nearly every repository, which this tells without starting a process. */
  mayBeSparse(): boolean {
    const entry = joinPath(this.root, ".git");
    const linked = statSync(entry).isFile() && /^gitdir: (.+)/.exec(readFileSync(entry, "utf8"))?.[1];
    return existsSync(joinPath(linked ? resolvePath(this.root, linked) : entry, "info/sparse-checkout"));
  }

  run(args: readonly string[], variables: Variables = {}, timeout = 0): Promise<GitResult> {
    const env = { ...process.env, ...QUIET_GIT, ...this.credentials, ...variables };
    return new Promise((resolve, reject) => {
      const options = { cwd: this.root, env, maxBuffer: MAX_OUTPUT, timeout };
      processes().execFile(
        gitProgram(),
        [...settingsFor(this.root), ...args],
        options,
        (error, output, errorOutput) => {
          if (error?.code === "ENOENT") reject(missingGit());
          else
            resolve({ succeeded: !error, output, complaint: error?.killed ? "timed out" : complaintIn(errorOutput) });
        },
      );
    });
  }

  /** The output of a command that must succeed. */
  async read(args: readonly string[]): Promise<string> {
    const { succeeded, output, complaint } = await this.run(args);
    if (!succeeded) throw failureOf(args, complaint);
    return output;
  }

  private runNow(args: readonly string[], input: readonly string[] = []) {
    const result = processes().spawnSync(gitProgram(), [...settingsFor(this.root), ...args], {
      cwd: this.root,
      env: { ...process.env, ...QUIET_GIT, ...this.credentials },
      input: input.map((line) => `${line}\n`).join(""),
      maxBuffer: MAX_OUTPUT,
    });
    if (result.status === null && !result.stderr) throw missingGit();
    return result;
  }

  /** As `read`, for a caller that cannot wait. */
  readNow(args: readonly string[]): string {
    const { stdout, status, stderr } = this.runNow(args);
    if (status !== 0) throw failureOf(args, complaintIn(String(stderr)));
    return stdout.toString();
  }

  /** In a partial clone, fetches those of a commit's blobs that are wanted and absent. Git would fetch them one by one. */
  fetchPromised(commit: string, wanted: readonly string[]): void {
    if (wanted.length === 0) return;
    const promisors = this.runNow(["config", "--get-regexp", "^remote\\..*\\.promisor$"]).stdout.toString();
    const remote = /^remote\.(.+)\.promisor true$/m.exec(promisors)?.[1];
    if (!remote) return;
    const objects = new Set(
      this.readNow(["rev-list", "--objects", "--no-walk", "--missing=print", commit, "--"]).split("\n"),
    );
    const missing = wanted.filter((id) => objects.has(`?${id}`));
    if (missing.length === 0) return;
    const flags = [...QUIET_FETCH, "--no-write-fetch-head", "--filter=blob:none", "--stdin"];
    const { status, stderr } = this.runNow(
      ["-c", "fetch.negotiationAlgorithm=noop", "fetch", ...flags, "--", remote],
      missing,
    );
    if (status === 0) return;
    throw new InputError(
      `The files that this partial clone lacks could not be fetched (${complaintIn(String(stderr))}); ` +
        "allow git to read the remote, or clone without a filter.",
    );
  }

  /** The contents of objects, named by id, from one process. Null for one that the repository lacks. */
  readObjects(ids: readonly string[]): (Buffer | null)[] {
    if (ids.length === 0) return [];
    const { stdout, status, stderr } = this.runNow(["cat-file", "--batch"], ids);
    if (status !== 0) {
      throw new InputError(
        `Git cannot read a commit's files (${complaintIn(String(stderr))}); fetch it and try again.`,
      );
    }
    let offset = 0;
    return ids.map(() => {
      const start = stdout.indexOf("\n", offset) + 1;
      const size = /^\w+ \w+ (\d+)\n$/.exec(stdout.toString("latin1", offset, start))?.[1];
      offset = size === undefined ? start : start + Number(size) + 1;
      return size === undefined ? null : stdout.subarray(start, offset - 1);
    });
  }

  /** The commit that a name stands for, or null. */
  async resolve(ref: string): Promise<string | null> {
    refuseOption(ref);
    // A partial clone would fetch a commit that it lacks, with all of its history.
    const offline = { GIT_NO_LAZY_FETCH: "1", GIT_ALLOW_PROTOCOL: "" };
    const { succeeded, output } = await this.run(["rev-parse", "--quiet", "--verify", `${ref}^{commit}`], offline);
    return succeeded ? output.trim() : null;
  }

  /** Reads the commit itself, because a shallow clone hides parents from every other command. */
  parentsOf(commit: string): string[] {
    const header = this.readObjects([commit])[0]?.toString().split("\n\n")[0] ?? "";
    return [...header.matchAll(/^parent (\w+)$/gm)].map((match) => match[1]);
  }

  async isShallow(): Promise<boolean> {
    return (await this.read(["rev-parse", "--is-shallow-repository"])).trim() === "true";
  }

  /** The commit at which `head` parted from `ref`, or null if the history at hand shows none. */
  async findMergeBase(ref: string, head = "HEAD"): Promise<string | null> {
    refuseOption(ref);
    const { succeeded, output } = await this.run(["merge-base", ref, head]);
    return succeeded ? output.trim() : null;
  }

  async mergeBase(ref: string): Promise<string> {
    const base = await this.findMergeBase(ref);
    if (base) return base;
    const remedy = (await this.isShallow()) ? 'run "git fetch --unshallow"' : "name a commit that HEAD descends from";
    if (await this.resolve(ref))
      throw new InputError(`The base "${ref}" has no commit in common with HEAD; ${remedy}.`);
    throw new InputError(`The base "${ref}" was not found; check its spelling or fetch it.`);
  }
}

function refuseOption(ref: string): void {
  if (/^-|\p{Cc}/u.test(ref)) throw new InputError(`The base "${ref}" is not a git ref; name a branch, tag or commit.`);
}
