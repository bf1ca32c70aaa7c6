import {
  type Finding,
  InputError,
  isAbsolutePath,
  isInside,
  joinPath,
  parentPath,
  resolvePath,
} from "../../checker/index.ts";
import type { Comparison } from "../baseline/comparison.ts";
import { Sources } from "../baseline/identity.ts";
import { coverageOf, type Observation } from "../baseline/observation.ts";
import { readNamedFile } from "../project/files.ts";
import type { RunOptions } from "../project/options.ts";
import type { Project } from "../project/project.ts";
import { Repository } from "../project/repository.ts";
import { regionOf } from "./columns.ts";
import { parseReport } from "./formats.ts";
import { readMessage } from "./messages.ts";
import { type ForeignReport, UnusableReport } from "./report.ts";

function readReport(name: string, cwd: string): ForeignReport {
  try {
    return parseReport(readNamedFile(resolvePath(cwd, name), "results file"));
  } catch (error) {
    throw error instanceof UnusableReport ? new InputError(`The results in ${name} ${error.message}.`) : error;
  }
}

/**
 * The checker may have run in another folder: a second checkout for the base, or a container. A path that is not the
 * project's own stands for its longest tail that is.
 */
function locate(written: string, cwd: string, project: Project, sources: Sources): string {
  const path = resolvePath(cwd, written);
  const root = project.repository?.root ?? cwd;
  const parts = path.split("/");
  const tails = parts.slice(1).map((_, index) => parts.slice(index + 1).join("/"));
  const candidates = [path, ...tails.flatMap((tail) => [joinPath(cwd, tail), joinPath(root, tail)])].filter(
    (candidate) => isInside(root, candidate) && sources.readText(candidate) !== null,
  );
  const isOwn = (candidate: string) => Repository.find(parentPath(candidate))?.root === project.repository?.root;
  const isPlainlyGone = !candidates.includes(path) && isInside(root, path) && !isAbsolutePath(written);
  return isPlainlyGone ? path : (candidates.find(isOwn) ?? candidates[0] ?? path);
}

function compareFindings(a: Finding, b: Finding): number {
  const order = (x: string, y: string) => Number(x > y) - Number(x < y);
  return (
    order(a.path, b.path) ||
    a.line - b.line ||
    a.column - b.column ||
    order(a.rule, b.rule) ||
    order(a.message, b.message)
  );
}

function findingsOf(report: ForeignReport, cwd: string, project: Project, sources: Sources): Finding[] {
  const paths = new Map<string, string>();
  const findings = report.findings.map((finding): Finding => {
    const path = paths.get(finding.path) ?? locate(finding.path, cwd, project, sources);
    paths.set(finding.path, path);
    const { severity, rule, message } = finding;
    const region = regionOf(finding, report.checker, sources.linesOf(path));
    return {
      path,
      ...region,
      severity,
      rule,
      message,
      ...readMessage(message),
      related: [],
      suggestion: null,
      fix: null,
    };
  });
  return findings.sort(compareFindings);
}

/** Takes the findings from another checker's output instead of running ours. */
export function readResults(
  project: Project,
  options: RunOptions & { readonly results: string },
  sources: Sources,
  comparison: Comparison | null,
): Observation {
  const head = readReport(options.results, options.cwd);
  const base = options.baseResults ? readReport(options.baseResults, options.cwd) : null;
  if (base && base.checker !== head.checker) {
    throw new InputError(
      `The results are ${head.checker}'s but the base's are ${base.checker}'s; use one checker for both.`,
    );
  }
  options.log(`Reading ${head.checker}'s results from ${options.results}`);
  const covers = coverageOf(options);
  const read = (report: ForeignReport, side: Sources) =>
    findingsOf(report, options.cwd, project, side).filter((finding) => covers(finding.path));
  const findings = read(head, sources);
  // Without the base's commit its code is unknown, so only paths, lines and messages can be compared.
  const unknown = new Sources(() => null);
  const versions = comparison ?? { base: unknown, head: unknown, changed: new Set<string>(), renames: new Map() };
  const files =
    head.filesChecked ?? Math.max(project.workspace.files().length, new Set(findings.map(({ path }) => path)).size);
  return {
    checker: head.checker,
    findings,
    base: base && { findings: read(base, comparison?.base ?? sources), versions },
    sources,
    filesChecked: files,
    filesTotal: files,
    advice:
      comparison && !base
        ? ["No results of the base were given, so findings are compared with the baseline file alone."]
        : [],
    covers,
    isUnaffected: () => false,
    causeOf: () => null,
  };
}
