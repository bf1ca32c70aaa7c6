import { InputError } from "../../checker/index.ts";
import type { Remote } from "../project/remote.ts";
import { COMMIT_ID } from "../project/repository.ts";
import type { Event, PullRequest } from "./event.ts";

/** The commit to compare with, or the reason why the event has none. */
export type Base = { readonly commit: string } | { readonly commit: null; readonly reason: string };

function unavailable(name: string, remote: Remote): InputError {
  return new InputError(
    `The base ${name} could not be fetched (${remote.complaint || "it was not found"}); ` +
      'give the job "contents: read", or check out with "fetch-depth: 0".',
  );
}

async function obtained(commit: string, remote: Remote): Promise<Base> {
  if (await remote.obtain(commit)) return { commit };
  throw unavailable(commit, remote);
}

async function forkPoint(other: string, head: string, remote: Remote): Promise<Base> {
  const commit = await remote.forkPoint(other, head);
  if (commit) return { commit };
  throw unavailable(other, remote);
}

/** Whether the checkout is GitHub's trial merge, rather than the pull request's own head, which may be a merge too. */
export function isTrialMerge(event: Event, head: string, parents: readonly string[]): boolean {
  if (!event.pullRequest || parents.length !== 2 || head === event.pullRequest.headCommit) return false;
  if (parents[1] === event.pullRequest.headCommit) return true;
  // The commit of this event is a branch's tip, which may be the merge of some other pull request.
  return event.name !== "pull_request_target" && (head === event.commit || !event.pullRequest.headCommit);
}

async function baseOfPullRequest(event: Event, request: PullRequest, head: string, remote: Remote): Promise<Base> {
  const parents = remote.repository.parentsOf(head);
  if (isTrialMerge(event, head, parents)) return obtained(parents[0], remote);
  // The head may have merged a later state of the base branch than the event names.
  const tip = (request.baseBranch && (await remote.tipOf(`refs/heads/${request.baseBranch}`))) || request.baseCommit;
  if (!tip) throw new InputError('The event names no base for the pull request; set the "base" input.');
  const base = await forkPoint(tip, head, remote);
  // A pull request that has been merged since is part of its base branch.
  return base.commit === head && request.baseCommit ? forkPoint(request.baseCommit, head, remote) : base;
}

async function baseOfPush(event: Event, head: string, remote: Remote): Promise<Base> {
  if (!event.before) return { commit: null, reason: "This push made a new branch or tag" };
  if (!event.isForced) return obtained(event.before, remote);
  // What a force push replaced may be gone, or unrelated.
  const commit = await remote.forkPoint(event.before, head);
  return commit ? { commit } : { commit: null, reason: "This force push replaced a history that cannot be compared" };
}

async function namedBase(ref: string, head: string, remote: Remote): Promise<Base> {
  const { repository } = remote;
  const name = ref.replace(/^origin\//, "");
  const upstream = remote.isForkCheckout && name !== "HEAD" ? await remote.tipOf(name) : null;
  const local = upstream ?? (await repository.resolve(ref)) ?? (await repository.resolve(`origin/${ref}`));
  const tip = local ?? (COMMIT_ID.test(ref) ? ref : await remote.tipOf(name));
  if (!tip) throw unavailable(`"${ref}"`, remote);
  return forkPoint(tip, head, remote);
}

/** `input` is `auto` or a ref, and `head` is the commit to check. */
export async function findBase(input: string, event: Event, head: string, remote: Remote): Promise<Base> {
  if (input !== "auto") return namedBase(input, head, remote);
  if (event.pullRequest) return baseOfPullRequest(event, event.pullRequest, head, remote);
  if (event.name === "push") return baseOfPush(event, head, remote);
  if (event.name !== "merge_group") return { commit: null, reason: `The event "${event.name}" has no base` };
  const [parent] = event.before ? [event.before] : remote.repository.parentsOf(head);
  if (!parent) throw new InputError('The event names no base for the merge group; set the "base" input.');
  return obtained(parent, remote);
}
