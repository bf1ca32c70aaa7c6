import { withoutImports } from "./import-scan.ts";
import { IDENTIFIER, normalizeNames, STRING } from "./source-text.ts";

/** The names that a piece of code mentions, in strings too, since those may be annotations. */
export interface Mentions {
  /** Variables, such as `shop` in `shop.price.total`. */
  readonly names: ReadonlySet<string>;
  /** The variables that also stand without a dot after them. */
  readonly values: ReadonlySet<string>;
  /** Names that may be looked up on an object or a module. */
  readonly members: ReadonlySet<string>;
}

const WORD = new RegExp(IDENTIFIER, "g");
/** After a dot; in a string, for `hasattr` and the like; and in a definition, which may override the member. */
const MEMBER = new RegExp(String.raw`(?:\.(?:[\s\\]|#.*$)*|["']|\bdef\s+)(${IDENTIFIER})`, "gm");
/** A class pattern names members as keywords. */
const KEYWORD = new RegExp(String.raw`[(,]\s*(${IDENTIFIER})\s*=(?!=)`, "g");
const HAS_PATTERNS = /case(?<=[\r\n][ \t]+case)\b/;
export const LISTS_MEMBERS = /__(?:match_args|slots)__/;
const ANY_STRING = new RegExp(STRING, "g");

/** Prose is neither an annotation nor a name, and without braces it holds no code. */
function withoutProse(code: string): string {
  return code.replace(ANY_STRING, (text) => (/`|\w \w/.test(text) && !/[[{]/.test(text) ? '""' : text));
}

/** Visits each place where a text may name a member. `before` is a dot, a quote, a comma or bracket, or "d" for `def`. */
export function forEachMember(text: string, visit: (name: string, offset: number, before: string) => void): void {
  for (const pattern of HAS_PATTERNS.test(text) ? [MEMBER, KEYWORD] : [MEMBER]) {
    pattern.lastIndex = 0;
    for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
      visit(match[1], pattern.lastIndex - 1, text[match.index]);
      // What seemed to follow a sentence's full stop may be the keyword of a definition.
      if (match[1] === "def") pattern.lastIndex -= "def".length;
    }
  }
}

/** `source` has no comments. */
export function mentionsIn(source: string): Mentions {
  const code = withoutImports(withoutProse(normalizeNames(source)));
  const mentions = { names: new Set<string>(), values: new Set<string>(), members: new Set<string>() };
  const ignored = code.includes("attr") || LISTS_MEMBERS.test(code) ? "d" : `d"'`;
  forEachMember(code, (name, _offset, before) => {
    if (!ignored.includes(before)) mentions.members.add(name);
  });
  for (const { 0: name, index } of code.matchAll(WORD)) {
    if (code[index - 1] === ".") continue;
    mentions.names.add(name);
    if (code[index + name.length] !== ".") mentions.values.add(name);
  }
  return mentions;
}
