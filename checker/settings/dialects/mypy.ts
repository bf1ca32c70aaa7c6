import { InputError } from "../../files/file-system.ts";
import { isInside, joinPath, relativePath, resolvePath } from "../../files/paths.ts";
import { remember } from "../../files/remember.ts";
import { isTomlFile, type SettingsReader } from "../reading/reader.ts";
import { Table } from "../reading/table.ts";
import { type Configuration, emptyConfiguration, type ImportRules } from "../values/configuration.ts";
import { compilePathPattern, type PathPattern } from "../values/path-patterns.ts";
import type { Adjustment } from "../values/policy.ts";
import type { MypyFlags } from "./mypy-flags.ts";
import {
  FOLLOW_IMPORTS,
  type MypyOptions,
  mergeMypyOptions,
  mypyAdjustment,
  mypyDefaults,
  readMypyOptions,
  splitList,
} from "./mypy-options.ts";
import { isBuiltInPlugin, readPluginSettings } from "./mypy-plugins.ts";
import { pinnedMypyVersion } from "./pinned-versions.ts";

const MODULE_KEYS = ["module", "follow_imports", "python_version", "platform"];
const GLOBAL_KEYS = [
  ...MODULE_KEYS.slice(1),
  "overrides",
  "files",
  "packages",
  "modules",
  "exclude",
  "mypy_path",
  "python_executable",
  "custom_typeshed_dir",
  "plugins",
  "untyped_calls_exclude",
];

export interface MypyTables {
  readonly global: Table;
  readonly modules: readonly { readonly patterns: readonly string[]; readonly table: Table }[];
}

interface Section {
  readonly options: MypyOptions;
  readonly followImports: string | null;
}

/** Null if the file has no settings for mypy. */
export function mypyTables(reader: SettingsReader, path: string): MypyTables | null {
  if (isTomlFile(path)) {
    const global = reader.toml(path).table("tool")?.table("mypy");
    if (!global) return null;
    const modules = (global.tables("overrides") ?? []).map((table) => {
      if (!table.has("module")) table.fail("module", 'each override needs a "module"');
      return { patterns: splitList(table.values.module), table };
    });
    return { global, modules };
  }
  const sections = reader.ini(path);
  const global = sections.find(({ name }) => name === "mypy")?.table;
  const modules = sections
    .filter(({ name }) => name.startsWith("mypy-"))
    .map(({ name, table }) => ({ patterns: splitList(name.slice("mypy-".length)), table }));
  return global || modules.length > 0 ? { global: global ?? new Table(reader, path, {}), modules } : null;
}

function readSection(table: Table, otherKeys: readonly string[]): Section {
  const warn = (sentence: string) => table.warn(sentence);
  return {
    options: readMypyOptions(table.values, otherKeys, {
      badValue: (key, expected) => table.expected(key, expected),
      unknown: warn,
      unsupported: warn,
    }),
    followImports: table.choice("follow_imports", FOLLOW_IMPORTS),
  };
}

/** `*` stands for any number of a dotted name's parts, none included, except that the first needs one. */
function compileModulePattern(pattern: string): RegExp {
  const parts = pattern
    .split(".")
    .map((part, index) =>
      part === "*" ? `(?:\\.[^.]+)${index === 0 ? "+" : "*"}` : `\\.${part.replace(/\W/g, "\\$&")}`,
    );
  return new RegExp(`^${parts.join("")}$`);
}

/** Higher is stronger: `a.*` by depth, then patterns with an inner `*` in the file's order, then exact names. */
function strength(pattern: string): number {
  const star = pattern.indexOf("*");
  if (star === -1) return Number.MAX_SAFE_INTEGER;
  return star === pattern.length - 1 ? pattern.split(".").length : Number.MAX_SAFE_INTEGER - 1;
}

interface ModuleSettings {
  readonly adjustments: readonly Adjustment[];
  readonly importRules: Omit<ImportRules, "allowsUntypedCalls">;
}

function combineSections(sections: readonly Section[]): ModuleSettings {
  const options = mergeMypyOptions(sections.map((section) => section.options));
  const followImports = sections.findLast((section) => section.followImports)?.followImports;
  return {
    adjustments: [mypyDefaults, mypyAdjustment(options)],
    importRules: {
      ignoreMissing: options.flags.get("ignore_missing_imports") ?? false,
      skip: followImports === "skip" || followImports === "error",
      allowsUntyped: false,
      skipsStubs: options.flags.get("follow_imports_for_stubs") ?? false,
      followUntyped: options.flags.get("follow_untyped_imports") ?? false,
    },
  };
}

function readModuleSettings(general: Section, modules: MypyTables["modules"]): (moduleName: string) => ModuleSettings {
  const scoped = modules
    .flatMap(({ patterns, table }) => {
      const section = readSection(table, MODULE_KEYS);
      const dotted = patterns.map((pattern) => pattern.replaceAll("/", "."));
      return dotted.map((pattern) => ({ pattern, section, matcher: compileModulePattern(pattern) }));
    })
    .sort((a, b) => strength(a.pattern) - strength(b.pattern));
  const combined = new Map<string, ModuleSettings>();
  return (moduleName) => {
    const matching = scoped.filter(({ matcher }) => matcher.test(`.${moduleName}`));
    const key = matching.map(({ pattern }) => pattern).join();
    return remember(combined, key, () => combineSections([general, ...matching.map(({ section }) => section)]));
  };
}

/** Rewrites the parts of Python's regular expressions that JavaScript spells differently or lacks. */
function compilePythonRegex(pattern: string): RegExp {
  const [prefix, flags] = /^\s*\(\?([aiLmsux]+)\)/.exec(pattern) ?? ["", ""];
  const source = pattern.slice(prefix.length).replace(/\\.|\[(?:\\.|[^\]\\])*\]|\(\?P<|#.*|\s/g, (token) => {
    if (token === "\\A") return "^";
    if (token === "\\Z") return "$";
    if (token === "(?P<") return "(?<";
    return flags.includes("x") && /^[#\s]/.test(token) ? "" : token;
  });
  return new RegExp(source, flags.includes("i") ? "i" : "");
}

type Exclusion = Configuration["excludes"];

function exclusionBy(expression: RegExp, root: string): Exclusion {
  return (path, isDirectory) =>
    isInside(root, path) && expression.test(relativePath(root, path) + (isDirectory ? "/" : ""));
}

function flaggedExclusions({ lists, folder }: MypyFlags): Exclusion[] {
  return (lists.get("exclude") ?? []).filter(Boolean).map((pattern) => {
    try {
      return exclusionBy(compilePythonRegex(pattern), folder);
    } catch {
      throw new InputError(`mypy's flag "--exclude" must be a regular expression, not "${pattern}".`);
    }
  });
}

function readExclusions(table: Table, root: string): Exclusion[] {
  const { exclude } = table.values;
  const patterns = typeof exclude === "string" ? [exclude.trim()] : (table.strings("exclude") ?? []);
  return patterns.filter(Boolean).map((pattern) => {
    try {
      return exclusionBy(compilePythonRegex(pattern), root);
    } catch {
      return table.expected("exclude", "a regular expression, or a list of them");
    }
  });
}

/** Expands `~` and environment variables, as mypy does in paths. */
function expand(table: Table, path: string): string {
  const variables = { ...table.reader.variables, MYPY_CONFIG_FILE_DIR: table.folder } as SettingsReader["variables"];
  return path
    .replace(/^~(?=$|[\\/])/, variables.HOME ?? variables.USERPROFILE ?? "~")
    .replace(/\$(?:(\w+)|\{(\w+)\})/g, (mention, bare, braced) => variables[bare ?? braced] ?? mention);
}

function readInclude(table: Table, root: string, extraPaths: readonly string[]): PathPattern[] | null {
  const files = splitList(table.values.files).map((pattern) => compilePathPattern(root, expand(table, pattern)));
  const modules = [...splitList(table.values.packages), ...splitList(table.values.modules)];
  for (const folder of [root, joinPath(root, "src"), ...extraPaths]) {
    for (const stem of modules.map((name) => name.replaceAll(".", "/"))) {
      files.push(...["", ".py", ".pyi"].map((ending) => compilePathPattern(folder, stem + ending)));
    }
  }
  return files.length > 0 ? files : null;
}

/** A colon separates paths, unless it follows a drive letter. */
const PATH_SEPARATOR = /[,;\n]|(?<!(?:^|[,;:\s])[A-Za-z]):/;

const TARGET_KEYS = ["files", "packages", "modules"];

/** The global section as the flags leave it: they add to its lists, but replace all its targets if they name any. */
function withFlags(global: Table, { values, lists }: MypyFlags): Table {
  const merged: Record<string, unknown> = { ...global.values, ...values };
  if (TARGET_KEYS.some((key) => lists.has(key))) for (const key of TARGET_KEYS) delete merged[key];
  for (const [key, items] of lists) if (key !== "exclude") merged[key] = [...splitList(merged[key]), ...items];
  return new Table(global.reader, global.file, merged);
}

/** Before mypy 2, `strict_bytes` was off unless it or `strict` was asked for. */
function withReleaseDefaults(options: MypyOptions, reader: SettingsReader, root: string): MypyOptions {
  const { flags } = options;
  if (flags.has("strict_bytes")) return options;
  const [major, minor] = pinnedMypyVersion(reader, root)?.split(".").map(Number) ?? [];
  const promotesBytes = major < 2 && !(flags.get("strict") && minor >= 16);
  return promotesBytes ? { ...options, flags: new Map(flags).set("strict_bytes", false) } : options;
}

/** mypy's paths are relative to the folder that it is run in, which is `root`. */
export function readMypySettings(tables: MypyTables, root: string, flags: MypyFlags | null): Configuration {
  const global = flags ? withFlags(tables.global, flags) : tables.global;
  const targetRoot = flags && TARGET_KEYS.some((key) => flags.lists.has(key)) ? flags.folder : root;
  const plugins = splitList(global.values.plugins);
  const foreign = plugins.filter((name) => !isBuiltInPlugin(name));
  if (foreign.length > 0) {
    global.warn(
      `"plugins" is not supported, so ${foreign.join(", ")} will not run; to keep them, gate mypy's own output with --results.`,
    );
  }
  const place = (path: string) => resolvePath(root, expand(global, path));
  const optionalPlace = (key: string) => {
    const path = global.string(key);
    return path ? place(path) : null;
  };
  const extraPaths = [global.reader.variables.MYPYPATH, global.values.mypy_path]
    .flatMap((paths) => splitList(paths, PATH_SEPARATOR))
    .map(place);
  const exclusions = [...readExclusions(global, root), ...(flags ? flaggedExclusions(flags) : [])];
  const stated = readSection(global, GLOBAL_KEYS);
  const chosen = flags ? mergeMypyOptions([stated.options, flags.switches]) : stated.options;
  const general = { ...stated, options: withReleaseDefaults(chosen, global.reader, root) };
  const settingsFor = readModuleSettings(general, tables.modules);
  const untypedCallees = splitList(global.values.untyped_calls_exclude);
  return {
    ...emptyConfiguration,
    dialect: "mypy",
    libraries: readPluginSettings(global, plugins),
    include: readInclude(global, targetRoot, extraPaths),
    excludes: (path, isDirectory) => exclusions.some((excludes) => excludes(path, isDirectory)),
    excludesGitignored: general.options.flags.get("exclude_gitignore") ?? false,
    pythonVersion: global.version("python_version"),
    platform: global.platform("platform"),
    environment: optionalPlace("python_executable"),
    extraPaths,
    targets: splitList(global.values.files).map((path) => resolvePath(targetRoot, expand(global, path))),
    hasExplicitRoots: general.options.flags.get("explicit_package_bases") ?? false,
    typeshedPath: optionalPlace("custom_typeshed_dir"),
    adjustmentsFor: (_path, moduleName) => settingsFor(moduleName).adjustments,
    importRulesFor: (name) => ({
      ...settingsFor(name).importRules,
      allowsUntypedCalls: untypedCallees.some((prefix) => `${name}.`.startsWith(`${prefix}.`)),
    }),
  };
}
