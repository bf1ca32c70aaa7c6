import { remember } from "../files/remember.ts";
import type { ModuleNode } from "./import-graph.ts";
import { forEachMention, Role } from "./mentions.ts";

export interface Occurrence {
  readonly module: ModuleNode;
  readonly offset: number;
}

/** Where names are written. A module's variables are indexed only once a change has reached it. */
export class Occurrences {
  private readonly members = new Map<string, Occurrence[]>();
  private readonly variables = new Map<ModuleNode, Map<string, number[]>>();

  /** Members are looked for in `modules` alone. */
  constructor(modules: Iterable<ModuleNode>) {
    for (const module of modules) {
      forEachMention(module.text, (name, role, offset) => {
        if (!isVariable(role)) remember(this.members, name, () => []).push({ module, offset });
      });
    }
  }

  ofMember(key: string): readonly Occurrence[] {
    return this.members.get(key) ?? [];
  }

  ofVariable(module: ModuleNode, name: string): readonly number[] {
    return remember(this.variables, module, () => indexVariables(module.text)).get(name) ?? [];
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
