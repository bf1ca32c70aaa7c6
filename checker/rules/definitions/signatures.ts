/** Rules for the parameters and the return type of any function. */

import { codeOf } from "../../declarations/body-shapes.ts";
import { type Declared, declaredTypes, flagsOfDecorator } from "../../declarations/functions.ts";
import { addMentionedVariables, binderOf } from "../../declarations/type-variables.ts";
import { Problems } from "../../findings/problems/index.ts";
import type { Problem } from "../../findings/values/problem.ts";
import type { Context } from "../../program/context.ts";
import { typedDictKeywords } from "../../program/typed-dict-shapes.ts";
import { isAssignable } from "../../relations/assign.ts";
import { isMangled } from "../../syntax/tree/forms.ts";
import { ParameterKind, type ParameterNode, Syntax } from "../../syntax/tree/tree.ts";
import { Known } from "../../types/known.ts";
import { FunctionFlag, type FunctionInfo } from "../../types/signatures.ts";
import { anyType, Kind, type Type, type TypeVar } from "../../types/types.ts";
import { stdInstance } from "../../types/universe.ts";

export function checkSignature(cx: Context, info: FunctionInfo): void {
  const declared = declaredTypes(info);
  checkHistoricalPositionals(cx, info);
  checkParamSpecComponents(cx, info, declared);
  checkUnpackedKeywords(cx, info, declared);
  if (declared.returns !== null && !cx.module.isStub && info.scope.isGenerator) {
    checkGeneratorReturn(cx, info, declared.returns);
  }
  if (info.owner === null && info.has(FunctionFlag.Final)) {
    cx.report(info.node.name, Problems.finalDecoratorMisplaced());
  }
  if (info.has(FunctionFlag.Property)) checkGetter(cx, info);
}

function checkGetter(cx: Context, { node, owner }: FunctionInfo): void {
  const decorator = node.decorators[node.decorators.length - 1];
  if ((flagsOfDecorator(decorator, cx.scope) & FunctionFlag.Property) === 0) return;
  const isRequired = ({ parameterKind, defaultValue }: ParameterNode) =>
    defaultValue === null &&
    parameterKind !== ParameterKind.VarPositional &&
    parameterKind !== ParameterKind.VarKeyword;
  if (node.parameters.slice(1).some(isRequired) || (owner === null && node.parameters.length === 0)) {
    cx.report(decorator, Problems.getterTakesArguments());
  }
}

/** Before `/` existed, two leading underscores made a parameter positional-only. */
function checkHistoricalPositionals(cx: Context, info: FunctionInfo): void {
  const { parameters } = info.node;
  if (parameters[0]?.parameterKind !== ParameterKind.Standard) return;
  let followsNamed = false;
  for (
    let index = info.owner === null || (info.has(FunctionFlag.Static) && info.name !== "__new__") ? 0 : 1;
    index < parameters.length;
    index++
  ) {
    const { name, parameterKind } = parameters[index];
    if (parameterKind !== ParameterKind.Standard) return;
    if (!isMangled(name.id)) followsNamed = true;
    else if (followsNamed) {
      cx.report(name, Problems.positionalOnlyTooLate(name.id));
    }
  }
}

function checkParamSpecComponents(cx: Context, info: FunctionInfo, declared: Declared): void {
  const { parameters } = info.node;
  const componentAt = (index: number): TypeVar | null => {
    const type = declared.parameters[index]?.type;
    return type?.kind === Kind.TypeVar && type.component !== null ? type : null;
  };
  const used = parameters.filter((_, index) => componentAt(index) !== null);
  if (used.length === 0) return;
  const report = ({ annotation, name }: ParameterNode, problem: Problem) => cx.report(annotation ?? name, problem);
  const components = used.map((parameter) => componentAt(parameters.indexOf(parameter)) as TypeVar);
  const { origin } = components[0];
  const { name } = origin.info;
  const misplaced = used.filter(
    ({ parameterKind }, index) =>
      (parameterKind === ParameterKind.VarPositional) !== (components[index].component === "args"),
  );
  const between = parameters.find(({ parameterKind }) => parameterKind === ParameterKind.KeywordOnly);
  if (misplaced.length > 0) for (const parameter of misplaced) report(parameter, Problems.paramSpecHalfUsed(name));
  else if (components[1]?.origin !== origin) report(used[0], Problems.paramSpecHalfUsed(name));
  else if (between) report(between, Problems.parameterWithinParamSpec(name));
  else if (!isInScope(info, origin, used)) report(used[0], Problems.paramSpecUnbound(name));
}

/** `P.args` does not itself bring `P` into scope. */
function isInScope({ node, scope }: FunctionInfo, paramSpec: TypeVar, components: readonly ParameterNode[]): boolean {
  if (paramSpec.info.isBracketed || binderOf(paramSpec, scope) !== scope) return true;
  const mentioned: TypeVar[] = [];
  for (const parameter of node.parameters) {
    const { annotation } = parameter;
    if (annotation && !components.includes(parameter)) addMentionedVariables(annotation, scope.header, mentioned);
  }
  if (node.returns) addMentionedVariables(node.returns, scope.header, mentioned);
  return mentioned.includes(paramSpec);
}

function checkUnpackedKeywords(cx: Context, { node }: FunctionInfo, declared: Declared): void {
  const last = declared.parameters.at(-1);
  if (!last?.isUnpacked || last.type.kind !== Kind.Instance) return;
  const keys = typedDictKeywords(last.type).filter(({ kind }) => kind === ParameterKind.KeywordOnly);
  for (const { name, parameterKind } of node.parameters) {
    const isNamed = parameterKind === ParameterKind.Standard || parameterKind === ParameterKind.KeywordOnly;
    if (!isNamed || !keys.some((key) => key.name === name.id)) continue;
    const place = node.parameters[node.parameters.length - 1];
    cx.report(place, Problems.parameterIsAlsoKey(name.id, last.type));
  }
}

function checkGeneratorReturn(cx: Context, { node }: FunctionInfo, returns: Type): void {
  const produced = node.isAsync
    ? stdInstance(Known.AsyncGeneratorType, anyType, anyType)
    : stdInstance(Known.GeneratorType, anyType, anyType, anyType);
  // `yield` after `raise` is a way to spell a generator that only fails.
  if (node.returns === null || codeOf(node)[0]?.kind === Syntax.Raise || returns.kind === Kind.Never) return;
  if (isAssignable(produced, returns)) return;
  const wanted = node.isAsync ? "AsyncGenerator" : "Generator";
  cx.report(node.returns, Problems.generatorReturnMismatch(wanted, returns));
}
