/** One run of `coverage`: the head, and with a base, what the change did. */

import type { FileCoverage, ModuleLocation, Workspace } from "../../checker/index.ts";
import { analyzeImpact, baseName, isInside, joinPath, measureCoverage, parentPath } from "../../checker/index.ts";
import type { CoverageReport } from "../../reporters/coverage-report.ts";
import { figuresOf, rankCauses } from "../../reporters/coverage-report.ts";
import type { Comparison } from "../baseline/comparison.ts";
import { compareWithBase, sourcesOf } from "../baseline/comparison.ts";
import type { RunOptions } from "../project/options.ts";
import type { Project } from "../project/project.ts";
import { noPythonFiles, openProject } from "../project/project.ts";
import { matchSymbols } from "./match-symbols.ts";

/** The top-level package or module that a file belongs to. */
function packageAround(workspace: Workspace, path: string): ModuleLocation | null {
  const resolver = workspace.resolverFor(path);
  const location = resolver.locate(path);
  return resolver.resolve(location.name.split(".")[0], 0, location);
}

/** A library says that it is typed with `py.typed`. Without one, the named files or else the packages are measured. */
function libraryFiles(
  { workspace, fileSystem }: Project,
  options: RunOptions,
): (side: Workspace, path: string) => boolean {
  const isMarked = (path: string): boolean => {
    const folder = parentPath(path);
    if (folder === path || !isInside(workspace.root, folder)) return false;
    return (
      baseName(folder).endsWith("-stubs") ||
      fileSystem.readFile(joinPath(folder, "py.typed")) !== null ||
      isMarked(folder)
    );
  };
  if (workspace.files(options.paths).some(isMarked)) return (_, path) => /\.pyi?$/.test(path) && isMarked(path);
  options.log('warning: No "py.typed" file was found, and without one other checkers ignore the types of a package.');
  return (side, path) => {
    const around = packageAround(side, path);
    const isLibrary = around?.isPackage && around.hasSource && !/^tests?$/.test(around.name);
    return /\.pyi?$/.test(path) && (options.paths.length > 0 || Boolean(isLibrary));
  };
}

function measureBase(
  comparison: Comparison,
  files: readonly string[],
  head: readonly FileCoverage[],
  project: Project,
  isPublic: boolean,
): FileCoverage[] {
  const { baseWorkspace, changed, globalChange } = comparison;
  const paths = head.map(({ path }) => path);
  const affected = new Set(
    globalChange ? paths : analyzeImpact(project.workspace, baseWorkspace, [...changed], paths).affected,
  );
  const unaffected = new Map(
    head.filter(({ path }) => !affected.has(path) && !changed.has(`${path}i`)).map((file) => [file.path, file]),
  );
  return measureCoverage(baseWorkspace, files, { isPublic, reuse: (path) => unaffected.get(path) });
}

export async function runCoverage(
  options: RunOptions,
  baseCommit: string | null,
  { isPublic }: { isPublic: boolean },
): Promise<CoverageReport> {
  const project = openProject(options);
  const { workspace } = project;
  options.log(workspace.description);
  const sources = sourcesOf(workspace, { ...options, results: undefined });
  const comparison = baseCommit
    ? await compareWithBase(project, baseCommit, sources, { ...options, results: undefined })
    : null;
  const isCounted = isPublic ? libraryFiles(project, options) : () => true;
  // A notebook's lines are not those of its file, and nothing imports its symbols.
  const filesOf = (side: Workspace) =>
    side.files(options.paths).filter((path) => !side.notebookAt(path) && isCounted(side, path));
  const paths = filesOf(workspace);
  if (paths.length === 0) throw noPythonFiles(project, options);

  const files = measureCoverage(workspace, paths, { isPublic, onProgress: options.onProgress });
  const before = comparison && measureBase(comparison, filesOf(comparison.baseWorkspace), files, project, isPublic);
  for (const warning of [...workspace.warnings, ...(comparison?.warnings ?? [])]) options.log(`warning: ${warning}`);

  const symbols = files.flatMap((file) => file.symbols.toSorted((a, b) => a.line - b.line));
  const twins =
    comparison &&
    before &&
    matchSymbols(
      before.flatMap((file) => file.symbols),
      symbols,
      comparison,
    );
  return {
    isPublic,
    files,
    summary: figuresOf(files),
    base: before && figuresOf(before),
    incomplete: symbols.flatMap((symbol) =>
      symbol.chain ? { ...symbol, chain: symbol.chain, status: twins?.get(symbol)?.chain ? "known" : "new" } : [],
    ),
    causes: rankCauses(files),
    linesOf: (path) => sources.linesOf(path) ?? [],
  };
}
