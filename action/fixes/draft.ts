/** A *draft* is the project with some files edited in memory. A *fault* is a finding that an edit should not leave. */

import type { FileSystem, Finding, Workspace } from "../../checker/index.ts";
import { analyzeImpact, encodeEdited, isInside, parentPath, remember } from "../../checker/index.ts";
import { keyOf, pairOff } from "../baseline/pairing.ts";
import type { Project } from "../project/project.ts";
import { applyFixes } from "./edits.ts";

/** A finding of a draft, and the finding of the project that it goes back to. */
export interface Tracked extends Finding {
  readonly origin: Finding;
}

/** One edit, and the findings that it is to resolve: every use of a missing name asks for the same import. */
export interface Change {
  readonly path: string;
  readonly findings: readonly Tracked[];
}

export function wordingKey({ rule, message }: Finding): string {
  return keyOf(rule, message);
}

export function byFile<Item extends Finding>(findings: readonly Item[]): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const finding of findings) remember(groups, finding.path, () => []).push(finding);
  return groups;
}

function openEdited(project: Project, contents: ReadonlyMap<string, Uint8Array>, filesRead: Set<string>): Workspace {
  const { fileSystem, workspace, repository } = project;
  const edited: FileSystem = {
    readFile(path) {
      filesRead.add(path);
      return contents.get(path) ?? fileSystem.readFile(path);
    },
    readDirectory: (path) => fileSystem.readDirectory(path),
    realPath: (path) => fileSystem.realPath(path),
  };
  const folders = [...contents.keys()].map(parentPath);
  let top = repository?.root ?? workspace.root;
  while (folders.some((folder) => !isInside(top, folder)) && top !== parentPath(top)) top = parentPath(top);
  // A second version of one workspace shares its settings and the trees of the unchanged files.
  return workspace.atBase(edited, top);
}

export class Draft {
  readonly workspace: Workspace;
  /** What its checks have read so far. No other file bears on their findings. */
  readonly filesRead = new Set<string>();
  private readonly findings = new Map<string, readonly Tracked[]>();

  constructor(
    private readonly project: Project,
    readonly editedFiles: ReadonlyMap<string, Uint8Array> = new Map(),
  ) {
    this.workspace = editedFiles.size === 0 ? project.workspace : openEdited(project, editedFiles, this.filesRead);
  }

  /** Spares a check of the files that these are all the findings of. */
  takeOver(findings: readonly Finding[]): void {
    const tracked = findings.map((origin) => ({ ...origin, origin }));
    for (const [path, inFile] of byFile(tracked)) this.findings.set(path, inFile);
  }

  findingsIn(path: string): readonly Tracked[] {
    return remember(this.findings, path, () => this.workspace.checkFile(path).map((origin) => ({ ...origin, origin })));
  }

  /** The file with the findings' fixes applied. Null if that cannot be written in its encoding. */
  fixedContent(path: string, findings: readonly Finding[]): Uint8Array | null {
    const original = this.project.fileSystem.readFile(path);
    return original && encodeEdited(original, applyFixes(this.workspace.readText(path) ?? "", findings).text);
  }

  with(contents: Iterable<readonly [string, Uint8Array]>): Draft {
    return new Draft(this.project, new Map([...this.editedFiles, ...contents]));
  }

  /** The files whose findings may differ from those of `earlier`. The findings of all others are taken over. */
  affectedSince(earlier: Draft): string[] {
    const edited = [...new Set([...this.editedFiles.keys(), ...earlier.editedFiles.keys()])];
    const changed = edited.filter((path) => this.workspace.readText(path) !== earlier.workspace.readText(path));
    const files = [...new Set([...this.project.workspace.files(), ...changed])];
    const { affected } = analyzeImpact(this.workspace, earlier.workspace, changed, files);
    const all = new Set([...changed, ...affected]);
    for (const [path, findings] of earlier.findings) {
      if (!all.has(path) && !this.findings.has(path)) this.findings.set(path, findings);
    }
    return [...all];
  }

  /**
   * The findings of a file that `earlier` did not have, or that were `meantToGo`.
   * Fixes move no code, so findings that read alike keep their order.
   */
  faultsIn(path: string, earlier: Draft, meantToGo: ReadonlySet<Finding>): Finding[] {
    const found = this.findingsIn(path);
    const unmatched = new Set(found);
    const before = found.length === 0 ? [] : earlier.findingsIn(path).filter((finding) => !meantToGo.has(finding));
    const pairs = pairOff(new Set(before), unmatched, [{ oldKey: wordingKey, newKey: wordingKey }]);
    this.findings.set(
      path,
      found.map((finding) => ({ ...finding, origin: pairs.get(finding)?.origin ?? finding.origin })),
    );
    return [...unmatched];
  }
}
