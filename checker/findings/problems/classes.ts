import { kind } from "../values/problem.ts";
import type { ShownType } from "../values/wording.ts";
import { words } from "../values/wording.ts";

/** Problems with a class's bases, metaclass and constructors. */
export const classProblems = {
  totalOrderingLacksMethod: kind(
    "invalid-base",
    () => words`"total_ordering" needs one of "__lt__", "__le__", "__gt__" and "__ge__"`,
  ),
  baseRepeated: kind("invalid-base", (className: string) => words`"${className}" is listed twice as a base`),
  inconsistentResolutionOrder: kind(
    "invalid-base",
    (className: string) => words`The bases of "${className}" have no consistent method resolution order`,
  ),
  structuralDisjointBase: kind("invalid-base", () => words`A protocol or a TypedDict cannot be a disjoint base`),
  classDerivesFromItself: kind("invalid-base", (className: string) => words`"${className}" cannot derive from itself`),
  baseNotClass: kind("invalid-base", () => words`A base must be a class`),
  newTypeSubclassed: kind(
    "invalid-base",
    (className: string) => words`"${className}" is a NewType, which cannot be subclassed`,
  ),
  disjointBasesCombined: kind(
    "invalid-base",
    (deepest: string, name: string) =>
      words`No class can derive from both "${deepest}" and "${name}", which are disjoint bases`,
  ),
  bareGenericBase: kind("invalid-base", () => words`"Generic" needs type variables`),
  genericBaseWithBrackets: kind(
    "invalid-base",
    (marker: "Generic" | "Protocol") => words`"${marker}[...]" is not allowed where type parameters stand in brackets`,
  ),
  parametersListedByTwoBases: kind("invalid-base", () => words`Only one base can list the type parameters`),
  basesDisagree: kind(
    "invalid-base",
    (first: ShownType, second: ShownType) => words`The bases disagree: one is a ${first} and another a ${second}`,
  ),
  genericMetaclass: kind("metaclass", () => words`A metaclass cannot be generic`),
  metaclassNotType: kind(
    "metaclass",
    (className: string) => words`"${className}" does not derive from "type", so it cannot be a metaclass`,
  ),
  metaclassConflict: kind(
    "metaclass",
    (best: string, metaclass: string) =>
      words`The metaclasses "${best}" and "${metaclass}" conflict: neither derives from the other`,
  ),
  runtimeCheckableNonProtocol: kind(
    "invalid-protocol",
    (className: string) => words`"${className}" is not a protocol, so it cannot be runtime-checkable`,
  ),
  protocolOfOrdinaryBase: kind(
    "invalid-protocol",
    (ordinary: string) => words`A protocol cannot derive from "${ordinary}", which is not one`,
  ),
  protocolMemberUndeclared: kind(
    "invalid-protocol",
    (name: string) => words`"${name}" must be declared in the body of the protocol`,
  ),
  constructorsDisagree: kind(
    "inconsistent-constructor",
    (className: string) => words`"__new__" and "__init__" of "${className}" take different arguments`,
  ),
  severalBaseConstructors: kind(
    "unsafe-multiple-inheritance",
    (first: string, other: string, className: string) =>
      words`Both "${first}" and "${other}" have constructors, and "${className}" may not call each`,
  ),
  superCallMissing: kind(
    "missing-super-call",
    (name: string, base: string) => words`"${name}" does not call the method of "${base}" that it overrides`,
  ),
  enumSubclassed: kind(
    "invalid-enum",
    (closed: string) => words`Enum "${closed}" has members, and cannot be subclassed`,
  ),
  enumMemberRepeated: kind("invalid-enum", (name: string) => words`Enum member "${name}" is defined twice`),
  enumMemberAnnotated: kind("invalid-enum", (name: string) => words`Enum member "${name}" must not be annotated`),
};
