/** The checker's public entry. Nothing outside `checker/` imports any other of its files. */

export type { UnknownCause } from "./coverage/causes.ts";
export type { LineCoverage } from "./coverage/expressions.ts";
export { type FileCoverage, measureCoverage } from "./coverage/index.ts";
export type { SymbolCoverage } from "./coverage/symbols.ts";
export { createDiskFileSystem } from "./files/disk-file-system.ts";
export { type DirectoryEntry, type FileSystem, InputError } from "./files/file-system.ts";
export { createMemoryFileSystem } from "./files/memory-file-system.ts";
export { OverlayFileSystem } from "./files/overlay-file-system.ts";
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
} from "./files/paths.ts";
export { remember } from "./files/remember.ts";
export { findRule, listRules, requireRule } from "./findings/catalogue/index.ts";
export type { RuleName } from "./findings/catalogue/names.ts";
export type { Preset, Rule } from "./findings/catalogue/rule.ts";
export {
  editsOf,
  type Finding,
  type Fix,
  type Level,
  type PlacedEdit,
  type RelatedPlace,
  type Severity,
} from "./findings/values/finding.ts";
export { analyzeImpact, type Impact } from "./impact/index.ts";
export { isEnvironmentFolder } from "./modules/environment.ts";
export type { ModuleLocation, ModuleResolver } from "./modules/location.ts";
export { BUNDLED_TYPESHED, bundledTypeshed } from "./modules/typeshed.ts";
export { Cancelled, cancellably } from "./program/cancellation.ts";
export type { Completion } from "./queries/completion.ts";
export type { Hover, TrailStep } from "./queries/hover.ts";
export { Queries, type Search } from "./queries/index.ts";
export type { SymbolRole } from "./queries/labels.ts";
export type { OutlineItem } from "./queries/outline.ts";
export type { Cursor, FileRegion } from "./queries/positions.ts";
export { objectionTo, type Subject } from "./queries/references.ts";
export {
  findSuppressionComments,
  type SuppressionComment,
} from "./rules/ignores/suppression-comments.ts";
export { sortMypyArguments } from "./settings/dialects/mypy-flags.ts";
export { directivesIn } from "./settings/projects/directives.ts";
export type { Tracking, WorkspaceOptions } from "./settings/projects/options.ts";
export type { Relaxations, RelaxedRule } from "./settings/projects/relaxations.ts";
export { mayHoldSettings } from "./settings/projects/settings-files.ts";
export type { Dialect, Platform } from "./settings/values/settings.ts";
export { writeStubs } from "./stubs/index.ts";
export { encodeEdited, encodeSource } from "./syntax/text/decode.ts";
export { LineIndex, type Region } from "./syntax/text/lines.ts";
export { type SourceToken, tokenize } from "./syntax/tokens/token-stream.ts";
export type { ParsedModule } from "./syntax/tree/tree.ts";
export { LiveWorkspace } from "./workspace/live-workspace.ts";
export type { Mark } from "./workspace/marks.ts";
export { openWorkspace } from "./workspace/open-workspace.ts";
export type { Workspace } from "./workspace/workspace.ts";
