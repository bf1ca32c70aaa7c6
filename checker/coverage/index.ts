/** How much of a project is typed. */

import type { SourceModule } from "../binding/scopes.ts";
import { InputError } from "../files/file-system.ts";
import { remember } from "../files/remember.ts";
import type { Workspace } from "../workspace/workspace.ts";
import type { ExpressionCoverage } from "./expressions.ts";
import { measureExpressions } from "./expressions.ts";
import { PublicInterface } from "./interface.ts";
import type { SymbolCoverage } from "./symbols.ts";
import { allSymbols } from "./symbols.ts";

export interface FileCoverage {
  readonly path: string;
  readonly symbols: readonly SymbolCoverage[];
  readonly lines: ExpressionCoverage["lines"];
}

export interface CoverageOptions {
  /** Count a library's interface alone, by the typing specification's rules. */
  readonly isPublic: boolean;
  /** An earlier result for a file whose own types cannot have changed. */
  readonly reuse?: (path: string) => FileCoverage | undefined;
  readonly onProgress?: (done: number, total: number) => void;
}

function linesOf(workspace: Workspace, path: string): FileCoverage["lines"] {
  const { lines, isFinished } = measureExpressions(workspace.programOf(path), workspace.resolverFor(path).locate(path));
  if (isFinished) return lines;
  throw new InputError(`The check of ${path} did not finish, so its coverage is not known; exclude that file for now.`);
}

function moduleAt(workspace: Workspace, path: string): SourceModule {
  const program = workspace.programOf(path);
  program.enter();
  return program.load(program.resolver.locate(path));
}

/** A package comes before its modules, so that a private module's definition goes by the name that users import. */
function interfaceOf(workspace: Workspace, files: readonly string[]): Map<string, SymbolCoverage[]> {
  const byPath = new Map<string, SymbolCoverage[]>();
  const library = new PublicInterface();
  const nameOf = (path: string) => workspace.resolverFor(path).locate(path).name;
  for (const path of files.toSorted((a, b) => (nameOf(a) < nameOf(b) ? -1 : 1))) {
    for (const symbol of library.symbolsOf(moduleAt(workspace, path)))
      remember(byPath, symbol.path, () => []).push(symbol);
  }
  return byPath;
}

export function measureCoverage(
  workspace: Workspace,
  files: readonly string[],
  options: CoverageOptions,
): FileCoverage[] {
  const measured = files.map((path, index): FileCoverage => {
    options.onProgress?.(index, files.length);
    const earlier = options.reuse?.(path);
    if (earlier) return earlier;
    const lines = linesOf(workspace, path);
    // Where a module has a stub, that alone declares its symbols.
    const isDeclaredHere = !options.isPublic && workspace.readText(`${path}i`) === null;
    return { path, lines, symbols: isDeclaredHere ? allSymbols(moduleAt(workspace, path).scope) : [] };
  });
  if (!options.isPublic) return measured;
  const symbols = interfaceOf(
    workspace,
    files.filter((path) => workspace.readText(`${path}i`) === null),
  );
  const byPath = new Map(measured.map((file) => [file.path, file.lines]));
  return [...new Set([...files, ...symbols.keys()])]
    .sort()
    .map((path) => ({ path, lines: byPath.get(path) ?? new Map(), symbols: symbols.get(path) ?? [] }));
}
