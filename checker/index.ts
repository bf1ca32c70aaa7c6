/** The checker's public entry. Nothing outside `checker/` imports any other of its files. */

export { createDiskFileSystem } from "./disk-file-system.ts";
export { type DirectoryEntry, type FileSystem, InputError } from "./file-system.ts";
export type { Finding, Region, RelatedPlace } from "./finding.ts";
export { analyzeImpact, type Impact } from "./impact/index.ts";
export { createMemoryFileSystem } from "./memory-file-system.ts";
export { isEnvironmentFolder } from "./modules/environment.ts";
export type { ModuleLocation, ModuleResolver } from "./modules/location.ts";
export { openWorkspace } from "./open-workspace.ts";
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
export { findRule, listRules, requireRule } from "./rules/catalogue/index.ts";
export type { Preset, Rule } from "./rules/catalogue/rule.ts";
export type { RuleName } from "./rules/names.ts";
export type { Dialect, Level, Platform, Severity } from "./settings/settings.ts";
export { mayHoldSettings } from "./settings/settings-files.ts";
export { findSuppressionComments, type SuppressionComment } from "./suppression-comments.ts";
export { type SourceToken, tokenize } from "./syntax/token-stream.ts";
export type { ParsedModule } from "./syntax/tree.ts";
export type { Relaxations, RelaxedRule, Tracking, Workspace, WorkspaceOptions } from "./workspace.ts";
