import { describe, expect, test } from "vitest";
import { narrowgate } from "../support/programs.mjs";
import { TestRepository } from "../support/repository.mjs";
import { pullRequest, runAction, startGitHub } from "../support/workflow.mjs";

async function coverage({ folder }, ...args) {
  const { stdout, stderr } = await narrowgate(folder, "coverage", "--format", "json", ...args);
  if (!stdout) throw new Error(stderr);
  return JSON.parse(stdout);
}

const TYPED = "def total(count: int) -> int:\n    return count\n";
const UNTYPED = "def total(count):\n    return count\n";

describe.concurrent("coverage", () => {
  test("counts symbols and expressions, and Any is not typed", async () => {
    const loose = "from typing import Any\ndef f(a: Any, b: list, c: dict[str, Any]):\n    return a\nsize = 1\n";
    const { summary, files, incomplete } = await coverage(TestRepository.of({ "a.py": TYPED, "b.py": loose }));
    expect(summary).toEqual({ symbols: { known: 4, total: 7 }, expressions: { known: 2, total: 3 } });
    expect(files[0]).toEqual({ path: "a.py", symbols: { known: 2, total: 2 }, expressions: { known: 1, total: 1 } });
    expect(incomplete.map(({ name, line, reason }) => `${name}:${line} ${reason}`)).toEqual([
      'b.f:2 parameter "a" is "Any"',
      'b.f:2 parameter "b" is partly unknown: "list[Unknown]"',
      "b.f:2 the return type has no annotation",
    ]);
  });

  test("counts what mypy's settings leave unchecked as unknown", async () => {
    const { summary } = await coverage(
      TestRepository.of({ "mypy.ini": "[mypy]", "a.py": "def f():\n    return len('')\n" }),
    );
    expect(summary.expressions).toEqual({ known: 1, total: 3 });
  });

  test("ranks the causes of unknown expressions, across files", async () => {
    const project = TestRepository.of({
      "lib.py": "import legacy\nrows = legacy.load()\ndef wrap(f): ...\n@wrap\ndef ready() -> int: ...\n",
      "use.py": "from lib import ready, rows\nfor row in rows:\n    row.name.upper()\nready()\n",
    });
    const { causes } = await coverage(project);
    expect(causes.map(({ name, expressions }) => [name, expressions])).toEqual([
      ["legacy", 8],
      ["lib.wrap", 2],
    ]);
  });

  test("--public follows the interface, and gives the chain", async () => {
    const project = TestRepository.of({
      "shop/py.typed": "",
      "shop/__init__.py":
        "from ._impl import Cart as Cart, hidden\nLIMIT = 3\nnames = ['a']\ndef _own(a): ...\ndef new() -> Cart: ...\n",
      "shop/_impl.py":
        "class Cart:\n    def add(self, item) -> None: ...\n    def _own(self, a): ...\ndef hidden(a): ...\n",
      "tests/test_a.py": UNTYPED,
    });
    const { incomplete } = await coverage(project, "--public");
    expect(incomplete.map(({ name }) => name).sort()).toEqual(["shop.Cart", "shop.Cart.add", "shop.names", "shop.new"]);
    expect(incomplete.find(({ name }) => name === "shop.new").chain).toEqual([
      'the return type uses "shop._impl.Cart"',
      'in "shop._impl.Cart.add", parameter "item" has no annotation',
    ]);
  });

  test("with a base, follows renames and names what became incomplete", async () => {
    const filler = "A = 1\nB = 2\nC = 3\nD = 4\n";
    const project = TestRepository.of({ "old.py": filler + UNTYPED, "b.py": TYPED, "c.py": UNTYPED, "d.py": TYPED });
    project.write({
      "old.py": null,
      "new.py": filler + UNTYPED.replace("total", "amount"),
      "b.py": TYPED.replace(" -> int", ""),
      "c.py": UNTYPED.replaceAll("count", "size"),
    });
    const { incomplete, base, summary } = await coverage(project, "--base", "HEAD");
    expect(incomplete.filter(({ status }) => status === "new").map(({ name }) => name)).toEqual(["b.total"]);
    expect([base.symbols, summary.symbols]).toEqual([
      { known: 8, total: 12 },
      { known: 7, total: 12 },
    ]);
  });

  test("fails only under the threshold", async () => {
    const { folder } = TestRepository.of({ "a.py": TYPED, "b.py": UNTYPED });
    const runs = await Promise.all(
      ["50", "50.1", "101", "x"].map((limit) => narrowgate(folder, "coverage", "--fail-under", limit)),
    );
    expect(runs.map(({ status }) => status)).toEqual([0, 1, 2, 2]);
  });

  test("keeps source as text in HTML, and gives Cobertura a hit for each known line", async () => {
    const { folder } = TestRepository.of({ "a.py": `${UNTYPED}tag = "</li><script>"\n` });
    const { stdout: page } = await narrowgate(folder, "coverage", "--format", "html");
    expect(page).toContain('<li class="known">tag = &quot;&lt;/li&gt;&lt;script&gt;&quot;</li>');
    expect(page).toContain('<li class="unknown" tabindex="0">    return count<span class="why"');
    const { stdout: xml } = await narrowgate(folder, "coverage", "--format", "cobertura");
    expect(xml.match(/<line .*/g)).toEqual(['<line number="2" hits="0"/>', '<line number="3" hits="1"/>']);
  });

  test("is a section of the comment on request, and fails nothing", async (context) => {
    const github = await startGitHub(context);
    const { status } = await runAction(github, pullRequest({ "a.py": TYPED }, { "a.py": UNTYPED }), {
      coverage: "true",
    });
    expect(status).toBe(0);
    expect(github.comments[0].body).toContain("| Symbols | 0.0% (0 of 2) | -100.0 points |");
  });
});
