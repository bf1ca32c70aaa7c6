import type { LineMap } from "../changes/line-map.ts";
import type { CodeMap, Definition } from "./code-map.ts";
import { keyOf, pairOff } from "./pairing.ts";

/** The new name of each function and class that was renamed: one that vanished where another appeared. */
export function renamedDefinitions(before: CodeMap, after: CodeMap, lines: LineMap): [string, string][] {
  const nameOf = (definition: Definition) => definition.scope[definition.scope.length - 1];
  const onlyIn = (one: CodeMap, other: CodeMap) => {
    const names = new Set(other.definitions.map((definition) => definition.scope.join(".")));
    return new Set(one.definitions.filter((definition) => !names.has(definition.scope.join("."))));
  };
  const textOf = (map: CodeMap, definition: Definition, lineCount: number) =>
    map.lines
      .slice(definition.line - 1, definition.line - 1 + lineCount)
      .join("")
      .replace(nameOf(definition), "")
      .replace(/\s+/g, "");
  const inSameHunk = (lineCount: number) => ({
    oldKey: (old: Definition) => keyOf(lines.oldPlaces[old.line], old.scope.length, textOf(before, old, lineCount)),
    newKey: (fresh: Definition) =>
      keyOf(lines.newPlaces[fresh.line], fresh.scope.length, textOf(after, fresh, lineCount)),
  });
  const pairs = pairOff(onlyIn(before, after), onlyIn(after, before), [
    { oldKey: (old) => textOf(before, old, 2), newKey: (fresh) => textOf(after, fresh, 2) },
    inSameHunk(1),
  ]);
  return [...pairs].map(([fresh, old]) => [nameOf(old), nameOf(fresh)]);
}

/** The parts of a module's dotted name that changed when its file was moved. */
export function renamedModuleParts(from: string, to: string): [string, string][] {
  const partsOf = (path: string) => path.replace(/\.pyi?$/, "").split("/");
  const [before, after] = [partsOf(from), partsOf(to)];
  return before.length === after.length ? before.map((part, index) => [part, after[index]]) : [];
}

/** Rewrites text so that the old and the new form of each renamed name read the same. */
export function unifier(renames: readonly [string, string][]): (text: string) => string {
  const groups = new Map<string, string>();
  const groupOf = (name: string): string => {
    const parent = groups.get(name);
    return parent === undefined ? name : groupOf(parent);
  };
  for (const [from, to] of renames) if (groupOf(from) !== groupOf(to)) groups.set(groupOf(from), groupOf(to));
  return groups.size ? (text) => text.replace(/[\w\u0080-\uffff]+/g, groupOf) : (text) => text;
}
