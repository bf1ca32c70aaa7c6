import type { Finding } from "../../checker/index.ts";
import { splitLines } from "../changes/line-map.ts";
import { CodeMap } from "./code-map.ts";

/** What makes a finding the same one in another version of the code. Formatting and position are not part of it. */
export interface Identity {
  readonly path: string;
  /** The enclosing function or class, such as `Cart.total`. */
  readonly scope: string;
  readonly rule: string;
  /** The tokens of the statement, and of the part of it that is at fault. */
  readonly code: string;
  readonly at: string;
  /** The types and names that the message quotes. */
  readonly about: readonly string[];
}

export interface Identified extends Identity {
  readonly finding: Finding;
}

/** One version of the project's files. */
export class Sources {
  private readonly lines = new Map<string, readonly string[] | null>();
  private readonly maps = new Map<string, CodeMap>();

  constructor(readonly readText: (path: string) => string | null) {}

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
    const { at, code, scope } = this.mapOf(finding.path).describe(finding);
    const about = [...gist(finding.message).matchAll(/"([^"]+)"|`([^`]+)`/g)].map((part) =>
      inOrder(part[1] ?? part[2]),
    );
    return { finding, path: finding.path, scope: scope.join("."), rule: finding.rule, code, at, about };
  }
}

/** A message's first line, without guesses at what was meant and without the line numbers that other checkers give. */
export function gist(message: string): string {
  return message
    .split("\n")[0]
    .replace(/\W+(?:did you mean|maybe) .*/i, (guess) => (/^["`]/.test(guess) ? guess[0] : ""))
    .replace(/\bline \d+/g, "line");
}

/** The order of a union's members follows the order of the code, and is no part of the type. */
function inOrder(type: string): string {
  let depth = 0;
  const members = [""];
  for (const piece of type.split(/( \| |[[\]()])/)) {
    if (piece === "[" || piece === "(") depth++;
    else if (piece === "]" || piece === ")") depth--;
    if (piece === " | " && depth === 0) members.push("");
    else members[members.length - 1] += piece;
  }
  return members.sort().join(" | ");
}
