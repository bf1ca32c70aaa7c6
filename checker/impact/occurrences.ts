import { remember } from "../files/remember.ts";
import type { ModuleNode } from "./import-graph.ts";
import { forEachMention, Role } from "./mentions.ts";

export interface Occurrence {
  readonly module: ModuleNode;
  readonly offset: number;
}

/** Searching every text for this many names costs about as much as indexing them all. */
const MAX_SEARCHES = 100;

/** Where names are written. A module is indexed only once a name that matters is found in its text. */
export class Occurrences {
  private readonly members = new Map<string, Occurrence[]>();
  private readonly variables = new Map<ModuleNode, Map<string, number[]>>();
  /** With the text in the form in which Python compares names. */
  private readonly unindexed: Map<ModuleNode, string>;
  private searches = 0;

  /** Members are looked for in `modules` alone. */
  constructor(modules: Iterable<ModuleNode>) {
    const normalized = (text: string) => (/\P{ASCII}/u.test(text) ? text.normalize("NFKC") : text);
    this.unindexed = new Map([...modules].map((module) => [module, normalized(module.text)]));
  }

  ofMember(key: string): readonly Occurrence[] {
    const takesAll = ++this.searches > MAX_SEARCHES;
    for (const [module, text] of this.unindexed) if (takesAll || text.includes(key)) this.indexMembers(module);
    return this.members.get(key) ?? [];
  }

  ofVariable(module: ModuleNode, name: string): readonly number[] {
    return remember(this.variables, module, () => indexVariables(module.text)).get(name) ?? [];
  }

  private indexMembers(module: ModuleNode): void {
    this.unindexed.delete(module);
    forEachMention(module.text, (name, role, offset) => {
      if (!isVariable(role)) remember(this.members, name, () => []).push({ module, offset });
    });
  }
}

function isVariable(role: Role): boolean {
  return role === Role.Owner || role === Role.Value;
}

function indexVariables(text: string): Map<string, number[]> {
  const offsets = new Map<string, number[]>();
  forEachMention(text, (name, role, offset) => {
    if (isVariable(role)) remember(offsets, name, () => []).push(offset);
  });
  return offsets;
}
