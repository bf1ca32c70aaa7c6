import { describe, expect, test } from "vitest";
import { checkProject, openProject, ROOT } from "../support/project.mjs";
import { notebookOf } from "./notebook-support.mjs";

function checkText(text) {
  const workspace = openProject({ "n.ipynb": text });
  return { findings: checkProject(workspace), notebook: workspace.notebookAt(`${ROOT}/n.ipynb`) };
}

/** Each finding as `cell:line rule`. */
function check(cells, metadata) {
  const { findings, notebook } = checkText(notebookOf(cells, metadata));
  return findings.map((finding) => {
    const { cell, line } = notebook.placeInCell(finding);
    return `${cell}:${line} ${finding.rule}`;
  });
}

describe("what IPython accepts", () => {
  test.each([
    ["%matplotlib inline\n!echo it's (\n?len\nlen??\nstr.*find*?"],
    ["for n in [1]:\n    !echo {n}\n!pip install a \\\n   b c\nprint(1)"],
    ["files = !ls\na, b = %sx ls\nprint(files.n, a, b)"],
    ["%%bash --out listing\nls -l | wc", "print(listing)"],
    ["%%capture --no-stderr shown\nn = 1", "print(shown.stdout, n)"],
    ["%time n = len('a')\nm = %time len('a')\nprint(n + m)"],
    ["pip install -U pandas", "cd ..", "ls"],
    ["import asyncio\nawait asyncio.sleep(1)\nasync with asyncio.Lock():\n    pass"],
    ["display(get_ipython().config, In[1], Out, _, _3)"],
    ["n = 1\nn", "n + 1"],
    ["def f(a: int): ...\nf(1)", "def f(a: str, b: str): ...\nf('', '')"],
    ["class A:\n    x = 1\nA().x", "class A:\n    y = 1\nA().y"],
    ["n: int = 1", "n: str = ''\nn.upper()"],
    ["n = 1", "from __future__ import annotations"],
    ["%run helpers.py", "helper()"],
    ["  n = 1\n  print(n)"],
  ])("%j", (...cells) => expect(check(cells)).toEqual([]));
});

describe("what is still a fault", () => {
  test.each([
    [["n = 1", { cell_type: "markdown", source: "n = ''" }, "\nn.upper()"], "3:2 attr-defined"],
    [["print(n)", "n = 1"], "1:1 used-before-def"],
    [["%%time\nlen(1)"], "1:2 arg-type"],
    [["%time len(1)"], "1:1 arg-type"],
    [["n = (7\n% None)"], "1:1 operator"],
    [["text = '''\n!(\n'''\n!ls\ntext.size"], "1:5 attr-defined"],
    [["import asyncio\ndef f():\n    await asyncio.sleep(1)"], "1:3 await-not-async"],
    [["n = 1\nn == 2\nn"], "1:2 unused-expression"],
    [["def f(a): ...\ndef f(b): ..."], "1:2 no-redef"],
  ])("%j", (cells, finding) => expect(check(cells)).toEqual([finding]));
});

describe("the file", () => {
  test("outputs and other languages are not read", () => {
    expect(check([{ source: "", outputs: [{ cell_type: "code", source: ["len(1)"] }] }])).toEqual([]);
    expect(check(["x <- 1 +* 2"], { kernelspec: { language: "R" } })).toEqual([]);
    expect(checkText("").findings).toEqual([]);
  });

  test("a place counts the escapes before it, in a source of one string too", () => {
    const text = '{"x": NaN, "cells": [{"cell_type": "code", "source": "n = 1\\r\\nprint(\\"\\u00e9\\", absent)"}]}';
    const { findings, notebook } = checkText(text);
    const [{ line, column }] = findings;
    expect(notebook.positionInFile(line, column)).toEqual({ line: 1, column: text.indexOf("absent") + 1 });
  });

  test.each([
    ['{"cells": [\n', 2, "it is not valid JSON"],
    ['{"cells": [\n<<<<<<< HEAD\n]}', 2, "it holds a merge conflict"],
    ['{"cells": [{"cell_type": "Code", "source": ""}]}', 1, 'the "cell_type" of a cell is not'],
    ["[]", 1, 'it has no list of "cells"'],
    ['{"cells": [\n\n{"cell_type": "code", "source": [1]}]}', 3, 'the "source" of a code cell is not text'],
  ])("damage is a finding: %j", (text, line, cause) => {
    const { findings, notebook } = checkText(text);
    expect(findings).toMatchObject([{ rule: "syntax", message: expect.stringContaining(cause) }]);
    expect(notebook.positionInFile(1, 1).line).toBe(line);
  });
});
