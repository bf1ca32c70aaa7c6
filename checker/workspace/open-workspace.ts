import { isFile } from "../files/file-queries.ts";
import type { FileSystem } from "../files/file-system.ts";
import { isInside, isNotebookFile, parentPath } from "../files/paths.ts";
import { remember } from "../files/remember.ts";
import type { RuleName } from "../findings/catalogue/names.ts";
import type { Finding } from "../findings/values/finding.ts";
import type { Environment } from "../modules/environment.ts";
import { EnvironmentFinder } from "../modules/environment-choice.ts";
import type { ModuleResolver } from "../modules/location.ts";
import { isPackagesFolder } from "../modules/site-folders.ts";
import type { Program } from "../program/program.ts";
import { withDjangoSettingsModule } from "../settings/dialects/mypy-plugins.ts";
import { offersBundledStubs, profiles } from "../settings/profiles/index.ts";
import { adjustmentsOf, readDirectives } from "../settings/projects/directives.ts";
import { Discovery } from "../settings/projects/discovery.ts";
import type { WorkspaceOptions } from "../settings/projects/options.ts";
import { checkOptions, type Options } from "../settings/projects/options.ts";
import { lineage, type Project, ProjectTree } from "../settings/projects/projects.ts";
import type { Relaxations } from "../settings/projects/relaxations.ts";
import { findRelaxedPolicies } from "../settings/projects/relaxations.ts";
import { describePassedOver } from "../settings/projects/settings-files.ts";
import { SettingsReader } from "../settings/reading/reader.ts";
import { declaresModule, readScriptMetadata } from "../settings/reading/script-metadata.ts";
import type { Configuration } from "../settings/values/configuration.ts";
import { adjust, type Policy, standardPolicy } from "../settings/values/policy.ts";
import type { ImportSettings, Settings } from "../settings/values/settings.ts";
import { formatVersion } from "../settings/values/target.ts";
import { decodeFile, type Notebook, type Source } from "../syntax/notebooks/notebook.ts";
import type { ParsedModule } from "../syntax/tree/tree.ts";
import { createBaseFileSystem } from "./base-file-system.ts";
import { environmentOf, type FileGroup, FileGroups } from "./file-groups.ts";
import { ParseCache } from "./parse-cache.ts";
import { Programs } from "./programs.ts";
import type { Workspace } from "./workspace.ts";

/** Reads the settings and finds the environment. Bad options or settings are an `InputError`. */
export function openWorkspace(fileSystem: FileSystem, options: WorkspaceOptions): Workspace {
  return new ProjectWorkspace(fileSystem, checkOptions(options), new Programs(new ParseCache()), null);
}

/** Whether a module belongs to a dependency that a script declares and that is not installed. */
function isLeftToScriptRunner({ script, resolver }: FileGroup, moduleName: string): boolean {
  const [top] = moduleName.split(".");
  if (!script || !declaresModule(script, top)) return false;
  const module = resolver.resolve(top, 0, null);
  return !module?.hasSource || module.origin === "bundled-stubs";
}

function isInstalledFile({ environment, searchPaths }: FileGroup, path: string): boolean {
  if (environment && isInside(environment.folder, path)) return true;
  return searchPaths.sitePackages.some((folder) => isInside(folder, path) && isPackagesFolder(folder));
}

export class ProjectWorkspace implements Workspace {
  private readonly reader: SettingsReader;
  private readonly projects: ProjectTree;
  private readonly environments: EnvironmentFinder;
  private readonly groups: FileGroups;
  private readonly discovery: Discovery;
  private readonly sources = new Map<string, Source | null>();
  private readonly importSettings = new Map<FileGroup, Map<string, ImportSettings>>();
  readonly root: string;
  readonly description: string;
  readonly isEnvironmentChosen: boolean;

  /** `head` is null for the head itself. */
  constructor(
    private readonly fileSystem: FileSystem,
    private readonly options: Options,
    private readonly programs: Programs,
    private readonly head: ProjectWorkspace | null,
  ) {
    const { cwd, variables, python } = options;
    this.reader = new SettingsReader(fileSystem, cwd, variables);
    this.projects = new ProjectTree(this.reader, options, head?.projects ?? null);
    const warn = (sentence: string) => this.reader.warnings.add(sentence);
    this.environments = head?.environments ?? new EnvironmentFinder(fileSystem, cwd, variables, python, warn);
    this.groups = new FileGroups(this.projects, options, (project) => this.environmentFor(project));
    this.discovery = new Discovery(this.projects, options.tracking);
    this.root = this.projects.main.root;

    const { searchPaths, platform, environment } = this.groups.ofFolder(this.root);
    this.isEnvironmentChosen = environment !== null;
    const settled = lineage(this.projects.main).at(-1) ?? this.projects.main;
    this.description = [
      `Settings: ${this.projects.main.label}`,
      `Python ${formatVersion(searchPaths.pythonVersion)} (${platform})`,
      `environment: ${environment ? this.showNear(environment.folder) : "none found"}`,
      ...describePassedOver(this.reader, settled.root, settled.dialectsRead),
    ].join("; ");
  }

  get warnings(): string[] {
    return [...this.reader.warnings];
  }

  get settingsFiles(): string[] {
    return [...this.reader.filesRead].sort();
  }

  files(paths: readonly string[] = []): string[] {
    return this.head ? this.discovery.existingFiles(paths) : this.discovery.files(paths);
  }

  includes(path: string, paths: readonly string[] = []): boolean {
    return this.discovery.includes(path, paths);
  }

  checkFile(path: string, onlyNear?: readonly number[]): Finding[] {
    const source = this.sourceOf(path);
    if (!source) return [];
    const folder = parentPath(path);
    const complain = (sentence: string) => this.reader.warnings.add(`${this.reader.show(path)}: ${sentence}`);
    const script = readScriptMetadata(source.text, complain);
    const group = script ? this.groups.ofScript(folder, script) : this.groups.ofFolder(folder);
    const location = group.resolver.locate(path);
    const policy = this.policyFor(group, path, location.name, source.text);
    const { honoursIgnores } = this.options;
    const oldestVersion = Math.min(group.searchPaths.pythonVersion, group.project.metadata?.oldestVersion ?? Infinity);
    const file = {
      accepted: group.project.configuration.acceptedIn(path),
      path,
      location,
      source,
      policy,
      honoursIgnores,
      oldestVersion,
      onlyNear,
    };
    return [...this.programs.check(this.programFor(group), file)];
  }

  isRuleOn(path: string, rule: RuleName): boolean {
    const group = this.groups.ofFolder(parentPath(path));
    const policy = this.policyFor(group, path, group.resolver.locate(path).name, this.readText(path) ?? "");
    return policy.levels[rule] !== "off";
  }

  readText(path: string): string | null {
    return this.sourceOf(path)?.text ?? null;
  }

  notebookAt(path: string): Notebook | null {
    return (isNotebookFile(path) && this.sourceOf(path)?.notebook) || null;
  }

  parse(path: string): ParsedModule | null {
    const text = this.readText(path);
    return text === null ? null : this.programs.trees.parse(path, text);
  }

  resolverFor(path: string): ModuleResolver {
    return this.groups.ofFolder(parentPath(path)).resolver;
  }

  programOf(path: string): Program {
    return this.programFor(this.groups.ofFolder(parentPath(path)));
  }

  atBase(fileSystem: FileSystem, repositoryRoot: string): Workspace {
    const machine = createBaseFileSystem(fileSystem, this.fileSystem, repositoryRoot, this.options.tracking);
    return new ProjectWorkspace(machine, this.options, new Programs(this.programs.trees), this);
  }

  reportingMissingImports(): Workspace {
    const options = { ...this.options, honoursIgnoreMissingImports: false };
    return new ProjectWorkspace(this.fileSystem, options, new Programs(this.programs.trees), this.head);
  }

  relaxationsSince(base: Workspace): Relaxations {
    if (!(base instanceof ProjectWorkspace)) throw new Error("The base must come from atBase");
    const surviving = base.files().filter((path) => isFile(this.fileSystem, path));
    const changes = surviving
      .filter((path) => this.includes(path))
      .map((path) => ({ path, before: base.statedPolicy(path), after: this.statedPolicy(path) }));
    return { excludedFiles: surviving.filter((path) => !this.includes(path)), ...findRelaxedPolicies(changes) };
  }

  /** Whether every program that may have read the file counts it as the project's. */
  isOwnModule(path: string): boolean {
    const groups = [this.groups.ofFolder(parentPath(path)), ...this.groups.all()];
    return groups.every(({ resolver }) => resolver.locate(path).origin === "project");
  }

  forget(path: string, { importsMayChange }: { readonly importsMayChange: boolean }): void {
    this.sources.delete(path);
    if (!importsMayChange) return;
    for (const { resolver } of this.groups.all()) resolver.refresh();
    for (const settings of this.importSettings.values()) settings.clear();
  }

  private showNear(path: string): string {
    return isInside(this.projects.top, path) ? this.reader.show(path) : path;
  }

  private sourceOf(path: string): Source | null {
    return remember(this.sources, path, () => {
      const bytes = this.fileSystem.readFile(path);
      return bytes && decodeFile(path, bytes);
    });
  }

  private environmentFor(project: Project): Environment | null {
    const { projects } = this.head ?? this;
    return environmentOf(this.environments, projects.projectOf(project.root), projects.top);
  }

  /** The settings that decide levels and switches in a folder, which at the base are the head's. */
  private rulingConfiguration(folder: string): Configuration {
    return (this.head ?? this).projects.projectOf(folder).configuration;
  }

  private configuredPolicy(configuration: Configuration, path: string, moduleName: string): Policy {
    return adjust(configuration.adjustmentsFor(path, moduleName).reduce(adjust, standardPolicy), this.options.rules);
  }

  /** What this side's own settings say of a file, before its comments. */
  private statedPolicy(path: string): Policy {
    const { project, resolver } = this.groups.ofFolder(parentPath(path));
    return this.configuredPolicy(project.configuration, path, resolver.locate(path).name);
  }

  private policyFor(group: FileGroup, path: string, moduleName: string, text: string): Policy {
    const isOwn = isInside(this.projects.top, path) && !isInstalledFile(group, path);
    const configuration = this.rulingConfiguration(isOwn ? parentPath(path) : group.project.root);
    const policy = this.configuredPolicy(configuration, path, moduleName);
    if (path.startsWith("typeshed:")) return policy;
    // A comment that makes a file stricter must not block the change that adds it, any more than a setting does.
    const rulingText = (isOwn ? this.head?.readText(path) : null) ?? text;
    return adjustmentsOf(readDirectives(rulingText)).reduce(adjust, policy);
  }

  private importSettingsFor(group: FileGroup, moduleName: string): ImportSettings {
    const configuration = this.rulingConfiguration(group.project.root);
    const stated = configuration.importRulesFor(moduleName);
    const isExcused = stated.ignoreMissing && this.options.honoursIgnoreMissingImports;
    const rules = { ...stated, ignoreMissing: isExcused || isLeftToScriptRunner(group, moduleName) };
    const hidesBundledStubs =
      !offersBundledStubs(profiles[configuration.dialect], moduleName) && group.environment !== null;
    if (!rules.skip && !hidesBundledStubs) return rules;
    const module = group.resolver.resolveAbsolute(moduleName);
    if (module?.origin === "bundled-stubs" && hidesBundledStubs) return { ...rules, skip: true };
    if (!rules.skip) return rules;
    // Skipping one module by name would be pointless if the team's command line held it.
    const isSingledOut = !configuration.importRulesFor("").skip;
    const isFollowed =
      !module?.hasSource ||
      module.origin === "stdlib" ||
      (module.isStub && !rules.skipsStubs) ||
      (!isSingledOut && (this.head ?? this).includes(module.path));
    return { ...rules, skip: !isFollowed };
  }

  private programFor(group: FileGroup): Program {
    return this.programs.of(group, () => this.settingsFor(group));
  }

  private settingsFor(group: FileGroup): Settings {
    const imports = remember(this.importSettings, group, () => new Map<string, ImportSettings>());
    const ruling = this.rulingConfiguration(group.project.root);
    return {
      root: group.project.root,
      profile: ruling.profile ?? profiles[ruling.dialect],
      libraries: withDjangoSettingsModule(ruling.libraries, (this.head ?? this).reader, group.project.root),
      pythonVersion: group.searchPaths.pythonVersion,
      platform: group.platform,
      searchPaths: group.searchPaths,
      // A script's dependencies may bring modules of any name.
      isEnvironmentChosen: group.environment !== null && !group.script?.dependencies.length,
      forFile: (path, moduleName, text) => this.policyFor(group, path, moduleName, text),
      forImport: (moduleName) => remember(imports, moduleName, () => this.importSettingsFor(group, moduleName)),
    };
  }
}
