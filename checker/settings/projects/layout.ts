/** Turns a project's configuration, the options and the environment into the import layout and target of its files. */
import { isFolder, isPackageFolder } from "../../files/file-queries.ts";
import type { FileSystem } from "../../files/file-system.ts";
import { isInside, joinPath, parentPath } from "../../files/paths.ts";
import type { Environment } from "../../modules/environment.ts";
import type { SearchPaths } from "../../modules/location.ts";
import {
  type InstalledPackages,
  isPackagesFolder,
  readSiteFolders,
  splitSearchPath,
  userSiteFolders,
} from "../../modules/site-folders.ts";
import { profiles } from "../profiles/index.ts";
import type { SettingsReader } from "../reading/reader.ts";
import type { ExecutionEnvironment } from "../values/configuration.ts";
import type { Platform } from "../values/settings.ts";
import {
  formatVersion,
  hostPlatform,
  NEWEST_STABLE_VERSION,
  nearestSupportedVersion,
  SUPPORTED_VERSIONS,
} from "../values/target.ts";
import type { Options } from "./options.ts";
import { lineage, type Project } from "./projects.ts";

export interface Layout {
  readonly platform: Platform;
  readonly searchPaths: SearchPaths;
}

export interface LayoutInputs {
  readonly reader: SettingsReader;
  readonly options: Options;
  readonly project: Project;
  readonly executionEnvironment: ExecutionEnvironment | null;
  readonly environment: Environment | null;
  /** The repository's root. */
  readonly top: string;
}

function chooseVersion({ reader, options, project, executionEnvironment, environment }: LayoutInputs): number {
  const stated =
    options.pythonVersion ??
    executionEnvironment?.pythonVersion ??
    project.configuration.pythonVersion ??
    environment?.pythonVersion;
  const required = lineage(project).find(({ metadata }) => metadata?.oldestVersion)?.metadata?.oldestVersion;
  const version = nearestSupportedVersion(stated ?? required ?? NEWEST_STABLE_VERSION);
  if (stated && stated !== version) {
    reader.warnings.add(
      `Python ${formatVersion(stated)} is not supported, so the code is checked as ${formatVersion(version)}.`,
    );
  }
  return version;
}

/** The folders on `PYTHONPATH`: those that hold the repository's own code, and the others. */
function readPythonPath({ reader, top }: LayoutInputs): { own: string[]; foreign: string[] } {
  const folders = splitSearchPath(reader.variables.PYTHONPATH ?? "", reader.cwd);
  const own = folders.filter((folder) => isInside(top, folder) && !isPackagesFolder(folder));
  return { own, foreign: folders.filter((folder) => !own.includes(folder)) };
}

/** Outside any environment pip installs for the user, under the version of an interpreter that we do not know. */
function userPackages({ fileSystem, variables }: SettingsReader, checkedVersion: number): InstalledPackages {
  const found = [checkedVersion, ...SUPPORTED_VERSIONS].map((version) =>
    userSiteFolders(fileSystem, variables, version),
  );
  return readSiteFolders(fileSystem, found.find((folders) => folders.length > 0) ?? []);
}

function importRoots({ reader, project, executionEnvironment }: LayoutInputs, pythonPath: readonly string[]): string[] {
  const { fileSystem } = reader;
  const [own, ...outer] = lineage(project).map(({ root }) => {
    const src = joinPath(root, "src");
    return isPackageFolder(fileSystem, src) ? [root] : [root, src];
  });
  const extraPaths = executionEnvironment?.extraPaths ?? project.configuration.extraPaths;
  const areExtraFirst = executionEnvironment !== null || profiles[project.configuration.dialect].extraPathsComeFirst;
  const roots = areExtraFirst
    ? [...(executionEnvironment ? [executionEnvironment.root] : []), ...extraPaths, ...own]
    : [...own, ...extraPaths];
  const { targets, hasExplicitRoots } = project.configuration;
  const targetRoots = hasExplicitRoots ? [] : targets.flatMap((target) => rootOfTarget(fileSystem, target) ?? []);
  const all = [...roots, ...pythonPath, ...outer.flat(), ...targetRoots];
  return [...new Set(all)].filter((root) => isFolder(fileSystem, root));
}

/** The folder from which a named package is imported: `libs/shop` for `libs/shop/shop` or for `libs/shop`. */
function rootOfTarget(fileSystem: FileSystem, target: string): string | null {
  const top = outermostPackage(fileSystem, isFolder(fileSystem, target) ? target : parentPath(target));
  if (top !== null) return parentPath(top);
  const holdsPackage = fileSystem
    .readDirectory(target)
    ?.some(({ name }) => isPackageFolder(fileSystem, joinPath(target, name)));
  return holdsPackage ? target : null;
}

function outermostPackage(fileSystem: FileSystem, folder: string): string | null {
  let top: string | null = null;
  for (let current = folder; isPackageFolder(fileSystem, current) && current !== top; current = parentPath(current)) {
    top = current;
  }
  return top;
}

export function computeLayout(inputs: LayoutInputs): Layout {
  const { reader, options, project, executionEnvironment, environment } = inputs;
  const { configuration } = project;
  const typeshed = configuration.typeshedPath;
  const hasTypeshed =
    typeshed !== null && ["stdlib", "stubs"].some((part) => isFolder(reader.fileSystem, joinPath(typeshed, part)));
  if (typeshed !== null && !hasTypeshed) {
    reader.warnings.add(`${reader.show(typeshed)} has no "stdlib" or "stubs" folder, so the bundled typeshed is used.`);
  }
  const pythonVersion = chooseVersion(inputs);
  const pythonPath = readPythonPath(inputs);
  const { sitePackages, editablePackages } = environment ?? userPackages(reader, pythonVersion);
  return {
    platform: options.platform ?? executionEnvironment?.platform ?? configuration.platform ?? hostPlatform(),
    searchPaths: {
      pythonVersion,
      roots: importRoots(inputs, pythonPath.own),
      stubPaths: configuration.stubPaths.filter((path) => isFolder(reader.fileSystem, path)),
      sitePackages: [...new Set([...pythonPath.foreign, ...sitePackages])],
      editablePackages,
      standardLibraryComesFirst: profiles[configuration.dialect].standardLibraryComesFirst,
      searchesInsidePackages: profiles[configuration.dialect].searchesInsidePackages,
      typeshedPath: hasTypeshed ? typeshed : null,
    },
  };
}

/** The outermost package around a folder, if no import root leads to it: `tools/deploy` for `tools/deploy/steps`. */
export function findStrayPackage(
  fileSystem: FileSystem,
  { roots, stubPaths }: SearchPaths,
  folder: string,
): string | null {
  const top = outermostPackage(fileSystem, folder);
  if (top === null) return null;
  const parent = parentPath(top);
  return roots.includes(parent) || stubPaths.some((path) => isInside(path, folder)) ? null : top;
}
