import type { ModuleLocation, ModuleResolver } from "../modules/location.ts";
import { ImportScanner, type ScannedImport } from "./imports.ts";

export interface Use {
  readonly importer: ModuleNode;
  readonly item: ScannedImport;
}

export interface ModuleNode {
  readonly id: number;
  readonly location: ModuleLocation;
  readonly text: string;
  readonly imports: readonly ScannedImport[];
  readonly importers: Set<ModuleNode>;
  /** What a library makes it depend on. It counts among the importers of each. */
  readonly hiddenImports: ModuleNode[];
  /** The `from` imports that take a name, or every name, out of this module. */
  readonly takers: Use[];
  /** The imports that bind this module itself, or a package through which it is reached. */
  readonly holders: Use[];
}

/** The modules that an import runs: each package on the way, the module, and the name if that is a submodule. */
export function modulesRunBy(item: ScannedImport, importer: ModuleLocation, resolver: ModuleResolver) {
  const parts = item.module ? item.module.split(".") : [];
  const modules: (ModuleLocation | null)[] = [];
  for (let count = item.level ? 0 : 1; count <= parts.length; count++) {
    modules.push(resolver.resolve(parts.slice(0, count).join("."), item.level, importer));
  }
  const last = modules.at(-1);
  if (last?.isPackage && item.name && item.name !== "*") modules.push(resolver.submodule(last, item.name));
  return modules;
}

/** Some modules, and all that import them, directly or not. */
export function withImporters(from: Iterable<ModuleNode>): Set<ModuleNode> {
  const found = new Set(from);
  for (const node of found) for (const next of node.importers) found.add(next);
  return found;
}

/** The modules that some files import, directly or not. Dependencies are included: one may import the project. */
export class ImportGraph {
  readonly nodes = new Map<string, ModuleNode>();
  private readonly scanner = new ImportScanner();

  constructor(
    readonly resolver: ModuleResolver,
    files: readonly string[],
    hiddenImportsOf: (importer: ModuleLocation) => readonly ModuleLocation[] = () => [],
  ) {
    for (const path of files) this.nodeFor(resolver.locate(path));
    const builtins = resolver.stdlib("builtins");
    if (builtins) this.nodeFor(builtins);
    for (const node of this.nodes.values()) {
      node.hiddenImports.push(...hiddenImportsOf(node.location).map((location) => this.nodeFor(location)));
      for (const target of node.hiddenImports) target.importers.add(node);
      for (const item of node.imports) {
        const source = item.name === null ? null : resolver.resolve(item.module, item.level, node.location);
        let isBound = item.name === null;
        for (const location of modulesRunBy(item, node.location, resolver)) {
          if (!location) continue;
          const target = this.nodeFor(location);
          target.importers.add(node);
          if (isBound) target.holders.push({ importer: node, item });
          else if (location === source) target.takers.push({ importer: node, item });
          isBound ||= location === source;
        }
      }
    }
  }

  private nodeFor(location: ModuleLocation): ModuleNode {
    let node = this.nodes.get(location.path);
    if (!node) {
      const text = location.hasSource ? this.resolver.read(location).text : "";
      const imports = this.scanner.scan(text);
      node = {
        id: this.nodes.size,
        location,
        text,
        imports,
        importers: new Set(),
        hiddenImports: [],
        takers: [],
        holders: [],
      };
      this.nodes.set(location.path, node);
    }
    return node;
  }
}
