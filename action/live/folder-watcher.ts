import { type FSWatcher, watch } from "node:fs";
import { joinPath, parentPath } from "../../checker/index.ts";

/** `isStructural`: the entry came, went or was replaced. */
export type OnEntryChange = (path: string, change: { readonly isStructural: boolean }) => void;

/** Watches the entries of single folders. A whole tree would take in `node_modules` and every installed package. */
export class FolderWatcher {
  private readonly watchers = new Map<string, FSWatcher | null>();
  private hasComplained = false;

  constructor(
    private readonly onChange: OnEntryChange,
    private readonly log: (line: string) => void,
  ) {}

  has(folder: string): boolean {
    return this.watchers.has(folder);
  }

  /** A folder that does not exist is waited for, in the nearest one above it that does. */
  add(folder: string): void {
    if (this.watchers.has(folder)) return;
    this.watchers.set(folder, null);
    try {
      const watcher = watch(folder, (event, name) => {
        this.onChange(joinPath(folder, name ?? ""), { isStructural: event === "rename" });
      });
      watcher.on("error", () => this.onChange(folder, { isStructural: true }));
      this.watchers.set(folder, watcher);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "ENOENT" || code === "ENOTDIR") this.add(parentPath(folder));
      else if (!this.hasComplained) {
        this.hasComplained = true;
        this.log(`warning: ${folder} cannot be watched (${code}), so changes on disk may be missed.`);
      }
    }
  }

  close(): void {
    for (const watcher of this.watchers.values()) watcher?.close();
    this.watchers.clear();
  }
}
