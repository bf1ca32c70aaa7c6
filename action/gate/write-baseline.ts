import { existsSync } from "node:fs";
import { InputError, relativePath } from "../../checker/index.ts";
import { baselinePath, entryOf, formatBaseline, readBaseline } from "../baseline/baseline-file.ts";
import { matchBaseline } from "../baseline/match-baseline.ts";
import { writeAtomically } from "../project/files.ts";
import type { RunOptions } from "../project/options.ts";
import { openProject } from "../project/project.ts";
import { observe } from "./gate.ts";

/** Lists today's findings, or with `prune` only removes the fixed ones. Entries for other paths are kept. */
export async function writeBaseline(
  options: RunOptions,
  prune: boolean,
): Promise<{ path: string; listed: number; removed: number }> {
  const project = openProject(options);
  const path = baselinePath(project, options);
  if (prune && !existsSync(path)) {
    throw new InputError(`There is no baseline file ${path} to prune; write one with "narrowgate baseline".`);
  }
  const needsEarlier = prune || (options.paths.length > 0 && existsSync(path));
  const earlier = (needsEarlier && readBaseline(project, options)?.entries) || [];
  const { findings, sources, covers } = await observe(project, options, null);
  const crash = findings.find((finding) => finding.rule === "internal-error");
  if (crash) {
    const file = relativePath(options.cwd, crash.path);
    throw new InputError(`The check of ${file} did not finish, so no baseline was written; exclude that file for now.`);
  }
  const current = findings.filter((finding) => finding.rule !== "reveal-type");
  const inScope = earlier.filter((entry) => covers(entry.path));
  const entries = [
    ...earlier.filter((entry) => !covers(entry.path)),
    ...(prune
      ? matchBaseline(inScope, [current], sources, () => true).listed.values()
      : current.map((finding) => entryOf(sources.identify(finding)))),
  ];
  writeAtomically(path, formatBaseline(entries, project.workspace.root));
  return { path, listed: entries.length, removed: prune ? earlier.length - entries.length : 0 };
}
