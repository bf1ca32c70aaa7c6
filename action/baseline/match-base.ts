import type { Finding } from "../../checker/index.ts";
import { holdsCode } from "./code-text.ts";
import type { Identified, Sources } from "./identity.ts";
import { keyOf, type Pass, pairOff } from "./pairing.ts";
import { canonicalSubject, hasNotGrown } from "./subjects.ts";
import type { Versions } from "./versions.ts";
import { CommonNames, diffsOf } from "./versions.ts";

/** A finding in terms that both sides share. */
interface Entry extends Identified {
  /** Equal for a line and its twin on the other side, and within a hunk of the diff. */
  readonly place: number;
  /** The same for the first line of its statement. */
  readonly statementPlace: number;
  readonly kind: string;
  /** The subjects, in a form that is equal where they are. */
  readonly fault: string;
}

/** Whether the statement of a base's finding is gone from its place, and from its definition. Else it did not move. */
interface Departure {
  readonly leftPlace: boolean;
  readonly leftScope: boolean;
}

/** One way for two findings to stand at the same code, whatever types they are about. */
interface Likeness {
  readonly key: (entry: Entry) => string | null;
  /** What must hold of the old finding, unless both statements are in one place. */
  readonly needs?: keyof Departure;
}

/** From strict to loose, so that of two look-alikes the one that stayed put is the known one. */
const IN_PLACE: readonly Likeness[] = [
  { key: (it) => keyOf(it.path, it.code, it.at, it.scope, it.place) },
  // Re-indented, reformatted, or moved within its function.
  { key: (it) => keyOf(it.path, it.code, it.at, it.scope), needs: "leftPlace" },
  // The statement was edited and the fault stayed.
  { key: (it) => keyOf(it.path, it.at, it.scope, it.place, it.kind) },
  // A checker that gives no columns points at a whole line, which a formatter may have split.
  { key: (it) => keyOf(it.path, it.code, it.scope, it.kind), needs: "leftPlace" },
  // The definition around it changed.
  { key: (it) => keyOf(it.path, it.code, it.at, it.place), needs: "leftScope" },
];

/** Within a file, and then to another. An untouched file cannot have given or received code. */
function moves(changed: ReadonlySet<string>): Likeness[] {
  const keys = [
    (it: Entry) => keyOf(it.path, it.code, it.at),
    (it: Entry) => keyOf(it.code, it.at, it.scope),
    (it: Entry) => keyOf(it.code, it.at),
  ];
  return keys.map((key) => ({ key: (it) => (changed.has(it.path) ? key(it) : null), needs: "leftScope" }));
}

/** Each likeness with the same subjects, and then each with a fault that only shrank. */
function passesFor(likenesses: readonly Likeness[], departureOf: (old: Entry) => Departure): Pass<Entry, Entry>[] {
  const pass = ({ key, needs }: Likeness, faultOf: (entry: Entry) => string): Pass<Entry, Entry> => {
    const fullKey = (it: Entry) => {
      const where = key(it);
      // Without the code, the kind is all there is to go by.
      return where === null ? null : keyOf(where, it.rule, it.code ? "" : it.kind, faultOf(it));
    };
    const isOneStatement = (old: Entry, fresh: Entry) =>
      old.path === fresh.path && old.scope === fresh.scope && old.statementPlace === fresh.statementPlace;
    return {
      oldKey: fullKey,
      newKey: fullKey,
      accepts: (old, fresh) =>
        (old.fault === fresh.fault || hasNotGrown(old.about, fresh.about)) &&
        (!needs || isOneStatement(old, fresh) || departureOf(old)[needs]),
    };
  };
  return [
    ...likenesses.map((likeness) => pass(likeness, (it) => it.fault)),
    ...likenesses.map((likeness) => pass(likeness, () => "")),
  ];
}

/** The head's findings that the base has too, and the base's findings that are gone. */
export function matchBase(
  atBase: readonly Finding[],
  atHead: readonly Finding[],
  versions: Versions,
): { known: Set<Finding>; fixed: Finding[] } {
  if (atBase.length === 0 || atHead.length === 0) return { known: new Set(), fixed: [...atBase] };
  const { base, head, changed, renames } = versions;
  const diffs = diffsOf(versions);
  const names = new CommonNames(versions, diffs);
  const { unify } = names;
  const pathAtHead = (path: string, sources: Sources) => (sources === base ? (renames.get(path) ?? path) : path);
  const placeOf = (path: string, line: number, sources: Sources) =>
    diffs.get(pathAtHead(path, sources))?.[sources === base ? "oldPlaces" : "newPlaces"][line] ?? line;
  const entryOf = (finding: Finding, sources: Sources): Entry => {
    const identity = sources.identify(finding);
    const unifyCode = names.unifierIn(pathAtHead(finding.path, sources), unify(identity.scope));
    const about = identity.about.map(unifyCode);
    return {
      ...identity,
      path: pathAtHead(finding.path, sources),
      place: placeOf(finding.path, finding.line, sources),
      statementPlace: placeOf(finding.path, identity.statementLine, sources),
      about,
      fault: keyOf(...about.map(canonicalSubject)),
      kind: unify(finding.kind),
      scope: unify(identity.scope),
      code: unifyCode(identity.code),
      at: unifyCode(identity.at),
    };
  };
  /** The places of the statements that hold a finding's code, in its definition. */
  const placesOfCode = ({ scope, code }: Entry, path: string, sources: Sources) => {
    const map = sources.mapOf(path);
    const unifyCode = names.unifierIn(pathAtHead(path, sources), scope);
    return names
      .ownNames(scope, map)
      .flatMap((name) => map.codeIn(name))
      .filter((statement) => holdsCode(unifyCode(statement.code), code))
      .map(({ line }) => placeOf(path, line, sources));
  };
  const departures = new Map<Entry, Departure>();
  const departureOf = (old: Entry): Departure => {
    const departure =
      departures.get(old) ??
      departureFrom(old.statementPlace, placesOfCode(old, old.finding.path, base), placesOfCode(old, old.path, head));
    departures.set(old, departure);
    return departure;
  };
  const olds = new Set(atBase.map((finding) => entryOf(finding, base)));
  const passes = [IN_PLACE, moves(changed)].flatMap((likenesses) => passesFor(likenesses, departureOf));
  const pairs = pairOff(olds, new Set(atHead.map((finding) => entryOf(finding, head))), passes);
  return {
    known: new Set([...pairs.keys()].map((entry) => entry.finding)),
    fixed: [...olds].map((entry) => entry.finding),
  };
}

/** `before` and `after` are the places of the statement and its look-alikes. There are none where the code is unknown. */
function departureFrom(place: number, before: readonly number[], after: readonly number[]): Departure {
  const fell = (from: readonly number[], to: readonly number[]) => from.length === 0 || to.length < from.length;
  const here = (places: readonly number[]) => places.filter((other) => other === place);
  return { leftPlace: fell(here(before), here(after)), leftScope: fell(before, after) };
}
