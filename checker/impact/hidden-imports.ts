/**
 * A library can make a file depend on one that it does not import, as a test does on `conftest.py`. Members are then
 * followed by name as ever, but nothing says which of that module's top-level names a file uses. So a change to any of
 * them affects every file behind the hidden import.
 */

import type { ModuleLocation } from "../modules/location.ts";
import type { Program } from "../program/program.ts";
import { features } from "../program/wiring.ts";
import type { ParsedModule } from "../syntax/tree/tree.ts";
import { wiring } from "../workspace/wiring.ts";
import type { ImportGraph, ModuleNode } from "./import-graph.ts";

export function hiddenImportsIn(program: Program): (importer: ModuleLocation) => readonly ModuleLocation[] {
  return (importer) => {
    if (importer.origin === "stdlib") return [];
    try {
      program.enter();
      return features.reach.flatMap(({ hiddenImports }) => hiddenImports?.(importer) ?? []);
    } catch {
      // The check of the file meets the same failure, and reports it.
      return [];
    }
  };
}

/** The modules whose hidden imports lead elsewhere at the base, because a file was added or removed. */
export function redirectedImporters(graph: ImportGraph, base: Program): ModuleNode[] {
  const atBase = hiddenImportsIn(base);
  const pathsOf = (locations: readonly ModuleLocation[]) => locations.map(({ path }) => path).join("\0");
  return [...graph.nodes.values()].filter(({ location, hiddenImports }) => {
    const twin = location.origin === "project" ? base.resolver.locate(location.path) : location;
    return pathsOf(hiddenImports.map((node) => node.location)) !== pathsOf(atBase(twin));
  });
}

export function hiddenFactsOf(module: ParsedModule): string {
  return wiring.features.reach.map(({ hiddenFacts }) => hiddenFacts?.(module) ?? "").join("");
}
