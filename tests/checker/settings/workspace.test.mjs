import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import {
  createDiskFileSystem,
  normalizePath,
  openWorkspace,
  parentPath,
  relativePath,
  resolvePath,
} from "../../../checker/index.ts";
import { fileSystemOf, openProject, ROOT } from "../support/project.mjs";
import { briefly, empty, listed, settingsOf } from "./support.mjs";

vi.mock("../../../checker/statements/check-module.ts", () => import("./stand-in-checker.mjs"));

/** The listed files, after checking that the question about one path gives the same answers. */
function discover(files, paths = [], options = {}) {
  const found = listed(openProject(files, options), paths);
  const workspace = openProject(files, options);
  expect(
    Object.keys(files)
      .filter((path) => workspace.includes(`${ROOT}/${path}`, paths))
      .sort(),
  ).toEqual(found);
  return found;
}

describe("discovery", () => {
  test("environments, hidden folders and ignored files are left out", () => {
    const files = {
      ...empty("a.py", "a.pyi", "a.txt", ".tox/a.py", "env/pyvenv.cfg", "env/a.py", "node_modules/a.py"),
      ...empty("build/a.py", "my app/a_pb2.py", "my app/kept_pb2.py"),
      ".gitignore": "/build/\r\n*_pb2.py\r\n",
      "my app/.gitignore": "!kept_pb2.py",
    };
    expect(discover(files)).toEqual(["a.py", "a.pyi", "my app/kept_pb2.py"]);
    expect(discover(files, ["build", ".tox"])).toEqual([".tox/a.py", "build/a.py"]);
  });

  test("include, exclude and ignore, and what naming a path changes", () => {
    const files = {
      ...empty("src/a.py", "src/gen/a.py", "src/old.py", "tools/a.py", "tools/run_a.py", "docs/a.py"),
      "pyrightconfig.json":
        '{"include": ["./src/", "tools/run_*.py"], "exclude": ["**/gen"], "ignore": ["src/old.py"]}',
    };
    expect(discover(files)).toEqual(["src/a.py", "tools/run_a.py"]);
    expect(discover(files, ["."])).toEqual(["src/a.py", "tools/run_a.py"]);
    expect(discover(files, ["docs", "src/gen/a.py", "src/old.py"])).toEqual(["docs/a.py", "src/gen/a.py"]);
    expect(() => openProject(files).files(["gone"])).toThrow("gone does not exist");
  });

  test("mypy's files, packages and verbose patterns", () => {
    const files = {
      ...empty("src/shop/a.py", "src/shop/a.pyi", "src/shop/gen/a.py", "tests/one.py", "tests/two.py", "other.py"),
      "setup.cfg":
        "[mypy]\nfiles = tests\npackages = shop\nexclude = (?x)(\n  /gen/  # generated\n  | two\\.py\\Z\n  )",
    };
    expect(discover(files)).toEqual(["src/shop/a.pyi", "tests/one.py"]);
  });

  test.skipIf(process.platform === "win32")("links on disk are not followed, so a loop ends", () => {
    const folder = realpathSync(mkdtempSync(join(tmpdir(), "discovery-")));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    mkdirSync(join(folder, ".git"));
    writeFileSync(join(folder, "a.py"), "");
    for (const [target, name] of [
      [".", "loop"],
      ["self.py", "self.py"],
      ["a.py", "b.py"],
    ])
      symlinkSync(target, join(folder, name));
    expect(openWorkspace(createDiskFileSystem(), { cwd: folder }).files()).toEqual([`${folder}/a.py`]);
  });
});

describe("monorepos", () => {
  const files = {
    "narrowgate.toml": 'python-version = "3.12"',
    "one/mypy.ini": "[mypy]\npython_version = 3.10\nexclude = old",
    "two/pyproject.toml": "",
    "template/pyproject.toml": "{{ name }}",
    ...empty("one/a.py", "one/old.py", "two/src/two/__init__.py", "two/old.py"),
  };

  test("a file has the nearest settings", () => {
    expect(settingsOf(files, "one/a.py")).toMatchObject({ dialect: "mypy", pythonVersion: 310, name: "a" });
    expect(discover(files)).toEqual(["one/a.py", "two/old.py", "two/src/two/__init__.py"]);
    expect(settingsOf(files, "one/a.py", { project: "narrowgate.toml" }).dialect).toBe("narrowgate");
  });

  test("a package without settings has its own roots and the settings around it", () => {
    const roots = ["/project/two", "/project/two/src", "/project"];
    expect(settingsOf(files, "two/tests/a.py")).toMatchObject({ pythonVersion: 312, roots });
    expect(discover(files, [], { cwd: "/project/two" })).toEqual(["two/old.py", "two/src/two/__init__.py"]);
  });

  test("a package that no root leads to is named from its top folder", () => {
    expect(settingsOf(empty("tools/deploy/__init__.py"), "tools/deploy/a.py").name).toBe("deploy.a");
    expect(settingsOf(empty("app/email/__init__.py"), "app/email/a.py").name).toBe("app.email.a");
  });
});

describe("environments", () => {
  const venv = (folder, minor = 11) => ({
    [`${folder}/pyvenv.cfg`]: `home = /usr/bin\nversion_info = 3.${minor}.4\n`,
    [`${folder}/lib/python3.${minor}/site-packages/lib.py`]: "",
  });

  test("none is chosen by default", () => {
    expect(settingsOf({})).toMatchObject({ isEnvironmentChosen: false, sitePackages: [] });
  });

  test("the order of choice", () => {
    const files = {
      ...venv("/option", 9),
      ...venv("envs/named", 10),
      ...venv("/active", 11),
      ...empty("/conda/conda-meta/python-3.12.1-h1_0.json", "/hosted/lib/python3.14/site-packages/lib.py"),
    };
    const all = { ...files, ...venv(".venv", 13) };
    const named = { ...all, "pyrightconfig.json": '{"venvPath": "envs", "venv": "named"}' };
    const variables = { VIRTUAL_ENV: "/active", CONDA_PREFIX: "/conda", pythonLocation: "/hosted" };
    const chosen = [
      [named, { variables, python: "/option/bin/python" }],
      [named, { variables }],
      [all, { variables }],
      [all, { variables: { ...variables, VIRTUAL_ENV: "" } }],
      [all, { variables: { pythonLocation: "/hosted" } }],
      [files, { variables: { pythonLocation: "/hosted" } }],
    ].map(([tree, options]) => settingsOf(tree, "main.py", options));
    expect(chosen.map(({ pythonVersion }) => pythonVersion)).toEqual([309, 310, 311, 312, 313, 314]);
    expect(chosen.every(({ isEnvironmentChosen }) => isEnvironmentChosen)).toBe(true);
  });

  test("a missing environment in the settings is a warning", () => {
    const { warnings, pythonVersion } = settingsOf({ "pyrightconfig.json": '{"venv": "mine"}', ...venv(".venv") });
    expect([warnings, pythonVersion]).toEqual([[expect.stringContaining("/project/mine")], 311]);
  });

  test("a command is looked for on the PATH", () => {
    const files = empty(
      "/usr/bin/python3.11",
      "/usr/lib/python3.12/os.py",
      "/usr/local/lib/python3.11/dist-packages/a.py",
    );
    expect(settingsOf(files, "main.py", { python: "python3.11", variables: { PATH: "/bin:/usr/bin" } })).toMatchObject({
      pythonVersion: 311,
      sitePackages: ["/usr/local/lib/python3.11/dist-packages"],
    });
  });

  test("Poetry's environment is found in its cache", () => {
    const files = {
      "pyproject.toml": '[tool.poetry]\nname = "My_Shop"',
      ...venv("/me/.cache/pypoetry/virtualenvs/my-shop-6gE1vKXj-py3.11"),
    };
    expect(settingsOf(files, "main.py", { variables: { HOME: "/me" } }).pythonVersion).toBe(311);
  });

  test("path files and import hooks are read, not run", () => {
    const site = "/env/lib/python3.11/site-packages";
    const files = {
      ...venv("/env"),
      ...empty("/code/shop/__init__.py"),
      [`${site}/a.pth`]: "# note\nimport os; os.abort()\n/code/src\r\n../extra\n",
      [`${site}/__editable___shop_1_finder.py`]: "MAPPING: dict[str, str] = {'shop': '/code/shop', 'one': '/code/one'}",
    };
    const { sitePackages, editablePackages } = settingsOf(files, "main.py", { python: "/env" });
    expect(sitePackages).toEqual([site, "/code/src", "/env/lib/python3.11/extra"]);
    expect(Object.fromEntries(editablePackages)).toEqual({ shop: "/code/shop", one: "/code/one.py" });
  });

  test("Windows", () => {
    const files = fileSystemOf(
      empty("C:/repo/a.py", "D:/py/python.exe", "D:/py/python312.dll", "D:/py/Lib/site-packages/lib.py"),
    );
    const workspace = openWorkspace(files, {
      cwd: "c:\\repo\\",
      python: "D:\\py\\python.exe",
      pythonPlatform: "win32",
    });
    expect(workspace.description).toBe(
      "Settings: defaults (no settings file); Python 3.12 (win32); environment: D:/py",
    );
    expect(workspace.files([".\\a.py"])).toEqual(["C:/repo/a.py"]);
    expect(workspace.resolverFor("C:/repo/a.py").resolve("lib", 0, null).path).toBe("D:/py/Lib/site-packages/lib.py");
  });
});

describe("the base of a change", () => {
  const sides = (head, base) => {
    const workspace = openProject(head);
    return [workspace, workspace.atBase(fileSystemOf(base), ROOT)];
  };
  const main = `${ROOT}/main.py`;

  test("it has the head's levels, comments included, and its own layout", () => {
    const text = "fault_unreachable, fault_deprecated";
    const [, base] = sides(
      { "narrowgate.toml": 'rules.unreachable = "warning"', "main.py": `# pyright: strict\n${text}` },
      { "narrowgate.toml": 'extra-paths = ["old"]', "main.py": text, "old/lib.py": "" },
    );
    expect(briefly(base.checkFile(main))).toEqual(["1 warning unreachable", "1 error deprecated"]);
    expect(base.resolverFor(main).resolve("lib", 0, null).path).toBe("/project/old/lib.py");
  });

  test("installed and ignored files are the head's, and an editable install reads the base", () => {
    const site = ".venv/lib/python3.12/site-packages";
    const [head, base] = sides(
      {
        ...empty("main.py", "added.py", "generated.py", ".venv/pyvenv.cfg", `${site}/lib.py`),
        ".gitignore": "generated.py",
        [`${site}/shop.pth`]: "/project/packages",
        "packages/shop.py": "new = 1",
      },
      { "main.py": "", "packages/shop.py": "old = 1" },
    );
    const resolver = base.resolverFor(main);
    const found = (name) => resolver.resolve(name, 0, null);
    expect(["lib", "generated", "added"].map((name) => found(name) !== null)).toEqual([true, true, false]);
    expect(resolver.read(found("shop")).text).toBe("old = 1");
    expect(base.parse(main)).toBe(head.parse(main));
  });

  test("its broken settings do not stop the run", () => {
    const [, base] = sides({ "mypy.ini": "[mypy]\nexclude = old" }, { "mypy.ini": "oops", ...empty("a.py", "old.py") });
    expect(listed(base)).toEqual(["a.py"]);
    expect(base.warnings).toEqual([expect.stringContaining("mypy.ini, line 1")]);
  });

  test("what the settings relax is reported", () => {
    const code = empty("a.py", "b.py", "old.py");
    const [head, base] = sides(
      {
        ...code,
        "mypy.ini": "[mypy]\nexclude = old\n[mypy-a]\ndisable_error_code = call-arg\n[mypy-b]\nignore_errors = 1",
      },
      { ...code, "deleted.py": "", "mypy.ini": "[mypy]" },
    );
    expect(head.relaxationsSince(base)).toEqual({
      excludedFiles: ["/project/old.py"],
      rules: [{ rule: "call-arg", from: "error", to: "off", files: ["/project/a.py"] }],
      switches: ["errors are ignored"],
    });
  });
});

test("paths have one form on every platform", () => {
  const given = ["/a/./b/../c/", "/", "c:\\a\\b", "C:", "\\\\?\\C:\\a", "\\\\host\\share\\a"];
  expect(given.map(normalizePath)).toEqual(["/a/c", "/", "C:/a/b", "C:/", "C:/a", "//host/share/a"]);
  expect(["/a", "/", "C:/a", "//host/share/a"].map(parentPath)).toEqual(["/", "/", "C:/", "//host/share"]);
  expect(resolvePath("C:/a/b", "..\\c")).toBe("C:/a/c");
  expect(["/a/bc", "/a/b", "/a", "D:/x"].map((path) => relativePath("/a/b", path))).toEqual([
    "../bc",
    "",
    "..",
    "D:/x",
  ]);
});
