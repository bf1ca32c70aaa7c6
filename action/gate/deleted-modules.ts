/** An import of a module that the change removes is an error, whatever excuses the import of a missing package. */

import { baseName, type Finding, parentPath, type Workspace } from "../../checker/index.ts";
import type { Comparison } from "../baseline/comparison.ts";
import { placeKey } from "../baseline/pairing.ts";
import { splitLines } from "../changes/line-map.ts";

function wasInProject({ path, kind, subjects: [written] }: Finding, base: Workspace): boolean {
  if (kind !== "moduleNotFound") return false;
  const name = written.replace(/^\.+/, "");
  const resolver = base.resolverFor(path);
  return resolver.resolve(name, written.length - name.length, resolver.locate(path))?.origin === "project";
}

function asRemoved(finding: Finding): Finding {
  return { ...finding, severity: "error", message: `${finding.message.split("\n")[0]}\nThis change removes it.` };
}

/** With no environment, a missing top-level module passes for an uninstalled package. The base knows better. */
export function blameDeletedModule(finding: Finding, { baseWorkspace }: Pick<Comparison, "baseWorkspace">): Finding {
  return finding.severity === "warning" && wasInProject(finding, baseWorkspace) ? asRemoved(finding) : finding;
}

function moduleNameOf(path: string): string {
  const stem = baseName(path).replace(/\.\w+$/, "");
  return stem === "__init__" ? baseName(parentPath(path)) : stem;
}

/** The imports in `paths` that the change breaks, and that `ignore_missing_imports` keeps out of the findings `reported`. */
export function findSilencedImports(
  head: Workspace,
  { baseWorkspace, changed }: Comparison,
  paths: readonly string[],
  reported: readonly Finding[],
): Finding[] {
  const names = [...changed].filter((path) => head.readText(path) === null).map(moduleNameOf);
  if (names.length === 0) return [];
  const strict = head.reportingMissingImports();
  const mayImportOne = (line: string) => line.includes("import") && names.some((name) => line.includes(name));
  const checkImports = (path: string) => {
    const lines = splitLines(head.readText(path) ?? "").flatMap((line, index) => (mayImportOne(line) ? index + 1 : []));
    return lines.length > 0 ? strict.checkFile(path, lines) : [];
  };
  const placeOf = (finding: Finding) => placeKey({ ...finding, message: "" });
  const known = new Set(reported.map(placeOf));
  return paths
    .flatMap(checkImports)
    .filter((finding) => wasInProject(finding, baseWorkspace) && !known.has(placeOf(finding)))
    .map(asRemoved);
}
