/**
 * Finds the safe fixes that hold: with them, a re-check shows their findings gone and none new, in any file. A check
 * costs far more than an edit, so all files try their fixes together, and a file that fails tries half as many.
 */

import type { Finding } from "../../checker/index.ts";
import { placeKey } from "../baseline/pairing.ts";
import type { Project } from "../project/project.ts";
import type { Tracked } from "./draft.ts";
import { Draft } from "./draft.ts";
import { applyFixes } from "./edits.ts";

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

/** Some of one file's fixes, applied. */
interface Attempt {
  readonly path: string;
  readonly fixes: readonly Tracked[];
  readonly bytes: Uint8Array;
}

export function hasSafeFix({ fix }: Finding): boolean {
  return fix?.isSafe ?? false;
}

function editKey({ fix }: Finding): string {
  return JSON.stringify(fix);
}

/** Every use of a missing name has the same edit, which is tried once for all. */
function distinctEdits(findings: readonly Finding[]): Set<string> {
  return new Set(findings.map(editKey));
}

class Search {
  private draft: Draft;
  private readonly refused = new Set<string>();
  /** How many fixes a file tries next, after a failure. */
  private readonly limits = new Map<string, number>();
  private readonly wanted: ReadonlySet<string>;
  private readonly paths: readonly string[];

  constructor(project: Project, findings: readonly Finding[]) {
    this.draft = new Draft(project);
    this.wanted = new Set(findings.map(placeKey));
    this.paths = [...new Set(findings.map(({ path }) => path))];
  }

  run(): Draft {
    for (;;) {
      const start = this.draft;
      for (let attempts = this.nextAttempts(); attempts.length > 0; attempts = this.nextAttempts())
        this.settle(attempts);
      // One fix can make another hold, and a second run must find nothing to do.
      if (this.draft === start || this.refused.size === 0) return this.draft;
      this.refused.clear();
    }
  }

  private nextAttempts(): Attempt[] {
    return this.paths.flatMap((path) => this.attemptIn(path) ?? []);
  }

  private attemptIn(path: string): Attempt | null {
    const isOpen = ({ origin }: Tracked) => this.wanted.has(placeKey(origin)) && !this.refused.has(placeKey(origin));
    const open = this.draft.findingsIn(path).filter(hasSafeFix).filter(isOpen);
    const chosen = new Set([...distinctEdits(open)].slice(0, this.limits.get(path)));
    const next = open.filter((finding) => chosen.has(editKey(finding)));
    const { text, applied } = applyFixes(this.draft.workspace.readText(path) ?? "", next);
    if (applied.length === 0) return null;
    const bytes = this.draft.encode(path, text);
    if (bytes) return { path, fixes: applied, bytes };
    this.retreat(path, applied);
    return this.attemptIn(path);
  }

  private retreat(path: string, fixes: readonly Tracked[]): void {
    const { size } = distinctEdits(fixes);
    for (const { origin } of size === 1 ? fixes : []) this.refused.add(placeKey(origin));
    this.limits.set(path, Math.ceil(size / 2));
  }

  private settle(attempts: readonly Attempt[]): void {
    if (attempts.length === 0) return;
    const { draft, faults } = this.tryOut(attempts);
    const blamed = attempts.filter(({ path }) => attempts.length === 1 || faults.has(path));
    if (faults.size === 0) {
      this.draft = draft;
      for (const { path, fixes } of attempts) this.limits.set(path, distinctEdits(fixes).size * 2);
    } else if (blamed.length > 0) {
      for (const { path, fixes } of blamed) this.retreat(path, fixes);
      this.settle(attempts.filter((attempt) => !blamed.includes(attempt)));
    } else {
      const half = Math.ceil(attempts.length / 2);
      this.settle(attempts.slice(0, half));
      this.settle(attempts.slice(half));
    }
  }

  private tryOut(attempts: readonly Attempt[]): { draft: Draft; faults: Map<string, Finding[]> } {
    // An earlier attempt may have had a file checked again, so its findings are known by their origins.
    const origins = new Set(attempts.flatMap(({ fixes }) => fixes.map(({ origin }) => origin)));
    const current = attempts.flatMap(({ path }) => this.draft.findingsIn(path));
    const meantToGo = new Set(current.filter(({ origin }) => origins.has(origin)));
    let draft = this.draft.with(new Map(attempts.map(({ path, bytes }) => [path, bytes])));
    for (;;) {
      const faults = draft.faultsSince(this.draft, meantToGo);
      const tidied = new Map(attempts.flatMap(({ path }) => withoutOrphans(draft, path, faults.get(path) ?? [])));
      if (tidied.size === 0) return { draft, faults };
      draft = draft.with(tidied);
    }
  }
}

/** Removing the last cast leaves its import unused, which then goes too. */
function withoutOrphans(draft: Draft, path: string, faults: readonly Finding[]): [string, Uint8Array][] {
  if (faults.length === 0 || !faults.every(({ rule, fix }) => rule === "unused-import" && fix)) return [];
  const bytes = draft.encode(path, applyFixes(draft.workspace.readText(path) ?? "", faults).text);
  return bytes ? [[path, bytes]] : [];
}

/** Nothing is written. */
export function planFixes(project: Project, findings: readonly Finding[]): FixPlan {
  const fixable = findings.filter(hasSafeFix);
  const draft = new Search(project, fixable).run();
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
