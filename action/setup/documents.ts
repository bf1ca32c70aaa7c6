import { existsSync } from "node:fs";
import { parse as parseToml } from "smol-toml";
import { createDiskFileSystem, joinPath, relativePath, resolvePath } from "../../checker/index.ts";
import { decodeNamedFile } from "../project/files.ts";
import { field } from "../results/report.ts";

/** Reads the project's own files. One that is absent is empty, and one that is damaged gets a note. */
export class Documents {
  readonly notes = new Set<string>();
  private readonly disk = createDiskFileSystem();

  /** `root` is the repository's, and `folder` the project's. */
  constructor(
    readonly root: string,
    readonly folder: string,
  ) {}

  show(path: string): string {
    return relativePath(this.folder, path);
  }

  /** Whether the project's folder has a file or folder. */
  has(name: string): boolean {
    return existsSync(resolvePath(this.folder, name));
  }

  filesIn(folder: string): string[] {
    const entries = this.disk.readDirectory(folder) ?? [];
    return entries.filter(({ isDirectory }) => !isDirectory).map(({ name }) => joinPath(folder, name));
  }

  text(path: string): string {
    return decodeNamedFile(this.disk.readFile(path) ?? new Uint8Array()).replace(/\r\n?/g, "\n");
  }

  toml(path: string): unknown {
    return this.parsed(path, parseToml);
  }

  yaml(path: string): unknown {
    const yaml: typeof import("yaml") = require("yaml");
    return this.parsed(path, (text) => yaml.parse(text, { merge: true, logLevel: "error", schema: "failsafe" }));
  }

  private parsed(path: string, parse: (text: string) => unknown): unknown {
    const text = this.text(path);
    try {
      return parse(text);
    } catch (error) {
      this.notes.add(`${this.show(path)} could not be read (${(error as Error).message.split("\n")[0]}).`);
      return undefined;
    }
  }
}

export function listAt(value: unknown, ...path: readonly string[]): unknown[] {
  const list = field(value, ...path);
  return Array.isArray(list) ? list : [];
}

export function stringsAt(value: unknown, ...path: readonly string[]): string[] {
  return listAt(value, ...path).filter((item) => typeof item === "string");
}

export function stringAt(value: unknown, ...path: readonly string[]): string | undefined {
  const text = field(value, ...path);
  return typeof text === "string" ? text : undefined;
}

export function entriesAt(value: unknown, ...path: readonly string[]): [string, unknown][] {
  const table = field(value, ...path);
  return typeof table === "object" && table !== null ? Object.entries(table) : [];
}
