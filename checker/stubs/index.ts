/** Writes stubs from source. Nothing is imported or run. */

import type { SourceModule } from "../binding/scopes.ts";
import { dunderAll } from "../declarations/imports.ts";
import { isFile, isFolder } from "../files/file-queries.ts";
import type { FileSystem } from "../files/file-system.ts";
import { InputError } from "../files/file-system.ts";
import { joinPath, resolvePath } from "../files/paths.ts";
import type { ModuleLocation } from "../modules/location.ts";
import type { Program } from "../program/program.ts";
import { completeParse } from "../syntax/parser/parser.ts";
import { LineIndex } from "../syntax/text/lines.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { blockEntries } from "./blocks.ts";
import { Hierarchy } from "./certainty.ts";
import type { Entry } from "./entries.ts";
import { code } from "./entries.ts";
import { Namespace } from "./namespace.ts";
import { StubPrinter } from "./printing.ts";
import type { ModuleDraft } from "./selection.ts";
import { Selection } from "./selection.ts";

export interface Stub {
  /** Where it belongs under a folder of stubs, such as `shop/__init__.pyi`. */
  readonly name: string;
  readonly source: string;
  readonly text: string;
}

/** A file, and the program that it is read in. */
interface Input {
  readonly program: Program;
  readonly location: ModuleLocation;
}

function filesUnder(fileSystem: FileSystem, folder: string): string[] {
  return (fileSystem.readDirectory(folder) ?? []).flatMap(({ name, isDirectory }) => {
    const path = joinPath(folder, name);
    return isDirectory ? (/^[\w-]+$/.test(name) ? filesUnder(fileSystem, path) : []) : /\.pyi?$/.test(name) ? path : [];
  });
}

/** A module's own source, past whatever stubs describe it. */
function inputsOfModule(workspace: Workspace, fileSystem: FileSystem, name: string): Input[] {
  const program = workspace.programOf(joinPath(workspace.root, "__init__.py"));
  const { roots, sitePackages, editablePackages } = program.settings.searchPaths;
  const places = [...roots, ...sitePackages].map((folder) => joinPath(folder, name.replaceAll(".", "/")));
  for (const place of [editablePackages.get(name)?.replace(/\.py$/, "") ?? [], places].flat()) {
    const files = isFile(fileSystem, `${place}.py`) ? [`${place}.py`] : filesUnder(fileSystem, place);
    if (files.length > 0) return files.map((path) => ({ program, location: program.resolver.locate(path) }));
  }
  throw new InputError(
    `"${name}" is neither a path nor an installed module with Python source; check the name and the environment.`,
  );
}

function inputsOf(workspace: Workspace, fileSystem: FileSystem, cwd: string, target: string): Input[] {
  const path = resolvePath(cwd, target);
  const isPath = isFile(fileSystem, path) || isFolder(fileSystem, path) || !/^[\p{L}\p{N}_.]+$/u.test(target);
  const inputs = isPath
    ? workspace
        .files([target])
        .map((file) => ({ program: workspace.programOf(file), location: workspace.resolverFor(file).locate(file) }))
    : inputsOfModule(workspace, fileSystem, target);
  // A stub without a source describes a compiled module, and is copied.
  const isWanted = ({ path: file, isStub }: ModuleLocation) =>
    isStub
      ? !isFile(fileSystem, file.slice(0, -1))
      : file.endsWith(".py") && (file === path || !file.endsWith("/__main__.py"));
  return inputs.filter(({ location }) => isWanted(location));
}

function load({ program, location }: Input): SourceModule {
  program.enter();
  const module = program.load(location);
  completeParse(module.parsed);
  const fault = module.parsed.problems.find(({ validFrom }) => validFrom === null);
  const message = program.resolver.read(location).problem?.message ?? fault?.message;
  if (message === undefined) return module;
  const { line } = new LineIndex(module.parsed.text).position(fault?.start ?? 0);
  throw new InputError(
    `${location.path}:${line} does not parse (${message}), so no stub was written; mend or exclude it.`,
  );
}

function draftOf(module: SourceModule, hierarchy: Hierarchy): ModuleDraft {
  const { scope } = module;
  const names = new Namespace(module);
  const entries = blockEntries(module.parsed.statements, { names, hierarchy, scope });
  // A loop, or a function with `global`, may define a name that the stub turns out to need.
  const drafted = new Set(namesOfEntries(entries));
  const others = [...scope.symbols.keys(), ...(scope.deadNames ?? [])].filter((name) => !drafted.has(name));
  const fallbacks = [...new Set(others)].map(
    (name): Entry => ({ kind: "definition", name, code: code`${name}: ${names.incomplete}`, isPublic: false }),
  );
  const all = dunderAll(module);
  return {
    entries: [
      ...[...names.addedImports.values()].sort((a, b) => (a.target < b.target ? -1 : 1)),
      ...entries,
      ...fallbacks,
    ],
    listed: all?.isComplete ? [...all.names] : null,
  };
}

function namesOfEntries(entries: readonly Entry[]): string[] {
  return entries.flatMap((entry) =>
    entry.kind === "branches" ? entry.branches.flatMap((branch) => namesOfEntries(branch.entries)) : entry.name,
  );
}

/** Each target is a path from `cwd`, or the dotted name of a module. */
export function writeStubs(
  workspace: Workspace,
  fileSystem: FileSystem,
  cwd: string,
  targets: readonly string[],
): Stub[] {
  const inputs = new Map<string, Input>();
  for (const input of targets.flatMap((target) => inputsOf(workspace, fileSystem, cwd, target))) {
    const { name, path } = input.location;
    const other = inputs.get(name)?.location.path ?? path;
    if (other !== path)
      throw new InputError(`${other} and ${path} are both the module "${name}"; write their stubs apart.`);
    inputs.set(name, input);
  }
  const sources = [...inputs].filter(([, { location }]) => !location.isStub);
  const hierarchy = new Hierarchy();
  for (const [, input] of sources) hierarchy.addClassesIn(load(input).scope);
  const drafts = new Map(sources.map(([name, input]) => [name, draftOf(load(input), hierarchy)]));
  const selection = new Selection(drafts);
  return [...inputs].map(([name, input]) => {
    const { path, isPackage } = input.location;
    const draft = drafts.get(name);
    const text = draft ? new StubPrinter(selection, draft).print() : load(input).parsed.text;
    return { name: `${name.replaceAll(".", "/")}${isPackage ? "/__init__" : ""}.pyi`, source: path, text };
  });
}
