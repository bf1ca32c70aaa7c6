import { existsSync } from "node:fs";
import { InputError } from "../../checker/index.ts";
import { readNamedFile } from "../project/files.ts";
import { COMMIT_ID } from "../project/repository.ts";
import { field } from "../results/report.ts";

export interface PullRequest {
  readonly number: number;
  readonly headCommit: string | null;
  /** The base branch's tip when the event was made. It can lag behind the merge commit's first parent. */
  readonly baseCommit: string | null;
  readonly baseBranch: string | null;
  readonly isFork: boolean;
  /** The fork's `owner/name`, unless it is gone. */
  readonly fork: string | null;
}

/** What the runner says about the run. Every field of the payload is optional, and none is trusted to be well formed. */
export interface Event {
  readonly name: string;
  readonly ref: string;
  readonly commit: string | null;
  readonly owner: string;
  readonly repo: string;
  readonly serverUrl: string;
  readonly apiUrl: string;
  readonly pullRequest: PullRequest | null;
  /** The commit that a push or a merge group was built on. */
  readonly before: string | null;
  readonly isForced: boolean;
}

function commitIn(value: unknown): string | null {
  return typeof value === "string" && COMMIT_ID.test(value) && /[^0]/.test(value) ? value : null;
}

function readPayload(path: string | undefined): unknown {
  if (!path || !existsSync(path)) return {};
  const text = readNamedFile(path, "event file");
  try {
    return JSON.parse(text);
  } catch {
    throw new InputError(`The event file ${path} is not valid JSON; run the job again.`);
  }
}

function pullRequestIn(payload: unknown, ref: string): PullRequest | null {
  const request = field(payload, "pull_request");
  const number = Number(field(request, "number") ?? field(payload, "number") ?? /^refs\/pull\/(\d+)\//.exec(ref)?.[1]);
  if (!Number.isInteger(number)) return null;
  const baseBranch = field(request, "base", "ref");
  const [from, to] = ["head", "base"].map((side) => field(request, side, "repo", "full_name"));
  return {
    number,
    headCommit: commitIn(field(request, "head", "sha")),
    baseCommit: commitIn(field(request, "base", "sha")),
    baseBranch: typeof baseBranch === "string" ? baseBranch : null,
    isFork: from !== to,
    fork: from !== to && typeof from === "string" ? from : null,
  };
}

export function readEvent(variables: NodeJS.ProcessEnv): Event {
  const payload = readPayload(variables.GITHUB_EVENT_PATH);
  const name = variables.GITHUB_EVENT_NAME ?? "";
  const ref = variables.GITHUB_REF ?? "";
  const [owner = "", repo = ""] = (variables.GITHUB_REPOSITORY ?? "").split("/");
  return {
    name,
    ref,
    commit: commitIn(variables.GITHUB_SHA),
    owner,
    repo,
    serverUrl: (variables.GITHUB_SERVER_URL || "https://github.com").replace(/\/+$/, ""),
    apiUrl: (variables.GITHUB_API_URL || "https://api.github.com").replace(/\/+$/, ""),
    pullRequest: name.startsWith("pull_request") ? pullRequestIn(payload, ref) : null,
    before: commitIn(name === "push" ? field(payload, "before") : field(payload, "merge_group", "base_sha")),
    isForced: field(payload, "forced") === true,
  };
}

/** GitHub deletes a queue's branch as soon as it is merged, so nothing can be uploaded for it. */
export function isQueueRef(event: Event): boolean {
  return event.name === "merge_group" || event.ref.startsWith("refs/heads/gh-readonly-queue/");
}
