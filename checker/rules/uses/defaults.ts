/**
 * A default that suits one choice for a class's type variable does not suit every instance:
 *
 *     def reset(self, value: T = 0): ...
 *     Cell("a").reset()    # stores an int
 */

import { declaredTypes } from "../../declarations/functions.ts";
import { Problems } from "../../findings/problems/index.ts";
import { Context } from "../../program/context.ts";
import { profile } from "../../program/program.ts";
import { evaluator } from "../../program/wiring.ts";
import { isAssignable } from "../../relations/assign.ts";
import { type CallNode, Syntax } from "../../syntax/tree/tree.ts";
import type { Signature } from "../../types/signatures.ts";
import { Kind, Trait } from "../../types/types.ts";

export function checkOmittedArguments(cx: Context, node: CallNode, signature: Signature): void {
  const { definition } = signature;
  if (!definition?.owner?.typeParams.length || !profile.defaultsSolveVariables) return;
  for (const [index, { name, defaultValue }] of definition.node.parameters.entries()) {
    if (defaultValue?.kind !== Syntax.Number && defaultValue?.kind !== Syntax.String) continue;
    if (declaredTypes(definition).parameters[index]?.type.kind !== Kind.TypeVar) continue;
    const parameter = signature.parameters.find((other) => other.name === name.id);
    if (parameter === undefined || parameter.type.traits & Trait.TypeVars) continue;
    const isPassed = node.args.some(
      (argument, place) =>
        argument.stars !== 0 ||
        (argument.name === null ? signature.layout.positional[place] === parameter : argument.name.id === name.id),
    );
    const given = evaluator.infer(new Context(definition.scope.header), defaultValue);
    if (!isPassed && !isAssignable(given, parameter.type))
      cx.report(node, Problems.omittedDefaultMismatch(given, parameter.type, name.id));
  }
}
