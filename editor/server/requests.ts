/** What every request shares: it can be cancelled, and its failure is its own. */

import { setImmediate } from "node:timers/promises";
import {
  type CancellationToken,
  ErrorCodes,
  LSPErrorCodes,
  ResponseError,
  type TextDocumentPositionParams,
} from "vscode-languageserver";
import { type Cursor, InputError, Queries, type Search } from "../../checker/index.ts";
import { pointOf } from "./addresses.ts";
import type { Session } from "./session.ts";

/** How long a search runs before messages are read again. */
const SLICE_MS = 15;

export function stopIfCancelled(token: CancellationToken): void {
  if (token.isCancellationRequested)
    throw new ResponseError(LSPErrorCodes.RequestCancelled, "The request was cancelled.");
}

export class Requests {
  phase: "new" | "running" | "stopped" = "new";
  /** Resolved once the editor's settings have arrived. */
  configured: Promise<void> | null = null;

  constructor(private readonly session: Session) {}

  /** While the project's settings cannot be read, the user is told once and requests find nothing. */
  guard<Params, Result>(name: string, handle: (params: Params, token: CancellationToken) => Result | Promise<Result>) {
    return async (params: Params, token: CancellationToken): Promise<Result> => {
      if (this.phase === "new")
        throw new ResponseError(ErrorCodes.ServerNotInitialized, "The server has not been initialized.");
      if (this.phase === "stopped")
        throw new ResponseError(ErrorCodes.InvalidRequest, "The server has been shut down.");
      try {
        if (this.configured) await this.configured;
        stopIfCancelled(token);
        return await handle(params, token);
      } catch (error) {
        if (error instanceof ResponseError) throw error;
        this.session.reportFailure(name, error);
        if (error instanceof InputError) return null as Result;
        throw new ResponseError(
          ErrorCodes.InternalError,
          `${name} failed: ${error instanceof Error ? error.message : error}`,
        );
      }
    };
  }

  /** A request about a position. It has no answer in a document that is not Python. */
  atCursor<Params extends TextDocumentPositionParams, Result>(
    name: string,
    handle: (queries: Queries, cursor: Cursor, params: Params, token: CancellationToken) => Result | Promise<Result>,
  ) {
    return this.guard(name, (params: Params, token) => {
      const target = this.session.targetOf(params.textDocument.uri);
      if (!target) return null;
      return handle(
        new Queries(target.project.workspace),
        { path: target.path, ...pointOf(params.position) },
        params,
        token,
      );
    });
  }

  /** Runs a search of many files to its end. Any change starts it over, unless the document in question has changed. */
  async search<Result>(uri: string | null, token: CancellationToken, start: () => Search<Result>): Promise<Result> {
    const { session } = this;
    const versionNow = () => (uri === null ? undefined : session.documents.get(uri)?.document.version);
    const version = versionNow();
    let search = start();
    for (let pauseAt = performance.now() + SLICE_MS; ; ) {
      const step = search.next();
      if (step.done) return step.value;
      if (performance.now() < pauseAt) continue;
      const { revision } = session;
      await setImmediate();
      stopIfCancelled(token);
      if (versionNow() !== version) throw new ResponseError(LSPErrorCodes.ContentModified, "The document has changed.");
      if (session.revision !== revision) search = start();
      pauseAt = performance.now() + SLICE_MS;
    }
  }
}
