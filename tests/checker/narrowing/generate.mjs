/** Small random functions over optional and union parameters, which reveal a variable's type after every step. */

export const preamble = `from enum import Enum
from typing import Literal, final, reveal_type
from typing_extensions import TypeIs

class Mode(Enum):
    ON = 1
    OFF = 2
    AUTO = 3

@final
class Leaf:
    kind: Literal["leaf"] = "leaf"

@final
class Fork:
    kind: Literal["fork"] = "fork"

def is_text(value: object) -> TypeIs[str]:
    return isinstance(value, str)

def require(value: object) -> None:
    if value is None:
        raise LookupError

def fail_if(flag: bool) -> None:
    1 // (not flag)
`;

const domains = [
  { type: "int | None", values: ["None", "0", "3"], tests: ["$ == 3", "$ in (0, 1)", "isinstance($, int)"] },
  { type: "str | None", values: ["None", '""', '"a"'], tests: ['$ == "a"', '$ in ["a", "b"]', "is_text($)"] },
  {
    type: "int | str",
    values: ["0", "3", '""', '"a"'],
    tests: ["isinstance($, str)", "is_text($)", "type($) is int", "$ != 3"],
  },
  { type: "bool", values: ["True", "False"], tests: ["$ is True", "$ == False"] },
  { type: "int", values: ["0", "1", "3"], tests: ["$ > 1", "$ == 1", "$ != 1", "$ % 2"] },
  {
    type: "Mode | None",
    values: ["None", "Mode.ON", "Mode.OFF", "Mode.AUTO"],
    tests: ["$ is Mode.ON", "$ != Mode.OFF", "$ in (Mode.ON, None)"],
  },
  {
    type: 'Literal["r", "w", 1]',
    values: ['"r"', '"w"', "1"],
    tests: ['$ == "r"', '$ not in ("w", 1)', "isinstance($, int)"],
  },
  {
    type: "Leaf | Fork",
    values: ["Leaf()", "Fork()"],
    tests: ['$.kind == "leaf"', "isinstance($, Fork)", "type($) is Leaf"],
  },
  {
    type: "tuple[int] | tuple[str, str]",
    values: ["(1,)", '("a", "b")'],
    tests: ["len($) == 1", "len($) > 1", "isinstance($[0], str)"],
  },
];

const patterns = ["None", "0", "int()", "str()", '"a" | "r"', "True", "Mode.ON", "Leaf()", "(_,)", "(str(), _)", "_"];
const names = ["a", "b", "c"];

/** A linear congruential generator, so that a seed always gives the same functions. */
function randomFrom(seed) {
  let state = seed;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

/** The source of one function, and the values to try for each of its parameters. */
export function generateFunction(seed) {
  const below = randomFrom(Math.imul(seed, 2654435761));
  const pick = (options) => options[below(options.length)];
  const domainOf = Object.fromEntries(names.map((name) => [name, pick(domains)]));
  const asked = [];

  const simpleTest = () => {
    // Tests are often repeated, since that is what relates variables.
    if (asked.length > 0 && below(3) === 0) return pick(asked);
    const name = pick(names);
    asked.push(pick([...domainOf[name].tests, "$", "$ is None", "$ is not None", "flag"]).replace("$", name));
    return asked.at(-1);
  };
  const test = (depth = 0) => {
    const form = depth > 1 ? 9 : below(7);
    if (form === 0) return `not (${test(depth + 1)})`;
    return form < 3 ? `(${test(depth + 1)} ${form === 1 ? "and" : "or"} ${test(depth + 1)})` : simpleTest();
  };
  const assignment = () => {
    const name = pick(names);
    const twins = names.filter((other) => other !== name && domainOf[other] === domainOf[name]);
    return `${name} = ${pick([...domainOf[name].values, ...twins, `old_${name}`])}`;
  };
  const reveal = () => `reveal_type(${pick([...names, ...names, "flag", "late"])})`;
  const simple = (inLoop) =>
    pick([
      assignment,
      assignment,
      () => `flag = bool(${test()})`,
      () => `flag = not (${test()})`,
      () => `late = ${pick(names)}`,
      () => `assert ${test()}`,
      () => `require(${pick(names)})`,
      () => `fail_if(bool(${test()}))`,
      () => `if ${test()}: ${pick(inLoop ? ["break", "continue", "return"] : ["return", "raise LookupError"])}`,
    ])();

  const indent = (lines) => lines.map((line) => `    ${line}`);
  const block = (depth, inLoop, length = 1 + below(2)) =>
    indent([reveal(), ...Array.from({ length }, () => [...statement(depth, inLoop), reveal()]).flat()]);
  const statement = (depth, inLoop) => {
    const inner = (loops = inLoop) => block(depth + 1, loops);
    const form = depth > 2 ? 99 : below(14);
    if (form < 3) return [`if ${test()}:`, ...inner()];
    if (form === 3) return [`if ${test()}:`, ...inner(), `elif ${test()}:`, ...inner(), "else:", ...inner()];
    if (form === 4) return ["for _ in range(3):", ...inner(true)];
    if (form === 5) return [`while ${test()} and fuel.pop():`, ...inner(true)];
    if (form === 6) return ["try:", ...inner(), pick(["except Exception:", "finally:"]), ...inner(false)];
    if (form > 7) return [simple(inLoop)];
    const chosen = [...new Set([below(patterns.length), below(patterns.length)])].sort((left, right) => left - right);
    const cases = chosen.flatMap((index) => [
      `case ${patterns[index]}${below(4) === 0 ? ` if ${test()}` : ""}:`,
      ...inner(),
    ]);
    return [`match ${pick(names)}:`, ...indent(cases)];
  };

  const parameters = names.map((name) => `${name}: ${domainOf[name].type}`).join(", ");
  const lines = [
    `def case_${seed}(${parameters}, flag: bool, fuel: list[bool]) -> None:`,
    ...indent([`${names.map((name) => `old_${name}`)} = ${names}`, "if len(fuel) > 99: late = None"]),
    ...block(0, false, 5),
  ];
  return { name: `case_${seed}`, source: lines.join("\n"), inputs: names.map((name) => domainOf[name].values) };
}
