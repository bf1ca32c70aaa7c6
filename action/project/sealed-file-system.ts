import {
  baseName,
  type DirectoryEntry,
  type FileSystem,
  isEnvironmentFolder,
  isInside,
  joinPath,
  normalizePath,
  parentPath,
} from "../../checker/index.ts";
import type { JobEnvironment } from "./job-environment.ts";
import { mergeListings } from "./tree-file-system.ts";

/** What the search for an environment reads, and what imports read in it. */
const PACKAGE_FILE = /(?:\.pyi?|\.pth|\.egg-link|\/py\.typed|\/pyvenv\.cfg)$/;

/** A commit at `root`, the job's environment, and nothing else of the machine. */
export class SealedFileSystem implements FileSystem {
  /** Those inside the repository are an environment's only if they are its `site-packages`; the rest are the commit's. */
  private readonly packages: readonly string[];

  constructor(
    private readonly commit: FileSystem,
    private readonly disk: FileSystem,
    private readonly root: string,
    private readonly environment: JobEnvironment,
  ) {
    this.packages = environment.packages.filter((path) => !isInside(root, path) || baseName(path) === "site-packages");
  }

  readFile(given: string): Uint8Array | null {
    const path = normalizePath(given);
    if (!this.isOfEnvironment(path)) return this.commit.readFile(path);
    return PACKAGE_FILE.test(path) ? this.disk.readFile(path) : null;
  }

  readDirectory(given: string): readonly DirectoryEntry[] | null {
    const folder = normalizePath(given);
    if (this.isOfEnvironment(folder)) return this.disk.readDirectory(folder);
    const committed = this.commit.readDirectory(folder);
    if (!isInside(this.root, folder) || (!committed && !this.leadsToEnvironment(folder))) return null;
    const installed = (this.disk.readDirectory(folder) ?? []).filter(
      ({ name, isDirectory }) => name === ".git" || (isDirectory && this.leadsToEnvironment(joinPath(folder, name))),
    );
    return mergeListings(installed, committed ?? []);
  }

  realPath(given: string): string {
    const path = normalizePath(given);
    const isOnDisk =
      this.isOfEnvironment(path) || (!isInside(this.root, path) && this.isOfEnvironment(parentPath(path)));
    return (isOnDisk ? this.disk : this.commit).realPath(path);
  }

  private leadsToEnvironment(folder: string): boolean {
    return this.isOfEnvironment(folder) || this.packages.some((path) => isInside(folder, path));
  }

  private isOfEnvironment(path: string): boolean {
    if (!isInside(this.root, path)) {
      return this.environment.visited.has(path) || this.packages.some((folder) => isInside(folder, path));
    }
    for (let folder = path; folder !== this.root; folder = parentPath(folder)) {
      if (this.packages.includes(folder) || this.isInstalledAt(folder)) return true;
    }
    return false;
  }

  /** An environment that the job made in its checkout, such as that of one package of a monorepo. */
  private isInstalledAt(folder: string): boolean {
    return isEnvironmentFolder(this.disk, folder);
  }
}
