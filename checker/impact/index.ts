/**
 * Which files a change can affect. The analysis errs towards too many files: a file that it
 * leaves out has the same findings at the head as at the base.
 */

import { baseName } from "../files/paths.ts";
import type { ModuleResolver } from "../modules/location.ts";
import { LineIndex } from "../syntax/text/lines.ts";
import { type Statement, Syntax } from "../syntax/tree/tree.ts";
import { wiring } from "../workspace/wiring.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { stubsOfChangedSources } from "./described-sources.ts";
import { type Difference, differencesBetween, type Origin, type Version } from "./differences.ts";
import { hiddenImportsIn, redirectedImporters } from "./hidden-imports.ts";
import { ImportGraph, type ModuleNode } from "./import-graph.ts";
import { layoutDifferences } from "./layout.ts";
import { Names } from "./names.ts";
import { Spread, unchangedUnless } from "./spread.ts";
import { type LazyModule, structuralNamesIn } from "./structural-names.ts";
import { TypeComparison } from "./type-comparison.ts";
import { NO_BODY, statementsIn } from "./walks.ts";

export interface ChangedPlace {
  readonly path: string;
  readonly line: number;
  readonly column: number;
  /** The place exists only at the base. */
  readonly isAtBase: boolean;
  /** Such as `"Cart.total" was changed`. */
  readonly description: string;
}

export interface Impact {
  /** The files to check, in the order given. */
  readonly affected: readonly string[];
  /** No name was added, removed or redirected, so what is suggested for a finding elsewhere stays as well. */
  readonly keepsNames: boolean;
  /** The change behind a finding in `path`. `excerpts` are pieces of code around the finding, the narrowest first. */
  causeOf(path: string, excerpts: readonly string[]): ChangedPlace | null;
}

/** Their names are seen everywhere without an import. */
const IMPLICIT_MODULES = /^(?:__builtins__|builtins|typing|typing_extensions|types)\.pyi$/;

function versionIn(workspace: Workspace, path: string): Version | null {
  const module = workspace.parse(path);
  const location = () => workspace.resolverFor(path).locate(path);
  return module && { module, names: Names.ofModule(() => workspace.programOf(path), location) };
}

/** The interfaces that differ, and the modules that exist on one side only. */
function compareFiles(head: Workspace, base: Workspace, paths: readonly string[]) {
  const interfaces = new Map<string, Difference[]>();
  const layout: Origin[] = [];
  for (const path of paths) {
    const isAtBase = head.readText(path) === null;
    if (isAtBase || base.readText(path) === null) {
      layout.push({ path, offset: 0, isAtBase, description: `this module was ${isAtBase ? "removed" : "added"}` });
      continue;
    }
    const [before, after] = [versionIn(base, path), versionIn(head, path)];
    const differences = before && after ? differencesBetween(path, before, after) : [];
    if (differences.length) interfaces.set(path, differences);
  }
  return { interfaces, layout };
}

function isImport({ kind }: Statement): boolean {
  return kind === Syntax.Import || kind === Syntax.ImportFrom;
}

/** The text of the statements that may import something when a module is loaded. Null if there is no such file. */
function loadTimeImports(workspace: Workspace, path: string): string | null {
  const parsed = workspace.parse(path);
  if (parsed === null) return null;
  return parsed.statements
    .filter((statement) => statementsIn([statement], NO_BODY).some(isImport))
    .map(({ start, end }) => parsed.text.slice(start, end))
    .join("\n");
}

function groupByResolver(workspace: Workspace, files: readonly string[]): Map<ModuleResolver, string[]> {
  const groups = new Map<ModuleResolver, string[]>();
  for (const path of files) {
    const resolver = workspace.resolverFor(path);
    const group = groups.get(resolver);
    if (group) group.push(path);
    else groups.set(resolver, [path]);
  }
  return groups;
}

/** `changed` lists the Python files that were edited, added or deleted; a renamed file is listed under both names. */
export function analyzeImpact(
  head: Workspace,
  base: Workspace,
  changed: readonly string[],
  files: readonly string[],
): Impact {
  const { interfaces, layout } = compareFiles(head, base, changed);
  const origins = [...layout, ...[...interfaces.values()].map((differences) => differences[0].origin)];
  const affectsEverything = origins.find((origin) => IMPLICIT_MODULES.test(baseName(origin.path)));
  const affected = new Set(affectsEverything ? files : changed);
  // A cycle can close anywhere, however few names the import that closes it binds.
  if (changed.some((path) => loadTimeImports(head, path) !== loadTimeImports(base, path))) {
    for (const path of files) if (head.isRuleOn(path, "import-cycle")) affected.add(path);
  }
  const explanations = new Map<string, (excerpts: readonly string[]) => Origin | undefined>();
  for (const path of stubsOfChangedSources(head, base, changed, files)) {
    affected.add(path);
    const resolver = head.resolverFor(path);
    const source = resolver.sourceBehind(resolver.locate(path))?.path ?? "";
    const edit = { path: source, offset: 0, isAtBase: false, description: "the source was changed" };
    if (changed.includes(source)) explanations.set(path, () => interfaces.get(source)?.[0].origin ?? edit);
  }

  for (const [resolver, group] of origins.length ? groupByResolver(head, files) : []) {
    const program = head.programOf(group[0]);
    const types = new TypeComparison(program, base.programOf(group[0]));
    const isWithoutEffect = ({ declaration, origin, isInferred }: Difference) =>
      isInferred &&
      head.resolverFor(origin.path) === resolver &&
      unchangedUnless(types, resolver.locate(origin.path), declaration) !== null;
    // This spares most edits of a body the import graph.
    if (layout.length === 0 && [...interfaces.values()].flat().every(isWithoutEffect)) continue;
    const graph = new ImportGraph(resolver, group, hiddenImportsIn(program));
    const changes = new Map<ModuleNode, Difference[]>();
    for (const [path, differences] of interfaces) {
      const node = graph.nodes.get(path);
      if (node) changes.set(node, differences);
    }
    for (const [node, difference] of layout.length
      ? layoutDifferences(graph, base.resolverFor(group[0]), layout)
      : []) {
      changes.set(node, [...(changes.get(node) ?? []), difference]);
    }
    let structuralNames: ReadonlySet<string> | undefined;
    const parse = ({ location, text }: ModuleNode) => program.parse(location.path, text);
    const spread = new Spread(graph, changes, {
      types,
      parse,
      namesOf: ({ location }) =>
        Names.ofModule(
          () => program,
          () => location,
        ),
      isStructural(name) {
        if (wiring.features.reach.some(({ unnamedMembers }) => unnamedMembers?.includes(name))) return true;
        structuralNames ??= structuralNamesIn([
          ...[...graph.nodes.values()].map((node) => ({ text: node.text, parse: () => parse(node) })),
          ...changed.flatMap((path): LazyModule[] => {
            const module = base.parse(path);
            return module ? [{ text: module.text, parse: () => module }] : [];
          }),
        ]);
        return structuralNames.has(name);
      },
    });
    for (const node of layout.length ? redirectedImporters(graph, base.programOf(group[0])) : [])
      spread.affectBehind(node, layout[0]);
    for (const path of group) {
      const node = graph.nodes.get(path);
      if (!node || !spread.affected.has(node)) continue;
      affected.add(path);
      explanations.set(
        path,
        (excerpts) => excerpts.map((code) => spread.originOf(node, code)).find(Boolean) ?? spread.affected.get(node),
      );
    }
  }

  return {
    affected: files.filter((path) => affected.has(path)),
    keepsNames: layout.length === 0 && [...interfaces.values()].flat().every(({ keepsName }) => keepsName),
    causeOf(path, excerpts) {
      const origin = explanations.get(path)?.(excerpts) ?? affectsEverything;
      if (!origin) return null;
      const text = (origin.isAtBase ? base : head).readText(origin.path) ?? "";
      const { line, column } = new LineIndex(text).position(origin.offset);
      return { path: origin.path, line, column, isAtBase: origin.isAtBase, description: origin.description };
    },
  };
}
