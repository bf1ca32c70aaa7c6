import { describe, expect, test } from "vitest";
import { createResolver } from "../../../checker/modules/resolver.ts";

const SITE = "/repo/.venv/lib/site-packages";

/** `files` is a list of empty files, or an object of their contents. */
function project(files, paths = {}) {
  const contents = Array.isArray(files) ? Object.fromEntries(files.map((path) => [path, ""])) : files;
  const fileSystem = {
    readFile: (path) => (path in contents ? Buffer.from(contents[path]) : null),
    readDirectory(path) {
      const prefix = path.endsWith("/") ? path : `${path}/`;
      const below = Object.keys(contents).filter((file) => file.startsWith(prefix));
      const entries = below.sort().map((file) => file.slice(prefix.length).split("/"));
      return entries.length ? entries.map(([name, ...rest]) => ({ name, isDirectory: rest.length > 0 })) : null;
    },
    realPath: (path) => path,
  };
  const resolver = createResolver(fileSystem, {
    pythonVersion: 312,
    roots: ["/repo", "/repo/src"],
    stubPaths: ["/repo/typings"],
    sitePackages: [SITE],
    editablePackages: new Map(),
    typeshedPath: null,
    ...paths,
  });
  const find = (written, from = "/repo/main.py") => {
    const name = written.replace(/^\.+/, "");
    return resolver.resolve(name, written.length - name.length, resolver.locate(from));
  };
  const missing = (name) => resolver.explainMissing(name, 0, resolver.locate("/repo/main.py"));
  return { resolver, find, missing };
}

describe("which file wins", () => {
  test.each([
    ["a stub over source", "a", ["/repo/a.pyi", "/repo/a.py"]],
    ["a package over a module", "a", ["/repo/a/__init__.py", "/repo/a.pyi"]],
    ["a module over a namespace", "a", ["/repo/a.py", "/repo/a/b.py"]],
    ["source over an extension", "a", ["/repo/a.py", "/repo/a.cpython-312-darwin.so"]],
    ["a stub path over the project", "a", ["/repo/typings/a.pyi", "/repo/a.py"]],
    ["the package, for what a stub path lacks", "a.b", [`${SITE}/a/b.py`, "/repo/typings/a/__init__.pyi"]],
    ["the project over the standard library", "json", ["/repo/json.py"]],
    ["the project over an installed copy", "a", ["/repo/src/a/__init__.py", `${SITE}/a/__init__.pyi`]],
    ["an installed package over a project folder", "a", [`${SITE}/a/__init__.py`, "/repo/a/script.py"]],
    ["a stub package over inline types", "a", [`${SITE}/a-stubs/__init__.pyi`, `${SITE}/a/__init__.py`]],
    ["inline types over typeshed", "yaml", [`${SITE}/yaml/__init__.py`, `${SITE}/yaml/py.typed`]],
    ["the package, for what typeshed lacks", "yaml.extra", [`${SITE}/yaml/extra.py`, `${SITE}/yaml/__init__.py`]],
    ["any portion of a namespace", "ns.b", [`${SITE}/ns/b.py`, "/repo/ns/a.py"]],
  ])("%s", (_title, name, files) => {
    expect(project(files).find(name).path).toBe(files[0]);
  });

  test.each([
    ["json", [`${SITE}/json.py`, "/repo/json/data.py"], "typeshed:/stdlib/json/__init__.pyi"],
    ["os.path", [], "typeshed:/stdlib/os/path.pyi"],
    ["typing_extensions", ["/repo/typing_extensions.py"], "typeshed:/stdlib/typing_extensions.pyi"],
    ["_typeshed", [], "typeshed:/stdlib/_typeshed/__init__.pyi"],
    ["mypy_extensions", [], "typeshed:/stubs/mypy-extensions/mypy_extensions.pyi"],
    ["yaml", [`${SITE}/yaml/__init__.py`], "typeshed:/stubs/PyYAML/yaml/__init__.pyi"],
    ["google.protobuf", [], "typeshed:/stubs/protobuf/google/protobuf/__init__.pyi"],
  ])("typeshed for %s", (name, files, path) => {
    expect(project(files).find(name).path).toBe(path);
  });

  test("the project shadows nothing for stubs and dependencies", () => {
    const { resolver, find } = project(["/repo/types.py", `${SITE}/a.py`]);
    expect(resolver.resolve("types", 0, resolver.stdlib("builtins")).origin).toBe("stdlib");
    expect(find("types", `${SITE}/a.py`).origin).toBe("stdlib");
  });

  test("an installed copy supplies compiled modules, but not deleted ones", () => {
    const { find, missing } = project(["/repo/a/__init__.py", `${SITE}/a/gone.py`, `${SITE}/a/fast.abi3.so`]);
    expect(find("a.gone")).toBeNull();
    expect(find(".gone", "/repo/a/__init__.py")).toBeNull();
    expect(missing("a.gone").expectedIn).toBe("project");
    expect(find("a.fast")).toMatchObject({ name: "a.fast", isCompiled: true, hasSource: false });
  });

  test("a package that extends its path is open", () => {
    const { find } = project({
      "/repo/a/__init__.py": "__path__ = extend_path(__path__, __name__)",
      [`${SITE}/a/b.py`]: "",
    });
    expect(find("a.b").origin).toBe("installed");
  });

  test.each([
    ["partial\n", `${SITE}/a/b.py`],
    ["", undefined],
  ])("a stub package marked %j", (marker, path) => {
    const files = {
      [`${SITE}/a-stubs/__init__.pyi`]: "",
      [`${SITE}/a-stubs/py.typed`]: marker,
      [`${SITE}/a/b.py`]: "",
    };
    const { resolver, find } = project(files);
    expect(find("a").name).toBe("a");
    expect(find("a.b")?.path).toBe(path);
    expect(resolver.submodule(find("a"), "b")?.path).toBe(path);
  });

  test("a custom typeshed replaces only the parts that it has", () => {
    const { find } = project(["/shed/stdlib/json.pyi"], { typeshedPath: "/shed" });
    expect(find("json")).toMatchObject({ path: "/shed/stdlib/json.pyi", origin: "stdlib" });
    expect(find("csv")).toBeNull();
    expect(find("typing_extensions").origin).toBe("stdlib");
    expect(find("yaml").origin).toBe("bundled-stubs");
    expect(() => project([], { typeshedPath: "/nowhere" })).toThrow('has no "stdlib" or "stubs" folder');
  });
});

describe("identity", () => {
  const files = ["/repo/src/a/__init__.py", "/repo/src/a/b.py", "/repo/src/a/c/d.py"];

  test("a file is one module, however it is reached", () => {
    const { resolver, find } = project(files);
    const module = find("src.a.b");
    expect(module).toMatchObject({ name: "a.b", origin: "project", isPackage: false });
    for (const same of [find("a.b"), find("..b", files[2]), find(".b", files[0]), resolver.locate(files[1])]) {
      expect(same).toBe(module);
    }
    expect(resolver.submodule(find(".", files[1]), "b")).toBe(module);
    expect(find(".", files[2])).toMatchObject({ name: "a.c", hasSource: false, isPackage: true });
  });

  test("a src folder with an initializer is a package", () => {
    expect(project(["/repo/src/__init__.py", "/repo/src/a.py"]).find("src.a").name).toBe("src.a");
  });

  test("a file outside every root is named by its packages", () => {
    expect(project(["/other/p/__init__.py", "/other/p/m.py"]).resolver.locate("/other/p/m.py").name).toBe("p.m");
  });

  test.each([
    ["C:/repo", "C:/repo/a/b.py"],
    ["C:/", "C:/a/b.py"],
    ["/", "/a/b.py"],
  ])("the root %s", (root, file) => {
    const { find } = project([file], { roots: [root] });
    expect(find("a.b", file)).toMatchObject({ name: "a.b", path: file });
    expect(find("absent", file)).toBeNull();
  });

  test("editable installs of the project's own code are the project", () => {
    const { find } = project(["/repo/libs/x/impl/m.py", "/repo/libs/y/y.py", "/elsewhere/z.py"], {
      sitePackages: [SITE, "/repo/libs/y"],
      editablePackages: new Map([
        ["x", "/repo/libs/x/impl"],
        ["z", "/elsewhere/z.py"],
      ]),
    });
    expect(find("x.m")).toMatchObject({ name: "x.m", origin: "project" });
    expect(find("y")).toMatchObject({ name: "y", origin: "project" });
    expect(find("z")).toMatchObject({ name: "z", origin: "installed" });
  });

  test("py.typed covers everything below it", () => {
    const { find } = project([`${SITE}/ns/a/py.typed`, `${SITE}/ns/a/deep/m.py`, `${SITE}/ns/b.py`]);
    expect(find("ns.a.deep.m").isTyped).toBe(true);
    expect(find("ns.b").isTyped).toBe(false);
  });
});

describe("scripts", () => {
  test("see their own folder and its parents, up to the root", () => {
    const { find } = project(["/repo/tools/x/near.py", "/repo/tools/far.py", "/outside.py", "/repo/tools/x/retry.py"]);
    const script = "/repo/tools/x/run.py";
    expect(find("near", script).path).toBe("/repo/tools/x/near.py");
    expect(find("far", script).path).toBe("/repo/tools/far.py");
    expect(find("retry", script).path).toBe("/repo/tools/x/retry.py");
    expect(find("outside", script)).toBeNull();
    expect(find("near")).toBeNull();
  });

  test("do not import themselves in place of a dependency", () => {
    expect(project(["/repo/app/celery.py"]).find("celery", "/repo/app/celery.py")).toBeNull();
  });
});

describe("missing modules", () => {
  test("the standard library follows the Python version", () => {
    const { resolver, find, missing } = project([], { pythonVersion: 310 });
    expect(find("tomllib")).toBeNull();
    expect(resolver.stdlib("tomllib")).not.toBeNull();
    expect(resolver.submodule(find("asyncio"), "taskgroups")).toBeNull();
    expect(missing("tomllib")).toMatchObject({ expectedIn: "stdlib", hint: '"tomllib" was added in Python 3.11.' });
    expect(project([]).missing("imp").hint).toBe('"imp" was removed in Python 3.12.');
  });

  test.each([
    ["a.absent", "installed"],
    ["ns.absent", "dependency"],
    ["redis", "dependency"],
    ["yaml.absent", "dependency"],
    ["os.absent", "stdlib"],
  ])("%s is expected in: %s", (name, expectedIn) => {
    const { find, missing } = project([`${SITE}/a/__init__.py`, `${SITE}/ns/b.py`, "/repo/redis/redis.conf"]);
    expect(find(name)).toBeNull();
    expect(missing(name).expectedIn).toBe(expectedIn);
  });

  test("stubs know whether their package is installed", () => {
    const { resolver, find } = project([`${SITE}/yaml/__init__.py`, `${SITE}/b-stubs/__init__.pyi`, "/repo/c.pyi"]);
    const lacking = ["yaml", "requests", "b", "c", "os"].filter((name) => resolver.lacksRuntimeSource(find(name)));
    expect(lacking).toEqual(["requests", "b"]);
  });

  test("modules are listed for suggestions", () => {
    const { resolver, find } = project([
      "/repo/a/__init__.py",
      "/repo/a/b.py",
      "/repo/a/c/d.py",
      "/repo/docs/index.md",
    ]);
    expect(resolver.listModules(find("a"))).toEqual(["b", "c"]);
    const top = resolver.listModules(null);
    expect(["a", "json", "docs", "imp"].filter((name) => top.includes(name))).toEqual(["a", "json"]);
  });
});
