/** The methods that validate a model. One that runs before pydantic's own validation may be given anything. */

import type { Scope } from "../../../binding/scopes.ts";
import { fullNameOf } from "../../../declarations/meanings.ts";
import { booleanOf, keywordArgument } from "../../../syntax/tree/forms.ts";
import type { CallNode, StringNode } from "../../../syntax/tree/tree.ts";
import { Syntax } from "../../../syntax/tree/tree.ts";
import type { ClassInfo } from "../../../types/classes.ts";
import type { FunctionInfo } from "../../../types/signatures.ts";
import { headOf, positionalArguments } from "../shared/library-names.ts";
import { isLibraryModel } from "./config.ts";

export const FIELD_VALIDATORS = [
  "pydantic.functional_validators.field_validator",
  "pydantic.deprecated.class_validators.validator",
];
export const MODEL_VALIDATORS = [
  "pydantic.functional_validators.model_validator",
  "pydantic.deprecated.class_validators.root_validator",
];
const FIELD_SERIALIZER = "pydantic.functional_serializers.field_serializer";

interface Decoration {
  readonly call: CallNode;
  readonly name: string;
}

function decorationsOf({ scope }: ClassInfo): Decoration[] {
  const statements = [...(scope?.symbols.values() ?? [])].flatMap(({ declarations }) =>
    declarations.map(({ statement }) => statement),
  );
  const decorators = statements.flatMap((statement) =>
    statement?.kind === Syntax.Function ? statement.decorators : [],
  );
  return decorators.flatMap((call) =>
    call.kind === Syntax.Call ? { call, name: fullNameOf(headOf(call, scope as Scope)) } : [],
  );
}

function runsFirst(call: CallNode): boolean {
  const mode = keywordArgument(call, "mode");
  return mode === null
    ? booleanOf(keywordArgument(call, "pre")) === true
    : mode.kind !== Syntax.String || mode.value !== "after";
}

function earlyValidators(model: ClassInfo, names: readonly string[]): CallNode[] {
  const decorations = model.header.mro
    .filter((cls) => cls.module.location.origin !== "stdlib" && !isLibraryModel(cls))
    .flatMap(decorationsOf);
  return decorations.filter(({ call, name }) => names.includes(name) && runsFirst(call)).map(({ call }) => call);
}

export function rewritesInput(model: ClassInfo): boolean {
  return earlyValidators(model, MODEL_VALIDATORS).length > 0;
}

/** `*` stands for every field. */
export function rewrittenFields(model: ClassInfo): string[] {
  const named = earlyValidators(model, FIELD_VALIDATORS).flatMap(({ args }) =>
    args.filter(({ name }) => name === null),
  );
  return named.map(({ value }) => (value.kind === Syntax.String ? value.value : "*"));
}

/** The names of fields that a class's own validators and serializers insist on. */
export function decoratedFields(model: ClassInfo): StringNode[] {
  return decorationsOf(model)
    .filter(
      ({ call, name }) =>
        (FIELD_VALIDATORS.includes(name) || name === FIELD_SERIALIZER) && !keywordArgument(call, "check_fields"),
    )
    .flatMap(({ call }) =>
      positionalArguments(call).flatMap((node) => (node.kind === Syntax.String && node.value !== "*" ? node : [])),
    );
}

/** pydantic makes a class method of a validator, unless it validates the finished instance. */
export function validatesOnClass({ node, scope }: FunctionInfo): boolean {
  return node.decorators.some((decorator) => {
    if (decorator.kind !== Syntax.Call) return false;
    const name = fullNameOf(headOf(decorator, scope.header));
    return FIELD_VALIDATORS.includes(name) || (MODEL_VALIDATORS.includes(name) && runsFirst(decorator));
  });
}

export function decoratesFields(cls: ClassInfo): boolean {
  return decorationsOf(cls).some(({ name }) => FIELD_VALIDATORS.includes(name) || MODEL_VALIDATORS.includes(name));
}
