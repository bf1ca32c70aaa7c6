import { describe, expect, test, vi } from "vitest";
import { InputError } from "../../../checker/index.ts";
import { openProject } from "../support/project.mjs";
import { settingsOf } from "./support.mjs";

vi.mock("../../../checker/statements/check-module.ts", () => import("./stand-in-checker.mjs"));

const pyright = (settings) => ({ "pyrightconfig.json": JSON.stringify(settings) });
const mypy = (...lines) => ({ "mypy.ini": ["[mypy]", ...lines].join("\n") });

describe("choosing the file", () => {
  const sources = [
    ["narrowgate.toml", "", "narrowgate.toml"],
    ["pyproject.toml", "[tool.narrowgate]\n", "pyproject.toml [tool.narrowgate]"],
    ["pyrightconfig.json", "", "pyrightconfig.json"],
    ["pyproject.toml", "[tool.basedpyright]\n", "pyproject.toml [tool.basedpyright]"],
    ["pyproject.toml", "[tool.pyright]\n", "pyproject.toml [tool.pyright]"],
    ["mypy.ini", "[mypy]", "mypy.ini"],
    [".mypy.ini", "[mypy]", ".mypy.ini"],
    ["pyproject.toml", "[tool.mypy]\n", "pyproject.toml [tool.mypy]"],
    ["setup.cfg", "[mypy]", "setup.cfg"],
  ];
  const filesFrom = (first) => {
    const files = {};
    for (const [name, text] of sources.slice(first)) files[name] = (files[name] ?? "") + text;
    return files;
  };

  test.each(sources.map(([, , label], index) => [label, index]))("%s comes before the rest", (label, index) => {
    expect(openProject(filesFrom(index)).description).toContain(`Settings: ${label};`);
  });

  test("a dialect or a named file overrides the order", () => {
    expect(openProject(filesFrom(0), { dialect: "mypy" }).description).toContain("mypy.ini");
    expect(openProject(filesFrom(0), { project: "setup.cfg" }).description).toContain("setup.cfg");
    expect(settingsOf({}, "main.py", { dialect: "mypy" }).checkUnannotated).toBe(false);
  });

  test("settings are found above the working directory, but not above the repository", () => {
    const files = { ...mypy(), "app/main.py": "" };
    expect(openProject(files, { cwd: "/project/app" }).root).toBe("/project");
    expect(openProject({ ...files, "app/.git": "" }, { cwd: "/project/app" }).root).toBe("/project/app");
  });

  test("mypy's paths start at the working directory when its file is kept apart", () => {
    const files = { "config/types.ini": "[mypy]\nmypy_path = lib", "lib/a.py": "" };
    expect(settingsOf(files, "main.py", { project: "config/types.ini" }).roots).toEqual(["/project/lib", "/project"]);
  });

  test.each([
    ["a byte-order mark and CRLF", Buffer.from("\uFEFF[mypy]\r\npython_version = 3.10\r\n")],
    ["UTF-16", Buffer.from("\uFEFF[mypy]\npython_version = 3.10", "utf16le")],
    ["CR and Latin-1", Buffer.from("# caf\xe9\r[mypy]\rpython_version: 3.10\r", "latin1")],
  ])("a file may be saved with %s", (_, bytes) => {
    expect(settingsOf({ "mypy.ini": bytes }).pythonVersion).toBe(310);
  });
});

describe("bad input", () => {
  test.each([
    ["narrowgate.toml", 'preset = "basic"\ninclude = [', /^narrowgate.toml, line 2: .*TOML/],
    ["narrowgate.toml", '\npreset = "harsh"', /line 2: "preset" must be "basic", /],
    ["narrowgate.toml", '[rules]\nindex = "loud"', /line 2: "index" must be "off", /],
    ["narrowgate.toml", 'extends = "gone.toml"', /line 1: .*gone.toml, which does not exist/],
    ["pyproject.toml", '[project]\nname = "a', /^pyproject.toml, line 2/],
    ["pyrightconfig.json", '{\n"include": ["a"]\n"exclude": []}', /^pyrightconfig.json, line 3: .*comma expected/],
    ["pyrightconfig.json", '{\n"include": "a"}', /line 2: "include" must be a list of strings/],
    ["pyrightconfig.json", '{\n"reportAny": "loud"}', /line 2: "reportAny" must be true, false/],
    ["pyproject.toml", "[tool.pyright]\nreportAny = {}", /line 2: "reportAny" must be true, false/],
    ["pyproject.toml", "[tool.mypy]\npython_version = {}", /line 2: "python_version" must be a Python 3/],
    ["mypy.ini", "[mypy]\nstrict", /^mypy.ini, line 2: expected/],
    ["mypy.ini", "[mypy]\nignore_errors = 0\n[mypy-a]\nignore_errors = maybe", /line 4: .*true or false/],
    ["mypy.ini", "[mypy]\nexclude = (", /line 2: "exclude" must be a regular expression/],
  ])("%s holding %j", (name, text, message) => {
    expect(() => openProject({ [name]: text })).toThrow(InputError);
    expect(() => openProject({ [name]: text })).toThrow(message);
  });

  test.each([
    [{ rules: ["argtype=off"] }, /did you mean "arg-type"/],
    [{ rules: ["reportArgumentType=off"] }, /did you mean "arg-type"/],
    [{ rules: ["arg-type"] }, /arg-type=LEVEL/],
    [{ rules: ["internal-error=off"] }, /cannot be changed/],
    [{ pythonVersion: "2.7" }, /"2.7" is not a supported Python version/],
    [{ pythonPlatform: "amiga" }, /"amiga" is not a supported platform/],
    [{ dialect: "pyre" }, /"pyre" is not a supported dialect/],
    [{ project: "gone" }, /gone does not exist/],
    [{ python: "gone" }, /no Python environment at gone/],
  ])("the option %j", (options, message) => {
    expect(() => openProject({ "main.py": "" }, options)).toThrow(message);
  });

  test.each([
    [{ "narrowgate.toml": "exclud = []" }, 'did you mean "exclude"'],
    [{ "narrowgate.toml": 'rules.argtype = "off"' }, 'did you mean "arg-type"'],
    [pyright({ reportMissingImport: false }), 'did you mean "reportMissingImports"'],
    [pyright({ enableExperimentalFeatures: true, reportShadowedImports: false }), "enableExperimentalFeatures"],
    [mypy("warn_retrun_any = true", "pretty = true", "cache_dir = x"), 'did you mean "warn_return_any"'],
    [mypy("plugins = pydantic.mypy, numpy.typing.mypy_plugin"), "so numpy.typing.mypy_plugin will not run"],
    [mypy("extra_checks = true", "[mypy-a]", "extra_checks = true"), '"extra_checks" is not supported'],
    [mypy("python_version = 3.7"), "checked as 3.9"],
  ])("%j gives one warning", (files, fragment) => {
    expect(settingsOf(files).warnings).toEqual([expect.stringContaining(fragment)]);
  });
});

describe("our settings", () => {
  const files = {
    "shared/base.toml": 'preset = "strict"\nextra-paths = ["lib"]\nrules = { index = "note", operator = "note" }',
    "shared/lib/a.py": "",
    "narrowgate.toml": `extends = "shared/base.toml"
      python-version = 3.10
      rules = { operator = "warning" }
      [[overrides]]
      include = ["**/test_*.py"]
      exclude = ["core"]
      rules = { union-attr = "off" }`,
  };

  test("extends merges rules, and paths start at the file that states them", () => {
    expect(settingsOf(files)).toMatchObject({
      pythonVersion: 310,
      roots: ["/project", "/project/shared/lib"],
      strictListInference: true,
      levels: { index: "note", operator: "warning", "unused-import": "error" },
    });
  });

  test("overrides apply by path, options beat them, and comments beat options", () => {
    const path = "app/test_a.py";
    const options = { rules: ["union-attr=note"] };
    const commented = { ...files, [path]: "# narrowgate: union-attr=warning" };
    expect(settingsOf(files, path).levels["optional-attr"]).toBe("off");
    expect(settingsOf(files, "core/test_a.py").levels["union-attr"]).toBe("error");
    expect(settingsOf(files, path, options).levels["union-attr"]).toBe("note");
    expect(settingsOf(commented, path, options).levels["union-attr"]).toBe("warning");
  });

  test("files with the same settings share one object", () => {
    const { forFile } = settingsOf(files);
    expect(forFile("/project/a.py", "a", "")).toBe(forFile("/project/b.py", "b", "x = 1"));
  });

  test.each([
    ['project.requires-python = ">= 3.11, <4"', 311],
    ['project.requires-python = "< 3.13, != 3.9.1, >=3.10.2"', 310],
    ['project.requires-python = ">=3.7"', 309],
    ['tool.poetry.dependencies.python = "^3.12"', 312],
    ["", 315],
  ])("the version falls back on %j", (text, version) => {
    expect(settingsOf({ "pyproject.toml": text })).toMatchObject({ pythonVersion: version, warnings: [] });
  });
});

describe("pyright's settings", () => {
  test("rules, switches and constants, with comments and trailing commas", () => {
    const text = `{ // ours
      "typeCheckingMode": "strict", "reportOptionalMemberAccess": "information", "reportUnusedImport": false,
      "strictParameterNoneValue": false, "defineConstant": { "DEBUG": true }, "pythonPlatform": "Windows", }`;
    expect(settingsOf({ "pyrightconfig.json": text })).toMatchObject({
      platform: "win32",
      implicitOptional: true,
      constants: new Map([["DEBUG", true]]),
      levels: { "optional-attr": "note", "union-attr": "error", "unused-import": "off", "private-usage": "error" },
    });
  });

  test("extends mixes formats, and a key replaces the inherited one", () => {
    const files = {
      ...pyright({ extends: "shared/base.toml", defineConstant: { B: "b" } }),
      "shared/base.toml": '[tool.pyright]\nstubPath = "stubs"\nreportAny = true\ndefineConstant = { A = true }',
      "shared/stubs/a.pyi": "",
    };
    const settings = settingsOf(files);
    expect(settings).toMatchObject({ stubPaths: ["/project/shared/stubs"], levels: { "any-expression": "error" } });
    expect(Object.fromEntries(settings.constants)).toEqual({ A: true, B: "b" });
    expect(settings.workspace.settingsFiles).toContain("/project/shared/base.toml");
  });

  test("a cycle names its files", () => {
    const files = { ...pyright({ extends: "a.json" }), "a.json": '{"extends": "pyrightconfig.json"}' };
    expect(() => openProject(files)).toThrow("pyrightconfig.json -> a.json -> pyrightconfig.json");
  });

  test("the first execution environment that holds a file applies", () => {
    const old = { root: "old", pythonVersion: "3.9", extraPaths: ["lib"], reportIndexIssue: "warning" };
    const files = {
      ...pyright({ pythonVersion: "3.12", executionEnvironments: [old, { root: "." }] }),
      "lib/a.py": "",
    };
    expect(settingsOf(files, "old/a.py")).toMatchObject({
      pythonVersion: 309,
      roots: ["/project/old", "/project/lib", "/project"],
      levels: { index: "warning" },
    });
    expect(settingsOf(files)).toMatchObject({ pythonVersion: 312, levels: { index: "error" } });
  });

  test("strict paths and comments raise levels, and a comment's rules win", () => {
    const files = pyright({ strict: ["core"], reportPrivateUsage: false, reportAny: true });
    expect(settingsOf(files, "core/a.py").levels).toMatchObject({
      "private-usage": "error",
      "any-expression": "error",
    });
    expect(settingsOf(files).levels["private-usage"]).toBe("off");
    const commented = settingsOf({ "main.py": "# pyright: reportUnusedImport=false\n# pyright: strict" });
    expect(commented.levels).toMatchObject({ "private-usage": "error", "unused-import": "off" });
  });

  test("basedpyright has its own defaults", () => {
    expect(settingsOf({ "pyproject.toml": "[tool.basedpyright]" })).toMatchObject({
      platform: "all",
      levels: { unreachable: "warning", "arg-type": "error", "var-annotated": "off" },
    });
  });
});

describe("mypy's settings", () => {
  test("defaults", () => {
    expect(settingsOf(mypy())).toMatchObject({
      checkUnannotated: false,
      inferUnannotated: false,
      levels: { "var-annotated": "error", "possibly-undefined": "off", "unused-expression": "off", "type-arg": "off" },
    });
  });

  test("strict gives way to a stated flag, in any of its spellings", () => {
    expect(settingsOf(mypy("allow_any_generics = yes", "no_warn_return_any = 1", "strict = True"))).toMatchObject({
      checkUnannotated: true,
      implicitReexport: false,
      levels: { "type-arg": "off", "no-any-return": "off", "no-untyped-def": "error", "unnecessary-contains": "error" },
    });
  });

  test("codes cover their sub-codes, and a section can turn one back on", () => {
    const files = mypy(
      "disable_error_code = import,\n  assignment",
      "enable_error_code = truthy-bool, type-arg",
      "[mypy-core]",
      "enable_error_code = import-untyped",
    );
    const general = { "import-not-found": "off", "method-assign": "off", "truthy-bool": "error", "type-arg": "off" };
    expect(settingsOf(files).levels).toMatchObject({ ...general, "import-untyped": "off" });
    expect(settingsOf(files, "core.py").levels).toMatchObject({ ...general, "import-untyped": "error" });
  });

  test.each([
    ["a/__init__.py", "wide"],
    ["a/b/x.py", "deep"],
    ["a/b/models.py", "inner"],
    ["a/models.py", "inner"],
    ["a/c/models.py", "exact"],
    ["ab.py", undefined],
  ])("the strongest section for %s is %s", (path, strongest) => {
    const patterns = { exact: "a.c.models", inner: "*.models", deep: "a.b.*", wide: "z, a.*" };
    const names = Object.keys(patterns);
    const section = (name) =>
      `[mypy-${patterns[name]}]\nalways_true = ${name}\nalways_false = ${names.filter((other) => other !== name)}`;
    const { constants } = settingsOf(mypy(...names.map(section)), path);
    expect(names.find((name) => constants.get(name))).toBe(strongest);
  });

  test("import settings go by the imported module, and never skip a checked file or a stub", () => {
    const text = `[tool.mypy]
      follow_imports = "skip"
      exclude = ["^old"]
      [[tool.mypy.overrides]]
      module = ["lib.*"]
      ignore_missing_imports = true`;
    const { forImport } = settingsOf({ "pyproject.toml": text, "old.py": "", "older.pyi": "" });
    expect(["lib", "lib.a", "other"].map((name) => forImport(name).ignoreMissing)).toEqual([true, true, false]);
    expect(["old", "older", "main", "os"].map((name) => forImport(name).skip)).toEqual([true, false, false, false]);
  });

  test("mypy_path expands variables", () => {
    const files = {
      ...mypy("mypy_path = $MYPY_CONFIG_FILE_DIR/one:two"),
      "one/a.py": "",
      "two/a.py": "",
      "/x/a.py": "",
    };
    const { roots } = settingsOf(files, "main.py", { variables: { MYPYPATH: "/x" } });
    expect(roots).toEqual(["/x", "/project/one", "/project/two", "/project"]);
  });

  test("a comment works under any settings", () => {
    const text = '# mypy: allow-redefinition, disable-error-code="index, operator"\n# mypy: no-strict-optional';
    expect(settingsOf({ "main.py": text })).toMatchObject({
      allowRedefinition: true,
      strictOptional: false,
      levels: { index: "off", operator: "off", "possibly-undefined": "error" },
    });
  });
});
