/** Insertions, deletions, replacements and swaps of neighbours that turn one word into the other. */
function editDistance(a: string, b: string, limit: number): number {
  let twoBack: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(previous[j] + 1, row[j - 1] + 1, previous[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1])
        row[j] = Math.min(row[j], twoBack[j - 2] + 1);
    }
    // Most candidates are plainly too far after a few letters.
    if (row.every((distance) => distance > limit)) return limit + 1;
    twoBack = previous;
    previous = row;
  }
  return previous[b.length];
}

function fold(name: string): string {
  return name.toLowerCase().replace(/[-_]/g, "");
}

/** The candidate that `name` is most likely a misspelling of. Ties go to the first in sorted order. */
export function nearestName(name: string, candidates: Iterable<string>): string | null {
  const wanted = fold(name);
  let best: string | null = null;
  let bestDistance = Math.min(3, Math.floor(wanted.length / 3));
  for (const candidate of candidates) {
    const folded = fold(candidate);
    if (Math.abs(folded.length - wanted.length) > bestDistance) continue;
    const distance = editDistance(wanted, folded, bestDistance);
    if (distance < bestDistance || (distance === bestDistance && (best === null || candidate < best))) {
      best = candidate;
      bestDistance = distance;
    }
  }
  return best;
}

const GUESS = "; did you mean ";

/** A sentence without what `didYouMean` added to it, and that part. */
export function splitOffGuess(sentence: string): [string, string] {
  const start = sentence.includes(GUESS) ? sentence.indexOf(GUESS) : sentence.length;
  return [sentence.slice(0, start), sentence.slice(start)];
}

/** The end of a sentence about an unknown name, or nothing if no candidate is near. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const nearest = nearestName(name, candidates);
  return nearest === null ? "" : `${GUESS}"${nearest}"?`;
}
