import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { checkOut, environment, FORK, host, openPullRequest } from "../support/hosted.mjs";
import { check, narrowgate } from "../support/programs.mjs";
import { TestRepository } from "../support/repository.mjs";
import { BREAKING, HARMLESS, SHOP } from "../support/shop.mjs";
import { runAction, startGitHub } from "../support/workflow.mjs";

const FAULT = 'x: int = ""\n';

async function gate(context, before, change, checkoutInputs) {
  const github = await startGitHub(context);
  const { event } = openPullRequest(github, TestRepository.of(before), change);
  return runAction(github, await checkOut(github, event, checkoutInputs));
}

describe.concurrent("a partial checkout", () => {
  const modules = (text) =>
    Object.fromEntries(Array.from({ length: 20 }, (_, n) => [`shop/m${n}.py`, `${text} = ${n}\n`]));

  test.for([[{ filter: "blob:none" }], [{ filter: "blob:none", persistCredentials: true }], [{ filter: "tree:0" }]])(
    "with %j gets the base's files in one batch",
    async ([inputs], context) => {
      const github = await startGitHub(context);
      const { event } = openPullRequest(github, TestRepository.of({ ...SHOP, ...modules("a") }), {
        ...BREAKING,
        ...modules("b"),
      });
      const job = await checkOut(github, event, inputs);
      github.packsSent = 0;
      expect(await runAction(github, job)).toMatchObject({ status: 1, annotations: ["shop/cart.py:5"] });
      // The base, its files and the head; without trees, those too.
      expect(github.packsSent).toBeLessThanOrEqual(inputs.filter === "tree:0" ? 6 : 3);
    },
  );

  const APP = { ...SHOP, "app/main.py": SHOP["shop/cart.py"] };

  test.for([[{ sparse: ["app"] }], [{ sparse: ["/app/"], coneMode: false }]])(
    "with %j imports from git what it leaves out, and does not check it",
    async ([inputs], context) => {
      const sound = await gate(context, APP, { ...HARMLESS, "shop/old.py": `${SHOP["shop/old.py"]}y = 1\n` }, inputs);
      expect(sound).toMatchObject({ status: 0, outputs: { new: "0", fixed: "0" } });
      expect((await gate(context, APP, BREAKING, inputs)).annotations).toEqual(["app/main.py:5"]);
    },
  );

  test("sees the deletion of a file that it would have left out", async (context) => {
    expect((await gate(context, APP, { "shop/price.py": null }, { sparse: ["app"] })).annotations).toEqual([
      "app/main.py:1",
    ]);
  });

  test("works on the command line too", async () => {
    const repository = TestRepository.of(APP);
    repository.commit(BREAKING);
    repository.git("sparse-checkout", "set", "app");
    expect((await check(repository.folder, "--base", "HEAD~")).fresh).toEqual(["app/main.py:5"]);
    expect((await check(repository.write({ "app/new.py": FAULT }).folder)).fresh).toEqual([
      "app/main.py:5",
      "app/new.py:1",
    ]);
  });
});

describe.concurrent("a checkout of the fork's branch", () => {
  test.for(["auto", "main"])("is not blamed for upstream's commits, with the base %s", async (base, context) => {
    const github = await startGitHub(context);
    const origin = TestRepository.of(SHOP);
    const fork = new TestRepository();
    fork.git("clone", "--quiet", origin.folder, ".");
    origin.commit({ "shop/theirs.py": FAULT });
    const { event } = openPullRequest(github, origin, BREAKING, { "shop/later.py": FAULT });
    host(github, fork, FORK).git("fetch", "--quiet", "origin", "refs/pull/7/head:refs/heads/feature");
    const job = await checkOut(github, event, { repository: FORK, ref: "refs/heads/feature" });
    expect((await runAction(github, job, { base })).annotations).toEqual(["shop/cart.py:5"]);
  });
});

describe.concurrent("a submodule bump that breaks a caller", () => {
  /** `vendor` is at the library's first commit; `bump` moves it to the second. */
  function withSubmodule(address) {
    const library = TestRepository.of({ "price.py": SHOP["shop/price.py"] });
    const pin = (commit) => (repository) =>
      repository.git("update-index", "--add", "--cacheinfo", `160000,${commit},vendor`);
    const origin = TestRepository.of({
      ".gitmodules": `[submodule "vendor"]\n\tpath = vendor\n\turl = ${address}\n`,
      "app.py": "from vendor.price import total\nx: int = total(1)\n",
    });
    origin.write({ "vendor/.keep": "" }).write({ "vendor/.keep": null });
    pin(library.git("rev-parse", "HEAD"))(origin);
    origin.commit();
    const bump = pin(library.commit({ "price.py": BREAKING["shop/price.py"] }));
    // A shallow clone also gets the tip, which must be neither of the two.
    library.commit();
    return { library, origin, bump };
  }

  async function openBump(context) {
    const github = await startGitHub(context);
    const { library, origin, bump } = withSubmodule(`${github.url}/owner/library`);
    const request = openPullRequest(github, origin, bump);
    host(github, library, "owner/library");
    return { github, ...request };
  }

  test.for(["event", "targetEvent"])("is caught for the %s, by fetching the other commit", async (kind, context) => {
    const { github, ...request } = await openBump(context);
    const run = await runAction(github, await checkOut(github, request[kind], { submodules: true }));
    expect(run).toMatchObject({ status: 1, annotations: ["app.py:2"] });
  });

  test.for([
    ["is not checked out", "event", false],
    ["cannot be fetched", "event", true],
    ["cannot be fetched for pull_request_target", "targetEvent", true],
  ])("is warned of where the submodule %s", async ([, kind, submodules], context) => {
    const { github, ...request } = await openBump(context);
    const job = await checkOut(github, request[kind], { submodules });
    delete github.repositories["owner/library"];
    const run = await runAction(github, job);
    expect(run.status).toBe(0);
    expect(run.stdout).toMatch(/^::warning::The submodule "vendor" changed/m);
    for (const report of [run.summary, github.comments[0].body]) expect(report).toContain("submodule `vendor` changed");
  });

  test("is warned of on the command line", async () => {
    const { origin, bump } = withSubmodule("../library");
    bump(origin);
    const run = await narrowgate(origin.folder, "check", "--base", "HEAD");
    expect(run.stderr).toMatch(/^warning: The submodule "vendor" changed/m);
  });
});

describe.concurrent("what earlier steps leave in the checkout", () => {
  test("can be imported, and is checked only where it is named", async (context) => {
    const github = await startGitHub(context);
    const change = { "shop/new.py": "from shop.version import number\nx: str = number\n" };
    const job = await checkOut(github, openPullRequest(github, TestRepository.of(SHOP), change).event);
    job.checkout.write({ "build/lib/shop/old.py": SHOP["shop/old.py"], "shop/version.py": `number = 1\n${FAULT}` });
    expect(await runAction(github, job)).toMatchObject({ annotations: ["shop/new.py:2"], outputs: { new: "1" } });
    expect((await runAction(github, job, { base: "none" })).annotations).toEqual(["shop/new.py:2", "shop/old.py:1"]);
    expect((await runAction(github, job, { base: "none", paths: "build" })).annotations).toEqual([
      "build/lib/shop/old.py:1",
    ]);
  });

  test("an environment without pytest gets advice that names it", async (context) => {
    const github = await startGitHub(context);
    const before = { ...SHOP, "tools.py": "", "uses.py": "import tools, older\n" };
    const change = { "tests/test_cart.py": "import pytest\nimport shop.absent\n", "tools.py": null };
    const job = await checkOut(github, openPullRequest(github, TestRepository.of(before), change).event);
    job.checkout.write(environment());
    const run = await runAction(github, job);
    expect(run.stdout).toContain('no package that provides "pytest". Install');
    expect(github.comments[0].body).toContain("no package that provides `pytest`. Install");
  });
});

test("a checkout that another user owns is used by the action, and named by the command line", async (context) => {
  const github = await startGitHub(context);
  const job = await checkOut(github, openPullRequest(github, TestRepository.of(SHOP), BREAKING).event, {
    filter: "blob:none",
  });
  const variables = { GIT_TEST_ASSUME_DIFFERENT_OWNER: "1" };
  expect((await runAction(github, { ...job, variables })).annotations).toEqual(["shop/cart.py:5"]);
  const elsewhere = await runAction(github, { ...job, variables: { ...variables, GITHUB_ACTIONS: "" } });
  expect(elsewhere).toMatchObject({ status: 2, stdout: expect.stringMatching(/dubious ownership|unsafe repository/) });
});

describe.concurrent("a tracked file that .gitignore matches", () => {
  function withIgnoredPackage(settings = {}) {
    const repository = TestRepository.of({ ".gitignore": "lib/\n", "shop/__init__.py": "", ...settings });
    repository.write({ "shop/lib/old.py": FAULT, "shop/lib/built.py": FAULT }).git("add", "--force", "shop/lib/old.py");
    repository.commit();
    return repository;
  }

  test("is checked, unlike the untracked one beside it", async () => {
    expect((await check(withIgnoredPackage().folder)).fresh).toEqual(["shop/lib/old.py:1"]);
  });

  test("is new when it is added, in an old folder or a new one", async (context) => {
    const github = await startGitHub(context);
    const added = { "lib/a.py": "a: str = 1\n", "shop/lib/b.py": "b: str = 2\n" };
    const { event } = openPullRequest(github, withIgnoredPackage(), (it) =>
      it.write(added).git("add", "--force", ...Object.keys(added)),
    );
    expect((await runAction(github, await checkOut(github, event))).annotations).toEqual([
      "lib/a.py:1",
      "shop/lib/b.py:1",
    ]);
  });

  test("keeps its findings known when it moves out", async () => {
    const repository = withIgnoredPackage();
    repository.git("mv", "shop/lib/old.py", "shop/old.py");
    expect(await check(repository.folder, "--base", "HEAD")).toMatchObject({ status: 0, summary: { known: 1 } });
  });

  test("is left out under mypy's exclude_gitignore", async () => {
    const repository = withIgnoredPackage({ "mypy.ini": "[mypy]\nexclude_gitignore = True\n" });
    expect((await check(repository.folder)).fresh).toEqual([]);
  });
});

test("SARIF from a subfolder has the repository's paths, and says where they start", async () => {
  const { folder } = TestRepository.of(SHOP);
  const [run] = JSON.parse((await narrowgate(join(folder, "shop"), "check", "--format", "sarif")).stdout).runs;
  const { uri, uriBaseId } = run.results[0].locations[0].physicalLocation.artifactLocation;
  expect(uri).toBe("shop/old.py");
  expect(fileURLToPath(new URL(uri, run.originalUriBaseIds[uriBaseId].uri))).toBe(join(folder, "shop/old.py"));
});
