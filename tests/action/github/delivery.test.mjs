import { describe, expect, test } from "vitest";
import { checkOut, openPullRequest } from "../support/hosted.mjs";
import { TestRepository } from "../support/repository.mjs";
import { BREAKING, HARMLESS, manyErrors, SHOP } from "../support/shop.mjs";
import { runAction, startGitHub } from "../support/workflow.mjs";

const FORBIDDEN = { status: 403, body: { message: "Resource not accessible by integration" } };

async function open(context, change, checkoutInputs) {
  const github = await startGitHub(context);
  const { event } = openPullRequest(github, TestRepository.of({ ...SHOP, "tools/run.py": "" }), change);
  return { github, job: await checkOut(github, event, checkoutInputs) };
}

describe.concurrent("delivering the verdict", () => {
  test("a SARIF file that cannot be written costs nothing else", async (context) => {
    const { github, job } = await open(context, BREAKING);
    const run = await runAction(github, job, { "sarif-file": "shop", "upload-sarif": "true" });
    expect(run).toMatchObject({ status: 1, annotations: ["shop/cart.py:5"], sarif: null });
    expect(run.stdout).toMatch(/^::warning::The SARIF file was not written.*it is a folder/m);
    expect(github.comments[0].body).toContain("1 new error");
    expect(github.uploads).toHaveLength(1);
  });

  test("jobs with different paths, projects or results keep their own comments", async (context) => {
    const { github, job } = await open(context, BREAKING);
    const report = "shop/cart.py:5: error: Incompatible return value type  [return-value]\n";
    job.checkout.write({ "a.txt": report, "b.txt": report });
    const jobs = [
      {},
      { paths: "shop" },
      { project: "." },
      { results: "a.txt" },
      { results: "b.txt" },
      { paths: "tools" },
    ];
    for (const inputs of jobs) await runAction(github, job, inputs);
    expect(github.comments.map(({ body }) => /narrowgate:(\S+)/.exec(body)[1]).map(decodeURIComponent)).toEqual([
      "narrowgate",
      "narrowgate/paths=shop",
      "narrowgate/project=.",
      "narrowgate/results=a.txt",
      "narrowgate/results=b.txt",
    ]);
    expect(github.count("issues/update-comment")).toBe(0);
  });

  test("a job with paths takes over the comment that version 0.1 made for it", async (context) => {
    const { github, job } = await open(context, HARMLESS);
    github.comments = [
      { id: 1, user: { login: "github-actions[bot]" }, body: "<!-- narrowgate:narrowgate -->\n1 new error" },
    ];
    await runAction(github, job, { paths: "shop" });
    expect(github.comments).toMatchObject([{ body: expect.stringContaining("no new errors") }]);
  });

  test("a passing re-run replaces the red check run, once", async (context) => {
    const { github, job } = await open(context, { "shop/new.py": manyErrors(12) });
    await runAction(github, job);
    expect(github.checkRuns).toMatchObject([{ conclusion: "failure" }]);
    await runAction(github, job, { rules: "assignment=off" });
    await runAction(github, job, { rules: "assignment=off" });
    expect(github.checkRuns).toMatchObject([
      { conclusion: "success" },
      { name: "Narrowgate", conclusion: "success", batches: [[]] },
    ]);
  });

  test.for([[{}], [{ "github-token": "" }]])(
    "a clean change misses no permission, with %j",
    async ([inputs], context) => {
      const { github, job } = await open(context, HARMLESS, { persistCredentials: true });
      github.faults = { "issues/list-comments": [FORBIDDEN], "checks/list-for-ref": [FORBIDDEN] };
      const run = await runAction(github, job, inputs);
      expect(run.status).toBe(0);
      expect(run.stdout + run.summary).not.toMatch(/::warning|not posted/);
    },
  );
});
