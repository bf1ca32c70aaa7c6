import { isInside, relativePath, resolvePath } from "../../files/paths.ts";

/** A path with optional wildcards (`*`, `?`, `**`). One that matches a folder matches all that is in it. */
export interface PathPattern {
  /** The part before the first wildcard, which holds every match. */
  readonly base: string;
  matches(path: string): boolean;
}

export function compilePathPattern(folder: string, pattern: string): PathPattern {
  const parts = pattern.split(/[\\/]/);
  const firstWildcard = parts.findIndex((part) => /[*?]/.test(part));
  if (firstWildcard === -1) {
    const base = resolvePath(folder, pattern);
    return { base, matches: (path) => isInside(base, path) };
  }
  const base = resolvePath(folder, parts.slice(0, firstWildcard).join("/"));
  const glob = parts.slice(firstWildcard).filter(Boolean).join("/");
  // Loaded here so that a project without wildcards does not pay for it.
  const picomatch: typeof import("picomatch") = require("picomatch");
  const isMatch = picomatch([glob, `${glob}/**`], { dot: true, nonegate: true, noextglob: true, windows: false });
  return { base, matches: (path) => isInside(base, path) && isMatch(relativePath(base, path)) };
}

export function matchesAny(patterns: readonly PathPattern[], path: string): boolean {
  return patterns.some((pattern) => pattern.matches(path));
}
