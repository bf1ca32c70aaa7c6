// Random edits for any Python project, held as a Map from relative path to text.

import fc from "fast-check";

/** Returns `pick(items)`, whose choices depend on the seed alone. */
export function seededPicker(seed) {
  let numbers = [];
  let batch = 0;
  return (items) => {
    if (numbers.length === 0) numbers = fc.sample(fc.noBias(fc.nat()), { seed: seed * 1009 + batch++, numRuns: 500 });
    return items[numbers.pop() % items.length];
  };
}

const TYPES = ["int", "str", "None", "bytes | None", "list[int]", "object", '"NoReturn"'];
const VALUES = ["None", "1", '"text"', "[1.5]", "object()"];
const HEADER = /^( *)(?:async )?def (\w+)\((?:[^()]|\([^()]*\))*\)(?: -> [^:\n]+)?:\n(?: *"""[\s\S]*?"""\n)?/gm;
const CLASS = /^( *)class (\w+)(\([^)\n]*\))?:\n(?: *"""[\s\S]*?"""\n)?/gm;

/** Each rewrites one match of a pattern. */
const REWRITES = {
  "change a return type": [/\) -> ([^:\n]+):/g, (_, pick) => `) -> ${pick(TYPES)}:`],
  "make a return optional": [/\) -> ([^:\n"]+):/g, (match) => `) -> ${match[1]} | None:`],
  "drop a return type": [/\) -> [^:\n]+:/g, () => "):"],
  "change an annotation": [/(?<=[(, ]\w+: )[A-Za-z][\w.]*(?=[,)\n]| =)/g, (_, pick) => pick(TYPES)],
  "add a parameter": [
    /(def \w+\((?:self|cls)?)(?=[,)])/g,
    ([, start]) => `${start}${start.endsWith("(") ? "" : ", "}extra: int`,
  ],
  "rename a function": [/def (\w+)\(/g, (match) => `def ${match[1]}_renamed(`],
  "rename a class": [/class (\w+)(?=[(:])/g, (match) => `class ${match[1]}Renamed`],
  "change a returned value": [/(?<=^ +return )[^\n]*[^\n,([{]$/gm, (_, pick) => pick(VALUES)],
  "change an attribute": [/(?<=^ +self\.\w+ = )[^\n]*[^\n,([{]$/gm, (_, pick) => pick(VALUES)],
  "change a variable": [/(?<=^ *\w+ = )[^\n]*[^\n,([{]$/gm, (_, pick) => pick(VALUES)],
  "remove an assignment": [/(?<=^ *)(?:self\.)?\w+(?:: [\w[\]]+)? = [^\n]*[^\n,([{]$/gm, () => "pass"],
  "add a statement": [
    HEADER,
    ([header, indent], pick) =>
      `${header}${indent}    ${pick(['probe: int = ""', "print(1)", "yield 1", "raise NotImplementedError", "return None"])}\n`,
  ],
  "call another function": [
    /(?<=^ +return )[^\n]*[^\n,([{]$/gm,
    (match, pick) => {
      const [, name, receiver] = pick([...match.input.matchAll(/def (\w+)\((self)?/g)]);
      return `${match[0]} or ${receiver ? "self." : ""}${name}()`;
    },
  ],
  "add an opening check": [
    /^def \w+\((\w+)[^\n]*:\n/gm,
    ([header, name], pick) => `${header}    assert ${pick([`${name} is not None`, `isinstance(${name}, str)`])}\n`,
  ],
  "remove a check": [/(?<=^ +)assert [^\n(]*$/gm, () => "pass"],
  "assign an attribute": [
    /^( +)def \w+\(self[^\n]*:\n/gm,
    ([header, indent], pick) => `${header}${indent}    self.${pick(["size", "name", "value"])} = ${pick(VALUES)}\n`,
  ],
  "add a decorator": [
    /^( +)(?=def )/gm,
    ([indent], pick) => `${indent}@${pick(["property", "staticmethod", "abstractmethod", "final"])}\n${indent}`,
  ],
  "remove a decorator": [/^ *@[\w.]+\n/gm, () => ""],
  "add a member": [
    CLASS,
    ([header, indent], pick) =>
      `${header}${indent}    ${pick([
        "ADDED = 99",
        "added: int",
        "def __bool__(self) -> bool: return True",
        "def close(self, force: int) -> int: return force",
        "def label(self) -> bytes: return b''",
      ])}\n`,
  ],
  "change a base": [/^( *class \w+)(?:\([^)\n]*\))?:/gm, ([, start], pick) => `${start}${pick(["", "(Exception)"])}:`],
  "remove an import": [/(?<=^ *)(?:from [\w.]+ )?import [\w*][^\n(]*$/gm, () => "pass"],
  "remove an export": [/(?<=__all__ = \[[^\]]*)"\w+",/g, () => ""],
  "swap two lines": [
    /^( *)(\w[^\n]*[^\n:,([{]\n)\1(\w[^\n]*[^\n:,([{]\n)/gm,
    ([, indent, a, b]) => indent + b + indent + a,
  ],
};

/** Each changes the set of files. */
const FILE_EDITS = {
  "delete a module": (files, path) => files.delete(path),
  "rename a module": (files, path) => files.set(path.replace(/\.py$/, "_moved.py"), files.get(path)).delete(path),
  "add a stub": (files, path) => files.set(`${path}i`, "def only() -> int: ...\n"),
  "change line endings": (files, path) => files.set(path, files.get(path).replaceAll("\n", "\r\n")),
  "shadow a standard module": (files) => files.set("json.py", "def dumps(value: int) -> int:\n    return value\n"),
  "change the settings": (files) => files.set("narrowgate.toml", 'python-version = "3.9"\n'),
};

/** A copy of the project with one edit, and what the edit was. */
export function randomEdit(project, pick) {
  const files = new Map(project);
  const paths = [...files.keys()].filter((path) => path.endsWith(".py"));
  for (;;) {
    const rewrites = Object.keys(REWRITES);
    const kind = pick([...rewrites, ...rewrites, ...rewrites, ...Object.keys(FILE_EDITS)]);
    if (kind in FILE_EDITS) {
      const path = pick(paths);
      FILE_EDITS[kind](files, path);
      return { files, description: `${kind}: ${path}` };
    }
    const [pattern, rewrite] = REWRITES[kind];
    const sites = paths.flatMap((path) => [...files.get(path).matchAll(pattern)].map((match) => ({ path, match })));
    if (sites.length === 0) continue;
    const { path, match } = pick(sites);
    const [before, after] = [match.input.slice(0, match.index), match.input.slice(match.index + match[0].length)];
    const replacement = rewrite(match, pick);
    files.set(path, before + replacement + after);
    return {
      files,
      description: `${kind}: ${path}:${before.split("\n").length} ${JSON.stringify(replacement.slice(-80))}`,
    };
  }
}
