import { remember } from "../files/remember.ts";
import { parseModule } from "../syntax/parser/parser.ts";
import { type NameNode, type Statement, Syntax } from "../syntax/tree/tree.ts";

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

/** What an import statement has before the keyword. */
const BEFORE_KEYWORD = /(?:^|[\r\n])[ \t\f\ufeff]*(from(?:[\p{ID_Continue}. \t\f]|\\\r?\n)+)?(?:\\\r?\n[ \t]*)*$/u;
/** The rest of the statement: names in brackets, with their comments, or a logical line. */
const AFTER_KEYWORD = /(?:[ \t\f]|\\\r?\n)*\((?:[^#)]|#[^\r\n]*[\r\n])*\)|(?:[^\\\r\n;#]|\\\r?\n)*/y;

const BETWEEN_STATEMENTS = ";:\r\n";

/** The earliest place at which the statement around an offset may start. */
function statementStart(source: string, offset: number): number {
  let start = offset;
  for (;;) {
    while (start > 0 && !BETWEEN_STATEMENTS.includes(source[start - 1])) start--;
    const backslash = start - (source.startsWith("\r\n", start - 2) ? 3 : 2);
    if (backslash < 0 || source[backslash] !== "\\") return start;
    start = backslash;
  }
}

/**
 * Finds imports without parsing the code around them, which for a whole project would take longer than most checks.
 * One that stands in a string is found too, which only makes a change seem to reach further.
 */
export class ImportScanner {
  /** Most import statements are written alike in many files. */
  private readonly byStatement = new Map<string, readonly ScannedImport[]>();

  scan(source: string): ScannedImport[] {
    const imports: ScannedImport[] = [];
    for (const { index, 0: keyword } of source.matchAll(/\bimport\b/g)) {
      const before = BEFORE_KEYWORD.exec(source.slice(statementStart(source, index), index));
      if (before === null) continue;
      AFTER_KEYWORD.lastIndex = index + keyword.length;
      const statement = `${before[1] ?? ""}${keyword}${AFTER_KEYWORD.exec(source)?.[0]}`;
      imports.push(
        ...remember(this.byStatement, statement, () => parseModule(statement).statements.flatMap(importsOf)),
      );
    }
    return imports;
  }
}

/** The name under which an import is known in its file. */
export function boundName(item: ScannedImport): string {
  return item.alias ?? item.name ?? item.module.split(".")[0];
}
