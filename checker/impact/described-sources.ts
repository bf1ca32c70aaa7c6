import { remember } from "../files/remember.ts";
import type { ModuleResolver } from "../modules/location.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { ImportGraph, withImporters } from "./import-graph.ts";

/** A stub is compared with its source, which it does not import, and in more detail than an interface has. */
export function stubsOfChangedSources(
  head: Workspace,
  base: Workspace,
  changed: readonly string[],
  files: readonly string[],
): string[] {
  const sourceIn = (side: Workspace, path: string) => {
    const resolver = side.resolverFor(path);
    return resolver.sourceBehind(resolver.locate(path))?.path;
  };
  const stubs = files.filter((path) => path.endsWith(".pyi") && head.isRuleOn(path, "stub-mismatch"));
  const sources = new Map(stubs.map((path) => [path, sourceIn(head, path)]));
  // Which module an import means can change when a file comes or goes.
  const changesLayout = changed.some((path) => head.readText(path) === null || base.readText(path) === null);
  if (changesLayout) return stubs.filter((path) => sources.get(path) ?? sourceIn(base, path));

  const reached = new Map<ModuleResolver, ReadonlySet<string>>();
  const reachedIn = (resolver: ModuleResolver) => {
    const graph = new ImportGraph(
      resolver,
      [...sources].flatMap(([stub, source]) => (source ? [stub, source] : [])),
    );
    const importers = withImporters(changed.flatMap((path) => graph.nodes.get(path) ?? []));
    return new Set([...importers].map(({ location }) => location.path));
  };
  return stubs.filter((path) => {
    const source = sources.get(path);
    if (!source || changed.length === 0) return false;
    const resolver = head.resolverFor(path);
    const importers = remember(reached, resolver, () => reachedIn(resolver));
    return importers.has(source) || importers.has(path);
  });
}
