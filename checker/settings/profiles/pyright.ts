import type { Profile } from "./profile.ts";
import { standardProfile } from "./standard.ts";

export const pyrightProfile: Profile = {
  ...standardProfile,
  emptyContainersGrow: false,
  anyValue: "keeps-declared",
  fixedTupleMatchesUnbounded: true,
  typedDictTakesAnyKey: true,
  infersReturnsForEachCall: true,
  writableOverridesAreInvariant: true,
  classConstantsKeepLiterals: true,
  tryExcusesMissingKey: false,
  checksComparisonWithNone: true,
  docstringImplementsProtocol: true,
  standardLibraryComesFirst: true,
  wrappersKeepParameters: false,
  checksRuledOutBranches: false,
  reportsIndirectlyDeadCode: false,
  emptiedPathBranch: "live",
  checksReplacedValues: false,
  checksSubclassHookResult: false,
  checksMarkedConstructors: false,
  expectedTypePicksOverload: true,
  untypedStarLeavesOverridesFree: false,
  untypedDecorators: "of-unknown-result",
  unknownResultMayBeType: false,
  shorterOverloadIsReachable: true,
  stubEqualityHolds: "on-the-left",
  anyBaseIsUntyped: false,
  ellipsisMayAnnotate: true,
  ellipsisOutweighsLambdaDefaults: true,
  plainContainerTakesAnything: true,
  excusedDeadCode: "none",

  redefinitionPlace: "hidden",
  overridesSeeBounds: true,
  places: "pyright",
  ignoreComment: "pyright",
};

export const basedpyrightProfile: Profile = {
  ...pyrightProfile,
  decoratorCountsAsUse: false,
  excusedDeadCode: "assert-never",
  castsCompare: "classes",
  placeholdersMustUseParameters: true,
};
