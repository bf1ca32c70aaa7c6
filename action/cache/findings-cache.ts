import { existsSync, readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";
import {
  baseName,
  type Finding,
  InputError,
  isInside,
  isPythonFile,
  joinPath,
  normalizePath,
  parentPath,
} from "../../checker/index.ts";
import type { CacheChoice } from "../project/cache-folder.ts";
import { describeFailure, type RunOptions } from "../project/options.ts";
import { isRecorded, type Project, type RecordedProject } from "../project/project.ts";
import type { Reads } from "../project/recording.ts";
import { loadEntry, saveEntry, touchEntry } from "./entries.ts";
import { findReusable, type Reuse } from "./reuse.ts";

const INSTALLED = /\/(?:site|dist)-packages\//;

/** A digest of the checker and its stubs, since builds between releases share a version. */
function buildId(): string {
  const path = join(__dirname, "build-id");
  return existsSync(path) ? readFileSync(path, "utf8") : "unbuilt";
}

/** What decides the findings without being read from a file or a variable, and the outcome of the search for an environment. */
function keyOf({ workspace }: Project, options: RunOptions): string {
  const { cwd, paths, project, dialect, mypyFlags, noIgnores, python, pythonVersion, pythonPlatform, rules } = options;
  const { roots, sitePackages } = workspace.programOf(joinPath(workspace.root, "__init__.py")).settings.searchPaths;
  const given = { cwd, paths, project, dialect, mypyFlags, noIgnores, python, pythonVersion, pythonPlatform, rules };
  return JSON.stringify([buildId(), given, workspace.description, roots, sitePackages]);
}

/** With links resolved, though the folder may not exist yet. */
function realFolder(folder: string): string {
  return existsSync(folder) || parentPath(folder) === folder
    ? normalizePath(realpathSync.native(folder))
    : joinPath(realFolder(parentPath(folder)), baseName(folder));
}

/** The findings of an earlier run with the same options, as far as they still hold. */
export class FindingsCache {
  private readonly key: string;
  private readonly reuse: Reuse | null;

  private constructor(
    private readonly project: RecordedProject,
    private readonly options: RunOptions,
    private readonly choice: CacheChoice,
    private readonly files: readonly string[],
  ) {
    this.key = keyOf(project, options);
    this.reuse = this.load();
  }

  /** Null where no cache is kept. `files` are all that the project has to check. */
  static open(project: Project, options: RunOptions, files: readonly string[]): FindingsCache | null {
    const { cache } = options;
    if (!cache || !isRecorded(project)) return null;
    // A change could otherwise bring its own verdict with it.
    const folder = normalizePath(cache.folder);
    if (![folder, realFolder(folder)].some((place) => isInside(project.top, place)))
      return new FindingsCache(project, options, { ...cache, folder }, files);
    if (cache.isNamed)
      options.log(
        `warning: no cache is used, because ${cache.folder} is inside the checked project; choose a folder outside it.`,
      );
    return null;
  }

  findingsOf(path: string): readonly Finding[] | undefined {
    return this.reuse?.findings.get(path);
  }

  /** `readElsewhere` is what other threads read for the findings. */
  save(found: ReadonlyMap<string, readonly Finding[]>, readElsewhere: readonly Reads[]): void {
    const { folder, isNamed } = this.choice;
    if (this.reuse?.isUnchanged && found.size === 0) return void touchEntry(folder, this.key);
    const { recording, top } = this.project;
    // A file that changed while the run went on leaves findings that are of neither version.
    if (
      !readElsewhere.every((reads) =>
        [...reads].every(([question, answer]) => recording.answerTo(question, top) === answer),
      )
    )
      return;
    const reads = recording.reads(top);
    const sources = new Map<string, Uint8Array>();
    for (const question of reads.keys()) {
      const path = question.startsWith("file ") ? question.slice("file ".length) : "";
      const content =
        isPythonFile(path) && isInside(top, path) && !INSTALLED.test(path) ? recording.readFile(path) : null;
      if (content !== null) sources.set(path, content);
    }
    const finished = [...found].filter(([, findings]) => findings.every(({ rule }) => rule !== "internal-error"));
    const findings = new Map([...(this.reuse?.findings ?? []), ...finished]);
    try {
      saveEntry(folder, this.key, { files: this.files, reads, sources, findings });
    } catch (error) {
      if (isNamed) this.options.log(`warning: the cache was not saved. ${describeFailure(error)}`);
    }
  }

  private load(): Reuse | null {
    const snapshot = loadEntry(this.choice.folder, this.key);
    try {
      return snapshot && findReusable(snapshot, this.project, this.files);
    } catch (error) {
      // What an earlier run read may have become unreadable, and this run may have no need of it.
      if (error instanceof InputError) return null;
      throw error;
    }
  }
}
