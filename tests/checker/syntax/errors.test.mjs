import { expect, test } from "vitest";
import { errorsIn, parseFully, plain } from "./outline.mjs";

/** Each case has one error, at the `¦`. */
const RECOVERED = [
  ["x = ¦(1,\ny = 2", "never closed"],
  ["x = ¦[1,\n  2,\ndef g(): pass", "never closed"],
  ["x = f¦(1\nif x:\n  y = f(2)", "never closed"],
  ["if f¦(x:\n  y = 1\nelse:\n  y = 2", "never closed"],
  ["def g¦(a, b:\n  return a", "never closed"],
  ["from a import ¦(b,\n  c", "never closed"],
  ["x = (1¦]", 'Expected "," or ")"'],
  ["x = 1¦)", "Unmatched"],
  ["x = f(1,\n  2 ¦3,\n)", 'Expected "," or ")"'],
  ["x = ¦'abc", "Unterminated string"],
  ["x = f(¦'abc)", "Unterminated string"],
  ['x = ¦"""abc\nmore words here\ndef g(): pass', "Unterminated triple"],
  ["x = ¦f'{a'", "Braces"],
  ["x = f'{a ¦b}'", 'Expected "}"'],
  ["x = f'{a¦!z}'", '"!r"'],
  ["x = 'a' ¦b'b'", "Cannot join bytes"],
  ["x = ¦b'é'", "ASCII"],
  ["x = ¦'C:\\Users'", "escape"],
  ["x = ¦012", "octal"],
  ["x = ¦1abc", "Invalid number"],
  ["x =¦\u00a01", "U+00A0"],
  ["x = 1 ¦\\ 2", "backslash"],
  ["x = 1 +¦", "Expected an expression"],
  ["¦print 'a'", "Python 3"],
  ["if x¦\n  y = 1", 'Expected ":"'],
  ["if x ¦= 1:\n  y = 1\nelif y:\n  pass", '"=="'],
  ["if x:\n  pass\nelse ¦if y:\n  pass\nelse:\n  pass", 'Expected ":"'],
  ["¦else:\n  pass", "does not continue"],
  ["for x ¦of y:\n  break", 'Expected "in"'],
  ["with a as¦:\n  pass", "Expected an expression"],
  ["fro ¦x in y:\n  pass", "Expected the end"],
  ["x = a +¦\n  b", "Expected an expression"],
  ["class ¦1:\n  x = 1", "Expected a name"],
  ["@¦a\nx = 1", "after the decorator"],
  ["try:\n  pass\n¦x = 1", '"except" or "finally"'],
  ["try: pass\nexcept ¦A, B as e: pass", "parentheses"],
  ["match x:\n  case ¦~: pass\n  case 2: pass", "Expected a pattern"],
  ["if x:\n¦y = 1", "indented block"],
  ["def g():\n¦y = 1", "indented block"],
  ["x = 1\n  ¦y = 2\n  z = 3", "Unexpected indentation"],
  ["if x:\n    y = 1\n  ¦z = 2\n    w = 3", "matches no enclosing block"],
  ["if x:\n    y = 1\n  ¦else:\n    w = 3", "matches no enclosing block"],
  ["¦f() = 1", "Cannot assign to a call"],
  ["a, ¦1 = b", "Cannot assign to a literal"],
  ["*a, ¦*b = c", "Only one"],
  ["¦a, b += 1", "several targets"],
  ["del ¦f()", "Cannot delete"],
  ["x = ¦*a", "needs a tuple"],
  ["f(a=1, ¦2)", "cannot follow a keyword"],
  ["f(1, a ¦for a in b)", "own parentheses"],
  ["def g(a=1, ¦b): pass", "without a default"],
  ["def g(¦*): pass", "bare"],
  ["def g(**a, ¦b): pass", "Nothing can follow"],
  ["def g(a):\n  # type: ¦() -> None\n  pass", "too few"],
];

const indented = (text) => text.replace(/^/gm, "    ");

function expectOneError(marked, message) {
  const errors = errorsIn(marked.replace("¦", ""));
  expect(errors).toMatchObject([{ start: marked.indexOf("¦"), message: expect.stringContaining(message) }]);
}

test.each(RECOVERED)("%j is one error, and what follows is parsed", (broken, message) => {
  const after = "after = [1]\nclass Later:\n    x = 2\n";
  const expected = plain(parseFully(after).statements, false);
  for (const marked of [
    `${broken}\n${after}`,
    `def outer():\n${indented(broken).replaceAll("¦    ", "    ¦")}\n${after}`,
  ]) {
    for (const lineBreak of ["\n", "\r\n", "\r"]) {
      const text = marked.replaceAll("\n", lineBreak);
      expectOneError(text, message);
      expect(plain(parseFully(text.replace("¦", "")).statements.slice(-2), false)).toEqual(expected);
    }
  }
});

test.each([
  ["a = b = 1 +", ["a", "b"]],
  ["def f(1): pass", ["f"]],
  ["class A(1 2):\n  pass", ["A"]],
  ["from m import a b", ["a", "b"]],
  ["a: list[ = 1", ["a"]],
  ["type A = 1 +", ["A"]],
])("the broken %j still binds %j", (text, names) => {
  expect(parseFully(text).statements[0].targets.map((target) => target.id)).toEqual(names);
});

test.each([
  ["if x:\n\ty = 1\n        ¦z = 2", "Tabs and spaces"],
  ["class A:\n ¦return", "inside a function"],
  ["¦yield", "inside a function"],
  ["def f(): [(¦yield) for a in b]", "comprehension"],
  ["async def f(): ¦yield from a", "async function"],
  ["async def f():\n ¦return 1\n yield", "async generator"],
  ["for a in b:\n def f(): ¦break", "inside a loop"],
  ["while a: pass\nelse: ¦continue", "inside a loop"],
  ["while a:\n try: pass\n except* E: ¦break", "except*"],
  ["try: pass\n¦except: pass\nexcept E: pass", "must be the last"],
  ["lambda a, ¦a: 1", "repeated"],
  ["f(a=1, ¦a=2)", "repeated"],
  ["class A[T, ¦T]: pass", "repeated"],
  ["def f[T: (¦yield)](): pass", "in a type"],
  ["type A = (¦a := 1)", "in a type"],
  ["[(¦a := 1) for a in b]", "loop variable"],
  ["[a for a in (¦b := c)]", "iterable"],
  ["class A: [(¦b := 1) for a in c]", "class body"],
  ["nonlocal ¦a", "module level"],
  ["a = 1\ndef f():\n def g(): nonlocal ¦a", "No enclosing function"],
  ["def f(a): global ¦a", "parameter"],
  ["def f():\n a = 1\n global ¦a", "used before"],
  ["def f(): ¦from a import *", "module level"],
  ["import a\n¦from __future__ import annotations", "must come first"],
  ["from __future__ import ¦braces", "not a feature"],
  ["match a:\n case ¦b: pass\n case 1: pass", "last case"],
  ["match a:\n case ¦[b] | [c]: pass", "same names"],
  ["match a:\n case [b, ¦b]: pass", "twice"],
  ["match a:\n case {1: _, ¦1: _}: pass", "repeated"],
])("the compiler refuses %j", expectOneError);

test.each([
  "lambda: (yield)",
  "def f(): [a for a in (yield)]",
  "async def f():\n lambda: (yield)\n return 1",
  "def f():\n def g(): nonlocal a\n for a in b: pass",
  "def f():\n [a for a in b]\n global a",
  "try: pass\nexcept* E:\n for a in b: break",
  "match a:\n case b if b: pass\n case _: pass",
  "await a",
])("%j is accepted", (text) => {
  expect(errorsIn(text)).toEqual([]);
});
