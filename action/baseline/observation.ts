import { type Finding, isInside, resolvePath } from "../../checker/index.ts";
import type { Cause } from "../../reporters/verdict.ts";
import type { RunOptions } from "../project/options.ts";
import type { Sources } from "./identity.ts";
import type { Versions } from "./versions.ts";

/** The findings of one checker, ours or another, before anything is judged new or known. */
export interface Observation {
  readonly checker: string;
  /** At the head, sorted. */
  readonly findings: readonly Finding[];
  readonly base: { readonly findings: readonly Finding[]; readonly versions: Versions } | null;
  readonly sources: Sources;
  readonly filesChecked: number;
  readonly filesTotal: number;
  readonly advice: readonly string[];
  /** Whether a finding at this path would have been seen, so that its absence means it is fixed. */
  covers(path: string): boolean;
  /** Whether the change cannot have altered this file's findings, which were therefore not compared. */
  isUnaffected(path: string): boolean;
  causeOf(finding: Finding): Cause | null;
}

/** Whether a path lies under those that the user named. */
export function coverageOf(options: RunOptions): (path: string) => boolean {
  const roots = options.paths.map((path) => resolvePath(options.cwd, path));
  return (path) => roots.length === 0 || roots.some((root) => isInside(root, path));
}
