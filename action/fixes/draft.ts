/** A *draft* is the project with some files edited in memory. */

import type { FileSystem, Finding, Workspace } from "../../checker/index.ts";
import { analyzeImpact, encodeEdited, isInside, parentPath } from "../../checker/index.ts";
import { keyOf, pairOff } from "../baseline/pairing.ts";
import type { Project } from "../project/project.ts";

/** A finding of a draft, and the finding of the project that it goes back to. */
export interface Tracked extends Finding {
  readonly origin: Finding;
}

function wordingKey({ rule, message }: Finding): string {
  return keyOf(rule, message);
}

export class Draft {
  readonly workspace: Workspace;
  private readonly findings = new Map<string, readonly Tracked[]>();

  constructor(
    private readonly project: Project,
    private readonly contents: ReadonlyMap<string, Uint8Array> = new Map(),
  ) {
    const { fileSystem, workspace, repository } = project;
    const edited: FileSystem = {
      readFile: (path) => contents.get(path) ?? fileSystem.readFile(path),
      readDirectory: (path) => fileSystem.readDirectory(path),
      realPath: (path) => fileSystem.realPath(path),
    };
    const folders = [...contents.keys()].map(parentPath);
    let top = repository?.root ?? workspace.root;
    while (folders.some((folder) => !isInside(top, folder)) && top !== parentPath(top)) top = parentPath(top);
    // A second version of one workspace shares its settings and the trees of the unchanged files.
    this.workspace = contents.size === 0 ? workspace : workspace.atBase(edited, top);
  }

  get editedFiles(): ReadonlyMap<string, Uint8Array> {
    return this.contents;
  }

  findingsIn(path: string): readonly Tracked[] {
    const found = this.findings.get(path) ?? this.workspace.checkFile(path).map((origin) => ({ ...origin, origin }));
    this.findings.set(path, found);
    return found;
  }

  /** Null if the text cannot be written in the file's encoding. */
  encode(path: string, text: string): Uint8Array | null {
    const original = this.project.fileSystem.readFile(path);
    return original && encodeEdited(original, text);
  }

  with(contents: ReadonlyMap<string, Uint8Array>): Draft {
    return new Draft(this.project, new Map([...this.contents, ...contents]));
  }

  /**
   * Checks what the edits since `earlier` can affect. Returns, by file, the findings that it did not have, or that were
   * `meantToGo`. Fixes move no code, so findings that read alike keep their order.
   */
  faultsSince(earlier: Draft, meantToGo: ReadonlySet<Finding>): Map<string, Finding[]> {
    const changed = [...this.contents.keys()].filter((path) => this.contents.get(path) !== earlier.contents.get(path));
    // Most fixes that fail do so in their own file, which spares the wider check.
    const ownFaults = this.faultsIn(changed, earlier, meantToGo);
    if (ownFaults.size > 0) return ownFaults;
    const files = [...new Set([...this.project.workspace.files(), ...changed])];
    const affected = new Set([
      ...changed,
      ...analyzeImpact(this.workspace, earlier.workspace, changed, files).affected,
    ]);
    for (const [path, findings] of earlier.findings) if (!affected.has(path)) this.findings.set(path, findings);
    return this.faultsIn(
      [...affected].filter((path) => !changed.includes(path)),
      earlier,
      meantToGo,
    );
  }

  private faultsIn(paths: readonly string[], earlier: Draft, meantToGo: ReadonlySet<Finding>): Map<string, Finding[]> {
    const faults = new Map<string, Finding[]>();
    for (const path of paths) {
      const found = this.workspace.checkFile(path);
      const unmatched = new Set(found);
      const before = found.length === 0 ? [] : earlier.findingsIn(path).filter((finding) => !meantToGo.has(finding));
      const pairs = pairOff(new Set(before), unmatched, [{ oldKey: wordingKey, newKey: wordingKey }]);
      this.findings.set(
        path,
        found.map((finding) => ({ ...finding, origin: pairs.get(finding)?.origin ?? finding })),
      );
      if (unmatched.size > 0) faults.set(path, [...unmatched]);
    }
    return faults;
  }
}
