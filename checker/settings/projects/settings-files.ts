/** Which file holds a folder's settings, and in which dialect. */
import { isFile, readPlainText } from "../../files/file-queries.ts";
import { InputError } from "../../files/file-system.ts";
import { baseName, isInside, joinPath, parentPath } from "../../files/paths.ts";
import { type MypyTables, mypyTables, readMypySettings } from "../dialects/mypy.ts";
import { type MypyFlags, parseMypyFlags } from "../dialects/mypy-flags.ts";
import { inheritedSettings, narrowgateTable, readNarrowgateSettings } from "../dialects/narrowgate.ts";
import { readPyrightSettings } from "../dialects/pyright.ts";
import type { InheritedTables } from "../reading/inheritance.ts";
import { isTomlFile, type SettingsReader } from "../reading/reader.ts";
import { Table } from "../reading/table.ts";
import type { Configuration } from "../values/configuration.ts";
import type { Dialect } from "../values/settings.ts";
import { oldestAllowedVersion } from "../values/target.ts";

export const DIALECTS: readonly Dialect[] = ["narrowgate", "pyright", "mypy"];

const MYPY_SECTION = /^\s*\[mypy/m;

export interface FoundSettings {
  /** The file, with its table where it is shared with other tools. */
  readonly label: string;
  readonly configuration: Configuration;
  /** Whose files or flags were read. */
  readonly dialectsRead: readonly Dialect[];
}

/** What narrows the search for settings. */
export interface SettingsChoice {
  readonly dialect: Dialect | null;
  readonly mypyFlags: MypyFlags | null;
}

interface Reading extends SettingsChoice {
  readonly root: string;
  readonly label: string;
}

interface Source {
  readonly fileName: string;
  readonly dialect: Dialect;
  /** The table under `tool`, in a TOML file that is shared with other tools. */
  readonly tool?: string;
  /** Null if the file holds no such settings. */
  read(reader: SettingsReader, path: string, reading: Reading): FoundSettings | null;
}

function fromMypy(tables: MypyTables, { root, label, mypyFlags }: Reading): FoundSettings {
  const configuration = readMypySettings(tables, root, mypyFlags);
  return { label: mypyFlags ? `${label} with mypy's flags` : label, configuration, dialectsRead: ["mypy"] };
}

function readMypyFile(reader: SettingsReader, path: string, reading: Reading): FoundSettings | null {
  const tables = mypyTables(reader, path);
  return tables && fromMypy(tables, reading);
}

function fromPyright(configuration: Configuration, { label }: Reading): FoundSettings {
  return { label, configuration, dialectsRead: ["pyright"] };
}

/** The settings of the checker that our keys `dialect` and `mypy-flags` name. */
function settingsBeneath(settings: InheritedTables, root: string): FoundSettings | null {
  const { reader } = settings.own;
  const flags = settings.get("string", "mypy-flags");
  const stating = settings.stating("dialect");
  const dialect = stating.choice("dialect", DIALECTS) ?? (flags === null ? "narrowgate" : "mypy");
  if (flags !== null && dialect !== "mypy") stating.expected("dialect", '"mypy" where "mypy-flags" is set');
  if (dialect === "narrowgate") return null;
  const choice = { dialect, mypyFlags: flags === null ? null : parseMypyFlags(reader, flags, root) };
  return findSettings(reader, root, choice) ?? defaultSettings(reader, root, choice);
}

function fromOwn(table: Table, { root, label }: Reading): FoundSettings {
  const settings = inheritedSettings(table);
  const beneath = settingsBeneath(settings, root);
  return {
    label: beneath ? `${label} over ${beneath.label}` : label,
    configuration: readNarrowgateSettings(settings, beneath?.configuration ?? null),
    dialectsRead: ["narrowgate", ...(beneath?.dialectsRead ?? [])],
  };
}

function inPyproject(
  tool: string,
  dialect: Dialect,
  read: (table: Table, reading: Reading) => FoundSettings | null,
): Source {
  return {
    fileName: "pyproject.toml",
    dialect,
    tool,
    read(reader, path, reading) {
      const table = reader.toml(path).table("tool")?.table(tool);
      return table ? read(table, reading) : null;
    },
  };
}

/** In order of precedence. */
const SOURCES: readonly Source[] = [
  {
    fileName: "narrowgate.toml",
    dialect: "narrowgate",
    read: (reader, path, reading) => fromOwn(narrowgateTable(reader.toml(path)), reading),
  },
  inPyproject("narrowgate", "narrowgate", fromOwn),
  {
    fileName: "pyrightconfig.json",
    dialect: "pyright",
    read: (reader, path, reading) => fromPyright(readPyrightSettings(reader.json(path), { isBased: false }), reading),
  },
  inPyproject("basedpyright", "pyright", (table, reading) =>
    fromPyright(readPyrightSettings(table, { isBased: true }), reading),
  ),
  inPyproject("pyright", "pyright", (table, reading) =>
    fromPyright(readPyrightSettings(table, { isBased: false }), reading),
  ),
  { fileName: "mypy.ini", dialect: "mypy", read: readMypyFile },
  { fileName: ".mypy.ini", dialect: "mypy", read: readMypyFile },
  inPyproject("mypy", "mypy", (table, reading) => readMypyFile(table.reader, table.file, reading)),
  {
    fileName: "setup.cfg",
    dialect: "mypy",
    read: (reader, path, reading) =>
      MYPY_SECTION.test(reader.text(path)) ? readMypyFile(reader, path, reading) : null,
  },
];

/** Whether a file of that name can hold settings, so that adding, changing or deleting it affects everything. */
export function mayHoldSettings(path: string): boolean {
  const name = baseName(path);
  return name === ".gitignore" || name === "__builtins__.pyi" || SOURCES.some(({ fileName }) => fileName === name);
}

function labelOf(reader: SettingsReader, source: Source, path: string): string {
  return reader.show(path) + (source.tool ? ` [tool.${source.tool}]` : "");
}

function tryReading(
  reader: SettingsReader,
  source: Source,
  path: string,
  place: Omit<Reading, "label">,
): FoundSettings | null {
  // A shared file that does not mention the tool is not parsed: it may be a template, or broken on purpose.
  if (source.tool && !new RegExp(`tool\\W+${source.tool}|\\[tool\\]`).test(reader.text(path))) return null;
  return source.read(reader, path, { ...place, label: labelOf(reader, source, path) });
}

/** The files of the `skipped` dialects are not read. */
export function findSettings(
  reader: SettingsReader,
  root: string,
  choice: SettingsChoice,
  skipped: readonly Dialect[] = [],
): FoundSettings | null {
  const { dialect, mypyFlags } = choice;
  if (mypyFlags && mypyFlags.configFile !== null && !skipped.includes("mypy")) {
    const { configFile } = mypyFlags;
    const named = configFile && readMypyFile(reader, configFile, { ...choice, root, label: reader.show(configFile) });
    return named || defaultSettings(reader, root, choice);
  }
  for (const source of SOURCES) {
    const path = joinPath(root, source.fileName);
    const isWanted = (!dialect || source.dialect === dialect) && !skipped.includes(source.dialect);
    const found = isWanted && isFile(reader.fileSystem, path) && tryReading(reader, source, path, { ...choice, root });
    if (found) return found;
  }
  return null;
}

/** A phrase for each checker whose settings lie unread in a folder. They are not parsed, so cannot stop the run. */
export function describePassedOver(reader: SettingsReader, folder: string, read: readonly Dialect[]): string[] {
  const isPresent = ({ fileName, tool }: Source) => {
    const path = joinPath(folder, fileName);
    if (!isFile(reader.fileSystem, path)) return false;
    const mark = tool ? new RegExp(`^[\\s[]*tool\\.${tool}[\\].]`, "m") : fileName === "setup.cfg" && MYPY_SECTION;
    return !mark || mark.test(readPlainText(reader.fileSystem, path) ?? "");
  };
  return DIALECTS.filter((dialect) => !read.includes(dialect)).flatMap((dialect) => {
    const source = SOURCES.find((one) => one.dialect === dialect && isPresent(one));
    if (!source) return [];
    return `not read: ${labelOf(reader, source, joinPath(folder, source.fileName))} (--dialect ${dialect} reads it)`;
  });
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
  choice: SettingsChoice,
): FoundSettings | null {
  const { dialect } = choice;
  for (const source of sourcesForNamedFile(reader, path)) {
    const found = dialect && source.dialect !== dialect ? null : tryReading(reader, source, path, { ...choice, root });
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
  const isMypyTable =
    isTomlFile(path) && baseName(path) !== "pyproject.toml" && reader.toml(path).table("tool")?.has("mypy");
  return !holdsCode && (isMypyTable || /\.(?:ini|cfg)$/.test(path)) ? reader.cwd : folder;
}

export function defaultSettings(reader: SettingsReader, root: string, choice: SettingsChoice): FoundSettings {
  const { dialect, mypyFlags } = choice;
  const nothing = new Table(reader, joinPath(root, "narrowgate.toml"), {});
  const reading = { ...choice, root, label: `${dialect ? `${dialect}'s ` : ""}defaults (no settings file)` };
  const readers = {
    narrowgate: () => fromOwn(nothing, reading),
    pyright: () => fromPyright(readPyrightSettings(nothing, { isBased: false }), reading),
    mypy: () => fromMypy({ global: nothing, modules: [] }, reading),
  };
  return { ...readers[dialect ?? "narrowgate"](), dialectsRead: mypyFlags ? ["mypy"] : [] };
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
    const isBuiltByPoetry = file.table("build-system")?.string("build-backend")?.startsWith("poetry");
    const isPoetry = poetry || isBuiltByPoetry || isFile(reader.fileSystem, joinPath(folder, "poetry.lock"));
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
