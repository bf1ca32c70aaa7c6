import { expect, test } from "vitest";
import { compareVersions } from "../impact/in-memory.mjs";

function compare(before, edits, options) {
  const after = Object.entries({ ...before, ...edits }).filter(([, text]) => text !== null);
  return compareVersions(new Map(Object.entries(before)), new Map(after), options);
}

test("an import that closes a cycle affects the other files, if that rule is on", () => {
  const before = { "a.py": "import b\n", "b.py": "import c\n", "c.py": "", "d.py": "" };
  const edits = { "c.py": "import a as _a\n" };
  expect(compare(before, edits, { rules: ["import-cycle=error"] }).affected).toEqual(Object.keys(before));
  expect(compare(before, edits).affected).not.toContain("d.py");
});

test.for([
  ["a submodule", { "shop/cart.py": null }],
  ["a name of a star import", { "shop/prices.py": "" }],
])("removing %s affects the package whose __all__ lists it", ([, edits]) => {
  const before = {
    "shop/__init__.py": 'from .prices import *\n__all__ = ["cart", "RATE"]\n',
    "shop/cart.py": "",
    "shop/prices.py": "RATE = 2\n",
  };
  expect(compare(before, edits).affected).toContain("shop/__init__.py");
});
