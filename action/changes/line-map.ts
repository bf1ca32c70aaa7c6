import { diffArrays } from "diff";

/** A diff of two unrelated large files takes quadratic time. Past this many edits, the middle counts as one hunk. */
const MAX_EDITS = 4000;

export function splitLines(text: string): string[] {
  return text.split(/\r\n?|\n/);
}

/** How the lines of one version of a file became those of another. Lines start at 1. */
export class LineMap {
  /** For each line, a number that it shares with its twin on the other side, or with the rest of its hunk. */
  readonly oldPlaces: number[] = [0];
  readonly newPlaces: number[] = [0];
  private readonly twins = new Map<number, number>();

  constructor(before: readonly string[], after: readonly string[]) {
    const shortest = Math.min(before.length, after.length);
    let head = 0;
    while (head < shortest && before[head] === after[head]) head++;
    let tail = 0;
    while (tail < shortest - head && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++;
    const removed = before.slice(head, before.length - tail);
    const added = after.slice(head, after.length - tail);
    const parts = diffArrays(removed, added, { maxEditLength: MAX_EDITS }) ?? [
      { removed: true, added: false, count: removed.length },
      { removed: false, added: true, count: added.length },
    ];
    let place = 1;
    const common = (count: number) => ({ removed: false, added: false, count });
    for (const part of [common(head), ...parts, common(tail)]) {
      for (let index = 0; index < part.count; index++) {
        const isKept = !part.added && !part.removed;
        if (isKept) this.twins.set(this.oldPlaces.length, this.newPlaces.length);
        if (!part.added) this.oldPlaces.push(isKept ? place + 1 : place);
        if (!part.removed) this.newPlaces.push(isKept ? place + 1 : place);
        if (isKept) place += 2;
      }
    }
  }

  /** Where an old line now stands, or null if it was changed or removed. */
  follow(oldLine: number): number | null {
    return this.twins.get(oldLine) ?? null;
  }
}
