import type { Finding } from "../../checker/index.ts";
import { type BaselineEntry, entryOf } from "./baseline-file.ts";
import type { Sources } from "./identity.ts";
import { keyOf, type Pass, pairOff } from "./pairing.ts";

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
  const within = (some: BaselineEntry, all: BaselineEntry) => some.about.every((part) => all.about.includes(part));
  return within(a, b) || within(b, a);
}

/** A message may quote the enclosing function, which may have been renamed. */
function withoutOwnName({ about, scope }: BaselineEntry): string[] {
  const names = scope.split(".");
  return about.map((part) => part.replace(/[\w\u0080-\uffff]+/g, (word) => (names.includes(word) ? "" : word)));
}

function passes(mayHaveMoved: (path: string) => boolean): Pass<BaselineEntry, Candidate>[] {
  const sameBy = (key: (entry: BaselineEntry) => string | null) => ({ oldKey: key, newKey: key });
  const unscoped = (it: BaselineEntry) => {
    const name = it.scope.slice(it.scope.lastIndexOf(".") + 1);
    const isHeader = /^(?:async )?(?:def|class) /.test(it.code);
    const code = isHeader ? [it.code.replace(` ${name}`, ""), it.at === name ? "" : it.at] : [it.code, it.at];
    return keyOf(it.rule, ...code, ...withoutOwnName(it));
  };
  return [
    sameBy((it) => keyOf(it.path, it.scope, it.rule, it.code, it.at, ...it.about)),
    { ...sameBy((it) => keyOf(it.path, it.scope, it.rule, it.code, it.at)), accepts: quotesAlike },
    // A checker that gives no columns points at a whole line, which a formatter may have split.
    sameBy((it) => keyOf(it.path, it.scope, it.rule, it.code, ...it.about)),
    // The function was renamed, or the code moved within its file.
    sameBy((it) => keyOf(it.path, unscoped(it))),
    // The file was renamed, or the code moved to another.
    sameBy((it) => (mayHaveMoved(it.path) ? keyOf(it.scope, unscoped(it)) : null)),
    sameBy((it) => (mayHaveMoved(it.path) ? unscoped(it) : null)),
    // Another part of the statement was edited. What it opens with, a target or a callee, must be the same.
    sameBy((it) => keyOf(it.path, it.scope, it.rule, it.at, /^[^=(]*/.exec(it.code), ...it.about)),
  ];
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
  for (const findings of groups) {
    const candidates = new Set(findings.map((finding) => ({ ...entryOf(sources.identify(finding)), finding })));
    for (const [{ finding }, entry] of pairOff(unused, candidates, passes(mayHaveMoved))) listed.set(finding, entry);
  }
  return { listed, unused: [...unused] };
}
