/** Repositories on the loopback server, and the checkouts that `actions/checkout` makes of them. */
import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { GIT_AUTHORIZATION } from "./github-server.mjs";
import { runProgram } from "./programs.mjs";
import { TestRepository } from "./repository.mjs";

const UPSTREAM = "owner/shop";
export const FORK = "visitor/shop";

/** Serves a repository as GitHub does: any commit can be fetched, with or without its files. */
export function host(github, repository, name = UPSTREAM) {
  repository.git("config", "uploadpack.allowFilter", "true");
  repository.git("config", "uploadpack.allowAnySHA1InWant", "true");
  github.repositories[name] = repository.folder;
  return repository;
}

/** A change is the files to write, or a function that works on the repository. */
function commitChange(repository, change) {
  if (typeof change !== "function") return repository.commit(change);
  change(repository);
  repository.git("commit", "--quiet", "--allow-empty", "--message", "Change");
  return repository.git("rev-parse", "HEAD");
}

/** Opens pull request 7 from a fork, with GitHub's refs for it, while `main` moves on by `meanwhile`. */
export function openPullRequest(github, origin, change, meanwhile = {}) {
  host(github, origin);
  const forkPoint = origin.git("rev-parse", "HEAD");
  const tip = origin.commit(meanwhile);
  origin.git("checkout", "--quiet", "--detach", forkPoint);
  const head = commitChange(origin, change);
  origin.git("update-ref", "refs/pull/7/head", head);
  origin.git("checkout", "--quiet", "--detach", tip);
  origin.git("merge", "--quiet", "--no-ff", "--no-edit", head);
  const merge = origin.git("rev-parse", "HEAD");
  origin.git("update-ref", "refs/pull/7/merge", merge);
  origin.git("checkout", "--quiet", "main");
  const payload = {
    pull_request: {
      number: 7,
      head: { sha: head, ref: "feature", repo: { full_name: FORK } },
      base: { sha: tip, ref: "main", repo: { full_name: UPSTREAM } },
    },
  };
  return {
    origin,
    head,
    merge,
    tip,
    event: { name: "pull_request", ref: "refs/pull/7/merge", sha: merge, payload },
    targetEvent: { name: "pull_request_target", ref: "refs/heads/main", sha: tip, payload },
  };
}

/** The event with a checkout, made by the git commands of `actions/checkout`. The options are named after its inputs. */
export async function checkOut(github, event, inputs = {}) {
  const { repository = UPSTREAM, ref, sparse, coneMode = true, submodules, persistCredentials } = inputs;
  const checkout = new TestRepository();
  const header = [`http.${github.url}/.extraheader`, `AUTHORIZATION: ${GIT_AUTHORIZATION}`];
  const git = async (...args) => {
    // The server answers from this process, so nothing here may block.
    const { status, stderr } = await runProgram("git", args, checkout.folder);
    if (status) throw new Error(stderr);
  };
  await git("init", "--quiet");
  await git("remote", "add", "origin", `${github.url}/${repository}`);
  await git("config", "--local", "gc.auto", "0");
  await git("config", "--local", ...header);
  const wanted = ref ?? event.ref;
  const branch = /^refs\/heads\/(.+)/.exec(wanted)?.[1];
  const local = branch ? `refs/remotes/origin/${branch}` : wanted.replace("refs/", "refs/remotes/");
  const filter = inputs.filter ?? (sparse && "blob:none");
  const flags = [
    "--no-tags",
    "--prune",
    "--no-recurse-submodules",
    ...(filter ? [`--filter=${filter}`] : []),
    "--depth=1",
  ];
  await git("-c", "protocol.version=2", "fetch", ...flags, "origin", `+${ref ?? event.sha}:${local}`);
  if (!sparse) await git("sparse-checkout", "disable");
  else if (coneMode) await git("sparse-checkout", "set", ...sparse);
  else {
    await git("config", "core.sparseCheckout", "true");
    appendFileSync(join(checkout.folder, ".git/info/sparse-checkout"), `\n${sparse.join("\n")}\n`);
  }
  await git("checkout", "--force", ...(branch ? ["-B", branch] : []), local);
  if (submodules) {
    await git("submodule", "sync");
    await git(
      "-c",
      header.join("="),
      "-c",
      "protocol.version=2",
      "submodule",
      "update",
      "--init",
      "--force",
      "--depth=1",
    );
  }
  if (!persistCredentials) await git("config", "--local", "--unset-all", header[0]);
  return { ...event, checkout };
}

/** The files of a virtual environment in the checkout, with these in its `site-packages`. */
export function environment(packages = {}) {
  const files = Object.entries({ "installed.txt": "", ...packages });
  return {
    ".venv/pyvenv.cfg": "version = 3.12.1\n",
    ...Object.fromEntries(files.map(([name, text]) => [`.venv/lib/python3.12/site-packages/${name}`, text])),
  };
}
