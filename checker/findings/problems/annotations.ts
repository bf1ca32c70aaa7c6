import { kind } from "../values/problem.ts";
import type { ShownType } from "../values/wording.ts";
import { joined, type Words, words } from "../values/wording.ts";

/** Null where nothing is known of the type. */
type PartlyKnown = ShownType | null;

function unknown(part: PartlyKnown): Words {
  return part === null ? words`unknown` : words`partly unknown: ${part}`;
}

/** Annotations that are missing, and the Any and Unknown that follow. */
export const annotationProblems = {
  decoratedToAny: kind(
    "any-decorated",
    (name: string, type: ShownType) => words`Once decorated, "${name}" is of type ${type}`,
  ),
  anyExpression: kind("any-expression", () => words`The value is of type "Any"`),
  explicitAny: kind("explicit-any", () => words`Explicit "Any" is not allowed`),
  anyReturned: kind(
    "no-any-return",
    (returns: ShownType) => words`Any is returned from a function declared to return ${returns}`,
  ),
  anyFromUnfollowedImport: kind(
    "no-any-unimported",
    (name: string) => words`"${name}" is Any, because its import could not be followed`,
  ),
  untypedCall: kind(
    "no-untyped-call",
    (className: string) => words`"${className}" has no annotations, but is called from typed code`,
  ),
  annotationsMissing: kind(
    "no-untyped-def",
    (name: string, { parameters, lacksReturn }: { parameters: readonly string[]; lacksReturn: boolean }) => {
      const gaps = parameters.map((parameter) => words`"${parameter}"`);
      if (lacksReturn) gaps.push(words`its return type`);
      return words`Function "${name}" has no annotation for ${joined(gaps, ", ")}`;
    },
  ),
  parameterUnannotated: kind("missing-parameter-type", (name: string) => words`Parameter "${name}" has no annotation`),
  genericLacksArguments: kind("type-arg", (generic: string) => words`Generic type "${generic}" needs type arguments`),
  callableLacksArguments: kind("type-arg", () => words`Generic type "Callable" needs type arguments`),
  containerNeedsAnnotation: kind(
    "var-annotated",
    (name: string) => words`"${name}" needs an annotation that says what it holds`,
  ),
  unknownBase: kind("untyped-base-class", (className: string) => words`A base of "${className}" is of unknown type`),
  untypedClassDecorator: kind(
    "untyped-class-decorator",
    (name: string) => words`An untyped decorator may replace class "${name}"`,
  ),
  untypedDecorator: kind(
    "untyped-decorator",
    (name: string) => words`An untyped decorator hides the signature of "${name}"`,
  ),
  untypedNamedTuple: kind("untyped-namedtuple", () => words`"namedtuple" gives its fields no types; use "NamedTuple"`),
  unknownParameterType: kind(
    "unknown-parameter-type",
    (name: string, part: PartlyKnown) => words`The type of parameter "${name}" is ${unknown(part)}`,
  ),
  unknownReturnType: kind("unknown-parameter-type", (part: PartlyKnown) => words`The return type is ${unknown(part)}`),
  unknownArgumentType: kind(
    "unknown-argument-type",
    (part: PartlyKnown) => words`The type of the argument is ${unknown(part)}`,
  ),
  unknownLambdaParameterType: kind(
    "unknown-lambda-type",
    (name: string, part: PartlyKnown) => words`The type of parameter "${name}" is ${unknown(part)}`,
  ),
  unknownVariableType: kind(
    "unknown-variable-type",
    (name: string, part: PartlyKnown) => words`The type of "${name}" is ${unknown(part)}`,
  ),
  unknownReturnedType: kind(
    "unknown-variable-type",
    (part: PartlyKnown) => words`The type of the returned value is ${unknown(part)}`,
  ),
  unknownMemberType: kind(
    "unknown-member-type",
    (name: string, part: PartlyKnown) => words`The type of "${name}" is ${unknown(part)}`,
  ),
};
