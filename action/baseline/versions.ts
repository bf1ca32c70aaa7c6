import { remember } from "../../checker/index.ts";
import { LineMap } from "../changes/line-map.ts";
import type { CodeMap } from "./code-map.ts";
import type { Sources } from "./identity.ts";
import { keyOf } from "./pairing.ts";
import { renamedDefinitions, renamedModuleParts, unifier } from "./renamed-names.ts";
import { renamedVariables } from "./renamed-variables.ts";

/** The two versions of the project, and how they differ. */
export interface Versions {
  readonly base: Sources;
  readonly head: Sources;
  /** The Python files that were edited, added or deleted. */
  readonly changed: ReadonlySet<string>;
  /** The new path of each renamed file. */
  readonly renames: ReadonlyMap<string, string>;
}

/** The diff of each file that is on both sides, by its path at the head. */
export function diffsOf({ base, head, changed, renames }: Versions): Map<string, LineMap> {
  const diffs = new Map<string, LineMap>();
  for (const from of changed) {
    const to = renames.get(from) ?? from;
    const [before, after] = [base.linesOf(from), head.linesOf(to)];
    if (before && after) diffs.set(to, new LineMap(before, after));
  }
  return diffs;
}

function mayRenameDefinition(before: readonly string[], diff: LineMap): boolean {
  return before.some((line, index) => diff.follow(index + 1) === null && /\b(?:def|class)\b/.test(line));
}

type Unifier = (text: string) => string;

/** Rewrites code and names so that they read the same on both sides, whatever the change renamed. */
export class CommonNames {
  /** For modules, functions and classes. */
  readonly unify: Unifier;
  private readonly pathsAtBase: ReadonlyMap<string, string>;
  private readonly byDefinition = new Map<string, Unifier>();

  constructor(
    private readonly versions: Versions,
    private readonly diffs: ReadonlyMap<string, LineMap>,
  ) {
    const { base, head, renames } = versions;
    this.pathsAtBase = new Map([...renames].map(([from, to]) => [to, from]));
    const renamed = [...renames].flatMap(([from, to]) => renamedModuleParts(from, to));
    for (const [to, diff] of diffs) {
      const from = this.pathsAtBase.get(to) ?? to;
      if (mayRenameDefinition(base.linesOf(from) ?? [], diff))
        renamed.push(...renamedDefinitions(base.mapOf(from), head.mapOf(to), diff));
    }
    this.unify = unifier(renamed);
  }

  /** What one side calls the definitions that both know as `scope`. */
  ownNames(scope: string, map: CodeMap): string[] {
    const names = new Set(["", ...map.definitions.map((definition) => definition.scope.join("."))]);
    return [...names].filter((name) => this.unify(name) === scope);
  }

  /** As `unify`, and for the variables of one definition too. `path` is the head's. */
  unifierIn(path: string, scope: string): Unifier {
    if (!this.diffs.has(path)) return this.unify;
    return remember(this.byDefinition, keyOf(path, scope), () => {
      const { base, head } = this.versions;
      const [before, after] = [base.mapOf(this.pathsAtBase.get(path) ?? path), head.mapOf(path)].map((map) =>
        this.ownNames(scope, map).flatMap((name) => map.tokensIn(name)),
      );
      const unifyVariables = unifier(renamedVariables(before, after));
      return (text) => this.unify(unifyVariables(text));
    });
  }
}
