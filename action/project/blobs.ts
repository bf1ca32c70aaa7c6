import { InputError, isPythonFile, mayHoldSettings } from "../../checker/index.ts";
import type { Repository } from "./repository.ts";

export const LINK_MODE = "120000";
export const SUBMODULE_MODE = "160000";

/** A path as a commit or the index lists it. */
export interface GitEntry {
  readonly path: string;
  readonly mode: string;
  readonly id: string;
}

/** Whether a check is likely to read the entry. */
export function isNeeded({ mode, path }: GitEntry): boolean {
  return mode === LINK_MODE || (mode.startsWith("100") && (isPythonFile(path) || mayHoldSettings(path)));
}

/** Reads the needed entries of a commit in one process, after at most one fetch, and any other when it is asked for. */
export function blobReader(
  repository: Repository,
  commit: string,
  entries: readonly GitEntry[],
): (id: string) => Buffer {
  const needed = [...new Set(entries.filter(isNeeded).map((entry) => entry.id))];
  repository.fetchPromised(commit, needed);
  const blobs = new Map(repository.readObjects(needed).map((blob, index) => [needed[index], blob]));
  return (id) => {
    const blob = blobs.get(id) ?? repository.readObjects([id])[0];
    if (!blob) throw new InputError(`The git object ${id} is missing; fetch the commit ${commit} in full.`);
    blobs.set(id, blob);
    return blob;
  };
}
