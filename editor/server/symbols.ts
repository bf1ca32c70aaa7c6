/** The symbols of a document and of the workspace, and the hierarchy of calls. */

import { type CallHierarchyItem, type DocumentSymbol, type SymbolInformation, SymbolKind } from "vscode-languageserver";
import { type OutlineItem, Queries, type SymbolRole } from "../../checker/index.ts";
import { pointOf, rangeOf } from "./addresses.ts";
import type { Requests } from "./requests.ts";
import type { Session } from "./session.ts";

const KINDS: Readonly<Record<SymbolRole, SymbolKind>> = {
  module: SymbolKind.Module,
  class: SymbolKind.Class,
  function: SymbolKind.Function,
  method: SymbolKind.Method,
  property: SymbolKind.Property,
  field: SymbolKind.Field,
  member: SymbolKind.EnumMember,
  variable: SymbolKind.Variable,
  parameter: SymbolKind.Variable,
  type: SymbolKind.TypeParameter,
};
/** A client filters further as the user types. */
const MAX_WORKSPACE_SYMBOLS = 500;

function summaryOf({ name, role, extent, region }: OutlineItem) {
  const isConstant = role === "variable" && /^_*[A-Z][A-Z\d_]+$/.test(name);
  return {
    name,
    kind: isConstant ? SymbolKind.Constant : KINDS[role],
    range: rangeOf(extent),
    selectionRange: rangeOf(region),
  };
}

function documentSymbolOf(item: OutlineItem): DocumentSymbol {
  return { ...summaryOf(item), children: item.children.map(documentSymbolOf) };
}

/** Lower for a name that starts with what was typed, or at least holds it, and then for a shorter one. */
function distance(name: string, typed: string): number {
  const index = name.toLowerCase().indexOf(typed.toLowerCase());
  return name.length + (index === 0 ? 0 : index > 0 ? 1000 : 2000);
}

export function serveSymbols(session: Session, requests: Requests): void {
  const { connection, addresses } = session;

  function flattened(items: readonly OutlineItem[], containerName?: string): SymbolInformation[] {
    return items.flatMap((item) => [
      { name: item.name, kind: summaryOf(item).kind, location: addresses.locationOf(item.extent), containerName },
      ...flattened(item.children, item.name),
    ]);
  }

  connection.onDocumentSymbol(
    requests.guard("Document symbols", ({ textDocument: { uri } }) => {
      const target = session.targetOf(uri);
      const items = target ? new Queries(target.project.workspace).outline(target.path) : [];
      const isNested = session.capabilities.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport;
      return isNested ? items.map(documentSymbolOf) : flattened(items);
    }),
  );

  connection.onWorkspaceSymbol(
    requests.guard("Workspace symbols", async ({ query }, token) => {
      const found = await requests.search(null, token, function* () {
        const lists = [];
        for (const { project } of session.allFolders) lists.push(yield* new Queries(project.workspace).symbols(query));
        return lists.flat();
      });
      found.sort((first, second) => distance(first.item.name, query) - distance(second.item.name, query));
      return found.slice(0, MAX_WORKSPACE_SYMBOLS).map(({ item, container }) => ({
        name: item.name,
        kind: summaryOf(item).kind,
        location: addresses.locationOf(item.region),
        containerName: container,
      }));
    }),
  );

  const hierarchyItemOf = (item: OutlineItem): CallHierarchyItem => ({
    ...summaryOf(item),
    uri: addresses.uriOf(item.region.path),
  });

  function ask({ uri, selectionRange }: CallHierarchyItem) {
    const target = session.targetOf(uri);
    return (
      target && {
        queries: new Queries(target.project.workspace),
        cursor: { path: target.path, ...pointOf(selectionRange.start) },
      }
    );
  }

  const { callHierarchy } = connection.languages;
  callHierarchy.onPrepare(
    requests.atCursor("Call hierarchy", (queries, cursor) => {
      const items = queries.callables(cursor).map(hierarchyItemOf);
      return items.length > 0 ? items : null;
    }),
  );
  callHierarchy.onIncomingCalls(
    requests.guard("Incoming calls", async ({ item }, token) => {
      const calls = await requests.search(item.uri, token, function* () {
        const asked = ask(item);
        return asked ? yield* asked.queries.incomingCalls(asked.cursor) : [];
      });
      return calls.map((call) => ({ from: hierarchyItemOf(call.item), fromRanges: call.regions.map(rangeOf) }));
    }),
  );
  callHierarchy.onOutgoingCalls(
    requests.guard("Outgoing calls", ({ item }) => {
      const asked = ask(item);
      const calls = asked?.queries.outgoingCalls(asked.cursor) ?? [];
      return calls.map((call) => ({ to: hierarchyItemOf(call.item), fromRanges: call.regions.map(rangeOf) }));
    }),
  );
}
