import { parseModule } from "../syntax/parser/parser.ts";
import { type NameNode, type Statement, Syntax } from "../syntax/tree/tree.ts";
import { bodiesWith, statementsIn } from "./walks.ts";

/** One name that an import statement binds, in any scope. */
export interface ScannedImport {
  readonly level: number;
  readonly module: string;
  /** The imported name or `*`; null for a plain `import`. */
  readonly name: string | null;
  readonly alias: string | null;
}

export function dotted(parts: readonly NameNode[]): string {
  return parts.map((part) => part.id).join(".");
}

export function importsOf(node: Statement): ScannedImport[] {
  if (node.kind === Syntax.Import) {
    return node.modules.map(({ parts, alias }) => ({
      level: 0,
      module: dotted(parts),
      name: null,
      alias: alias?.id ?? null,
    }));
  }
  if (node.kind !== Syntax.ImportFrom) return [];
  const [level, module] = [node.level, dotted(node.parts)];
  if (node.isStar) return [{ level, module, name: "*", alias: null }];
  return node.names.map(({ name, alias }) => ({ level, module, name: name.id, alias: alias?.id ?? null }));
}

/** Every import in a file. The definitions after the last one, which are most of a file, are not parsed. */
export function scanImports(source: string): ScannedImport[] {
  const last = source.lastIndexOf("import");
  if (last < 0) return [];
  const ends = ["\ndef ", "\nclass "].map((opening) => source.indexOf(opening, last)).filter((end) => end >= 0);
  const text = source.slice(0, Math.min(source.length, ...ends));
  return statementsIn(parseModule(text).statements, bodiesWith(text, ["import"])).flatMap(importsOf);
}

/** The name under which an import is known in its file. */
export function boundName(item: ScannedImport): string {
  return item.alias ?? item.name ?? item.module.split(".")[0];
}
