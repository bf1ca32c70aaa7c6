import { existsSync, readdirSync } from "node:fs";
import { baseName, isInside, joinPath, normalizePath, resolvePath } from "../../checker/index.ts";
import type { Repository } from "../project/repository.ts";
import { FolderWatcher } from "./folder-watcher.ts";

function foldersUnder(folder: string): string[] {
  const entries = existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : [];
  return [
    folder,
    ...entries.flatMap((entry) => (entry.isDirectory() ? foldersUnder(joinPath(folder, entry.name)) : [])),
  ];
}

/** Tells of a checkout, a commit, a fetch, or anything else that may move HEAD or a branch. */
export async function watchBranches(
  repository: Repository,
  onChange: () => void,
  log: (line: string) => void,
): Promise<FolderWatcher> {
  const listing = await repository.read(["rev-parse", "--git-dir", "--git-common-dir"]);
  const [own, common] = listing.split(/\r?\n/, 2).map((path) => normalizePath(resolvePath(repository.root, path)));
  const stores = [joinPath(common, "refs"), joinPath(common, "reftable"), joinPath(own, "reftable")];
  const watcher = new FolderWatcher((path) => {
    const isRef = ["HEAD", "packed-refs"].includes(baseName(path)) || stores.some((store) => isInside(store, path));
    if (isRef && !path.endsWith(".lock")) onChange();
  }, log);
  for (const folder of [own, common, ...stores.flatMap(foldersUnder)]) watcher.add(folder);
  return watcher;
}
