import { type FileSystem, isInside, isPythonFile, joinPath, relativePath } from "../../checker/index.ts";

/** The files of an environment, which is often a link to somewhere else or is made of links into a cache. */
const ENVIRONMENT_FILE = /\/(?:site|dist)-packages\/.*(?:\.pyi?|\.pth|\.egg-link|\/py\.typed)$|\/pyvenv\.cfg$/;

/**
 * Hides the files that are reached through a link from the repository to a place outside it. A pull request can add
 * such a link, and messages and excerpts would then publish what it leads to.
 */
export function confineLinks(disk: FileSystem, root: string, log: (line: string) => void): FileSystem {
  const reported = new Set<string>();
  const escapes = (path: string): boolean => {
    if (!isInside(root, path) || ENVIRONMENT_FILE.test(path) || isInside(root, disk.realPath(path))) return false;
    if (!reported.has(path)) log(`warning: ${relativePath(root, path)} links out of the repository and is not read.`);
    reported.add(path);
    return true;
  };
  return {
    readFile: (path) => (escapes(path) ? null : disk.readFile(path)),
    readDirectory(folder) {
      const entries = disk.readDirectory(folder);
      if (!entries?.some((entry) => entry.isLink)) return entries;
      return entries.filter(({ name, isLink }) => !(isLink && isPythonFile(name) && escapes(joinPath(folder, name))));
    },
    realPath: (path) => disk.realPath(path),
  };
}
