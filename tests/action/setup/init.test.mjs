// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the samples are shell scripts and workflows
import { existsSync } from "node:fs";
import { join } from "node:path";
import { parse as parseToml } from "smol-toml";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { planSetup } from "../../../action/setup/plan.ts";
import { check, narrowgate } from "../support/programs.mjs";
import { TestRepository } from "../support/repository.mjs";

const CODE = { "src/a.py": "def f(a): ...\n", "tests/b.py": "", "tests/data/c.py": "x: int = ''\n", "setup.py": "" };
const STRICT = { dialect: "mypy", "mypy-flags": "--strict", include: ["src", "tests"] };

function planFor(files) {
  const { files: planned, notes } = planSetup(TestRepository.of({ ...CODE, ...files }).folder);
  const settings = planned.find(({ path }) => path.endsWith(".toml"));
  const { steps } = parse(planned.at(-1).text).jobs.types;
  return { settings: settings && parseToml(settings.text), steps, notes: notes.join("\n") };
}

describe("init finds the checker's paths and flags", () => {
  test.for([
    [
      ".github/workflows/ci.yml",
      "env: {DIRS: src tests}\njobs: {a: {steps: [{run: 'pip install mypy && uv run --with mypy mypy --strict $DIRS 2>&1 | tee log'}]}}",
    ],
    [".gitlab-ci.yml", "types:\n  script:\n    - mypy --strict src\n    - mypy --strict --pretty tests/\n"],
    [
      "tox.ini",
      "[testenv:types]\ndeps = mypy\nsetenv =\n  A=src\ncommands =\n  # mypy old\n  mypy --strict {env:A} \\\n    {posargs:tests}\n",
    ],
    [
      "tox.toml",
      '[env.types]\ndeps = ["mypy"]\ncommands = [["mypy", "--strict", { replace = "posargs", default = ["src", "tests"] }]]',
    ],
    [
      "noxfile.py",
      'DIRS = "src", "tests"\ndef types(session):\n    session.install("mypy")\n    args = session.posargs or DIRS\n    session.run("mypy", "--strict", *args, external=True)\n',
    ],
    ["Makefile", "SRC := src\nSRC += tests\nmypy: install\n\t@$(PYTHON) -m mypy --cache-dir .cache --strict $(SRC)\n"],
    ["justfile", 'dirs := "src tests"\ntypes:\n    poetry run mypy --strict {{ dirs }}\n'],
    ["scripts/check", '#!/bin/sh\nexport FILES="src tests"\n${PREFIX}ruff check\nmypy --strict $FILES\n'],
    ["pyproject.toml", '[tool.hatch.envs.types.scripts]\ncheck = "mypy --strict {args:src tests}"'],
    [".pre-commit-config.yaml", "repos: [{hooks: [{id: mypy, args: [--strict, src, tests], pass_filenames: false}]}]"],
  ])("in %s", ([name, text]) => {
    expect(planFor({ [name]: text }).settings).toEqual(STRICT);
  });

  test("in a hook that selects files, with the mirror's own flags", () => {
    const hooks =
      "repos:\n- hooks:\n  - id: mypy\n    additional_dependencies: [types-six]\n    exclude: |\n      (?x)^(\n        tests/data/  # samples\n      )\n";
    const { settings, steps } = planFor({ ".pre-commit-config.yaml": hooks });
    expect(settings).toEqual({
      dialect: "mypy",
      "mypy-flags": "--ignore-missing-imports",
      include: ["."],
      exclude: ["tests/data"],
    });
    expect(steps[2].run).toContain("pip install -e . types-six");
  });

  test("for pyright", () => {
    const { settings, steps } = planFor({
      Makefile: "a:\n\tpyright --verifytypes a\n\tpyright --warnings --pythonplatform Windows src\n",
    });
    expect(settings).toEqual({ dialect: "pyright", "python-platform": "win32", include: ["src"] });
    expect(steps.at(-1).with).toEqual({ "fail-on": "warning" });
  });

  test("or says what it could not work out", () => {
    const workflow = "jobs: {a: {steps: [{run: 'mypy --python-version ${{ matrix.python }} --odd src gone'}]}}";
    const { settings, notes } = planFor({ ".github/workflows/a.yml": workflow, ".pre-commit-config.yaml": "a: [" });
    expect(settings).toEqual({ dialect: "mypy", include: ["src"] });
    expect(notes).toContain("Could not work out --python-version $matrix_python --odd gone");
    expect(notes).toContain(".pre-commit-config.yaml could not be read");
    expect(planFor({}).notes).toContain("Could not find where the project runs mypy or pyright");
  });
});

test.for([
  ["uv.lock", "uv sync --locked --extra fast --group lint --group test"],
  ["poetry.lock", "poetry install --all-extras --with lint,test"],
  ["pdm.lock", "pdm install --group fast --group lint --group test"],
  ["requirements-dev.txt", ".venv/bin/pip install -e '.[fast]' -r requirements-dev.txt --group lint --group test"],
])("the workflow for a project with %s installs the groups that the code needs", ([name, command]) => {
  const metadata =
    '[project.optional-dependencies]\nfast = []\ndocs = []\n[dependency-groups]\nlint = ["mypy"]\ntest = []\nrelease = []\n';
  expect(planFor({ [name]: "", "pyproject.toml": metadata }).steps.at(-2).run).toContain(command);
});

test("init writes once, checks, and overrides a file only when forced", async () => {
  const project = TestRepository.of({ ...CODE, Makefile: "a:\n\tmypy --strict src\n" });
  expect((await narrowgate(project.folder, "init", "--dry-run")).stdout).toContain('mypy-flags = "--strict"');
  expect(existsSync(join(project.folder, ".github"))).toBe(false);

  expect(await narrowgate(project.folder, "init")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("1 error"),
  });
  expect((await check(project.folder)).fresh).toEqual(["src/a.py:1"]);

  project.write({ "narrowgate.toml": "# mine\n" });
  expect((await narrowgate(project.folder, "init")).stdout).toContain("Did not write narrowgate.toml");
  expect(project.read("narrowgate.toml")).toBe("# mine\n");
  await narrowgate(project.folder, "init", "--force");
  expect(project.read("narrowgate.toml")).toContain("--strict");
});
