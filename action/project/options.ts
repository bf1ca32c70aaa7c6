import { InputError, type WorkspaceOptions } from "../../checker/index.ts";
import type { FailOn } from "../../reporters/verdict.ts";
import type { CacheChoice } from "./cache-folder.ts";
import type { CommitTree, OpenSubmodule } from "./commit-tree.ts";
import type { Repository } from "./repository.ts";

/** What sets a run in a job apart from one on the command line. */
export interface Job extends ChangePolicy {
  /** It fetches with the job's token. */
  readonly repository: Repository;
  /** The commit to check in place of the working tree. */
  readonly tree: CommitTree | null;
}

/** What the command line and the action ask of a run. Relative paths start at `cwd`. */
export interface RunOptions extends WorkspaceOptions {
  readonly paths: readonly string[];
  readonly failOn: FailOn;
  readonly baseline?: string;
  readonly results?: string;
  readonly baseResults?: string;
  /**
   * With a base: check the files that the change can affect (the default), every file at the head, or every file on
   * both sides. The new findings are the same.
   */
  readonly coverage?: "affected" | "head" | "both";
  readonly job?: Job;
  /** The most threads to use. It never changes the result. */
  readonly jobs?: number;
  /** Where findings are kept between runs. It never changes the result. */
  readonly cache?: CacheChoice;
  readonly onProgress?: (done: number, total: number) => void;
  /** Only what a commit would hold is the project: untracked Python files that git does not ignore are not there. */
  readonly hidesUntracked?: boolean;
  /** Whether a fixed finding that the baseline file still lists fails the run. */
  readonly staleBaseline?: "ignore" | "error";
  /** Receives what is not part of the report: the settings in use, and warnings. */
  readonly log: (line: string) => void;
}

export function oneOf<Choice extends string>(name: string, value: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((candidate) => candidate === value);
  if (choice) return choice;
  throw new InputError(`${name} cannot be "${value}"; use ${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}.`);
}

export function parseFailOn(name: string, value = "error"): FailOn {
  return oneOf(name, value, ["error", "warning", "never"]);
}

export function parseStaleBaseline(name: string, value = "ignore"): "ignore" | "error" {
  return oneOf(name, value, ["ignore", "error"]);
}

/** One sentence for the user, never a stack trace. */
export function describeFailure(error: unknown): string {
  if (error instanceof InputError) return error.message;
  const reason = error instanceof Error ? error.message.split("\n")[0] : String(error);
  return `The run stopped on an internal error (${reason}); please report it, with the input if you can.`;
}

/** How the working tree is compared: on the command line, or in a job. */
export interface ChangePolicy {
  /** In a job, untracked files are what earlier steps built, and not the change. */
  readonly countsUntracked: boolean;
  readonly openSubmodule: OpenSubmodule;
}
