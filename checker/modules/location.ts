import type { DecodedSource } from "../syntax/text/decode.ts";

export type ModuleOrigin = "project" | "stdlib" | "bundled-stubs" | "installed";

/** Where a module lives. A resolver hands out one object for each module, so identity is equality. */
export interface ModuleLocation {
  /** The dotted name. */
  readonly name: string;
  /** The file, or the first folder of a namespace package. Bundled stubs have paths under `typeshed:/`. */
  readonly path: string;
  readonly origin: ModuleOrigin;
  readonly isStub: boolean;
  readonly isPackage: boolean;
  /** False for a namespace package and for a compiled extension without a stub. */
  readonly hasSource: boolean;
  /** A compiled extension without a stub: it exists, and nothing is known of its members. */
  readonly isCompiled: boolean;
  /** False for an installed package with neither stubs nor `py.typed`. */
  readonly isTyped: boolean;
  /** An installed module whose `py.typed` is its own package's, and not just that of a namespace around it. */
  readonly isInTypedPackage: boolean;
}

/** Why an import found nothing. */
export interface MissingModule {
  readonly name: string;
  /** `dependency`: its top-level package is neither in the project, nor in the standard library, nor installed. */
  readonly expectedIn: "project" | "stdlib" | "installed" | "dependency";
  /** One sentence for the user, such as the Python version that removed the module. */
  readonly hint: string | null;
}

export interface ModuleResolver {
  /** `level` is the number of leading dots; `name` may be empty when it is not 0. A null importer is the checker itself. */
  resolve(name: string, level: number, importer: ModuleLocation | null): ModuleLocation | null;
  /** What the name means to the project, whichever of its files imports it. */
  resolveAbsolute(name: string): ModuleLocation | null;
  explainMissing(name: string, level: number, importer: ModuleLocation): MissingModule;
  submodule(parent: ModuleLocation, name: string): ModuleLocation | null;
  /** A standard-library stub, whatever shadows it and whatever `VERSIONS` says. */
  stdlib(name: string): ModuleLocation | null;
  /** The module that a file of the project is. */
  locate(path: string): ModuleLocation;
  /** True when stubs describe a module that is not installed. */
  lacksRuntimeSource(module: ModuleLocation): boolean;
  /** Whether the environment has a top-level module, whatever stubs describe it. */
  isInstalled(name: string): boolean;
  /** The `.py` file of the project that one of its stubs describes: the one beside it, else the module of its name. */
  sourceBehind(stub: ModuleLocation): ModuleLocation | null;
  /** The `.py` file that any stub describes, installed and standard ones too. It plays no part in a check. */
  implementationOf(stub: ModuleLocation): ModuleLocation | null;
  /** The names of the top-level modules and folders that the environment has. They play no part in a check. */
  listInstalled(): readonly string[];
  read(module: ModuleLocation): DecodedSource;
  /** Sees modules that have come or gone since. Folders and `__init__` files must be the ones that it knew. */
  refresh(): void;
  /** The sorted names directly inside a package; for null, the top-level modules of the project and the standard library. */
  listModules(parent: ModuleLocation | null): readonly string[];
  /** The names of the modules that installed packages register in a group of entry points. */
  entryPoints(group: string): readonly string[];
}

/** Everything that decides where an import leads. */
export interface SearchPaths {
  /** 3.12 is 312. */
  readonly pythonVersion: number;
  /** The project's import roots, in order: its root, `src`, extra paths. */
  readonly roots: readonly string[];
  /** Folders of the project's own stubs, searched first. */
  readonly stubPaths: readonly string[];
  /** The environment's package folders, then the folders that its `.pth` files add. */
  readonly sitePackages: readonly string[];
  /** Dotted names that editable installs map to a package folder or module file. */
  readonly editablePackages: ReadonlyMap<string, string>;
  /** Nothing in the project hides a module of the standard library. */
  readonly standardLibraryComesFirst?: boolean;
  /** Whether an import that fails is tried in the packages around its file. It is unless this is false. */
  readonly searchesInsidePackages?: boolean;
  /** Replaces the bundled typeshed. */
  readonly typeshedPath: string | null;
}
