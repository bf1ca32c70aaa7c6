import type { Profile } from "./profile.ts";

/** Our own behaviour. */
export const standardProfile: Profile = {
  variableType: "every-value",
  firstValueNarrowsOnlyUnions: false,
  displaysKeepDeclaredLiterals: false,
  receiverIsPlainInstance: false,
  literalStringIsStr: false,
  wrappersKeepParameters: true,
  annotatedValueIsItsType: false,
  newTypeIsClass: false,
  protocolClassFitsItsType: false,

  equalityNarrowsToLiteral: true,
  floatIncludesInt: true,
  listedMemberSpeaksForItsClass: false,
  declaredInstancesAreTrue: true,
  checksRuledOutBranches: true,

  explicitAliasOfClassIsGeneric: false,
  allowsAliasInFunction: false,
  allowsTypeVariableInClassVariable: false,
  allowsClassVariablesInInitializerSelf: false,
  checksNestedVarianceInBases: true,
  checksPropertyDeleter: true,
  abstractNeedsMetaclass: true,
  checksKeywordsUnderMetaclass: true,
  librariesHideImports: true,
  submodulesNeedImport: true,
  overridesKeepParameterNames: false,
  untypedStarLeavesOverridesFree: true,
  writableOverridesAreInvariant: false,
  checksMarkedConstructors: true,
  reportsEveryDroppedCoroutine: false,
  untypedDecorators: "unannotated",
  unknownValues: "distinct",

  overridePlace: "last-definition",
  redefinitionPlace: "hiding",
  ignoreComment: "narrowgate",
  typeIgnoreCodesCount: false,
  ignoresCountAtStart: false,

  usesBundledStubs: true,
};
