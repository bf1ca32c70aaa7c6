/** A *trial* is a draft with some changes made, held against the draft without them. */

import type { Finding } from "../../checker/index.ts";
import { byFile, type Change, type Draft } from "./draft.ts";

function contentsWith(start: Draft, changes: readonly Change[]): [string, Uint8Array][] {
  return [...byFile(changes.flatMap(({ findings }) => findings))].flatMap(([path, findings]) => {
    const bytes = start.fixedContent(path, findings);
    return bytes ? [[path, bytes]] : [];
  });
}

function isOrphan({ rule, fix }: Finding): boolean {
  return rule === "unused-import" && fix !== null;
}

export class Trial {
  draft: Draft;
  private readonly meantToGo: ReadonlySet<Finding>;

  constructor(
    readonly start: Draft,
    readonly changes: readonly Change[],
  ) {
    this.draft = start.with(contentsWith(start, changes));
    this.meantToGo = new Set(changes.flatMap(({ findings }) => findings));
  }

  faultsIn(path: string): Finding[] {
    return this.draft.faultsIn(path, this.start, this.meantToGo);
  }

  /** Removing the last cast leaves its import unused, which then goes too. */
  removeOrphans(): void {
    const withCasts = this.changes.filter(({ findings }) => findings[0].rule === "redundant-cast");
    let paths = [...new Set(withCasts.map(({ path }) => path))];
    paths = paths.filter((path) => this.start.workspace.isRuleOn(path, "unused-import"));
    while (paths.length > 0) {
      const tidied = paths.flatMap((path): [string, Uint8Array][] => {
        const orphans = this.faultsIn(path).filter(isOrphan);
        const bytes = orphans.length > 0 && this.draft.fixedContent(path, orphans);
        return bytes ? [[path, bytes]] : [];
      });
      if (tidied.length > 0) this.draft = this.draft.with(tidied);
      paths = tidied.map(([path]) => path);
    }
  }
}
