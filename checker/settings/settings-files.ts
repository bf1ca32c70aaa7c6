/** Which file holds a folder's settings, and in which dialect. */
import { isFile } from "../file-queries.ts";
import { InputError } from "../file-system.ts";
import { baseName, isInside, joinPath, parentPath } from "../paths.ts";
import type { Configuration } from "./configuration.ts";
import { mypyTables, readMypySettings } from "./dialects/mypy.ts";
import { narrowgateTable, readNarrowgateSettings } from "./dialects/narrowgate.ts";
import { readPyrightSettings } from "./dialects/pyright.ts";
import { isTomlFile, type SettingsReader } from "./reader.ts";
import type { Dialect } from "./settings.ts";
import { Table } from "./table.ts";
import { oldestAllowedVersion } from "./target.ts";

export const DIALECTS: readonly Dialect[] = ["narrowgate", "pyright", "mypy"];

export interface FoundSettings {
  /** The file, with its table where it is shared with other tools. */
  readonly label: string;
  readonly configuration: Configuration;
}

interface Source {
  readonly fileName: string;
  readonly dialect: Dialect;
  /** The table under `tool`, in a TOML file that is shared with other tools. */
  readonly tool?: string;
  /** Null if the file holds no such settings. */
  read(reader: SettingsReader, path: string, root: string): Configuration | null;
}

function readMypyFile(reader: SettingsReader, path: string, root: string): Configuration | null {
  const tables = mypyTables(reader, path);
  return tables && readMypySettings(tables, root);
}

function inPyproject(
  tool: string,
  dialect: Dialect,
  read: (table: Table, root: string) => Configuration | null,
): Source {
  return {
    fileName: "pyproject.toml",
    dialect,
    tool,
    read(reader, path, root) {
      const table = reader.toml(path).table("tool")?.table(tool);
      return table ? read(table, root) : null;
    },
  };
}

/** In order of precedence. */
const SOURCES: readonly Source[] = [
  {
    fileName: "narrowgate.toml",
    dialect: "narrowgate",
    read: (reader, path) => readNarrowgateSettings(narrowgateTable(reader.toml(path))),
  },
  inPyproject("narrowgate", "narrowgate", readNarrowgateSettings),
  {
    fileName: "pyrightconfig.json",
    dialect: "pyright",
    read: (reader, path) => readPyrightSettings(reader.json(path), false),
  },
  inPyproject("basedpyright", "pyright", (table) => readPyrightSettings(table, true)),
  inPyproject("pyright", "pyright", (table) => readPyrightSettings(table, false)),
  { fileName: "mypy.ini", dialect: "mypy", read: readMypyFile },
  { fileName: ".mypy.ini", dialect: "mypy", read: readMypyFile },
  inPyproject("mypy", "mypy", (table, root) => readMypyFile(table.reader, table.file, root)),
  {
    fileName: "setup.cfg",
    dialect: "mypy",
    read: (reader, path, root) => (/^\s*\[mypy/m.test(reader.text(path)) ? readMypyFile(reader, path, root) : null),
  },
];

/** Whether a file of that name can hold settings, so that adding, changing or deleting it affects everything. */
export function mayHoldSettings(path: string): boolean {
  const name = baseName(path);
  return name === ".gitignore" || SOURCES.some(({ fileName }) => fileName === name);
}

function tryReading(reader: SettingsReader, source: Source, path: string, root: string): FoundSettings | null {
  // A shared file that does not mention the tool is not parsed: it may be a template, or broken on purpose.
  if (source.tool && !new RegExp(`tool\\W+${source.tool}|\\[tool\\]`).test(reader.text(path))) return null;
  const configuration = source.read(reader, path, root);
  return configuration && { label: reader.show(path) + (source.tool ? ` [tool.${source.tool}]` : ""), configuration };
}

export function findSettings(reader: SettingsReader, folder: string, dialect: Dialect | null): FoundSettings | null {
  for (const source of SOURCES) {
    const path = joinPath(folder, source.fileName);
    if ((dialect && source.dialect !== dialect) || !isFile(reader.fileSystem, path)) continue;
    const found = tryReading(reader, source, path, folder);
    if (found) return found;
  }
  return null;
}

/** What a file with a name of the user's choice may be, by its ending. */
function sourcesForNamedFile(reader: SettingsReader, path: string): Source[] {
  const named = (fileName: string) => SOURCES.filter((source) => source.fileName === fileName);
  if (/\.jsonc?$/i.test(path)) return named("pyrightconfig.json");
  if (!isTomlFile(path)) return named("mypy.ini");
  return named(
    baseName(path) === "pyproject.toml" || reader.toml(path).has("tool") ? "pyproject.toml" : "narrowgate.toml",
  );
}

/** Null for a `pyproject.toml` without settings, which still marks a project. */
export function readNamedSettings(
  reader: SettingsReader,
  path: string,
  root: string,
  dialect: Dialect | null,
): FoundSettings | null {
  for (const source of sourcesForNamedFile(reader, path)) {
    const found = dialect && source.dialect !== dialect ? null : tryReading(reader, source, path, root);
    if (found) return found;
  }
  if (!dialect && baseName(path) === "pyproject.toml") return null;
  throw new InputError(`${reader.show(path)} holds no ${dialect ?? "type checker"} settings; name a file that does.`);
}

/** The folder that a named settings file governs. mypy's files are often kept apart from the code, in `config/`. */
export function rootOfNamedSettings(reader: SettingsReader, path: string): string {
  const folder = parentPath(path);
  const entries = reader.fileSystem.readDirectory(folder) ?? [];
  const holdsCode = entries.some((entry) => entry.isDirectory || /\.pyi?$/.test(entry.name));
  return !holdsCode && /\.(?:ini|cfg)$/.test(path) ? reader.cwd : folder;
}

export function defaultSettings(reader: SettingsReader, root: string, dialect: Dialect | null): FoundSettings {
  const nothing = new Table(reader, joinPath(root, "narrowgate.toml"), {});
  const readers = {
    narrowgate: () => readNarrowgateSettings(nothing),
    pyright: () => readPyrightSettings(nothing, false),
    mypy: () => readMypySettings({ global: nothing, modules: [] }, root),
  };
  return {
    label: `${dialect ? `${dialect}'s ` : ""}defaults (no settings file)`,
    configuration: readers[dialect ?? "narrowgate"](),
  };
}

export interface PackageMetadata {
  readonly oldestVersion: number | null;
  /** Its name, if Poetry manages it. */
  readonly poetryName: string | null;
}

/** What a folder's `pyproject.toml` says of the package. Null if there is none. */
export function readPackageMetadata(reader: SettingsReader, folder: string): PackageMetadata | null {
  const path = joinPath(folder, "pyproject.toml");
  if (!isFile(reader.fileSystem, path)) return null;
  try {
    const file = reader.toml(path);
    const project = file.table("project");
    const poetry = file.table("tool")?.table("poetry");
    const requirement = project?.string("requires-python") ?? poetry?.table("dependencies")?.values.python;
    const isPoetry = poetry || isFile(reader.fileSystem, joinPath(folder, "poetry.lock"));
    return {
      oldestVersion: typeof requirement === "string" ? oldestAllowedVersion(requirement) : null,
      poetryName: isPoetry ? (project?.string("name") ?? poetry?.string("name") ?? null) : null,
    };
  } catch (error) {
    // Below the working directory it may be a template; at or above, it is the user's own and must be mended.
    if (!(error instanceof InputError) || isInside(folder, reader.cwd)) throw error;
    reader.warnings.add(error.message);
    return null;
  }
}
