import type { Origin } from "./differences.ts";
import type { ModuleNode } from "./import-graph.ts";
import { boundName } from "./imports.ts";
import { type Mentions, memberKey } from "./mentions.ts";
import { EVERYTHING } from "./outline.ts";

/** A name that has just been marked, in one module or, for a member, in all. */
export interface FreshMark {
  readonly module: ModuleNode | null;
  readonly word: string;
  readonly origin: Origin;
}

/** The names that a change has reached in one way, each with the change that got there first. */
export class Marks {
  /** Whose class a member is cannot be known without types, so members go by their name alone. */
  private readonly members = new Map<string, Origin>();
  /** By module: top-level names, `Class.member` for use within that class's body, and `name.` for a module as a value. */
  private readonly locals = new Map<ModuleNode, Map<string, Origin>>();

  constructor(private readonly onFresh: (mark: FreshMark) => void) {}

  originOf(module: ModuleNode, name: string): Origin | undefined {
    return this.locals.get(module)?.get(name);
  }

  /** The mark on any top-level name or statement of a module. */
  anyAtTopLevel(module: ModuleNode): Origin | undefined {
    return [...(this.locals.get(module) ?? [])].find(([key]) => !key.includes("."))?.[1];
  }

  /** The mark on something that a piece of code mentions. `owners` are the classes around the code. */
  find(module: ModuleNode, { names, values, members }: Mentions, owners: readonly string[]): Origin | undefined {
    const locals = this.locals.get(module);
    if (locals) {
      const prefix = `${owners.join(".")}.`;
      for (const name of names) {
        const origin =
          locals.get(name) ??
          (owners.length ? locals.get(prefix + name) : undefined) ??
          (values.has(name) ? locals.get(`${name}.`) : undefined);
        if (origin) return origin;
      }
    }
    for (const member of members) if (this.members.has(member)) return this.members.get(member);
    return undefined;
  }

  markMember(name: string, origin: Origin): void {
    const key = memberKey(name);
    if (this.members.has(key)) return;
    this.members.set(key, origin);
    this.onFresh({ module: null, word: key, origin });
  }

  markSibling(module: ModuleNode, owners: readonly string[], name: string, origin: Origin): void {
    this.markLocal(module, [...owners, name].join("."), name, origin);
  }

  /** Marks a module where it is passed around whole, as to a parameter whose type is a protocol. */
  markModuleValue(module: ModuleNode, origin: Origin): void {
    this.markMember(lastPartOf(module), origin);
    for (const { importer, item } of module.holders) this.markModuleName(importer, boundName(item), origin);
  }

  /** Marks a top-level name, which is also a member of its module, and follows it through every import. */
  markTopLevel(start: ModuleNode, startName: string, origin: Origin): void {
    const pending: [ModuleNode, string][] = [[start, startName]];
    for (const [module, name] of pending) {
      if (!this.markLocal(module, name, name, origin)) continue;
      const isEverything = name === EVERYTHING;
      this.markMember(isEverything ? lastPartOf(module) : name, origin);
      for (const { importer, item } of module.takers) {
        if (item.name === EVERYTHING) pending.push([importer, name]);
        else if (isEverything || item.name === name) pending.push([importer, boundName(item)]);
      }
      if (isEverything) for (const { importer, item } of module.holders) pending.push([importer, boundName(item)]);
    }
  }

  private markModuleName(module: ModuleNode, name: string, origin: Origin): void {
    if (!this.markLocal(module, `${name}.`, name, origin)) return;
    this.markMember(name, origin);
    for (const { importer, item } of module.takers) {
      if (item.name === EVERYTHING || item.name === name) this.markModuleName(importer, item.alias ?? name, origin);
    }
  }

  private markLocal(module: ModuleNode, key: string, word: string, origin: Origin): boolean {
    const locals = this.locals.get(module) ?? new Map<string, Origin>();
    if (locals.has(key)) return false;
    this.locals.set(module, locals.set(key, origin));
    this.onFresh({ module, word, origin });
    return true;
  }
}

function lastPartOf({ location: { name } }: ModuleNode): string {
  return name.slice(name.lastIndexOf(".") + 1);
}
