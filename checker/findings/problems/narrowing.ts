import { counted } from "../values/phrases.ts";
import { kind } from "../values/problem.ts";
import type { ShownType } from "../values/wording.ts";
import { type Words, words } from "../values/wording.ts";

/** Why a value cannot be tested for at run time. */
export const Untestable = {
  aliasObject: () => words`A type alias object is not a class`,
  hasArguments: (type: ShownType) => words`${type} has type arguments`,
  notClass: (type: ShownType) => words`${type} is not a class`,
  typedDict: (name: string) => words`"${name}" is a TypedDict`,
  newType: (name: string) => words`"${name}" is a NewType`,
  unmarkedProtocol: (name: string) => words`Protocol "${name}" is not marked "@runtime_checkable"`,
  dataProtocol: (name: string) => words`Protocol "${name}" has members that are not methods`,
  overlappingProtocol: (name: string, other: ShownType) =>
    words`Protocol "${name}" has the member names of ${other} with other types`,
};

/** Problems with tests, patterns, guards and casts. */
export const narrowingProblems = {
  attributeMatchedTwice: kind("invalid-pattern", (name: string) => words`"${name}" is matched by position already`),
  tooManyPositionalPatterns: kind(
    "invalid-pattern",
    (className: string, most: number) =>
      words`"${className}" accepts ${most === 0 ? "no positional patterns" : `at most ${counted(most, "positional pattern")}`}`,
  ),
  untestableInPattern: kind("invalid-pattern", (reason: Words) => words`${reason}, so it cannot be used in a pattern`),
  untestableInCall: kind(
    "invalid-isinstance",
    (reason: Words, test: string) => words`${reason}, so it cannot be used with "${test}"`,
  ),
  impossibleCast: kind(
    "invalid-cast",
    (source: ShownType, target: ShownType) => words`A cast from ${source} to ${target} cannot succeed`,
  ),
  impossibleInheritedCast: kind(
    "invalid-cast",
    (source: ShownType, target: ShownType, method: string, ancestor: string) =>
      words`A cast from ${source} to ${target} cannot succeed, in "${method}" inherited from "${ancestor}"`,
  ),
  redundantCast: kind("redundant-cast", (target: ShownType) => words`The value is of type ${target} already`),
  guardAcceptsTooMuch: kind(
    "unsound-type-guard",
    (given: ShownType, promised: ShownType) =>
      words`Returns True for a value of type ${given}, which need not be ${promised}`,
  ),
  guardRefusesTooMuch: kind(
    "unsound-type-guard",
    (given: ShownType, promised: ShownType) =>
      words`Returns False for a value of type ${given}, so callers wrongly rule out ${promised}; use "TypeGuard" instead of "TypeIs"`,
  ),
  guardLacksParameter: kind("invalid-type-guard", () => words`A type guard needs a positional parameter to narrow`),
  guardedTypeNotSubtype: kind(
    "narrowed-type-not-subtype",
    (narrowed: ShownType, parameter: string, wanted: ShownType) =>
      words`${narrowed} is not assignable to parameter "${parameter}", which is ${wanted}`,
  ),
  unhandledCases: kind(
    "exhaustive-match",
    (type: ShownType) => words`The cases leave values of type ${type} unhandled`,
  ),
  unreachableCode: kind("unreachable", () => words`This code is unreachable`),
  subclassImpossible: kind(
    "unreachable",
    (subject: ShownType, sought: ShownType) => words`No class can derive from both ${subject} and ${sought}`,
  ),
  operandNeverEvaluated: kind(
    "unreachable",
    (operator: string) => words`What follows "${operator}" here is never evaluated`,
  ),
  patternNeverMatches: kind(
    "comparison-overlap",
    (subject: ShownType) => words`This pattern matches no value of type ${subject}`,
  ),
  exceptNeverRuns: kind(
    "unreachable-except",
    (catcher: ShownType) => words`This clause never runs, because an earlier one catches ${catcher}`,
  ),
  comparisonNeverEqual: kind(
    "comparison-overlap",
    (first: ShownType, second: ShownType) => words`${first} and ${second} have no value in common`,
  ),
  neverContained: kind(
    "unnecessary-contains",
    (item: ShownType, held: ShownType) => words`${item} is never among elements of type ${held}`,
  ),
  classTestConstant: kind(
    "unnecessary-isinstance",
    (given: ShownType, when: "always" | "never", relation: "a subclass" | "an instance", wanted: ShownType) =>
      words`${given} is ${when} ${relation} of ${wanted}`,
  ),
  constantCondition: kind("redundant-expr", (isReachable: boolean) => words`This condition is always ${isReachable}`),
  objectAlwaysTrue: kind(
    "truthy-bool",
    (type: ShownType) => words`${type} has neither "__bool__" nor "__len__", so it is always true`,
  ),
  functionAlwaysTrue: kind("truthy-function", () => words`A function is always true; it may be meant to be called`),
  iterableAlwaysTrue: kind(
    "truthy-iterable",
    (type: ShownType) => words`${type} may be a generator, which is true even when it is empty`,
  ),
  assertOnTuple: kind(
    "assert-always-true",
    () => words`The assertion tests a tuple that is not empty, so it cannot fail`,
  ),
};
