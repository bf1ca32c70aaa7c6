/** One run: inputs, changes, check, comparison. The command line and the action both report what this returns. */
import { type Finding, InputError, isInside } from "../../checker/index.ts";
import { OWN_CHECKER, staleAdvice, type Verdict } from "../../reporters/verdict.ts";
import { type BaselineEntry, readBaseline } from "../baseline/baseline-file.ts";
import { type Comparison, compareWithBase, sourcesOf } from "../baseline/comparison.ts";
import type { Identity } from "../baseline/identity.ts";
import { matchBase } from "../baseline/match-base.ts";
import { matchBaseline } from "../baseline/match-baseline.ts";
import type { Observation } from "../baseline/observation.ts";
import { keyOf } from "../baseline/pairing.ts";
import type { RunOptions } from "../project/options.ts";
import { openProject, type Project } from "../project/project.ts";
import { readResults } from "../results/index.ts";
import { installAdvice } from "./install-advice.ts";
import { findLoosenings } from "./loosenings.ts";
import { placeInNotebooks } from "./notebook-places.ts";
import { runOwnCheck } from "./own-check.ts";

export async function observe(
  project: Project,
  options: RunOptions,
  baseCommit: string | null,
): Promise<Observation & { comparison: Comparison | null }> {
  if (options.baseResults && !options.results) {
    throw new InputError("The base's results need the head's to be compared with; give the results too.");
  }
  const sources = sourcesOf(project.workspace, options);
  const comparison = baseCommit ? await compareWithBase(project, baseCommit, sources, options) : null;
  const observation = options.results
    ? readResults(project, { ...options, results: options.results }, sources, comparison)
    : await runOwnCheck(project, options, sources, comparison);
  return { ...observation, comparison };
}

/** The baseline file keeps no positions. */
function asFinding({ path, rule, message, about }: BaselineEntry): Finding {
  const region = { line: 1, column: 1, endLine: 1, endColumn: 1 };
  return {
    ...region,
    path,
    rule,
    kind: rule,
    subjects: about,
    message,
    severity: "error",
    related: [],
    suggestion: null,
    fix: null,
  };
}

function identityText({ scope, rule, code, at, about }: Identity): string {
  return keyOf(scope, rule, code, at, ...about);
}

export async function runGate(
  options: RunOptions,
  baseCommit: string | null,
  project = openProject(options),
): Promise<Verdict> {
  const { repository } = project;
  const baseline = readBaseline(project, options);
  const failsOnStale = baseline !== null && options.staleBaseline === "error" && options.failOn !== "never";
  // An entry is known to be fixed only once its file has been checked.
  const coverage = failsOnStale && options.coverage !== "both" ? "head" : options.coverage;
  const { comparison, ...observation } = await observe(project, { ...options, coverage }, baseCommit);
  const { base, sources, isUnaffected } = observation;
  const excusable = observation.findings.filter((finding) => finding.rule !== "internal-error");

  const compared = excusable.filter((finding) => !isUnaffected(finding.path));
  const match = base && matchBase(base.findings, compared, base.versions);
  const known = new Set([...(match?.known ?? []), ...excusable.filter((finding) => isUnaffected(finding.path))]);
  let gone: Finding[] = [];

  if (baseline) {
    const groups = [[...known], excusable.filter((finding) => !known.has(finding))];
    // With a base, only the change's own files can have given or received code.
    const mayHaveMoved = (path: string) => comparison?.changed.has(path) ?? observation.covers(path);
    const { listed, unused } = matchBaseline(baseline.entries, groups, sources, mayHaveMoved);
    for (const finding of listed.keys()) known.add(finding);
    gone = unused.filter((entry) => observation.covers(entry.path)).map(asFinding);
  }

  const { workspace } = project;
  // Without an environment, a known missing package still hides errors.
  const unexplained = excusable.filter((finding) => !workspace.isEnvironmentChosen || !known.has(finding));
  const isOwn = observation.checker === OWN_CHECKER;
  const isCovered = (path: string) =>
    observation.covers(path) || observation.covers(comparison?.renames.get(path) ?? path);
  const stale = failsOnStale ? gone : [];
  const verdict: Verdict = {
    checker: observation.checker,
    findings: observation.findings.map((finding) => ({
      ...finding,
      status: known.has(finding) ? "known" : "new",
      cause: known.has(finding) ? null : observation.causeOf(finding),
      identify: () => identityText(sources.identify(finding)),
    })),
    fixed: (match?.fixed.filter(({ path }) => !isOwn || isCovered(path)) ?? gone).filter(
      (finding) => finding.rule !== "reveal-type",
    ),
    stale,
    filesChecked: observation.filesChecked,
    filesTotal: observation.filesTotal,
    failOn: options.failOn,
    hasBase: match !== null,
    hasBaseline: baseline !== null,
    loosenings: comparison ? findLoosenings(project, comparison, baseline) : [],
    warnings: comparison?.warnings ?? [],
    advice: [
      ...observation.advice,
      ...staleAdvice({ stale }),
      ...(isOwn ? installAdvice(unexplained, workspace, comparison?.baseWorkspace) : []),
    ],
    linesOf: (path) => (!repository || isInside(repository.root, path) ? sources.linesOf(path) : null),
  };
  return options.results ? verdict : placeInNotebooks(verdict, project.workspace, comparison?.baseWorkspace ?? null);
}
