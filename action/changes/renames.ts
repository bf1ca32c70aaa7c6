import { baseName } from "../../checker/index.ts";

/** Git's own threshold: half of the content is shared. */
const MIN_SIMILARITY = 0.5;
/** A line that stands in more files than this says nothing about which one was renamed. */
const MAX_FILES_PER_LINE = 50;

function distinctLines(text: string): Set<string> {
  return new Set(text.split(/[\r\n]+/).flatMap((line) => line.replace(/\s+/g, "").replaceAll("'", '"') || []));
}

/**
 * Pairs deleted files with added ones, each given as path and text, and returns the new path for each old one.
 * Git cannot do this for a file that was moved and is not yet staged.
 */
export function findRenames(
  deleted: ReadonlyMap<string, string>,
  added: ReadonlyMap<string, string>,
): Map<string, string> {
  const renames = new Map<string, string>();
  if (deleted.size === 0) return renames;
  const holders = new Map<string, string[]>();
  const sizes = new Map<string, number>();
  for (const [path, text] of added) {
    const lines = distinctLines(text);
    sizes.set(path, lines.size);
    for (const line of lines) {
      const paths = holders.get(line);
      if (paths) paths.push(path);
      else holders.set(line, [path]);
    }
  }
  const candidates: { from: string; to: string; score: number }[] = [];
  for (const [from, text] of deleted) {
    const lines = distinctLines(text);
    const shared = new Map<string, number>();
    for (const line of lines) {
      const paths = holders.get(line) ?? [];
      if (paths.length <= MAX_FILES_PER_LINE) for (const to of paths) shared.set(to, (shared.get(to) ?? 0) + 1);
    }
    for (const [to, count] of shared) {
      const similarity = count / Math.max(lines.size, sizes.get(to) ?? 0);
      const score = similarity + (baseName(from) === baseName(to) ? 0.01 : 0);
      if (similarity >= MIN_SIMILARITY) candidates.push({ from, to, score });
    }
  }
  const taken = new Set<string>();
  for (const { from, to } of candidates.sort((a, b) => b.score - a.score)) {
    if (renames.has(from) || taken.has(to)) continue;
    renames.set(from, to);
    taken.add(to);
  }
  return renames;
}
