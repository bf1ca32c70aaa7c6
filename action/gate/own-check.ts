import { analyzeImpact, type Finding, type Impact } from "../../checker/index.ts";
import { type Cause, OWN_CHECKER } from "../../reporters/verdict.ts";
import type { Comparison } from "../baseline/comparison.ts";
import type { Sources } from "../baseline/identity.ts";
import { coverageOf, type Observation } from "../baseline/observation.ts";
import type { RunOptions } from "../project/options.ts";
import { noPythonFiles, type Project } from "../project/project.ts";
import { Team } from "../threads/team.ts";
import { blameDeletedModule, findSilencedImports } from "./deleted-modules.ts";
import { stubsAdvice } from "./install-advice.ts";
import { checkHead, tasksAtBase } from "./sides.ts";

function causeOf(finding: Finding, comparison: Comparison, impact: () => Impact): Cause | null {
  const { changed, globalChange, head } = comparison;
  if (changed.has(finding.path)) return null;
  const place = impact().causeOf(finding.path, head.mapOf(finding.path).excerpts(finding));
  if (place) return { ...place, message: `caused here, where ${place.description}` };
  if (!globalChange) return null;
  const isAtBase = head.readText(globalChange) === null;
  return { path: globalChange, line: 1, column: 1, isAtBase, message: "caused here, where this file was changed" };
}

/** The sort is stable, so findings at one place keep their order. */
function byPlace(a: Finding, b: Finding): number {
  return Number(a.path > b.path) - Number(a.path < b.path) || a.line - b.line || a.column - b.column;
}

/** Runs our own checker: on everything, or on what a change can affect and on the same files at its base. */
export async function runOwnCheck(
  project: Project,
  options: RunOptions,
  sources: Sources,
  comparison: Comparison | null,
): Promise<Observation> {
  const { workspace } = project;
  options.log(workspace.description);
  const paths = options.paths.length ? options.paths : undefined;
  const files = workspace.files(paths);
  if (files.length === 0 && !comparison?.changed.size) throw noPythonFiles(project, options);

  let analysis: Impact | undefined;
  const impact = ({ baseWorkspace, changed }: Comparison) => {
    analysis ??= analyzeImpact(workspace, baseWorkspace, [...changed], files);
    return analysis;
  };
  const isSelective = comparison && !comparison.globalChange && options.coverage !== "both";
  const affected = isSelective ? impact(comparison).affected : files;
  const checked = options.coverage === "head" ? files : affected;
  const team = new Team(project, options);
  let findings: Finding[];
  let base: Observation["base"] = null;
  try {
    findings = await checkHead(team, project, options, { all: files, checked });
    if (comparison) {
      if (!workspace.isEnvironmentChosen) findings = findings.map((finding) => blameDeletedModule(finding, comparison));
      const silenced = findSilencedImports(workspace, comparison, affected, findings);
      if (silenced.length > 0) findings = [...findings, ...silenced].sort(byPlace);
      const tasks = tasksAtBase(comparison, affected, findings, options, workspace);
      const atBase = (await team.checkBase(tasks, comparison)).flatMap((result) => result.findings);
      // A crash at the base excuses nothing.
      base = { findings: atBase.filter((finding) => finding.rule !== "internal-error"), versions: comparison };
    }
  } finally {
    team.dismiss();
  }
  for (const warning of new Set([...workspace.warnings, ...(comparison?.baseWorkspace.warnings ?? [])])) {
    options.log(`warning: ${warning}`);
  }

  const aboutStubs = stubsAdvice(checked, workspace);
  if (aboutStubs !== null) options.log(`note: ${aboutStubs}`);
  const affectedFiles = new Set(affected);
  return {
    checker: OWN_CHECKER,
    findings,
    base,
    sources,
    filesChecked: checked.length,
    filesTotal: files.length,
    advice: [],
    covers: coverageOf(options),
    isUnaffected: (path) => !affectedFiles.has(path),
    causeOf: (finding) => comparison && causeOf(finding, comparison, () => impact(comparison)),
  };
}
