import type { RuleName } from "../../findings/catalogue/names.ts";
import type { Level } from "../../findings/values/finding.ts";
import type { SearchPaths } from "../../modules/location.ts";
import type { Profile } from "../profiles/profile.ts";
import type { LibrarySettings } from "./libraries.ts";

export type Dialect = "narrowgate" | "pyright" | "mypy";

/** A value of `sys.platform`, or `all`. */
export type Platform = string;

/** The switches that change what is inferred, as they stand for one file after its own comments are applied. */
export interface FileSettings {
  readonly levels: Readonly<Record<RuleName, Level>>;
  /** Check the bodies of functions that have no annotation. */
  readonly checkUnannotated: boolean;
  /** Infer return types, and parameter types from defaults. Otherwise what is not annotated is Any. */
  readonly inferUnannotated: boolean;
  /** A `None` default makes a parameter optional. */
  readonly implicitOptional: boolean;
  /** When false, None is accepted everywhere. */
  readonly strictOptional: boolean;
  /** When false, this module exports an imported name only through `as` or `__all__`. */
  readonly implicitReexport: boolean;
  /** An annotated variable may be assigned a cast of itself to another type. */
  readonly allowRedefinition: boolean;
  /** A comparison with None is held to the same overlap as any other. */
  readonly comparesWithNone: boolean;
  readonly strictListInference: boolean;
  readonly strictSetInference: boolean;
  readonly strictDictionaryInference: boolean;
  /** `bytearray` and `memoryview` are accepted as `bytes`. */
  readonly promoteBytes: boolean;
  /** Names with a fixed value in conditions. */
  readonly constants: ReadonlyMap<string, boolean | string>;
}

/** How an imported module is treated, which mypy's settings decide by that module's name. */
export interface ImportSettings {
  readonly ignoreMissing: boolean;
  /** Every name from it is Any. */
  readonly skip: boolean;
  /** Read its source even though it is installed without `py.typed`. */
  readonly followUntyped: boolean;
  /** It is known to have no types, so neither that nor what is unknown about its members is reported. */
  readonly allowsUntyped: boolean;
  /** Typed code may call it without annotations. This is asked with the dotted name of a function. */
  readonly allowsUntypedCalls: boolean;
}

/** One set of files that share a Python version, a platform and an import layout. */
export interface Settings {
  readonly root: string;
  /** One for the whole program, since its files share what is known of each type. */
  readonly profile: Profile;
  readonly libraries: LibrarySettings;
  /** 3.12 is 312. */
  readonly pythonVersion: number;
  readonly platform: Platform;
  readonly searchPaths: SearchPaths;
  /** The user chose the environment, so a package that is missing from it is an error. */
  readonly isEnvironmentChosen: boolean;
  /** Called for dependencies too; `text` is the file's source, for its file-level comments. */
  forFile(path: string, moduleName: string, text: string): FileSettings;
  forImport(moduleName: string): ImportSettings;
}
