/** How far the rules that a team must ask for reach. */
export interface OptionalRulesProfile {
  /** Which statements may stand in dead code unreported. `deliberate`: any that says it should never run, as `raise` does. */
  readonly excusedDeadCode: "deliberate" | "assert-never" | "none";
  /** Code is reported where narrowing leaves nothing of a variable, even of one without an annotation. */
  readonly inferredTypesLeaveDeadCode: boolean;
  /** What follows an `if` that always leaves, on this version and platform, is reported as unreachable. */
  readonly staticExitLeavesDeadCode: boolean;
  /** `classes`: a cast is judged without type arguments, and a TypedDict is no `dict`. */
  readonly castsCompare: "types" | "classes";
  /** The rules against Any do not look inside `TypeGuard` and `TypeIs`. */
  readonly guardedTypeMayHoldAny: boolean;
  /** An attribute counts as initialized if a method that `__init__` calls assigns it. */
  readonly helpersMayInitialize: boolean;
  /** In `finally`, what the `try` block assigns counts as bound. */
  readonly finallyTrustsTryToBind: boolean;
  /** A subclass is not reported for an attribute that its base leaves without a value too. */
  readonly unsetAttributeIsReportedOnce: boolean;
  /** A variable whose annotation is wholly unknown is not reported where it is given an empty container. */
  readonly emptyValueReplacesUnknown: boolean;
  /** A function with an empty body must use its parameters like any other, and `__init__` need not. */
  readonly placeholdersMustUseParameters: boolean;
}
