import { type FunctionNode, type ParsedModule, type Statement, Syntax } from "../syntax/tree/tree.ts";
import type { Names } from "./names.ts";
import { EVERYTHING, FLOW, type OutlineEntry, outlineOf, startOf } from "./outline.ts";
import { lineSpan } from "./source-text.ts";

/** The changed declaration from which an effect started. */
export interface Origin {
  readonly path: string;
  readonly offset: number;
  /** The place exists only at the base. */
  readonly isAtBase: boolean;
  /** Such as `"Cart.total" was changed`. */
  readonly description: string;
}

export interface Difference {
  readonly declaration: OutlineEntry;
  readonly origin: Origin;
  /** Only the code from which its type is inferred differs. */
  readonly isInferred: boolean;
  /** Both sides define the name in this module, rather than take it from elsewhere. */
  readonly keepsName: boolean;
}

/** A file on one side of a change. */
export interface Version {
  readonly module: ParsedModule;
  readonly names: Names;
}

function qualifiedName({ owners, name }: OutlineEntry): string {
  return [...owners, name].join(".");
}

function settledPartOf({ kind, shapesClass, mayBeField, detail, source }: OutlineEntry): string {
  return `${kind} ${shapesClass} ${mayBeField} ${detail}\0${source}`;
}

function groupByName(outline: readonly OutlineEntry[]): Map<string, OutlineEntry[]> {
  const groups = new Map<string, OutlineEntry[]>();
  for (const declaration of outline) {
    const name = qualifiedName(declaration);
    const group = groups.get(name);
    if (group) group.push(declaration);
    else groups.set(name, [declaration]);
  }
  return groups;
}

function describe(declaration: OutlineEntry, event: string): string {
  if (declaration.name !== EVERYTHING && declaration.name !== FLOW)
    return `"${qualifiedName(declaration)}" was ${event}`;
  return `this statement was ${event}`;
}

/** Each function outside other functions, with its class's name and its whole text. */
function functionsOf(
  text: string,
  statements: readonly Statement[],
  owner = "",
): { node: FunctionNode; key: string }[] {
  return statements.flatMap((node) => {
    if (node.kind === Syntax.Class) return functionsOf(text, node.body.statements, `${owner}${node.name.id}.`);
    return node.kind === Syntax.Function
      ? { node, key: owner + text.slice(startOf(node), lineSpan(text, node).end) }
      : [];
  });
}

/** The functions before the first edit and after the last, in both versions. */
function unchangedFunctions(base: ParsedModule, head: ParsedModule): Set<FunctionNode> {
  const [before, after] = [base, head].map(({ text, statements }) => functionsOf(text, statements));
  const unchanged = new Set<FunctionNode>();
  for (const _end of ["last", "first"]) {
    while (before.length && before.at(-1)?.key === after.at(-1)?.key) {
      for (const { node } of [...before.splice(-1), ...after.splice(-1)]) unchanged.add(node);
    }
    before.reverse();
    after.reverse();
  }
  return unchanged;
}

/** The declarations that differ between two versions of a file. A changed one appears in both of its forms. */
export function differencesBetween(path: string, atBase: Version, atHead: Version): Difference[] {
  const skipped = unchangedFunctions(atBase.module, atHead.module);
  const [base, head] = [atBase, atHead].map(({ module, names }) => outlineOf(path, module, names, skipped));
  const before = groupByName(base);
  const after = groupByName(head);
  const differences: Difference[] = [];
  const changed = new Set<string>();
  const record = (name: string, shown: OutlineEntry, event: string, isInferred = false) => {
    const origin = { path, offset: shown.offset, isAtBase: !after.has(name), description: describe(shown, event) };
    for (const declaration of [...(before.get(name) ?? []), ...(after.get(name) ?? [])]) {
      const keepsName = isInferred || (event === "changed" && declaration.kind === "function");
      differences.push({ declaration, origin, isInferred, keepsName });
    }
    if (!isInferred) changed.add(name);
  };
  for (const [name, current] of after) {
    const earlier = before.get(name) ?? [];
    const different = current.find(
      (now, index) => !earlier[index] || settledPartOf(now) !== settledPartOf(earlier[index]),
    );
    const inferredAnew = current.find((now, index) => now.basis !== earlier[index]?.basis);
    if (different || earlier.length > current.length)
      record(name, different ?? current[0], earlier.length ? "changed" : "added");
    else if (inferredAnew) record(name, inferredAnew, "changed", true);
  }
  for (const [name, earlier] of before) if (!after.has(name)) record(name, earlier[0], "removed");

  // Order decides which assignment a later one sees, and the order of a dataclass's fields.
  const unchanged = (outline: readonly OutlineEntry[]) => outline.filter((item) => !changed.has(qualifiedName(item)));
  const earlierOrder = unchanged(base).map(qualifiedName);
  unchanged(head).forEach((declaration, index) => {
    const name = qualifiedName(declaration);
    if (name !== earlierOrder[index] && !changed.has(name)) record(name, declaration, "moved");
  });
  return differences;
}
