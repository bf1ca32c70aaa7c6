// A typed project of any size, for measuring how time and memory grow.

import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const CLASSES_PER_MODULE = 20;

function moduleText(index) {
  const earlier = index === 0 ? null : `m${Math.floor(index / 2)}`;
  const classes = Array.from({ length: CLASSES_PER_MODULE }, (_, number) => {
    const [name, parent] = [`Record${number}`, earlier ? `${earlier}.Record${number}` : "object"];
    return `
@dataclass
class ${name}:
    label: str
    weights: dict[str, list[float]] = field(default_factory=dict)
    parent: "${parent} | None" = None

    def total(self, keys: Iterable[str] | None = None) -> float:
        result = 0.0
        for key in keys or sorted(self.weights, key=lambda name: name.lower()):
            values = self.weights.get(key)
            if values is None or not values:
                continue
            result += sum(value * ${number + 1} for value in values if value > 0)
        return result

    def describe(self, width: int) -> list[str]:
        rows = [f"{key}: {len(values)}" for key, values in self.weights.items()]
        if self.parent is not None:
            rows.append(repr(self.parent))
        try:
            return [row.ljust(width) for row in rows]
        except ValueError as error:
            raise RuntimeError(self.label) from error
`;
  });
  const header = "from collections.abc import Iterable\nfrom dataclasses import dataclass, field\n";
  return `${header}${earlier ? `from . import ${earlier}\n` : ""}${classes.join("")}`;
}

export function generateProject(root, lines) {
  mkdirSync(join(root, "generated"), { recursive: true });
  writeFileSync(join(root, "generated/__init__.py"), "");
  const modules = Math.ceil(lines / moduleText(1).split("\n").length);
  for (let index = 0; index < modules; index++) writeFileSync(join(root, `generated/m${index}.py`), moduleText(index));
}
