import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { BUNDLE, check, narrowgate, runProgram } from "../support/programs.mjs";
import { TestRepository } from "../support/repository.mjs";
import { BREAKING, HARMLESS, SHOP } from "../support/shop.mjs";

async function freshIn(folder, args, variables) {
  const { status, stdout, stderr } = await runProgram(
    process.execPath,
    [join(BUNDLE, "cli.js"), ...args, "--format", "json"],
    folder,
    variables,
  );
  if (!stdout) return { status, stderr };
  return JSON.parse(stdout).diagnostics.flatMap((it) => (it.status === "new" ? `${it.path}:${it.line}` : []));
}

describe.concurrent("--base auto", () => {
  function branch() {
    const origin = TestRepository.of(SHOP);
    const forkPoint = origin.git("rev-parse", "HEAD");
    origin.git("checkout", "--quiet", "-b", "feature");
    const first = origin.commit(BREAKING);
    const head = origin.commit({ "other.py": "" });
    origin.git("checkout", "--quiet", "main");
    origin.commit({ "shop/old.py": "" });
    origin.git("checkout", "--quiet", "feature");
    return { origin, forkPoint, first, head };
  }

  test.for([
    ({ forkPoint }) => ({ CI_MERGE_REQUEST_DIFF_BASE_SHA: forkPoint, CI_MERGE_REQUEST_TARGET_BRANCH_SHA: "" }),
    () => ({ CI_MERGE_REQUEST_TARGET_BRANCH_NAME: "main" }),
    ({ first }) => ({ CI_DEFAULT_BRANCH: "main", CI_COMMIT_BRANCH: "feature", CI_COMMIT_BEFORE_SHA: first }),
  ])("deepens a shallow clone (%#)", async (variablesOf) => {
    const history = branch();
    const { folder } = history.origin.shallowCheckout(history.head);
    expect(await freshIn(folder, ["check", "--base", "auto"], variablesOf(history))).toEqual(["shop/cart.py:5"]);
  });

  test("takes the default branch on a laptop, and guesses nothing in a job", async () => {
    const { folder } = branch().origin;
    expect(await freshIn(folder, ["check", "--base", "auto"])).toEqual(["shop/cart.py:5"]);
    expect(await freshIn(folder, ["check", "--base", "auto"], { CI: "true" })).toMatchObject({ status: 2 });
  });
});

describe.concurrent("the pre-commit command", () => {
  test("reports the staged change, and sees no untracked file", async () => {
    const project = TestRepository.of(SHOP).write({ ...BREAKING, "user.py": "import shop.forgotten\n" });
    project.git("add", "--all");
    project.write({ "shop/forgotten.py": "", "scratch.py": "x: int = ''\n" });
    expect(await freshIn(project.folder, ["pre-commit"])).toEqual(["shop/cart.py:5", "user.py:1"]);
  });

  test("works on a first commit, with code or without", async () => {
    const project = new TestRepository();
    project.git("init", "--quiet");
    expect(await freshIn(project.folder, ["pre-commit"])).toMatchObject({ status: 0 });
    project.write(SHOP).git("add", "--all");
    expect(await freshIn(project.folder, ["pre-commit"])).toEqual(["shop/old.py:1"]);
  });

  test("blames a merge only for what neither side had", async () => {
    const project = TestRepository.of({ "price.py": "def total(): ...\n" });
    project.git("checkout", "--quiet", "-b", "side");
    project.commit({ "theirs.py": "x: int = ''\n", "price.py": "def total(a): ...\n" });
    project.git("checkout", "--quiet", "main");
    project.commit({ "ours.py": "x: int = ''\nfrom price import total\ntotal()\n" });
    project.git("merge", "--quiet", "--no-commit", "side");
    expect(await freshIn(project.folder, ["pre-commit"])).toEqual(["ours.py:3"]);
  });
});

test("a stale baseline fails only on request, whichever files the change affects", async () => {
  const project = TestRepository.of(SHOP);
  await narrowgate(project.folder, "baseline");
  project.commit(HARMLESS);
  expect((await check(project.folder, "--base", "HEAD^", "--stale-baseline", "error")).status).toBe(0);
  project.commit({ "shop/old.py": "" });
  expect((await check(project.folder)).status).toBe(0);
  for (const base of [[], ["--base", "HEAD"]]) {
    const { status, stdout } = await narrowgate(project.folder, "check", "--stale-baseline", "error", ...base);
    expect([status, stdout]).toEqual([1, expect.stringContaining("still lists 1 fixed finding")]);
  }
});

test("GitLab's fingerprints are distinct, and survive moved lines", async () => {
  const project = TestRepository.of({ "app/a.py": "len(1)\nlen(1)\n" });
  const report = async () =>
    JSON.parse((await narrowgate(join(project.folder, "app"), "check", "--format", "gitlab")).stdout);
  const before = await report();
  project.write({ "app/a.py": "\n\nlen( 1 )\nlen(1)\n" });
  const after = await report();
  expect(after[0]).toMatchObject({
    check_name: "arg-type",
    severity: "major",
    location: { path: "app/a.py", lines: { begin: 3 } },
  });
  expect(after.map((it) => it.fingerprint)).toEqual(before.map((it) => it.fingerprint));
  expect(after[0].fingerprint).not.toBe(after[1].fingerprint);
});

test("JUnit fails a case for each failing finding, and keeps source text as text", async () => {
  const project = TestRepository.of({ "a.py": "x: int = '<a b=\"&\">'\nreveal_type(1)\n" });
  const { stdout } = await narrowgate(project.folder, "check", "--format", "junit");
  expect(stdout).toContain('<testsuite name="Narrowgate" tests="3" failures="1" errors="0">');
  expect(stdout).toContain("&lt;a b=&quot;&amp;&quot;&gt;");
});
