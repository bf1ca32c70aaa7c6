import { describe, expect, test, vi } from "vitest";
import { openProject } from "../support/project.mjs";
import { empty, listed, settingsOf } from "./support.mjs";

vi.mock("../../../checker/statements/check-module.ts", () => import("./stand-in-checker.mjs"));

const flagged = (mypyFlags, files = {}, path = "main.py") => settingsOf(files, path, { mypyFlags });
const untypedDefs = (...args) => flagged(...args).levels["no-untyped-def"];

describe("mypy's flags", () => {
  test("a single flag beats --strict wherever it stands, and the later of two opposites counts", () => {
    expect(untypedDefs("--strict")).toBe("error");
    expect(untypedDefs("--allow-untyped-defs --allow-incomplete-defs --strict")).toBe("off");
    expect(untypedDefs("--disallow-untyped-defs --allow-untyped-defs --disallow-untyped-defs")).toBe("error");
  });

  test("they beat the global section, and a module's section beats them", () => {
    const files = { "mypy.ini": "[mypy]\nwarn_return_any = False\n[mypy-old]\nwarn_return_any = False" };
    expect(flagged("--strict", files).levels["no-any-return"]).toBe("error");
    expect(flagged("--strict", files, "old.py").levels["no-any-return"]).toBe("off");
  });

  test("lists are added to, and enabling a code beats disabling it", () => {
    const files = { "mypy.ini": "[mypy]\nenable_error_code = possibly-undefined\nalways_true = A" };
    const flags = "--disable-error-code possibly-undefined --disable-error-code=arg-type --always-true B";
    const { levels, constants } = flagged(flags, files);
    expect(levels).toMatchObject({ "possibly-undefined": "error", "arg-type": "off" });
    expect([constants.get("A"), constants.get("B")]).toEqual([true, true]);
  });

  test("values, abbreviations, harmless flags and a file of flags", () => {
    const settings = flagged("--python-version=3.10 --ignore-missing --pretty -vv --cache-dir x \\\n @more", {
      more: "--platform \r\nwin32\n",
    });
    expect(settings).toMatchObject({ dialect: "mypy", pythonVersion: 310, platform: "win32", warnings: [] });
    expect(settings.forImport("absent").ignoreMissing).toBe(true);
  });

  test("--config-file names a file of any name, or none", () => {
    const files = { "mypy.ini": "[mypy]\nstrict = True", "ci/types.conf": "[mypy]\npython_version = 3.11" };
    expect(flagged("--config-file ci/types.conf", files).pythonVersion).toBe(311);
    expect(untypedDefs("--config-file=", files)).toBe("off");
  });

  test("targets replace the file's, and exclusions add to its", () => {
    const files = {
      ...empty("a/x.py", "b/x.py", "b/y z.py", "b/gen.py", "c.py"),
      "mypy.ini": "[mypy]\nfiles = a\nexclude = gen",
    };
    const found = (mypyFlags) => listed(openProject(files, { mypyFlags }), []);
    expect(found("-p b -mc --exclude 'y z\\.py$'")).toEqual(["b/x.py", "c.py"]);
    expect(found("--strict c.py")).toEqual(["c.py"]);
  });

  test.each([
    ["--strcit", /"--strcit" is not a known flag.*--strict/],
    ["--python-version", /"--python-version" needs a value/],
    ["--python-version 2.7", /must be a version such as/],
    ["--strict=yes", /takes no value/],
    ["--exclude 'a", /a quote is not closed/],
    ["--exclude (", /must be a regular expression/],
    ["--config-file gone.ini", /gone.ini does not exist/],
  ])("%s is refused", (flags, message) => expect(() => flagged(flags)).toThrow(message));
});

describe("several checkers' settings", () => {
  test("our keys put another checker's settings beneath ours", () => {
    const { levels, dialect, pythonVersion, workspace } = settingsOf({
      "narrowgate.toml": 'mypy-flags = "--strict"\n[rules]\ntype-arg = "warning"',
      "mypy.ini": "[mypy]\npython_version = 3.11",
    });
    expect([dialect, pythonVersion]).toEqual(["mypy", 311]);
    expect(levels).toMatchObject({ "type-arg": "warning", "no-untyped-def": "error" });
    expect(workspace.description).toMatch(/^Settings: narrowgate.toml over mypy.ini with mypy's flags;.*found$/);
  });

  test("those passed over are named", () => {
    const { workspace } = settingsOf({ "pyproject.toml": "[tool.mypy]\n[tool.pyright]" });
    expect(workspace.description).toContain("not read: pyproject.toml [tool.mypy] (--dialect mypy reads it)");
  });

  test("below a root with mypy's settings, mypy's files are not read", () => {
    const inner = { "sub/mypy.ini": "[mypy]\npython_version = 3.10" };
    expect(settingsOf(inner, "sub/a.py").pythonVersion).toBe(310);
    expect(settingsOf({ ...inner, "mypy.ini": "[mypy]\npython_version = 3.11" }, "sub/a.py").pythonVersion).toBe(311);
  });
});
