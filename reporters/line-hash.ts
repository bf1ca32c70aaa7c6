const WINDOW = 100;
const END_OF_FILE = "\uffff";

/**
 * GitHub's `primaryLocationLineHash` for each line of a file: a hash of the 100 units that start at the line, spaces
 * and tabs aside, and the number of times that hash has occurred so far. Returns a look-up by line number.
 */
export function lineHashes(lines: readonly string[]): (line: number) => string {
  const packed = lines.map((line) => line.replace(/[ \t]/g, ""));
  const text = packed.join("\n") + END_OF_FILE;
  const occurrences = new Map<string, number>();
  let offset = 0;
  const windows = packed.map((line) => {
    const units = text.slice(offset, offset + WINDOW).padEnd(WINDOW, "\0");
    const occurrence = (occurrences.get(units) ?? 0) + 1;
    occurrences.set(units, occurrence);
    offset += line.length + 1;
    return { units, occurrence };
  });
  return (line) => {
    const { units, occurrence } = windows[Math.min(line, windows.length) - 1];
    let hash = 0n;
    for (let index = 0; index < WINDOW; index++) {
      hash = BigInt.asUintN(64, hash * 37n + BigInt(units.charCodeAt(index)));
    }
    return `${hash.toString(16)}:${occurrence}`;
  };
}
