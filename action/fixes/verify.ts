/**
 * Finds the safe fixes that hold: with them, a re-check shows their findings gone and none new, in any file. A check
 * costs far more than an edit, so all fixes are tried together, and those to blame for a fault are left out.
 */

import type { Finding } from "../../checker/index.ts";
import { remember } from "../../checker/index.ts";
import { placeKey } from "../baseline/pairing.ts";
import type { Project } from "../project/project.ts";
import { findCulprit } from "./blame.ts";
import type { Change, Tracked } from "./draft.ts";
import { byFile, Draft } from "./draft.ts";
import { applyFixes } from "./edits.ts";
import { Trial } from "./trial.ts";

export interface EditedFile {
  readonly path: string;
  readonly before: string;
  readonly after: string;
  readonly bytes: Uint8Array;
}

export interface FixPlan {
  readonly files: readonly EditedFile[];
  /** The findings that the edits resolve, and those whose fix did not hold. */
  readonly resolved: readonly Finding[];
  readonly refused: readonly Finding[];
}

export function hasSafeFix({ fix }: Finding): boolean {
  return fix?.isSafe ?? false;
}

/** These fixes change no type, so they seldom fail. They are tried apart from the others, which can make them wrong. */
function isCosmetic({ rule }: Finding): boolean {
  return rule === "unused-ignore" || rule === "explicit-override";
}

function changesIn(draft: Draft, path: string, isOpen: (finding: Tracked) => boolean): Change[] {
  const byEdit = new Map<string, Tracked[]>();
  for (const finding of draft.findingsIn(path).filter(hasSafeFix).filter(isOpen)) {
    remember(byEdit, JSON.stringify(finding.fix), () => []).push(finding);
  }
  const changes = [...byEdit.values()].map((findings) => ({ path, findings }));
  if (changes.length === 0 || draft.fixedContent(path, [...byEdit.values()].flat())) return changes;
  return changes.filter(({ findings }) => draft.fixedContent(path, findings) !== null);
}

/** Of two changes that overlap, the second waits. */
function withoutOverlaps(draft: Draft, changes: readonly Change[]): Change[] {
  const byPath = byFile(changes.map(({ findings }) => findings[0]));
  const applied = new Set(
    [...byPath].flatMap(([path, findings]) => applyFixes(draft.workspace.readText(path) ?? "", findings).applied),
  );
  return changes.filter(({ findings }) => applied.has(findings[0]));
}

function culpritsOf(trial: Trial, faults: readonly Finding[]): Set<Change> {
  const blamed = new Set<Change>();
  for (const fault of faults) {
    const culprit = findCulprit(trial, fault, blamed);
    if (culprit) blamed.add(culprit);
  }
  // A fault that no smaller check shows again must still not be written.
  return blamed.size > 0 ? blamed : new Set(trial.changes);
}

/** The draft with as many of the changes as hold together. */
function applyWhatHolds(start: Draft, changes: readonly Change[]): Draft {
  let left = changes;
  // Files that had a fault are the likeliest to have another, which spares the wider check.
  let doubted = [...new Set(changes.map(({ path }) => path))];
  // The latest trial whose every effect was checked, and the files that those reached.
  let checkedWhole = { draft: start, paths: new Set<string>() };
  while (left.length > 0) {
    const trial = new Trial(start, withoutOverlaps(start, left));
    trial.removeOrphans();
    const firstFaults = (paths: readonly string[]) => paths.flatMap((path) => trial.faultsIn(path).slice(0, 1));
    let faults = firstFaults(doubted);
    if (faults.length === 0) {
      const paths = new Set([...checkedWhole.paths, ...trial.draft.affectedSince(checkedWhole.draft)]);
      checkedWhole = { draft: trial.draft, paths };
      faults = firstFaults([...paths]);
    }
    if (faults.length === 0) return trial.draft;
    const culprits = culpritsOf(trial, faults);
    left = left.filter((change) => !culprits.has(change));
    doubted = faults.map(({ path }) => path);
  }
  return start;
}

/** One fix can make another hold, so this goes on until a second run would find nothing to do. */
function search(original: Draft, findings: readonly Finding[]): Draft {
  const wanted = new Set(findings.map(placeKey));
  const paths = [...new Set(findings.map(({ path }) => path))];
  const advance = (start: Draft, isInTurn: (finding: Finding) => boolean) => {
    const isOpen = (finding: Tracked) => isInTurn(finding) && wanted.has(placeKey(finding.origin));
    return applyWhatHolds(
      start,
      paths.flatMap((path) => changesIn(start, path, isOpen)),
    );
  };
  let draft = original;
  for (;;) {
    const start = draft;
    draft = advance(draft, (finding) => !isCosmetic(finding));
    draft = advance(draft, isCosmetic);
    if (draft === start) return draft;
  }
}

/** Tries to fix `findings`, which are among those `reported` for the project. Nothing is written. */
export function planFixes(project: Project, findings: readonly Finding[], reported: readonly Finding[]): FixPlan {
  const fixable = findings.filter(hasSafeFix);
  const original = new Draft(project);
  original.takeOver(reported);
  const draft = search(original, fixable);
  const files = [...draft.editedFiles].map(([path, bytes]) => ({
    path,
    before: project.workspace.readText(path) ?? "",
    after: draft.workspace.readText(path) ?? "",
    bytes,
  }));
  const left = new Set(files.flatMap(({ path }) => draft.findingsIn(path)).map(({ origin }) => placeKey(origin)));
  const resolved = new Set(
    findings.filter((finding) => draft.editedFiles.has(finding.path) && !left.has(placeKey(finding))),
  );
  return {
    files: files.sort((a, b) => (a.path < b.path ? -1 : 1)),
    resolved: [...resolved],
    refused: fixable.filter((finding) => !resolved.has(finding)),
  };
}
