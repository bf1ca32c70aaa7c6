/** Decides which entries the stubs hold. One stub may need a private name of another, or one that it only imports. */

import { remember } from "../files/remember.ts";
import type { Definition, Entry, Import } from "./entries.ts";

export interface ModuleDraft {
  readonly entries: readonly Entry[];
  /** What `__all__` lists. Null if the stub has none. */
  readonly listed: readonly string[] | null;
}

type Named = Definition | Import;

/** An entry, and the names that the tests around it use. */
interface Guarded {
  readonly entry: Named;
  readonly guards: readonly string[];
}

function flatten(entries: readonly Entry[], guards: readonly string[] = []): Guarded[] {
  return entries.flatMap((entry) => {
    if (entry.kind !== "branches") return { entry, guards };
    const tests = entry.branches.flatMap(({ test }) => test?.uses ?? []);
    return entry.branches.flatMap((branch) => flatten(branch.entries, [...guards, ...tests]));
  });
}

/** The entries of a module or class by name, and those of what lies around it. */
class Table {
  private readonly byName = new Map<string, Guarded[]>();

  constructor(
    readonly all: readonly Guarded[],
    readonly outer: Table | null,
  ) {
    for (const item of all) remember(this.byName, item.entry.name, () => []).push(item);
  }

  named(name: string): readonly Guarded[] {
    return this.byName.get(name) ?? [];
  }
}

export class Selection {
  readonly held = new Set<Entry>();
  /** The imports that other modules rely on. */
  readonly passedOn = new Set<Entry>();
  private readonly modules: ReadonlyMap<string, Table>;
  private readonly demanded = new Set<string>();

  /** `drafts` are by the dotted name of their module. */
  constructor(drafts: ReadonlyMap<string, ModuleDraft>) {
    this.modules = new Map([...drafts].map(([name, { entries }]) => [name, new Table(flatten(entries), null)]));
    for (const [name, table] of this.modules) {
      this.holdPublic(table);
      for (const listed of drafts.get(name)?.listed ?? []) this.use(listed, table);
    }
  }

  private holdPublic(table: Table): void {
    for (const item of table.all) if (item.entry.isPublic) this.hold(item, table);
  }

  private hold({ entry, guards }: Guarded, table: Table): void {
    if (this.held.has(entry)) return;
    this.held.add(entry);
    for (const guard of guards) this.use(guard, table);
    if (entry.kind === "import") {
      this.demand(entry.target);
      return;
    }
    for (const use of entry.code.uses) this.use(use, table);
    if (entry.members) this.holdPublic(new Table(flatten(entry.members), table));
  }

  private use(dotted: string, table: Table): void {
    const [head, ...rest] = dotted.split(".");
    const items = table.named(head);
    // Of `import a.b` and `import a.c`, `a.b.Name` needs the first.
    const leading = items.filter(
      ({ entry }) => entry.kind === "import" && `${dotted}.`.startsWith(`${entry.imported}.`),
    );
    const isAmongModules = items.every(
      ({ entry }) => entry.kind === "import" && entry.source === null && !entry.isAliased,
    );
    for (const item of isAmongModules && leading.length > 0 ? leading : items) {
      this.hold(item, table);
      if (item.entry.kind === "import") this.demand([item.entry.target, ...rest].join("."));
    }
    if (table.outer) this.use(dotted, table.outer);
    for (const { entry } of items.length === 0 ? table.named("*") : []) {
      if (entry.kind === "import") this.demand(`${entry.target}.${dotted}`);
    }
  }

  /** Makes each module on the way to an absolute dotted name offer the next part of it. */
  private demand(dotted: string): void {
    if (this.demanded.has(dotted)) return;
    this.demanded.add(dotted);
    const parts = dotted.split(".");
    for (let count = 1; count < parts.length; count++) {
      const table = this.modules.get(parts.slice(0, count).join("."));
      if (!table || this.modules.has(parts.slice(0, count + 1).join("."))) continue;
      for (const { entry } of table.named(parts[count])) this.passedOn.add(entry);
      this.use(parts.slice(count, count + 2).join("."), table);
    }
  }
}
