/** Messages, excerpts and file names come from the checked repository. These functions keep them mere text. */

/** Splits a sequence that some reader would act on, without changing how it looks. */
export const INVISIBLE_BREAK = "\u200b";

/** Control characters other than tab and line feed, line separators, and marks that reorder text. */
const UNPRINTABLE = /[^\P{Cc}\t\n]|[\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** Safe for a terminal and for a runner's log: no escape sequence, and neither form of workflow command. */
export function plainText(text: string): string {
  return text
    .replace(UNPRINTABLE, "\ufffd")
    .replaceAll("##[", `##${INVISIBLE_BREAK}[`)
    .replace(/^([^\S\n]*):(?=:)/gm, `$1:${INVISIBLE_BREAK}`);
}

export function plainLine(text: string): string {
  return plainText(text.replaceAll("\n", "\ufffd"));
}

/** JSON with the same value, which is also safe to print. */
export function printableJson(value: unknown): string {
  const escaped = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `${JSON.stringify(value, null, 2).replace(UNPRINTABLE, escaped).replaceAll("##[", "##\\u005b")}\n`;
}

/** Prose in which nothing is markup, a mention, an issue reference, an emoji or a link. */
export function markdownText(text: string): string {
  return plainLine(text)
    .replace(/[@#]|:(?=\S)|www(?=\.)|GH(?=-)/gi, `$&${INVISIBLE_BREAK}`)
    .replace(/[\\`*_[\]|~$!#]|^[-+=]|(?<=^\d+)[.)]/g, "\\$&")
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;");
}

export function fenceFor(text: string, shortest: number): string {
  const runs = text.match(/`+/g) ?? [];
  return "`".repeat(runs.reduce((length, run) => Math.max(length, run.length + 1), shortest));
}

export function markdownCode(text: string): string {
  const fence = fenceFor(text, 1);
  const padding = fence.length > 1 || text === "" ? " " : "";
  return fence + padding + plainLine(text) + padding + fence;
}

export function markdownBlock(text: string, language: string): string {
  const fence = fenceFor(text, 3);
  return `${fence}${language}\n${plainText(text)}\n${fence}`;
}

/** A relative path as part of a URL that is also safe as a Markdown link's target. */
export function encodePath(path: string): string {
  const percent = (character: string) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`;
  const wellFormed = path.replace(/\p{Surrogate}/gu, "\ufffd");
  return encodeURIComponent(wellFormed)
    .replace(/[()'!*]/g, percent)
    .replaceAll("%2F", "/");
}

/** At most `limit` UTF-16 units, with a mark where something was cut. */
export function shorten(text: string, limit: number): string {
  return text.length <= limit ? text : `${text.slice(0, limit - 1).replace(/\p{Surrogate}$/u, "")}…`;
}

/** Text for XML or HTML, between tags or in double quotes. XML has no way to write the characters that are replaced. */
export function markupText(text: string): string {
  return plainText(text)
    .replace(/[\p{Surrogate}\ufffe\uffff]/gu, "\ufffd")
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replaceAll('"', "&quot;");
}

/** Each attribute with a space before it. */
export function markupAttributes(attributes: Readonly<Record<string, string | number>>): string {
  return Object.entries(attributes)
    .map(([name, value]) => ` ${name}="${markupText(String(value))}"`)
    .join("");
}
