import { spawnSync } from "node:child_process";
import { chmodSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import multitool from "@microsoft/sarif-multitool";
import { describe, expect, test } from "vitest";
import { TOKEN } from "../support/github-server.mjs";
import { ROOT, temporaryFolder } from "../support/programs.mjs";
import { TestRepository } from "../support/repository.mjs";
import { BREAKING, HARMLESS, manyErrors, SHOP } from "../support/shop.mjs";
import { pullRequest, runAction, startGitHub } from "../support/workflow.mjs";

const FORBIDDEN = { status: 403, body: { message: "Resource not accessible by integration" } };

function push(origin, payload, name = "push", ref = "refs/heads/main") {
  const sha = origin.git("rev-parse", "HEAD");
  return { checkout: origin.shallowCheckout(sha), name, ref, sha, payload };
}

describe.concurrent("a pull request", () => {
  test("is told of the caller it broke, and of nothing old or merged meanwhile", async (context) => {
    const github = await startGitHub(context);
    const meanwhile = { "shop/cart.py": `# One\n# Two\n${SHOP["shop/cart.py"]}`, "shop/theirs.py": "x: str = 1\n" };
    const event = pullRequest(SHOP, BREAKING, meanwhile);
    const run = await runAction(github, event, { "upload-sarif": "true" });
    expect(run.status).toBe(1);
    expect(run.outputs).toMatchObject({ new: "1", fixed: "0" });
    // The head's line for people, the merge's for code scanning.
    expect(run.annotations).toEqual(["shop/cart.py:5"]);
    expect(run.sarif.results.map((result) => result.locations[0].physicalLocation.region.startLine)).toEqual([7]);
    expect(github.uploads).toMatchObject([{ ref: "refs/pull/7/merge", commit_sha: event.sha }]);
    expect(JSON.parse(gunzipSync(Buffer.from(github.uploads[0].sarif, "base64"))).runs[0]).toEqual(run.sarif);
    for (const report of [github.comments[0].body, run.summary]) {
      expect(report).toContain("1 new error");
      expect(report).toContain(`${github.url}/owner/shop/blob/${event.headCommit}/shop/cart.py#L5`);
      expect(report).toMatch(/shop\/price\.py#L1\).*`total` was changed/);
    }
    expect(event.checkout.git("status", "--porcelain")).toBe("?? narrowgate.sarif");
  });

  test("gets no comment when clean, unless there is one of ours to update", async (context) => {
    const github = await startGitHub(context);
    const clean = pullRequest(SHOP, HARMLESS);
    expect(await runAction(github, clean)).toMatchObject({ status: 0, annotations: [] });
    expect(github.comments).toEqual([]);

    const marker = "<!-- narrowgate:narrowgate -->";
    const others = Array.from({ length: 120 }, () => ({ user: { login: "visitor" }, body: `${marker}\nA copy` }));
    const ours = (body) => ({ user: { login: "github-actions[bot]" }, body });
    others[0].user = { login: "another-app[bot]", type: "Bot" };
    const comments = [...others, ours("<!-- narrowgate:other -->\nAnother job"), ours(`${marker}\nStale`)];
    github.comments = comments.map((comment, index) => ({ ...comment, id: index + 1 }));
    await runAction(github, clean);
    expect(github.comments.filter(({ body }) => body.includes("no new errors")).map(({ id }) => id)).toEqual([122]);
  });

  test("can be checked out at its head", async (context) => {
    const github = await startGitHub(context);
    const event = pullRequest(SHOP, BREAKING, { "shop/old.py": "limit = 10\n" });
    const checkout = event.origin.shallowCheckout(event.headCommit);
    const run = await runAction(github, { ...event, checkout }, { "upload-sarif": "true", comment: "false" });
    expect(run.annotations).toEqual(["shop/cart.py:5"]);
    expect(github.uploads).toMatchObject([{ ref: "refs/pull/7/head", commit_sha: event.headCommit }]);
    expect(github.comments).toEqual([]);
  });

  test("is fetched with the token where the checkout kept none, or ends with status 2", async (context) => {
    const github = await startGitHub(context);
    const event = pullRequest(SHOP, BREAKING);
    github.repositories["owner/shop"] = event.origin.folder;
    event.checkout.git("remote", "set-url", "origin", `${github.url}/owner/shop`);
    const refused = await runAction(github, event, { "github-token": "", "fail-on": "never" });
    expect(refused).toMatchObject({ status: 2, sarif: null });
    expect(refused.stdout).toMatch(/The base \w+ could not be fetched/);
    expect((await runAction(github, event)).annotations).toEqual(["shop/cart.py:5"]);
    expect(event.checkout.read(".git/config")).not.toMatch(new RegExp(`${TOKEN}|extraheader`));
  });

  test("in a sub-folder is reported with the repository's paths and its own category", async (context) => {
    const github = await startGitHub(context);
    const below = (files) => Object.fromEntries(Object.entries(files).map(([path, text]) => [`api/${path}`, text]));
    const run = await runAction(github, pullRequest(below(SHOP), below(BREAKING)), {
      "working-directory": "api",
      "python-version": "3.12",
    });
    expect(run.annotations).toEqual(["api/shop/cart.py:5"]);
    expect(run.sarif.automationDetails.id).toBe("narrowgate/api/3.12/");
    expect(run.sarif.results[0].locations[0].physicalLocation.artifactLocation.uri).toBe("api/shop/cart.py");
  });

  test("that loosens the check passes, with a comment that says so", async (context) => {
    const github = await startGitHub(context);
    const run = await runAction(github, pullRequest(SHOP, { "shop/new.py": "x: str = 1  # type: ignore\n" }));
    expect(run.status).toBe(0);
    for (const report of [github.comments[0].body, run.summary]) expect(report).toContain("Adds 1 ignore comment");
  });
});

describe.concurrent("other events", () => {
  test("a push is compared with what it replaced, and its SARIF holds every finding", async (context) => {
    const origin = TestRepository.of(SHOP);
    const before = origin.git("rev-parse", "HEAD");
    origin.commit(BREAKING);
    origin.commit({ "notes.txt": "" });
    const run = await runAction(await startGitHub(context), push(origin, { before }));
    expect(run.annotations).toEqual(["shop/cart.py:5"]);
    expect(run.sarif.results.map((result) => result.baselineState)).toEqual(["new", "unchanged"]);
  });

  test("a force push is compared with where the two histories parted", async (context) => {
    const origin = TestRepository.of(SHOP);
    const before = origin.commit({ "shop/old.py": "" });
    origin.git("reset", "--quiet", "--hard", "HEAD~");
    origin.commit(BREAKING);
    const run = await runAction(await startGitHub(context), push(origin, { before, forced: true }));
    expect(run.annotations).toEqual(["shop/cart.py:5"]);
  });

  test.for([
    ["a new branch", "push", { before: "0".repeat(40), created: true }],
    ["a force push over a lost commit", "push", { before: "1".repeat(40), forced: true }],
    ["a schedule", "schedule", {}],
  ])("%s gets a full check, and is told so", async ([, name, payload], context) => {
    const run = await runAction(await startGitHub(context), push(TestRepository.of(SHOP), payload, name));
    expect(run).toMatchObject({ status: 1, annotations: ["shop/old.py:1"] });
    expect(run.summary).toContain("this was a full check");
  });

  test("a merge queue is compared with its parent, and uploads nothing", async (context) => {
    const github = await startGitHub(context);
    const origin = TestRepository.of(SHOP);
    const payload = { merge_group: { base_sha: origin.git("rev-parse", "HEAD") } };
    origin.commit(BREAKING);
    const event = push(origin, payload, "merge_group", "refs/heads/gh-readonly-queue/main/pr-7");
    expect((await runAction(github, event, { "upload-sarif": "true" })).annotations).toEqual(["shop/cart.py:5"]);
    expect(github.uploads).toEqual([]);
  });

  test("a base that is the checkout itself is pointed out", async (context) => {
    const event = push(TestRepository.of(SHOP), {}, "issue_comment");
    expect((await runAction(await startGitHub(context), event, { base: "main" })).summary).toContain("commit itself");
  });

  test("a named base is fetched, and one that looks like an option is refused", async (context) => {
    const github = await startGitHub(context);
    const origin = TestRepository.of(SHOP);
    origin.git("branch", "release");
    origin.commit(BREAKING);
    const event = push(origin, {}, "workflow_dispatch");
    expect((await runAction(github, event, { base: "release" })).annotations).toEqual(["shop/cart.py:5"]);
    const refused = await runAction(github, event, { base: "--all" });
    expect(refused.status).toBe(2);
    expect(refused.summary).toContain("is not a git ref");
  });
});

describe.concurrent("GitHub's limits and failures", () => {
  test("past ten annotations a check run carries them all, none twice, though requests fail", async (context) => {
    const github = await startGitHub(context);
    github.faults = {
      "checks/create": [{ status: 502, after: true }],
      "checks/update": [{ status: 502, after: true }, { status: 503 }],
    };
    const event = pullRequest(SHOP, { "shop/new.py": manyErrors(120) });
    const run = await runAction(github, event, { comment: "false" });
    expect(run).toMatchObject({ status: 1, annotations: [] });
    expect(github.checkRuns).toMatchObject([{ head_sha: event.headCommit, conclusion: "failure" }]);
    expect(github.checkRuns[0].batches.map((batch) => batch.length)).toEqual([50, 50, 20]);
    expect(new Set(github.checkRuns[0].batches.flat().map((annotation) => annotation.start_line)).size).toBe(120);
  });

  test("a read-only token keeps the verdict, and each missing permission is named", async (context) => {
    const github = await startGitHub(context);
    github.faults = {
      "checks/create": [FORBIDDEN],
      "issues/create-comment": [FORBIDDEN],
      "code-scanning/upload-sarif": [FORBIDDEN],
    };
    const run = await runAction(github, pullRequest(SHOP, { "shop/new.py": manyErrors(12) }), {
      "upload-sarif": "true",
    });
    expect(run.status).toBe(1);
    expect(run.annotations).toHaveLength(10);
    for (const said of [
      "checks: write",
      "pull-requests: write",
      "security-events: write",
      "for 2 findings",
      "new.py:12",
    ]) {
      expect(run.summary).toContain(said);
    }
  });

  test("a comment is made once through server errors and rate limits", async (context) => {
    const github = await startGitHub(context);
    const limited = {
      status: 403,
      body: { message: "You have exceeded a secondary rate limit" },
      headers: { "retry-after": "1" },
    };
    github.faults = {
      "issues/list-comments": [{ status: 500 }],
      "issues/create-comment": [limited, { status: 502, after: true }],
    };
    await runAction(github, pullRequest(SHOP, BREAKING));
    expect(github.comments).toHaveLength(1);
    expect(github.count("issues/create-comment")).toBe(2);
  });

  test("an outage and a rejected upload are reported, and a clean change still passes", async (context) => {
    const github = await startGitHub(context);
    github.faults = { "issues/list-comments": Array(20).fill({ status: 500 }) };
    github.uploadState = { processing_status: "failed", errors: ["too many tags"] };
    const run = await runAction(github, pullRequest(SHOP, HARMLESS), { "upload-sarif": "true" });
    expect(run.status).toBe(0);
    expect(github.count("issues/list-comments")).toBe(3);
    expect(run.stdout).toMatch(/^::warning::.*too many tags/m);
    expect(run.stdout).toMatch(/^::warning::The comment was not posted.*500/m);
  });

  test("a check that did not finish uploads nothing, and withdraws the earlier verdict", async (context) => {
    const github = await startGitHub(context);
    const body = "<!-- narrowgate:narrowgate/results -->\nno new errors";
    github.comments = [{ id: 1, user: { login: "github-actions[bot]" }, body }];
    const event = pullRequest(SHOP, { "mypy.txt": "Traceback (most recent call last):\n" });
    const run = await runAction(github, event, { results: "mypy.txt", "upload-sarif": "true" });
    expect(run).toMatchObject({ status: 2, sarif: null });
    expect(github.uploads).toEqual([]);
    expect(github.comments[0].body).toContain("no verdict");
  });
});

describe.concurrent("text from the repository", () => {
  test.skipIf(process.platform === "win32")("stays text, and a link out of it is not read", async (context) => {
    const github = await startGitHub(context);
    const text = "@someone <img src=x> ##[warning]a \u001b[2J ```";
    const event = pullRequest(SHOP, { "shop/a\n::warning::b.py": `x: int = "${text}"\n` });
    const outside = join(temporaryFolder(), "outside.txt");
    writeFileSync(outside, "private_words\n");
    symlinkSync(outside, join(event.checkout.folder, "shop/link.py"));
    const run = await runAction(github, event);
    expect(run.outputs.new).toBe("1");
    expect(run.stdout).not.toMatch(/^\s*::warning|##\[/m);
    const everything = run.stdout + run.summary + github.comments[0].body + JSON.stringify(run.sarif);
    expect(everything).not.toContain("\u001b");
    expect(everything).not.toContain("private_words");
    const outsideCode = github.comments[0].body.replace(/(`+)[\s\S]*?[^`]\1(?!`)/g, "");
    expect(outsideCode).not.toMatch(/@someone|<img/);
  });
});

test("the SARIF file passes the schema and the multitool's rules for GitHub", async (context) => {
  const trail = "def f(x: int | None) -> int:\n    if x is not None:\n        x = None\n    return x.real + Path()\n";
  const run = await runAction(
    await startGitHub(context),
    pullRequest(SHOP, { ...BREAKING, "shop/new file.py": trail }),
  );
  expect(run.sarif.results.length).toBeGreaterThan(1);
  const output = join(temporaryFolder(), "validation.sarif");
  const config = join(ROOT, "tests/action/support/github-rules.xml");
  chmodSync(multitool, 0o755);
  const args = [
    "validate",
    run.outputs["sarif-file"],
    "--rule-kind",
    "Sarif;Gh",
    "--config",
    config,
    "--output",
    output,
  ];
  spawnSync(multitool, args, { env: { ...process.env, DOTNET_SYSTEM_GLOBALIZATION_INVARIANT: "1" } });
  const [validation] = JSON.parse(readFileSync(output, "utf8")).runs;
  expect(validation.invocations[0].executionSuccessful).toBe(true);
  expect(validation.results.filter((result) => result.level === "error" || /^(?:GH|JSON)/.test(result.ruleId))).toEqual(
    [],
  );
});
