import { parentPath, resolvePath } from "../../files/paths.ts";
import { didYouMean } from "../../findings/values/nearest-name.ts";
import { compilePathPattern, type PathPattern } from "../values/path-patterns.ts";
import type { Platform } from "../values/settings.ts";
import { PLATFORMS, parsePlatform, parseVersion } from "../values/target.ts";
import type { SettingsReader } from "./reader.ts";

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** `String` would throw on a TOML table, which has no prototype. */
export function asText(value: unknown): string {
  return typeof value === "object" ? "(not a plain value)" : String(value);
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split("\n").length;
}

export function listChoices(choices: readonly string[]): string {
  const quoted = choices.map((choice) => `"${choice}"`);
  return `${quoted.slice(0, -1).join(", ")} or ${quoted.at(-1)}`;
}

/**
 * A table, object or section of a settings file. A getter gives null for a key that is absent, and stops the run,
 * naming the file and the line, for a value of the wrong kind.
 */
export class Table {
  constructor(
    readonly reader: SettingsReader,
    readonly file: string,
    readonly values: Readonly<Record<string, unknown>>,
    /** A place in the text at or before its first key. */
    private readonly offset = 0,
  ) {}

  get folder(): string {
    return parentPath(this.file);
  }

  get keys(): string[] {
    return Object.keys(this.values);
  }

  has(key: string): boolean {
    return Object.hasOwn(this.values, key);
  }

  /** The parsers give no positions, so this looks for the key in the text, preferring a line that has its value. */
  private offsetOf(key: string): number {
    const escaped = key.replace(/[^\w]/g, "\\$&");
    const mentions = new RegExp(`(?<![\\w-])${escaped}["']?[ \\t]*[=:.\\]](?=(.*))`, "gi");
    const found = [...this.reader.text(this.file).slice(this.offset).matchAll(mentions)];
    const value = this.values[key];
    const exact = typeof value === "object" ? undefined : found.find((match) => match[1].includes(asText(value)));
    return this.offset + ((exact ?? found[0])?.index ?? 0);
  }

  fail(key: string, problem: string): never {
    return this.reader.fail(this.file, lineAt(this.reader.text(this.file), this.offsetOf(key)), problem);
  }

  expected(key: string, kind: string): never {
    return this.fail(key, `"${key}" must be ${kind}`);
  }

  warn(sentence: string): void {
    this.reader.warnings.add(`${this.reader.show(this.file)}: ${sentence}`);
  }

  warnOfUnknownKeys(known: readonly string[]): void {
    for (const key of this.keys) if (!known.includes(key)) this.warn(unknownSetting(key, known));
  }

  private read<Value>(key: string, kind: string, convert: (value: unknown) => Value | null | undefined): Value | null {
    return this.has(key) ? (convert(this.values[key]) ?? this.expected(key, kind)) : null;
  }

  string(key: string): string | null {
    return this.read(key, "a string", (value) => (typeof value === "string" ? value : null));
  }

  boolean(key: string): boolean | null {
    return this.read(key, "true or false", (value) => (typeof value === "boolean" ? value : null));
  }

  choice<Choice extends string>(key: string, choices: readonly Choice[]): Choice | null {
    return this.read(key, listChoices(choices), (value) => choices.find((choice) => choice === value));
  }

  strings(key: string): string[] | null {
    return this.read(key, "a list of strings", (value) =>
      Array.isArray(value) && value.every((item) => typeof item === "string") ? value : null,
    );
  }

  table(key: string): Table | null {
    return this.read(key, "a table", (value) => (isRecord(value) ? this.nested(key, value) : null));
  }

  tables(key: string): Table[] | null {
    return this.read(key, "a list of tables", (value) =>
      Array.isArray(value) && value.every(isRecord) ? value.map((item) => this.nested(key, item)) : null,
    );
  }

  private nested(key: string, values: Record<string, unknown>): Table {
    return new Table(this.reader, this.file, values, this.offsetOf(key));
  }

  path(key: string): string | null {
    const path = this.string(key);
    return path === null ? null : resolvePath(this.folder, path);
  }

  paths(key: string): string[] | null {
    return this.strings(key)?.map((path) => resolvePath(this.folder, path)) ?? null;
  }

  patterns(key: string): PathPattern[] | null {
    return this.strings(key)?.map((pattern) => compilePathPattern(this.folder, pattern)) ?? null;
  }

  version(key: string): number | null {
    // Without quotes, 3.10 is read as the number 3.1.
    return this.read(key, 'a Python 3 version such as "3.12"', (value) =>
      parseVersion(value === 3.1 ? "3.10" : asText(value)),
    );
  }

  platform(key: string): Platform | null {
    return this.read(key, listChoices(PLATFORMS), (value) => parsePlatform(asText(value)));
  }
}

export function unknownSetting(key: string, known: Iterable<string>): string {
  return `"${key}" is not a known setting${didYouMean(key, known) || "."}`;
}

export function notHonoured(key: string): string {
  return `"${key}" is not supported and has no effect.`;
}
