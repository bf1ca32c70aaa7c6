import { declaredTypes, signatureOf } from "../../declarations/functions.ts";
import { deferredMeaningOf, unquote } from "../../declarations/meanings.ts";
import { variablesOfFunction } from "../../declarations/type-variables.ts";
import { Problems } from "../../findings/problems/index.ts";
import type { Context } from "../../program/context.ts";
import { profile } from "../../program/program.ts";
import { Use, useIn } from "../../relations/variance.ts";
import { forEachChild } from "../../syntax/tree/children.ts";
import { isMangled } from "../../syntax/tree/forms.ts";
import { type Expression, Syntax } from "../../syntax/tree/tree.ts";
import { FunctionFlag, type FunctionInfo } from "../../types/signatures.ts";
import { type Type, TypeVar, VariableKind, Variance } from "../../types/types.ts";
import { reportTraditionalVariable } from "./type-variables.ts";

export function checkFunctionVariables(cx: Context, info: FunctionInfo): void {
  if (info.has(FunctionFlag.Unannotated | FunctionFlag.NoTypeCheck)) return;
  for (const parameter of info.owner?.typeParams ?? []) checkVariance(cx, info, parameter);
  const own = variablesOfFunction(info.scope);
  if (own.length === 0) return;
  const mentions = mentionsIn(info);
  for (const variable of own) {
    const found = mentions.filter((mention) => mention.variable === variable);
    if (info.node.typeParameters.length > 0 && !variable.info.isBracketed) {
      reportTraditionalVariable(cx, found[0]?.node ?? info.node.name, variable);
    } else if (found.length === 1 && profile.checksLoneResultVariable && declaredTypes(info).returns === variable) {
      cx.report(info.node.name, Problems.resultVariableUnsolvable(variable.info.name));
    } else if (found.length === 1 && !mayStandAlone(found[0])) {
      cx.report(found[0].node, Problems.typeVariableUsedOnce(variable.info.name));
    }
  }
}

function checkVariance(cx: Context, info: FunctionInfo, variable: TypeVar): void {
  const { variance, name, variableKind } = variable.info;
  if (variance !== Variance.Covariant && variance !== Variance.Contravariant) return;
  if (info.name === "__init__" || info.name === "__new__" || isMangled(info.name)) return;
  const isCovariant = variance === Variance.Covariant;
  // A plain variable is judged only where it stands alone, as mypy and pyright do.
  const isMisused = (type: Type, { isInput }: { isInput: boolean }) =>
    variableKind === VariableKind.Plain
      ? type === variable && isInput === isCovariant
      : useIn(type, variable) === (isInput === isCovariant ? Use.Read : Use.Write);
  const report = (node: Expression, use: "a parameter" | "a return type") =>
    cx.report(node, Problems.varianceConflictsWithUse(name, isCovariant ? "covariant" : "contravariant", use));
  const { parameters, returns } = declaredTypes(info);
  for (const [index, { annotation }] of info.node.parameters.entries()) {
    const type = parameters[index]?.type;
    const isReceiver = index === 0 && !info.has(FunctionFlag.Static);
    const isComponent = type instanceof TypeVar && type.component !== null;
    if (annotation && type && !isReceiver && !isComponent && isMisused(type, { isInput: true }))
      report(annotation, "a parameter");
  }
  if (returns && info.node.returns && isMisused(returns, { isInput: false }))
    report(info.node.returns, "a return type");
  if (!isCovariant && info.node.returns === null && signatureOf(info).returnType === variable)
    report(info.node.name, "a return type");
}

interface Mention {
  readonly variable: TypeVar;
  readonly node: Expression;
  readonly isArgument: boolean;
}

function mentionsIn({ node, scope }: FunctionInfo): Mention[] {
  const mentions: Mention[] = [];
  const visit = (written: Expression, { isArgument }: { isArgument: boolean }): void => {
    const part = unquote(written, scope.header) ?? written;
    const meaning = deferredMeaningOf(part, scope.header);
    if (meaning instanceof TypeVar) mentions.push({ variable: meaning, node: part, isArgument });
    else if (part.kind === Syntax.Subscript) visit(part.index, { isArgument: true });
    else forEachChild(part, (child) => visit(child, { isArgument }));
  };
  for (const { annotation } of node.parameters) if (annotation) visit(annotation, { isArgument: false });
  if (node.returns) visit(node.returns, { isArgument: false });
  return mentions;
}

/** Constraints or a default give a lone variable something to say, and as a type argument it is a wildcard. */
function mayStandAlone({ variable: { info }, isArgument }: Mention): boolean {
  return (
    isArgument ||
    info.variableKind !== VariableKind.Plain ||
    info.constraints().length > 0 ||
    info.defaultType() !== null
  );
}
