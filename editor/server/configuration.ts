/** The editor's folders and its settings for each, which it may send or wait to be asked for. */

import { setTimeout } from "node:timers/promises";
import {
  DidChangeConfigurationNotification,
  type InitializeParams,
  type WorkspaceFoldersChangeEvent,
} from "vscode-languageserver";
import { URI } from "vscode-uri";
import { pathInUri } from "./addresses.ts";
import type { ProjectSettings } from "./host.ts";
import type { Session } from "./session.ts";
import { readSettings, SECTION } from "./settings.ts";

/** A client that does not answer must not hold up the first check for long. */
const ANSWER_MS = 1000;

export class Configuration {
  private atStart: unknown;
  private pushed: unknown;
  /** What the client answered for each folder. */
  private readonly answers = new Map<string, unknown>();

  constructor(private readonly session: Session) {}

  start({ initializationOptions, workspaceFolders, rootUri, rootPath }: InitializeParams): void {
    this.atStart = initializationOptions;
    const root = rootUri ?? (rootPath && URI.file(rootPath).toString());
    this.changeFolders({
      added: workspaceFolders?.length ? workspaceFolders : root ? [{ uri: root, name: "" }] : [],
      removed: [],
    });
  }

  /** Resolves once the client has said what its settings are. */
  async connect(): Promise<void> {
    const { connection, capabilities } = this.session;
    if (capabilities.workspace?.didChangeConfiguration?.dynamicRegistration) {
      connection.client.register(DidChangeConfigurationNotification.type, { section: SECTION }).catch(() => {});
    }
    if (capabilities.workspace?.workspaceFolders) {
      connection.workspace.onDidChangeWorkspaceFolders((event) => {
        this.changeFolders(event);
        void this.ask();
      });
    }
    await Promise.race([this.ask(), setTimeout(ANSWER_MS)]);
  }

  async change(settings: unknown): Promise<void> {
    this.pushed = settings;
    if (this.session.capabilities.workspace?.configuration) await Promise.race([this.ask(), setTimeout(ANSWER_MS)]);
    this.apply();
  }

  private changeFolders({ added, removed }: WorkspaceFoldersChangeEvent): void {
    const { session } = this;
    const pathsOf = (folders: typeof added) =>
      folders.flatMap(({ uri }) => pathInUri(uri) ?? []).map((path) => session.addresses.addFolder(path));
    for (const path of pathsOf(removed)) session.setFolder(path, null);
    this.apply(pathsOf(added));
  }

  private async ask(): Promise<void> {
    const { connection, capabilities, addresses, allFolders } = this.session;
    if (!capabilities.workspace?.configuration) return;
    const items = [
      { section: SECTION },
      ...allFolders.map(({ path }) => ({ section: SECTION, scopeUri: addresses.uriOf(path) })),
    ];
    const answers = await connection.workspace.getConfiguration(items).catch(() => []);
    for (const [index, path] of ["", ...allFolders.map((folder) => folder.path)].entries()) {
      this.answers.set(path, answers?.[index] ?? answers?.[0]);
    }
    this.apply();
  }

  private apply(added: readonly string[] = []): void {
    const { session } = this;
    const settingsFor = (path: string) =>
      [this.atStart, this.pushed, this.answers.get(path) ?? this.answers.get("")].reduce<ProjectSettings>(
        (beneath, given) => readSettings(given, beneath, session.warn),
        session.host.defaults,
      );
    session.looseSettings = settingsFor("");
    for (const path of [...session.allFolders.map((folder) => folder.path), ...added])
      session.setFolder(path, settingsFor(path));
  }
}
