/** What the server needs of the program that starts it. Git and the disk are that program's business. */

import type { Finding, Mark, Workspace } from "../../checker/index.ts";

export interface ProjectSettings {
  /** What to compare with. Without it, the default branch. */
  readonly base?: string;
  /** Known findings keep their severity too. */
  readonly showAll: boolean;
  /** An environment's folder or interpreter. */
  readonly python?: string;
}

export interface ProjectEvents {
  /** Something other than the editor's own edits may have changed the findings. */
  changed(): void;
  log(line: string): void;
  /** For what the user must put right. */
  warn(sentence: string): void;
}

export interface FileVerdict {
  readonly findings: readonly Finding[];
  /** Those that the base has, or the baseline file lists. */
  readonly known: ReadonlySet<Finding>;
  readonly marks: readonly Mark[];
}

export interface EditorProject {
  /** As it stands. Throws an `InputError` while the settings cannot be read. */
  readonly workspace: Workspace;
  /** Null returns a file to what the disk holds. */
  setText(path: string, text: string | null): void;
  /** `isStructural`: the file or folder came or went. */
  noticeChange(path: string, change: { readonly isStructural: boolean }): void;
  /** Waits until the changes that have been noticed are taken in, and the base is known. */
  settle(): Promise<void>;
  judge(path: string): FileVerdict;
  close(): void;
}

/** Null is the end of the input. */
export type Receiver = (chunk: Uint8Array | null) => void;

export interface Input {
  /** Whether more has arrived. It can be asked in the middle of a check. */
  hasMore(): boolean;
}

export interface Host {
  readonly version: string;
  readonly cacheFolder: string;
  openInput(receive: Receiver): Input;
  writeOutput(text: string): void;
  readonly defaults: ProjectSettings;
  openProject(folder: string, settings: ProjectSettings, events: ProjectEvents): EditorProject;
}
