// A small editor that drives a language server over standard input and output. The benchmark uses it too.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { createMessageConnection } from "vscode-languageserver/node";

export const PULLING = { textDocument: { diagnostic: {} }, workspace: { diagnostics: { refreshSupport: true } } };

export function positionAt(text, offset) {
  const before = text.slice(0, offset);
  return { line: before.split("\n").length - 1, character: offset - before.lastIndexOf("\n") - 1 };
}

function offsetAt(text, { line, character }) {
  return text.split("\n", line).reduce((sum, { length }) => sum + length + 1, character);
}

export function applyEdits(text, edits) {
  const spans = edits.map(({ range, newText }) => [offsetAt(text, range.start), offsetAt(text, range.end), newText]);
  return spans
    .sort(([a], [b]) => b - a)
    .reduce((all, [start, end, part]) => all.slice(0, start) + part + all.slice(end), text);
}

export class Client {
  /** The latest diagnostics that were pushed for each file. */
  published = new Map();
  /** What the server logged, and what it showed. */
  log = [];
  shown = [];
  errorOutput = "";
  refreshes = 0;
  /** The answer to `workspace/configuration`, by section. */
  settings = {};
  documents = new Map();
  #wake = () => {};

  constructor([program, ...args], folder, env = process.env) {
    this.folder = folder;
    this.process = spawn(program, args, { cwd: folder, env });
    this.process.stderr.on("data", (chunk) => {
      this.errorOutput += chunk;
    });
    this.exited = once(this.process, "exit").then(([status]) => status);
    this.connection = createMessageConnection(this.process.stdout, this.process.stdin);
    this.connection.onNotification((method, params) => {
      if (method === "textDocument/publishDiagnostics") this.published.set(this.nameOf(params.uri), params);
      if (method === "window/logMessage") this.log.push(params);
      if (method === "window/showMessage") this.shown.push(params.message);
      this.#wake();
    });
    this.connection.onRequest((method, params) => {
      if (method === "workspace/diagnostic/refresh") this.refreshes++;
      this.#wake();
      return method === "workspace/configuration"
        ? params.items.map(({ section }) => this.settings[section] ?? null)
        : null;
    });
    this.connection.listen();
  }

  async start({ capabilities = {}, ...params } = {}) {
    const uri = pathToFileURL(this.folder).href;
    const folders = { rootUri: uri, workspaceFolders: [{ uri, name: "project" }] };
    const result = await this.request("initialize", { processId: process.pid, ...folders, capabilities, ...params });
    this.capabilities = result.capabilities;
    await this.notify("initialized", {});
    return this;
  }

  /** Returns the server's exit status. */
  async stop() {
    await this.connection.sendRequest("shutdown");
    await this.connection.sendNotification("exit");
    return this.exited;
  }

  request(...message) {
    return this.connection.sendRequest(...message);
  }

  notify(method, params) {
    return this.connection.sendNotification(method, params);
  }

  uriOf(name) {
    return name.startsWith("untitled:") ? name : pathToFileURL(join(this.folder, name)).href;
  }

  nameOf(uri) {
    return uri.startsWith("file:") ? relative(this.folder, fileURLToPath(uri)).replaceAll("\\", "/") : uri;
  }

  textOf(name) {
    return this.documents.get(name)?.text ?? readFileSync(join(this.folder, name), "utf8");
  }

  /** Opens a file, or changes the part of an open one that differs. */
  edit(name, text = this.textOf(name)) {
    const earlier = this.documents.get(name);
    const textDocument = { uri: this.uriOf(name), version: (earlier?.version ?? 0) + 1 };
    this.documents.set(name, { ...textDocument, text });
    if (!earlier)
      return this.notify("textDocument/didOpen", { textDocument: { ...textDocument, languageId: "python", text } });
    const old = earlier.text;
    let [head, tail] = [0, 0];
    const shortest = Math.min(old.length, text.length);
    while (head < shortest && old[head] === text[head]) head++;
    while (tail < shortest - head && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
    const range = { start: positionAt(old, head), end: positionAt(old, old.length - tail) };
    return this.notify("textDocument/didChange", {
      textDocument,
      contentChanges: [{ range, text: text.slice(head, text.length - tail) }],
    });
  }

  close(name) {
    this.documents.delete(name);
    return this.notify("textDocument/didClose", { textDocument: { uri: this.uriOf(name) } });
  }

  /** Waits for a test of what the server has sent to hold. */
  async until(test) {
    while (!test()) {
      await new Promise((resolve) => {
        this.#wake = resolve;
      });
    }
  }

  /** The diagnostics that are pushed for the present version of a file. */
  async pushed(name) {
    await this.until(() => this.published.get(name)?.version === this.documents.get(name).version);
    return this.published.get(name).diagnostics;
  }

  async pull(name) {
    return (await this.ask("diagnostic", name)).items;
  }

  ask(method, name, params = {}) {
    return this.request(`textDocument/${method}`, { textDocument: { uri: this.uriOf(name) }, ...params });
  }

  /** `place` is a piece of the file, with `¦` where the cursor is. */
  askAt(method, name, place, params = {}) {
    const text = this.textOf(name);
    const start = text.indexOf(place.replace("¦", ""));
    if (start < 0) throw new Error(`${name} does not hold ${place}`);
    return this.ask(method, name, { position: positionAt(text, start + place.indexOf("¦")), ...params });
  }

  /** A location as `file:line:text`. */
  describe({ uri, range }) {
    const name = this.nameOf(uri);
    const text = this.textOf(name);
    return `${name}:${range.start.line + 1}:${text.slice(offsetAt(text, range.start), offsetAt(text, range.end))}`;
  }
}
