import { normalizeNames } from "./source-text.ts";

/** One name that an import statement binds, in any scope. */
export interface ScannedImport {
  readonly level: number;
  readonly module: string;
  /** The imported name or `*`; null for a plain `import`. */
  readonly name: string | null;
  readonly alias: string | null;
}

const KEYWORD = /\bimport\b/g;
const OPENING = /(?:^|[;:])\s*(?:lazy\s+)?(from\b[\s.\w\u0080-\uffff]+)?$/;
const NAMES = /[ \t]*(?:\((?:#.*$|[\s,\w\u0080-\uffff])*\)?|[ \t,.*\w\u0080-\uffff]*)/my;
/** No real statement has more before its `import`, and the limit keeps a huge line from being read many times. */
const MAX_OPENING = 500;

function forEachImport(text: string, visit: (start: number, end: number, from: string | null, names: string) => void) {
  for (const { index } of text.matchAll(KEYWORD)) {
    const before = text.slice(Math.max(0, index - MAX_OPENING), index);
    const opening = OPENING.exec(before.slice(Math.max(before.lastIndexOf("\n"), before.lastIndexOf("\r")) + 1));
    if (!opening) continue;
    NAMES.lastIndex = index + "import".length;
    const names = NAMES.exec(text)?.[0] ?? "";
    const from = opening[1] ?? "";
    visit(index - from.length, NAMES.lastIndex, from ? from.slice("from".length).replace(/\s/g, "") : null, names);
  }
}

/** Every import in a file, and whatever looks like one in a string. */
export function scanImports(source: string): ScannedImport[] {
  const imports: ScannedImport[] = [];
  // A backslash that ends a comment continues nothing.
  const joined = source.replace(/\\(?:\r\n?|\n)(?<!#.{0,200}\r?\n)/g, " ");
  forEachImport(joined, (_start, _end, from, names) => {
    for (const item of normalizeNames(names)
      .replace(/#.*|[()]/g, "")
      .split(",")) {
      const [written, alias = null] = item.trim().split(/\s+as\s+/);
      const name = written.replace(/\s/g, "");
      if (!name) continue;
      const module = from === null ? name : normalizeNames(from).replace(/^\.+/, "");
      const level = from === null ? 0 : from.search(/[^.]|$/);
      if (level || module[0] !== ".") imports.push({ level, module, name: from === null ? null : name, alias });
    }
  });
  return imports;
}

/** An import binds names and does not use them. */
export function withoutImports(code: string): string {
  let result = "";
  let kept = 0;
  forEachImport(code, (start, end) => {
    if (start < kept) return;
    result += code.slice(kept, start);
    kept = end;
  });
  return result + code.slice(kept);
}

/** The name under which an import is known in its file. */
export function boundName(item: ScannedImport): string {
  return item.alias ?? item.name ?? item.module.split(".")[0];
}
