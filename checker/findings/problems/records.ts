import { kind } from "../values/problem.ts";
import { words } from "../values/wording.ts";

/** Problems with the definition of a dataclass or a named tuple. */
export const recordProblems = {
  dataclassOfWrongKind: kind("invalid-dataclass", () => words`A TypedDict or named tuple cannot be a dataclass`),
  slotsGivenTwice: kind("invalid-dataclass", () => words`"slots=True" cannot be used with "__slots__"`),
  keywordOnlyMarkerRepeated: kind("invalid-dataclass", () => words`"KW_ONLY" can be used only once in a class`),
  fieldLacksAnnotation: kind("invalid-dataclass", (name: string) => words`Field "${name}" needs an annotation`),
  dataclassFlagNotBoolean: kind("invalid-dataclass", (name: string) => words`"${name}" must be True or False`),
  dataclassFieldNeedsDefault: kind(
    "invalid-dataclass",
    (name: string) => words`Field "${name}" needs a default, as it follows one that has a default`,
  ),
  postInitMismatch: kind("invalid-dataclass", () => words`"__post_init__" must take the "InitVar" fields, in order`),
  frozenOfMutableBase: kind(
    "invalid-dataclass",
    (base: string) => words`A frozen dataclass cannot derive from "${base}", which is not frozen`,
  ),
  mutableOfFrozenBase: kind(
    "invalid-dataclass",
    (base: string) => words`A mutable dataclass cannot derive from "${base}", which is frozen`,
  ),
  moreDefaultsThanFields: kind("invalid-namedtuple", () => words`There are more defaults than fields`),
  namedTupleArity: kind("invalid-namedtuple", () => words`"NamedTuple" takes a name and a list of fields`),
  namedTupleFieldNotPair: kind("invalid-namedtuple", () => words`Each field must be a pair of a name and a type`),
  namedTupleFieldHidden: kind(
    "invalid-namedtuple",
    (name: string, parent: string) => words`"${name}" hides a field of "${parent}"`,
  ),
  namedTupleExtraBase: kind("invalid-namedtuple", () => words`A named tuple can have no other base than "Generic"`),
  namedTupleFieldNeedsDefault: kind(
    "invalid-namedtuple",
    (name: string) => words`Field "${name}" needs a default, as it follows one that has a default`,
  ),
  namedTupleFieldQualified: kind(
    "invalid-namedtuple",
    () => words`A named tuple's field cannot be "Final" or "ClassVar"`,
  ),
  fieldNameUnderscored: kind(
    "invalid-namedtuple",
    (name: string) => words`The field name "${name}" starts with an underscore`,
  ),
  fieldNameRepeated: kind("invalid-namedtuple", (name: string) => words`The field name "${name}" is repeated`),
  fieldNameInvalid: kind("invalid-namedtuple", (name: string) => words`The field name "${name}" is not a valid name`),
};
