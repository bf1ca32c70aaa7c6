import type { Ignore } from "ignore";
import { isFile, readPlainText } from "../../files/file-queries.ts";
import type { FileSystem } from "../../files/file-system.ts";
import { isInside, joinPath, parentPath, relativePath } from "../../files/paths.ts";
import { remember } from "../../files/remember.ts";

interface IgnoreFile {
  readonly folder: string;
  readonly patterns: Ignore;
}

/** The `.gitignore` files at and below one folder. */
export class Gitignore {
  private readonly filesByFolder = new Map<string, readonly IgnoreFile[]>();

  constructor(
    private readonly fileSystem: FileSystem,
    private readonly top: string,
  ) {}

  /** The files that apply inside a folder, nearest first. */
  private filesFor(folder: string): readonly IgnoreFile[] {
    return remember(this.filesByFolder, folder, () => {
      if (!isInside(this.top, folder)) return [];
      const inherited = folder === this.top ? [] : this.filesFor(parentPath(folder));
      const path = joinPath(folder, ".gitignore");
      if (!isFile(this.fileSystem, path)) return inherited;
      // Loaded here so that a project without the file does not pay for it.
      const ignore: typeof import("ignore") = require("ignore");
      const patterns = ignore({ ignorecase: false, allowRelativePaths: true }).add(
        readPlainText(this.fileSystem, path) ?? "",
      );
      return [{ folder, patterns }, ...inherited];
    });
  }

  /** A file that ignores the folder `start` itself is passed over: whoever starts there wants what is in it. */
  ignores(path: string, isDirectory: boolean, start = this.top): boolean {
    for (const { folder, patterns } of this.filesFor(parentPath(path))) {
      const { ignored, unignored } = patterns.test(relativePath(folder, path) + (isDirectory ? "/" : ""));
      if (unignored) return false;
      if (ignored && (isInside(start, folder) || !patterns.ignores(`${relativePath(folder, start)}/`))) return true;
    }
    return false;
  }
}
