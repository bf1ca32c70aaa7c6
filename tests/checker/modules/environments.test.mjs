import { createHash } from "node:crypto";
import { describe, expect, test } from "vitest";
import { checkProject, openProject, ROOT } from "../support/project.mjs";

const DEPENDENCY = "def go(n: int) -> None: ...";
const SITE = "lib/python3.12/site-packages";
const VENV = { ".venv/pyvenv.cfg": "version = 3.12.1" };
const FOUND = ["error arg-type"];

function check(files, options = {}) {
  return checkProject(openProject(files, options)).map(({ severity, rule }) => `${severity} ${rule}`);
}

const useDependency = (files, variables = {}) => check({ "a.py": 'import dep\ndep.go("")', ...files }, { variables });

describe("where packages are found", () => {
  test("the project's environment comes before conda's base, but not before another of conda's", () => {
    const files = { ...VENV, [`.venv/${SITE}/dep.py`]: DEPENDENCY, "/conda/conda-meta/history": "" };
    expect(useDependency(files, { CONDA_PREFIX: "/conda", CONDA_DEFAULT_ENV: "base" })).toEqual(FOUND);
    expect(useDependency(files, { CONDA_PREFIX: "/conda", CONDA_DEFAULT_ENV: "ml" })).toEqual([
      "error import-not-found",
    ]);
  });

  test.each(["default", "test"])("pixi's environment %s", (name) => {
    expect(useDependency({ [`.pixi/envs/${name}/${SITE}/dep.py`]: DEPENDENCY })).toEqual(FOUND);
  });

  test("Poetry's environment, for a project that names only its build backend", () => {
    const hash = createHash("sha256").update(ROOT).digest("base64url").slice(0, 8);
    const files = {
      "pyproject.toml": '[project]\nname = "My_Shop"\n[build-system]\nbuild-backend = "poetry.core.masonry.api"',
      [`/home/.cache/pypoetry/virtualenvs/my-shop-${hash}-py3.12/${SITE}/dep.py`]: DEPENDENCY,
    };
    expect(useDependency(files, { HOME: "/home" })).toEqual(FOUND);
  });

  test("an overlay of uv sees the editable installs beneath it", () => {
    const files = {
      "/overlay/pyvenv.cfg": "version_info = 3.12.1",
      [`/overlay/${SITE}/overlay.pth`]: `import site; site.addsitedir(__import__("os").fsdecode(b"/caf\\xc3\\xa9/${SITE}"))`,
      [`/café/${SITE}/dep.pth`]: "/code",
      "/code/dep.py": DEPENDENCY,
    };
    expect(useDependency(files, { VIRTUAL_ENV: "/overlay" })).toEqual(FOUND);
  });

  test.each(["/libs", "libs"])("PYTHONPATH names %s", (folder) => {
    expect(useDependency({ [`${folder}/dep.py`]: DEPENDENCY }, { PYTHONPATH: `/none::${folder}` })).toEqual(FOUND);
  });

  test("the user's packages count outside a virtual environment", () => {
    const files = { [`/home/.local/${SITE}/dep.py`]: DEPENDENCY, [`/python/${SITE}/other.py`]: "" };
    const HOME = "/home";
    expect(useDependency(files, { HOME })).toEqual(FOUND);
    expect(useDependency(files, { HOME, pythonLocation: "/python" })).toEqual(FOUND);
    expect(useDependency(files, { HOME, PYTHONNOUSERSITE: "1" })).toEqual(["warning import-not-found"]);
    expect(useDependency({ ...files, ...VENV }, { HOME })).toEqual(["error import-not-found"]);
  });

  test.each([
    "from acme.billing import go",
    "from acme import billing\ngo = billing.go",
    "import acme.billing\ngo = acme.billing.go",
  ])("an editable part of a namespace package: %s", (imports) => {
    const finder = "MAPPING = {'acme.billing': '/code/src'}\nNAMESPACES = {'acme': []}";
    const files = {
      ...VENV,
      [`.venv/${SITE}/__editable___acme_finder.py`]: finder,
      "/code/src/__init__.py": DEPENDENCY,
    };
    expect(check({ ...files, "a.py": `${imports}\ngo("")` })).toEqual(FOUND);
  });
});

describe("a script's inline metadata", () => {
  const script = (metadata, code) => ({ ...VENV, "tool.py": `# /// script\n# ${metadata}\n# ///\n${code}` });

  test("its version counts for it alone", () => {
    const files = { ...script('requires-python = ">=3.15"', "lazy import json"), "other.py": "lazy import json" };
    expect(checkProject(openProject(files))).toMatchObject([{ path: "other.py", rule: "syntax" }]);
    expect(check(script('requires-python = ">=3.10"', "import tomllib"))).toEqual(["error import-not-found"]);
  });

  test("its dependencies need not be installed", () => {
    const declared = 'dependencies = ["httpx[cli]>=1", "PyYAML", "scikit-learn"]';
    expect(check(script(declared, "import httpx, yaml"))).toEqual([]);
    expect(check(script(declared, "import sklearn"))).toEqual(["warning import-not-found"]);
    expect(check(script("dependencies = []", "import httpx"))).toEqual(["error import-not-found"]);
  });

  test("a faulty block is named", () => {
    const workspace = openProject(script("dependencies = [", ""));
    checkProject(workspace);
    expect(workspace.warnings).toEqual(["tool.py: the script's metadata is not valid TOML, and has no effect."]);
  });
});
