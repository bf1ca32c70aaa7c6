import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { checkOut, environment, openPullRequest } from "../support/hosted.mjs";
import { narrowgate } from "../support/programs.mjs";
import { TestRepository } from "../support/repository.mjs";
import { BREAKING, HARMLESS, SHOP } from "../support/shop.mjs";
import { runAction, startGitHub } from "../support/workflow.mjs";

async function open(context, change, { before = SHOP, meanwhile, ...checkoutInputs } = {}) {
  const github = await startGitHub(context);
  const request = openPullRequest(github, TestRepository.of(before), change, meanwhile);
  return { github, ...request, job: await checkOut(github, request.targetEvent, checkoutInputs) };
}

/** Stages links without making them, which not every system allows. */
function addLinks(repository, links) {
  for (const [name, target] of Object.entries(links)) {
    const id = repository.write({ "target.tmp": target }).git("hash-object", "-w", "target.tmp");
    repository.write({ "target.tmp": null }).git("update-index", "--add", "--cacheinfo", `120000,${id},${name}`);
    repository.git("checkout-index", name);
  }
}

describe.concurrent("pull_request_target with the default checkout", () => {
  test.for([[{}], [{ filter: "blob:none" }], [{ sparse: ["docs"] }]])(
    "checks the merge from git and comments, with %j",
    async ([inputs], context) => {
      const meanwhile = { "shop/cart.py": `# One\n${SHOP["shop/cart.py"]}`, "shop/theirs.py": "x: str = 1\n" };
      const { github, job, head, merge } = await open(context, BREAKING, { meanwhile, ...inputs });
      const run = await runAction(github, job, { "upload-sarif": "true" });
      expect(run).toMatchObject({ status: 1, annotations: ["shop/cart.py:5"], outputs: { new: "1" } });
      expect(github.comments[0].body).toContain(`/blob/${head}/shop/cart.py#L5`);
      expect(github.uploads).toMatchObject([{ ref: "refs/pull/7/merge", commit_sha: merge }]);
      expect(job.checkout.git("status", "--porcelain")).toBe("?? narrowgate.sarif");
    },
  );

  test("is not misled by a base branch that ends in another merge", async (context) => {
    const github = await startGitHub(context);
    const { origin, targetEvent } = openPullRequest(github, TestRepository.of(SHOP), BREAKING);
    const sha = origin.git("commit-tree", "-m", "Merge", "-p", "main~", "-p", "main", "main^{tree}");
    origin.git("update-ref", "refs/heads/main", sha);
    expect((await runAction(github, await checkOut(github, { ...targetEvent, sha }))).annotations).toEqual([
      "shop/cart.py:5",
    ]);
  });

  test.for(["missing", "stale"])("checks the head where the merge is %s, and says so", async (state, context) => {
    const { github, job, origin } = await open(context, BREAKING, { meanwhile: { "shop/old.py": "" } });
    const earlier = origin.git("commit-tree", "-m", "Merge", "-p", "main", "-p", "main~", "main^{tree}");
    origin.git("update-ref", ...(state === "stale" ? ["refs/pull/7/merge", earlier] : ["-d", "refs/pull/7/merge"]));
    const run = await runAction(github, job);
    expect(run.annotations).toEqual(["shop/cart.py:5"]);
    expect(run.summary).toContain("its own head was checked");
  });

  test("gives no verdict without the pull request, or on another checker's results", async (context) => {
    const { github, job } = await open(context, HARMLESS);
    expect(await runAction(github, job, { "github-token": "" })).toMatchObject({
      status: 2,
      summary: expect.stringContaining("could not be fetched"),
    });
    job.checkout.write({ "mypy.txt": "Success: no issues found in 4 source files\n" });
    expect(await runAction(github, job, { results: "mypy.txt" })).toMatchObject({
      status: 2,
      summary: expect.stringContaining("not about it"),
    });
  });

  test("uses the job's environment, and the commit's settings, links and baseline file", async (context) => {
    const accepted = TestRepository.of({ "accepted.py": "x: bytes = 1\n" });
    await narrowgate(accepted.folder, "baseline");
    const files = {
      "accepted.py": accepted.read("accepted.py"),
      "narrowgate-baseline.jsonl": accepted.read("narrowgate-baseline.jsonl"),
      "narrowgate.toml": 'extra-paths = ["more"]\n',
      "more/extra.py": "count = 1\n",
      "app.py":
        "import tax, extra, alias, pricing\na: str = tax.rate\nb: str = extra.count\nc: str = alias.count\nd: str = pricing.unit\n",
      "code/deep/pricing.py": "unit = 1\n",
    };
    const { github, job } = await open(context, (repository) => {
      repository.write(files).git("add", "--all");
      addLinks(repository, { "alias.py": "more/extra.py" });
    });
    job.checkout.write(
      environment({
        "tax/__init__.py": "rate: int\n",
        "tax/py.typed": "",
        "shop.pth": `${job.checkout.folder}/code/deep\n`,
      }),
    );
    const run = await runAction(github, job);
    expect(run.annotations).toEqual(["app.py:2", "app.py:3", "app.py:4", "app.py:5"]);
    expect(run.summary).toContain("Adds 1 finding to the baseline file");
  });

  test("uses an environment outside the checkout that a variable names", async (context) => {
    const { github, job } = await open(context, { "app.py": "import tax\na: str = tax.rate\n" });
    const { folder } = new TestRepository().write(
      environment({ "tax/__init__.py": "rate: int\n", "tax/py.typed": "" }),
    );
    expect(
      (await runAction(github, { ...job, variables: { VIRTUAL_ENV: join(folder, ".venv") } })).annotations,
    ).toEqual(["app.py:2"]);
  });
});

test("pull_request with a checkout of the base branch checks the pull request all the same", async (context) => {
  const github = await startGitHub(context);
  const { event } = openPullRequest(github, TestRepository.of(SHOP), BREAKING);
  expect((await runAction(github, await checkOut(github, event, { ref: "refs/heads/main" }))).annotations).toEqual([
    "shop/cart.py:5",
  ]);
});

describe.concurrent("a commit that is read from git sees nothing else of the machine", () => {
  const PRIVATE = "private_words";
  const MODULE = `from typing import Final\nvalue: Final = "${PRIVATE}"\nx: int = "${PRIVATE}"\n`;
  const PRIVATE_FILES = {
    "hidden.py": MODULE,
    "settings.toml": `${PRIVATE} = 1\n`,
    "accepted.jsonl": `{"version":"${PRIVATE}"}\n`,
    ...environment({ "hidden.py": MODULE }),
  };
  const USE = { "app.py": "from hidden import value\nreveal_type(value)\n" };

  test.for([
    ["extends", (at) => ({ files: { "narrowgate.toml": `extends = "${at}/settings.toml"\n` } })],
    ["extends, to an untracked file", () => ({ files: { "narrowgate.toml": 'extends = "left/settings.toml"\n' } })],
    ["extra-paths", (at) => ({ files: { "narrowgate.toml": `extra-paths = ["${at}", "left"]\n` } })],
    ["include", (at) => ({ files: { "narrowgate.toml": `include = [".", "${at}"]\n` } })],
    ["venvPath", (at) => ({ files: { "pyrightconfig.json": JSON.stringify({ venvPath: at, venv: ".venv" }) } })],
    ["a variable", () => ({ files: { "mypy.ini": "[mypy]\nfiles = $DEPLOY_KEY\npython_executable = $DEPLOY_KEY\n" } })],
    ["an environment of its own", (at) => ({ files: environment({ "out.pth": `${at}\n` }) })],
    ["a linked module", (at) => ({ links: { "hidden.py": `${at}/hidden.py`, "other.py": "left/hidden.py" } })],
    ["linked settings", (at) => ({ links: { "narrowgate.toml": `${at}/settings.toml` } })],
    ["a linked baseline file", (at) => ({ links: { "narrowgate-baseline.jsonl": `${at}/accepted.jsonl` } })],
  ])("through %s", async ([, changeFor], context) => {
    const { files, links = {} } = changeFor(new TestRepository().write(PRIVATE_FILES).folder.replaceAll("\\", "/"));
    const { github, job } = await open(context, (repository) => {
      repository.write({ ...USE, ...files }).git("add", "--all");
      addLinks(repository, links);
    });
    job.checkout.write({ "left/hidden.py": MODULE, "left/settings.toml": PRIVATE_FILES["settings.toml"] });
    const run = await runAction(github, { ...job, variables: { DEPLOY_KEY: PRIVATE } });
    expect(run.stdout).toContain("is read from git");
    expect(JSON.stringify([run, github.comments])).not.toMatch(new RegExp(`${PRIVATE}|internal error`));
  });
});
