/**
 * Where the typing specification is silent, checkers differ, and a team's code is written to pass its own. A *profile*
 * holds each such difference under a name. The checker asks the profile, and never which dialect is in force.
 */

export interface InferenceProfile {
  /** What decides the type of a variable that has no annotation. */
  readonly variableType: "first-value" | "every-value";
  /** The value beside an annotation narrows the variable only if the annotation is a union. */
  readonly firstValueNarrowsOnlyUnions: boolean;
  /** `[mode]` is a list of literals where `mode` is declared as a literal. */
  readonly displaysKeepDeclaredLiterals: boolean;
  /** `self` is a plain instance, rather than `Self`, unless its method names `Self`. */
  readonly receiverIsPlainInstance: boolean;
  readonly literalStringIsStr: boolean;
  /** A function under `lru_cache` or `singledispatch` is called with its own parameters, and not with any. */
  readonly wrappersKeepParameters: boolean;
  /** As a value, `Annotated[C, ...]` is the class `C`. */
  readonly annotatedValueIsItsType: boolean;
  /** What `NewType` makes may be given for a `type[...]`. */
  readonly newTypeIsClass: boolean;
  /** A protocol class may be given for `type[Protocol]`, which leaves the matter to the rule `type-abstract`. */
  readonly protocolClassFitsItsType: boolean;
}

export interface NarrowingProfile {
  /** After `text == "a"`, a `str` is `Literal["a"]`. */
  readonly equalityNarrowsToLiteral: boolean;
  /** To `isinstance`, a declared `float` is `float | int`. */
  readonly floatIncludesInt: boolean;
  /** The `dict` in `dict[str, int] | Iterable[bytes]` is the listed one, and not also a `dict[bytes, Any]`. */
  readonly listedMemberSpeaksForItsClass: boolean;
  /** A declared instance without `__bool__` or `__len__` is never false, whatever a subclass might do. */
  readonly declaredInstancesAreTrue: boolean;
  /** In a branch that narrowing rules out, what would be sure to fail is still reported. */
  readonly checksRuledOutBranches: boolean;
}

export interface ChecksProfile {
  /** After `Items: TypeAlias = list`, `Items[int]` is allowed. */
  readonly explicitAliasOfClassIsGeneric: boolean;
  readonly allowsAliasInFunction: boolean;
  readonly allowsTypeVariableInClassVariable: boolean;
  /** The `self` of `__init__` may be annotated with the class's own type variables in another order. */
  readonly allowsClassVariablesInInitializerSelf: boolean;
  /** A variable's variance is held against a base class even where it stands deep inside the base's arguments. */
  readonly checksNestedVarianceInBases: boolean;
  readonly checksPropertyDeleter: boolean;
  /** A class with abstract methods is abstract only if its metaclass is `ABCMeta`. */
  readonly abstractNeedsMetaclass: boolean;
  /** Class keywords are checked against `__init_subclass__` under a metaclass that does not take them itself. */
  readonly checksKeywordsUnderMetaclass: boolean;
  /** A `py.typed` library offers a name that it imports only through `as` or `__all__`. */
  readonly librariesHideImports: boolean;
  /** A submodule of the standard library is an attribute of its package only once it is imported. */
  readonly submodulesNeedImport: boolean;
  /** An override must keep the names of public positional parameters. */
  readonly overridesKeepParameterNames: boolean;
  /** A base method's final `*args` of any type lets overrides choose their own parameters. */
  readonly untypedStarLeavesOverridesFree: boolean;
  /** A writable variable or property may not be narrowed by a subclass. */
  readonly writableOverridesAreInvariant: boolean;
  /** A constructor that is marked `@override` must fit the base's. */
  readonly checksMarkedConstructors: boolean;
  /** Any dropped coroutine is reported, and not only the result of a call. */
  readonly reportsEveryDroppedCoroutine: boolean;
  /** Which decorators count as untyped. */
  readonly untypedDecorators: "unannotated" | "of-unknown-result";
  /** Whether an Any that nobody wrote has rules of its own, or is an Any like every other. */
  readonly unknownValues: "distinct" | "plain-any";
}

/** Ignore comments stand where a team's own checker points. */
export interface ReportingProfile {
  /** The place of a finding about a method that is defined several times, as by overloads. */
  readonly overridePlace: "first-definition" | "last-definition";
  readonly redefinitionPlace: "hidden" | "hiding";
  /** The comment that this profile's checker writes. */
  readonly ignoreComment: "type" | "pyright" | "narrowgate";
  /** `# type: ignore[code]` silences only the rules that answer to the code. */
  readonly typeIgnoreCodesCount: boolean;
  /** An ignore comment also counts at the start of the import, signature, call or chain of attributes at fault. */
  readonly ignoresCountAtStart: boolean;
}

export interface Profile extends InferenceProfile, NarrowingProfile, ChecksProfile, ReportingProfile {
  /** Typeshed's stubs for other packages are used even where an environment was chosen. */
  readonly usesBundledStubs: boolean;
}
