/** The gate for one file at a time, while the head keeps changing. */

import { directivesIn, type Finding, isPythonFile, remember, type Workspace } from "../../checker/index.ts";
import type { BaselineEntry } from "../baseline/baseline-file.ts";
import { Sources } from "../baseline/identity.ts";
import { matchBase } from "../baseline/match-base.ts";
import { matchBaseline } from "../baseline/match-baseline.ts";
import { findRenames } from "../changes/renames.ts";
import { blameDeletedModule } from "../gate/deleted-modules.ts";
import type { CommitTree } from "../project/commit-tree.ts";
import { TreeFileSystem } from "../project/tree-file-system.ts";

/** The base is read from git alone, so saving a file does not disturb what is known of it. */
export interface Base {
  readonly commit: string;
  readonly root: string;
  readonly tree: CommitTree;
}

interface BaseSide {
  readonly workspace: Workspace;
  readonly sources: Sources;
  readonly findings: Map<string, Finding[]>;
}

export class LiveGate {
  private readonly sources: Sources;
  /** The head's comments that set levels. They rule the base too, which must start over when they change. */
  private readonly directives = new Map<string, string>();
  private side: BaseSide | null = null;

  /** `touched` holds every file that may differ from the base. Its owner keeps it up to date. */
  constructor(
    readonly head: Workspace,
    readonly base: Base | null,
    private readonly baseline: readonly BaselineEntry[],
    private readonly touched: ReadonlySet<string>,
  ) {
    this.sources = new Sources((path) => head.readText(path));
  }

  forget(path: string): void {
    this.sources.forget(path);
  }

  judge(path: string): { readonly findings: readonly Finding[]; readonly known: ReadonlySet<Finding> } {
    const side = this.baseSideFor(path);
    const findings = this.headFindings(path, side);
    const excusable = findings.filter(({ rule }) => rule !== "internal-error");
    const known = side && excusable.length > 0 ? this.knownAtBase(path, excusable, side) : new Set<Finding>();
    const mayHaveMoved = (other: string) => this.touched.has(other) || this.head.readText(other) === null;
    const groups = [true, false].map((isKnown) => excusable.filter((finding) => known.has(finding) === isKnown));
    if (groups[1].length > 0 && this.baseline.length > 0) {
      const entries = this.baseline.filter((entry) => entry.path === path || mayHaveMoved(entry.path));
      for (const finding of matchBaseline(entries, groups, this.sources, mayHaveMoved).listed.keys())
        known.add(finding);
    }
    return { findings, known };
  }

  private baseSideFor(path: string): BaseSide | null {
    if (this.base === null) return null;
    const directives = directivesIn(this.head.readText(path) ?? "").join("\n");
    const earlier = this.directives.get(path) ?? (this.touched.has(path) ? "" : directives);
    this.directives.set(path, directives);
    if (this.side === null || earlier !== directives) {
      const { root, tree } = this.base;
      const workspace = this.head.atBase(new TreeFileSystem(root, tree.files), root);
      const sources = new Sources((file) => workspace.readText(file));
      this.side = { workspace, sources, findings: new Map() };
    }

    return this.side;
  }

  private headFindings(path: string, side: BaseSide | null): Finding[] {
    const findings = this.head.checkFile(path);
    if (side === null || this.head.isEnvironmentChosen) return findings;
    return findings.map((finding) => blameDeletedModule(finding, { baseWorkspace: side.workspace }));
  }

  /** The file's own past settles most findings. For the rest, code may have moved, or been renamed, elsewhere. */
  private knownAtBase(path: string, findings: readonly Finding[], side: BaseSide): Set<Finding> {
    const { sources: base } = side;
    const head = this.sources;
    const atBase = (file: string) =>
      remember(side.findings, file, () =>
        side.workspace.checkFile(file).filter(({ rule }) => rule !== "internal-error"),
      );
    const differs = (file: string) => base.readText(file) !== head.readText(file);
    const own = new Set([path].filter(differs));
    const { known } = matchBase(atBase(path), findings, { base, head, changed: own, renames: new Map() });
    const others = [...this.touched].filter((file) => file !== path && isPythonFile(file) && differs(file));
    if (known.size === findings.length || others.length === 0) return known;

    const changed = new Set([...own, ...others]);
    const onlyIn = (one: Sources, other: Sources) =>
      new Map(
        [...changed].flatMap((file) => (other.readText(file) === null ? [[file, one.readText(file) ?? ""]] : [])),
      );
    const renames = findRenames(onlyIn(base, head), onlyIn(head, base));
    const unmatched = findings.filter((finding) => !known.has(finding));
    const givers = others.filter(
      (file) => renames.get(file) === path || (own.size > 0 && this.mayHaveGiven(file, unmatched, base)),
    );
    const rivals = givers.flatMap((file) =>
      renames.get(file) === path ? [] : this.headFindings(renames.get(file) ?? file, side),
    );
    return matchBase([path, ...givers].flatMap(atBase), [...findings, ...rivals], { base, head, changed, renames })
      .known;
  }

  /** Moved code has left its file, where the text that a finding points at is now rarer. */
  private mayHaveGiven(file: string, findings: readonly Finding[], base: Sources): boolean {
    const [before, after] = [base, this.sources].map((sources) => sources.readText(file) ?? "");
    return findings.some(({ path, line, column }) => {
      const rest = this.sources.linesOf(path)?.[line - 1]?.slice(column - 1) ?? "";
      const word = /\w+|\S$/.exec(rest)?.[0] ?? "";
      return before.split(word).length > after.split(word).length;
    });
  }
}
