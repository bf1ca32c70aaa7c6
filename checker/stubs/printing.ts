import { remember } from "../files/remember.ts";
import type { Branches, Definition, Entry } from "./entries.ts";
import type { ModuleDraft, Selection } from "./selection.ts";

const INDENT = "    ";

function indented(lines: readonly string[]): string[] {
  return lines.map((line) => line && INDENT + line);
}

export class StubPrinter {
  constructor(
    private readonly selection: Selection,
    private readonly draft: ModuleDraft,
  ) {}

  print(): string {
    const { entries, listed } = this.draft;
    const all = listed ? [`__all__ = [${listed.map((name) => JSON.stringify(name)).join(", ")}]`] : [];
    const blocks = [this.imports(entries), all, this.others(entries)].filter((lines) => lines.length > 0);
    return blocks.map((lines) => `${lines.join("\n")}\n`).join("\n");
  }

  private block(entries: readonly Entry[]): string[] {
    return [...this.imports(entries), ...this.others(entries)];
  }

  /** A stub passes on only what it imports under the same name with `as`, or lists in `__all__`. */
  private imports(entries: readonly Entry[]): string[] {
    const statements = new Map<string, string[]>();
    const aliases: string[] = [];
    for (const entry of entries) {
      if (entry.kind !== "import" || !this.selection.held.has(entry)) continue;
      const { name, imported, source, isAliased } = entry;
      const isOffered =
        name !== "*" && (entry.isPublic || this.selection.passedOn.has(entry)) && !this.draft.listed?.includes(name);
      const needsAssignment = isOffered && isAliased && name !== imported;
      if (needsAssignment) aliases.push(`${name} = _${name}`);
      const alias = needsAssignment ? `_${name}` : isAliased || (isOffered && name === imported) ? name : null;
      const item = alias ? `${imported} as ${alias}` : imported;
      if (source !== null && name !== "*") remember(statements, `from ${source} import`, () => []).push(item);
      else statements.set(source === null ? `import ${item}` : `from ${source} import *`, []);
    }
    return [
      ...[...statements].map(([start, items]) => `${start} ${[...new Set(items)].join(", ")}`.trimEnd()),
      ...aliases,
    ];
  }

  /** A class with a body stands apart. */
  private others(entries: readonly Entry[]): string[] {
    const lines: string[] = [];
    let wasApart = false;
    for (const entry of entries) {
      const own =
        entry.kind === "branches" ? this.branches(entry) : entry.kind === "definition" ? this.definition(entry) : [];
      if (own.length === 0) continue;
      const isApart = own.at(-1)?.startsWith(INDENT) ?? false;
      if (lines.length > 0 && (isApart || wasApart)) lines.push("");
      lines.push(...own);
      wasApart = isApart;
    }
    return lines;
  }

  private definition(entry: Definition): string[] {
    if (!this.selection.held.has(entry)) return [];
    const body = entry.members && this.block(entry.members);
    const header = entry.code.text + (body?.length === 0 ? " ..." : "") + (entry.comment ?? "");
    return [...header.split("\n"), ...indented(body ?? [])];
  }

  private branches({ branches }: Branches): string[] {
    const bodies = branches.map(({ entries }) => this.block(entries));
    const needed = branches.slice(0, bodies.findLastIndex((body) => body.length > 0) + 1);
    return needed.flatMap(({ test }, index) => [
      test ? `${index === 0 ? "if" : "elif"} ${test.text}:` : "else:",
      ...indented(bodies[index].length > 0 ? bodies[index] : ["..."]),
    ]);
  }
}
