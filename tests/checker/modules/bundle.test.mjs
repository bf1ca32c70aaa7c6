import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { bundledTypeshed, PackedTypeshed } from "../../../checker/modules/typeshed.ts";
import { stripStub } from "../../../scripts/pack-typeshed.mjs";
import { parseFully, plain } from "../syntax/outline.mjs";

const root = join(__dirname, "../../..");
const out = realpathSync(mkdtempSync(join(tmpdir(), "narrowgate-bundle-")));

beforeAll(() => {
  execFileSync(process.execPath, [join(root, "scripts/bundle.mjs"), "--out", "."], { cwd: out });
});
afterAll(() => rmSync(out, { recursive: true }));

test("the bundle names no folder of this machine, and has its enums inlined", () => {
  for (const name of readdirSync(out).filter((file) => file.endsWith(".js"))) {
    const code = readFileSync(join(out, name), "utf8");
    expect([root, out].filter((folder) => code.includes(folder))).toEqual([]);
    expect(/(?:case|===) (?:Syntax|Token|Char)\.\w+/.exec(code)?.[0]).toBeUndefined();
  }
  expect(readFileSync(join(out, "licenses.txt"), "utf8")).toMatch(/^iconv-lite .*^typeshed /ms);
});

describe("the typeshed pack", () => {
  test("drops comments and docstrings, and nothing else", () => {
    const stub = 'class A:\n    """Doc."""\n\n@d(\n    "# kept",  # gone\n)\nclass B:\n    "Doc."\n    x: int\n';
    expect(stripStub(stub)).toBe('class A: ...\n@d( "# kept", )\nclass B:\n    x: int\n');
  });

  test("holds the same declarations as its source", () => {
    const pack = new PackedTypeshed(join(out, "typeshed.pack"));
    const isFiller = (node) => node?.kind === "ExpressionStatement";
    const declarations = (typeshed, path) =>
      JSON.stringify(
        plain(parseFully(Buffer.from(typeshed.readFile(path)).toString()).statements, false),
        (_key, value) =>
          Array.isArray(value)
            ? value.filter((item) => !isFiller(item))
            : typeof value === "bigint"
              ? `${value}`
              : value,
      );
    for (const path of [
      "stdlib/builtins.pyi",
      "stdlib/typing.pyi",
      "stdlib/os/__init__.pyi",
      "stubs/PyYAML/yaml/nodes.pyi",
    ]) {
      expect(declarations(pack, `typeshed:/${path}`)).toBe(declarations(bundledTypeshed(), `typeshed:/${path}`));
    }
    expect(pack.readDirectory("typeshed:/stdlib")).toEqual(bundledTypeshed().readDirectory("typeshed:/stdlib"));
    expect(pack.readFile("typeshed:/stdlib/constructor")).toBeNull();
    expect(pack.readDirectory("typeshed:/absent/folder")).toBeNull();
  });
});

describe("the launcher", () => {
  function launch(body, env = {}, args = ["an argument"]) {
    for (const program of ["cli-program.js", "check-program.js"]) {
      writeFileSync(join(out, program), `exports.main = async () => { ${body} };`);
    }
    // Each of these programs has the same build id, so they must not share compiled code.
    const XDG_CACHE_HOME = mkdtempSync(join(out, "cache-"));
    const options = { encoding: "utf8", maxBuffer: 1e8, env: { ...process.env, XDG_CACHE_HOME, ...env } };
    return spawnSync(process.execPath, [join(out, "cli.js"), ...args], options);
  }

  test("passes on arguments, output and the exit code", () => {
    const result = launch(
      "console.log(process.argv[2], process.stdout.isTTY); console.error('é'); process.exitCode = 1",
    );
    expect(result).toMatchObject({ status: 1, stdout: "an argument false\n", stderr: "é\n" });
  });

  test("loses no output at an abrupt exit", () => {
    const result = launch("for (let i = 0; i < 5000; i++) process.stdout.write('x'.repeat(1000)); process.exit(3)");
    expect([result.status, result.stdout.length]).toEqual([3, 5_000_000]);
  });

  test("can change folder", () => {
    expect(launch("process.cwd(); process.chdir(__dirname); console.log(process.cwd())").stdout).toBe(`${out}\n`);
  });

  test("gives a deep stack and a large heap", () => {
    const heap = "require('node:v8').getHeapStatistics().heap_size_limit > 3 * 2 ** 30";
    const result = launch(`const depth = (n) => n && 1 + depth(n - 1); console.log(depth(1e6), ${heap})`);
    expect(result.stdout).toBe("1000000 true\n");
  });

  test("checks a small file in place, and starts again on a worker if that fails", () => {
    const small = join(out, "small.py");
    writeFileSync(small, "x = 1\n");
    const report = "const { isMainThread } = require('node:worker_threads'); console.log(isMainThread);";
    expect(launch(`${report} process.exitCode = 1`, {}, ["check", small])).toMatchObject({
      status: 1,
      stdout: "true\n",
    });
    const failsInPlace = `${report} process.exitCode = isMainThread ? 2 : 0`;
    expect(launch(failsInPlace, {}, ["check", small])).toMatchObject({ status: 0, stdout: "false\n", stderr: "" });
    expect(launch(report, {}, ["check", out]).stdout).toBe("false\n");
  });

  test("ends with one sentence when memory runs out", () => {
    const result = launch("for (let list = null; ; ) list = { list }", { NODE_OPTIONS: "--max-old-space-size=64" });
    expect(result).toMatchObject({ status: 2, stderr: expect.stringMatching(/^narrowgate: .* out of memory.*\n$/) });
  });
});
