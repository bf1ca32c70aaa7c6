import { joinPath } from "../../checker/index.ts";
import { blobReader, type GitEntry, LINK_MODE, SUBMODULE_MODE } from "./blobs.ts";
import type { Repository } from "./repository.ts";

/** A file that git holds. A link's content is its target. */
export interface StoredFile {
  readonly id: string;
  readonly isLink: boolean;
  read(): Buffer;
}

/** The files of a commit, and of those of its submodules that can be had, by absolute path. */
export interface CommitTree {
  readonly files: ReadonlyMap<string, StoredFile>;
  /** The commit of each submodule that could not be read. */
  readonly unread: ReadonlyMap<string, string>;
}

/** The submodule that is checked out at `path`, if it has `commit` or can get it. */
export type OpenSubmodule = (path: string, commit: string) => Promise<Repository | null>;

const TREE_ENTRY = /(\d+) \w+ (\w+)\t([^\0]+)\0/g;
/** Git refuses to check these names out, but a tree can hold them. */
const UNSAFE_NAME = /(?:^|[\\/])(?:\.\.?|\.git)(?:[\\/]|$)/i;

/** Nothing is read until one of the files is. */
export function storedFiles(
  repository: Repository,
  commit: string,
  entries: readonly GitEntry[],
): Map<string, StoredFile> {
  let reader: ((id: string) => Buffer) | undefined;
  const read = (id: string) => {
    reader ??= blobReader(repository, commit, entries);
    return reader(id);
  };
  const files = entries.filter(({ mode }) => mode !== SUBMODULE_MODE);
  return new Map(files.map(({ path, mode, id }) => [path, { id, isLink: mode === LINK_MODE, read: () => read(id) }]));
}

export async function readCommitTree(
  repository: Repository,
  commit: string,
  openSubmodule: OpenSubmodule,
): Promise<CommitTree> {
  const listing = await repository.read(["ls-tree", "-r", "-z", "--full-tree", commit]);
  const entries = [...listing.matchAll(TREE_ENTRY)].flatMap(([, mode, id, name]) =>
    UNSAFE_NAME.test(name) ? [] : { mode, id, path: joinPath(repository.root, name) },
  );
  const files = storedFiles(repository, commit, entries);
  const unread = new Map<string, string>();
  for (const { path, id } of entries.filter(({ mode }) => mode === SUBMODULE_MODE)) {
    const submodule = await openSubmodule(path, id);
    const inner = submodule && (await readCommitTree(submodule, id, openSubmodule));
    for (const [name, file] of inner?.files ?? []) files.set(name, file);
    for (const [name, wanted] of inner?.unread ?? [[path, id]]) unread.set(name, wanted);
  }
  return { files, unread };
}
