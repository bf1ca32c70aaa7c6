import type { Count } from "../values/phrases.ts";
import { counted } from "../values/phrases.ts";
import { kind } from "../values/problem.ts";
import type { ShownType } from "../values/wording.ts";
import { words } from "../values/wording.ts";

/** Problems with how a type is written. */
export const typeExpressionProblems = {
  constantInType: kind(
    "valid-type",
    (text: "True" | "False" | "...") => words`"${text}" is not allowed here in a type`,
  ),
  stringHoldsNoType: kind("valid-type", () => words`This string does not hold a type expression`),
  quotedUnionOperand: kind(
    "valid-type",
    () => words`A string cannot be an operand of "|" at run time; quote the whole union`,
  ),
  expressionTakesNoArguments: kind("valid-type", () => words`This expression cannot take type arguments`),
  functionAttributeAsType: kind(
    "valid-type",
    (owner: string) => words`"${owner}" is a function, and has no type among its attributes`,
  ),
  variableAsType: kind("valid-type", (name: string) => words`"${name}" is a variable, not a type`),
  paramSpecComponentMisplaced: kind(
    "valid-type",
    (owner: string, name: "args" | "kwargs", parameter: "*args" | "**kwargs") =>
      words`"${owner}.${name}" can only annotate "${parameter}"`,
  ),
  variadicNotUnpacked: kind("valid-type", (name: string) => words`TypeVarTuple "${name}" must be unpacked`),
  paramSpecMisplaced: kind("valid-type", (name: string) => words`ParamSpec "${name}" is not allowed here`),
  moduleAsType: kind("valid-type", () => words`A module is not a type`),
  functionAsType: kind("valid-type", (name: string) => words`"${name}" is a function, not a type`),
  circularType: kind("valid-type", (name: string) => words`The type of "${name}" is itself`),
  typeVariableSubscripted: kind(
    "valid-type",
    (name: string) => words`Type variable "${name}" cannot take type arguments`,
  ),
  keywordsUnpackNonTypedDict: kind("valid-type", () => words`Only a TypedDict can be unpacked for "**kwargs"`),
  qualifierRepeated: kind("valid-type", (name: string) => words`"${name}" is given twice`),
  qualifierArity: kind(
    "valid-type",
    (name: string, count: "no type arguments" | "one type argument") => words`"${name}" takes ${count}`,
  ),
  formLacksArguments: kind("valid-type", (form: string) => words`"${form}" needs type arguments`),
  formTakesOneArgument: kind("valid-type", (form: string) => words`"${form}" takes one type argument`),
  tupleInLiteral: kind("valid-type", () => words`A tuple is not allowed in "Literal"`),
  annotatedArity: kind("valid-type", () => words`"Annotated" takes a type and at least one annotation`),
  formTakesNoArguments: kind("valid-type", (form: string) => words`"${form}" takes no type arguments`),
  callableArity: kind("valid-type", () => words`"Callable" takes a list of parameter types and a return type`),
  classOfCallable: kind("valid-type", () => words`A callable type has no class`),
  callInLiteral: kind("valid-type", () => words`A call is not allowed in "Literal"`),
  invalidLiteral: kind("valid-type", () => words`"Literal" takes an int, str, bytes, bool, enum member or None`),
  selfOutsideClass: kind("valid-type", () => words`"Self" is allowed only inside a class`),
  selfInAlias: kind("valid-type", () => words`"Self" is not allowed in an alias`),
  selfInMetaclass: kind("valid-type", () => words`"Self" is not allowed in a metaclass`),
  notUnpackable: kind("valid-type", () => words`Only a tuple or a TypeVarTuple can be unpacked here`),
  severalUnboundedItems: kind("valid-type", () => words`Only one unpacked item may have an unbounded length`),
  parameterListExpected: kind(
    "valid-type",
    () => words`Expected a list of parameter types, a ParamSpec, "Concatenate" or "..."`,
  ),
  concatenateLacksTail: kind("valid-type", () => words`"Concatenate" must end with a ParamSpec or "..."`),
  variadicSplit: kind(
    "valid-type",
    (parameter: string) => words`A TypeVarTuple cannot be split to give "${parameter}" a value`,
  ),
  targetCannotBeAnnotated: kind("valid-type", () => words`Only a name or an attribute of "self" can be annotated`),
  typeCommentCount: kind("valid-type", () => words`The type comment must give one type for each target`),
  expressionInType: kind("valid-type", (description: string) => words`${description} is not allowed here in a type`),
  formMisplaced: kind("valid-type", (form: string) => words`"${form}" is not allowed here`),
  selfWithoutReceiver: kind("valid-type", (where: string) => words`"Self" is not allowed ${where}`),
  aliasNotGeneric: kind(
    "type-arguments",
    (name: string) => words`Alias "${name}" is not generic, and takes no type arguments`,
  ),
  classNotGeneric: kind(
    "type-arguments",
    (className: string) => words`"${className}" is not generic, and takes no type arguments`,
  ),
  typeOfClassArity: kind("type-arguments", () => words`"type" takes one type argument`),
  typeArgumentCount: kind(
    "type-arguments",
    (name: string, wanted: Count, given: number) =>
      words`"${name}" takes ${wanted.isMinimum ? "at least " : ""}${counted(wanted.count, "type argument")}, not ${given}`,
  ),
  typeArgumentOutsideLimits: kind(
    "type-var",
    (type: ShownType, parameter: string) => words`${type} is not a valid value of type variable "${parameter}"`,
  ),
  typeStatementMisplaced: kind("invalid-alias", () => words`A "type" statement belongs in a module or a class`),
  aliasOfItself: kind("invalid-alias", (alias: string) => words`"${alias}" is defined as itself`),
  aliasParametersNotTuple: kind("invalid-alias", () => words`"type_params" must be a tuple display`),
  aliasParameterNotVariable: kind("invalid-alias", () => words`"type_params" takes only type variables`),
  aliasParameterAlreadyBound: kind(
    "invalid-alias",
    (name: string) => words`"${name}" is already bound by an enclosing definition`,
  ),
  aliasParameterRepeated: kind("invalid-alias", (name: string) => words`"${name}" is listed twice`),
  aliasReassigned: kind(
    "invalid-alias",
    (name: string) => words`"${name}" is a type alias, and cannot be assigned again`,
  ),
  aliasLacksValue: kind("invalid-alias", () => words`A type alias needs a value`),
  newTypeArity: kind("valid-newtype", () => words`"NewType" takes a string literal and a class`),
  newTypeBaseNotConcrete: kind(
    "valid-newtype",
    (base: ShownType) => words`The base of a "NewType" must be a concrete class, not ${base}`,
  ),
  givenNameDiffers: kind(
    "name-match",
    (form: string, variable: string) => words`The name given to "${form}" must be that of its variable, "${variable}"`,
  ),
};
