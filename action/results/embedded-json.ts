/** A JSON document among other lines, such as those of an installer or of a log that shares the file. */
export interface EmbeddedJson {
  readonly value: unknown;
  /** The text before and after it. */
  readonly around: string;
}

/** Installers print a few lines. The limit keeps a long log from being parsed again from each of its lines. */
const MAX_CANDIDATES = 200;

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** A document opens at the start of a line, and closes on that line or at the start of a later one. */
export function findEmbeddedJson(text: string, isWanted: (value: unknown) => boolean): EmbeddedJson | null {
  for (const { 0: line, index: start } of [...text.matchAll(/^[[{].*/gm)].slice(0, MAX_CANDIDATES)) {
    const closer = line[0] === "[" ? "]" : "}";
    for (const end of [start + line.lastIndexOf(closer) + 1, text.indexOf(`\n${closer}`, start) + 2]) {
      const value = parseJson(text.slice(start, end));
      if (isWanted(value)) return { value, around: `${text.slice(0, start)}\n${text.slice(end)}` };
    }
  }
  return null;
}
