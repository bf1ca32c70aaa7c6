/** The checker's public entry. Nothing outside `checker/` imports any other of its files, apart from `impact/`. */

export { createDiskFileSystem } from "./disk-file-system.ts";
export { type DirectoryEntry, type FileSystem, InputError } from "./file-system.ts";
export type { Finding, Region, RelatedPlace } from "./finding.ts";
export { createMemoryFileSystem } from "./memory-file-system.ts";
export type { ModuleLocation, ModuleResolver } from "./modules/location.ts";
export {
  baseName,
  isAbsolutePath,
  isInside,
  isPythonFile,
  joinPath,
  normalizePath,
  parentPath,
  relativePath,
  resolvePath,
} from "./paths.ts";
export {
  /** The rule of that name, or null. */
  findRule,
  /** A text's ignore comments, and its file-level comments that turn something off. */
  findSuppressionComments,
  /** Every rule, by family. The first call builds the prose. */
  listRules,
  /** Whether a file of that name can hold settings, so that adding, changing or deleting it affects everything. */
  mayHoldSettings,
  openWorkspace,
  /** The rule of that name, or an `InputError` that suggests the nearest. */
  requireRule,
  type SuppressionComment,
} from "./pending.ts";
export type { Preset, Rule } from "./rules/catalogue/rule.ts";
export type { RuleName } from "./rules/names.ts";
export type { Dialect, Level, Platform, Severity } from "./settings/settings.ts";
export type { ParsedModule } from "./syntax/tree.ts";
export type { Relaxations, RelaxedRule, Workspace, WorkspaceOptions } from "./workspace.ts";
