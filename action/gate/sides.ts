/** Checking the two sides of a change, with no more work than the verdict needs. */

import type { Finding, Workspace } from "../../checker/index.ts";
import { remember } from "../../checker/index.ts";
import type { Comparison } from "../baseline/comparison.ts";
import { FindingsCache } from "../cache/findings-cache.ts";
import type { RunOptions } from "../project/options.ts";
import type { Project } from "../project/project.ts";
import type { FileTask } from "../threads/shares.ts";
import type { Team } from "../threads/team.ts";

/**
 * Code that is untouched and clean at the head matters at the base only for the count of fixed findings. That count is
 * not worth doubling the time of a change that affects more files than this.
 */
const NARROW_CHANGE = 25;

/** In a project of more files than this, a narrow change is checked sooner than the cache is verified. */
const SMALL_PROJECT = 100;

export interface HeadFiles {
  readonly all: readonly string[];
  readonly checked: readonly string[];
}

export async function checkHead(
  team: Team,
  project: Project,
  options: RunOptions,
  { all, checked }: HeadFiles,
): Promise<Finding[]> {
  const isWorthIt = checked.length > NARROW_CHANGE || all.length <= SMALL_PROJECT;
  // Checking both sides whole is how the analysis that the cache relies on is verified.
  const cache = isWorthIt && options.coverage !== "both" ? FindingsCache.open(project, options, all) : null;
  const results = await team.checkHead(checked.flatMap((path) => (cache?.findingsOf(path) ? [] : { path })));
  cache?.save(
    new Map(results.flatMap(({ path, findings, hasWarned }) => (hasWarned ? [] : [[path, findings]]))),
    team.reads,
  );
  const found = new Map(results.map(({ path, findings }) => [path, findings]));
  return checked.flatMap((path) => found.get(path) ?? cache?.findingsOf(path) ?? []);
}

/** What must be checked at the base to tell which findings are new, and to count the fixed ones. */
export function tasksAtBase(
  comparison: Comparison,
  affected: readonly string[],
  findings: readonly Finding[],
  options: RunOptions,
  workspace: Workspace,
): FileTask[] {
  const lines = new Map<string, number[]>();
  for (const { path, line, endLine } of findings) remember(lines, path, () => []).push(line, endLine);
  const takesAll = options.coverage === "both" || affected.length <= NARROW_CHANGE;
  // Code may have come from outside the paths that are checked, with its findings.
  const mayHaveMoved = [...comparison.changed].some((path) => lines.has(path));
  const isChecked = (path: string) =>
    workspace.includes(path, options.paths) || (mayHaveMoved && workspace.includes(path));
  const changed = [...comparison.changed].filter(
    (path) => isChecked(comparison.renames.get(path) ?? path) || isChecked(path),
  );
  const paths = [...new Set([...changed, ...affected.filter((path) => takesAll || lines.has(path))])].sort();
  return paths.map((path) =>
    takesAll || comparison.changed.has(path) ? { path } : { path, onlyNear: lines.get(path) },
  );
}
