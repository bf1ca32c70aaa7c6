/** Hover, definitions, references and renames. */

import {
  type CancellationToken,
  LSPErrorCodes,
  ResponseError,
  type TextDocumentPositionParams,
  type TextEdit,
} from "vscode-languageserver";
import { type Cursor, objectionTo, Queries, type Search, type Subject } from "../../checker/index.ts";
import { rangeOf } from "./addresses.ts";
import { Markup } from "./markup.ts";
import type { Requests } from "./requests.ts";
import type { Session } from "./session.ts";

function refuse(reason: string | null): void {
  if (reason !== null) throw new ResponseError(LSPErrorCodes.RequestFailed, reason);
}

export function serveNavigation(session: Session, requests: Requests): void {
  const { connection, addresses } = session;

  /** A search that starts over needs the workspace as it is by then. */
  function searchFrom<Item>(
    cursor: Cursor,
    { textDocument: { uri } }: TextDocumentPositionParams,
    token: CancellationToken,
    find: (queries: Queries, subject: Subject) => Search<Item[]>,
  ): Promise<Item[] | null> {
    return requests.search(uri, token, function* () {
      const target = session.targetOf(uri);
      const queries = target && new Queries(target.project.workspace);
      const subject = queries?.subject(cursor);
      return queries && subject ? yield* find(queries, subject) : null;
    });
  }

  connection.onHover(
    requests.atCursor("Hover", (queries, cursor) => {
      const hover = queries.hover(cursor);
      const markup = new Markup(session.capabilities.textDocument?.hover?.contentFormat);
      return hover && { contents: markup.hover(hover), range: rangeOf(hover.region) };
    }),
  );

  const definitions = requests.atCursor("Definition", (queries, cursor) =>
    queries.definitions(cursor).map((it) => addresses.locationOf(it)),
  );
  connection.onDefinition(definitions);
  connection.onDeclaration(definitions);
  connection.onTypeDefinition(
    requests.atCursor("Type definition", (queries, cursor) =>
      queries.typeDefinitions(cursor).map((it) => addresses.locationOf(it)),
    ),
  );

  connection.onDocumentHighlight(
    requests.atCursor("Highlighting", (queries, cursor) => {
      const subject = queries.subject(cursor);
      return subject && queries.highlights(subject).map(({ region }) => ({ range: rangeOf(region) }));
    }),
  );

  connection.onReferences(
    requests.atCursor("References", async (_, cursor, params, token) => {
      const found = await searchFrom(cursor, params, token, (queries, subject) => queries.references(subject));
      const wanted = found?.filter(({ isDefinition }) => !isDefinition || params.context?.includeDeclaration);
      return wanted?.map(({ region }) => addresses.locationOf(region)) ?? null;
    }),
  );

  connection.onPrepareRename(
    requests.atCursor("Preparing a rename", (queries, cursor) => {
      const subject = queries.subject(cursor);
      refuse(subject?.obstacle ?? null);
      return subject && { range: rangeOf(subject.region), placeholder: subject.name };
    }),
  );

  connection.onRenameRequest(
    requests.atCursor("Rename", async (_, cursor, params, token) => {
      const found = await searchFrom(cursor, params, token, (queries, subject) => {
        refuse(objectionTo(params.newName, subject));
        return queries.spellings(subject);
      });
      const changes: Record<string, TextEdit[]> = {};
      for (const { region } of found ?? []) {
        const uri = addresses.uriOf(region.path);
        changes[uri] ??= [];
        changes[uri].push({ range: rangeOf(region), newText: params.newName });
      }
      return found && { changes };
    }),
  );
}
