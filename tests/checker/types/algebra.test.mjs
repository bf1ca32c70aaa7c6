import fc from "fast-check";
import { expect, test } from "vitest";
import { evaluateType } from "../../../checker/declarations/annotations.ts";
import { Context } from "../../../checker/program/context.ts";
import { program } from "../../../checker/program/program.ts";
import { isAssignable } from "../../../checker/relations/assign.ts";
import { parseModule } from "../../../checker/syntax/parser/parser.ts";
import { isSameType } from "../../../checker/types/equality.ts";
import { printType } from "../../../checker/types/print.ts";
import { checkProject, openProject, ROOT } from "../support/project.mjs";

checkProject(
  openProject({
    "main.py": `
from collections.abc import Callable, Iterable, Mapping, Sequence
from enum import Enum
from typing import Any, Literal, Never, Protocol, TypedDict
class Animal:
    name: str
class Dog(Animal): ...
class Named(Protocol):
    @property
    def name(self) -> str: ...
class Mode(Enum):
    READ = 1
    WRITE = 2
class Point(TypedDict):
    x: int
class Point3(Point):
    z: int
`,
  }),
);

const { scope } = program.load(program.resolver.locate(`${ROOT}/main.py`));

function typeOf(text) {
  const cx = new Context(scope);
  const type = evaluateType(cx, parseModule(text).statements[0].value, 1);
  expect(cx.diagnostics).toEqual([]);
  return type;
}

const leaves = "object int bool float str None Never Animal Dog Named Mode Point Point3 type[Animal] type[Dog]"
  .split(" ")
  .concat("Literal[1]", "Literal['a']", "Literal[True]", "Literal[Mode.READ]");

const annotations = (names) =>
  fc.letrec((tie) => ({
    type: fc.oneof({ maxDepth: 2, depthSize: "small" }, fc.constantFrom(...names), tie("compound")),
    compound: fc
      .tuple(
        fc.constantFrom(
          "list[$1]",
          "Sequence[$1]",
          "Iterable[$1]",
          "Mapping[str, $1]",
          "dict[str, $1]",
          "tuple[$1, $2]",
          "tuple[$1, ...]",
          "Callable[[$1], $2]",
          "$1 | $2",
        ),
        tie("type"),
        tie("type"),
      )
      .map(([form, first, second]) => form.replace(/\$[12]/g, (slot) => (slot === "$1" ? first : second))),
  })).type;

const staticTypes = annotations(leaves);
const gradualTypes = annotations([...leaves, "Any"]);
const holds = (...property) => fc.assert(fc.property(...property), { seed: 7, numRuns: 300 });

test("a type is assignable to another spelling of itself", () => {
  holds(gradualTypes, (text) => isAssignable(typeOf(text), typeOf(text)));
});

test("assignability is transitive without Any", () => {
  const types = fc.sample(staticTypes, { seed: 7, numRuns: 120 }).map((text) => ({ text, type: typeOf(text) }));
  const wider = types.map(({ type }) => types.filter((other) => isAssignable(type, other.type)));
  let chains = 0;
  for (const [index, first] of types.entries()) {
    for (const second of wider[index]) {
      const broken = wider[types.indexOf(second)].filter((third) => !wider[index].includes(third));
      expect(broken.map((third) => `${first.text} -> ${second.text} -> ${third.text}`)).toEqual([]);
      chains += wider[types.indexOf(second)].length;
    }
  }
  expect(chains).toBeGreaterThan(1000);
});

test("the order of a union never matters", () => {
  holds(gradualTypes, gradualTypes, gradualTypes, (first, second, other) => {
    const [one, two, third] = [`${first} | ${second}`, `${second} | ${first}`, other].map(typeOf);
    expect(isSameType(one, two)).toBe(true);
    expect([isAssignable(one, third), isAssignable(third, one)]).toEqual([
      isAssignable(two, third),
      isAssignable(third, two),
    ]);
  });
});

test("a printed type reads back as itself", () => {
  holds(gradualTypes, (text) => isSameType(typeOf(printType(typeOf(text))), typeOf(text)));
});
