import type { Finding } from "../../checker/index.ts";
import { splitLines } from "../changes/line-map.ts";
import { CodeMap } from "./code-map.ts";
import { inOrder } from "./subjects.ts";

/** What makes a finding the same one in another version of the code. Formatting and position are not part of it. */
export interface Identity {
  readonly path: string;
  /** The enclosing function or class, such as `Cart.total`. */
  readonly scope: string;
  readonly rule: string;
  /** The tokens of the statement, and of the part of it that is at fault. */
  readonly code: string;
  readonly at: string;
  /** The types and names that it is about. */
  readonly about: readonly string[];
}

export interface Identified extends Identity {
  readonly finding: Finding;
  readonly statementLine: number;
}

/** One version of the project's files. */
export class Sources {
  private readonly lines = new Map<string, readonly string[] | null>();
  private readonly maps = new Map<string, CodeMap>();

  constructor(readonly readText: (path: string) => string | null) {}

  /** For a file whose text has changed. */
  forget(path: string): void {
    this.lines.delete(path);
    this.maps.delete(path);
  }

  linesOf(path: string): readonly string[] | null {
    if (!this.lines.has(path)) {
      const text = this.readText(path);
      this.lines.set(path, text === null ? null : splitLines(text));
    }
    return this.lines.get(path) ?? null;
  }

  mapOf(path: string): CodeMap {
    const map = this.maps.get(path) ?? new CodeMap(this.linesOf(path) ?? []);
    this.maps.set(path, map);
    return map;
  }

  identify(finding: Finding): Identified {
    const { path, rule } = finding;
    const { at, code, line, scope } = this.mapOf(path).describe(finding);
    return {
      finding,
      path,
      scope: scope.join("."),
      rule,
      code,
      at,
      about: finding.subjects.map(inOrder),
      statementLine: line,
    };
  }
}
