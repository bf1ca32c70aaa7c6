import { InputError } from "../../checker/index.ts";
import type { Remote } from "../project/remote.ts";
import { isTrialMerge } from "./base.ts";
import type { Event, PullRequest } from "./event.ts";

/** The commit that a job is about, which is not always the one that it checked out. */
export interface Subject {
  readonly commit: string;
  /** What the reports must say about the choice. */
  readonly note: string | null;
}

/** Whether the checkout is a branch without the pull request: by default on `pull_request_target`, or by its `ref`. */
async function lacksChange(event: Event, request: PullRequest, checkedOut: string, remote: Remote): Promise<boolean> {
  if (checkedOut === request.headCommit || isTrialMerge(event, checkedOut, remote.repository.parentsOf(checkedOut)))
    return false;
  if (checkedOut === event.commit) return event.name === "pull_request_target";
  if (checkedOut === request.baseCommit) return true;
  return request.baseBranch !== null && checkedOut === (await remote.tipOf(`refs/heads/${request.baseBranch}`));
}

/** GitHub makes the merge some time after the event, and keeps the last one while the pull request has conflicts. */
async function fetchChange(request: PullRequest, remote: Remote): Promise<Subject> {
  const ref = `refs/pull/${request.number}`;
  const head = request.headCommit ?? (await remote.tipOf(`${ref}/head`));
  const merge = await remote.tipOf(`${ref}/merge`);
  if (merge && (await remote.obtain(merge)) && remote.repository.parentsOf(merge)[1] === head)
    return { commit: merge, note: null };
  if (head && (await remote.obtain(head))) {
    const note =
      "GitHub has no up-to-date merge of this pull request, which may have conflicts, so its own head was checked.";
    return { commit: head, note };
  }
  throw new InputError(
    `The checkout does not hold the pull request, which could not be fetched (${remote.complaint}); ` +
      'give the job "contents: read".',
  );
}

export async function findSubject(event: Event, checkedOut: string, remote: Remote): Promise<Subject> {
  const request = event.pullRequest;
  if (request && (await lacksChange(event, request, checkedOut, remote))) return fetchChange(request, remote);
  if (request || event.name !== "pull_request_target") return { commit: checkedOut, note: null };
  throw new InputError("The event names no pull request, and the checkout holds none; run the job again.");
}
