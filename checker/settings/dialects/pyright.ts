import { isInside, joinPath, resolvePath } from "../../files/paths.ts";
import { InheritedTables } from "../reading/inheritance.ts";
import { isTomlFile, type SettingsReader } from "../reading/reader.ts";
import { notHonoured, type Table } from "../reading/table.ts";
import { type Configuration, type ExecutionEnvironment, emptyConfiguration } from "../values/configuration.ts";
import { librariesWith } from "../values/libraries.ts";
import { matchesAny } from "../values/path-patterns.ts";
import type { Adjustment } from "../values/policy.ts";
import { readBasedBaseline } from "./based-baseline.ts";
import {
  modeAdjustment,
  PYRIGHT_MODES,
  PYRIGHT_OPTIONS,
  raiseToStrict,
  readPyrightOptions,
} from "./pyright-options.ts";
import { profileOfBasedpyright, profileOfPinnedRelease, runsBasedpyright } from "./pyright-release.ts";

const ENVIRONMENT_KEYS = ["root", "extraPaths", "pythonVersion", "pythonPlatform", ...PYRIGHT_OPTIONS];

const KEYS = [
  ...ENVIRONMENT_KEYS.slice(1),
  "baselineFile",
  "failOnWarnings",
  "allowedUntypedLibraries",
  "extends",
  "include",
  "exclude",
  "ignore",
  "strict",
  "typeCheckingMode",
  "executionEnvironments",
  "stubPath",
  "typeshedPath",
  "venvPath",
  "venv",
  "defineConstant",
  "useLibraryCodeForTypes",
  // These do not bear on the findings.
  "$schema",
  "verboseOutput",
  "autoImportCompletions",
  "autoSearchPaths",
  "indexing",
];

/** The settings in a JSON file, or in the table of a TOML file. */
export function pyrightTable(reader: SettingsReader, path: string): Table {
  if (!isTomlFile(path)) return reader.json(path);
  const file = reader.toml(path);
  const tool = file.table("tool");
  return tool?.table("basedpyright") ?? tool?.table("pyright") ?? file;
}

function readOptions(keys: readonly string[], stating: (key: string) => Table): Adjustment {
  const options = keys.filter((key) => PYRIGHT_OPTIONS.includes(key));
  return readPyrightOptions(new Map(options.map((key) => [key, stating(key).values[key]])), {
    badValue: (key, expected) => stating(key).expected(key, expected),
    unsupported: (key) => stating(key).warn(notHonoured(key)),
  });
}

function readConstants(table: Table | null): Adjustment {
  const constants = new Map<string, boolean | string>();
  for (const [name, value] of Object.entries(table?.values ?? {})) {
    if (typeof value === "boolean" || typeof value === "string") constants.set(name, value);
    else table?.expected(name, "true, false or a string");
  }
  return { constants };
}

function readExecutionEnvironment(table: Table): ExecutionEnvironment & { adjustment: Adjustment } {
  table.warnOfUnknownKeys(ENVIRONMENT_KEYS);
  return {
    root: table.path("root") ?? table.fail("root", 'each execution environment needs a "root"'),
    pythonVersion: table.version("pythonVersion"),
    platform: table.platform("pythonPlatform"),
    extraPaths: table.paths("extraPaths"),
    adjustment: readOptions(table.keys, () => table),
  };
}

function readEnvironment(settings: InheritedTables): string | null {
  const name = settings.get("string", "venv");
  return name === null ? null : resolvePath(settings.get("path", "venvPath") ?? settings.stating("venv").folder, name);
}

/** basedpyright's table has its own defaults: the `recommended` mode, on every platform. */
export function readPyrightSettings(own: Table, source: { readonly isBased: boolean }): Configuration {
  const settings = new InheritedTables(own, (path) => pyrightTable(own.reader, path));
  const stating = (key: string) => settings.stating(key);
  for (const table of settings.tables) table.warnOfUnknownKeys(KEYS);
  const keys = settings.tables.flatMap((table) => table.keys);
  const isBased = source.isBased || runsBasedpyright(own.reader, own.folder, keys);

  const mode = stating("typeCheckingMode").choice("typeCheckingMode", PYRIGHT_MODES);
  const general = [
    modeAdjustment(mode ?? (isBased ? "recommended" : "standard")),
    readOptions(keys, stating),
    ...settings.tables.map((table) => readConstants(table.table("defineConstant"))),
    { switches: { warningsAreErrors: stating("failOnWarnings").boolean("failOnWarnings") ?? false } },
  ];
  const executionEnvironments = (settings.get("tables", "executionEnvironments") ?? []).map(readExecutionEnvironment);
  const include = settings.get("patterns", "include");
  const exclude = settings.get("patterns", "exclude") ?? [];
  const strict = settings.get("patterns", "strict") ?? [];
  const importRules = {
    ...emptyConfiguration.importRulesFor(""),
    followUntyped: stating("useLibraryCodeForTypes").boolean("useLibraryCodeForTypes") ?? true,
  };
  const untypedLibraries = stating("allowedUntypedLibraries").strings("allowedUntypedLibraries") ?? [];
  const untypedRules = { ...importRules, allowsUntyped: true };
  const baselinePath = settings.get("path", "baselineFile") ?? joinPath(own.folder, ".basedpyright/baseline.json");
  return {
    ...emptyConfiguration,
    dialect: "pyright",
    profile: isBased
      ? profileOfBasedpyright(own.reader, own.folder)
      : profileOfPinnedRelease(own.reader, own.folder, general),
    acceptedIn: readBasedBaseline(own.reader, baselinePath, own.folder),
    libraries: librariesWith("lenient"),
    include: include?.length ? include : null,
    excludes: (path) => matchesAny(exclude, path),
    ignore: settings.get("patterns", "ignore") ?? [],
    pythonVersion: settings.get("version", "pythonVersion"),
    platform: settings.get("platform", "pythonPlatform") ?? (isBased ? "all" : null),
    environment: readEnvironment(settings),
    extraPaths: settings.get("paths", "extraPaths") ?? [],
    stubPaths: [settings.get("path", "stubPath") ?? joinPath(own.folder, "typings")],
    typeshedPath: settings.get("string", "typeshedPath") ? settings.get("path", "typeshedPath") : null,
    executionEnvironments,
    adjustmentsFor(path) {
      const environment = executionEnvironments.find(({ root }) => isInside(root, path));
      return general.concat(environment?.adjustment ?? [], matchesAny(strict, path) ? raiseToStrict : []);
    },
    importRulesFor: (name) =>
      untypedLibraries.some((library) => `${name}.`.startsWith(`${library}.`)) ? untypedRules : importRules,
  };
}
