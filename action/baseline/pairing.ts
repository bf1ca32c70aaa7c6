import type { Finding } from "../../checker/index.ts";

/** One way for two items to be the same: equal keys, and `accepts` where it is given. A null key sits a pass out. */
export interface Pass<Old, New> {
  readonly oldKey: (item: Old) => string | null;
  readonly newKey: (item: New) => string | null;
  readonly accepts?: (old: Old, fresh: New) => boolean;
}

export function keyOf(...parts: readonly unknown[]): string {
  return parts.join("\0");
}

/** Equal for one finding in two checks of the same code. */
export function placeKey({ path, line, column, rule, message }: Finding): string {
  return keyOf(path, line, column, rule, message);
}

/** Pairs items one to one, in order, pass by pass. Paired items are removed from both sets. */
export function pairOff<Old, New>(olds: Set<Old>, news: Set<New>, passes: readonly Pass<Old, New>[]): Map<New, Old> {
  const pairs = new Map<New, Old>();
  for (const { oldKey, newKey, accepts } of passes) {
    if (olds.size === 0 || news.size === 0) break;
    const waiting = new Map<string | null, Set<Old>>();
    for (const old of olds) {
      const key = oldKey(old);
      if (key !== null) waiting.set(key, (waiting.get(key) ?? new Set<Old>()).add(old));
    }
    for (const fresh of news) {
      const candidates = waiting.get(newKey(fresh));
      for (const old of candidates ?? []) {
        if (accepts && !accepts(old, fresh)) continue;
        pairs.set(fresh, old);
        candidates?.delete(old);
        olds.delete(old);
        news.delete(fresh);
        break;
      }
    }
  }
  return pairs;
}
