// The launcher reads this too, so it imports nothing of the checker.

import { isAbsolute, join, resolve } from "node:path";

export interface CacheChoice {
  /** Absolute, in the system's own form. */
  readonly folder: string;
  /** The user named the folder, and so is told if it cannot be used. */
  readonly isNamed: boolean;
}

function homeFolder(): string | undefined {
  return process.env.HOME || process.env.USERPROFILE;
}

export function userCacheFolder(): string | undefined {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (XDG_CACHE_HOME && isAbsolute(XDG_CACHE_HOME)) return XDG_CACHE_HOME;
  if (process.platform === "win32" && LOCALAPPDATA) return LOCALAPPDATA;
  const home = homeFolder();
  return home && join(home, process.platform === "darwin" ? "Library/Caches" : ".cache");
}

/** A folder as the user typed it, where no shell may have expanded `~`. */
export function namedCache(typed: string, cwd: string): CacheChoice {
  const expanded = typed.replace(/^~(?=$|[\\/])/, (tilde) => homeFolder() ?? tilde);
  return { folder: resolve(cwd, expanded), isNamed: true };
}

export function cacheOf(flags: { "cache-dir"?: string; "no-cache"?: boolean }, cwd: string): CacheChoice | undefined {
  if (flags["no-cache"]) return undefined;
  if (flags["cache-dir"]) return namedCache(flags["cache-dir"], cwd);
  const folder = userCacheFolder();
  return folder ? { folder: resolve(folder, "narrowgate"), isNamed: false } : undefined;
}
