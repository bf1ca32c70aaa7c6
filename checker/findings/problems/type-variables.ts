import { kind } from "../values/problem.ts";
import type { ShownType } from "../values/wording.ts";
import { words } from "../values/wording.ts";

/** Problems with how type variables are declared and used. */
export const typeVariableProblems = {
  attributeUsesMethodVariable: kind(
    "invalid-type-var",
    (name: string) => words`Type variable "${name}" belongs to one call of the method, so an attribute cannot have it`,
  ),
  typeVariableUnbound: kind(
    "invalid-type-var",
    (variable: string) => words`Type variable "${variable}" is not bound by an enclosing class or function`,
  ),
  variadicDefaultNotUnpacked: kind(
    "invalid-type-var",
    (name: string) => words`The default of TypeVarTuple "${name}" must be unpacked`,
  ),
  aliasWithTwoVariadics: kind("invalid-type-var", () => words`An alias can have only one TypeVarTuple`),
  aliasUsesClassVariable: kind(
    "invalid-type-var",
    (variable: string) => words`An alias cannot use "${variable}", which its class binds`,
  ),
  typeVariableLacksName: kind(
    "invalid-type-var",
    (maker: string) => words`"${maker}" takes its name first, as a string literal`,
  ),
  typeVariableUnknownKeyword: kind(
    "invalid-type-var",
    (maker: string, name: string) => words`"${maker}" takes no "${name}"`,
  ),
  varianceNotBoolean: kind("invalid-type-var", (name: string) => words`"${name}" must be True or False`),
  severalVariances: kind("invalid-type-var", () => words`A type variable can have only one variance`),
  constraintsNotAllowed: kind("invalid-type-var", (maker: string) => words`"${maker}" takes no constraints`),
  typeVariableUnpackedArguments: kind(
    "invalid-type-var",
    (maker: string) => words`"${maker}" takes no unpacked arguments`,
  ),
  typeVariableNotListed: kind(
    "invalid-type-var",
    (name: string) => words`"${name}" is used by a base, but is not listed as a type parameter`,
  ),
  typeVariableAlreadyBound: kind(
    "invalid-type-var",
    (name: string) => words`Type variable "${name}" is already bound by an enclosing definition`,
  ),
  classWithTwoVariadics: kind("invalid-type-var", () => words`A class can have only one TypeVarTuple`),
  emptyParameterList: kind("invalid-type-var", (marker: string) => words`"${marker}" needs type variables`),
  listedNonVariable: kind("invalid-type-var", (marker: string) => words`"${marker}" takes only type variables`),
  typeVariableListedTwice: kind("invalid-type-var", (name: string) => words`"${name}" is listed twice`),
  listedVariadicNotUnpacked: kind("invalid-type-var", (name: string) => words`TypeVarTuple "${name}" must be unpacked`),
  initReceiverUsesClassVariable: kind(
    "invalid-type-var",
    (scoped: string) => words`"self" in "__init__" cannot use the class's own "${scoped}"`,
  ),
  typeParameterAlreadyBound: kind(
    "invalid-type-var",
    (name: string) => words`Type parameter "${name}" is already bound by an enclosing definition`,
  ),
  tooFewConstraints: kind("invalid-type-var", () => words`A constrained type variable needs at least two types`),
  traditionalVariableAmongBracketed: kind(
    "invalid-type-var",
    (name: string) => words`"${name}" must be declared among the definition's type parameters`,
  ),
  boundWithConstraints: kind("invalid-type-var", () => words`A type variable cannot have both a bound and constraints`),
  genericLimit: kind(
    "invalid-type-var",
    (limit: "bound" | "constraints", name: string) => words`The ${limit} of "${name}" cannot be generic`,
  ),
  defaultOutsideLimits: kind(
    "invalid-type-var",
    (name: string, fallback: ShownType, limit: "within its bound" | "one of its constraints") =>
      words`The default of "${name}" is ${fallback}, which is not ${limit}`,
  ),
  typeParameterNeedsDefault: kind(
    "invalid-type-var",
    (name: string, earlier: string) => words`"${name}" has no default, but follows "${earlier}", which has one`,
  ),
  defaultAfterVariadic: kind(
    "invalid-type-var",
    (name: string) => words`"${name}" has a default, so it cannot follow a TypeVarTuple`,
  ),
  defaultUsesLaterParameter: kind(
    "invalid-type-var",
    (name: string, used: string) =>
      words`"${name}" has a default that uses "${used}", which is not an earlier type parameter`,
  ),
  varianceConflictsWithBase: kind(
    "variance",
    (name: string, declared: "covariant" | "contravariant", className: string) =>
      words`"${name}" is ${declared}, but base "${className}" does not use it that way`,
  ),
  protocolVarianceDiffers: kind(
    "variance",
    (name: string, wanted: string, protocol: string) =>
      words`"${name}" must be ${wanted}, as that is how protocol "${protocol}" uses it`,
  ),
  varianceConflictsWithUse: kind(
    "variance",
    (name: string, variance: "covariant" | "contravariant", use: "a parameter" | "a return type") =>
      words`"${name}" is ${variance}, and cannot be used in ${use}`,
  ),
  resultVariableUnsolvable: kind(
    "type-var",
    (variable: string) => words`No parameter says what the result's type variable "${variable}" is`,
  ),
  typeVariableUsedOnce: kind(
    "single-use-type-var",
    (variable: string) => words`Type variable "${variable}" appears only once in the signature`,
  ),
};
