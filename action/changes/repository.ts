import { existsSync } from "node:fs";
import { delimiter, isAbsolute, join } from "node:path";
import { InputError, joinPath, parentPath } from "../../checker/index.ts";

export interface GitResult {
  readonly succeeded: boolean;
  readonly output: string;
  /** The line in which git says what went wrong. */
  readonly complaint: string;
}

export const COMMIT_ID = /^(?:[0-9a-f]{40}|[0-9a-f]{64})$/;

const MAX_OUTPUT = 2 ** 31 - 1;
/** Git may not write the index or wait for a password. */
const QUIET_GIT = { GIT_OPTIONAL_LOCKS: "0", GIT_TERMINAL_PROMPT: "0", LC_ALL: "C" };

/** Loaded on demand, since it takes milliseconds and a run without a base starts no process. */
function processes(): typeof import("node:child_process") {
  return require("node:child_process");
}

function settingsFor(root: string): string[] {
  // In a container job the checkout belongs to another user, and actions/checkout trusts it for its own step only.
  const trust = process.env.GITHUB_ACTIONS === "true" ? ["-c", `safe.directory=${root}`] : [];
  return ["-c", "core.fsmonitor=false", ...trust];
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
  return new InputError("Comparing with a base needs git, which was not found; install it or add it to PATH.");
}

function complaintIn(errorOutput: string): string {
  const lines = errorOutput.trim().split("\n");
  return (lines.find((line) => line.startsWith("fatal:")) ?? lines[0]).replace(/^fatal: |\.?\s*$/g, "");
}

/** A git working tree. Nothing here changes the tree or the index. */
export class Repository {
  private constructor(readonly root: string) {}

  /** The repository that holds a folder. It starts no process, since most runs need only the root. */
  static find(folder: string): Repository | null {
    if (existsSync(joinPath(folder, ".git"))) return new Repository(folder);
    return parentPath(folder) === folder ? null : Repository.find(parentPath(folder));
  }

  static around(folder: string): Repository {
    const repository = Repository.find(folder);
    if (repository) return repository;
    throw new InputError(`${folder} is not in a git repository, so it has no base; run in a clone or without a base.`);
  }

  run(args: readonly string[], variables: Readonly<Record<string, string>> = {}, timeout = 0): Promise<GitResult> {
    const env = { ...process.env, ...QUIET_GIT, ...variables };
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
    if (!succeeded) throw new InputError(`"git ${args[0]}" failed (${complaint}); check the state of the repository.`);
    return output;
  }

  /** The contents of objects, named by id, from one process. Null for one that the repository lacks. */
  readObjects(ids: readonly string[]): (Buffer | null)[] {
    if (ids.length === 0) return [];
    const { stdout, status, stderr } = processes().spawnSync(
      gitProgram(),
      [...settingsFor(this.root), "cat-file", "--batch"],
      {
        cwd: this.root,
        env: { ...process.env, ...QUIET_GIT },
        input: `${ids.join("\n")}\n`,
        maxBuffer: MAX_OUTPUT,
      },
    );
    if (status === null && !stderr) throw missingGit();
    if (status !== 0) {
      throw new InputError(`Git cannot read the base (${complaintIn(String(stderr))}); fetch it and try again.`);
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
    const { succeeded, output } = await this.run(["rev-parse", "--quiet", "--verify", `${ref}^{commit}`]);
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

  /** The commit at which `HEAD` parted from `ref`, or null if the history at hand shows none. */
  async findMergeBase(ref: string): Promise<string | null> {
    refuseOption(ref);
    const { succeeded, output } = await this.run(["merge-base", ref, "HEAD"]);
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
