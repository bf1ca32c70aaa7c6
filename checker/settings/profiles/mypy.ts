import type { Profile } from "./profile.ts";
import { standardProfile } from "./standard.ts";

export const mypyProfile: Profile = {
  ...standardProfile,
  variableType: "first-value",
  firstValueNarrowsOnlyUnions: true,
  displaysKeepDeclaredLiterals: true,
  receiverIsPlainInstance: true,
  literalStringIsStr: true,
  wrappersKeepParameters: false,
  annotatedValueIsItsType: true,
  newTypeIsClass: true,
  protocolClassFitsItsType: true,

  equalityNarrowsToLiteral: false,
  floatIncludesInt: false,
  listedMemberSpeaksForItsClass: true,
  declaredInstancesAreTrue: false,
  checksRuledOutBranches: false,

  explicitAliasOfClassIsGeneric: true,
  allowsAliasInFunction: true,
  allowsTypeVariableInClassVariable: true,
  allowsClassVariablesInInitializerSelf: true,
  checksNestedVarianceInBases: false,
  checksPropertyDeleter: false,
  abstractNeedsMetaclass: false,
  checksKeywordsUnderMetaclass: false,
  librariesHideImports: false,
  submodulesNeedImport: false,
  checksMarkedConstructors: false,
  reportsEveryDroppedCoroutine: true,
  unknownValues: "plain-any",

  overridePlace: "first-definition",
  ignoreComment: "type",
  typeIgnoreCodesCount: true,
  ignoresCountAtStart: true,

  usesBundledStubs: false,
};
