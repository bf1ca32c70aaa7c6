/** The gate for a commit that is about to be made. pre-commit has put the staged files in the working tree. */

import type { Verdict } from "../../reporters/verdict.ts";
import { newFindings } from "../../reporters/verdict.ts";
import { placeKey } from "../baseline/pairing.ts";
import { baseOfRequest } from "../changes/automatic-base.ts";
import type { RunOptions } from "../project/options.ts";
import { Repository } from "../project/repository.ts";
import { runGate } from "./gate.ts";

/** The commits that the next one will descend from. A first commit is compared with the empty tree. */
async function parentsOfNextCommit(repository: Repository, { variables = {} }: RunOptions): Promise<string[]> {
  const head = await repository.resolve("HEAD");
  if (!head) return [repository.readNow(["hash-object", "-t", "tree", "--stdin"]).trim()];
  // A merge without conflicts runs its hook before it writes MERGE_HEAD, and names the other side in a variable.
  const announced = Object.keys(variables).flatMap((name) => /^GITHEAD_([0-9a-f]+)$/.exec(name)?.[1] ?? []);
  const merged = await repository.resolve("MERGE_HEAD");
  return [...new Set([head, ...announced, ...(merged ? [merged] : [])])];
}

async function basesOf(options: RunOptions): Promise<string[]> {
  const repository = Repository.around(options.cwd);
  const { variables = {} } = options;
  if (variables.PRE_COMMIT_FROM_REF) return [await repository.mergeBase(variables.PRE_COMMIT_FROM_REF)];
  // In a job nothing is staged, and the change is the pull request.
  const requested = variables.GIT_INDEX_FILE ? null : await baseOfRequest(repository, variables);
  return requested ? [requested] : parentsOfNextCommit(repository, options);
}

/** A merge introduces only what is new to each of its parents. */
function newToBoth(first: Verdict, second: Verdict): Verdict {
  const alsoNew = new Set(newFindings(second).map(placeKey));
  return {
    ...first,
    findings: first.findings.map((finding) =>
      alsoNew.has(placeKey(finding)) ? finding : { ...finding, status: "known", cause: null },
    ),
    loosenings: first.loosenings.filter(({ message }) => second.loosenings.some((other) => other.message === message)),
  };
}

export async function runCommitGate(given: RunOptions, base: string | null): Promise<Verdict> {
  const options = { ...given, hidesUntracked: true };
  const [first, ...others] = base ? [base] : await basesOf(options);
  let verdict = await runGate(options, first);
  for (const parent of others) verdict = newToBoth(verdict, await runGate({ ...options, log: () => {} }, parent));
  return verdict;
}
