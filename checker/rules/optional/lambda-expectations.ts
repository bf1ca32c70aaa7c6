/** What the place of a lambda tells it about its parameters. */

import { matchArguments } from "../../calls/argument-matching.ts";
import { asCallable } from "../../calls/constructors.ts";
import { declaredTypes, enclosingFunction } from "../../declarations/functions.ts";
import { declarationType } from "../../declarations/symbols.ts";
import { Argument } from "../../program/call.ts";
import { isAssignable } from "../../relations/assign.ts";
import type { CallNode, Expression, ParameterNode } from "../../syntax/tree/tree.ts";
import { ParameterKind, Syntax } from "../../syntax/tree/tree.ts";
import { isObject } from "../../types/nominal.ts";
import { isCallable, signaturesOf } from "../../types/signatures.ts";
import { anyType, Kind, type Type, unknownType } from "../../types/types.ts";
import { membersOf } from "../../types/unions.ts";
import type { ModuleView, PlacedExpression } from "./module-view.ts";

/** The types of the parameters that an argument may go to, in each signature of the callee. */
export function typesTaking(callee: Type, { args }: CallNode, value: Expression): Type[] {
  const callable = asCallable(callee);
  if (callable === null) return [];
  const given = args
    .filter((argument) => argument.stars === 0 || argument.value === value)
    .map(({ value, name, stars }) => new Argument(value, value, name?.id ?? null, stars, unknownType));
  return membersOf(callable)
    .filter(isCallable)
    .flatMap(signaturesOf)
    .flatMap((signature) => matchArguments(signature, given).pairs)
    .flatMap(({ argument, parameter }) => (argument.node === value ? [parameter.type] : []));
}

/** What a lambda is expected to be. Null where a generic call may give it types that inference does not see. */
function expectedOfLambda(view: ModuleView, { node, parent, scope }: PlacedExpression): readonly Type[] | null {
  if (parent.kind === Syntax.Assign) {
    const [target] = parent.targets;
    if (target.kind !== Syntax.Name) return null;
    const annotated = scope.lookUp(target.id)?.annotated;
    return annotated ? [declarationType(annotated)] : [];
  }
  if (parent.kind === Syntax.Return) {
    const info = enclosingFunction(scope);
    return info && [declaredTypes(info).returns ?? anyType];
  }
  const called = parent.kind === Syntax.Call && parent.callee !== node ? view.typeOf(parent.callee) : null;
  if (called === anyType) return [];
  const callee = called && asCallable(called);
  if (callee === null || parent.kind !== Syntax.Call || !isCallable(callee)) return null;
  const isPlain = callee.kind === Kind.Signature && callee.typeParams.length === 0;
  const mayTakeIt = (type: Type) => type.kind !== Kind.Instance || isAssignable(view.typeOf(node) ?? anyType, type);
  const wanted = typesTaking(callee, parent, node).filter(mayTakeIt);
  return wanted.length > 0 && (isPlain || wanted.every(takesAnything)) ? wanted : null;
}

function takesAnything(type: Type): boolean {
  return type === anyType || isObject(type);
}

/** The type that a lambda's parameter has. */
export function lambdaParameterType(view: ModuleView, lambda: Expression, { name }: ParameterNode): Type | null {
  const type = view.typeOf(lambda);
  return (type?.kind === Kind.Signature && type.parameters.find((own) => own.name === name.id)?.type) || null;
}

/** Whether a parameter has only the type that the lambda's place gives it, and that place is known. */
export function isLeftToPlace(view: ModuleView, placed: PlacedExpression, parameter: ParameterNode): boolean {
  const expected = expectedOfLambda(view, placed);
  if (expected === null) return false;
  const { parameterKind, defaultValue } = parameter;
  if (defaultValue !== null) return expected.some(isCallable) && parameterKind !== ParameterKind.KeywordOnly;
  // The `...` of a `Callable` describes `*args` and `**kwargs`.
  const isVariadic = parameterKind === ParameterKind.VarPositional || parameterKind === ParameterKind.VarKeyword;
  return !isVariadic || expected.every(takesAnything);
}
