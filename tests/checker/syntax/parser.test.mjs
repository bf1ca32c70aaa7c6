import { describe, expect, test } from "vitest";
import { completeParse, parseModule, parseTypeString } from "../../../checker/syntax/parser/parser.ts";
import { Syntax } from "../../../checker/syntax/tree/tree.ts";
import { errorsIn, forEachSpan, parseFully, plain } from "./outline.mjs";

const shapeOf = (text) => plain(parseFully(text).statements, false);
const textOf = (text, node) => node && text.slice(node.start, node.end);

test.each([
  ["a or b and not c == d", "a or (b and (not (c == d)))"],
  ["a | b ^ c & d << e + f * g", "a | (b ^ (c & (d << (e + (f * g)))))"],
  ["a - b - c", "(a - b) - c"],
  ["-a ** b ** -c * d", "(-(a ** (b ** (-c)))) * d"],
  ["await a.b ** c", "(await (a.b)) ** c"],
  ["a if b else c if d else e", "a if b else (c if d else e)"],
  ["with (a as b, c,): pass", "with a as b, c: pass"],
  ["ﬁle = 0x10", "file = 16"],
  ["'a' \"\\x62\" '''\r\n'''", "'ab\\n'"],
  ["if a:\r\tb\r\f\rc", "if a: b\nc"],
])("%j means %j", (text, explicit) => {
  expect(errorsIn(text)).toEqual([]);
  expect(shapeOf(text)).toEqual(shapeOf(explicit));
});

test.each([
  ["match x:\n case 1: pass", 310],
  ["try: pass\nexcept* E: pass", 311],
  ["a[*b]", 311],
  ["def f(*args: *Ts): pass", 311],
  ["type A[T] = int", 312],
  ["class A[T]: pass", 312],
  ['f"{a["#"]}"', 312],
  ["f'{a\n}'", 312],
  ["type A[T = int] = T", 313],
  ['t"{a}"', 314],
  ["try: pass\nexcept A, B: pass", 314],
])("%j is valid from %i", (text, version) => {
  expect(errorsIn(text)).toEqual([]);
  expect(Math.max(...parseFully(text).problems.map((problem) => problem.validFrom))).toBe(version);
});

describe("lazy bodies", () => {
  const text =
    "def f():\n    # first\n    x = '''\ny''' $  # second\n\n# third\nclass A:\n    def g(self):\n        $\n";

  test("have exact spans before they are parsed", () => {
    const parsed = parseModule(text);
    expect(textOf(text, parsed.statements[0].body)).toBe("x = '''\ny''' $");
    expect(parsed.problems).toEqual([]);
  });

  test("give the same result in any order", () => {
    const parsed = parseModule(text);
    expect(parsed.statements[1].body.statements[0].body.statements).toHaveLength(1);
    completeParse(parsed);
    const inOrder = parseFully(text);
    expect(plain(parsed.statements)).toEqual(plain(inOrder.statements));
    expect(parsed.problems).toEqual(inOrder.problems);
    expect(parsed.problems).toHaveLength(2);
    expect(parsed.comments.map((comment) => textOf(text, comment))).toEqual(["# first", "# second", "# third"]);
  });
});

describe("type comments", () => {
  test.each([
    ["x = []  # type: list[int]  # noqa", "list[int]"],
    ["x, y = f()  # type: int, str", "int, str"],
    ["x = 1  # type: ignore[assignment]", null],
    ["x = 1  # type: the kind of thing", null],
    ["x = 1\n# type: int", null],
  ])("%j", (text, type) => {
    expect(errorsIn(text)).toEqual([]);
    expect(textOf(text, parseFully(text).statements[0].typeComment)).toBe(type);
  });

  test.each([
    ["def f(self, a, *b):\n  # type: (int, *str) -> None\n  pass", [null, "int", "str", "None"]],
    ["def f(self):  # type: (A) -> int\n  pass", ["A", "int"]],
    ["def f(self,\n a,  # type: int\n b=1  # type: str\n ):\n  # type: (...) -> A\n  pass", [null, "int", "str", "A"]],
    ["def f(self):\n  pass\n  # type: () -> int", [null, null]],
  ])("%j", (method, types) => {
    const text = `class A:\n ${method}`;
    const { parameters, returns } = parseFully(text).statements[0].body.statements[0];
    expect([...parameters.map((parameter) => parameter.annotation), returns].map((node) => textOf(text, node))).toEqual(
      types,
    );
  });
});

describe("forward references", () => {
  const parse = (literal) => {
    const text = `x: ${literal}`;
    const node = parseModule(text).statements[0].annotation;
    return { text, node, type: parseTypeString(text, node) };
  };

  test("keep their place in the file", () => {
    const { text, type } = parse('"""\r\n  list[A]\r\n  | None"""');
    expect(textOf(text, type.left.index)).toBe("A");
    expect(parse("'*Ts'").type.kind).toBe(Syntax.Starred);
  });

  test("stay inside a literal with escapes or several parts", () => {
    const { node, type } = parse('"list[" "\\x41]"');
    expect(type.index.id).toBe("A");
    forEachSpan(plain(type), (span) => expect(span.start > node.start && span.end <= node.end).toBe(true));
  });

  test.each(['""', '"a b"', '"a)"', '"x = 1"', 'b"int"', '"\'"'])("%s is no expression", (literal) => {
    expect(parse(literal).type).toBeNull();
  });
});

describe("limits", () => {
  const repeat = (count, item, separator = "") =>
    Array.from({ length: count }, (_, index) => item(index)).join(separator);

  test.each([
    ["elif branches", `if a: pass\n${"elif a: pass\n".repeat(10_000)}`],
    ["sums", repeat(10_000, () => "a", " + ")],
    ["powers", repeat(10_000, () => "a", " ** ")],
    ["conditionals", `${"a if b else ".repeat(10_000)}c`],
    ["method calls", `a${".b()".repeat(10_000)}`],
    ["table entries", `{${repeat(30_000, (index) => `k${index}: a.b(1) + 2,\n`)}}`],
    ["brackets, as deep as Python allows", `${"1 + x * (".repeat(200)}1${")".repeat(200)}`],
  ])("many %s are valid", (_title, text) => {
    expect(errorsIn(text)).toEqual([]);
  });

  test.each([
    ["brackets", `${"[".repeat(50_000)}${"]".repeat(50_000)}`],
    ["signs", `${"-".repeat(50_000)}1`],
    ["lambdas", `${"lambda: ".repeat(50_000)}1`],
    ["patterns", `match a:\n case ${"[".repeat(5000)}${"]".repeat(5000)}: pass`],
    ["blocks", `${repeat(1000, (index) => `${" ".repeat(index)}if a:\n`)}${" ".repeat(1000)}pass`],
    ["functions", `${repeat(1000, (index) => `${" ".repeat(index)}def f():\n`)}${" ".repeat(1000)}pass`],
    ["sums", `${"a+".repeat(60_000)}a`],
  ])("too many %s give one problem", (_title, text) => {
    expect(errorsIn(`${text}\nafter = 1`)).toMatchObject([{ message: expect.stringMatching(/^Limit exceeded: /) }]);
    expect(parseModule(`${text}\nafter = 1`).statements.at(-1).targets[0].id).toBe("after");
  });

  test("errors are counted", () => {
    const errors = errorsIn("x = (\n".repeat(5000));
    expect(errors).toHaveLength(101);
    expect(errors[100].message).toMatch(/^Limit exceeded: /);
  });
});
