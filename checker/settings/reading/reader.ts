import type { ParseError } from "jsonc-parser";
import type { TomlError } from "smol-toml";
import { readPlainText } from "../../files/file-queries.ts";
import { type FileSystem, InputError } from "../../files/file-system.ts";
import { relativePath } from "../../files/paths.ts";
import { remember } from "../../files/remember.ts";
import type { Variables } from "../../modules/site-folders.ts";
import { parseIni } from "./ini.ts";
import { isRecord, lineAt, Table } from "./table.ts";

export type { Variables };

export function isTomlFile(path: string): boolean {
  return /\.toml$/i.test(path);
}

/**
 * Reads settings files, and collects what there is to say about them.
 * Each format's library is loaded when first needed, to keep start-up short.
 */
export class SettingsReader {
  readonly warnings = new Set<string>();
  readonly filesRead = new Set<string>();
  private readonly texts = new Map<string, string>();
  private readonly tomlFiles = new Map<string, Table>();

  constructor(
    readonly fileSystem: FileSystem,
    readonly cwd: string,
    readonly variables: Variables,
  ) {}

  /** A path as messages show it. */
  show(path: string): string {
    return relativePath(this.cwd, path) || ".";
  }

  fail(path: string, line: number, problem: string): never {
    throw new InputError(`${this.show(path)}, line ${line}: ${problem}.`);
  }

  text(path: string): string {
    return remember(this.texts, path, () => {
      const text = readPlainText(this.fileSystem, path);
      if (text === null) throw new InputError(`The settings file ${this.show(path)} does not exist; check the path.`);
      this.filesRead.add(path);
      return text;
    });
  }

  toml(path: string): Table {
    return remember(this.tomlFiles, path, () => {
      const text = this.text(path);
      const { parse }: typeof import("smol-toml") = require("smol-toml");
      try {
        return new Table(this, path, parse(text, { integersAsBigInt: "asNeeded" }));
      } catch (error) {
        const { line, message } = error as TomlError;
        const cause = message.split("\n")[0].replace(/^Invalid TOML document: /, "");
        return this.fail(path, line, `this is not valid TOML (${cause}); correct it`);
      }
    });
  }

  /** JSON with comments and trailing commas. */
  json(path: string): Table {
    const text = this.text(path);
    const { parse, printParseErrorCode }: typeof import("jsonc-parser") = require("jsonc-parser");
    const errors: ParseError[] = [];
    const value: unknown = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true }) ?? {};
    if (errors.length > 0) {
      const cause = printParseErrorCode(errors[0].error).replace(/\B[A-Z]/g, " $&");
      this.fail(path, lineAt(text, errors[0].offset), `this is not valid JSON (${cause.toLowerCase()}); correct it`);
    }
    return isRecord(value) ? new Table(this, path, value) : this.fail(path, 1, "the settings must be a JSON object");
  }

  ini(path: string): { name: string; table: Table }[] {
    return parseIni(this.text(path), (line, problem) => this.fail(path, line, problem)).map((section) => ({
      name: section.name,
      table: new Table(this, path, section.values, section.offset),
    }));
  }
}
