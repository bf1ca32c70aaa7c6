// Valid programs whose size grows with `n`, in the shapes that are known to make type checkers slow.

const range = (n) => Array.from({ length: n }, (_, index) => index);
const lines = (n, line) => range(n).map(line).join("\n");
const nest = (n, wrap, core) => range(n).reduce(wrap, core);

/** Each entry is the size at which to test, and the generator. */
export const shapes = {
  "dict calls around displays": [8, (n) => `value = ${nest(n, (inner) => `dict({"key": ${inner}})`, "1")}`],

  "list, map and join around a lambda": [
    6,
    (n) => `
def shout(words: list[str]) -> str:
    return ${nest(n, (inner) => `"".join(list(map(lambda word: word.upper(), [${inner}])))`, "words[0]")}`,
  ],

  "lambdas inside lambdas": [
    5,
    (n) => `
def deepest(rows: list[int]) -> int:
    return ${nest(n, (inner, i) => `max(map(lambda x${i}: x${i} + ${inner}, rows))`, "1")}`,
  ],

  "a polynomial in nested form over overloaded operators": [
    30,
    (n) => `
from typing import overload
class Array:
    @overload
    def __mul__(self, other: "Array") -> "Array": ...
    @overload
    def __mul__(self, other: float) -> "Array": ...
    def __mul__(self, other: object) -> "Array": return self
    def __radd__(self, other: float) -> "Array": return self
def horner(x: Array) -> Array:
    return ${nest(n, (inner, i) => `${i}.5 + x * (${inner})`, "x")}`,
  ],

  "overloaded functions against a recursive sequence protocol": [
    20,
    (n) => `
from typing import Literal, Protocol, overload
class Nested[T](Protocol):
    def __len__(self) -> int: ...
    def __getitem__(self, index: int, /) -> "T | Nested[T]": ...
@overload
def array(items: Nested[int]) -> int: ...
@overload
def array(items: Nested[str]) -> str: ...
@overload
def array(items: object) -> object: ...
def array(items: object) -> object: return items
${lines(n, (f) => `${lines(8, (o) => `@overload\ndef f${f}(x: Literal[${o}]) -> int: ...`)}\ndef f${f}(x: int) -> int: return x`)}
array([${range(n).map((f) => `f${f}`)}])`,
  ],

  "conditional overloaded calls in a loop": [
    40,
    (n) => `
def grind(flags: list[bool]) -> float:
    total = 0
    while flags:
${lines(n, (i) => `        if flags[${i}]: total = round(abs(total) * 1.5, ${i})`)}
    return total`,
  ],

  "a variable assigned from itself in a loop": [
    40,
    (n) => `
def descend(tree, steps: list[int]):
    node = [tree]
    for step in steps:
${lines(n, (i) => `        if step == ${i}: node = ${i % 2 ? "node[0]" : "[node, node[0]]"}`)}
    return node
descend(1, [])`,
  ],

  "an unannotated helper called with many literals": [
    30,
    (n) => `
def pick(value, fallback):
    return value if value else fallback
def run(items: list[int]) -> None:
    kept = None
    for _ in items:
${lines(n, (i) => `        kept = pick("choice${i}", kept)`)}`,
  ],

  "a union of recursive TypedDicts": [
    20,
    (n) => `
from typing import Literal, NotRequired, TypedDict
${lines(n, (i) => `class S${i}(TypedDict):\n    type: Literal["s${i}"]\n    inner: NotRequired["Schema"]`)}
type Schema = ${range(n)
      .map((i) => `S${i}`)
      .join(" | ")}
def same[T: Schema](schema: T) -> T: return schema
def wrap(schema: Schema) -> Schema:
    return same(same(same({"type": "s0", "inner": same(schema)} if schema else schema) if False else same(schema)))`,
  ],

  "TypedDicts narrowed by a key and passed to dict": [
    12,
    (n) => `
from typing import TypedDict
${lines(n, (i) => `class D${i}(TypedDict, total=False):\n    shared: int\n    own${i}: str`)}
def copy(item: ${range(n)
      .map((i) => `D${i}`)
      .join(" | ")}) -> None:
    if "shared" in item:
        dict(item)`,
  ],

  "a match over an enum on an unknown value": [
    24,
    (n) => `
from enum import Enum
class Kind(Enum):
${lines(n, (i) => `    K${i} = ${i}`)}
def label(source, flag: bool):
    kind = source.kind if flag else None
    match kind:
${lines(n, (i) => `        case Kind.K${i}: return ${i}`)}`,
  ],

  "attributes defined from each other": [
    20,
    (n) => `
class Knot:
    def __init__(self):
${lines(n, (i) => `        self.a${i} = ${i}`)}
${lines(n, (i) => `    def turn${i}(self):\n        self.a${i} = self.a${(i + 1) % n} + self.a${(i + 7) % n}`)}`,
  ],

  "early returns that test one attribute": [
    40,
    (n) => `
class Token:
    text: str | None
    def weight(self):
${lines(n, (i) => `        if self.text == "t${i}": return ${i}`)}
        return -1
Token().weight()`,
  ],

  "mutually recursive unannotated functions": [
    12,
    (n) => `
${lines(n, (f) => `def f${f}(x):\n${lines(30, (r) => `    if x == ${r}: return [f${(f + r) % n}(x), (${r}, f${(f + 1) % n}(x))]`)}`)}
f0(1)`,
  ],

  "a loop that rewraps a variable": [
    20,
    (n) => `
def grow(count: int) -> None:
    value = 1
    for step in range(count):
${lines(n, (i) => `        if step == ${i}: value = ${["[value]", "(value,)", "{1: value}"][i % 3]}`)}`,
  ],

  "assignments to literal keys": [
    700,
    (n) => `table: dict[str, int | None] = {}\n${lines(n, (i) => `table["key${i}"] = ${i}`)}`,
  ],

  "a large TypedDict as keyword parameters": [
    700,
    (n) => `
from typing import TypedDict, Unpack
class Options(TypedDict, total=False):
${lines(n, (i) => `    option${i}: int`)}
def inner(**options: Unpack[Options]) -> None: ...
def outer(**options: Unpack[Options]) -> None:
    inner(**options)
${lines(n, (i) => `    options.get("option${i}", 0)`)}`,
  ],

  "a large Literal through get": [
    500,
    (n) => `
from typing import Literal
Name = Literal[${range(n).map((i) => `"name${i}"`)}]
def look_up(table: dict[str, Name], name: Name) -> Name:
    return table.get(name, "name0")`,
  ],

  "empty dicts reused in a nested display": [
    8,
    (n) => `
def settings(flag: bool) -> None:
    first, second = {}, {}
    value = ${nest(n, (inner) => `{"a": first if flag else second, "b": ${inner} if flag else {}}`, "first")}`,
  ],

  "conditional appends to a tuple": [
    12,
    (n) => `
def collect(flags: list[bool]) -> None:
    found = ()
${lines(n, (i) => `    if flags[${i}]: found += (${i % 2 ? i : `"${i}"`},)`)}`,
  ],

  "bare calls in a row": [750, (n) => `def step() -> None: ...\n${lines(n, () => "step()")}`],

  "chained comparisons of a large enum": [
    128,
    (n) => `
from enum import Enum
class Byte(Enum):
${lines(n, (i) => `    B${i} = ${i}`)}
def same(a: Byte, b: Byte, c: Byte) -> bool:
    return a == b == c and a != Byte.B0 != b`,
  ],

  "a protocol whose methods constrain self": [
    10,
    (n) => `
from typing import Protocol
class Flow[T](Protocol):
${lines(n, (i) => `    def step${i}[U](self: "Flow[list[U]]") -> "Flow[U]": ...`)}
class Stream[T]:
${lines(n, (i) => `    def step${i}[U](self: "Stream[list[U]]") -> "Stream[U]": ...`)}
flow: Flow[list[int]] = Stream[list[int]]()`,
  ],

  "a long elif chain": [
    500,
    (n) => `
def name(code: int) -> str:
    if code < 0: text = "negative"
${lines(n, (i) => `    elif code == ${i}: text = "name${i}"`)}
    else: text = "other"
    return text`,
  ],

  "a long operator chain": [500, (n) => `def total(x: int) -> int:\n    return x${" + x".repeat(n)}`],

  "a long chain of and": [
    300,
    (n) => `def both(x: int | None) -> None:\n    if x${" and x > 1".repeat(n)}: print(x + 1)`,
  ],

  "a large table": [
    15_000,
    (n) => `TABLE: dict[str, tuple[int, str]] = {\n${lines(n, (i) => `    "key${i}": (${i}, "value${i}"),`)}\n}
PLAIN = [\n${lines(n, (i) => `    (${i}, "value${i}"),`)}\n]`,
  ],

  "an exhaustive chain over a large enum": [
    500,
    (n) => `
from enum import Enum
from typing import assert_never
class Code(Enum):
${lines(n, (i) => `    C${i} = ${i}`)}
def number(code: Code) -> int:
${lines(n, (i) => `    if code is Code.C${i}: return ${i}`)}
    assert_never(code)`,
  ],

  "nested loops": [
    5,
    (n) => `
def spin(items: list[int]) -> None:
    total = 0
${lines(n, (i) => `${"    ".repeat(i + 1)}for i${i} in items:\n${"    ".repeat(i + 2)}total = total + i${i} * 0.5`)}`,
  ],

  "module variables defined from each other": [
    400,
    (n) => `v0 = 0\n${lines(n, (i) => `v${i + 1} = v${i} + 1`)}\ndef last() -> int:\n    return v${n}`,
  ],
};
