import type { Finding } from "../../checker/index.ts";
import { abridge, type BaselineEntry, entryOf } from "./baseline-file.ts";
import { holdsCode } from "./code-text.ts";
import type { Sources } from "./identity.ts";
import { keyOf, type Pass, pairOff } from "./pairing.ts";
import { canonicalSubject, hasNotGrown } from "./subjects.ts";

export interface BaselineMatch {
  /** The entry that lists each listed finding. */
  readonly listed: ReadonlyMap<Finding, BaselineEntry>;
  readonly unused: readonly BaselineEntry[];
}

interface Candidate extends BaselineEntry {
  readonly finding: Finding;
}

/** A reworded message may quote more or fewer things, or the same ones in another order, but not different ones. */
function quotesAlike(a: BaselineEntry, b: BaselineEntry): boolean {
  const [one, other] = [a, b].map(({ about }) => about.map(canonicalSubject));
  const within = (some: string[], all: string[]) => some.every((part) => all.includes(part));
  return within(one, other) || within(other, one);
}

/** A message may quote the enclosing function, which may have been renamed. */
function withoutOwnName({ about, scope }: BaselineEntry): string[] {
  const names = scope.split(".");
  return about.map((part) => part.replace(/[\w\u0080-\uffff]+/g, (word) => (names.includes(word) ? "" : word)));
}

type Key = (entry: BaselineEntry) => string | null;
type Accepts = (entry: BaselineEntry, candidate: Candidate) => boolean;

/** An entry's rule and code, without the name of the definition that the code opens. */
function unscoped(it: BaselineEntry): string {
  const name = it.scope.slice(it.scope.lastIndexOf(".") + 1);
  const isHeader = /^(?:async )?(?:def|class) /.test(it.code);
  return keyOf(
    it.rule,
    ...(isHeader ? [it.code.replace(` ${name}`, ""), it.at === name ? "" : it.at] : [it.code, it.at]),
  );
}

function exactly(it: BaselineEntry): string {
  return keyOf(it.path, it.scope, it.rule, it.code, it.at);
}

/** A pass for findings with the same subjects, and one for faults that only shrank. */
function sameOrShrunk(key: Key, subjects: (entry: BaselineEntry) => readonly string[], accepts?: Accepts) {
  const withSubjects: Key = (it) => {
    const where = key(it);
    return where === null ? null : keyOf(where, ...subjects(it).map(canonicalSubject));
  };
  const shrank: Accepts = (old, fresh) =>
    hasNotGrown(subjects(old), subjects(fresh)) && (accepts?.(old, fresh) ?? true);
  return [
    { oldKey: withSubjects, newKey: withSubjects, accepts },
    { oldKey: key, newKey: key, accepts: shrank },
  ];
}

function passes(mayHaveMoved: (path: string) => boolean, isGone: Accepts): Pass<BaselineEntry, Candidate>[] {
  const inPlace = (key: Key) => sameOrShrunk(key, (it) => it.about);
  const moved = (key: Key) => sameOrShrunk(key, withoutOwnName, isGone);
  return [
    ...inPlace(exactly),
    { oldKey: exactly, newKey: exactly, accepts: quotesAlike },
    // Older files took subjects from the message, and so cut a literal that holds a quote in other places.
    { oldKey: exactly, newKey: exactly, accepts: (old, fresh) => old.message === fresh.message },
    // A checker that gives no columns points at a whole line, which a formatter may have split.
    ...inPlace((it) => keyOf(it.path, it.scope, it.rule, it.code)),
    // The function was renamed, or the code moved within its file.
    ...moved((it) => keyOf(it.path, unscoped(it))),
    // The file was renamed, or the code moved to another.
    ...moved((it) => (mayHaveMoved(it.path) ? keyOf(it.scope, unscoped(it)) : null)),
    ...moved((it) => (mayHaveMoved(it.path) ? unscoped(it) : null)),
    // Another part of the statement was edited. What it opens with, a target or a callee, must be the same.
    ...inPlace((it) => keyOf(it.path, it.scope, it.rule, it.at, /^[^=(]*/.exec(it.code))),
  ];
}

/** Tells whether an entry's code has left its definition. Where it stands there without its fault, it was mended. */
function departures(candidates: readonly Candidate[], sources: Sources): (entry: BaselineEntry) => boolean {
  const faulty = new Map<string, number>();
  for (const key of candidates.map(exactly)) faulty.set(key, (faulty.get(key) ?? 0) + 1);
  return (entry) => {
    const standing = sources
      .mapOf(entry.path)
      .codeIn(entry.scope)
      .filter(({ code }) => holdsCode(code, entry.code) || abridge(code) === entry.code);
    return standing.length <= (faulty.get(exactly(entry)) ?? 0);
  };
}

/**
 * Matches findings with the baseline file's entries. `groups` are served in turn: findings that the base already
 * excuses come first, so that the entry for one of them is not left over to excuse its copy.
 */
export function matchBaseline(
  entries: readonly BaselineEntry[],
  groups: readonly (readonly Finding[])[],
  sources: Sources,
  mayHaveMoved: (path: string) => boolean,
): BaselineMatch {
  const unused = new Set(entries);
  const listed = new Map<Finding, BaselineEntry>();
  const candidates = groups.map((group) =>
    group.map((finding) => ({ ...entryOf(sources.identify(finding)), finding })),
  );
  const inOrder = passes(mayHaveMoved, departures(candidates.flat(), sources));
  for (const group of candidates) {
    for (const [{ finding }, entry] of pairOff(unused, new Set(group), inOrder)) listed.set(finding, entry);
  }
  return { listed, unused: [...unused] };
}
