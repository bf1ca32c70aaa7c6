import { expect, test } from "vitest";
import { ImportScanner } from "../../../checker/impact/imports.ts";

test.for([
  ["import a.b, c as d", "a.b c"],
  ["if ready: import a; from . b import c", "a .b:c"],
  ["from a \\\r\n    import b, \\\n c\nd = 1", "a:b a:c"],
  ["from a import (  # one ) of them\n    b,\n    c as d,\n)", "a:b a:c"],
  ["from..import(a)", "..:a"],
  ["# under C:\\\nimport a", "a"],
  ["\ufeffimport a\rimport b", "a b"],
  ['def load():\n    """We import (much.\n    """\n    from a import *', "a:*"],
  ["important = reimport  # import a", ""],
])("the imports of %j", ([source, expected]) => {
  const imports = new ImportScanner().scan(source);
  const describe = ({ level, module, name }) => `${".".repeat(level)}${module}${name ? `:${name}` : ""}`;
  expect(imports.map(describe).join(" ")).toBe(expected);
});
