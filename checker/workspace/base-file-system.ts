import { findEntry } from "../files/file-queries.ts";
import type { DirectoryEntry, FileSystem } from "../files/file-system.ts";
import { isInside, joinPath, parentPath } from "../files/paths.ts";
import { remember } from "../files/remember.ts";
import { isEnvironmentFolder } from "../modules/environment.ts";
import type { Tracking } from "../settings/projects/options.ts";
import { Gitignore } from "../settings/reading/gitignore.ts";

/**
 * The machine as it would be with the base commit checked out. What no commit holds comes from the head: all that is
 * outside the repository, environments inside it, and ignored files such as generated modules.
 */
export function createBaseFileSystem(
  commit: FileSystem,
  head: FileSystem,
  repositoryRoot: string,
  tracking: Tracking | null,
): FileSystem {
  const gitignore = new Gitignore(head, repositoryRoot);
  const owners = new Map<string, FileSystem>();
  const listings = new Map<string, readonly DirectoryEntry[] | null>();

  function isUncommitted(path: string, { name, isDirectory }: DirectoryEntry): boolean {
    if (name === ".git" || (isDirectory && isEnvironmentFolder(head, path))) return true;
    return gitignore.ignores(path, isDirectory) && !tracking?.isTracked(path);
  }

  function ownerOf(path: string): FileSystem {
    if (!isInside(repositoryRoot, path)) return head;
    if (path === repositoryRoot) return commit;
    return remember(owners, path, () => {
      if (ownerOf(parentPath(path)) === head) return head;
      const entry = findEntry(commit, path) ? undefined : findEntry(head, path);
      return entry && isUncommitted(path, entry) ? head : commit;
    });
  }

  function list(folder: string): readonly DirectoryEntry[] | null {
    const committed = commit.readDirectory(folder);
    if (!committed) return null;
    const names = new Set(committed.map(({ name }) => name));
    const kept = (head.readDirectory(folder) ?? []).filter(
      ({ name }) => !names.has(name) && ownerOf(joinPath(folder, name)) === head,
    );
    return [...committed, ...kept].sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  return {
    readFile: (path) => ownerOf(path).readFile(path),
    readDirectory: (path) =>
      ownerOf(path) === head ? head.readDirectory(path) : remember(listings, path, () => list(path)),
    realPath: (path) => ownerOf(path).realPath(path),
  };
}
