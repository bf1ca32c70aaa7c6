/** Calls of `TypeVar`, `ParamSpec`, `TypeVarTuple` and `TypeAliasType`. Nothing else looks at their arguments. */

import { Alias } from "../../declarations/aliases.ts";
import { type Meaning, meaningOf } from "../../declarations/meanings.ts";
import { DeclaredTypeVar } from "../../declarations/type-variables.ts";
import { infer } from "../../expressions/expressions.ts";
import { Problems } from "../../findings/problems/index.ts";
import { assignedName, checkGivenName } from "../../members/made-members.ts";
import type { Context } from "../../program/context.ts";
import { keywordArgument } from "../../syntax/tree/forms.ts";
import { type CallNode, Syntax } from "../../syntax/tree/tree.ts";
import type { ClassInfo } from "../../types/classes.ts";
import { nominal } from "../../types/nominal.ts";
import { Kind, type Type, TypeVar, VariableKind } from "../../types/types.ts";
import { checkAlias } from "./aliases.ts";
import { checkTypeVariable, isFreeTraditional } from "./type-variables.ts";

const varianceKeywords = ["covariant", "contravariant", "infer_variance"];

export function checkDefiningCall(cx: Context, node: CallNode, callee: Type, made: Meaning): void {
  const maker = callee.kind === Kind.ClassObject ? nominal(callee.instance)?.cls : undefined;
  // A call whose result no variable names makes an object for use at run time, not a type.
  if (maker === undefined || assignedName(cx, node) === null) {
    for (const { value } of node.args) infer(cx, value);
    return;
  }
  const name = keywordArgument(node, "name") ?? node.args[0]?.value;
  if (name?.kind === Syntax.String) checkGivenName(cx, node, maker.name);
  else cx.report(name ?? node, Problems.typeVariableLacksName(maker.name));
  if (made instanceof TypeVar && made.info instanceof DeclaredTypeVar) checkVariableCall(cx, node, maker, made.info);
  else if (made instanceof Alias) checkAliasCall(cx, node, made);
  else if (maker.name === "TypeAliasType") cx.report(node, Problems.aliasTypeLacksArguments());
}

function checkVariableCall(cx: Context, node: CallNode, maker: ClassInfo, info: DeclaredTypeVar): void {
  const isPlain = info.variableKind === VariableKind.Plain;

  let variances = 0;
  for (const { name, value } of node.args) {
    if (name === null || name.id === "name" || name.id === "default" || (name.id === "bound" && isPlain)) continue;
    if (!varianceKeywords.includes(name.id)) cx.report(name, Problems.typeVariableUnknownKeyword(maker.name, name.id));
    else if (value.kind !== Syntax.Constant || (value.value !== "True" && value.value !== "False")) {
      cx.report(value, Problems.varianceNotBoolean(name.id));
    } else if (value.value === "True" && ++variances === 2) cx.report(name, Problems.severalVariances());
  }
  if (!isPlain && info.constraintNodes.length > 0)
    cx.report(info.constraintNodes[0], Problems.constraintsNotAllowed(maker.name));
  else if (node.args.some(({ stars }) => stars > 0))
    cx.report(node, Problems.typeVariableUnpackedArguments(maker.name));
  else checkTypeVariable(cx, info);
}

function checkAliasCall(cx: Context, node: CallNode, alias: Alias): void {
  for (const [index, { name, value }] of node.args.entries()) {
    const isKnown = name === null ? index < 2 : ["name", "value", "type_params"].includes(name.id);
    if (!isKnown) cx.report(name ?? value, Problems.aliasTypeExtraArgument());
  }
  const parameters = keywordArgument(node, "type_params");
  if (parameters !== null && parameters.kind !== Syntax.Tuple)
    cx.report(parameters, Problems.aliasParametersNotTuple());
  const listed = new Set<Meaning>();
  for (const item of parameters?.kind === Syntax.Tuple ? parameters.items : []) {
    const meaning = meaningOf(item, cx.scope);
    if (!(meaning instanceof TypeVar)) cx.report(item, Problems.aliasParameterNotVariable());
    else if (!isFreeTraditional(meaning, cx.scope))
      cx.report(item, Problems.aliasParameterAlreadyBound(meaning.info.name));
    else if (listed.has(meaning)) cx.report(item, Problems.aliasParameterRepeated(meaning.info.name));
    listed.add(meaning);
  }
  alias.evaluate(cx);
  checkAlias(cx, alias.value, alias);
}
