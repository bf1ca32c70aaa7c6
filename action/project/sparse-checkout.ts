import { existsSync } from "node:fs";
import { type FileSystem, joinPath } from "../../checker/index.ts";
import { storedFiles } from "./commit-tree.ts";
import type { Repository } from "./repository.ts";
import { PathSet, readIndex } from "./tracked-files.ts";
import { mergeListings, TreeFileSystem } from "./tree-file-system.ts";

/** The working tree, with the files that a sparse checkout left out of it read from git. */
export function completeSparseCheckout(disk: FileSystem, repository: Repository): FileSystem {
  const index = readIndex(repository);
  const skipped = index.filter(({ isSkipped, path }) => isSkipped && !existsSync(path));
  const leftOut = new PathSet(repository.root, () => skipped.map(({ path }) => path));
  // The other entries are there for links to lead through.
  const files = new Map([...storedFiles(repository, "HEAD", index), ...storedFiles(repository, "HEAD", skipped)]);
  const tree = new TreeFileSystem(repository.root, files);
  const isLeftOut = (path: string) => leftOut.has(path) || leftOut.has(tree.realPath(path));
  return {
    readFile: (path) => disk.readFile(path) ?? (isLeftOut(path) ? tree.readFile(path) : null),
    readDirectory(folder) {
      const present = disk.readDirectory(folder);
      if (!isLeftOut(folder)) return present;
      const absent = tree.readDirectory(folder)?.filter(({ name }) => isLeftOut(joinPath(folder, name)));
      return absent ? mergeListings(present ?? [], absent) : present;
    },
    realPath: (path) => (isLeftOut(path) && !existsSync(path) ? tree.realPath(path) : disk.realPath(path)),
  };
}
