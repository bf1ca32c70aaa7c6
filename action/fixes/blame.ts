/** Finds which of a trial's changes brought a fault, by checking the fault's own file with fewer of them. */

import { editsOf, type Finding } from "../../checker/index.ts";
import { type Change, wordingKey } from "./draft.ts";
import { Trial } from "./trial.ts";

/** No line of the file moves further than this, whichever of its changes are made. */
function greatestShift(changes: readonly Change[]): number {
  let shift = 0;
  for (const { region, replacement } of changes.flatMap(({ findings: [{ fix }] }) => (fix ? editsOf(fix) : []))) {
    shift += region.endLine - region.line + replacement.split(/\r\n?|\n/).length;
  }
  return shift;
}

/** Whether a trial has the fault. Where the file had no finding that reads alike, a check of one function tells. */
function detectorOf({ start, changes }: Trial, fault: Finding): (trial: Trial) => boolean {
  const { path, line } = fault;
  const readsAlike = (finding: Finding) => wordingKey(finding) === wordingKey(fault);
  if (start.findingsIn(path).some(readsAlike)) return (trial) => trial.faultsIn(path).some(readsAlike);
  const shift = greatestShift(changes.filter((change) => change.path === path));
  const near = Array.from({ length: 2 * shift + 1 }, (_, index) => line - shift + index);
  return (trial) => trial.draft.workspace.checkFile(path, near).some(readsAlike);
}

/** The last of the fewest leading changes that fail together. All of them do. */
function bisect(changes: readonly Change[], fails: (changes: readonly Change[]) => boolean): Change {
  let [passing, failing] = [0, changes.length];
  while (failing - passing > 1) {
    const middle = Math.floor((passing + failing) / 2);
    if (fails(changes.slice(0, middle))) failing = middle;
    else passing = middle;
  }
  return changes[failing - 1];
}

/** Null if the fault is gone once the changes that are `blamed` already are left out. */
export function findCulprit(trial: Trial, fault: Finding, blamed: ReadonlySet<Change>): Change | null {
  const hasFault = detectorOf(trial, fault);
  const fails = (changes: readonly Change[]) => hasFault(new Trial(trial.start, changes));
  const suspects = trial.changes.filter((change) => !blamed.has(change));
  const own = suspects.filter(({ path }) => path === fault.path);
  if (own.length > 0 && fails(own)) return bisect(own, fails);

  if (own.length === suspects.length) return null;
  const all = new Trial(trial.start, suspects);
  if (!hasFault(all)) return null;
  const others = suspects.filter(({ path }) => path !== fault.path && all.draft.filesRead.has(path));
  return others.length === 0 ? null : bisect(others, (changes) => fails([...own, ...changes]));
}
