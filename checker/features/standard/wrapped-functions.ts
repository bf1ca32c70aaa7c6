// The stubs let what `lru_cache` and `singledispatch` make take any arguments. It takes those of its function.

import { readMember } from "../../members/attributes.ts";
import type { Feature } from "../../program/feature.ts";
import { profile } from "../../program/program.ts";
import { ParameterKind } from "../../syntax/tree/tree.ts";
import { Known } from "../../types/known.ts";
import { isKnownInstance, nominal } from "../../types/nominal.ts";
import {
  FunctionFlag,
  gradualParameters,
  isCallable,
  mapSignatures,
  Parameter,
  Signature,
  SignatureFlag,
} from "../../types/signatures.ts";
import type { Type } from "../../types/types.ts";
import { anyType, type Instance, Kind } from "../../types/types.ts";
import { objectType } from "../../types/universe.ts";

function wrapped(result: Type, value: Type): Type | null {
  if (value.kind !== Kind.Signature || !profile.wrappersKeepParameters) return null;
  if (isKnownInstance(result, Known.CachedFunction)) return value.with({ flags: value.flags | SignatureFlag.Cached });
  const [first, ...others] = value.parameters;
  const isDeclared =
    first?.isPositional && value.definition?.owner === null && !value.definition.has(FunctionFlag.Unannotated);
  if (!isKnownInstance(result, Known.DispatchingFunction) || !isDeclared || value.typeParams.length > 0) return null;
  // It dispatches on its first positional argument, whose class any module may register.
  const subject = new Parameter(ParameterKind.PositionalOnly, first.name, objectType());
  return value.with({ parameters: [subject, ...others], flags: value.flags | SignatureFlag.Dispatching });
}

/** What a registered function must be: one that takes the arguments that every call passes. */
function implementationOf({ parameters, returnType }: Signature): Signature {
  const required = parameters.filter(
    (parameter) => !parameter.hasDefault && (parameter.isPositional || parameter.kind === ParameterKind.KeywordOnly),
  );
  const passed = required.map(
    ({ kind, name, type, isPositional }, index) =>
      new Parameter(isPositional ? ParameterKind.PositionalOnly : kind, name, index === 0 ? anyType : type),
  );
  return new Signature([...passed, ...gradualParameters], returnType, [], null, SignatureFlag.Gradual);
}

/** The stub's `register`, with each function that it takes made precise. */
function registerOf(dispatcher: Signature): Type | null {
  const register = readMember(nominal(dispatcher) as Instance, "register");
  if (register === null || !isCallable(register)) return null;
  const implementation = implementationOf(dispatcher);
  const refine = (signature: Signature): Signature => {
    const { parameters, returnType } = signature;
    const isDecorator = returnType.kind === Kind.Signature && !returnType.has(SignatureFlag.Gradual);
    return signature.with({
      parameters: parameters.map((parameter) =>
        isCallable(parameter.type) ? parameter.withType(implementation) : parameter,
      ),
      returns: isDecorator ? refine(returnType) : returnType,
    });
  };
  return mapSignatures(register, refine);
}

export const wrappedFunctionFeature: Feature = {
  decorated: wrapped,
  attributeOf: (receiver, name) =>
    name === "register" && receiver.kind === Kind.Signature && receiver.has(SignatureFlag.Dispatching)
      ? registerOf(receiver)
      : null,
};
