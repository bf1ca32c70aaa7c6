import type { RunOptions } from "../project/options.ts";
import type { Reads } from "../project/recording.ts";
import type { FileResult, Share } from "./shares.ts";

/** What a thread needs to open the project for itself. */
export interface Assignment {
  readonly options: Omit<RunOptions, "job" | "log" | "onProgress">;
  readonly isInJob: boolean;
}

/** A changed file as the base has it. `content` is null where a check is unlikely to read it. */
export interface EarlierFile {
  readonly path: string;
  readonly before: { readonly isLink: boolean; readonly content: Uint8Array | null } | null;
}

export interface Request {
  readonly share: Share;
  /** Null asks for the head. */
  readonly base: readonly EarlierFile[] | null;
}

export interface Reply {
  readonly results: readonly FileResult[];
  readonly reads: Reads;
}
