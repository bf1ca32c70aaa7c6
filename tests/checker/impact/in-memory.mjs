import { analyzeImpact } from "../../../checker/impact/index.ts";
import { createMemoryFileSystem, isPythonFile, openWorkspace } from "../../../checker/index.ts";

const ROOT = "/repo";

function fileSystemOf(files) {
  return createMemoryFileSystem(Object.fromEntries([...files].map(([path, text]) => [`${ROOT}/${path}`, text])));
}

/** Two versions of a project, each a Map from relative path to text, and the impact of going from one to the other. */
export function compareVersions(before, after, options = {}) {
  const head = openWorkspace(fileSystemOf(after), { cwd: ROOT, pythonVersion: "3.12", ...options });
  const base = head.atBase(fileSystemOf(before), ROOT);
  const changed = [...new Set([...before.keys(), ...after.keys()])]
    .filter((path) => isPythonFile(path) && before.get(path) !== after.get(path))
    .map((path) => `${ROOT}/${path}`);
  const impact = analyzeImpact(head, base, changed, head.files());
  const relative = (path) => path.slice(ROOT.length + 1);
  const describe = (workspace, path) =>
    workspace
      .checkFile(path)
      .map(({ line, rule, message }) => `${line} ${rule} ${message}`)
      .join();
  return {
    impact,
    affected: impact.affected.map(relative),
    differs: (path) => describe(head, `${ROOT}/${path}`) !== describe(base, `${ROOT}/${path}`),
    /** The files whose findings differ although the analysis left them out. */
    missed: () =>
      head
        .files()
        .filter((path) => !impact.affected.includes(path) && describe(head, path) !== describe(base, path))
        .map(relative),
  };
}
