import { baseName, isInside, parentPath } from "../files/paths.ts";
import { remember } from "../files/remember.ts";
import type { Environment } from "../modules/environment.ts";
import type { EnvironmentFinder } from "../modules/environment-choice.ts";
import type { ModuleResolver } from "../modules/location.ts";
import { createResolver } from "../modules/resolver.ts";
import type { Layout } from "../settings/projects/layout.ts";
import { computeLayout, findStrayPackage } from "../settings/projects/layout.ts";
import type { Options } from "../settings/projects/options.ts";
import { lineage, type Project, type ProjectTree } from "../settings/projects/projects.ts";
import type { ScriptMetadata } from "../settings/reading/script-metadata.ts";
import type { ExecutionEnvironment } from "../settings/values/configuration.ts";
import { nearestSupportedVersion } from "../settings/values/target.ts";

/** Files that share a project, a target and an import layout, and so are checked in one program. */
export interface FileGroup extends Layout {
  readonly project: Project;
  readonly environment: Environment | null;
  readonly resolver: ModuleResolver;
  readonly script?: ScriptMetadata;
}

/** A file's group follows from the file alone, never from which other files are checked. */
export class FileGroups {
  private readonly byFolder = new Map<string, FileGroup>();
  private readonly byKey = new Map<string, FileGroup>();
  private readonly scripts = new Map<FileGroup, Map<string, FileGroup>>();

  constructor(
    private readonly projects: ProjectTree,
    private readonly options: Options,
    private readonly findEnvironment: (project: Project) => Environment | null,
  ) {}

  /** The groups that have been asked for. */
  all(): FileGroup[] {
    return [...this.byKey.values(), ...[...this.scripts.values()].flatMap((variants) => [...variants.values()])];
  }

  ofFolder(folder: string): FileGroup {
    return remember(this.byFolder, folder, () => {
      const project = this.projects.projectOf(folder);
      const executionEnvironment = project.configuration.executionEnvironments.find(({ root }) =>
        isInside(root, folder),
      );
      const key = `${project.root}\0${executionEnvironment?.root}`;
      const group = remember(this.byKey, key, () => this.create(project, executionEnvironment ?? null));
      if (project.configuration.hasExplicitRoots) return group;
      const stray = findStrayPackage(this.projects.reader.fileSystem, group.searchPaths, folder);
      // A package such as `app/email` is meant as part of a namespace package, not to hide the standard library's.
      if (stray === null || group.resolver.stdlib(baseName(stray))) return group;
      const root = parentPath(stray);
      return remember(this.byKey, `${key}\0${root}`, () => {
        const searchPaths = { ...group.searchPaths, roots: [...group.searchPaths.roots, root] };
        return { ...group, searchPaths, resolver: createResolver(this.projects.reader.fileSystem, searchPaths) };
      });
    });
  }

  /** The group in which a script with inline metadata is itself checked. */
  ofScript(folder: string, script: ScriptMetadata): FileGroup {
    const group = this.ofFolder(folder);
    const { oldestVersion } = script;
    // An option may ask for a newer version, but the script never runs on one older than it states.
    const pythonVersion = oldestVersion
      ? nearestSupportedVersion(Math.max(oldestVersion, this.options.pythonVersion ?? oldestVersion))
      : group.searchPaths.pythonVersion;
    const variants = remember(this.scripts, group, () => new Map<string, FileGroup>());
    return remember(variants, [pythonVersion, ...script.dependencies].join(), () => {
      const searchPaths = { ...group.searchPaths, pythonVersion };
      return { ...group, script, searchPaths, resolver: createResolver(this.projects.reader.fileSystem, searchPaths) };
    });
  }

  private create(project: Project, executionEnvironment: ExecutionEnvironment | null): FileGroup {
    const { reader, top } = this.projects;
    const environment = this.findEnvironment(project);
    const layout = computeLayout({ reader, options: this.options, project, executionEnvironment, environment, top });
    return { ...layout, project, environment, resolver: createResolver(reader.fileSystem, layout.searchPaths) };
  }
}

export function environmentOf(finder: EnvironmentFinder, project: Project, top: string): Environment | null {
  const projects = lineage(project).map(({ root, metadata }) => ({ root, poetryName: metadata?.poetryName ?? null }));
  return finder.find({
    configured: project.configuration.environment,
    projects: [...projects, { root: top, poetryName: null }],
  });
}
