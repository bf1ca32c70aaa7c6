import type { FileSystem } from "./file-system.ts";
import type { Rule } from "./rules/catalogue/rule.ts";
import type { Workspace, WorkspaceOptions } from "./workspace.ts";

export interface SuppressionComment {
  readonly line: number;
  readonly text: string;
  readonly isFileLevel: boolean;
}

export declare function openWorkspace(fileSystem: FileSystem, options: WorkspaceOptions): Workspace;
export declare function mayHoldSettings(path: string): boolean;
export declare function findSuppressionComments(text: string): SuppressionComment[];
export declare function listRules(): readonly Rule[];
export declare function findRule(name: string): Rule | null;
export declare function requireRule(name: string): Rule;
