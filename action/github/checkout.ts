import { realpathSync } from "node:fs";
import { InputError, isInside, normalizePath, relativePath } from "../../checker/index.ts";
import { encodePath } from "../../reporters/escape.ts";
import type { MarkdownOptions } from "../../reporters/markdown.ts";
import type { Verdict } from "../../reporters/verdict.ts";
import { type OpenSubmodule, readCommitTree } from "../project/commit-tree.ts";
import type { Job } from "../project/options.ts";
import { Repository } from "../project/repository.ts";
import { type Base, findBase, isTrialMerge } from "./base.ts";
import type { Event } from "./event.ts";
import { type HeadPlace, placesInHead, SAME_PLACE } from "./head-lines.ts";
import type { Inputs } from "./inputs.ts";
import { openRemote } from "./remote-access.ts";
import { findSubject } from "./subject.ts";

/** The code to check, in GitHub's terms. */
export interface Checkout {
  /** Paths sent to GitHub are relative to this. */
  readonly root: string;
  readonly commit: string;
  /** The ref under which code scanning knows `commit`. */
  readonly ref: string;
  /** The commit on which checks are shown: a pull request's head, rather than its trial merge. */
  readonly headCommit: string;
  readonly base: Base;
  /** What the reports must say about the choice of `commit`. */
  readonly note: string | null;
  readonly job?: Job;
  placesInHead(verdict: Verdict): Promise<HeadPlace>;
}

const NO_BASE: Base = { commit: null, reason: 'The input "base" is "none"' };

function withoutGit(inputs: Inputs, event: Event): Checkout {
  const needsGit = inputs.base === "auto" ? event.pullRequest || event.before : inputs.base !== "none";
  if (needsGit || event.name === "pull_request_target") {
    throw new InputError('There is no git checkout to compare; run "actions/checkout" first, with git installed.');
  }
  const root = normalizePath(realpathSync.native(process.env.GITHUB_WORKSPACE || inputs.run.cwd));
  const base = inputs.base === "none" ? NO_BASE : { commit: null, reason: `The event "${event.name}" has no base` };
  const commit = event.commit ?? "";
  return { root, commit, ref: event.ref, headCommit: commit, base, note: null, placesInHead: async () => SAME_PLACE };
}

/** Null where there is no commit. Git's refusal to use the repository at all is passed on. */
async function checkedOutCommit(repository: Repository): Promise<string | null> {
  const commit = await repository.resolve("HEAD");
  if (!commit) await repository.read(["rev-parse", "--git-dir"]);
  return commit;
}

function submoduleOpener(event: Event, token: string): OpenSubmodule {
  return async (path, commit) => {
    const submodule = Repository.at(path);
    const remote = submodule && (await openRemote(submodule, event, token));
    return remote && (await remote.obtain(commit)) ? remote.repository : null;
  };
}

export async function inspectCheckout(inputs: Inputs, event: Event): Promise<Checkout> {
  const found = Repository.find(inputs.run.cwd);
  const checkedOut = found && (await checkedOutCommit(found));
  if (!found || !checkedOut) return withoutGit(inputs, event);
  const remote = await openRemote(found, event, inputs.token);
  const { repository } = remote;
  const { commit, note } = await findSubject(event, checkedOut, remote);
  if (commit !== checkedOut && inputs.run.results) {
    throw new InputError(
      'The checkout holds none of the pull request\'s code, so the results are not about it; run the other checker on "pull_request".',
    );
  }
  const openSubmodule = submoduleOpener(event, inputs.token);
  const tree = commit === checkedOut ? null : await readCommitTree(repository, commit, openSubmodule);
  const parents = repository.parentsOf(commit);
  const isMerge = isTrialMerge(event, commit, parents);
  const headCommit = isMerge ? parents[1] : commit;
  return {
    root: repository.root,
    commit,
    ref: event.pullRequest ? `refs/pull/${event.pullRequest.number}/${isMerge ? "merge" : "head"}` : event.ref,
    headCommit,
    base: inputs.base === "none" ? NO_BASE : await findBase(inputs.base, event, commit, remote),
    note,
    job: { repository, tree, openSubmodule, countsUntracked: false },
    async placesInHead(verdict) {
      if (!isMerge) return SAME_PLACE;
      if (await remote.obtain(headCommit)) return placesInHead(repository, headCommit, commit, verdict);
      throw new InputError(`the pull request's head could not be fetched (${remote.complaint})`);
    },
  };
}

/** Links lead to the head where it has the line, because a trial merge does not last. Null `inHead` links the checkout. */
export function linker(event: Event, checkout: Checkout, inHead: HeadPlace | null): MarkdownOptions["linkTo"] {
  const { root, base, commit, headCommit } = checkout;
  return (path, line, isAtBase) => {
    if (!isInside(root, path)) return null;
    const moved = isAtBase || !line ? null : inHead?.(path, line);
    const [at, place] = moved ? [headCommit, moved] : [isAtBase ? base.commit : commit, { path, line }];
    const file = encodePath(relativePath(root, place.path));
    return `${event.serverUrl}/${event.owner}/${event.repo}/blob/${at}/${file}${place.line ? `#L${place.line}` : ""}`;
  };
}
