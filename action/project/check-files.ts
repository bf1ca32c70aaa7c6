import type { Finding, Workspace } from "../../checker/index.ts";

export interface CheckOptions {
  /** The most threads to use. It never changes the result. */
  readonly jobs?: number;
  readonly onProgress?: (done: number, total: number) => void;
}

/** The findings of the files, in their order. */
export async function checkFiles(
  workspace: Workspace,
  paths: readonly string[],
  options: CheckOptions,
): Promise<Finding[]> {
  return paths.flatMap((path, index) => {
    options.onProgress?.(index, paths.length);
    return workspace.checkFile(path);
  });
}
