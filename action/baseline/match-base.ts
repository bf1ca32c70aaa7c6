import type { Finding } from "../../checker/index.ts";
import { LineMap } from "../changes/line-map.ts";
import { gist, type Identified, type Sources } from "./identity.ts";
import { keyOf, type Pass, pairOff } from "./pairing.ts";
import { renamedDefinitions, renamedModuleParts, unifier } from "./renamed-names.ts";

/** The two versions of the project, and how they differ. */
export interface Versions {
  readonly base: Sources;
  readonly head: Sources;
  /** The Python files that were edited, added or deleted. */
  readonly changed: ReadonlySet<string>;
  /** The new path of each renamed file. */
  readonly renames: ReadonlyMap<string, string>;
}

/** A finding in terms that both sides share. */
interface Entry extends Identified {
  /** Equal for a line and its twin on the other side, and within a hunk of the diff. */
  readonly place: number;
  readonly fault: string;
}

function sameBy(key: (entry: Entry) => string | null): Pass<Entry, Entry> {
  return { oldKey: key, newKey: key };
}

/** From strict to loose, so that of two look-alikes the one that stayed put is the known one. */
function passes(changed: ReadonlySet<string>, unify: (text: string) => string): Pass<Entry, Entry>[] {
  return [
    sameBy((it) => keyOf(it.path, it.fault, it.code, it.at, it.scope, it.place)),
    // Re-indented, reformatted, or moved within its function.
    sameBy((it) => keyOf(it.path, it.fault, it.code, it.at, it.scope)),
    // The statement was edited and the fault stayed.
    sameBy((it) => keyOf(it.path, it.fault, it.at, it.scope, it.place, unify(gist(it.finding.message)))),
    // A checker that gives no columns points at a whole line, which a formatter may have split.
    sameBy((it) => keyOf(it.path, it.fault, it.code, it.scope, unify(gist(it.finding.message)))),
    // The definition around it changed.
    sameBy((it) => keyOf(it.path, it.fault, it.code, it.at, it.place)),
    sameBy((it) => (changed.has(it.path) ? keyOf(it.path, it.fault, it.code, it.at) : null)),
    // Moved to another file. An untouched file cannot have given or received code.
    sameBy((it) => (changed.has(it.path) ? keyOf(it.fault, it.code, it.at, it.scope) : null)),
    sameBy((it) => (changed.has(it.path) ? keyOf(it.fault, it.code, it.at) : null)),
  ];
}

/** The head's findings that the base has too, and the base's findings that are gone. */
export function matchBase(
  atBase: readonly Finding[],
  atHead: readonly Finding[],
  { base, head, changed, renames }: Versions,
): { known: Set<Finding>; fixed: Finding[] } {
  if (atBase.length === 0 || atHead.length === 0) return { known: new Set(), fixed: [...atBase] };
  const diffs = new Map<string, LineMap>();
  const renamedNames = [...renames].flatMap(([from, to]) => renamedModuleParts(from, to));
  for (const from of changed) {
    const to = renames.get(from) ?? from;
    const [before, after] = [base.linesOf(from), head.linesOf(to)];
    if (!before || !after) continue;
    const diff = new LineMap(before, after);
    diffs.set(to, diff);
    if (mayRenameDefinition(before, diff))
      renamedNames.push(...renamedDefinitions(base.mapOf(from), head.mapOf(to), diff));
  }
  const unify = unifier(renamedNames);
  const entryOf = (finding: Finding, sources: Sources): Entry => {
    const identity = sources.identify(finding);
    const path = sources === base ? (renames.get(finding.path) ?? finding.path) : finding.path;
    const places = diffs.get(path)?.[sources === base ? "oldPlaces" : "newPlaces"];
    return {
      ...identity,
      path,
      place: places?.[finding.line] ?? finding.line,
      // Without the code, the message is all there is to go by.
      fault: keyOf(finding.rule, ...(identity.code ? identity.about.map(unify) : [gist(finding.message)])),
      scope: unify(identity.scope),
      code: unify(identity.code),
      at: unify(identity.at),
    };
  };
  const olds = new Set(atBase.map((finding) => entryOf(finding, base)));
  const pairs = pairOff(olds, new Set(atHead.map((finding) => entryOf(finding, head))), passes(changed, unify));
  return {
    known: new Set([...pairs.keys()].map((entry) => entry.finding)),
    fixed: [...olds].map((entry) => entry.finding),
  };
}

function mayRenameDefinition(before: readonly string[], diff: LineMap): boolean {
  return before.some((line, index) => diff.follow(index + 1) === null && /\b(?:def|class)\b/.test(line));
}
