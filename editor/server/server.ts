/** The life of a connection, and what the server says that it can do. */

import {
  CodeActionKind,
  createConnection,
  FileChangeType,
  type ServerCapabilities,
  TextDocumentSyncKind,
} from "vscode-languageserver/node";
import { Configuration } from "./configuration.ts";
import { Diagnostics } from "./diagnostics.ts";
import { FrameReader, FrameWriter } from "./framing.ts";
import type { Host } from "./host.ts";
import { serveNavigation } from "./navigation.ts";
import { serveQuickFixes } from "./quick-fixes.ts";
import { Requests } from "./requests.ts";
import { Session } from "./session.ts";
import { serveSymbols } from "./symbols.ts";
import { serveWriting } from "./writing.ts";

function capabilitiesOf(diagnostics: Diagnostics): ServerCapabilities {
  return {
    positionEncoding: "utf-16",
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
    diagnosticProvider: diagnostics.arePulled
      ? { identifier: "narrowgate", interFileDependencies: true, workspaceDiagnostics: false }
      : undefined,
    hoverProvider: true,
    declarationProvider: true,
    definitionProvider: true,
    typeDefinitionProvider: true,
    referencesProvider: true,
    documentHighlightProvider: true,
    renameProvider: { prepareProvider: true },
    documentSymbolProvider: true,
    workspaceSymbolProvider: true,
    callHierarchyProvider: true,
    completionProvider: { triggerCharacters: [".", "[", '"', "'"], resolveProvider: true },
    signatureHelpProvider: { triggerCharacters: ["(", ","], retriggerCharacters: [")", "="] },
    inlayHintProvider: true,
    codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
    workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
  };
}

/** The server watches the disk itself. What a client adds covers the places where that does not work. */
function followDocuments(session: Session, diagnostics: Diagnostics): void {
  const { connection, addresses } = session;
  connection.onDidOpenTextDocument(({ textDocument }) => session.open(textDocument));
  connection.onDidChangeTextDocument((params) => session.change(params));
  connection.onDidCloseTextDocument(({ textDocument: { uri } }) => {
    session.close(uri);
    diagnostics.withdraw(uri);
  });
  const notice = (uri: string, change: { readonly isStructural: boolean }) => {
    const path = addresses.pathOf(uri);
    if (path !== null) for (const { project } of session.allFolders) project.noticeChange(path, change);
  };
  connection.onDidChangeWatchedFiles(({ changes }) => {
    for (const { uri, type } of changes) notice(uri, { isStructural: type !== FileChangeType.Changed });
  });
}

/** It never resolves: the program ends on `exit`, at the end of the input, or when the editor is gone. */
export function serveEditor(host: Host): Promise<never> {
  const reader = new FrameReader(host);
  const connection = createConnection(reader, new FrameWriter(host));
  const session = new Session(connection, host);
  const requests = new Requests(session);
  const diagnostics = new Diagnostics(session, requests, reader);
  const configuration = new Configuration(session);
  session.onChange = () => diagnostics.schedule();
  process.on("unhandledRejection", (error) => session.reportFailure("A task", error));
  process.on("uncaughtException", (error) => session.reportFailure("A task", error));

  reader.onClose(() => process.exit(requests.phase === "stopped" ? 0 : 1));

  const holdRequestsFor = (settings: Promise<void>) => {
    const configured = settings.finally(() => {
      if (requests.configured === configured) requests.configured = null;
    });
    requests.configured = configured;
  };

  connection.onInitialize((params) => {
    session.capabilities = params.capabilities ?? {};
    requests.phase = "running";
    configuration.start(params);
    return { capabilities: capabilitiesOf(diagnostics), serverInfo: { name: "narrowgate", version: host.version } };
  });
  connection.onInitialized(() => holdRequestsFor(configuration.connect()));
  connection.onDidChangeConfiguration((params) => holdRequestsFor(configuration.change(params?.settings)));
  connection.onShutdown(() => {
    requests.phase = "stopped";
    for (const { project } of session.allFolders) project.close();
  });

  followDocuments(session, diagnostics);
  connection.languages.diagnostics.on(
    requests.guard("Diagnostics", (params, token) => diagnostics.pull(params, token)),
  );
  serveNavigation(session, requests);
  serveSymbols(session, requests);
  serveWriting(session, requests);
  serveQuickFixes(session, requests, diagnostics);
  connection.listen();
  return new Promise(() => {});
}
