/** What follows when modules appear or vanish: an import that is written the same can lead somewhere else. */

import { baseName, isInside, joinPath, parentPath } from "../files/paths.ts";
import type { ModuleLocation, ModuleResolver } from "../modules/location.ts";
import type { Difference, Origin } from "./differences.ts";
import { type ImportGraph, type ModuleNode, modulesRunBy } from "./import-graph.ts";
import { boundName, type ScannedImport } from "./imports.ts";
import { EVERYTHING } from "./outline.ts";

function differenceIn(name: string, origin: Origin): Difference {
  const declaration = {
    name,
    owners: [],
    kind: "other",
    offset: 0,
    source: "",
    basis: "",
    detail: "",
    shapesClass: false,
    mayBeField: false,
  } as const;
  return { declaration, origin, isInferred: false, keepsName: false };
}

function destinationsOf(item: ScannedImport, importer: ModuleLocation, resolver: ModuleResolver): string[] {
  return modulesRunBy(item, importer, resolver).map((module) =>
    module ? `${module.path}\0${resolver.lacksRuntimeSource(module)}` : "",
  );
}

/** `layout` has an entry for each file that was added or deleted. */
export function layoutDifferences(
  graph: ImportGraph,
  baseResolver: ModuleResolver,
  layout: readonly Origin[],
): [ModuleNode, Difference][] {
  const differences: [ModuleNode, Difference][] = [];
  for (const origin of layout) {
    const folder = parentPath(origin.path);
    const stem = baseName(origin.path).split(".")[0];
    // A package's own file decides the names of all the modules below it.
    if (stem === "__init__") {
      for (const [path, node] of graph.nodes) {
        if (isInside(folder, path)) differences.push([node, differenceIn(EVERYTHING, origin)]);
      }
    }
    const [parent, name] = stem === "__init__" ? [parentPath(folder), baseName(folder)] : [folder, stem];
    for (const path of [parent, joinPath(parent, "__init__.py"), joinPath(parent, "__init__.pyi")]) {
      const node = graph.nodes.get(path);
      if (node) differences.push([node, differenceIn(name, origin)]);
    }
  }
  for (const node of graph.nodes.values()) {
    const { location, imports } = node;
    if (location.origin === "stdlib") continue;
    const atBase = location.origin === "project" ? baseResolver.locate(location.path) : location;
    for (const item of imports) {
      const now = destinationsOf(item, location, graph.resolver);
      const before = destinationsOf(item, atBase, baseResolver);
      if (now.filter(Boolean).join() === before.filter(Boolean).join()) continue;
      const moved = [...now.filter((path) => !before.includes(path)), ...before.filter((path) => !now.includes(path))];
      const origin = layout.find(({ path }) => moved.some((destination) => destination.startsWith(`${path}\0`)));
      differences.push([node, differenceIn(boundName(item), origin ?? layout[0])]);
    }
  }
  return differences;
}
