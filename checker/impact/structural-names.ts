import { essence, IDENTIFIER } from "./source-text.ts";

const PROTOCOL_HEADER = new RegExp(
  String.raw`^([ \t]*)class\s+${IDENTIFIER}\s*(?:\[[^\n]*\])?\s*\([^:]*?Protocol[^:]*\):`,
  "gm",
);
const MEMBER = new RegExp(
  String.raw`(?:^|;)[ \t]*(?:(?:async\s+)?def\s+(${IDENTIFIER})|(${IDENTIFIER})\s*[:=].*[^,]$)`,
  "gm",
);
const ABSTRACT_METHOD = new RegExp(String.raw`@[\w.]*abstract[^]*?\bdef\s+(${IDENTIFIER})`, "g");

/**
 * The members of a file's protocols, and its abstract methods. Code can depend on a member with such a name without
 * ever writing the name:
 *
 *     class Report:
 *         def write(self, text: str) -> None: ...
 *     print("total", file=Report())
 */
export function structuralNamesIn(source: string): string[] {
  const names = source.includes("abstract") ? [...source.matchAll(ABSTRACT_METHOD)].map((match) => match[1]) : [];
  if (!source.includes("Protocol")) return names;
  const alias = /\bProtocol\s+as\s+(?!\w*Protocol)(\w+)/.exec(source)?.[1];
  const code = essence(alias ? source.replace(new RegExp(`\\b${alias}\\b`, "g"), "Protocol") : source);
  for (const header of code.matchAll(PROTOCOL_HEADER)) {
    const rest = code.slice(header.index + header[0].length);
    const end = rest.search(new RegExp(`\\n[ \\t]{0,${header[1].length}}(?:class|def|async|if|else)\\b`));
    for (const member of (end < 0 ? rest : rest.slice(0, end)).matchAll(MEMBER)) names.push(member[1] ?? member[2]);
  }
  return names;
}
