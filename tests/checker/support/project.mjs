import { createMemoryFileSystem, openWorkspace, relativePath } from "../../../checker/index.ts";

export const ROOT = "/project";

/** Files in memory. A relative path starts at `ROOT`. */
export function fileSystemOf(files) {
  const placed = Object.entries(files).map(([path, text]) => [
    /^(\/|[A-Z]:)/.test(path) ? path : `${ROOT}/${path}`,
    text,
  ]);
  return createMemoryFileSystem(Object.fromEntries(placed));
}

export function openProject(files, options = {}) {
  return openWorkspace(fileSystemOf(files), { cwd: ROOT, ...options });
}

/** Every finding of a workspace, with paths relative to `ROOT`. */
export function checkProject(workspace) {
  return workspace
    .files()
    .flatMap((path) => workspace.checkFile(path))
    .map((finding) => ({ ...finding, path: relativePath(ROOT, finding.path) }));
}
