// A small project in which types travel by every route that the impact analysis has to follow. Each user reveals one
// type or makes one check, so a file that the analysis wrongly leaves out shows as a difference.

const CORE = `from abc import ABC, abstractmethod
from dataclasses import dataclass
from enum import Enum
from typing import NamedTuple, NoReturn, Protocol, TypedDict, final

LIMIT = 10
Key = int | str


class Color(Enum):
    RED = 1
    GREEN = 2


class Labelled(Protocol):
    def label(self) -> str: ...


class Shape(ABC):
    @abstractmethod
    def area(self) -> float: ...

    def sides(self) -> int:
        return 0


class Item:
    kind = "item"

    def __init__(self, name: str, count: int) -> None:
        doubled = count * 2
        self.name = name
        self.size = doubled

    def label(self) -> str:
        return self.name

    def write(self, text: str) -> int:
        return len(text)

    def weight(self):
        return self.size * 1.5

    @property
    def title(self) -> str:
        return self.label()

    def __len__(self) -> int:
        return self.size


class Mixin:
    def weight(self) -> float:
        return 1.0


@dataclass
class Point:
    x: int
    y: str


class Row(TypedDict):
    key: Key


class Pair(NamedTuple):
    left: int
    right: str


def make(name: str) -> Item:
    return Item(name, LIMIT)


def guess(count: int):
    result = [count]
    return result


def require(value: int | str | None) -> None:
    assert value is not None


def fail(reason: str) -> NoReturn:
    raise ValueError(reason)


def show(thing: Labelled) -> str:
    return thing.label()
`;

const CORE_NAMES = "LIMIT Key Color Labelled Shape Item Mixin Point Row Pair make guess require fail show".split(" ");

/** `$name` stands for a name of the core module, and `%name` for one of the relay module. */
const RELAY = `default = $make("default")
Alias = $Item


class Special($Item):
    def label(self) -> str:
        return "special"


class Square($Shape):
    def area(self) -> float:
        return 1.0


class Holder:
    def __init__(self) -> None:
        self.item = $make("held")
        self.value = $guess(1)

    def heavy(self):
        return self.item.weight()


def latest():
    return $make("latest")


def checked(value: int | None):
    if value is None:
        $fail("missing")
    return value


def color() -> $Color:
    return $Color.RED


def point() -> "$Point":
    return $Point(1, "a")
`;

const RELAY_NAMES = "default Alias Special Square Holder latest checked color point".split(" ");

const USES = [
  ...[
    "$LIMIT",
    "$guess(1)",
    '$make("a").title',
    "$Item.kind",
    '$Point(1, "a").y',
    '$Pair(1, "a")[1]',
    '$Row(key=1)["key"]',
  ]
    .concat([
      "%default.size",
      "%default.name",
      '%Alias("a", 1).label()',
      '%Special("a", 1).weight()',
      "%Square().sides()",
    ])
    .concat([
      "%Holder().value",
      "%Holder().heavy()",
      "%Holder().item.name",
      "%latest().size",
      "%checked(1)",
      "%point().x",
    ])
    .concat(["len(%latest())", "$show(%latest())", 'print("a", file=%latest())', "%latest() or None"])
    .map((expression) => `reveal_type(${expression})`),
  "def use(value: int | str | None) -> None:\n    $require(value)\n    reveal_type(value)",
  "def use(key: $Key) -> None:\n    reveal_type(key)",
  "def use() -> None:\n    color = %color()\n    if color is not type(color).RED:\n        reveal_type(color)",
  "class Both(%Special, $Mixin):\n    pass",
  "class Child(%Alias):\n    def write(self, text: str) -> int:\n        return 0",
  "def use() -> None:\n    class Local(%Special):\n        def label(self) -> str:\n            return ''",
  "import json\nreveal_type(json.dumps('a'))",
];

/** The ways to reach a name of a module: an import, and how the name is then written. */
const ROUTES = [
  (module, name) => [`from shop.${module} import ${name}`, name],
  (module, name) => [`from shop.${module} import ${name} as the_${name}`, `the_${name}`],
  (module, name) => [`import shop.${module}`, `shop.${module}.${name}`],
  (module, name) => [`import shop.${module} as ${module}_module`, `${module}_module.${name}`],
  (module, name) => [`from shop import ${module}`, `${module}.${name}`],
  (module, name) => [`from shop.${module} import *`, name],
  (module, name) => [`from shop.${module}_exports import ${name}`, name],
  (module, name) => [`from shop.${module}_exports import *`, name],
  (module, name) => [`from shop.${module}_exports import whole`, `whole.${name}`],
];

function withImports(template, routes, pick) {
  const imports = new Set();
  const route = { $: pick(routes), "%": pick(routes.slice(0, 8)) };
  const code = template.replace(/([$%])(\w+)/g, (_, mark, name) => {
    const [statement, reference] = route[mark](mark === "$" ? "core" : "relay", name);
    imports.add(statement);
    return reference;
  });
  return `${[...imports].join("\n")}\n\n${code}\n`;
}

function exportsOf(module, names) {
  const listed = names.map((name) => `"${name}",`).join(" ");
  return `from . import ${module} as whole\nfrom .${module} import *\n\n__all__ = [${listed} "whole",]\n`;
}

export function generateProject(pick) {
  return new Map([
    ["shop/__init__.py", ""],
    ["shop/core.py", CORE],
    ["shop/core_exports.py", exportsOf("core", CORE_NAMES)],
    ["shop/relay.py", withImports(RELAY, ROUTES, pick)],
    ["shop/relay_exports.py", exportsOf("relay", RELAY_NAMES)],
    ...USES.map((use, index) => [`users/use_${index}.py`, withImports(use, ROUTES, pick)]),
  ]);
}
