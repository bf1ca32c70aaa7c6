import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { GitHubServer, TOKEN } from "./github-server.mjs";
import { BUNDLE, runnerNode, runProgram, temporaryFolder } from "./programs.mjs";
import { TestRepository } from "./repository.mjs";

const node = runnerNode();

/** A pull request from `base` to `head`, while the base branch moved on by `meanwhile`, as a job checks it out. */
export function pullRequest(base, head, meanwhile = {}) {
  const origin = TestRepository.of(base);
  const forkPoint = origin.git("rev-parse", "HEAD");
  origin.git("checkout", "--quiet", "-b", "feature");
  const headCommit = origin.commit(head);
  origin.git("checkout", "--quiet", "main");
  origin.commit(meanwhile);
  origin.git("checkout", "--quiet", "-b", "trial-merge");
  origin.git("merge", "--quiet", "--no-ff", "--no-edit", "feature");
  const sha = origin.git("rev-parse", "HEAD");
  const repo = { full_name: "owner/shop" };
  const payload = {
    pull_request: { number: 7, head: { sha: headCommit, repo }, base: { sha: forkPoint, ref: "main", repo } },
  };
  return {
    origin,
    headCommit,
    checkout: origin.shallowCheckout(sha),
    name: "pull_request",
    ref: "refs/pull/7/merge",
    sha,
    payload,
  };
}

export async function startGitHub({ onTestFinished }) {
  const github = await new GitHubServer().start();
  onTestFinished(() => {
    github.server.close();
  });
  return github;
}

/** Runs the built action as the runner does. */
export async function runAction(github, event, inputs = {}) {
  const folder = temporaryFolder();
  const [eventFile, outputFile, summaryFile] = ["event.json", "output", "summary"].map((name) => join(folder, name));
  writeFileSync(eventFile, JSON.stringify(event.payload ?? {}));
  writeFileSync(outputFile, "");
  writeFileSync(summaryFile, "");
  const given = Object.entries({ "github-token": TOKEN, ...inputs });
  const run = await runProgram(node, [join(BUNDLE, "main.js")], event.checkout.folder, {
    ...Object.fromEntries(given.map(([name, value]) => [`INPUT_${name.toUpperCase()}`, value])),
    GITHUB_ACTIONS: "true",
    ...event.variables,
    GITHUB_API_URL: github.apiUrl,
    GITHUB_SERVER_URL: github.url,
    GITHUB_REPOSITORY: "owner/shop",
    GITHUB_WORKSPACE: event.checkout.folder,
    GITHUB_EVENT_NAME: event.name,
    GITHUB_EVENT_PATH: eventFile,
    GITHUB_REF: event.ref,
    GITHUB_SHA: event.sha,
    GITHUB_OUTPUT: outputFile,
    GITHUB_STEP_SUMMARY: summaryFile,
  });
  expect(github.violations).toEqual([]);
  expect(run.stdout + run.stderr).not.toContain(TOKEN);
  const pairs = readFileSync(outputFile, "utf8").matchAll(/^(.+)<<.+\r?\n(.*)/gm);
  const outputs = Object.fromEntries([...pairs].map(([, name, value]) => [name, value]));
  const sarifFile = outputs["sarif-file"] ?? "";
  return {
    ...run,
    outputs,
    summary: readFileSync(summaryFile, "utf8"),
    sarif: existsSync(sarifFile) ? JSON.parse(readFileSync(sarifFile, "utf8")).runs[0] : null,
    annotations: [...run.stdout.matchAll(/^::error .*file=([^,]+),line=(\d+)/gm)].map(
      ([, file, line]) => `${file}:${line}`,
    ),
  };
}
