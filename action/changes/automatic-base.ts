/** The base that `--base auto` stands for. */

import { InputError } from "../../checker/index.ts";
import type { RunOptions } from "../project/options.ts";
import { Remote } from "../project/remote.ts";
import { COMMIT_ID, Repository } from "../project/repository.ts";

type Variables = Readonly<Record<string, string | undefined>>;

/** In GitLab the first is set only where the checkout is a trial merge. */
const BASE_COMMITS = ["CI_MERGE_REQUEST_TARGET_BRANCH_SHA", "CI_MERGE_REQUEST_DIFF_BASE_SHA"];
/** GitLab, GitHub Actions, Bitbucket, Azure Pipelines and Jenkins. */
const TARGET_BRANCHES = [
  "CI_MERGE_REQUEST_TARGET_BRANCH_NAME",
  "GITHUB_BASE_REF",
  "BITBUCKET_PR_DESTINATION_BRANCH",
  "SYSTEM_PULLREQUEST_TARGETBRANCH",
  "CHANGE_TARGET",
];
const DEFAULT_BRANCHES = ["origin/HEAD", "origin/main", "origin/master", "main", "master"];

function commitIn(variables: Variables, names: readonly string[]): string | undefined {
  return names.map((name) => variables[name] ?? "").find((value) => COMMIT_ID.test(value) && /[^0]/.test(value));
}

/** Where HEAD left a commit or a branch of the remote. What a shallow clone lacks is fetched. */
async function forkPointFrom(repository: Repository, name: string): Promise<string> {
  const remote = new Remote(repository, ["origin"]);
  const branch = name.replace(/^refs\/heads\//, "");
  // A runner that reuses its clone has stale copies of the branches, so the remote is asked first.
  const tip = COMMIT_ID.test(name)
    ? name
    : ((await remote.tipOf(`refs/heads/${branch}`)) ?? (await repository.resolve(`origin/${branch}`)));
  const head = await repository.resolve("HEAD");
  const base = tip && head && (await remote.forkPoint(tip, head));
  if (base) return base;
  throw new InputError(
    `The base "${name}" could not be fetched (${remote.complaint || "it was not found"}); ` +
      "let git read the remote, or clone the whole history.",
  );
}

/** Null outside the pipeline of a merge request or a pull request. */
export async function baseOfRequest(repository: Repository, variables: Variables): Promise<string | null> {
  const target = commitIn(variables, BASE_COMMITS) ?? TARGET_BRANCHES.map((name) => variables[name]).find(Boolean);
  return target ? forkPointFrom(repository, target) : null;
}

async function automaticBase(repository: Repository, variables: Variables): Promise<string> {
  const requested = await baseOfRequest(repository, variables);
  if (requested) return requested;
  const { CI_DEFAULT_BRANCH, CI_COMMIT_BRANCH } = variables;
  // A branch is judged whole, or else a second push would excuse what the first one broke.
  if (CI_DEFAULT_BRANCH && CI_COMMIT_BRANCH !== CI_DEFAULT_BRANCH) return forkPointFrom(repository, CI_DEFAULT_BRANCH);
  const beforePush = commitIn(variables, ["CI_COMMIT_BEFORE_SHA"]);
  if (beforePush) return forkPointFrom(repository, beforePush);
  // In a job, the default branch may be the very commit that is to be judged.
  for (const branch of variables.CI ? [] : DEFAULT_BRANCHES) {
    if (await repository.resolve(branch)) return repository.mergeBase(branch);
  }
  throw new InputError('"--base auto" found no merge request, pull request or default branch; name the base instead.');
}

/** The commit that the value of `--base` stands for. A branch may itself be called "auto". */
export async function findBaseCommit(ref: string, options: RunOptions): Promise<string> {
  const repository = Repository.around(options.cwd);
  if (ref !== "auto" || (await repository.resolve(ref))) return repository.mergeBase(ref);
  const commit = await automaticBase(repository, options.variables ?? {});
  options.log(`Comparing with ${commit}`);
  return commit;
}
