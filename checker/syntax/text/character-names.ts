/** The characters that `\N{name}` escapes stand for. Unicode's table is large, so it is read only as far as needed. */

/** Where characters have names of their own. Ideographs, which are named by their numbers, lie between these. */
const NAMED_RANGES = [
  [0, 0x33ff],
  [0x1d000, 0x1ffff],
  [0x4dc0, 0x4dff],
  [0xa000, 0xd7ff],
  [0xf900, 0x1cfff],
  [0xe0000, 0xe01ef],
];
const NUMBERED_NAME = /-([\dA-F]{4,5})$/;

const characters = new Map<string, string>();
const unread = namedCharacters();

function loadTable(): typeof import("unicode-name") {
  return require("unicode-name");
}

function* namedCharacters(): Generator<readonly [name: string, code: number]> {
  const { unicodeAliases, unicodeBaseName } = loadTable();
  for (const [first, last] of NAMED_RANGES) {
    for (let code = first; code <= last; code++) {
      const names = [unicodeBaseName(code), ...Object.values(unicodeAliases(code) ?? {}).flat()];
      for (const name of names) if (name) yield [name, code];
    }
  }
}

/** Null if no character has that name or alias. */
export function characterNamed(written: string): string | null {
  const name = written.toUpperCase();
  const code = Number.parseInt(NUMBERED_NAME.exec(name)?.[1] ?? "0", 16);
  if (code > 0 && loadTable().unicodeBaseName(code) === name) return String.fromCodePoint(code);
  while (!characters.has(name)) {
    const next = unread.next();
    if (next.done) break;
    characters.set(next.value[0], String.fromCodePoint(next.value[1]));
  }
  return characters.get(name) ?? null;
}
