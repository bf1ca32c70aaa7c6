import { expect, test } from "vitest";
import { pullRequest, runAction, startGitHub } from "../support/workflow.mjs";

const OLD = `def old(a: int = None): ...\n${"pass\n".repeat(12)}`;
const ADDED = "def fresh(a: int = None): ...\ndef risky(a: int = None):\n    return a + 1\nFraction('a')\n";

async function prepare(context) {
  const github = await startGitHub(context);
  const event = pullRequest(
    { "a.py": OLD },
    { "a.py": OLD + ADDED, "b.py": "Fraction('b')\n" },
    { "a.py": `# Moved down.\n${OLD}` },
  );
  github.changedFiles = ["a.py", "b.py"].map((filename) => {
    const diff = event.origin.git("diff", "main...feature", "--", filename);
    return { filename, patch: diff.slice(diff.indexOf("@@")) };
  });
  return { github, event };
}

test("verified fixes on the pull request's own lines make one review, once", async (context) => {
  const { github, event } = await prepare(context);
  github.faults["pulls/create-review"] = [{ status: 502, after: true }];
  await runAction(github, event, { suggestions: "true" });
  await runAction(github, event, { suggestions: "true" });
  expect(github.reviews.map((review) => review.commit_id)).toEqual([event.headCommit]);
  expect(github.reviews[0].comments.map(({ path, line, body }) => [path, line, body.replace(/.*\n/, "")])).toEqual([
    ["a.py", 14, "```suggestion\ndef fresh(a: int | None = None): ...\n```"],
    ["b.py", 1, "```suggestion\nfrom fractions import Fraction\nFraction('b')\n```"],
  ]);
});

test("suggestions are off by default, and a refusal costs no verdict", async (context) => {
  const { github, event } = await prepare(context);
  await runAction(github, event);
  expect(github.count("pulls/list-files")).toBe(0);
  github.faults["pulls/create-review"] = [{ status: 403 }];
  const { status, summary } = await runAction(github, event, { suggestions: "true" });
  expect(status).toBe(1);
  expect(summary).toContain("The fixes were not suggested");
});
