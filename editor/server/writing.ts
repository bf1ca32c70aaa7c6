/** Completion, signature help and inlay hints. */

import { type CompletionItem, CompletionItemKind, InlayHintKind, type Range } from "vscode-languageserver";
import { type Completion, Queries } from "../../checker/index.ts";
import { pointOf, positionOf, rangeOf, textEditOf } from "./addresses.ts";
import { Markup } from "./markup.ts";
import type { Requests } from "./requests.ts";
import type { Session } from "./session.ts";

const KINDS: Readonly<Record<Completion["role"], CompletionItemKind>> = {
  module: CompletionItemKind.Module,
  class: CompletionItemKind.Class,
  function: CompletionItemKind.Function,
  method: CompletionItemKind.Method,
  property: CompletionItemKind.Property,
  field: CompletionItemKind.Field,
  member: CompletionItemKind.EnumMember,
  variable: CompletionItemKind.Variable,
  parameter: CompletionItemKind.Variable,
  type: CompletionItemKind.TypeParameter,
  keyword: CompletionItemKind.Keyword,
  value: CompletionItemKind.Value,
};

function itemOf({ text, role, relevance, importable, importEdit }: Completion, range: Range): CompletionItem {
  return {
    label: text,
    kind: KINDS[role],
    sortText: `${relevance}${text}`,
    textEdit: { range, newText: text },
    detail: importable?.statement,
    labelDetails: importable && { description: importable.source },
    additionalTextEdits: importEdit ? [textEditOf(importEdit)] : undefined,
  };
}

function serveCompletion(session: Session, requests: Requests): void {
  /** Only the latest list can be resolved. An item's data is the list's number and its own index. */
  let latest = { number: 0, uri: "", items: [] as readonly Completion[] };

  session.connection.onCompletion(
    requests.atCursor("Completion", (queries, cursor, { textDocument: { uri }, context }) => {
      const found = queries.completions(cursor);
      // A bracket alone calls for a list only where it has keys to offer.
      const items = found?.items.filter(({ role }) => context?.triggerCharacter !== "[" || role === "value") ?? [];
      latest = { number: latest.number + 1, uri, items };
      if (!found) return { isIncomplete: false, items: [] };
      const range = rangeOf(found.region);
      return {
        isIncomplete: found.isIncomplete,
        items: items.map((completion, index) => ({ ...itemOf(completion, range), data: [latest.number, index] })),
      };
    }),
  );

  session.connection.onCompletionResolve(
    requests.guard("Resolving a completion", (item) => {
      const completion = item.data?.[0] === latest.number ? latest.items[item.data[1]] : undefined;
      const target = completion && session.targetOf(latest.uri);
      const explanation = target && new Queries(target.project.workspace).explain(target.path, completion);
      if (!explanation) return item;
      const markup = new Markup(session.capabilities.textDocument?.completion?.completionItem?.documentationFormat);
      const detail = [completion.importable?.statement, explanation.heading].filter(Boolean).join("\n");
      return { ...item, detail, documentation: markup.docstring(explanation.docstring) };
    }),
  );
}

export function serveWriting(session: Session, requests: Requests): void {
  const { connection } = session;
  serveCompletion(session, requests);

  connection.onSignatureHelp(
    requests.atCursor("Signature help", (queries, cursor) => {
      const help = queries.signatureHelp(cursor);
      if (!help) return null;
      const support = session.capabilities.textDocument?.signatureHelp?.signatureInformation;
      const markup = new Markup(support?.documentationFormat);
      const takesOffsets = support?.parameterInformation?.labelOffsetSupport;
      const signatures = help.signatures.map(({ label, parameters, docstring, active }) => ({
        label,
        documentation: markup.docstring(docstring),
        parameters: parameters.map(({ start, end }) => ({
          label: takesOffsets ? ([start, end] as [number, number]) : label.slice(start, end),
        })),
        // An index past the end highlights nothing, where none at all would highlight the first.
        activeParameter: active ?? parameters.length,
      }));
      return { signatures, activeSignature: help.active, activeParameter: signatures[help.active].activeParameter };
    }),
  );

  connection.languages.inlayHint.on(
    requests.guard("Inlay hints", ({ textDocument: { uri }, range }) => {
      const target = session.targetOf(uri);
      if (!target) return null;
      const { line: endLine, column: endColumn } = pointOf(range.end);
      const hints = new Queries(target.project.workspace).inlayHints({
        path: target.path,
        ...pointOf(range.start),
        endLine,
        endColumn,
      });
      return hints.map((hint) => ({
        position: positionOf(hint),
        label: hint.label,
        kind: InlayHintKind.Type,
        paddingLeft: hint.label.startsWith("->"),
      }));
    }),
  );
}
