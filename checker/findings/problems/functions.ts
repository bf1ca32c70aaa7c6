import { kind } from "../values/problem.ts";
import type { ShownType } from "../values/wording.ts";
import { apart, whereTheyDiffer, words } from "../values/wording.ts";

/** Problems with a function's signature and overloads, and with stubs. */
export const functionProblems = {
  getterTakesArguments: kind("invalid-signature", () => words`The getter of a property takes "self" alone`),
  positionalOnlyTooLate: kind(
    "invalid-signature",
    (name: string) => words`"${name}" is positional-only, but follows a parameter that is not`,
  ),
  paramSpecHalfUsed: kind(
    "invalid-signature",
    (name: string) => words`"*args: ${name}.args" and "**kwargs: ${name}.kwargs" must be used together`,
  ),
  parameterWithinParamSpec: kind(
    "invalid-signature",
    (name: string) => words`No parameter can stand between "${name}.args" and "${name}.kwargs"`,
  ),
  paramSpecUnbound: kind(
    "invalid-signature",
    (name: string) => words`ParamSpec "${name}" is not bound by anything else here`,
  ),
  parameterIsAlsoKey: kind(
    "invalid-signature",
    (name: string, type: ShownType) => words`"${name}" is both a parameter and a key of ${type}`,
  ),
  generatorReturnMismatch: kind(
    "invalid-signature",
    (wanted: "AsyncGenerator" | "Generator", returns: ShownType) =>
      words`A generator returns "${wanted}", which is not assignable to ${returns}`,
  ),
  mustReturnNone: kind(
    "invalid-signature",
    (name: "__init__" | "__init_subclass__") => words`"${name}" must return None`,
  ),
  newReturnsOther: kind(
    "invalid-signature",
    (className: string, returns: ShownType) =>
      words`"__new__" must return an instance of "${className}", not ${returns}`,
  ),
  receiverMissing: kind(
    "self-parameter",
    (name: string, receiver: "cls" | "self") => words`Method "${name}" needs a "${receiver}" parameter`,
  ),
  receiverMismatch: kind(
    "self-parameter",
    (given: ShownType, declared: ShownType) =>
      words`The first parameter receives ${apart(given)}, which is not assignable to ${apart(declared)}`,
  ),
  singleOverload: kind("invalid-overload", (name: string) => words`"${name}" has one overload, but needs at least two`),
  overloadDecoratorsDiffer: kind(
    "invalid-overload",
    (decorator: "staticmethod" | "classmethod", name: string) =>
      words`"@${decorator}" must be on every definition of "${name}", or on none`,
  ),
  overloadDecoratorMisplaced: kind(
    "invalid-overload",
    (decorator: "final" | "override", home: "first overload" | "implementation") =>
      words`"@${decorator}" belongs on the ${home} alone`,
  ),
  implementationRefusesOverload: kind(
    "invalid-overload",
    (number: number, given: ShownType, wanted: ShownType) =>
      words`The implementation does not fit overload ${number}${whereTheyDiffer(given, wanted, words`it does not accept the same arguments`)}`,
  ),
  implementationReturnDiffers: kind(
    "invalid-overload",
    (number: number, given: ShownType, wanted: ShownType) =>
      words`The implementation does not fit overload ${number}\nthe overload returns ${given}, which is not assignable to ${wanted}${whereTheyDiffer(given, wanted)}`,
  ),
  overloadsLackImplementation: kind(
    "no-overload-impl",
    (name: string) => words`The overloads of "${name}" have no implementation`,
  ),
  overloadsOverlap: kind(
    "overload-overlap",
    (earlier: number, later: number, given: ShownType, wanted: ShownType) =>
      words`Overloads ${earlier} and ${later} accept the same call, but ${apart(given)} is not assignable to ${apart(wanted)}`,
  ),
  overloadNeverChosen: kind(
    "overload-cannot-match",
    (later: number, earlier: number) =>
      words`Overload ${later} is never chosen, because overload ${earlier} accepts all its calls`,
  ),
  exitAlwaysFalse: kind(
    "exit-return",
    () => words`"__exit__" always returns False, but "bool" says that it may swallow exceptions`,
  ),
  setterDiffersFromGetter: kind(
    "property-type-mismatch",
    (written: ShownType, read: ShownType) =>
      words`The setter takes ${apart(written)}, but the getter returns ${apart(read)}`,
  ),
  stubFunctionHasBody: kind("invalid-stub", () => words`The body of a function in a stub must be "..."`),
  stubStatementMeaningless: kind("invalid-stub", () => words`This statement means nothing in a stub`),
  incompleteStub: kind("incomplete-stub", () => words`"__getattr__" hides the names that this stub lacks`),
};
