/** The folders and documents that the editor has open, and the project that each belongs to. */

import type {
  ClientCapabilities,
  Connection,
  DidChangeTextDocumentParams,
  TextDocumentItem,
} from "vscode-languageserver";
import { MessageType, ShowMessageNotification } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { URI } from "vscode-uri";
import {
  BUNDLED_TYPESHED,
  baseName,
  InputError,
  isInside,
  joinPath,
  normalizePath,
  parentPath,
} from "../../checker/index.ts";
import { Addresses } from "./addresses.ts";
import type { EditorProject, Host, ProjectSettings } from "./host.ts";

export interface Folder {
  readonly path: string;
  readonly settings: ProjectSettings;
  readonly project: EditorProject;
}

/** A file as the checker knows it. */
export interface Target {
  readonly path: string;
  readonly project: EditorProject;
  /** It is looked at, but is not the user's to check or to change. */
  readonly isLibrary: boolean;
}

export interface OpenDocument {
  readonly document: TextDocument;
  readonly path: string;
}

const PYTHON_SUFFIX = /\.pyi?$/;
const LIBRARY = /\/(?:site|dist)-packages\/|\/lib\/python3\.\d+t?\//;

export class Session {
  capabilities: ClientCapabilities = {};
  /** Goes up with every change that may alter an answer. */
  revision = 0;
  readonly addresses: Addresses;
  /** By URI, the latest edited last. */
  readonly documents = new Map<string, OpenDocument>();
  /** For a file outside every folder, which gets a project of its own. */
  looseSettings: ProjectSettings;
  onChange: () => void = () => {};
  private readonly folders = new Map<string, Folder>();
  private readonly said = new Set<string>();

  constructor(
    readonly connection: Connection,
    readonly host: Host,
  ) {
    this.addresses = new Addresses(joinPath(host.cacheFolder, `typeshed-${host.version}`));
    this.looseSettings = host.defaults;
  }

  get allFolders(): Folder[] {
    return [...this.folders.values()];
  }

  /** Null closes the folder. A folder whose settings stay the same keeps its project. */
  setFolder(path: string, settings: ProjectSettings | null): void {
    const earlier = this.folders.get(path);
    if (JSON.stringify(earlier?.settings ?? null) === JSON.stringify(settings)) return;
    earlier?.project.close();
    this.said.clear();
    this.folders.delete(path);
    if (settings !== null) {
      const events = { changed: () => this.noteChange(), log: (line: string) => this.log(line), warn: this.warn };
      this.folders.set(path, { path, settings, project: this.host.openProject(path, settings, events) });
    }
    for (const open of this.documents.values()) this.share(open.path, open.document.getText());
    this.noteChange();
  }

  open({ uri, languageId, version, text }: TextDocumentItem): void {
    const path = this.checkedPathOf(uri, languageId);
    if (path === null) return;
    this.documents.set(uri, { document: TextDocument.create(uri, languageId, version, text), path });
    this.addresses.setOpenUri(path, uri);
    this.share(path, text);
    this.noteChange();
  }

  change({ textDocument: { uri, version }, contentChanges }: DidChangeTextDocumentParams): void {
    const open = this.documents.get(uri);
    if (!open) return;
    this.documents.delete(uri);
    this.documents.set(uri, open);
    this.share(open.path, TextDocument.update(open.document, contentChanges, version).getText());
    this.noteChange();
  }

  close(uri: string): void {
    const open = this.documents.get(uri);
    if (!open) return;
    this.documents.delete(uri);
    this.addresses.setOpenUri(open.path, null);
    this.share(open.path, null);
    this.noteChange();
  }

  /** Null for a document that is not Python. */
  targetOf(uri: string): Target | null {
    const path = this.documents.get(uri)?.path ?? this.checkedPathOf(uri, null);
    return path === null ? null : { path, project: this.folderOf(path).project, isLibrary: this.isLibrary(path) };
  }

  /** Each line once, until the settings change. */
  log(line: string): void {
    if (this.isNews(line)) this.connection.console.info(line);
  }

  readonly warn = (sentence: string): void => {
    if (!this.isNews(sentence)) return;
    this.connection.console.warn(sentence);
    void this.connection.sendNotification(ShowMessageNotification.type, {
      type: MessageType.Warning,
      message: `Narrowgate: ${sentence}`,
    });
  };

  /** Bad input is the user's to mend, and a crash is ours. */
  reportFailure(activity: string, error: unknown): void {
    if (error instanceof InputError) this.warn(error.message);
    else this.connection.console.error(`${activity} failed: ${error instanceof Error ? error.stack : error}`);
  }

  private isNews(line: string): boolean {
    return !this.said.has(line) && Boolean(this.said.add(line));
  }

  private noteChange(): void {
    this.revision++;
    this.onChange();
  }

  private isLibrary(path: string): boolean {
    const [inside] = this.allFolders.filter((folder) => isInside(folder.path, path));
    return path.startsWith(BUNDLED_TYPESHED) || LIBRARY.test(path.slice(inside?.path.length ?? 0));
  }

  /** One folder may import another's files. An edit of a library would start every project over. */
  private share(path: string, text: string | null): void {
    if (this.isLibrary(path)) return;
    for (const { project } of this.folders.values()) project.setText(path, text);
  }

  /** A script without a suffix, and a buffer without a file, are checked under a made-up name. */
  private checkedPathOf(uri: string, languageId: string | null): string | null {
    const path = this.addresses.pathOf(uri);
    if (path !== null && PYTHON_SUFFIX.test(path)) return path;
    const { scheme, path: name } = URI.parse(uri);
    if (languageId !== "python" || (path === null && scheme !== "untitled") || name.endsWith(".ipynb")) return null;
    const folder = this.allFolders[0]?.path ?? normalizePath(process.cwd());
    return `${path ?? joinPath(folder, baseName(name))}-buffer.py`;
  }

  private folderOf(path: string): Folder {
    const holders = this.allFolders.filter((folder) => isInside(folder.path, path));
    const innermost = holders.sort((first, second) => second.path.length - first.path.length)[0];
    const found = innermost ?? (this.isLibrary(path) ? this.allFolders[0] : undefined);
    if (found) return found;
    const own = path.startsWith(BUNDLED_TYPESHED) ? normalizePath(process.cwd()) : parentPath(path);
    this.setFolder(own, this.looseSettings);
    return this.folders.get(own) as Folder;
  }
}
