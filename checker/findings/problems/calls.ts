import type { Presence } from "../values/phrases.ts";
import { counted, quotedNames, someNames } from "../values/phrases.ts";
import { kind } from "../values/problem.ts";
import type { ShownType } from "../values/wording.ts";
import { apart, joined, unquoted, type Words, whereTheyDiffer, words } from "../values/wording.ts";

const OVERLOADS_SHOWN = 3;

interface GivenArgument {
  readonly name: string | null;
  readonly stars: number;
  readonly type: ShownType;
}

/** A callee's name is empty where it has none, as a `Callable` has not. */
function theCall(callee: string): Words {
  return callee === "" ? words`the call` : words`"${callee}"`;
}

function ofCallee(callee: string): Words {
  return callee === "" ? words`` : words` of "${callee}"`;
}

/** Problems with a call or its arguments. */
export const callProblems = {
  doubleStarArgumentNotMapping: kind(
    "arg-type",
    (type: ShownType) => words`The value after "**" must be a mapping with "str" keys, not ${type}`,
  ),
  constructorRefusesSelf: kind(
    "arg-type",
    (refusal: string, made: ShownType) => words`"${refusal}" does not accept ${made} as its first argument`,
  ),
  converterArity: kind("arg-type", () => words`A converter must take one argument`),
  issubclassOfNonClass: kind(
    "arg-type",
    (subject: ShownType) => words`The first argument of "issubclass" must be a class, not ${subject}`,
  ),
  classTestOfNonClass: kind(
    "arg-type",
    (name: "issubclass" | "isinstance", stranger: ShownType) =>
      words`The second argument of "${name}" must be a class or a tuple of classes, not ${stranger}`,
  ),
  argumentMismatch: kind(
    "arg-type",
    (given: ShownType, wanted: ShownType, parameter: string, callee: string, constraints: readonly ShownType[]) => {
      const place = parameter === "" ? "the parameter" : words`parameter "${parameter}"`;
      const detail =
        constraints.length > 0
          ? words`\nevery use must be the same one of ${joined(constraints.map(apart), ", ")}`
          : "";
      return words`Argument of type ${given} is not assignable to ${place}${ofCallee(callee)}, which is ${wanted}${whereTheyDiffer(given, wanted)}${detail}`;
    },
  ),
  omittedDefaultMismatch: kind(
    "arg-type",
    (given: ShownType, wanted: ShownType, parameter: string) =>
      words`Parameter "${parameter}" is ${wanted} here, so it cannot be left to its default of type ${given}`,
  ),
  paramSpecNotForwarded: kind(
    "call-arg",
    (name: string) => words`The call must pass exactly "*args: ${name}.args, **kwargs: ${name}.kwargs" for "${name}"`,
  ),
  assertTypeArity: kind("call-arg", () => words`"assert_type" takes two positional arguments`),
  revealTypeArity: kind("call-arg", () => words`"reveal_type" takes one positional argument`),
  superArity: kind("call-arg", () => words`Too many arguments for "super"`),
  unknownTransformKeyword: kind(
    "call-arg",
    (name: string) => words`Unexpected keyword argument "${name}" for "dataclass_transform"`,
  ),
  aliasTypeLacksArguments: kind("call-arg", () => words`"TypeAliasType" takes a name and a value`),
  aliasTypeExtraArgument: kind("call-arg", () => words`"TypeAliasType" takes a name, a value and "type_params"`),
  raisedWithoutArguments: kind(
    "call-arg",
    (instance: ShownType) => words`${instance} cannot be raised without arguments`,
  ),
  argumentsMissing: kind("call-arg", (callee: string, names: readonly string[]) => {
    const missing = names.includes("")
      ? counted(names.length, "positional argument")
      : words`argument${names.length === 1 ? "" : "s"} ${quotedNames(names)}`;
    return words`Missing ${missing} for ${theCall(callee)}`;
  }),
  argumentMayRepeat: kind(
    "call-arg",
    (name: string) => words`Argument "${name}" may also be given by the unpacked values`,
    { mypy: "misc" },
  ),
  argumentRepeated: kind(
    "call-arg",
    (callee: string, name: string) => words`Argument "${name}" is given twice to ${theCall(callee)}`,
  ),
  tooManyArguments: kind(
    "call-arg",
    (callee: string, count: number) =>
      words`Too many positional arguments for ${theCall(callee)}, which takes ${count}`,
  ),
  positionalOnlyByKeyword: kind(
    "call-arg",
    (callee: string, name: string) => words`Parameter "${name}" of ${theCall(callee)} is positional-only`,
  ),
  unknownKeyword: kind(
    "call-arg",
    (callee: string, name: string) => words`Unexpected keyword argument "${name}" for ${theCall(callee)}`,
  ),
  noOverloadMatches: kind(
    "call-overload",
    (callee: string, args: readonly GivenArgument[], overloads: readonly ShownType[]) => {
      const given = args.map(
        ({ name, stars, type }) => words`${name === null ? "*".repeat(stars) : `${name}=`}${type}`,
      );
      const described =
        args.length === 0
          ? "no arguments"
          : words`arguments of type${args.length === 1 ? "" : "s"} ${joined(given, ", ")}`;
      const shown = overloads.slice(0, OVERLOADS_SHOWN).map((overload) => words`\noverload: ${unquoted(overload)}`);
      const more = overloads.length > shown.length ? `\nand ${overloads.length - shown.length} more` : "";
      return words`No overload${ofCallee(callee)} accepts ${described}${joined(shown, "")}${more}`;
    },
  ),
  notCallable: kind("not-callable", (callee: ShownType) => words`A value of type ${callee} cannot be called`),
  noneCalled: kind(
    "optional-call",
    (presence: Presence) => words`${presence === "is" ? "None" : "The value may be None, which"} cannot be called`,
  ),
  abstractMethodCalled: kind(
    "abstract",
    (name: string) => words`"${name}" is abstract, and has no implementation to call`,
  ),
  anyInstantiated: kind("not-callable", () => words`"Any" cannot be called`),
  protocolInstantiated: kind("abstract", (className: string) => words`Protocol "${className}" cannot be instantiated`),
  abstractInstantiated: kind(
    "abstract",
    (className: string, missing: readonly string[]) =>
      words`"${className}" is abstract, as it does not implement ${someNames(missing)}`,
  ),
  finalButAbstract: kind(
    "abstract",
    (className: string, missing: readonly string[]) =>
      words`"${className}" is final, but does not implement ${someNames(missing)}`,
  ),
  abstractClassGiven: kind(
    "type-abstract",
    (wanted: ShownType) => words`Only a concrete class can be given where ${wanted} is expected`,
  ),
  noneResultUsed: kind(
    "func-returns-value",
    (name: string) => words`"${name}" only ever returns None, so its result is of no use`,
  ),
};
