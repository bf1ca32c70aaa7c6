/**
 * Where the typing specification is silent, checkers differ, and a team's code is written to pass its own. A *profile*
 * holds each such difference under a name. The checker asks the profile, and never which dialect is in force.
 */

import type { Problems } from "../../findings/problems/index.ts";
import type { OptionalRulesProfile } from "./optional-rules-profile.ts";

export interface InferenceProfile {
  /** The element type of a display whose items differ. `by-setting` is their union under strict inference, else Unknown. */
  readonly mixedItems: "join" | "by-setting";
  /** What a variable is after it is assigned an Any. */
  readonly anyValue: "replaces-none" | "replaces-inferred" | "keeps-declared";
  /** A parameter's default may be a value of one choice for its type variables. */
  readonly defaultsSolveVariables: boolean;
  /** A method meets a protocol's whatever its positional parameters are called. */
  readonly protocolsIgnoreParameterNames: boolean;
  /** So does a function without annotations meet any callable type. */
  readonly unannotatedNamesAreFree: boolean;
  /** As an invariant argument, `tuple[str]` passes for `tuple[str, ...]`. */
  readonly fixedTupleMatchesUnbounded: boolean;
  /** `in` on a union of containers needs only one of them to take the item. */
  readonly oneContainerMayAccept: boolean;
  /** `f(**{"size": 1})` is `f(size=1)`, rather than a mapping that may hold any keyword. */
  readonly readsUnpackedDisplays: boolean;
  /** A TypedDict may be indexed with any `str`, which gives Unknown. */
  readonly typedDictTakesAnyKey: boolean;
  /** What decides the type of a variable that has no annotation. */
  readonly variableType: "first-value" | "every-value";
  /** The value beside an annotation does not narrow a name. */
  readonly annotationOutweighsFirstValue: boolean;
  /** `[mode]` is a list of literals where `mode` is declared as a literal. */
  readonly displaysKeepDeclaredLiterals: boolean;
  /** `self` is a plain instance, rather than `Self`, unless its method names `Self`. */
  readonly receiverIsPlainInstance: boolean;
  readonly literalStringIsStr: boolean;
  /** An overload that gives the expected type is preferred to an earlier one that does not. */
  readonly expectedTypePicksOverload: boolean;
  /** The members of a union go to the overloads one by one, even where a later generic overload takes it whole. */
  readonly splitsUnionsForOverloads: boolean;
  /** A generic class that is named without arguments has its variables' defaults, rather than whichever fit. */
  readonly bareClassTakesDefaults: boolean;
  /** An attribute that a member of a union lacks is unknown for that member, rather than left out. */
  readonly missingMemberAddsUnknown: boolean;
  /** A method for `self: list[T]` is there for every list, whatever the bound of `T`. */
  readonly receiversIgnoreBounds: boolean;
  /** `*value` of a union that holds a fixed tuple gives every parameter the union of all the items. */
  readonly checksStarOfMixedUnion: boolean;
  /** A local container that starts empty has the types that are then added to it, or the one that it is returned as. */
  readonly emptyContainersGrow: boolean;
  /** `name == value` is Any where `value` is, since its class may answer. */
  readonly equalityWithAnyIsAny: boolean;
  /** What a call of an `async def` gives. */
  readonly asyncResult: "Coroutine" | "CoroutineType";
  /** A call of an `async def` without annotations is Any, rather than a coroutine. */
  readonly unannotatedCoroutineIsAny: boolean;
  /** Once a variable has met an Any, the other values for it need not fit its bound. */
  readonly anyExcusesBound: boolean;
  /** `Callable[[int, Unpack[Options]], R]` takes the keys of a TypedDict as keywords. */
  readonly callableMayUnpackKeywords: boolean;
  /** Anything may be looked for in a `Container[T]`, as the stubs that some checkers ship have it. */
  readonly plainContainerTakesAnything: boolean;
  /** Where `Callable[..., R]` is expected, `lambda n=n: ...` may be given anything for `n`. */
  readonly ellipsisOutweighsLambdaDefaults: boolean;
  /** `get` of a key that a TypedDict does not list is an `object`, rather than Any. */
  readonly unlistedKeyGivesObject: boolean;
  /** Awaiting a union of which a member is not awaitable says nothing of the result. */
  readonly failedAwaitIsUnknown: boolean;
  /** A variable declared as `type[C]` stands for `C` in the value of an alias. */
  readonly classVariableMaySpellAlias: boolean;
  /** In an annotation that is not evaluated, an attribute or a local does not hide the module's type of that name. */
  readonly deferredNamesPassOverVariables: boolean;
  /** An instance has the variables that its class's metaclass declares. */
  readonly metaclassVariablesReachInstances: boolean;
  /** A plain `type` has any attribute, as `type[Any]` does. */
  readonly bareTypeIsOpen: boolean;
  /** `_Box__size` is the `__size` of the class `Box`. */
  readonly readsMangledNames: boolean;
  /** A function may be given for `types.FunctionType` or `types.MethodType`. */
  readonly functionsAreFunctionTypes: boolean;
  /** Where Any is expected, the variables inside a call's result may be Any, whatever the arguments are. */
  readonly expectedAnySolvesVariables: boolean;
  /** Where a `Pattern[Any]` is expected, a constrained variable may be given a union of its constraints. */
  readonly expectedAnyLiftsConstraints: boolean;
  /** `nearest`: a call of a class goes only to the nearer of `__init__` and `__new__`, and not to its metaclass. */
  readonly constructorSteps: "every" | "nearest";
  /** `Enum(...)` and `namedtuple(...)` make a class of their own only where a name is assigned it. */
  readonly madeClassNeedsName: boolean;
  /** An unannotated function's result is inferred again from the arguments of each call. */
  readonly infersReturnsForEachCall: boolean;
  /** In a class's body as in a module, `LIMIT = 1` is a `Literal[1]`. */
  readonly classConstantsKeepLiterals: boolean;
  /** A variable that holds a class may stand among a class's bases. */
  readonly variableMayBeBase: boolean;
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
  /** A closure keeps a narrowing if no later line assigns the variable, even if a loop comes round to one. */
  readonly closuresIgnoreLoops: boolean;
  /** After `a == b` or `a in items`, `a` is of the other's type where that is narrower. */
  readonly equalityNarrowsToOperand: boolean;
  /** The target of a `for`, and what a `with` block assigns, count as bound afterwards. */
  readonly trustsLoopsAndManagersToBind: boolean;
  /** `a is b` never holds of instances of unrelated classes, though a subclass could have both. */
  readonly unrelatedClassesAreDistinct: boolean;
  /** No value passes `isinstance` for a class whose methods conflict with those of its own. */
  readonly conflictingMethodsRuleOutSubclass: boolean;
  /** `basic`: only two parts of `sys.version_info`, or one value of `sys.platform`, keep a branch from being checked. */
  readonly staticTests: "all" | "basic";
  readonly subclassTestNarrowsAny: boolean;
  /** A tuple that equals one with narrower items has those. */
  readonly equalityNarrowsTuples: boolean;
  /** What follows `if 0:`, `while True:` or an operand that always decides is reported as unreachable, `pass` included. */
  readonly constantTestsLeaveDeadCode: boolean;
  /** After `text == "a"`, a `str` is `Literal["a"]`. */
  readonly equalityNarrowsToLiteral: boolean;
  /** To `isinstance`, a declared `float` is `float | int`. */
  readonly floatIncludesInt: boolean;
  /** A `Sequence[int]` that passes `isinstance` for `list` is a `list[int]`, rather than a list of anything. */
  readonly classTestsKeepArguments: boolean;
  /** A declared instance without `__bool__` or `__len__` is never false, whatever a subclass might do. */
  readonly declaredInstancesAreTrue: boolean;
  /** In a branch that narrowing rules out, what would be sure to fail is still reported. */
  readonly checksRuledOutBranches: boolean;
  /** Code is reported as dead even where only a related variable, an entry or an assertion function rules it out. */
  readonly reportsIndirectlyDeadCode: boolean;
  /** A branch that leaves no type of an attribute or an entry. A call since it was narrowed may have changed it. */
  readonly emptiedPathBranch: "dead" | "live-after-call" | "live";
}

export interface ChecksProfile {
  /** Kinds of problem that the profile's checker does not look for, and that do no harm at run time. */
  readonly overlookedKinds: readonly (keyof typeof Problems)[];
  readonly checksSubclassHookResult: boolean;
  /** A method whose parameters are all keyword-only lacks a receiver, as one without any does. */
  readonly receiverMustBePositional: boolean;
  /** The bound in a call of `TypeVar` may name another variable. */
  readonly allowsGenericBoundInCall: boolean;
  /** Whether `list[str] == list[bytes]` is reported. `by-arguments` also judges constants, and comparisons in assertions. */
  readonly overlap: "by-class" | "by-arguments";
  /**
   * When a standard class with its own `__eq__` may equal anything. `unless-builtin`: `date` may, and `int` may not.
   * `on-the-left`: either may as the left operand, unless both operands are builtins.
   */
  readonly stubEqualityHolds: "never" | "unless-builtin" | "on-the-left";
  /** A base class that is declared Any is reported like one of unknown type. */
  readonly anyBaseIsUntyped: boolean;
  /** `...` as the whole annotation of a parameter or a result stands for Any. */
  readonly ellipsisMayAnnotate: boolean;
  /** A test for None, or a pattern, that the type rules out is reported. */
  readonly checksComparisonWithNone: boolean;
  readonly rejectsUnpackedStrings: boolean;
  /** The value for a `%d` must be a number even in a function without annotations, where its type is a guess. */
  readonly checksUnannotatedConversions: boolean;
  /** The arguments given to `partial` must fit one of the function's overloads. */
  readonly checksPartialOfOverloads: boolean;
  /** The `...` of `Callable[..., R]` counts as a written Any. */
  readonly ellipsisIsExplicitAny: boolean;
  /** The values given to `dataclasses.replace` must fit the fields. */
  readonly checksReplacedValues: boolean;
  /** A function that is defined in each of several branches may name its parameters differently in each. */
  readonly variantsMayRenameParameters: boolean;
  /** Testing a value whose `__bool__` does not return `bool` is reported. */
  readonly checksTruthMethod: boolean;
  /** An attribute's annotation may not name a type variable of the method that declares it. */
  readonly checksMethodVariableInAttribute: boolean;
  /** An override may put its bound for a type variable of the base's method. */
  readonly overridesSeeBounds: boolean;
  /** Overloads that share out the members of a union may override a method that takes it whole. */
  readonly overloadsMayShareOverride: boolean;
  /** `f(*values, size=1)` is rejected if `size` can also be given by position. */
  readonly starFillsNamedParameters: boolean;
  /** A property that replaces a variable of `object`, such as `__class__`, must be writable. */
  readonly checksOverridesOfObject: boolean;
  /** A function that may return None among other things must say so on every path, with `return None`. */
  readonly noneMustBeReturned: boolean;
  /** `__new__` must be declared to return an instance of its class. */
  readonly checksResultOfNew: boolean;
  /** A function that returns a type variable must take it too. */
  readonly checksLoneResultVariable: boolean;
  /** An `isinstance` that only an impossible subclass would pass counts as unreachable code. */
  readonly checksImpossibleSubclass: boolean;
  /** A method must also fit those that its base's own method hides. */
  readonly overridesFaceEveryAncestor: boolean;
  /** A protocol's method that holds only a docstring or `pass` need not be implemented. */
  readonly docstringImplementsProtocol: boolean;
  /** After `Items: TypeAlias = list`, `Items[int]` is allowed. */
  readonly explicitAliasOfClassIsGeneric: boolean;
  readonly allowsAliasInFunction: boolean;
  readonly allowsTypeVariableInClassVariable: boolean;
  /** The `self` of `__init__` may be annotated with the class's own type variables in another order. */
  readonly allowsClassVariablesInInitializerSelf: boolean;
  /** A variable's variance is held against a base class even where it stands deep inside the base's arguments. */
  readonly checksNestedVarianceInBases: boolean;
  readonly checksPropertyDeleter: boolean;
  /** A variable that holds the result of calling something unknown may stand in an annotation. */
  readonly unknownResultMayBeType: boolean;
  /** An overload is not reported as never chosen if the earlier one has more parameters, all optional. */
  readonly shorterOverloadIsReachable: boolean;
  /** A bare `Final` on an enum's member does not count as an annotation. */
  readonly enumMemberMayBeFinal: boolean;
  /** A decorator of the standard library is reported where its stub deprecates the overload that is chosen. */
  readonly stubsDeprecateDecorators: boolean;
  /** A decorated function or class is never unused, since the decorator may register it. */
  readonly decoratorCountsAsUse: boolean;
  /** The values of a TypedDict's display are not judged while a required key is missing. */
  readonly missingKeyHidesValues: boolean;
  /** Inside `try`, a TypedDict's key that is not required may be read. */
  readonly tryExcusesMissingKey: boolean;
  /** A body of `pass` or a docstring is as empty as one of `...`. */
  readonly passIsPlaceholder: boolean;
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
  /** Narrowing a writable variable or property in a subclass is an ordinary conflict, and not a rule of its own. */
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
  readonly reportsMissingModuleOnce: boolean;
  /** The comment that this profile's checker writes. */
  readonly ignoreComment: "type" | "pyright" | "narrowgate";
  /** `# type: ignore[code]` silences only the rules that answer to the code. */
  readonly typeIgnoreCodesCount: boolean;
  /** Whose line a finding starts on, where a statement has several. */
  readonly places: "own" | "mypy" | "pyright";
}

export interface FilesProfile {
  /** A file that the settings list by name is checked though they also exclude it. */
  readonly listedFilesAreNeverExcluded: boolean;
  /** A module that has a stub beside it is not checked. */
  readonly stubHidesSource: boolean;
  /** Extra import paths are searched before the project's root. */
  readonly extraPathsComeFirst: boolean;
  readonly standardLibraryComesFirst: boolean;
  /** An import that fails is tried beside the importing file even where that lies in a package. */
  readonly searchesInsidePackages: boolean;
  /** `__builtins__.pyi` adds names to every module. */
  readonly readsProjectBuiltins: boolean;
}

export interface Profile
  extends OptionalRulesProfile,
    FilesProfile,
    InferenceProfile,
    NarrowingProfile,
    ChecksProfile,
    ReportingProfile {
  /** Typeshed's stubs for other packages are used even where an environment was chosen. */
  readonly usesBundledStubs: boolean;
}
