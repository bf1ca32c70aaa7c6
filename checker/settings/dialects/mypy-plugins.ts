/** The mypy plugins whose work is built in, and their sections. */

import { isFile } from "../../files/file-queries.ts";
import { joinPath } from "../../files/paths.ts";
import { isTomlFile, type SettingsReader } from "../reading/reader.ts";
import type { Table } from "../reading/table.ts";
import type { LibrarySettings } from "../values/libraries.ts";
import { librariesWith } from "../values/libraries.ts";
import { parseBoolean } from "./mypy-options.ts";

const DJANGO_PLUGIN = /^mypy_django_plugin\.main(?::\w+)?$/;
const PYDANTIC_PLUGIN = /^pydantic\.mypy(?::\w+)?$/;

export function isBuiltInPlugin(name: string): boolean {
  return DJANGO_PLUGIN.test(name) || PYDANTIC_PLUGIN.test(name);
}

function sectionIn(reader: SettingsReader, path: string, names: { toml: string; ini: string }): Table | null {
  if (!isFile(reader.fileSystem, path)) return null;
  if (isTomlFile(path)) return reader.toml(path).table("tool")?.table(names.toml) ?? null;
  return reader.ini(path).find(({ name }) => name === names.ini)?.table ?? null;
}

function djangoSection(reader: SettingsReader, path: string): Table | null {
  return sectionIn(reader, path, { toml: "django-stubs", ini: "mypy.plugins.django-stubs" });
}

function settingsModuleIn(section: Table | null): string | null {
  return section?.string("django_settings_module")?.replace(/^["']|["']$/g, "") ?? null;
}

function flagIn(section: Table | null, key: string): boolean | undefined {
  if (!section?.has(key)) return undefined;
  return parseBoolean(section.values[key]) ?? section.expected(key, "true or false");
}

export function readPluginSettings({ reader, file }: Table, plugins: readonly string[]): LibrarySettings {
  const libraries = librariesWith("lenient");
  const django = djangoSection(reader, file);
  const hasPydantic = plugins.some((name) => PYDANTIC_PLUGIN.test(name));
  const pydantic = hasPydantic ? sectionIn(reader, file, { toml: "pydantic-mypy", ini: "pydantic-mypy" }) : null;
  const settingsModule = settingsModuleIn(django);
  return {
    ...libraries,
    django: {
      stance: plugins.some((name) => DJANGO_PLUGIN.test(name)) ? "plugin" : "lenient",
      settingsModule: () => settingsModule,
      hasStrictSettings: flagIn(django, "strict_settings") ?? true,
    },
    pydantic: {
      stance: hasPydantic ? "plugin" : "lenient",
      isInitTyped: flagIn(pydantic, "init_typed") ?? false,
      forbidsExtraInInit: flagIn(pydantic, "init_forbid_extra") ?? false,
      warnsOfDynamicAliases: flagIn(pydantic, "warn_required_dynamic_aliases") ?? false,
    },
  };
}

function settingsModuleOfPytest(reader: SettingsReader, path: string): string | null {
  const pytest = isFile(reader.fileSystem, path) ? reader.toml(path).table("tool")?.table("pytest") : null;
  return (pytest?.table("ini_options") ?? pytest)?.string("DJANGO_SETTINGS_MODULE") ?? null;
}

/** Whichever checker's settings are in force, the plugin's section and the environment may name Django's. */
export function withDjangoSettingsModule(
  libraries: LibrarySettings,
  reader: SettingsReader,
  root: string,
): LibrarySettings {
  const inSection = (name: string) => settingsModuleIn(djangoSection(reader, joinPath(root, name)));
  const settingsModule = () =>
    libraries.django.settingsModule() ??
    inSection("pyproject.toml") ??
    inSection("mypy.ini") ??
    (reader.variables.DJANGO_SETTINGS_MODULE || settingsModuleOfPytest(reader, joinPath(root, "pyproject.toml")));
  return { ...libraries, django: { ...libraries.django, settingsModule } };
}
