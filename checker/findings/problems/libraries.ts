import { didYouMean } from "../values/nearest-name.ts";
import { counted, notAssignable } from "../values/phrases.ts";
import { kind } from "../values/problem.ts";
import type { ShownType } from "../values/wording.ts";
import { whereTheyDiffer, words } from "../values/wording.ts";

/** Problems that only a library's own rules show. */
export const libraryProblems = {
  unknownField: kind(
    "unknown-field",
    (model: string, name: string, fields: readonly string[]) =>
      words`Model "${model}" has no field "${name}"${didYouMean(name, fields)}`,
  ),
  unknownLookup: kind(
    "unknown-field",
    (written: string, meant: string) => words`There is no lookup "${written}"${didYouMean(written, [meant])}`,
  ),
  notSingleRelation: kind(
    "unknown-field",
    (path: string, model: string) =>
      words`"${path}" of "${model}" does not lead to a single related row, so it cannot be joined`,
  ),
  annotationHidesField: kind(
    "unknown-field",
    (name: string, model: string) => words`The annotation "${name}" has the name of a field of "${model}"`,
    { mypy: "no-redef" },
  ),
  flatWithSeveralFields: kind("unknown-field", () => words`"flat" needs exactly one field`),
  fieldValueMismatch: kind("field-value", (given: ShownType, wanted: ShownType, name: string, model: string) =>
    notAssignable(given, words`field "${name}" of "${model}"`, wanted),
  ),
  lookupMismatch: kind("field-value", (given: ShownType, wanted: ShownType, lookup: string) =>
    notAssignable(given, words`lookup "${lookup}"`, wanted),
  ),
  manyToManyAssigned: kind(
    "field-value",
    (name: string, model: string) =>
      words`Field "${name}" of "${model}" holds many rows; save the row first, then call "set"`,
  ),
  notConvertible: kind(
    "arg-type",
    (given: ShownType, wanted: ShownType, name: string, model: string) =>
      words`Argument of type ${given} cannot be converted to field "${name}" of "${model}", which is ${wanted}`,
  ),
  modelFieldUnannotated: kind("invalid-model", (name: string) => words`Field "${name}" needs an annotation`),
  validatorOfNoField: kind(
    "invalid-model",
    (model: string, name: string) => words`Model "${model}" has no field "${name}"`,
  ),
  requiredDynamicAlias: kind(
    "invalid-model",
    (name: string) => words`Field "${name}" is required, but its alias is computed, so calls cannot be checked`,
    { mypy: "pydantic-alias" },
  ),
  fixtureMismatch: kind(
    "fixture-type",
    (given: ShownType, wanted: ShownType, name: string) =>
      words`Fixture "${name}" gives ${given}, which is not assignable to ${wanted}${whereTheyDiffer(given, wanted)}`,
  ),
  parametrizeUnknownName: kind(
    "invalid-parametrize",
    (test: string, name: string) => words`"${test}" has no parameter or fixture "${name}"`,
  ),
  parametrizeCount: kind(
    "invalid-parametrize",
    (wanted: number, given: number) => words`This case has ${counted(given, "value")} for ${counted(wanted, "name")}`,
  ),
  parametrizeMismatch: kind("invalid-parametrize", (given: ShownType, wanted: ShownType, name: string) =>
    notAssignable(given, words`parameter "${name}"`, wanted),
  ),
};
