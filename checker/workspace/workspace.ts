import type { FileSystem } from "../files/file-system.ts";
import type { RuleName } from "../findings/catalogue/names.ts";
import type { Finding } from "../findings/values/finding.ts";
import type { ModuleResolver } from "../modules/location.ts";
import type { Program } from "../program/program.ts";
import type { Relaxations } from "../settings/projects/relaxations.ts";
import type { Notebook } from "../syntax/notebooks/notebook.ts";
import type { ParsedModule } from "../syntax/tree/tree.ts";

/**
 * A project, or a monorepo of projects, as one file system shows it. Paths are absolute and in the form that
 * `paths.ts` describes. Work is done on demand and kept, so the files must not change while it is in use.
 * Any method may throw an `InputError`: a package's own settings file is read when one of its files is first needed.
 */
export interface Workspace {
  /** The folder of the settings file, else of the nearest `pyproject.toml`, else the working directory. */
  readonly root: string;
  /** One line that names the settings file, the Python version, the environment and any settings passed over. */
  readonly description: string;
  /** Sentences about settings that are not honoured, each once. Read it after checking: it grows with each package. */
  readonly warnings: readonly string[];
  /** The settings files read so far, inherited ones included. See also `mayHoldSettings`. */
  readonly settingsFiles: readonly string[];
  /** False when no option, setting, variable or folder named an environment, so missing packages are only warnings. */
  readonly isEnvironmentChosen: boolean;

  /**
   * The Python files to check, sorted: the project's, or those under `paths` (relative to `cwd`, or absolute).
   * A path that does not exist is an `InputError`. The list may be empty.
   */
  files(paths?: readonly string[]): string[];
  /** Whether `files(paths)` would list a file at `path`, without a walk. The file need not exist. */
  includes(path: string, paths?: readonly string[]): boolean;
  /**
   * A file's findings, sorted by line, column, rule and message. Empty if there is no such file.
   * With `onlyNear`, those of a function that holds none of these lines may be left out.
   */
  checkFile(path: string, onlyNear?: readonly number[]): Finding[];
  /** Whether the settings and a file's own comments leave a rule on for it. */
  isRuleOn(path: string, rule: RuleName): boolean;

  /** A file's decoded text, to which every offset and position refers. Null if there is no such file. */
  readText(path: string): string | null;
  /** For a notebook that text is its code; this leads from there to the file. Null for any other file. */
  notebookAt(path: string): Notebook | null;
  /** The tree that the checker itself uses. The base and the head share one object while the text is the same. */
  parse(path: string): ParsedModule | null;
  /** The resolver for the imports of the file at `path`. Files that share one are checked in one program. */
  resolverFor(path: string): ModuleResolver;
  /** The program that checks the file at `path`. What is evaluated in it ahead of a check is not evaluated again. */
  programOf(path: string): Program;

  /**
   * The same project at the base commit: its own files and import layout, with the head's rule levels and installed
   * packages. `fileSystem` is asked only for paths inside `repositoryRoot`; environments and all else come from the
   * head's. Editable installs that point into the repository read the base's files. Where the base's settings cannot
   * be read the head's are used, with a warning in the result's `warnings`.
   */
  atBase(fileSystem: FileSystem, repositoryRoot: string): Workspace;
  /** The same project without mypy's `ignore_missing_imports`. */
  reportingMissingImports(): Workspace;
  /** Compares the settings with those of `base`, which came from `atBase`. It walks both trees. */
  relaxationsSince(base: Workspace): Relaxations;
}
