/** The Python version and platform that code is checked for. A version is a number: 3.12 is 312. */
import type { Platform } from "./settings.ts";

export const OLDEST_VERSION = 309;
export const NEWEST_STABLE_VERSION = 315;
/** Newest first. */
export const SUPPORTED_VERSIONS = Array.from(
  { length: NEWEST_STABLE_VERSION - OLDEST_VERSION + 1 },
  (_, age) => NEWEST_STABLE_VERSION - age,
);

export const PLATFORMS: readonly Platform[] = ["linux", "darwin", "win32", "all"];

export function formatVersion(version: number): string {
  return `${Math.floor(version / 100)}.${version % 100}`;
}

/** Null for anything but a version of Python 3. */
export function parseVersion(text: string): number | null {
  const minor = /^3\.(\d\d?)(?:\.\w+)*$/.exec(text.trim())?.[1];
  return minor === undefined ? null : 300 + Number(minor);
}

export function nearestSupportedVersion(version: number): number {
  return Math.min(Math.max(version, OLDEST_VERSION), NEWEST_STABLE_VERSION);
}

/** The oldest version that a requirement such as `>=3.10,<4` or Poetry's `^3.10` allows. */
export function oldestAllowedVersion(requirement: string): number | null {
  const bounds = [
    ...requirement.replace(/(?<=[<>=~^])\s+/g, "").matchAll(/(?:^|[,|\s])(?:>=?|~=?|={1,3}|\^|)3\.(\d+)/g),
  ];
  return bounds.length === 0 ? null : 300 + Math.min(...bounds.map((bound) => Number(bound[1])));
}

/** The values of `sys.platform` that are rarely checked for. Some end in a version number. */
const RARE_PLATFORM =
  /^(?:aix|android|cygwin|emscripten|ios|msys|tvos|visionos|wasi|watchos|(?:(?:free|net|open)bsd|sunos)\d*)$/;

/** Accepts the values of `sys.platform` and pyright's names. */
export function parsePlatform(text: string): Platform | null {
  const name = text.toLowerCase();
  if (name === "windows") return "win32";
  return PLATFORMS.includes(name) || RARE_PLATFORM.test(name) ? name : null;
}

export function hostPlatform(): Platform {
  return parsePlatform(process.platform) ?? "linux";
}
