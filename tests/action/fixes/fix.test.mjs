import { chmodSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { narrowgate } from "../support/programs.mjs";
import { TestRepository } from "../support/repository.mjs";

const SETTINGS = `python-version = "3.12"
[rules]
unused-ignore = "error"
redundant-cast = "error"
explicit-override = "error"
`;
const BASE = "class A:\n    def f(self) -> None: ...\n";

function projectWith(files) {
  return TestRepository.of({ "narrowgate.toml": SETTINGS, ...files });
}

describe.concurrent("fix", () => {
  test.for([
    [
      "adds an import",
      '"""Doc."""\nFraction("a")\nFraction("b")\n',
      '"""Doc."""\nfrom fractions import Fraction\nFraction("a")\nFraction("b")\n',
    ],
    [
      "removes ignore comments and codes",
      'a = 1  # narrowgate: ignore\nb: int = ""  # narrowgate: ignore[index, assignment]\nc = 1  # type: ignore  # noqa\n',
      'a = 1\nb: int = ""  # narrowgate: ignore[assignment]\nc = 1  # noqa\n',
    ],
    [
      "removes casts and keeps the precedence",
      "import typing as t\ndef f(a: int):\n    b = t.cast(int, a + a) * t.cast(int, -t.cast(int, a))\n    return t.cast(int, b\n        + a)\n",
      "import typing as t\ndef f(a: int):\n    b = (a + a) * (-a)\n    return (b\n        + a)\n",
    ],
    [
      "adds @override, with one import",
      `${BASE}class B(A):\n\tdef f(self) -> None: ...\nclass C(A):\n    def f(self) -> None: ...\n`,
      `from typing import override\n${BASE}class B(A):\n\t@override\n\tdef f(self) -> None: ...\nclass C(A):\n    @override\n    def f(self) -> None: ...\n`,
    ],
    [
      "makes an Optional explicit",
      'from typing import Annotated\ndef f(a: int = None, b: "str" = None, c: Annotated[int, 1] = None): ...\n',
      'from typing import Annotated\ndef f(a: int | None = None, b: "str | None" = None, c: Annotated[int | None, 1] = None): ...\n',
    ],
    [
      "leaves out a fix that brings a new finding",
      "def f(a: int = None):\n    return a + 1\ndef g(a: int = None): ...\n",
      "def f(a: int = None):\n    return a + 1\ndef g(a: int | None = None): ...\n",
    ],
    ["never applies a guess", '"a".uper()\n', '"a".uper()\n'],
  ])("%s, and a second run changes nothing", async ([, before, after]) => {
    const project = projectWith({ "a.py": before });
    await narrowgate(project.folder, "fix");
    expect(project.read("a.py")).toBe(after);
    expect((await narrowgate(project.folder, "fix", "--diff")).stdout).toBe("");
  });

  test("leaves out a fix that breaks another file", async () => {
    const library = "class A:\n    def f(self, a: int = None) -> None: ...\n";
    const project = projectWith({
      "a.py": library,
      "b.py":
        "from typing import override\nfrom a import A\nclass B(A):\n    @override\n    def f(self, a: int = 1) -> None: ...\n",
      "c.py": "def f(a: int = None): ...\n",
    });
    const { status, stderr } = await narrowgate(project.folder, "fix");
    expect([status, project.read("a.py"), project.read("c.py")]).toEqual([
      1,
      library,
      "def f(a: int | None = None): ...\n",
    ]);
    expect(stderr).toContain("a.py:2: the fix");
  });

  test("blames each fault on its own fix, and keeps those around it", async () => {
    const optional = (name, body) => `def ${name}(a: int = None):\n    return ${body}\n`;
    const project = projectWith({
      "a.py": optional("f", "0") + optional("g", "a") + optional("h", "a + 1") + optional("i", "0"),
      "b.py": `from a import g\ng() + 1\n${optional("j", "0")}`,
      "c.py": "Fraction(1).nothing  # narrowgate: ignore[attr-defined]\nb = 1  # narrowgate: ignore\n",
    });
    await narrowgate(project.folder, "fix");
    const fixed = (project.read("a.py") + project.read("b.py")).match(/\w(?=\(a: int \| None)/g);
    expect(fixed).toEqual(["f", "i", "j"]);
    expect(project.read("c.py")).toContain("\nb = 1\n");
    expect((await narrowgate(project.folder, "fix", "--diff")).stdout).toBe("");
  });

  test("keeps fixes that hold only together", async () => {
    const before = "def f(a: int = None): ...\ndef g(a: int = None):\n    f(a)\n";
    const project = projectWith({ "a.py": `${before}def h(a: int = None):\n    return a + 1\n` });
    await narrowgate(project.folder, "fix");
    expect(project.read("a.py")).toContain(`${before.replaceAll("int =", "int | None =")}def h(a: int = None)`);
  });

  test("takes the import of the last cast along, where it would be reported", async () => {
    const project = projectWith({ "a.py": "from typing import cast\ndef f(a: int):\n    return cast(int, a)\n" });
    expect((await narrowgate(project.folder, "fix", "--rule", "unused-import=error")).status).toBe(0);
    expect(project.read("a.py")).toBe("def f(a: int):\n    return a\n");
  });

  test("writes what the project's oldest Python can run", async () => {
    const override = `${BASE}class B(A):\n    def f(self) -> None: ...\n`;
    const metadata = '[project]\nrequires-python = ">=3.9"\n';
    const project = projectWith({
      "pyproject.toml": metadata,
      "a.py": "def f(a: int = None): ...\n",
      "b.py": override,
    });
    await narrowgate(project.folder, "fix");
    expect(project.read("a.py")).toBe("from typing import Optional\ndef f(a: Optional[int] = None): ...\n");
    expect(project.read("b.py")).toBe(override);
  });

  test.for([
    ["\xef\xbb\xbf", "\xf0\x9f\x98\x80"],
    ["# coding: latin-1\r\n", "\xe9"],
    ["# coding: shift_jis\r\n", "\x83\x5c"],
  ])("keeps the encoding, the line ends and the mode (%#)", async ([opening, letter]) => {
    const file = (...lines) => Buffer.from(opening + lines.join("\r\n"), "latin1");
    const project = projectWith({ "a.py": file(`a = "${letter}"  # narrowgate: ignore`, "Fraction(a)") });
    const path = join(project.folder, "a.py");
    chmodSync(path, 0o755);
    const { mode } = statSync(path);
    await narrowgate(project.folder, "fix");
    expect(readFileSync(path)).toEqual(file("from fractions import Fraction", `a = "${letter}"`, "Fraction(a)"));
    expect(statSync(path).mode).toBe(mode);
  });

  test("with a base fixes only what is new, and --diff writes nothing", async () => {
    const old = "def f(a: int = None): ...\n";
    const project = projectWith({ "a.py": old }).write({ "a.py": `${old}def g(a: int = None): ...\n` });
    const { stdout } = await narrowgate(project.folder, "fix", "--base", "HEAD", "--diff");
    expect(stdout).toContain(` ${old}-def g(a: int = None): ...\n+def g(a: int | None = None): ...\n`);
    expect(project.read("a.py")).not.toContain("|");
  });

  test("gives SARIF the same edits", async () => {
    const project = projectWith({ "a.py": `${BASE}class B(A):\n    def f(self) -> None: ...\n` });
    const [result] = JSON.parse((await narrowgate(project.folder, "check", "--format", "sarif")).stdout).runs[0]
      .results;
    const edits = result.fixes[0].artifactChanges[0].replacements;
    expect(edits.map((edit) => edit.insertedContent.text)).toEqual([
      "from typing import override\n",
      "    @override\n",
    ]);
  });
});
