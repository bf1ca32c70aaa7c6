import type { Profile } from "../profiles/profile.ts";
import type { LibrarySettings } from "./libraries.ts";
import { librariesWith } from "./libraries.ts";
import type { PathPattern } from "./path-patterns.ts";
import type { Adjustment } from "./policy.ts";
import type { Dialect, ImportSettings, Platform } from "./settings.ts";

/** A folder whose files have their own import roots, and perhaps their own version and platform. */
export interface ExecutionEnvironment {
  readonly root: string;
  readonly pythonVersion: number | null;
  readonly platform: Platform | null;
  /** Replaces the configuration's extra paths. */
  readonly extraPaths: readonly string[] | null;
}

export interface ImportRules extends ImportSettings {
  /** `skip` applies to stubs too. It never applies to a file that is itself checked. */
  readonly skipsStubs: boolean;
}

/** What a settings file of any dialect says. Paths are absolute; null means that it does not say. */
export interface Configuration {
  readonly dialect: Dialect;
  /** In place of the dialect's own. */
  readonly profile: Profile | null;
  readonly libraries: LibrarySettings;
  readonly include: readonly PathPattern[] | null;
  /** Left out when a folder is searched. */
  excludes(path: string, isDirectory: boolean): boolean;
  /** What `.gitignore` matches is left out even if it is tracked. */
  readonly excludesGitignored: boolean;
  /** Left out even when named. */
  readonly ignore: readonly PathPattern[];
  readonly pythonVersion: number | null;
  readonly platform: Platform | null;
  /** An environment's folder or interpreter. */
  readonly environment: string | null;
  readonly extraPaths: readonly string[];
  /** The files and folders that are named for checking, whose packages every other file may import. */
  readonly targets: readonly string[];
  /** No folder becomes an import root merely by holding a package. */
  readonly hasExplicitRoots: boolean;
  readonly stubPaths: readonly string[];
  readonly typeshedPath: string | null;
  /** The first that holds a file applies to it. */
  readonly executionEnvironments: readonly ExecutionEnvironment[];
  /** Weakest first. The objects are the same on every call, which `adjust` relies on. */
  adjustmentsFor(path: string, moduleName: string): readonly Adjustment[];
  importRulesFor(moduleName: string): ImportRules;
  /** What another checker's baseline accepts in a file. */
  acceptedIn(path: string): readonly AcceptedFinding[];
}

const FOLLOW_EVERYTHING: ImportRules = {
  ignoreMissing: false,
  skip: false,
  skipsStubs: false,
  followUntyped: true,
  allowsUntyped: false,
  allowsUntypedCalls: false,
};

export const emptyConfiguration: Configuration = {
  dialect: "narrowgate",
  profile: null,
  libraries: librariesWith("own"),
  include: null,
  excludes: () => false,
  excludesGitignored: false,
  ignore: [],
  pythonVersion: null,
  platform: null,
  environment: null,
  extraPaths: [],
  targets: [],
  hasExplicitRoots: false,
  stubPaths: [],
  typeshedPath: null,
  executionEnvironments: [],
  adjustmentsFor: () => [],
  importRulesFor: () => FOLLOW_EVERYTHING,
  acceptedIn: () => [],
};

/** Columns start at 0. */
export interface AcceptedFinding {
  readonly code: string;
  readonly startColumn: number;
  readonly endColumn: number;
}
